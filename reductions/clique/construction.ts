import type { Edge } from "../../src/graph/graph.js";
import { InstanceBuilder } from "../../src/marriage/builder.js";
import type { Matching } from "../../src/marriage/matching.js";
import type { Reduced, ReductionCase } from "../reduction.js";
import { Gadgets, type ListRules } from "./gadgets.js";
import type { Plan, Summary } from "./summary.js";

/** An instance made of the paper's gadgets. */
export interface Construction extends Reduced {
  readonly case: ReductionCase;
  /** What the formulas say. The verifier holds it against the instance. */
  readonly summary: Summary;
  /** Who is who; null in the trivial case. @internal */
  readonly gadgets: Gadgets | null;
}

export function construct(plan: Plan, edges: readonly Edge[], lists: ListRules): Construction {
  const { summary } = plan;
  if (summary.case === "trivial") return trivialNo(summary);

  const { vertices: n, k } = summary;
  const padding = Array.from(
    { length: summary.paddedEdges - edges.length },
    (_, j): Edge => [n + 2 * j, n + 2 * j + 1],
  );
  const builder = new InstanceBuilder(Number(summary.pairs));
  const gadgets = new Gadgets(builder, summary.paddedVertices, [...edges, ...padding], plan);
  lists(builder, gadgets, Number(summary.delta));

  return {
    instance: builder.finish(),
    target: Number(summary.kHat),
    case: summary.case,
    summary,
    gadgets,
    cliqueToMatching: (clique: readonly number[]): Matching => gadgets.swapping(clique, gadgets.edgesWithin(clique)),
    matchingToClique(matching: Matching): number[] {
      const swapped = gadgets.swappedVertices(matching);
      // The padding has cliques of one and two vertices. The graph has its own, or the case would be trivial.
      const inPadding = k <= 2 && swapped.length === k && swapped.every((v) => v >= n);
      if (!inPadding) return swapped;
      return k === 1 ? [0] : [...edges[0]];
    },
  };
}

/** Section 2: one couple and a target of 0. */
function trivialNo(summary: Summary): Construction {
  const builder = new InstanceBuilder(1);
  const man = builder.men.add("m");
  const woman = builder.women.add("w");
  builder.men.rank(man, [woman]);
  builder.women.rank(woman, [man]);
  return {
    instance: builder.finish(),
    target: 0,
    case: "trivial",
    summary,
    gadgets: null,
    cliqueToMatching: (): Matching => Int32Array.of(woman),
    matchingToClique: (): number[] => [],
  };
}
