import type { WeightedPoset } from "../../marriage/rotations.js";
import { floats, ints } from "../../support/arrays.js";
import { type Rows, RowWriter, transposed } from "../../support/rows.js";

/**
 * A knapsack with precedences. Each *item* has a positive whole cost and saving, and is numbered after all the items
 * that it needs. A set of items is *closed* when it holds all that its items need.
 */
export interface ClosedSetProblem extends WeightedPoset {
  /** For each item, those that need it directly, in rising order. */
  readonly successors: Rows;
}

/** Asks for a closed set that costs at most `budget` and saves at least `need`. */
export interface Goal {
  readonly budget: number;
  readonly need: number;
}

/** Gives the goal of the moment. While a search runs, a stricter goal may take its place, but never a looser one. */
export type CurrentGoal = () => Goal;

/**
 * A search. It yields the items of closed sets that meet the current goal, and undefined when the `WorkMeter` says to
 * pause. A caller who goes on after a solution must make the goal stricter first. The search ends only when no closed
 * set meets the goal.
 */
export type Solutions = Generator<number[] | undefined, undefined>;

/** A search that may also end by giving up, in which case it has proved nothing. */
export type Attempt = Generator<number[] | undefined, "gave up" | undefined>;

/** Work that pauses when `WorkMeter` says so. */
export type Pausable<Result> = Generator<undefined, Result>;

export function problemOf({ count, cost, saving, predecessors }: WeightedPoset): ClosedSetProblem {
  return { count, cost, saving, predecessors, successors: transposed(predecessors, count) };
}

/** Only `members`, numbered in the order given, and the precedences among them. */
export function restricted(problem: ClosedSetProblem, members: ArrayLike<number>): ClosedSetProblem {
  const { offsets, items } = problem.predecessors;
  const count = members.length;
  const weights = { cost: floats(count), saving: floats(count) };
  const placeOf = ints(problem.count).fill(-1);
  const needs = new RowWriter();
  for (let place = 0; place < count; place++) placeOf[members[place]] = place;
  for (let place = 0; place < count; place++) {
    const item = members[place];
    weights.cost[place] = problem.cost[item];
    weights.saving[place] = problem.saving[item];
    for (let i = offsets[item]; i < offsets[item + 1]; i++) if (placeOf[items[i]] >= 0) needs.push(placeOf[items[i]]);
    needs.endRow();
  }
  return problemOf({ count, ...weights, predecessors: needs.rows() });
}

/** The sum of the weights of some items, or of all. */
export function total(weights: Float64Array, items?: readonly number[]): number {
  let sum = 0;
  if (items === undefined) for (let item = 0; item < weights.length; item++) sum += weights[item];
  else for (const item of items) sum += weights[item];
  return sum;
}

/** Counts work in steps, not in time, so that a search takes the same path on every run. */
export class WorkMeter {
  steps = 0;
  private pausedAt = 0;

  constructor(
    readonly tally: { nodes: number },
    readonly slice: number = 100_000,
  ) {}

  /** Counts some steps, and returns whether a slice of work is done, so that it is time to yield. */
  spend(steps: number): boolean {
    this.steps += steps;
    if (this.steps < this.pausedAt + this.slice) return false;
    this.pausedAt = this.steps;
    return true;
  }
}

/** More than all the rounding error in a sum of `terms` doubles whose sizes add up to `magnitude`. */
export function roundingMargin(terms: number, magnitude: number): number {
  return (terms + 8) * magnitude * 2 ** -50;
}
