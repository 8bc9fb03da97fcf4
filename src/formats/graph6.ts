import { createGraph, type Edge, edgesOf, type Graph } from "../graph/graph.js";
import { BIAS, checkGraph6 } from "./graphs/nauty.js";

const LONG_ORDER = 63;

/**
 * Writes a graph in nauty's graph6: its order, then the upper triangle column by column, six bits to a character.
 *
 * @param graph Any graph. The names of its vertices are lost.
 * @returns One line, without a line end.
 */
export function toGraph6(graph: Graph): string {
  const { order } = graph;
  const head =
    order < LONG_ORDER
      ? [order]
      : [LONG_ORDER, ...(order < 258048 ? digits(order, 3) : [LONG_ORDER, ...digits(order, 6)])];
  const sextets = new Uint8Array(head.length + Math.ceil((order * (order - 1)) / 12));
  sextets.set(head);
  for (const [u, v] of edgesOf(graph)) {
    const bit = (v * (v - 1)) / 2 + u;
    sextets[head.length + Math.floor(bit / 6)] |= 32 >> (bit % 6);
  }
  return new TextDecoder().decode(sextets.map((sextet) => sextet + BIAS));
}

/**
 * Reads a graph from nauty's graph6.
 *
 * @param text One line, without a header or a line end.
 * @returns The graph.
 * @throws {InputError} If the line has a character that graph6 does not use, or the wrong length.
 * @example
 * const triangle = fromGraph6("Bw");
 */
export function fromGraph6(text: string): Graph {
  const { order, next } = checkGraph6(text);
  const edges: Edge[] = [];
  for (let v = 1, bit = 0; v < order; v++) {
    for (let u = 0; u < v; u++, bit++) {
      if ((text.charCodeAt(next + Math.floor(bit / 6)) - BIAS) & (32 >> (bit % 6))) edges.push([u, v]);
    }
  }
  return createGraph(order, edges);
}

function digits(value: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => Math.floor(value / 64 ** (count - 1 - i)) % 64);
}
