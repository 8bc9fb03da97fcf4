import type { Summary } from "../reductions/clique/summary.js";
import { type Instance, pairCount } from "../src/marriage/instance.js";
import { SizeLimitError } from "../src/support/errors.js";
import { counted, grouped } from "../src/support/text.js";

/**
 * How many vertices and edges a drawn graph may have together, padding included.
 * The paper's instance then has under 4 million pairs.
 */
const MAX_GADGETS = 160;

/** The size of a marriage instance whose lists a page can show. */
const MAX_PEOPLE = 200;
const MAX_PAIRS = 2_500;

/** The size of a reduction's instance that is written into a page, which shows part of it. The file is some megabytes. */
const MAX_EMBEDDED_PEOPLE = 100_000;
const MAX_EMBEDDED_PAIRS = 250_000;

/** How far above its formula's value the page lets δ go. */
export const MAX_DELTA_RISE = 10_000;

/** How many rotations a picture of a poset shows. */
export const MAX_ROTATIONS = 160;

/** With more points than this, a cost plot keeps only the best trade-offs. */
export const MAX_PLOT_POINTS = 150;

/** Partial sums that the search for a plot's points may make: a fraction of a second's work. */
export const MAX_PLOT_STEPS = 3_000_000;

export const TOO_MUCH_TO_PLOT =
  `an exact plot of the costs would take more than ${grouped(MAX_PLOT_STEPS)} steps; ` +
  "any graph of up to 12 vertices fits, and so do larger sparse ones";

/** The dummy couples that the kernel page lets Rule 9 add. */
export const MAX_DUMMIES = 40;

/** How long a page lets the solver run. */
export const TIME_LIMIT_SECONDS = 20;

export function requireDrawableGraph(vertices: number, edges: number, analysis = "the graph has"): void {
  if (vertices + edges <= MAX_GADGETS) return;
  throw new SizeLimitError(
    `${analysis} ${counted(vertices, "vertex", "vertices")} and ${counted(edges, "edge")}; ` +
      `a lesson shows at most ${MAX_GADGETS} of the two together`,
  );
}

export function requireDrawablePadding({ paddedVertices, paddedEdges, k }: Summary): void {
  requireDrawableGraph(paddedVertices, paddedEdges, `with the padding that k = ${k} needs, the graph has`);
}

export function requireDrawableInstance(instance: Instance): void {
  requireWithin(instance, MAX_PEOPLE, MAX_PAIRS, ", but bsm kernel --trace takes any size");
}

export function requireEmbeddableInstance(instance: Instance): void {
  requireWithin(instance, MAX_EMBEDDED_PEOPLE, MAX_EMBEDDED_PAIRS, "");
}

function requireWithin(instance: Instance, mostPeople: number, mostPairs: number, advice: string): void {
  const people = instance.men.count + instance.women.count;
  if (people <= mostPeople && pairCount(instance) <= mostPairs) return;
  throw new SizeLimitError(
    `the instance has ${counted(people, "person", "people")} and ${counted(pairCount(instance), "pair")}; ` +
      `a page shows at most ${grouped(mostPeople)} people and ${grouped(mostPairs)} pairs${advice}`,
  );
}

export function requireDrawablePoset(rotations: number): void {
  if (rotations <= MAX_ROTATIONS) return;
  throw new SizeLimitError(`the instance has ${grouped(rotations)} rotations; a figure shows at most ${MAX_ROTATIONS}`);
}
