import { GADGET_REDUCTIONS } from "../reductions/clique/variants.js";
import { createGraph, type Edge } from "../src/graph/graph.js";
import type { Variant } from "./gadget-market.js";
import type { PlainGraph } from "./plain-graph.js";

/** The two parameters of the instance for a graph with so many vertices. */
export interface Growth {
  readonly vertices: number;
  readonly aboveMax: number;
  readonly aboveMin: number;
}

/**
 * The graph as it grows a vertex at a time: first to the sketch, and then on by a path from its last vertex. Smaller
 * graphs are left out if they need padding, which would hide their size.
 */
export function growthOf({ names, edges }: PlainGraph, k: number, variant: Variant): Growth[] {
  const last = Math.max(20, names.length + 8);
  const tail = Array.from({ length: last - names.length }, (_, i): Edge => [names.length + i - 1, names.length + i]);
  return Array.from({ length: last }, (_, i) => i + 1).flatMap((vertices) => {
    const within = [...edges, ...tail].filter((ends) => ends.every((v) => v >= 0 && v < vertices));
    const summary = GADGET_REDUCTIONS[variant].summarize(createGraph(vertices, within), k);
    if (summary.case === "trivial" || (summary.case === "padded" && vertices < names.length)) return [];
    const widePanelSize = [summary.oM, summary.oW].map((floor) => Number(summary.kHat - floor));
    return [{ vertices, aboveMax: Math.min(...widePanelSize), aboveMin: Math.max(...widePanelSize) }];
  });
}
