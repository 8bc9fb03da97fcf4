/**
 * The formulas on which Lemmas 5.5 and 5.6 rest, written once. The builder computes them in exact integers, and
 * `bsm prove` gives these same functions the terms of an SMT solver.
 */
import type { Arithmetic } from "../arithmetic.js";

/** The number of vertices in an edge of a graph. */
export const GRAPH_EDGE_SIZE = 2n;

/** All that the formulas need to know of a graph: its numbers of vertices and edges, and its largest degree. */
export interface GraphCounts<Term = bigint> {
  readonly n: Term;
  readonly m: Term;
  readonly maxDegree: Term;
  /** For a hypergraph, the number r of vertices in each edge. Only the compact lists allow another r than 2. */
  readonly edgeSize?: bigint;
}

/** A graph, and the question whether k of its vertices span `span` edges. For CLIQUE, `span` is k(k−1)/2. */
export interface QuestionCounts<Term = bigint> extends GraphCounts<Term> {
  readonly k: Term;
  readonly span: Term;
}

/** The formulas in which one construction differs from another. */
export interface Terms {
  /** How much the women's cost falls when a vertex is swapped, and when an edge is. */
  savings<Term, Truth>(arithmetic: Arithmetic<Term, Truth>, graph: GraphCounts<Term>): [vertex: Term, edge: Term];
  /** δ = O_M − O_W, chosen so that both sides' costs are k̂ when k vertices and `span` edges are swapped. */
  delta<Term, Truth>(arithmetic: Arithmetic<Term, Truth>, question: QuestionCounts<Term>): Term;
  /** Whether the gadgets can be built on this graph without padding it. */
  assumes<Term, Truth>(arithmetic: Arithmetic<Term, Truth>, question: QuestionCounts<Term>, delta: Term): Truth;
  /** For a construction with δ dummy couples, the highest number of a dummy that its lists name. */
  lastDummy?<Term, Truth>(arithmetic: Arithmetic<Term, Truth>, graph: GraphCounts<Term>): Term;
}

/** How much the men's cost rises when a vertex or an edge is swapped: two men each go r + 1 places down. */
function swapCost(edgeSize = GRAPH_EDGE_SIZE): bigint {
  return 2n * (edgeSize + 1n);
}

/** Lemma 5.4: k̂ − O_M, which is what the men pay to swap k vertices and `span` edges. */
export function swapBudget<Term, Truth>(
  { plus, times }: Arithmetic<Term, Truth>,
  k: Term,
  span: Term,
  edgeSize?: bigint,
): Term {
  return times(swapCost(edgeSize), plus(k, span));
}

/** O_M, O_W and k̂ with so many people on each side. A positive δ is added to O_M, and a negative one to O_W. */
export function optimaAndTarget<Term, Truth>(
  arithmetic: Arithmetic<Term, Truth>,
  { k, span, edgeSize }: QuestionCounts<Term>,
  people: Term,
  delta: Term,
): { oM: Term; oW: Term; kHat: Term } {
  const { plus, minus, max } = arithmetic;
  const oM = plus(people, max(delta, 0n));
  return { oM, oW: minus(oM, delta), kHat: plus(oM, swapBudget(arithmetic, k, span, edgeSize)) };
}

/** Each side's cost with u vertices and s edges swapped. */
export function costsAfter<Term, Truth>(
  arithmetic: Arithmetic<Term, Truth>,
  terms: Terms,
  graph: GraphCounts<Term>,
  { oM, oW }: { oM: Term; oW: Term },
  [u, s]: readonly [Term, Term],
): [men: Term, women: Term] {
  const { plus, minus, times } = arithmetic;
  const [vertex, edge] = terms.savings(arithmetic, graph);
  return [
    plus(oM, times(swapCost(graph.edgeSize), plus(u, s))),
    plus(oW, times(minus(graph.n, u), vertex), times(minus(graph.m, s), edge)),
  ];
}

/** Section 5.1, with errata 1 and 2 of docs/construction.md repaired. */
export const paperTerms: Terms = {
  savings: ({ plus, times }, { n, m }) => [times(2n, plus(m, 1n)), times(2n, plus(times(n, m), 1n))],
  // 2(n + m + nm + nm²) − k(4 + 4k + 2m + (k−1)nm)
  delta: ({ plus, minus, times }, { n, m, k }) =>
    minus(
      times(2n, plus(n, m, times(n, m), times(n, m, m))),
      times(k, plus(4n, times(4n, k), times(2n, m), times(minus(k, 1n), n, m))),
    ),
  assumes: ({ all, atLeast, times }, { n, m }, delta) => all(atLeast(m, 1n), atLeast(delta, times(n, m))),
  lastDummy: ({ max, times }, { n, m }) => max(times(n, m), 2n),
};

/** Section 5.1 as printed. It assumes only δ ≥ 0 and n > k + k(k−1)/2, which is not enough. */
export const printedTerms: Terms = {
  ...paperTerms,
  assumes: ({ all, atLeast, plus }, { n, k, span }, delta) => all(atLeast(delta, 0n), atLeast(n, plus(k, span, 1n))),
};

/** The variant of docs/compact.md, from CLIQUE. */
export const compactTerms: Terms = {
  savings: ({ plus, times }, { maxDegree }) => [times(2n, plus(maxDegree, 1n)), times(2n, plus(maxDegree, 2n))],
  // 2(n − k)(Δ + 1) + 2(m − span)(Δ + 2) − 2(r + 1)(k + span)
  delta(arithmetic, question) {
    const { plus, minus, times } = arithmetic;
    const { n, m, k, span, edgeSize } = question;
    const [vertex, edge] = this.savings(arithmetic, question);
    const unswapped = plus(times(minus(n, k), vertex), times(minus(m, span), edge));
    return minus(unswapped, swapBudget(arithmetic, k, span, edgeSize));
  },
  assumes: ({ all, atLeast }, { m }, delta) => all(atLeast(m, 1n), atLeast(delta, 0n)),
};

/** The same variant from densest subgraph, where δ may have either sign. */
export const densestTerms: Terms = {
  ...compactTerms,
  assumes: ({ all, atLeast }, { n, m, k, span }) => all(atLeast(n, k), atLeast(m, span)),
};
