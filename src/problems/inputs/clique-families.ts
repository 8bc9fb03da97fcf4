/** The audit's inputs for CLIQUE. The related problems translate them into their own. */
import { growWithoutClique, pairsAmong, plantedGraph, randomGraph, randomVertices } from "../../graph/families.js";
import { createGraph, type Edge, type Graph } from "../../graph/graph.js";
import type { Random } from "../../support/random.js";
import type { Families, Family } from "../problem.js";
import type { GraphInput } from "./graph-input.js";
import { graphWhere, range, relabelled } from "./graph-tools.js";

type GraphAt = (n: number, k: number, random: Random) => Graph;
type Settings = Omit<Family<GraphInput>, "name" | "at">;

export function graphFamily(name: string, graphAt: GraphAt, settings: Settings = {}): Family<GraphInput> {
  return { name, at: (n: number, k: number, random: Random) => ({ graph: graphAt(n, k, random), k }), ...settings };
}

/** The same graphs, with their vertices numbered at random. */
export function shuffled(graphAt: GraphAt): GraphAt {
  return (n, k, random) => {
    const graph = graphAt(n, k, random);
    return relabelled(graph, random.permutation(graph.order));
  };
}

const complete: GraphAt = (n) => graphWhere(n, () => true);

/** The Turán graph: as many edges as n vertices can have in so many independent parts. It has no larger clique. */
export function turan(n: number, parts: number): Graph {
  return graphWhere(n, (u, v) => (v - u) % Math.max(parts, 1) !== 0);
}

/** Between them, these let n, m, the degrees, the cliques and the isolated vertices grow, on YES and on NO. */
const GROWING = [
  graphFamily("paths that end in a clique", (n, k) => graphWhere(n, (u, v) => v === u + 1 || u >= n - k), {
    k: 3,
    reach: 64,
    reachAtOtherK: 32,
  }),
  graphFamily("complete graphs", complete, { k: 3, reach: 16, reachAtOtherK: 16 }),
  graphFamily("wheels", (n) => graphWhere(n, (u, v) => u === 0 || v === u + 1 || (u === 1 && v === n - 1)), {
    k: 4,
    reach: 45,
  }),
  graphFamily("Turán graphs", (n, k) => turan(n, k - 1), { k: 4, reach: 23 }),
  // The pairs are drawn in the same order for each n, so each graph is the one before with more vertices.
  graphFamily("random graphs", (n, _, random) => graphWhere(n, () => random.fraction() < 0.5), { k: 5, reach: 32 }),
  graphFamily("cliques among isolated vertices", (n, k) => graphWhere(n, (u) => u >= n - k), { k: 4, reach: 181 }),
];

const TIGHT = [
  graphFamily("complete graphs", complete),
  graphFamily("complete graphs less two edges", (n) =>
    graphWhere(n + 1, (u, v) => v !== u + 1 || (u !== 0 && u !== 2)),
  ),
];

/** A family of YES inputs, and one of NO inputs in which each clique lacks an edge. */
function yesAndNo(name: string, graphsLacking: (lacking: 0 | 1) => GraphAt, settings: Settings): Family<GraphInput>[] {
  return ([0, 1] as const).map((lacking) => graphFamily(name, graphsLacking(lacking), settings));
}

function cliqueOn(vertices: readonly number[], lacking: number): Edge[] {
  return pairsAmong(vertices).slice(lacking);
}

/** One vertex is in a clique and is joined to nearly all others. A second clique lies apart from it. */
const withHub = (lacking: number): GraphAt =>
  shuffled((n) =>
    createGraph(n, [
      ...range(8, n - 1).map((v): Edge => [7, v]),
      ...cliqueOn(range(0, 3), lacking),
      ...cliqueOn(range(4, 7), lacking),
    ]),
  );

/** The one clique is the last k vertices, and each of them has many neighbours that are in no clique. */
const ofHubs =
  (lacking: number): GraphAt =>
  (n, k) => {
    const hubs = range(n - k, n - 1);
    // A vertex with k − 2 neighbours is in no k-clique.
    const spokes = range(0, n - k - 1).flatMap((v) =>
      range(0, k - 3).map((i): Edge => [v, hubs[(v * (k - 2) + i) % k]]),
    );
    return createGraph(n, [...spokes, ...cliqueOn(hubs, lacking)]);
  };

/** A Turán graph has no k-clique, and one more edge gives it many. */
const dense = (lacking: number): GraphAt =>
  shuffled((n, k) => graphWhere(n, (u, v) => (v - u) % (k - 1) !== 0 || (lacking === 0 && u === 0 && v === k - 1)));

/** Each size, with the bases B for which it is the first to make the keys u·B + v of two edges collide. */
const KEY_BASES = new Map([
  [21, [10, 16]],
  [40, [32]],
  [70, [50, 64]],
  [135, [100, 128]],
  [300, [200, 256]],
]);

