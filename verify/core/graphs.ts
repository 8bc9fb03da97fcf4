/** The inputs of CLIQUE, as bare graphs. */
import type { Graph } from "../../src/graph/graph.js";
import { clique } from "../../src/problems/clique.js";
import { type InputSeries, mapSeries } from "../../src/problems/inputs/graph-series.js";
import { exhaustiveSeries, type RandomSeriesOptions, randomSeries } from "./inputs.js";

/**
 * Every labelled graph on 1 to `maxVertices` vertices.
 *
 * @param maxVertices From 1 to 7.
 * @returns The graphs, the smaller first.
 * @throws InputError if `maxVertices` is out of range.
 */
export function allGraphs(maxVertices: number): InputSeries<Graph> {
  return mapSeries(exhaustiveSeries(clique, maxVertices), ({ graph }) => graph);
}

/**
 * Seeded random graphs: sparse, dense, empty and complete in turn, with isolated vertices and cliques one edge short.
 *
 * @param options How many, the seed, and the least and the most vertices (by default 4 and 12, and at most 500).
 * @returns The graphs.
 * @throws InputError if a count or size is out of range.
 */
export function randomGraphs(options: RandomSeriesOptions): InputSeries<Graph> {
  return mapSeries(randomSeries(clique.source, options), ({ graph }) => graph);
}
