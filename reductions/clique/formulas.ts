/** The sizes of the constructions, in exact integers, so that they can be given for a graph too large to reduce. */
import { EXACT } from "../arithmetic.js";
import {
  compactTerms,
  densestTerms,
  GRAPH_EDGE_SIZE,
  type GraphCounts,
  paperTerms,
  printedTerms,
  type QuestionCounts,
  type Terms,
} from "./terms.js";

export interface Sizes {
  readonly delta: bigint;
  /** The number of dummy couples. */
  readonly dummies: bigint;
  /** The number of starred couples. The paper has one, m* and w*. */
  readonly stars: bigint;
  /** The number of acceptable pairs. */
  readonly pairs: bigint;
}

/** A construction's formulas, as the builder uses them. In both functions, `span` is by default a k-clique's. */
export interface Formulas {
  readonly terms: Terms;
  /** Whether the gadgets can be built on this graph without padding it. */
  applies(graph: GraphCounts, k: bigint, span?: bigint): boolean;
  sizes(graph: GraphCounts, k: bigint, span?: bigint): Sizes;
}

export const cliqueEdges = (k: bigint): bigint => (k * (k - 1n)) / 2n;

export function questionCounts(graph: GraphCounts, k: bigint, span: bigint = cliqueEdges(k)): QuestionCounts {
  const { n, m, maxDegree, edgeSize } = graph;
  return { n, m, maxDegree, edgeSize, k, span };
}

export function paperDelta(graph: GraphCounts, k: bigint): bigint {
  return paperTerms.delta(EXACT, questionCounts(graph, k));
}

/** The people and pairs of the paper's lists with this δ. */
export function paperSizes({ n, m }: GraphCounts, delta: bigint): Sizes {
  const dummyMenPairs = delta + 2n * m * n * m + 2n * (n * m - 2n * m);
  return { delta, dummies: delta, stars: 1n, pairs: 8n * (n + m) + dummyMenPairs + delta + 1n };
}

/** The people and pairs of the compact lists with this δ. */
export function compactSizes({ n, m, maxDegree, edgeSize = GRAPH_EDGE_SIZE }: GraphCounts, delta: bigint): Sizes {
  // Each unit of δ is one pair of a starred person and a dummy.
  const starDummyPairs = delta < 0n ? -delta : delta;
  const aboveRoot = leastWhere((d) => d * d > starDummyPairs);
  const dummies = EXACT.max(EXACT.max(aboveRoot, maxDegree + 1n), edgeSize);
  const stars = (starDummyPairs + dummies - 1n) / dummies;
  const gadgetMenPairs = 2n * (n + m) * (edgeSize + 2n);
  const dummyMenPairs = dummies + 2n * m * (maxDegree + 1n) + 2n * (n * maxDegree - edgeSize * m);
  return { delta, dummies, stars, pairs: gadgetMenPairs + dummyMenPairs + starDummyPairs + stars };
}

export function formulasOf(terms: Terms, sizesWith: (graph: GraphCounts, delta: bigint) => Sizes): Formulas {
  return {
    terms,
    applies(graph: GraphCounts, k: bigint, span?: bigint): boolean {
      const question = questionCounts(graph, k, span);
      return terms.assumes(EXACT, question, terms.delta(EXACT, question));
    },
    sizes: (graph: GraphCounts, k: bigint, span?: bigint): Sizes =>
      sizesWith(graph, terms.delta(EXACT, questionCounts(graph, k, span))),
  };
}

export const paperFormulas: Formulas = formulasOf(paperTerms, paperSizes);
export const printedFormulas: Formulas = formulasOf(printedTerms, paperSizes);
export const compactFormulas: Formulas = formulasOf(compactTerms, compactSizes);
export const densestFormulas: Formulas = formulasOf(densestTerms, compactSizes);

/** The counts of the graph after adding the fewest disjoint edges that make the construction apply. */
export function padded(graph: GraphCounts, k: bigint, { applies }: Formulas): GraphCounts {
  const withEdges = (extra: bigint): GraphCounts => ({
    n: graph.n + 2n * extra,
    m: graph.m + extra,
    maxDegree: graph.maxDegree === 0n && extra > 0n ? 1n : graph.maxDegree,
  });
  return withEdges(leastWhere((extra) => applies(withEdges(extra), k)));
}

/** The least natural number that passes `test`. Every number above one that passes must pass too. */
function leastWhere(test: (value: bigint) => boolean): bigint {
  let low = 0n;
  let high = 0n;
  while (!test(high)) [low, high] = [high + 1n, 2n * high + 1n];
  while (low < high) {
    const middle = (low + high) / 2n;
    if (test(middle)) high = middle;
    else low = middle + 1n;
  }
  return low;
}
