import { UndirectedGraph } from "graphology";
import { InputError, requireInteger } from "../support/errors.js";
import { requireVerticesWithin } from "../support/limits.js";

/**
 * A simple graph. Vertex v is the v-th of `graph.nodes()`, from 0, whatever its key. Our own graphs have the keys
 * 0, 1, …, and keep the user's names in the `name` attribute, where they can be any text.
 */
export type Graph = UndirectedGraph<{ name?: string }>;

/** Two vertices, by number. */
export type Edge = readonly [u: number, v: number];

/**
 * Makes a simple graph.
 *
 * @param vertices The number of vertices, or their names.
 * @param edges Pairs of vertices, numbered from 0. Loops and repeated edges are left out.
 * @returns The graph.
 * @throws InputError when an edge names a vertex that does not exist, or there are more than a million vertices.
 * @example
 * const triangle = createGraph(["a", "b", "c"], [[0, 1], [1, 2], [0, 2]]);
 */
export function createGraph(vertices: number | readonly string[], edges: Iterable<Edge> = []): Graph {
  const order = typeof vertices === "number" ? vertices : vertices.length;
  requireInteger("the number of vertices", order, 0);
  requireVerticesWithin(order);
  const graph: Graph = new UndirectedGraph({ allowSelfLoops: false });
  for (let v = 0; v < order; v++) graph.addNode(v, typeof vertices === "number" ? undefined : { name: vertices[v] });
  const isVertex = (v: number): boolean => Number.isInteger(v) && v >= 0 && v < order;
  for (const [u, v] of edges) {
    if (!isVertex(u) || !isVertex(v))
      throw new InputError(`the edge ${u}–${v} is not between vertices 0 to ${order - 1}`);
    if (u !== v) graph.mergeEdge(u, v);
  }
  return graph;
}

/**
 * Lists the edges of a graph, in an order that does not depend on the order in which they were added.
 *
 * @param graph Any undirected graphology graph.
 * @returns Each edge once as [u, v] with u < v, sorted by u and then by v.
 */
export function edgesOf(graph: Graph): Edge[] {
  const { order } = graph;
  const positions = new Map<string, number>();
  graph.forEachNode((key) => positions.set(key, positions.size));
  const codes = new Float64Array(graph.size);
  let filled = 0;
  graph.forEachEdge((_edge, _attributes, source, target) => {
    const u = positions.get(source) as number;
    const v = positions.get(target) as number;
    codes[filled++] = u < v ? u * order + v : v * order + u;
  });
  codes.sort();
  const edges: Edge[] = [];
  for (let i = 0; i < codes.length; i++) {
    const u = Math.floor(codes[i] / order) | 0;
    const v = (codes[i] - u * order) | 0;
    if (u !== v && (i === 0 || codes[i] !== codes[i - 1])) edges.push([u, v]);
  }
  return edges;
}

/** What the user calls each vertex. */
export function vertexNames(graph: Graph): string[] {
  return graph.mapNodes((key, { name }) => String(name ?? key));
}

export function degreesOf(order: number, edges: readonly Edge[]): number[] {
  const degrees = new Array<number>(order).fill(0);
  for (const [u, v] of edges) {
    degrees[u]++;
    degrees[v]++;
  }
  return degrees;
}

/** Whether `vertices` are distinct vertices of the graph, each adjacent to every other. */
export function isClique(graph: Graph, vertices: readonly number[]): boolean {
  const keys = graph.nodes();
  return vertices.every(
    (u, i) =>
      keys[u] !== undefined && vertices.slice(0, i).every((v) => u !== v && graph.areNeighbors(keys[u], keys[v])),
  );
}
