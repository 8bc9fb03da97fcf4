/** An input as plain data, which can be copied, sent to another process, and written as JSON. */
import { createGraph, type Edge, edgesOf, type Graph } from "../../graph/graph.js";
import { isGraph } from "./graph-input.js";

/** An input whose graphs have become GraphData. */
export type PlainInput = Readonly<Record<string, unknown>>;

export interface GraphData {
  /** How many there are, or their names. */
  readonly vertices: number | readonly string[];
  readonly edges: readonly Edge[];
}

export function isGraphData(value: unknown): value is GraphData {
  const { vertices, edges } = Object(value);
  return (Number.isInteger(vertices) || Array.isArray(vertices)) && Array.isArray(edges) && edges.every(Array.isArray);
}

function mapFields(input: object, change: (value: unknown) => unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(input).map(([field, value]) => [field, change(value)]));
}

export function toPlainInput(input: object): PlainInput {
  return mapFields(input, (value) => (isGraph(value) ? { vertices: value.order, edges: edgesOf(value) } : value));
}

export function fromPlainInput(plain: PlainInput): unknown {
  return mapFields(plain, (value) => (isGraphData(value) ? createGraph(value.vertices, value.edges) : value));
}

/**
 * A copy that a reduction may change. A graph's edges are added in sorted order, so that the reduction sees the same
 * graph whether it came from a file, a generator or a counterexample.
 */
export function copyOfInput<Input extends object>(input: Input): Input {
  return mapFields(input, (value) => (isGraph(value) ? sortedCopy(value) : structuredClone(value))) as Input;
}

function sortedCopy(graph: Graph): Graph {
  const copy = graph.emptyCopy() as Graph;
  const keys = graph.nodes();
  for (const [u, v] of edgesOf(graph)) copy.addEdge(keys[u], keys[v]);
  return copy;
}
