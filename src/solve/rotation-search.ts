import { matchingAfter, type RotationPoset, rotationPoset } from "../marriage/rotations.js";
import { minimizeTotalCost } from "./egalitarian.js";
import { minimizeLargerCost, type TwoCosts } from "./larger-cost.js";
import { minimizeRegret } from "./regret.js";
import type { SearchState } from "./search-state.js";

/** The default algorithm. Every stable matching is μ_M after a closed set of rotations, so it searches those sets. */
export function* rotationSearch(search: SearchState): Generator<void> {
  const { instance, extremes, objective } = search;
  const poset = rotationPoset(instance, extremes);
  if (objective === "regret") return minimizeRegret(search, poset);
  if (objective === "egalitarian") return yield* minimizeTotalCost(search, poset);
  const { menCost, womenCost } = extremes.manOptimal;
  const costs =
    objective === "balance" ? { poset, rising: menCost, falling: womenCost } : differences(poset, menCost - womenCost);
  yield* minimizeLargerCost(search, costs, (rotations) => matchingAfter(instance, extremes, poset, rotations));
}

/**
 * The absolute difference of the sides' costs is the larger of men − women and women − men. A rotation raises the
 * first and lowers the second by its cost plus its saving. So a sex-equal matching is a balanced one under those
 * weights.
 */
function differences(poset: RotationPoset, menLessWomen: number): TwoCosts {
  const change = poset.cost.map((cost, rotation) => cost + poset.saving[rotation]);
  return { poset: { ...poset, cost: change, saving: change }, rising: menLessWomen, falling: -menLessWomen };
}
