import type { Extremes } from "../marriage/gale-shapley.js";
import type { Instance } from "../marriage/instance.js";
import { type Costs, type HeldEntries, worstRank } from "../marriage/matching.js";

export const OBJECTIVES = ["balance", "egalitarian", "regret", "sex-equal"] as const;

/**
 * What `solve` minimises over the stable matchings. A side's cost is the sum of the ranks that its matched people give
 * to their partners.
 *
 * - `balance`: the larger of the two sides' costs.
 * - `egalitarian`: the sum of the two costs.
 * - `regret`: the worst rank that any matched person gives to his or her partner.
 * - `sex-equal`: the absolute difference of the two costs.
 */
export type Objective = (typeof OBJECTIVES)[number];

/** The value of a matching, which is given by its two costs and by the entry that each person holds. */
export function objectiveValue(objective: Objective, { men, women }: Instance, matching: HeldEntries & Costs): number {
  switch (objective) {
    case "balance":
      return matching.balance;
    case "egalitarian":
      return matching.menCost + matching.womenCost;
    case "regret":
      return Math.max(worstRank(men, matching.his), worstRank(women, matching.hers));
    case "sex-equal":
      return Math.abs(matching.menCost - matching.womenCost);
  }
}

/** A lower bound on the value of every stable matching: no man does better than in μ_M, and no woman than in μ_W. */
export function boundFromExtremes(objective: Objective, { men, women }: Instance, extremes: Extremes): number {
  const { manOptimal, womanOptimal, oM, oW } = extremes;
  switch (objective) {
    case "balance":
      return Math.max(oM, oW);
    case "egalitarian":
      return oM + oW;
    case "regret":
      return Math.max(worstRank(men, manOptimal.his), worstRank(women, womanOptimal.hers));
    case "sex-equal":
      return Math.max(0, oM - manOptimal.womenCost, oW - womanOptimal.menCost);
  }
}
