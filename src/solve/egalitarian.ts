import { matchingAfter, type RotationPoset } from "../marriage/rotations.js";
import { ClosureFlow } from "./closed-sets/closure-flow.js";
import { problemOf, total, WorkMeter } from "./closed-sets/problem.js";
import type { SearchState } from "./search-state.js";

/**
 * Minimises the sum of the two sides' costs. Each rotation lowers that sum by its saving less its cost, so the best
 * closed set of rotations is a minimum cut (Irving, Leather and Gusfield, 1987). The flow gives the lower bound, and
 * the cut gives the matching.
 */
export function* minimizeTotalCost(search: SearchState, poset: RotationPoset): Generator<void> {
  const { instance, extremes } = search;
  const manOptimalSum = extremes.manOptimal.menCost + extremes.manOptimal.womenCost;
  const rotations = Array.from({ length: poset.count }, (_, rotation) => rotation);
  const flow = new ClosureFlow(problemOf(poset));
  flow.weigh(Int32Array.from(rotations), 0, poset.count, 1);
  // At a price of 1 every amount is a whole number below 2^53, so nothing is rounded and no amount is negligible.
  yield* flow.maximize(new WorkMeter(search), 0);

  const chosen = rotations.filter((rotation) => flow.isChosen(rotation));
  const sum = manOptimalSum + total(poset.cost, chosen) - total(poset.saving, chosen);
  search.found(sum, () => matchingAfter(instance, extremes, poset, chosen));
  const mostGain = flow.worth.reduce((gain, worth) => gain + Math.max(0, worth), 0);
  search.ruledOut(manOptimalSum - mostGain - 1);
}