/** Each holds two edges whose ends, written side by side, read the same: 1,112 and 11,12; 121,1 and 12,11. */
const SAME_DIGITS = [
  [1, 112, 11, 12],
  [1, 121, 11, 12],
];

/** The same on each size of graph, so that the next output's size can be foreseen. */
const FEW_EDGES = 37;

/** A few 4-cliques whose edges have keys that collide, and one among the last vertices. */
const withCollidingKeys =
  (lacking: number): GraphAt =>
  (n, _, random) => {
    const cliques = [
      range(n - 4, n - 1),
      // The keys of 1,B+3 and 2,3 collide, and with the larger end first those of B+1,B+3 and 1,B+4.
      ...(KEY_BASES.get(n) ?? []).flatMap((base) => [
        [1, base + 3, 2, 3],
        [base + 1, base + 3, 1, base + 4],
      ]),
      ...(n === 135 ? SAME_DIGITS : []),
    ];
    const graph = createGraph(n, cliques.flatMap(pairsAmong));
    while (graph.size < FEW_EDGES) graph.mergeEdge(random.integer(4, n >> 1), random.integer((n >> 1) + 1, n - 1));
    for (const [u, v] of lacking ? cliques : []) if (graph.hasEdge(u, v)) graph.dropEdge(u, v);
    return graph;
  };

/** A sweep's graphs fit in a 32-bit mask, have small degrees, and give no two edges the same careless key. */
const LARGE = [
  ...yesAndNo(
    "sparse graphs",
    (lacking) => (n, k, random) => plantedGraph(n, 3 / n, range(n - k + lacking, n - 1), random),
    { k: 4, sizes: [12, 16, 24, 33, 48] },
  ),
  ...yesAndNo("graphs with a hub", withHub, { k: 4, sizes: [12, 20, 36, 70, 135] }),
  ...yesAndNo("cliques of hubs", ofHubs, { k: 4, sizes: [12, 20, 40, 80] }),
  graphFamily("cliques of hubs", ofHubs(0), { k: 3, sizes: [12, 20, 40, 100] }),
  graphFamily("cliques of hubs", shuffled(ofHubs(0)), { k: 5, sizes: [12, 20, 40, 70] }),
  ...yesAndNo("dense graphs", dense, { k: 3, sizes: [10, 16, 24, 36] }),
  ...yesAndNo("dense graphs", dense, { k: 6, sizes: [10, 15, 22, 33] }),
  ...yesAndNo("graphs whose edges have like keys", withCollidingKeys, { k: 4, sizes: [...KEY_BASES.keys()] }),
];

/** The mean degree at which a random graph is only just too dense for 3, 4 and 5 colours. */
const DEGREE_TOO_HIGH_FOR_COLOURS: Readonly<Record<number, number>> = { 3: 5.5, 4: 9.5, 5: 14.5 };

const SLOW = [
  // No k-clique, but about (n/k)^k cliques that are one vertex short.
  graphFamily("Turán graphs", (n, k) => turan(n, k - 1), { k: 12, reach: 96 }),
  // The same, for a search for cliques that are a little smaller than k.
  graphFamily("Turán graphs with fewer parts", (n, k) => turan(n, Math.floor((3 * k) / 4)), { k: 12, reach: 96 }),
  graphFamily(
    "graphs that are hard to colour",
    (n, k, random) => randomGraph(n, Math.min((DEGREE_TOO_HIGH_FOR_COLOURS[k - 1] ?? k) / n, 0.6), random),
    { k: 6, reach: 160 },
  ),
];

/** Graphs with a clique would not do: at these sizes, a greedy search finds it every time. */
const HARD = graphFamily("graphs that any further edge would give a k-clique", (n, k, random) =>
  createGraph(n, growWithoutClique([], { vertices: n, edges: Infinity, maxDegree: n, k }, random)),
);

/** Two triangles and a 6-cycle have the same size and degrees. The second such pair has the same first edges too. */
function lookalikes(random: Random): GraphInput[] {
  const cycle = (vertices: readonly number[]): Edge[] =>
    vertices.map((v, i) => [v, vertices[(i + 1) % vertices.length]]);
  const pairAfter = (start: number, shared: readonly Edge[]): Graph[] => {
    const six = range(start, start + 5);
    const triangles = [...pairsAmong(six.slice(0, 3)), ...pairsAmong(six.slice(3))];
    return [triangles, cycle(six)].map((edges) => createGraph(start + 6, [...shared, ...edges]));
  };
  const planted = plantedGraph(9, 0.3, randomVertices(9, 4, random), random);
  return [
    ...[...pairAfter(0, []), ...pairAfter(10, cycle(range(0, 9))).reverse()].map((graph) => ({ graph, k: 3 })),
    ...[2, 4, 6].map((k) => ({ graph: planted, k })),
  ];
}

export const CLIQUE_FAMILIES = {
  growing: GROWING,
  tight: TIGHT,
  large: LARGE,
  slow: SLOW,
  hard: HARD,
  lookalikes,
} satisfies Families<GraphInput>;
