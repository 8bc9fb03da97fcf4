/** Small operations on graphs that the problems and their families share. */
import { createGraph, type Edge, edgesOf, type Graph } from "../../graph/graph.js";

/** The whole numbers from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(last - first + 1, 0) }, (_, i) => first + i);
}

/** `areAdjacent` is asked with u < v, by rising v. */
export function graphWhere(n: number, areAdjacent: (u: number, v: number) => boolean): Graph {
  const edges: Edge[] = [];
  for (let v = 1; v < n; v++) for (let u = 0; u < v; u++) if (areAdjacent(u, v)) edges.push([u, v]);
  return createGraph(n, edges);
}

/** The graph in which vertex v is called `labels[v]`. */
export function relabelled(graph: Graph, labels: ArrayLike<number>): Graph {
  return createGraph(
    graph.order,
    edgesOf(graph).map(([u, v]) => [labels[u], labels[v]]),
  );
}

export function neighbourSets(graph: Graph): Set<number>[] {
  const neighbours = Array.from({ length: graph.order }, () => new Set<number>());
  for (const [u, v] of edgesOf(graph)) {
    neighbours[u].add(v);
    neighbours[v].add(u);
  }
  return neighbours;
}

export function adjacencyTest(graph: Graph): (u: number, v: number) => boolean {
  const neighbours = neighbourSets(graph);
  return (u, v) => neighbours[u].has(v);
}

export function complement(graph: Graph): Graph {
  const areAdjacent = adjacencyTest(graph);
  return graphWhere(graph.order, (u, v) => !areAdjacent(u, v));
}

/** Each vertex with its neighbours. */
export function closedNeighbourhoods(graph: Graph): number[][] {
  return neighbourSets(graph).map((neighbours, v) => [v, ...neighbours].sort((a, b) => a - b));
}

/** The first two of `vertices` that are adjacent, or with `isWanted` false, that are not. */
export function findPair(graph: Graph, vertices: readonly number[], isWanted: boolean): Edge | undefined {
  const keys = graph.nodes();
  for (const [place, u] of vertices.entries()) {
    const v = vertices.slice(place + 1).find((other) => graph.areNeighbors(keys[u], keys[other]) === isWanted);
    if (v !== undefined) return [u, v];
  }
  return undefined;
}

/** The whole range, then its halves, and so on down to single items, the last first. */
export function* runsWithin(count: number): Generator<readonly [from: number, to: number]> {
  for (let length = count; length >= 1; length >>= 1) {
    for (let to = count; to > 0; to -= length) yield [Math.max(0, to - length), to];
  }
}
