/**
 * Random hypergraphs, asked whether k vertices span `span` edges. Each is made of layers, and a layer is a partition of
 * the vertices into edges. A NO has random layers. A YES has `span` edges planted within a hidden set of k vertices.
 * docs/families.md says why a NO is a NO, and why the two look alike.
 */
import { buildOnHypergraph } from "../../reductions/densest.js";
import type { Hypergraph } from "../../reductions/hypergraph.js";
import { finalInstance } from "../../reductions/reduce.js";
import { InputError, requireInteger, SizeLimitError } from "../../src/support/errors.js";
import { requirePairsWithin } from "../../src/support/limits.js";
import { Random } from "../../src/support/random.js";
import { grouped } from "../../src/support/text.js";
import {
  type BenchmarkOptions,
  checkedWitness,
  type HypergraphBenchmark,
  shuffleSeedOf,
  solvedOptimum,
} from "../benchmark.js";
import { type LayeredSize, leastUnlikelySpan } from "./span-bound.js";

export interface HypergraphSettings {
  readonly family: "hypergraph";
  /** A multiple of the edge size. */
  readonly vertices: number;
  /** The vertices in each edge, 3 or more. By default, the divisor of `vertices` that is nearest to vertices^⅔. */
  readonly edgeSize?: number;
  /** The edges at each vertex. By default the edge size, or 32 if that is more. */
  readonly layers?: number;
  /** By default, all but six vertices for each edge of a layer, or half of the vertices if that is more. */
  readonly k?: number;
}

/** Settings with their defaults filled in, and the span that they call for. */
export interface HypergraphSize extends LayeredSize {
  readonly span: number;
  /** At least the chance that random layers have k vertices that span `span` edges. */
  readonly errorBound: number;
}

/** A hypergraph, and for a YES the k vertices that span enough of its edges. */
export interface DrawnHypergraph extends Hypergraph {
  readonly hidden: readonly number[] | null;
}

/** The chance that a NO is wrong is under 2^−64. */
const CERTAINTY_BITS = 64;

export const MAX_HYPERGRAPH_VERTICES = 20_000;
export const MIN_DEFAULT_LAYERS = 32;

/** With about this many vertices of each edge outside the hidden set, finding the set takes longest. */
const OUTSIDE_PER_EDGE = 6;

/** The bound takes time in proportion to the square of `boundWork`, and some seconds at this limit. */
const MAX_BOUND_WORK = 2 ** 23;

/** No theorem gives the optimum of these instances, so `optimize` has the solver look for it for this long. */
const OPTIMUM_SECONDS = 30;

export function checkedHypergraph(settings: Omit<HypergraphSettings, "family">, maxPairs?: number): HypergraphSize {
  const size = withDefaults(settings);
  const { vertices, edgeSize, layers, k } = size;
  // Each edge has two men who list its vertices, and two women who list as many men as there are layers.
  requirePairsWithin(
    2 * (vertices / edgeSize) * layers * (edgeSize + layers),
    maxPairs,
    () => ". That is a low estimate",
  );
  if (boundWork(size) > MAX_BOUND_WORK) {
    throw new SizeLimitError(
      "the chance that a NO is wrong would take too long to compute; give fewer --vertices or --layers, or a larger --edge-size",
    );
  }
  const unlikely = leastUnlikelySpan(size, CERTAINTY_BITS);
  if (unlikely === undefined) {
    throw new InputError(
      `with --layers ${layers} and k = ${k}, a random hypergraph is too often as dense as a planted one, ` +
        "so no NO would be certain; give a smaller -k or more --layers",
    );
  }
  return { ...size, span: unlikely.span, errorBound: unlikely.bound };
}

function withDefaults(settings: Omit<HypergraphSettings, "family">): LayeredSize {
  const { vertices } = settings;
  requireInteger("the number of vertices", vertices, 6);
  if (vertices > MAX_HYPERGRAPH_VERTICES) {
    throw new SizeLimitError(
      `a hypergraph may have ${grouped(MAX_HYPERGRAPH_VERTICES)} vertices, not ${grouped(vertices)}`,
    );
  }
  const { edgeSize = defaultEdgeSize(vertices) } = settings;
  requireInteger("the edge size", edgeSize, 3);
  if (vertices % edgeSize !== 0 || vertices === edgeSize) {
    throw new InputError(`${vertices} vertices cannot be split into two or more edges of ${edgeSize}`);
  }
  const outside = Math.min((OUTSIDE_PER_EDGE * vertices) / edgeSize, Math.floor(vertices / 2));
  const { layers = Math.max(edgeSize, MIN_DEFAULT_LAYERS), k = vertices - outside } = settings;
  requireInteger("the number of layers", layers, 1);
  if (!Number.isInteger(k) || k < edgeSize || k >= vertices) {
    throw new InputError(`k must be from the edge size, ${edgeSize}, to ${vertices - 1}, not ${k}`);
  }
  return { vertices, edgeSize, layers, k };
}

