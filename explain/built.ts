/** A page for what any reduction built. The parts may come from a student's code, so each one is checked. */
import type { Graph } from "../src/graph/graph.js";
import { extremesOf } from "../src/marriage/gale-shapley.js";
import { entryOf, type Instance, NOBODY } from "../src/marriage/instance.js";
import { checkMatching, type Pair } from "../src/marriage/matching.js";
import { InputError } from "../src/support/errors.js";
import { counted, grouped } from "../src/support/text.js";
import { pageFor } from "./document.js";
import { requireEmbeddableInstance } from "./limits.js";
import { toPlainInstance } from "./page-data.js";
import { toPlainGraph } from "./plain-graph.js";
import { clipped, validatedCopy } from "./validated-copy.js";

/** What a reduction built for one graph and k, and what is wrong with it. Whatever is left out is not shown. */
export interface Built {
  /** The page's heading. */
  readonly title?: string;
  /** What was found, as plain text. Each becomes a paragraph at the top of the page. */
  readonly messages?: readonly string[];
  /** The marriage instance that the reduction built. */
  readonly instance?: Instance;
  /** The balance that the reduction asks of that instance. */
  readonly target?: number;
  /** The graph that the reduction was given. */
  readonly graph?: Graph;
  /** The size of the clique that it was asked about. */
  readonly k?: number;
  /** The matching that the page opens with: each man's partner, or −1 if he is single. By default it is μ_M. */
  readonly matching?: ArrayLike<number>;
  /** The pair to point out, if it blocks that matching. */
  readonly blockingPair?: Pair;
}

const LONGEST_MESSAGE = 2_000;

/**
 * Makes a page on what any reduction built: the lists, the rotations to click, and the costs against the target.
 * It does not throw for a part that is malformed or too large. The page says so, and still shows the other parts.
 *
 * @param built The parts to show.
 * @returns The text of an HTML file, which needs no other file.
 * @example
 * const { instance, target } = myReduction.build(graph, 3);
 * writeFileSync("mine.html", explainBuilt({ title: "My reduction", graph, k: 3, instance, target }));
 */
export function explainBuilt(built: Built): string {
  const notes: string[] = [];
  // Gives the converted part, or else notes why it cannot be shown.
  const accept = <Given, Part>(
    name: string,
    given: Given | undefined,
    convert: (given: Given) => Part,
  ): Part | undefined => {
    try {
      return given === undefined ? undefined : convert(given);
    } catch (error) {
      notes.push(`The ${name} is not shown: ${error instanceof InputError ? error.message : "it cannot be read"}.`);
      return undefined;
    }
  };
  const plainGraph = accept("graph", built.graph, toPlainGraph);
  const target = accept("target", built.target, wholeNumber);
  const instance = accept("instance", built.instance, validatedCopy);
  const matching = instance && accept("matching", built.matching, (given) => matchingIn(instance, given));
  const blockingPair = instance && accept("blocking pair", built.blockingPair, (given) => pairIn(instance, given));
  const embedded = accept("instance", instance, (valid) => {
    requireEmbeddableInstance(valid);
    return toPlainInstance(valid);
  });
  if (instance && !embedded) notes.push(...summaryInWords(instance, target, matching));
  return pageFor({
    kind: "built",
    title: clipped(built.title ?? "What the reduction built", 200),
    messages: (built.messages ?? []).map((message) => clipped(message, LONGEST_MESSAGE)),
    notes,
    plainGraph,
    k: accept("clique size", built.k, wholeNumber),
    instance: embedded,
    target,
    matching: embedded && matching,
    blockingPair,
  });
}

function wholeNumber(value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new InputError(`it is ${typeof value === "number" ? value : `of type ${typeof value}`}, not a whole number`);
}

function matchingIn(instance: Instance, given: ArrayLike<number>): number[] {
  const partners = Array.isArray(given) || ArrayBuffer.isView(given) ? Array.from(given) : [Number.NaN];
  if (!partners.every((woman) => typeof woman === "number" && woman === (woman | 0)))
    throw new InputError("it is not a list of women’s numbers");
  checkMatching(instance, Int32Array.from(partners), 0);
  return partners;
}

function pairIn({ men }: Instance, [man, woman]: Pair): Pair {
  if (Number.isInteger(man) && entryOf(men, man, woman) !== NOBODY) return [man, woman];
  throw new InputError("it is not a man and a woman who list each other");
}

/** A few sentences in place of an instance that is too large to put in the page. */
function summaryInWords(instance: Instance, target?: number, matching?: readonly number[]): string[] {
  const { oM, oW } = extremesOf(instance);
  const against = target === undefined ? "" : `, and the target is ${grouped(target)}`;
  const leastCosts = `At best the men pay ${grouped(oM)} and the women ${grouped(oW)}${against}.`;
  if (matching === undefined) return [leastCosts];
  const { menCost, womenCost, blockingPairCount, blockingPairs } = checkMatching(
    instance,
    Int32Array.from(matching),
    1,
  );
  const example = blockingPairs.map(([m, w]) => `, such as ${instance.men.nameOf(m)} and ${instance.women.nameOf(w)}`);
  const costs = `In the matching the men pay ${grouped(menCost)} and the women ${grouped(womenCost)}.`;
  return [leastCosts, `${costs} It has ${counted(blockingPairCount, "blocking pair")}${example}.`];
}
