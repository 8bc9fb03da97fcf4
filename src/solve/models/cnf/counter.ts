/**
 * Counts true literals in unary. Short counts are added directly, as in the totalizer of Bailleux and Boufkhad, and
 * long ones by Batcher's odd-even merge, which needs O(n log n) clauses in place of n². Both directions are stated, so
 * one count can be bounded from above and from below, and unit propagation finds all that either bound implies.
 */
import { FALSE, type Formula, type Literal, TRUE } from "./formula.js";

/** Item i is true exactly when the count is above i. A count that was capped says nothing past its last item. */
export type Unary = readonly Literal[];

/** The most pairs of values for which two counts are added directly. */
const DIRECT_PAIRS = 10_000;

export function atLeast(count: Unary, value: number): Literal {
  return value <= 0 ? TRUE : (count[value - 1] ?? FALSE);
}

/** How many of the literals are true, up to `cap`. */
export function countOf(formula: Formula, literals: readonly Literal[], cap: number): Unary {
  const ones = literals.map((literal) => [literal]);
  return sumOf(formula, ones, cap);
}

export function sumOf(formula: Formula, counts: readonly Unary[], cap: number): Unary {
  if (counts.length <= 1) return (counts[0] ?? []).slice(0, cap);
  const half = counts.length >> 1;
  return merge(formula, sumOf(formula, counts.slice(0, half), cap), sumOf(formula, counts.slice(half), cap), cap);
}

/** Half of a count, rounded down. */
export function halfOf(count: Unary): Unary {
  return count.filter((_, i) => i % 2 === 1);
}

export function merge(formula: Formula, a: Unary, b: Unary, cap: number, directPairs: number = DIRECT_PAIRS): Unary {
  if (a.length === 0 || b.length === 0) return [...a, ...b].slice(0, cap);
  if (a.length * b.length <= directPairs) return addDirectly(formula, a, b, cap);
  const [roundedUpA, roundedUpB] = [a, b].map((count) => count.filter((_, i) => i % 2 === 0));
  // Inside a network, small direct sums are the shortest.
  const inner = Math.min(directPairs, 16);
  const upper = merge(formula, roundedUpA, roundedUpB, (cap >> 1) + 1, inner);
  const lower = merge(formula, halfOf(a), halfOf(b), cap >> 1, inner);
  const sum = [upper[0]];
  const length = Math.min(a.length + b.length, cap);
  for (let i = 0; sum.length < length; i++) {
    sum.push(...merge(formula, upper.slice(i + 1, i + 2), lower.slice(i, i + 1), length - sum.length));
  }
  return sum;
}

function addDirectly(formula: Formula, a: Unary, b: Unary, cap: number): Unary {
  const sum = Array.from({ length: Math.min(a.length + b.length, cap) }, () => formula.newVariable());
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length && i + j <= sum.length; j++) {
      formula.add([-atLeast(a, i), -atLeast(b, j), atLeast(sum, i + j)]);
      formula.add([atLeast(a, i + 1), atLeast(b, j + 1), -atLeast(sum, i + j + 1)]);
    }
  }
  return sum;
}
