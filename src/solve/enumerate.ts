import { type Extremes, extremesOf, sadMenOf } from "../marriage/gale-shapley.js";
import { type Instance, NOBODY, rankAt } from "../marriage/instance.js";
import { type Costs, type HeldEntries, type Matching, matchingAt } from "../marriage/matching.js";
import { objectiveValue } from "./objectives.js";
import type { SearchState } from "./search-state.js";

const STEPS_BETWEEN_PAUSES = 1 << 14;

/**
 * Lists the stable matchings by plain backtracking. There can be exponentially many.
 *
 * @param instance The preferences of both sides.
 * @returns Every stable matching, once each, as it is found.
 * @example
 * for (const matching of stableMatchings(instance)) console.log(checkMatching(instance, matching).balance);
 */
export function* stableMatchings(instance: Instance): Generator<Matching> {
  for (const visit of backtrack(instance, extremesOf(instance))) {
    if (visit !== undefined) yield matchingAt(instance.men, visit.his);
  }
}

/** Tries every stable matching. It uses no rotations, so it can serve as an oracle for the solver that does. */
export function* enumerationSearch(search: SearchState): Generator<void> {
  for (const visit of backtrack(search.instance, search.extremes)) {
    if (visit === undefined) {
      yield;
      continue;
    }
    search.nodes++;
    const value = objectiveValue(search.objective, search.instance, visit);
    if (value < search.upperBound) {
      const matching = matchingAt(search.instance.men, visit.his);
      search.found(value, () => matching);
    }
    if (search.settled) return;
  }
  search.ruledOut(search.upperBound - 1);
}

/** A stable matching. Its arrays change as the backtracking goes on. */
type Visit = HeldEntries & Costs;

/**
 * Each sad man in turn goes down his list, from his partner in μ_M to his partner in μ_W. Every woman whom he passes
 * must end with someone she prefers to him. Yields undefined now and then, as a chance to stop.
 */
function* backtrack({ men, women }: Instance, extremes: Extremes): Generator<Visit | undefined> {
  const { manOptimal, womanOptimal } = extremes;
  const sad = sadMenOf(extremes);
  const his = manOptimal.his.slice();
  const hers = manOptimal.hers.slice();
  const worstAllowed = manOptimal.hers.slice();
  const undo: number[] = [];
  let { menCost, womenCost } = manOptimal;

  /** Marries a man to the woman at his present entry, or with a sign of −1 parts them. */
  const hold = (man: number, sign: 1 | -1): void => {
    const woman = men.partners[his[man]];
    hers[woman] = sign === 1 ? men.mirror[his[man]] : NOBODY;
    menCost += sign * rankAt(men, man, his[man]);
    womenCost += sign * rankAt(women, woman, men.mirror[his[man]]);
  };
  const canTake = (entry: number): boolean =>
    hers[men.partners[entry]] === NOBODY && men.mirror[entry] <= worstAllowed[men.partners[entry]];
  /** Moves a man on to his next entry, unless the woman whom he would pass cannot do better than him. */
  const pass = (man: number): boolean => {
    const woman = men.partners[his[man]];
    const herEntry = men.mirror[his[man]];
    if (his[man] === womanOptimal.his[man] || hers[woman] > herEntry || herEntry === womanOptimal.hers[woman])
      return false;
    undo.push(worstAllowed[woman]);
    worstAllowed[woman] = Math.min(worstAllowed[woman], herEntry - 1);
    his[man]++;
    return true;
  };

  /** Gives a man the next partner that he can have. If there is none, moves him back to the top and returns false. */
  const advance = (man: number, hasPartner: boolean): boolean => {
    if (hasPartner) hold(man, -1);
    let open = !hasPartner || pass(man);
    while (open && !canTake(his[man])) open = pass(man);
    if (open) hold(man, 1);
    else while (his[man] > manOptimal.his[man]) worstAllowed[men.partners[--his[man]]] = undo.pop() as number;
    return open;
  };

  for (const man of sad) hold(man, -1);
  let returning = false;
  for (let depth = 0, step = 1; depth >= 0; step++) {
    if (step % STEPS_BETWEEN_PAUSES === 0) yield undefined;
    if (depth === sad.length) {
      yield { his, hers, menCost, womenCost, balance: Math.max(menCost, womenCost) };
      returning = true;
      depth--;
      continue;
    }
    returning = !advance(sad[depth], returning);
    depth += returning ? -1 : 1;
  }
}
