import type { Matching } from "../marriage/matching.js";
import type { WeightedPoset } from "../marriage/rotations.js";
import { bytes } from "../support/arrays.js";
import { ClosedSetSolver } from "./closed-sets/closed-set-solver.js";
import { type Goal, total, WorkMeter } from "./closed-sets/problem.js";
import type { SearchState } from "./search-state.js";

/** A search of no more nodes than this says nothing about how hard the next one will be. */
const FEW_NODES = 30;
/** Bisection pays while each refutation takes at least so many times the nodes of the one before. */
const STEEP_GROWTH = 8;

/** Two costs as they are in μ_M. Each rotation adds its cost to `rising`, and takes its saving off `falling`. */
export interface TwoCosts {
  readonly poset: WeightedPoset;
  readonly rising: number;
  readonly falling: number;
}

/** Translates between values of the objective and closed sets of rotations. */
interface Translation {
  /** What a closed set must do for both costs to be at most k. */
  goalFor(k: number): Goal;
  /** Reports a closed set to the search. */
  record(rotations: readonly number[]): void;
}

/** Minimises the larger of two costs, by bisection. "Can both be at most k?" is a knapsack with precedences. */
export function* minimizeLargerCost(
  search: SearchState,
  { poset, rising, falling }: TwoCosts,
  matchingOf: (rotations: readonly number[]) => Matching,
): Generator<void> {
  const goalFor = (k: number): Goal => ({ budget: k - rising, need: falling - k });
  const record = (rotations: readonly number[]): void => {
    const value = Math.max(rising + total(poset.cost, rotations), falling - total(poset.saving, rotations));
    search.found(value, () => matchingOf(rotations));
  };

  record(greedyClosedSet(poset, falling - rising));
  if (search.settled) return;
  const solver = new ClosedSetSolver(poset, new WorkMeter(search));
  for (let open = search.upperBound; search.lowerBound < open; ) {
    const k = Math.floor((search.lowerBound + open) / 2);
    if (solver.isOutOfReach(goalFor(k))) search.ruledOut(k);
    else open = k;
  }

  // Near the optimum, each refutation takes almost as long as the final one, so the search goes straight to that one.
  for (let lastNodes = 0, isNear = false; !search.settled; ) {
    yield;
    const { lowerBound, upperBound, nodes: before } = search;
    const k = search.target ?? (isNear ? upperBound - 1 : Math.floor((lowerBound + upperBound) / 2));
    yield* decide(search, solver, { goalFor, record }, k, before + lastNodes + FEW_NODES);
    const nodes = search.nodes - before;
    const isRefuted = search.lowerBound > lowerBound;
    isNear = isRefuted && nodes > FEW_NODES && nodes < STEEP_GROWTH * lastNodes;
    if (isRefuted) lastNodes = nodes;
  }
}

/**
 * Decides whether the optimum is at most k. If the YES comes after more than `restartNodes` nodes in all, starting
 * again would waste too much. The search then goes on, below each matching that it finds, until the optimum is known.
 */
function* decide(
  search: SearchState,
  solver: ClosedSetSolver,
  { goalFor, record }: Translation,
  k: number,
  restartNodes: number,
): Generator<void> {
  let goal = goalFor(k);
  let anyImprovement = goalFor(search.target ?? search.upperBound - 1);
  for (const rotations of solver.solutions(
    () => goal,
    () => anyImprovement,
  )) {
    if (rotations !== undefined) {
      record(rotations);
      const isYes = search.upperBound <= k;
      if (search.settled || (isYes && search.nodes <= restartNodes)) return;
      anyImprovement = goalFor(search.target ?? search.upperBound - 1);
      if (isYes) goal = anyImprovement;
    }
    yield;
  }
  search.ruledOut(Math.min(k, search.upperBound - 1));
}

/**
 * A first solution. The falling cost starts `gap` above the rising one. This takes rotations in order as long as the
 * two do not cross, unless it is better to stop early with one rotation that makes them cross.
 */
function greedyClosedSet({ count, cost, saving, predecessors }: WeightedPoset, gap: number): number[] {
  const { offsets, items } = predecessors;
  const isTaken = bytes(count);
  const taken: number[] = [];
  let rising = 0;
  let falling = gap;
  let crossing = { value: Infinity, after: 0, rotation: 0 };
  for (let rotation = 0; rotation < count; rotation++) {
    let isExposed = true;
    for (let i = offsets[rotation]; isExposed && i < offsets[rotation + 1]; i++) isExposed = isTaken[items[i]] === 1;
    if (!isExposed) continue;
    if (rising + cost[rotation] <= falling - saving[rotation]) {
      rising += cost[rotation];
      falling -= saving[rotation];
      isTaken[rotation] = 1;
      taken.push(rotation);
    } else if (rising + cost[rotation] < crossing.value) {
      crossing = { value: rising + cost[rotation], after: taken.length, rotation };
    }
  }
  return crossing.value < falling ? [...taken.slice(0, crossing.after), crossing.rotation] : taken;
}
