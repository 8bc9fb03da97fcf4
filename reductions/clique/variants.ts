import { type Edge, edgesOf, type Graph } from "../../src/graph/graph.js";
import { requireInteger } from "../../src/support/errors.js";
import { requirePairsWithin } from "../../src/support/limits.js";
import { grouped } from "../../src/support/text.js";
import { EXACT } from "../arithmetic.js";
import type { BuildOptions, Reduction } from "../reduction.js";
import { compactLists } from "./compact.js";
import { type Construction, construct } from "./construction.js";
import {
  cliqueEdges,
  compactFormulas,
  type Formulas,
  paperFormulas,
  printedFormulas,
  questionCounts,
} from "./formulas.js";
import type { ListRules } from "./gadgets.js";
import { paperLists } from "./paper.js";
import { cliquePlan, gadgetPlan, graphCounts, type Plan, type Summary } from "./summary.js";
import { type GraphCounts, swapBudget, type Terms } from "./terms.js";

/** A reduction that is built from formulas which `bsm prove` can read. */
export interface StatedReduction extends Reduction<Construction> {
  /** @internal */
  readonly terms: Terms;
  /** The most that the parameter t can be with this k, whatever the graph. */
  parameterBound(k: number): number;
}

/** A reduction that gives every graph and every k ≥ 1 an instance, and knows its size beforehand. */
export interface GadgetReduction extends StatedReduction {
  /**
   * Builds the instance for a graph and k.
   *
   * @param graph The graph.
   * @param k The size of the clique, or with a span, the most vertices that may be chosen.
   * @param options A limit on the instance's size.
   * @returns The instance, its target and figures, and the maps between cliques and matchings.
   * @throws InputError if k is not a whole number of at least 1, or the instance would pass `maxPairs`.
   */
  build(graph: Graph, k: number, options?: BuildOptions): Construction;
  /**
   * Works out the instance's figures without building it, so the graph may be of any size.
   *
   * @param graph The graph.
   * @param k As for `build`.
   * @returns The `summary` that `build` would give.
   * @throws InputError if k is not a whole number of at least 1.
   */
  summarize(graph: Graph, k: number): Summary;
  /**
   * Checks the instance's size without building it.
   *
   * @param graph The graph.
   * @param k As for `build`.
   * @param maxPairs The most acceptable pairs allowed, by default 50 million.
   * @throws InputError if `build` would throw one.
   */
  requireBuildable(graph: Graph, k: number, maxPairs?: number): void;
}

/** The extra claims that the verifier checks of every gadget reduction. `pure`: `build` changes and keeps nothing. */
const GADGET_DEFAULTS = { claims: ["Equal sides", "Gadgets", "Poset shape"], pure: true } as const;

/**
 * The paper's reduction from CLIQUE (section 5.1), with its errata repaired. A graph with n vertices and m edges gives
 * about 2nm² men.
 *
 * @example
 * const triangle = createGraph(3, [[0, 1], [0, 2], [1, 2]]);
 * const { instance, target, matchingToClique } = paper.build(triangle, 3);
 * matchingToClique(solve(instance, { target }).witness.matching); // [0, 1, 2]
 */
export const paper: GadgetReduction = gadgetReduction("paper", paperFormulas, paperLists);

/**
 * A reduction from CLIQUE with the paper's gadgets and the same parameter t, but only about 2(n + m) men.
 *
 * @example
 * const triangle = createGraph(3, [[0, 1], [0, 2], [1, 2]]);
 * const { instance, target, cliqueToMatching } = compact.build(triangle, 3);
 * checkMatching(instance, cliqueToMatching([0, 1, 2])).balance === target; // true
 */
export const compact: GadgetReduction = gadgetReduction("compact", compactFormulas, compactLists);

/**
 * Section 5.1 under its printed assumptions alone. It is wrong, and is here so that `verify` can show where. Its `build`
 * returns null for a graph outside those assumptions, and throws an InputError when its lists name a missing dummy.
 */
export const asPrinted: StatedReduction = withInherited(
  { terms: printedFormulas.terms, parameterBound },
  {
    name: "as-printed",
    build(graph: Graph, k: number, options: BuildOptions = {}): Construction | null {
      requireInteger("k", k, 1);
      const edges = edgesOf(graph);
      const counts = graphCounts(graph.order, edges);
      if (!printedFormulas.applies(counts, BigInt(k))) return null;
      const plan = gadgetPlan(
        { reduction: "as-printed", graph: counts, k },
        printedFormulas,
        questionCounts(counts, BigInt(k)),
      );
      return construct(withinPairLimit(plan, counts, options), edges, paperLists);
    },
  },
);

/** The correct constructions, by name. */
export const GADGET_REDUCTIONS = { paper, compact } as const;

export const BUILT_IN_REDUCTIONS: readonly Reduction[] = [paper, compact, asPrinted];

/** A reduction from formulas and lists. `plan` decides the case and the sizes, by default as for CLIQUE. */
export function gadgetReduction(
  name: string,
  formulas: Formulas,
  lists: ListRules,
  plan: (counts: GraphCounts, k: number) => Plan = (counts, k) => cliquePlan(name, formulas, counts, k),
): GadgetReduction {
  const checkedPlan = (order: number, edges: readonly Edge[], k: number, options: BuildOptions = {}): Plan => {
    const counts = graphCounts(order, edges);
    return withinPairLimit(plan(counts, k), counts, options);
  };
  const inherited = {
    terms: formulas.terms,
    parameterBound,
    requireBuildable(graph: Graph, k: number, maxPairs?: number): void {
      checkedPlan(graph.order, edgesOf(graph), k, { maxPairs });
    },
  };
  return withInherited(inherited, {
    name,
    summarize: (graph: Graph, k: number): Summary => plan(graphCounts(graph.order, edgesOf(graph)), k).summary,
    build(graph: Graph, k: number, options?: BuildOptions): Construction {
      const edges = edgesOf(graph);
      return construct(checkedPlan(graph.order, edges, k, options), edges, lists);
    },
  });
}

/**
 * A reduction that has the properties of `inherited` on its prototype, where spreading does not copy them. They describe
 * the built-in lists, so a user's `{ ...paper, build }`, which builds something else, must not be held to them.
 */
export function withInherited<Inherited extends object, Own extends object>(
  inherited: Inherited,
  own: Own,
): Inherited & Own {
  return Object.assign(Object.create({ ...GADGET_DEFAULTS, ...inherited }), own);
}

function parameterBound(k: number): number {
  return Number(swapBudget(EXACT, BigInt(k), cliqueEdges(BigInt(k))));
}

function withinPairLimit(plan: Plan, counts: GraphCounts, { maxPairs }: BuildOptions): Plan {
  const { reduction, pairs, men, k } = plan.summary;
  requirePairsWithin(pairs, maxPairs, () => {
    const size = `. That is ${grouped(men)} men`;
    if (reduction === "compact") return size;
    const smaller = cliquePlan("compact", compactFormulas, counts, k).summary;
    return `${size}; --reduction compact would have ${grouped(smaller.men)} men and ${grouped(smaller.pairs)} pairs`;
  });
  return plan;
}
