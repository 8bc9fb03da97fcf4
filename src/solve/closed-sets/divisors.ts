import { type ClosedSetProblem, total } from "./problem.js";

/** Divisors of most of the costs and savings, and the irregular items, whose weights they do not divide. */
export interface UsualDivisors {
  readonly cost: number;
  readonly saving: number;
  readonly irregular: readonly number[];
}

function commonDivisor(a: number, b: number): number {
  let divisor = a;
  for (let rest = b; rest !== 0 && rest !== divisor && divisor !== 1; ) [divisor, rest] = [rest, divisor % rest];
  return divisor;
}

/** The greatest common divisor of all the weights, or of those at the first `count` of `places`. It is 1 for none. */
export function divisorOf(weights: Float64Array, places?: Int32Array, count: number = weights.length): number {
  let divisor = 0;
  for (let i = 0; i < count && divisor !== 1; i++) divisor = commonDivisor(divisor, weights[places?.[i] ?? i]);
  return divisor || 1;
}

export function usualDivisorsOf({ count, cost, saving }: ClosedSetProblem): UsualDivisors {
  const divisors = { cost: usualDivisor(cost), saving: usualDivisor(saving) };
  const irregular: number[] = [];
  for (let item = 0; item < count; item++) {
    if (cost[item] % divisors.cost !== 0 || saving[item] % divisors.saving !== 0) irregular.push(item);
  }
  return { ...divisors, irregular };
}

/** A divisor of weights that make up four fifths of the sum, or else 1. */
function usualDivisor(weights: Float64Array): number {
  const sums = new Map<number, number>();
  for (const weight of weights) sums.set(weight, (sums.get(weight) ?? 0) + weight);
  let divisor = 0;
  let divided = 0;
  for (const [weight, sum] of [...sums].sort((a, b) => b[1] - a[1])) {
    const common = commonDivisor(divisor, weight);
    if (common === 1) continue;
    divisor = common;
    divided += sum;
  }
  return divided > 0.8 * total(weights) ? divisor : 1;
}
