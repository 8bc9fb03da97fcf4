import type { Summary } from "../../reductions/clique/summary.js";
import { counted } from "../../src/support/text.js";

export function graphSize(vertices: number, edges: number): string {
  return `${counted(vertices, "vertex", "vertices")}, ${counted(edges, "edge")}`;
}

/** Which case applied, and why. */
export function caseInWords(summary: Summary): string {
  const { vertices, edges, paddedVertices, paddedEdges, k, span } = summary;
  if (summary.case === "direct") return "direct";
  if (summary.case === "trivial") {
    const forClique = k > vertices ? "fewer than k vertices" : "no edge";
    return `trivial NO instance, since the graph has ${span === undefined ? forClique : "fewer edges than the span"}`;
  }
  return `padded with ${counted(paddedEdges - edges, "disjoint edge")}, to ${graphSize(paddedVertices, paddedEdges)}`;
}
