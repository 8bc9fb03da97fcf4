/** Bounds a weighted sum of unary counts. */
import { atLeast, halfOf, sumOf, type Unary } from "./counter.js";
import { FALSE, type Formula, type Literal, TRUE } from "./formula.js";

export interface WeightedCount {
  /** A whole number, of either sign. */
  readonly weight: number;
  readonly count: Unary;
}

/** Past this many edges, CaDiCaL was quicker on the watchdog encoding than on the decision diagram. */
const MAX_EDGES = 20_000;

/** Adds clauses which say that the sum of each weight times its count is at most `bound`. */
export function requireAtMost(
  formula: Formula,
  terms: readonly WeightedCount[],
  bound: number,
  maxEdges: number = MAX_EDGES,
): void {
  // A negative weight on a count is a positive one on what the count lacks.
  const positive = terms
    .filter(({ weight, count }) => weight !== 0 && count.length > 0)
    .map(({ weight, count }) => ({
      weight: Math.abs(weight),
      count: weight > 0 ? count : count.map((literal) => -literal).reverse(),
    }))
    .sort((a, b) => b.weight - a.weight);
  const room = terms.reduce((rest, { weight, count }) => rest - Math.min(0, weight) * count.length, bound);
  if (room < 0) formula.add([]);
  else if (room < largestSum(positive) && !addDiagram(formula, positive, room, maxEdges))
    addWatchdog(formula, positive, room);
}

function largestSum(terms: readonly WeightedCount[]): number {
  return terms.reduce((sum, { weight, count }) => sum + weight * count.length, 0);
}

/**
 * A decision diagram with a layer for each count, and in it a node for each amount of room that can be left. Unit
 * propagation on it rules out every value that cannot fit. Adds nothing, and says false, if it would be too large.
 */
function addDiagram(formula: Formula, terms: readonly WeightedCount[], room: number, maxEdges: number): boolean {
  const layers = layersOf(terms, room, maxEdges);
  if (layers === null) return false;
  const last = terms.length - 1;
  // A node is true when its layer's count and the later ones must fit in its room.
  const fitsLast = (left: number): Literal => -atLeast(terms[last].count, Math.floor(left / terms[last].weight) + 1);
  let below = new Map(Array.from(layers[last], (left) => [left, fitsLast(left)]));
  for (let i = last - 1; i >= 0; i--) {
    const { weight, count } = terms[i];
    const nodes = new Map(Array.from(layers[i], (left) => [left, formula.newVariable()]));
    for (const [left, node] of nodes) {
      for (let value = 0, child = TRUE; value <= count.length && child !== FALSE; value++) {
        child = value * weight > left ? FALSE : (below.get(left - value * weight) ?? TRUE);
        formula.add([-node, -atLeast(count, value), child]);
      }
    }
    below = nodes;
  }
  formula.add([...below.values()]);
  return true;
}

/**
 * For each count, the amounts of room that can be left for it and could still be passed. Null past `maxEdges` edges.
 */
function layersOf(terms: readonly WeightedCount[], room: number, maxEdges: number): Set<number>[] | null {
  const layers = [new Set([room])];
  let toCome = largestSum(terms);
  let edges = 0;
  for (const [i, { weight, count }] of terms.slice(0, -1).entries()) {
    toCome -= weight * count.length;
    edges += layers[i].size * (count.length + 1);
    if (edges > maxEdges) return null;
    const next = new Set<number>();
    for (const left of layers[i]) {
      for (let value = 0; value <= count.length && value * weight <= left; value++) {
        if (left - value * weight < toCome) next.add(left - value * weight);
      }
    }
    layers.push(next);
  }
  return layers;
}

/**
 * The polynomial watchdog of Bailleux, Boufkhad and Roussel, whose size grows with the logarithm of the weights. It
 * adds the counts bit by bit, from the lowest, carrying half of each total. A constant is first added to make the bound
 * a whole number of the highest bit, so that only the last total need be bounded.
 */
function addWatchdog(formula: Formula, terms: readonly WeightedCount[], room: number): void {
  let highest = 1;
  while (2 * highest <= terms[0].weight) highest *= 2;
  const tooMany = Math.ceil((room + 1) / highest);
  const padded = [...terms, { weight: tooMany * highest - (room + 1), count: [TRUE] }];
  let total: Unary = [];
  for (let bit = 1; bit <= highest; bit *= 2) {
    const counts = padded.filter(({ weight }) => Math.floor(weight / bit) % 2 === 1).map(({ count }) => count);
    const cap = (tooMany * highest) / bit;
    total = sumOf(formula, [sumOf(formula, counts, cap), halfOf(total)], cap);
  }
  formula.add([-atLeast(total, tooMany)]);
}
