/**
 * Looks for an isomorphism between two graphs by colour refinement with backtracking. Each candidate is checked on every
 * edge, so a proof trusts only that check.
 */

import { seedAt } from "../../src/support/random.js";
import { neighboursOf, type Rows } from "../../src/support/rows.js";
import { type EdgeList, isHypergraph } from "./poset-graph.js";

/** The search gives up after looking at so many vertices and ends of edges. */
const MAX_WORK = 1e8;

/** For each vertex of `from`, its image in `to`. Undefined if there is none, the search gave up, or either is a hypergraph. */
export function findIsomorphism(from: EdgeList, to: EdgeList): number[] | undefined {
  const { order } = from;
  if (order !== to.order || from.edges.length !== to.edges.length) return undefined;
  if (isHypergraph(from) || isHypergraph(to)) return undefined;
  const code = (u: number, v: number): number => Math.min(u, v) * order + Math.max(u, v);
  const targets = new Set(to.edges.map(([u, v]) => code(u, v)));
  const keepsEdges = (image: number[]): boolean => from.edges.every(([u, v]) => targets.has(code(image[u], image[v])));

  const identity = Array.from({ length: order }, (_, v) => v);
  if (keepsEdges(identity)) return identity;

  const neighbours = [from, to].map(({ edges }) => neighboursOf(order, edges.flat()));
  let work = 0;

  /** Recolours each vertex by its neighbours' colours, in both graphs alike, until no class splits. */
  const refined = (start: Int32Array[]): Int32Array[] => {
    let colours = start;
    for (let before = 0, classes = new Set(start[0]).size; classes > before && work < MAX_WORK; ) {
      colours = colours.map((own, side) => recoloured(neighbours[side], own));
      [before, classes] = [classes, new Set(colours[0]).size];
      work += 8 * order + 4 * from.edges.length;
    }
    return colours;
  };

  // A stack of the pairs of colourings that are still to be tried, with one iterator for each vertex fixed so far.
  const pending = [[[new Int32Array(order), new Int32Array(order)]].values() as Iterator<Int32Array[]>];
  while (pending.length > 0 && work < MAX_WORK) {
    const next = pending[pending.length - 1].next();
    if (next.done) {
      pending.pop();
      continue;
    }
    const [ours, theirs] = refined(next.value);
    const image = colourPreservingMap(ours, theirs);
    if (image === undefined) continue;
    if (keepsEdges(image)) return image;
    const tied = byColour(ours).find((v, i, sorted) => i > 0 && ours[v] === ours[sorted[i - 1]]);
    if (tied !== undefined) pending.push(individualized(ours, theirs, tied));
  }
  return undefined;
}

function byColour(colours: Int32Array): number[] {
  return [...colours.keys()].sort((u, v) => colours[u] - colours[v]);
}

/** Some bijection that keeps each vertex's colour. Undefined if the two graphs do not have as many of each colour. */
function colourPreservingMap(ours: Int32Array, theirs: Int32Array): number[] | undefined {
  const [sources, places] = [ours, theirs].map(byColour);
  if (sources.some((v, i) => ours[v] !== theirs[places[i]])) return undefined;
  const image = [...sources];
  for (const [i, v] of sources.entries()) image[v] = places[i];
  return image;
}

/** Gives `vertex` a new colour, and in turn each vertex of the other graph that had its old one. */
function* individualized(ours: Int32Array, theirs: Int32Array, vertex: number): Generator<Int32Array[]> {
  const fresh = seedAt(ours[vertex], vertex);
  for (const [place, colour] of theirs.entries()) {
    if (colour === ours[vertex]) yield [ours.with(vertex, fresh), theirs.with(place, fresh)];
  }
}

/** Each vertex's new colour is a hash of its own colour and those of its neighbours. */
function recoloured({ offsets, items }: Rows, colours: Int32Array): Int32Array {
  const mixed = colours.map((colour) => seedAt(colour, 0));
  return colours.map((colour, v) => {
    let sum = 0;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) sum = (sum + mixed[items[i]]) | 0;
    return seedAt(colour, sum);
  });
}
