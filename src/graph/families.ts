import { UndirectedGraph } from "graphology";
import { erdosRenyi } from "graphology-generators/random/index.js";
import type { Random } from "../support/random.js";
import { largestClique } from "./clique.js";
import { createGraph, type Edge, edgesOf, type Graph } from "./graph.js";

/** G(n, p). */
export function randomGraph(n: number, p: number, random: Random): Graph {
  if (n < 2) return createGraph(n);
  return erdosRenyi(UndirectedGraph, { order: n, probability: p, rng: () => random.fraction() });
}

/** The p at which G(n, p) has ln 2 cliques of size k on average, and so has one about half of the time. */
export function thresholdDensity(n: number, k: number): number {
  let logSubsets = 0;
  for (let i = 0; i < k; i++) logSubsets += Math.log((n - i) / (i + 1));
  return Math.min(1, Math.exp((Math.log(Math.LN2) - logSubsets) / ((k * (k - 1)) / 2)));
}

/** k of the n vertices, in rising order. */
export function randomVertices(n: number, k: number, random: Random): number[] {
  return Array.from(random.permutation(n).slice(0, k).sort());
}

export function pairsAmong(vertices: readonly number[]): Edge[] {
  return vertices.flatMap((v, i) => vertices.slice(0, i).map((u): Edge => [u, v]));
}

/** G(n, p) with every edge among `clique` added. */
export function plantedGraph(n: number, p: number, clique: readonly number[], random: Random): Graph {
  return createGraph(n, [...edgesOf(randomGraph(n, p, random)), ...pairsAmong(clique)]);
}

/** A random graph of density about p, as far as that can be, on `parts` hidden independent sets of equal size. */
export function partiteGraph(n: number, p: number, parts: number, random: Random): Graph {
  return createGraph(n, edgesAcross(random.permutation(n), p, parts, random));
}

/** As `partiteGraph`, and `parts` + 1 vertices, the core, are a clique but for the two of them that share a part. */
export function partiteNearMiss(n: number, p: number, parts: number, random: Random): { graph: Graph; core: number[] } {
  const place = random.permutation(n);
  const core = [...place.keys()].filter((v) => place[v] <= parts);
  const planted = pairsAmong(core).filter(([u, v]) => place[u] % parts !== place[v] % parts);
  return { graph: createGraph(n, [...edgesAcross(place, p, parts, random), ...planted]), core };
}

/** Vertex v is in part `place[v]` modulo `parts`. */
function edgesAcross(place: Int32Array, p: number, parts: number, random: Random): Edge[] {
  const n = place.length;
  const across = (1 - 1 / parts) * (n / (n - 1));
  const edges = edgesOf(randomGraph(n, Math.min(1, p / across), random));
  return edges.filter(([u, v]) => place[u] % parts !== place[v] % parts);
}

export interface GrowthLimits {
  readonly vertices: number;
  /** Stop at this many edges. */
  readonly edges: number;
  readonly maxDegree: number;
  /** No added edge completes a clique of this size. */
  readonly k: number;
}

/** Adds random edges to `start`, but none that completes a k-clique or passes the degree. It may stop short. */
export function growWithoutClique(
  start: readonly Edge[],
  { vertices, edges, maxDegree, k }: GrowthLimits,
  random: Random,
): Edge[] {
  const neighbours = Array.from({ length: vertices }, () => new Set<number>());
  const grown: Edge[] = [];
  const add = ([u, v]: Edge): void => {
    neighbours[u].add(v);
    neighbours[v].add(u);
    grown.push([u, v]);
  };
  const completesClique = (u: number, v: number): boolean => {
    const common = [...neighbours[u]].filter((x) => neighbours[v].has(x));
    if (k <= 2 || common.length < k - 2) return k <= 2;
    const links = pairsAmong([...common.keys()]).filter(([i, j]) => neighbours[common[i]].has(common[j]));
    return largestClique(common.length, links, { least: k - 2, enough: k - 2 }).clique.length > 0;
  };

  start.forEach(add);
  for (const [u, v] of pairsInRandomOrder(vertices, random)) {
    if (grown.length >= edges) break;
    if (neighbours[u].has(v) || neighbours[u].size >= maxDegree || neighbours[v].size >= maxDegree) continue;
    if (!completesClique(u, v)) add([u, v]);
  }
  return grown;
}

/** A Fisher–Yates shuffle that stores only what it has moved, since most pairs of a sparse graph are never drawn. */
function* pairsInRandomOrder(n: number, random: Random): Generator<Edge> {
  const moved = new Map<number, number>();
  for (let last = (n * (n - 1)) / 2 - 1; last >= 0; last--) {
    const drawn = random.integer(0, last);
    const pair = moved.get(drawn) ?? drawn;
    moved.set(drawn, moved.get(last) ?? last);
    moved.delete(last);
    const v = Math.floor((1 + Math.sqrt(1 + 8 * pair)) / 2);
    yield [pair - (v * (v - 1)) / 2, v];
  }
}
