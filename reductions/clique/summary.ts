/** Decides which case of a reduction applies, and works out the instance's figures before anything is built. */
import { requireInteger } from "../../src/support/errors.js";
import { EXACT } from "../arithmetic.js";
import { type Hyperedge, vertexDegrees } from "../hypergraph.js";
import type { ReductionCase } from "../reduction.js";
import { type Formulas, padded, questionCounts } from "./formulas.js";
import { type GraphCounts, optimaAndTarget, type QuestionCounts, type Terms } from "./terms.js";

/** The figures of a reduced instance, as its formulas give them. docs/construction.md defines each. */
export interface Summary {
  /** The reduction's name. */
  readonly reduction: string;
  readonly case: ReductionCase;
  /** The size of the graph that was given. */
  readonly vertices: number;
  readonly edges: number;
  /** The size of the graph that the gadgets are built on, which is larger in the `padded` case. */
  readonly paddedVertices: number;
  readonly paddedEdges: number;
  readonly k: number;
  /** The number of edges that k vertices must span. Only the reduction from densest subgraph has it. */
  readonly span?: number;
  /** O_M − O_W. It can be negative only in the reduction from densest subgraph. */
  readonly delta: bigint;
  readonly men: bigint;
  readonly women: bigint;
  /** The number of acceptable pairs. */
  readonly pairs: bigint;
  /** The men's cost in the man-optimal stable matching. */
  readonly oM: bigint;
  /** The women's cost in the woman-optimal stable matching. */
  readonly oW: bigint;
  /** The target. */
  readonly kHat: bigint;
  /** The parameter, k̂ − max(O_M, O_W). */
  readonly t: bigint;
}

/** A summary, with the sizes that only the construction needs. */
export interface Plan {
  readonly summary: Summary;
  readonly dummies: number;
  readonly stars: number;
  /** The number of vertices in each edge, by default 2. */
  readonly edgeSize?: number;
  /** The formulas that the figures come from. A plan whose figures were set by hand has none. */
  readonly terms?: Terms;
}

/** What a reduction was asked to reduce. */
interface PlanRequest extends Pick<Summary, "reduction" | "k" | "span"> {
  readonly graph: GraphCounts;
}

export function graphCounts(order: number, edges: readonly Hyperedge[], edgeSize = 2): GraphCounts {
  const maxDegree = vertexDegrees(order, edges).reduce((most, degree) => Math.max(most, degree), 0);
  return { n: BigInt(order), m: BigInt(edges.length), maxDegree: BigInt(maxDegree), edgeSize: BigInt(edgeSize) };
}

/** The plan of a reduction from CLIQUE: trivial, direct, or on the graph with padding. */
export function cliquePlan(reduction: string, formulas: Formulas, graph: GraphCounts, k: number): Plan {
  requireInteger("k", k, 1);
  // Both are NO. With k > n the padding would grow with k, and with k = 2 it would itself be a k-clique.
  if (k > graph.n || (k === 2 && graph.m === 0n)) return trivialPlan({ reduction, graph, k });
  return gadgetPlan({ reduction, graph, k }, formulas, questionCounts(padded(graph, BigInt(k), formulas), BigInt(k)));
}

/** The plan of the fixed NO instance, which has one couple and a target of 0. */
export function trivialPlan({ reduction, graph, ...question }: PlanRequest): Plan {
  const couple = { delta: 0n, men: 1n, women: 1n, pairs: 1n, oM: 1n, oW: 1n, kHat: 0n, t: -1n };
  return {
    summary: { reduction, case: "trivial", ...graphSizes(graph, graph), ...question, ...couple },
    dummies: 0,
    stars: 0,
  };
}

/** The plan for building gadgets on `builtOn`, which is the requested graph itself or that graph with padding. */
export function gadgetPlan(request: PlanRequest, formulas: Formulas, builtOn: QuestionCounts): Plan {
  const { reduction, graph, k, span } = request;
  const { delta, dummies, stars, pairs } = formulas.sizes(builtOn, builtOn.k, builtOn.span);
  const men = 2n * (builtOn.n + builtOn.m) + dummies + stars;
  const { oM, oW, kHat } = optimaAndTarget(EXACT, builtOn, men, delta);
  const summary: Summary = {
    reduction,
    case: builtOn.m === graph.m ? "direct" : "padded",
    ...graphSizes(graph, builtOn),
    k,
    ...(span !== undefined && { span }),
    delta,
    men,
    women: men,
    pairs,
    oM,
    oW,
    kHat,
    t: kHat - EXACT.max(oM, oW),
  };
  const edgeSize = Number(builtOn.edgeSize ?? 2);
  return { summary, dummies: Number(dummies), stars: Number(stars), edgeSize, terms: formulas.terms };
}

function graphSizes(
  given: GraphCounts,
  builtOn: GraphCounts,
): Pick<Summary, "vertices" | "edges" | "paddedVertices" | "paddedEdges"> {
  return {
    vertices: Number(given.n),
    edges: Number(given.m),
    paddedVertices: Number(builtOn.n),
    paddedEdges: Number(builtOn.m),
  };
}