function defaultEdgeSize(vertices: number): number {
  const distance = (size: number): number => Math.abs(size ** 3 - vertices ** 2);
  let best: number | undefined;
  for (let size = 3; 2 * size <= vertices; size++) {
    if (vertices % size === 0 && (best === undefined || distance(size) < distance(best))) best = size;
  }
  if (best !== undefined) return best;
  throw new InputError(`${vertices} vertices cannot be split into equal edges; give a cube, such as 64, 125 or 216`);
}

/** The most edges that k vertices can span, times about the number of bits in C(n, k). */
function boundWork({ vertices, edgeSize, layers, k }: LayeredSize): number {
  const fewer = Math.min(k, vertices - k);
  return layers * Math.floor(k / edgeSize) * fewer * Math.log2((Math.E * vertices) / fewer);
}

export function hypergraphBenchmark(
  size: HypergraphSize,
  wantsYes: boolean,
  seed: number,
  options: BenchmarkOptions,
): HypergraphBenchmark {
  const { k, span, errorBound } = size;
  const { complete, maxPairs, optimize } = options;
  const { hidden, ...hypergraph } = drawHypergraph(size, wantsYes, new Random(seed));
  const built = buildOnHypergraph(hypergraph, k, span, { maxPairs });
  const reduced = finalInstance(built, { complete, maxPairs, shuffleSeed: shuffleSeedOf(seed, options) });
  const { instance, target, summary } = reduced;
  return {
    hypergraph,
    k,
    span,
    instance,
    target,
    t: Number(summary.t),
    witness: hidden && checkedWitness(reduced, hidden),
    ...(hidden ? { knownBy: "witness" } : { knownBy: "union-bound", errorBound }),
    optimum: optimize ? solvedOptimum(instance, OPTIMUM_SECONDS) : undefined,
    seed,
  };
}

export function drawHypergraph(size: HypergraphSize, wantsYes: boolean, random: Random): DrawnHypergraph {
  const { vertices, edgeSize, k } = size;
  const layers = wantsYes
    ? plantedLayers(size, random)
    : Array.from({ length: size.layers }, () => random.permutation(vertices));
  // So far the hidden vertices are the first k, and each layer's planted edges come first. Neither may show.
  const label = random.permutation(vertices);
  const edges = layers.flatMap((layer) => {
    const labelled = layer.map((v) => label[v]);
    return Array.from({ length: vertices / edgeSize }, (_, e) =>
      Array.from(labelled.subarray(e * edgeSize, (e + 1) * edgeSize).sort()),
    );
  });
  const hidden = wantsYes ? Array.from(label.subarray(0, k)) : null;
  return { order: vertices, edgeSize, edges: random.shuffle(edges), hidden };
}

/** Layers in which the vertices below k span `span` edges. A layer is the vertices in a row, `edgeSize` to an edge. */
function plantedLayers(size: HypergraphSize, random: Random): Int32Array[] {
  const { vertices, edgeSize, k, span } = size;
  const plantedIn = Array.from({ length: size.layers }, (_, i) => Math.ceil((span - i) / size.layers));
  const layers = plantedIn.map((planted) => {
    const layer = new Int32Array(vertices).map((_, v) => v);
    random.shuffle(layer.subarray(0, k));
    random.shuffle(layer.subarray(planted * edgeSize));
    return layer;
  });
  evenOutOutsideVertices(layers, plantedIn, size, random);
  return layers;
}

/**
 * Planting crowds the vertices outside the hidden set into the other edges, so two of them share more edges than two
 * random vertices do, and a search could follow that lead. This moves outside vertices to edges that have fewer of them,
 * until they share no more edges than in a NO. In a small hypergraph even an equal spread may fall short of that.
 */
function evenOutOutsideVertices(
  layers: readonly Int32Array[],
  plantedIn: readonly number[],
  { vertices, edgeSize, k }: HypergraphSize,
  random: Random,
): void {
  const edgeAt = (place: number): number => Math.floor(place / edgeSize);
  const outside = vertices - k;
  const placesIn = layers.map((layer) => [...layer.keys()].filter((place) => layer[place] >= k));
  const countsIn = placesIn.map(() => new Int32Array(vertices / edgeSize));
  // The ordered pairs of outside vertices that share an edge, counted once for each edge, beyond what a NO would have.
  let excess = (-layers.length * outside * (outside - 1) * (edgeSize - 1)) / (vertices - 1);
  for (const [i, places] of placesIn.entries()) for (const place of places) excess += 2 * countsIn[i][edgeAt(place)]++;

  for (let tries = 20 * layers.length * outside; tries > 0 && excess > 0; tries--) {
    const i = random.integer(0, layers.length - 1);
    const [layer, places, counts] = [layers[i], placesIn[i], countsIn[i]];
    const moved = random.integer(0, outside - 1);
    const [from, to] = [places[moved], random.integer(plantedIn[i] * edgeSize, vertices - 1)];
    const fewerPairs = counts[edgeAt(from)] - 1 - counts[edgeAt(to)];
    if (layer[to] >= k || fewerPairs <= 0) continue;
    [layer[from], layer[to]] = [layer[to], layer[from]];
    places[moved] = to;
    counts[edgeAt(from)]--;
    counts[edgeAt(to)]++;
    excess -= 2 * fewerPairs;
  }
}
