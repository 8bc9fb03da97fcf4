/** Graphs in which every vertex has the same degree. */
import { pairsAmong, thresholdDensity } from "../../graph/families.js";
import { createGraph, type Edge, edgesOf, type Graph } from "../../graph/graph.js";
import type { Random } from "../../support/random.js";
import type { Families } from "../problem.js";
import { graphFamily, shuffled, turan } from "./clique-families.js";
import type { GraphInput } from "./graph-input.js";
import { graphWhere, range } from "./graph-tools.js";

/** Vertices round a circle, each joined to the nearest. If n and the degree are both odd, the degree is one less. */
function circulant(n: number, degree: number): Graph {
  const isOpposite = (apart: number): boolean => degree % 2 === 1 && 2 * apart === n;
  return graphWhere(n, (u, v) => Math.min(v - u, n - (v - u)) <= degree / 2 || isOpposite(v - u));
}

/** A circulant graph, mixed by replacing two edges ab and cd with ac and bd, again and again. */
export function randomRegular(n: number, degree: number, random: Random): Graph {
  const graph = circulant(n, degree);
  const edges = edgesOf(graph);
  for (let switches = 3 * edges.length; switches > 0; switches--) {
    const [i, j] = [random.integer(0, edges.length - 1), random.integer(0, edges.length - 1)];
    const [a, b] = edges[i];
    const [c, d] = random.shuffle([...edges[j]]);
    if (new Set([a, b, c, d]).size < 4 || graph.hasEdge(a, c) || graph.hasEdge(b, d)) continue;
    for (const [u, v] of [edges[i], edges[j]]) graph.dropEdge(u, v);
    [edges[i], edges[j]] = [
      [a, c],
      [b, d],
    ];
    for (const [u, v] of [edges[i], edges[j]]) graph.addEdge(u, v);
  }
  return graph;
}

/** Random, circulant and disconnected regular graphs in turn. */
export function regularOfKind(index: number, n: number, random: Random): Graph {
  const degree = random.integer(0, Math.max(n - 1, 0));
  if (index % 4 < 2) return randomRegular(n, degree, random);
  const parts = random.shuffle(range(1, n).filter((divisor) => n % divisor === 0))[0];
  const plain = index % 4 === 2 ? circulant(n, degree) : graphWhere(n, (u, v) => (v - u) % parts === 0);
  return shuffled(() => plain)(n, 1, random);
}

/** Every labelled regular graph on n vertices, as its edges. */
export function regularGraphsOn(n: number): Edge[][] {
  const pairs = pairsAmong(range(0, n - 1));
  const found: Edge[][] = [];
  const extend = (edges: Edge[], next: number, lacking: number[], pairsLeft: number[]): void => {
    if (lacking.some((count, v) => count < 0 || count > pairsLeft[v])) return;
    if (next === pairs.length) return void found.push(edges);
    const lessEnds = (counts: number[]): number[] => counts.map((count, v) => count - Number(pairs[next].includes(v)));
    extend(edges, next + 1, lacking, lessEnds(pairsLeft));
    extend([...edges, pairs[next]], next + 1, lessEnds(lacking), lessEnds(pairsLeft));
  };
  for (let degree = 0; degree < n; degree++) extend([], 0, new Array(n).fill(degree), new Array(n).fill(n - 1));
  return found;
}

/** The Turán graph on at least n vertices whose k − 1 parts are equal. */
function regularTuran(n: number, k: number): Graph {
  return turan(Math.ceil(n / (k - 1)) * (k - 1), k - 1);
}

const complete = (n: number): Graph => circulant(n, n - 1);
const SIZES = [12, 20, 36, 70, 135];

/** In a circulant graph of degree 2(k − 1), any k neighbours round the circle are a clique. */
export const REGULAR_FAMILIES: Families<GraphInput> = {
  growing: [
    graphFamily("circulant graphs", (n, k) => circulant(n, 2 * (k - 1)), { k: 3, reach: 64, reachAtOtherK: 45 }),
    graphFamily("complete graphs", complete, { k: 3, reach: 32, reachAtOtherK: 16 }),
    graphFamily("Turán graphs", regularTuran, { k: 4, reach: 32 }),
    graphFamily("cycles", (n) => circulant(n, 2), { k: 4, reach: 181 }),
  ],
  tight: [
    graphFamily("complete graphs", complete),
    graphFamily("complete graphs less a matching", (_, k) => regularTuran(2 * (k - 1), k)),
  ],
  large: [
    ...[1, 2].map((less) =>
      graphFamily(
        "circulant graphs",
        shuffled((n, k) => circulant(n, 2 * (k - less))),
        { k: 4, sizes: SIZES },
      ),
    ),
    ...[0, 1].map((extra) =>
      graphFamily(
        "Turán graphs",
        shuffled((n, k) => regularTuran(n, k + extra)),
        { k: 4, sizes: SIZES.slice(0, 3) },
      ),
    ),
  ],
  slow: [graphFamily("Turán graphs", regularTuran, { k: 9, reach: 96 })],
  hard: graphFamily("random regular graphs", (n, k, random) =>
    randomRegular(n, Math.max(Math.floor(thresholdDensity(n, k) * n), k + 2), random),
  ),
  lookalikes: (): GraphInput[] =>
    [createGraph(6, [range(0, 2), range(3, 5)].flatMap(pairsAmong)), circulant(6, 2)].flatMap((graph) =>
      [2, 3].map((k) => ({ graph, k })),
    ),
};
