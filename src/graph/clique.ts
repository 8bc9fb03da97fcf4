import { degeneracyOrder } from "../support/degeneracy.js";
import { requireInteger } from "../support/errors.js";
import { neighboursOf, type Rows, rowOf } from "../support/rows.js";
import { type Edge, edgesOf, type Graph } from "./graph.js";

/**
 * Looks for k vertices that are all adjacent to each other. The search is exact, and can take exponential time.
 *
 * @param graph The graph to search.
 * @param k The size of the clique.
 * @returns The clique's vertices in rising order, or null when there is none.
 * @throws InputError when k is not a whole number of at least 1.
 * @example
 * findClique(createGraph(3, [[0, 1], [1, 2]]), 3); // null
 */
export function findClique(graph: Graph, k: number): number[] | null {
  requireInteger("k", k, 1);
  const { clique } = largestClique(graph.order, edgesOf(graph), { least: k, enough: k });
  return clique.length === k ? clique : null;
}

/**
 * Finds a largest clique. The search is exact, and can take exponential time.
 *
 * @param graph The graph to search.
 * @returns The clique's vertices in rising order.
 */
export function maximumClique(graph: Graph): number[] {
  return largestClique(graph.order, edgesOf(graph)).clique;
}

export interface CliqueGoal {
  /** Smaller cliques are of no interest. */
  readonly least?: number;
  /** Stop at a clique of this size. */
  readonly enough?: number;
  /** When to give up, on the clock of `performance.now()`. */
  readonly deadline?: number;
}

export interface CliqueResult {
  /** Empty when there is none of the least size. */
  readonly clique: number[];
  /** False when the deadline passed, so that a larger clique may exist. */
  readonly complete: boolean;
}

/**
 * Branch and bound with greedy colouring. Each vertex is searched with its later neighbours in degeneracy order, so a
 * huge sparse graph needs only small bit matrices.
 */
export function largestClique(order: number, edges: readonly Edge[], goal: CliqueGoal = {}): CliqueResult {
  const neighbours = neighboursOf(order, edges.flat());
  const search = new CliqueSearch(goal);
  const position = new Int32Array(order).fill(-1);
  const local = new Int32Array(order).fill(-1);
  const densestFirst = degeneracyOrder(neighbours).reverse();
  for (let i = 0; i < order && !search.over; i++) {
    const v = densestFirst[i];
    position[v] = i;
    const candidates = Array.from(rowOf(neighbours, v)).filter((u) => position[u] >= 0);
    if (candidates.length < search.sizeToBeat) continue;
    candidates.sort((a, b) => position[a] - position[b]);
    search.around(v, candidates, bitMatrix(neighbours, candidates, local));
  }
  return { clique: search.best.sort((a, b) => a - b), complete: !search.timedOut };
}

/** The adjacency matrix among `vertices`. `local` is scratch space, −1 before and after. */
function bitMatrix({ offsets, items }: Rows, vertices: readonly number[], local: Int32Array): Int32Array {
  const words = (vertices.length + 31) >> 5;
  const matrix = new Int32Array(vertices.length * words);
  for (let i = 0; i < vertices.length; i++) local[vertices[i]] = i;
  for (let i = 0; i < vertices.length; i++) {
    for (let at = offsets[vertices[i]]; at < offsets[vertices[i] + 1]; at++) {
      const j = local[items[at]];
      if (j >= 0) matrix[i * words + (j >> 5)] |= 1 << j;
    }
  }
  for (const v of vertices) local[v] = -1;
  return matrix;
}

class CliqueSearch {
  best: number[] = [];
  sizeToBeat: number;
  timedOut = false;
  private readonly enough: number;
  private readonly deadline: number;
  private nodes = 0;

  constructor({ least = 1, enough = Infinity, deadline = Infinity }: CliqueGoal) {
    this.sizeToBeat = least - 1;
    this.enough = enough;
    this.deadline = deadline;
  }

  get over(): boolean {
    return this.timedOut || this.best.length >= this.enough;
  }

  /** Searches the cliques that hold `first` and some of `candidates`, whose adjacency is in `matrix`. */
  around(first: number, candidates: readonly number[], matrix: Int32Array): void {
    const words = (candidates.length + 31) >> 5;
    const clique = [first];
    // The depth is at most the size of a clique, which is below the square root of twice the edges.
    const extend = (open: number[]): void => {
      if (clique.length > this.sizeToBeat) {
        this.best = clique.slice();
        this.sizeToBeat = clique.length;
      }
      if (++this.nodes % 1024 === 0 && performance.now() > this.deadline) this.timedOut = true;
      const coloured = colour(open, matrix, this.sizeToBeat - clique.length);
      for (let i = coloured.length - 2; i >= 0 && !this.over; i -= 2) {
        if (clique.length + coloured[i + 1] <= this.sizeToBeat) return;
        const v = coloured[i];
        open[v >> 5] &= ~(1 << v);
        clique.push(candidates[v]);
        extend(open.map((word, w) => word & matrix[v * words + w]));
        clique.pop();
      }
    };
    const everyone = new Array<number>(words).fill(0);
    for (let v = 0; v < candidates.length; v++) everyone[v >> 5] |= 1 << v;
    extend(everyone);
  }
}

/** Colours `open` greedily, and lists vertex, colour, vertex, colour, … for the colours above `free`. */
function colour(open: readonly number[], matrix: Int32Array, free: number): number[] {
  const words = open.length;
  const uncoloured = open.slice();
  const coloured: number[] = [];
  for (let shade = 1; uncoloured.some((word) => word !== 0); shade++) {
    const allowed = uncoloured.slice();
    for (let w = 0; w < words; w++) {
      while (allowed[w] !== 0) {
        const bit = allowed[w] & -allowed[w];
        const v = 32 * w + 31 - Math.clz32(bit);
        allowed[w] ^= bit;
        uncoloured[w] ^= bit;
        for (let x = w; x < words; x++) allowed[x] &= ~matrix[v * words + x];
        if (shade > free) coloured.push(v, shade);
      }
    }
  }
  return coloured;
}
