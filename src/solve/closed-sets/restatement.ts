import type { WeightedPoset } from "../../marriage/rotations.js";
import { floats } from "../../support/arrays.js";
import { divisorOf } from "./divisors.js";
import { type Attempt, type ClosedSetProblem, type CurrentGoal, type Goal, problemOf, total } from "./problem.js";

/** Another problem with the same answers. */
export interface Restatement {
  readonly problem: ClosedSetProblem;
  goalFor(original: Goal): Goal;
  /** A closed set of the original, which meets each goal whose restatement `items` meets. */
  lift(items: number[]): number[];
}

/** The current goal in the restatement's terms. It gives the same object for as long as the original does. */
export function restated({ goalFor }: Restatement, currentGoal: CurrentGoal): CurrentGoal {
  let original: Goal | undefined;
  let goal: Goal;
  return (): Goal => {
    if (currentGoal() !== original) {
      original = currentGoal();
      goal = goalFor(original);
    }
    return goal;
  };
}

/** A search on the restatement, with its solutions in the terms of the original. */
export function lifted({ lift }: Restatement, search: Attempt): Attempt {
  return lift === same ? search : mapped(search, lift);
}

function* mapped(search: Attempt, lift: Restatement["lift"]): Attempt {
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
    yield value && lift(value);
  }
}

const same = <T>(value: T): T => value;

export function unchanged(problem: ClosedSetProblem): Restatement {
  return { problem, goalFor: same, lift: same };
}

/** Costs and savings over their greatest common divisors, which lets the budget be rounded down and the need up. */
export function inLowestTerms({ count, cost, saving, predecessors }: WeightedPoset): Restatement {
  const costUnit = divisorOf(cost);
  const savingUnit = divisorOf(saving);
  return {
    problem: problemOf({ count, cost: divided(cost, costUnit), saving: divided(saving, savingUnit), predecessors }),
    lift: same,
    goalFor: ({ budget, need }: Goal): Goal => ({
      budget: Math.floor(budget / costUnit),
      need: Math.ceil(need / savingUnit),
    }),
  };
}

/**
 * The problem seen from μ_W, where rotations are undone. Taking its item i means leaving out item count − 1 − i of the
 * original, so costs and savings change places.
 */
export function mirrored({ count, cost, saving, successors: { offsets, items } }: ClosedSetProblem): Restatement {
  const predecessors = {
    offsets: offsets.toReversed().map((offset) => items.length - offset),
    items: items.toReversed().map((item) => count - 1 - item),
  };
  const whole = { cost: total(cost), saving: total(saving) };
  return {
    problem: problemOf({ count, cost: saving.toReversed(), saving: cost.toReversed(), predecessors }),
    goalFor: ({ budget, need }: Goal): Goal => ({ budget: whole.saving - need, need: whole.cost - budget }),
    lift(leftOut: number[]): number[] {
      const excluded = new Set(leftOut.map((item) => count - 1 - item));
      return Array.from({ length: count }, (_, item) => item).filter((item) => !excluded.has(item));
    },
  };
}

function divided(weights: Float64Array, unit: number): Float64Array {
  const quotients = floats(weights.length);
  for (let item = 0; item < weights.length; item++) quotients[item] = weights[item] / unit;
  return quotients;
}
