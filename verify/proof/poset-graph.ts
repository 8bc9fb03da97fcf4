/**
 * Finds a graph or a hypergraph in an instance's rotations, from the lists alone. A rotation that has no predecessor is
 * a vertex, and each other rotation is an edge on its predecessors.
 */
import type { Hyperedge } from "../../reductions/hypergraph.js";
import { extremesOf } from "../../src/marriage/gale-shapley.js";
import type { Instance } from "../../src/marriage/instance.js";
import { type RotationPoset, rotationPoset } from "../../src/marriage/rotations.js";
import { type Rows, rowOf, transposed } from "../../src/support/rows.js";
import { counted, grouped } from "../../src/support/text.js";
import { proved, type Step, unknown } from "./proof.js";

/** The vertices 0 to `order` − 1, and edges that all have the same size. Edges of two vertices are never repeated. */
export interface EdgeList {
  readonly order: number;
  readonly edges: readonly Hyperedge[];
}

export const edgeSizeOf = ({ edges }: Pick<EdgeList, "edges">): number => edges[0]?.length ?? 2;
export const isHypergraph = (graph: Pick<EdgeList, "edges">): boolean => edgeSizeOf(graph) > 2;

/** What one side pays for a rotation, and what the other saves. Both are positive. */
export interface Weight {
  readonly cost: number;
  readonly saving: number;
}

/** A graph that describes the stable matchings: each of them swaps some vertices, and some of the edges among those. */
export interface PosetGraph extends EdgeList {
  /** The side that is best off when nothing is swapped, and pays for each swap. */
  readonly payers: "men" | "women";
  /** The costs of the payers and of the other side when nothing is swapped. */
  readonly start: readonly [payers: number, others: number];
  /** The weight of every vertex, and of every edge. Absent when the graph has none of that kind. */
  readonly vertex?: Weight;
  readonly edge?: Weight;
}

/** One attempt to find a graph in the rotations: the steps taken, and the graph if they all held. */
export interface GraphSearch {
  readonly steps: readonly Step[];
  readonly found?: PosetGraph;
}

/** The rotations as they are applied, starting from the payers' optimal matching. */
interface DirectedPoset extends Pick<PosetGraph, "payers" | "start"> {
  readonly waitsFor: Rows;
  readonly cost: Float64Array;
  readonly saving: Float64Array;
}

/** Looks for a graph starting from μ_M, and then from μ_W, which finds it when men and women have changed roles. */
export function* graphsInPoset(instance: Instance): Generator<GraphSearch> {
  const extremes = extremesOf(instance);
  const { oM, oW, manOptimal, womanOptimal } = extremes;
  const poset = rotationPoset(instance, extremes);
  const { predecessors, cost, saving, count } = poset;
  yield findGraph(instance, poset, {
    payers: "men",
    start: [oM, manOptimal.womenCost],
    waitsFor: predecessors,
    cost,
    saving,
  });
  yield findGraph(instance, poset, {
    payers: "women",
    start: [oW, womanOptimal.menCost],
    waitsFor: transposed(predecessors, count),
    cost: saving,
    saving: cost,
  });
}

