import { rankAt } from "../marriage/instance.js";
import { matchingAfter, type RotationPoset } from "../marriage/rotations.js";
import { rowOf } from "../support/rows.js";
import type { SearchState } from "./search-state.js";

/**
 * Minimises the worst rank that anyone holds, in linear time.
 *
 * Rotations only make men worse off and women better off. So each rotation forces a regret either way: taking it
 * forces the worst rank that it or an earlier one gives to a man, and leaving it forces the worst rank from which it
 * would have moved a woman. No matching escapes the smaller of the two, or the search's first lower bound. The largest
 * of all these, r, is reached by taking each rotation that forces at most r on the men.
 */
export function minimizeRegret(search: SearchState, poset: RotationPoset): void {
  const { instance, extremes } = search;
  const { men, women } = instance;
  const hers = extremes.manOptimal.hers.slice();
  const forcedByTaking: number[] = [];
  let regret = search.lowerBound;
  for (let rotation = 0; rotation < poset.count; rotation++) {
    let ifTaken = 0;
    let ifLeft = 0;
    for (const earlier of rowOf(poset.predecessors, rotation)) ifTaken = Math.max(ifTaken, forcedByTaking[earlier]);
    for (const entry of rowOf(poset.moves, rotation)) {
      const woman = men.partners[entry];
      const man = women.partners[men.mirror[entry]];
      ifTaken = Math.max(ifTaken, rankAt(men, man, entry));
      ifLeft = Math.max(ifLeft, rankAt(women, woman, hers[woman]));
      hers[woman] = men.mirror[entry];
    }
    forcedByTaking.push(ifTaken);
    regret = Math.max(regret, Math.min(ifTaken, ifLeft));
  }
  const chosen = [...forcedByTaking.keys()].filter((rotation) => forcedByTaking[rotation] <= regret);
  search.found(regret, () => matchingAfter(instance, extremes, poset, chosen));
  search.ruledOut(regret - 1);
}
