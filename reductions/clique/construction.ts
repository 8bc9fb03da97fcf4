import { InstanceBuilder } from "../../src/marriage/builder.js";
import type { Costs, Matching } from "../../src/marriage/matching.js";
import { EXACT } from "../arithmetic.js";
import { type Hyperedge, spannedEdges } from "../hypergraph.js";
import type { Reduced, ReductionCase } from "../reduction.js";
import { Gadgets, type ListRules } from "./gadgets.js";
import { graphCounts, type Plan, type Summary } from "./summary.js";
import { costsAfter, type Terms } from "./terms.js";

/** An instance made of the paper's gadgets. */
export interface Construction extends Reduced {
  readonly case: ReductionCase;
  /** The figures that the formulas give. The verifier compares them with what it measures in the instance. */
  readonly summary: Summary;
  /** The people of each vertex and edge, or null in the trivial case. @internal */
  readonly gadgets: Gadgets | null;
  /** The formulas that the summary comes from. @internal */
  readonly terms?: Terms;
  /** The stable matching that swaps these vertices, and the first `edges` of the edges among them. */
  matchingOf(vertices: readonly number[], edges: number): Matching;
}

/** Builds what `plan` describes. `edges` are those of the given graph, to which the padding is added here. */
export function construct(plan: Plan, edges: readonly Hyperedge[], lists: ListRules): Construction {
  const { summary, edgeSize = 2 } = plan;
  if (summary.case === "trivial") return trivialNo(summary);

  const { vertices: n, k } = summary;
  const padding = Array.from(
    { length: summary.paddedEdges - edges.length },
    (_, j): Hyperedge => [n + 2 * j, n + 2 * j + 1],
  );
  const builder = new InstanceBuilder(Number(summary.pairs));
  const gadgets = new Gadgets(
    builder,
    { order: summary.paddedVertices, edgeSize, edges: [...edges, ...padding] },
    plan,
  );
  lists(builder, gadgets, Number(summary.delta));
  const matchingOf = (vertices: readonly number[], count: number): Matching =>
    gadgets.swapping(vertices, spannedEdges(gadgets.edges, vertices).slice(0, count));

  return {
    instance: builder.finish(),
    target: Number(summary.kHat),
    case: summary.case,
    summary,
    gadgets,
    terms: plan.terms,
    matchingOf,
    cliqueToMatching: (clique: readonly number[]): Matching => matchingOf(clique, Infinity),
    matchingToClique(matching: Matching): number[] {
      const swapped = gadgets.swappedVertices(matching);
      // For k ≤ 2 the clique may lie in the padding. The given graph then has one too, or the case would be trivial.
      const inPadding = k <= 2 && swapped.length === k && swapped.every((v) => v >= n);
      if (!inPadding) return swapped;
      return k === 1 ? [0] : [...edges[0]];
    },
  };
}

/** What the formulas say that a stable matching costs, by the numbers of vertices and edges that it swaps. */
export function statedCosts(terms: Terms, { summary, gadgets }: Construction): (u: number, s: number) => Costs {
  const graph = graphCounts(gadgets?.order ?? 0, gadgets?.edges ?? [], gadgets?.edgeSize);
  return (u: number, s: number): Costs => {
    const swaps = gadgets === null ? ([0n, 0n] as const) : ([BigInt(u), BigInt(s)] as const);
    const [menCost, womenCost] = costsAfter(EXACT, terms, graph, summary, swaps).map(Number);
    return { menCost, womenCost, balance: Math.max(menCost, womenCost) };
  };
}

/** The trivial NO instance of the paper's section 2: one couple and a target of 0. */
function trivialNo(summary: Summary): Construction {
  const builder = new InstanceBuilder(1);
  const man = builder.men.add("m");
  const woman = builder.women.add("w");
  builder.men.rank(man, [woman]);
  builder.women.rank(woman, [man]);
  const onlyMatching = (): Matching => Int32Array.of(woman);
  return {
    instance: builder.finish(),
    target: 0,
    case: "trivial",
    summary,
    gadgets: null,
    matchingOf: onlyMatching,
    cliqueToMatching: onlyMatching,
    matchingToClique: (): number[] => [],
  };
}