function findGraph({ men, women }: Instance, { count, moves }: RotationPoset, directed: DirectedPoset): GraphSearch {
  const { payers, start, waitsFor, cost, saving } = directed;
  const firstMove = Array.from({ length: count }, (_, rotation) =>
    rowOf(moves, rotation).reduce((a, b) => Math.min(a, b)),
  );
  const named = (rotation: number): string =>
    `the rotation that moves ${men.nameOf(women.partners[men.mirror[firstMove[rotation]]])}`;

  // In the order of their men, the vertices most often come as the input had them.
  const rotations = [...firstMove.keys()].sort((a, b) => firstMove[a] - firstMove[b]);
  const waits = (rotation: number): boolean => waitsFor.offsets[rotation + 1] > waitsFor.offsets[rotation];
  const vertexRotations = rotations.filter((rotation) => !waits(rotation));
  const edgeRotations = rotations.filter(waits);
  const vertexOf = new Int32Array(count).fill(-1);
  for (const [v, rotation] of vertexRotations.entries()) vertexOf[rotation] = v;

  const edges = edgeRotations.map((rotation) =>
    Array.from(rowOf(waitsFor, rotation), (earlier) => vertexOf[earlier]).sort((a, b) => a - b),
  );
  const graph = { order: vertexRotations.length, edges };
  const flaw = flawInEdges(graph, (e) => named(edgeRotations[e]));
  if (flaw !== undefined) return { steps: [unknown("Shape", `the poset is not a graph's: ${flaw}`)] };
  const shape = proved("Shape", shapeInWords(graph, payers));

  const weightOf = (rotation: number): Weight => ({ cost: cost[rotation], saving: saving[rotation] });
  const weighs = (rotation: number): string => `${named(rotation)} ${weightInWords(weightOf(rotation), payers)}`;
  for (const [kind, ofKind] of Object.entries({ vertices: vertexRotations, edges: edgeRotations })) {
    const [first] = ofKind;
    const odd = ofKind.find((other) => cost[other] !== cost[first] || saving[other] !== saving[first]);
    if (odd === undefined) continue;
    return { steps: [shape, unknown("Weights", `the ${kind} differ: ${weighs(first)}, but ${weighs(odd)}`)] };
  }
  const [vertex, edge] = [vertexRotations, edgeRotations].map((ofKind) =>
    ofKind.length === 0 ? undefined : weightOf(ofKind[0]),
  );
  const found = { ...graph, payers, start, vertex, edge };
  return { steps: [shape, proved("Weights", costsInWords(found))], found };
}

/** Why these are not the edges of a PlainGraph, if they are not. A predecessor that is no vertex stands as −1. */
function flawInEdges(graph: EdgeList, named: (e: number) => string): string | undefined {
  const size = edgeSizeOf(graph);
  const seen = new Set<number>();
  for (const [e, edge] of graph.edges.entries()) {
    if (edge[0] < 0) return `${named(e)} waits for one that itself waits`;
    if (edge.length === 1) return `${named(e)} waits for only one other`;
    if (edge.length !== size) return `${named(0)} waits for ${size} others, but ${named(e)} for ${edge.length}`;
    if (size > 2) continue;
    const code = edge[0] * graph.order + edge[1];
    if (seen.has(code)) return `${named(e)} waits for the same two as another`;
    seen.add(code);
  }
  return undefined;
}

const othersOf = (payers: PosetGraph["payers"]): string => (payers === "men" ? "women" : "men");

function shapeInWords(graph: EdgeList, payers: PosetGraph["payers"]): string {
  const { order, edges } = graph;
  if (order === 0) return "there is no rotation, so there is one stable matching. Let H be the graph with no vertex";
  const [kind, ends] = isHypergraph(graph)
    ? ["hypergraph", `${grouped(edgeSizeOf(graph))} vertices`]
    : ["graph", "two ends"];
  return (
    `from ${payers === "men" ? "μ_M" : "μ_W"}, the rotations are a ${kind} H: ` +
    `${counted(order, "vertex that waits", "vertices that wait")} for nothing, and ` +
    `${counted(edges.length, "edge that waits for its", "edges that wait for their")} ${ends}. ` +
    "A stable matching is any u vertices of H with any s edges among them"
  );
}

function weightInWords({ cost, saving }: Weight, payers: PosetGraph["payers"]): string {
  return `costs the ${payers} ${grouped(cost)} and saves the ${othersOf(payers)} ${grouped(saving)}`;
}

function costsInWords({ payers, start, vertex, edge }: PosetGraph): string {
  const sum = (base: number, sign: string, part: keyof Weight): string =>
    [grouped(base), vertex && `${grouped(vertex[part])}u`, edge && `${grouped(edge[part])}s`]
      .filter(Boolean)
      .join(sign);
  return `the ${payers} pay ${sum(start[0], " + ", "cost")}, and the ${othersOf(payers)} ${sum(start[1], " − ", "saving")}`;
}
