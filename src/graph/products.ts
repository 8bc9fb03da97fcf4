/**
 * Cartesian products of cliques. `cliques` holds their sizes in rising order. A vertex is a number with one digit for
 * each clique, the smallest most significant, and two vertices are adjacent when they differ in one digit.
 */
import type { Random } from "../support/random.js";
import type { Edge } from "./graph.js";

export function productOrder(cliques: readonly number[]): number {
  return cliques.reduce((order, size) => order * size, 1);
}

export function productDegree(cliques: readonly number[]): number {
  return cliques.reduce((degree, size) => degree + size - 1, 0);
}

/**
 * The most edges that k vertices span, for each k from 0 on. The first k vertices do (Harper 1964 for cubes; Lindsey
 * 1964), and each has as many earlier neighbours as its digits add up to.
 */
export function mostEdges(cliques: readonly number[]): number[] {
  const digitSums = cliques.reduce(
    (sums, size) => sums.flatMap((sum) => Array.from({ length: size }, (_, digit) => sum + digit)),
    [0],
  );
  const most = [0];
  for (const sum of digitSums) most.push(most[most.length - 1] + sum);
  return most;
}

/**
 * The edges of each digit in turn. A digit splits a block of vertices into equal parts, and joins each two of them by a
 * perfect matching. `twist` makes the matchings random, which breaks the symmetry and leaves `mostEdges` true:
 * docs/families.md has the proof.
 */
export function productEdges(cliques: readonly number[], twist?: Random): Edge[][] {
  const order = productOrder(cliques);
  return cliques.map((size, digit) => {
    const part = productOrder(cliques.slice(digit + 1));
    const edges: Edge[] = [];
    for (let block = 0; block < order; block += size * part) {
      for (let second = block + part; second < block + size * part; second += part) {
        for (let first = block; first < second; first += part) {
          const partner = twist?.permutation(part);
          for (let i = 0; i < part; i++) edges.push([first + i, second + (partner?.[i] ?? i)]);
        }
      }
    }
    return edges;
  });
}
