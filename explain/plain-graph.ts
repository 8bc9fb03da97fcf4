import { type Edge, edgesOf, type Graph, vertexNames } from "../src/graph/graph.js";
import { requireDrawableGraph } from "./limits.js";

/** A graph as plain data, which can be drawn, written into a page as JSON, and edited there. */
export interface PlainGraph {
  readonly names: readonly string[];
  readonly edges: readonly Edge[];
}

/** Throws a SizeLimitError if the graph is too large to draw. */
export function toPlainGraph(graph: Graph): PlainGraph {
  requireDrawableGraph(graph.order, graph.size);
  return { names: vertexNames(graph), edges: edgesOf(graph) };
}
