/** Random graphs that are asked for a k-clique. */
import { findClique } from "../../src/graph/clique.js";
import {
  growWithoutClique,
  pairsAmong,
  partiteGraph,
  partiteNearMiss,
  plantedGraph,
  randomGraph,
  randomVertices,
  thresholdDensity,
} from "../../src/graph/families.js";
import { createGraph, degreesOf, type Edge, type Graph } from "../../src/graph/graph.js";
import { InputError, requireInteger } from "../../src/support/errors.js";
import { requirePairsWithin, requireVerticesWithin } from "../../src/support/limits.js";
import type { Random } from "../../src/support/random.js";
import type { AnsweredGraph } from "../graph-benchmark.js";

export const CLIQUE_FAMILIES = ["mixed", "planted", "partite", "near-miss", "threshold"] as const;

export type CliqueFamily = (typeof CLIQUE_FAMILIES)[number];

export interface CliqueSettings {
  /** By default `mixed`. */
  readonly family?: CliqueFamily;
  readonly vertices: number;
  /** The size of the clique, 3 or more. */
  readonly k: number;
  /** The share of pairs of vertices that are edges. By default, that at which about half of random graphs are YES. */
  readonly density?: number;
}

type CliqueSize = Required<CliqueSettings>;

/** How many graphs the mixed family draws in search of one with the size that it needs. */
const ATTEMPTS = 200;

export function checkedSize({ family = "mixed", vertices, k, density }: CliqueSettings, maxPairs?: number): CliqueSize {
  requireInteger("k", k, 3);
  requireInteger("the number of vertices", vertices, k);
  requireVerticesWithin(vertices);
  const size = { family, vertices, k, density: density ?? thresholdDensity(vertices, k) };
  if (!(size.density > 0 && size.density <= 1))
    throw new InputError(`the density must be above 0 and at most 1, not ${density}`);
  // Either construction gives each edge two women who list more men than the average degree.
  const edges = edgeCount(size) * (family === "mixed" ? 1 : 0.7);
  requirePairsWithin(Math.round(edges * (8 + (4 * edges) / vertices)), maxPairs, () => ". That is a low estimate");
  return size;
}

/** The least k for which a random graph of this density is more likely than not to have no k-clique. */
export function doubtfulK(vertices: number, density: number): number {
  let k = 3;
  while (k < vertices && thresholdDensity(vertices, k) < density) k++;
  return k;
}

/** `wantsYes` matters only to the mixed family, and `optimize` only to the partite. */
export function drawClique(size: CliqueSize, wantsYes: boolean, optimize: boolean, random: Random): AnsweredGraph {
  const { family, vertices, k, density } = size;
  switch (family) {
    case "mixed":
      return cliqueOrNearMiss(size, wantsYes, random);
    case "planted": {
      const clique = randomVertices(vertices, k, random);
      return { graph: plantedGraph(vertices, density, clique, random), k, solution: clique, knownBy: "witness" };
    }
    case "partite": {
      // No solver finds the optimum of a large one, so a near miss is planted to fix it.
      const { graph, core } = optimize
        ? partiteNearMiss(vertices, density, k - 1, random)
        : { graph: partiteGraph(vertices, density, k - 1, random), core: undefined };
      return { graph, k, solution: null, nearMiss: core, knownBy: "parts" };
    }
    case "near-miss": {
      const core = randomVertices(vertices, k, random);
      return answeredBySolver(createGraph(vertices, growAround(core, false, size, Infinity, random)), k, core);
    }
    case "threshold":
      return answeredBySolver(randomGraph(vertices, density, random), k);
  }
}

function edgeCount({ vertices, k, density }: CliqueSize): number {
  return Math.max((k * (k - 1)) / 2, Math.round((density * vertices * (vertices - 1)) / 2));
}

function answeredBySolver(graph: Graph, k: number, nearMiss?: readonly number[]): AnsweredGraph {
  const solution = findClique(graph, k);
  return { graph, k, solution, nearMiss, knownBy: solution === null ? "clique-solver" : "witness" };
}

/** Starts from a clique on `core`, whole or one edge short, and adds random edges that complete no other k-clique. */
function growAround(
  core: readonly number[],
  isWhole: boolean,
  size: CliqueSize,
  maxDegree: number,
  random: Random,
): Edge[] {
  const start = random.shuffle(pairsAmong(core)).slice(isWhole ? 0 : 1);
  return growWithoutClique(start, { ...size, edges: edgeCount(size), maxDegree }, random);
}

/**
 * A graph of the mixed family. A YES and a NO get the same numbers of vertices and edges and the same largest degree, so
 * their instances have the same size and target.
 */
function cliqueOrNearMiss(size: CliqueSize, wantsYes: boolean, random: Random): AnsweredGraph {
  const { vertices, k, density } = size;
  const edges = edgeCount(size);
  const maxDegree = Math.min(vertices - 1, Math.max(k - 1, Math.ceil((2 * edges) / vertices) + 1));
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const core = randomVertices(vertices, k, random);
    const grown = growAround(core, wantsYes, size, maxDegree, random);
    // A large graph that falls this far short will do so on every attempt.
    if (grown.length < 0.9 * edges && vertices > 30) break;
    if (grown.length < edges || !degreesOf(vertices, grown).includes(maxDegree)) continue;
    const graph = createGraph(vertices, grown);
    return wantsYes ? { graph, k, solution: core, knownBy: "witness" } : answeredBySolver(graph, k, core);
  }
  throw new InputError(
    `found no YES and NO graphs of one size with ${vertices} vertices, k = ${k} and density ${density.toPrecision(2)}; ` +
      "give more --vertices or a lower --density",
  );
}
