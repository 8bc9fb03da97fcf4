import { extremesOf } from "../marriage/gale-shapley.js";
import type { Instance } from "../marriage/instance.js";
import type { Costs, Matching } from "../marriage/matching.js";
import { matchingAfter, rotationPoset } from "../marriage/rotations.js";
import { closedSets } from "./closed-sets/listing.js";
import { problemOf, WorkMeter } from "./closed-sets/problem.js";

/** One stable matching of a listing. */
export interface Listed extends Costs {
  /** Makes the matching, which counting does not need. It can be called only until the listing moves on. */
  matching(): Matching;
}

/**
 * The stable matchings with a balance of `target` or less, once each, from the rotation poset. Yields undefined every
 * few milliseconds, as a chance to stop.
 */
export function* listMatchings(instance: Instance, target: number = Infinity): Generator<Listed | undefined, void> {
  const extremes = extremesOf(instance);
  const poset = rotationPoset(instance, extremes);
  const k = Math.min(target, Math.max(extremes.manOptimal.balance, extremes.womanOptimal.balance));
  const goal = { budget: k - extremes.manOptimal.menCost, need: extremes.manOptimal.womenCost - k };
  for (const selection of closedSets(problemOf(poset), goal, new WorkMeter({ nodes: 0 }))) {
    if (selection === undefined) {
      yield;
      continue;
    }
    const menCost = k - selection.budget;
    const womenCost = k + selection.need;
    const matching = (): Matching => matchingAfter(instance, extremes, poset, selection.taken);
    yield { menCost, womenCost, balance: Math.max(menCost, womenCost), matching };
  }
}
