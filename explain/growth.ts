import { GADGET_REDUCTIONS } from "../reductions/clique/variants.js";
import { createGraph, type Edge } from "../src/graph/graph.js";
import type { Variant } from "./gadget-market.js";
import type { PlainGraph } from "./plain-graph.js";

/** t above the maximum and t above the minimum, for a graph with this many vertices. */
export interface Growth {
  readonly vertices: number;
  readonly aboveMax: number;
  readonly aboveMin: number;
}

/**
 * Both parameters for a sequence of graphs: the given graph's first 1, 2, … vertices, and then the whole graph with an
 * ever longer path attached to its last vertex. A smaller graph that needs padding is left out, as that hides its size.
 */
export function growthOf({ names, edges }: PlainGraph, k: number, variant: Variant): Growth[] {
  const last = Math.max(20, names.length + 8);
  const tail = Array.from({ length: last - names.length }, (_, i): Edge => [names.length + i - 1, names.length + i]);
  return Array.from({ length: last }, (_, i) => i + 1).flatMap((vertices) => {
    const within = [...edges, ...tail].filter((ends) => ends.every((v) => v >= 0 && v < vertices));
    const summary = GADGET_REDUCTIONS[variant].summarize(createGraph(vertices, within), k);
    if (summary.case === "trivial" || (summary.case === "padded" && vertices < names.length)) return [];
    const distances = [summary.oM, summary.oW].map((leastCost) => Number(summary.kHat - leastCost));
    return [{ vertices, aboveMax: Math.min(...distances), aboveMin: Math.max(...distances) }];
  });
}
