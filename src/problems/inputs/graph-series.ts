import { growWithoutClique, pairsAmong, randomGraph, randomVertices } from "../../graph/families.js";
import { createGraph, edgesOf, type Graph } from "../../graph/graph.js";
import type { Random } from "../../support/random.js";
import type { Series } from "../problem.js";

/** A numbered series, any item of which can be made without the others. */
export interface InputSeries<Item> extends Iterable<Item> {
  readonly length: number;
  at(index: number): Item;
}

type Kind = (n: number, random: Random) => Graph;

const anyDensity: Kind = (n, random) => randomGraph(n, random.fraction(), random);
const sparse: Kind = (n, random) => randomGraph(n, Math.min(1, (3 * random.fraction()) / Math.max(n, 1)), random);
const dense: Kind = (n, random) => randomGraph(n, 0.7 + 0.3 * random.fraction(), random);
const even: Kind = (n, random) => randomGraph(n, 0.5, random);

/** The two extremes share a turn, since each size has only one of each. */
const emptyOrComplete: Kind = (n, random) => randomGraph(n, random.integer(0, 2) === 0 ? 1 : 0, random);

const withIsolatedVertices: Kind = (n, random) => {
  const place = randomVertices(n, random.integer(Math.min(n, 1), Math.max(n - 1, Math.min(n, 1))), random);
  return createGraph(
    n,
    edgesOf(anyDensity(place.length, random)).map(([u, v]) => [place[u], place[v]]),
  );
};

const oneEdgeShort: Kind = (n, random) => {
  const k = random.integer(Math.min(n, 3), n);
  const start = random.shuffle(pairsAmong(randomVertices(n, k, random))).slice(1);
  const edges = start.length + random.integer(0, n);
  return createGraph(n, growWithoutClique(start, { vertices: n, edges, maxDegree: n, k }, random));
};

const KINDS: readonly Kind[] = [even, sparse, dense, oneEdgeShort, withIsolatedVertices, emptyOrComplete, anyDensity];

/** Sparse, dense, empty and complete graphs in turn, with isolated vertices and cliques one edge short among them. */
export function graphOfKind(index: number, n: number, random: Random): Graph {
  return KINDS[index % KINDS.length](n, random);
}

/** Every labelled graph on n vertices. The bits of the index say which pairs are edges. */
export function graphsOn(n: number): InputSeries<Graph> {
  const pairs = pairsAmong(Array.from({ length: n }, (_, v) => v));
  return seriesOf(2 ** pairs.length, (bits) =>
    createGraph(
      n,
      pairs.filter((_, pair) => (bits >> pair) & 1),
    ),
  );
}

export function mapSeries<From, To>(series: InputSeries<From>, change: (item: From) => To): InputSeries<To> {
  return seriesOf(series.length, (index) => change(series.at(index)));
}

/** The items of the first series, then those of the second, and so on. */
export function concatSeries<Item>(parts: readonly Series<Item>[]): InputSeries<Item> {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return seriesOf(length, (index) => {
    let [part, rest] = [0, index];
    for (; rest >= parts[part].length; part++) rest -= parts[part].length;
    return parts[part].at(rest) as Item;
  });
}

export function seriesOf<Item>(length: number, at: (index: number) => Item): InputSeries<Item> {
  return {
    length,
    at,
    *[Symbol.iterator](): Generator<Item> {
      for (let index = 0; index < length; index++) yield at(index);
    },
  };
}
