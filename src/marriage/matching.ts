import { bytes, ints } from "../support/arrays.js";
import { InputError } from "../support/errors.js";
import { type Instance, NOBODY, rankAt, type Side } from "./instance.js";

/** For each man, his partner, or −1 when he has none. */
export type Matching = Int32Array;

/** A man and a woman, by number. */
export type Pair = readonly [man: number, woman: number];

/** Each side's sum of ranks, and the larger of the two. Unmatched people cost nothing. */
export interface Costs {
  readonly menCost: number;
  readonly womenCost: number;
  readonly balance: number;
}

/** What `checkMatching` finds. */
export interface MatchingCheck extends Costs {
  readonly stable: boolean;
  readonly blockingPairCount: number;
  /** The first `limit` of them, in the men's order. */
  readonly blockingPairs: readonly Pair[];
}

/**
 * Names the couples of a matching.
 *
 * @param instance The instance, which holds the names.
 * @param matching For each man, his partner or −1.
 * @returns Each couple as the man's name and the woman's, in the men's order. Unmatched people are left out.
 * @example
 * Object.fromEntries(namedPairs(instance, manOptimalMatching(instance))); // { a: "x", b: "y" }
 */
export function* namedPairs({ men, women }: Instance, matching: Matching): Generator<[man: string, woman: string]> {
  for (let man = 0; man < men.count; man++) {
    if (matching[man] !== NOBODY) yield [men.nameOf(man), women.nameOf(matching[man])];
  }
}

/**
 * Checks a matching in linear time. A pair *blocks* it when both would rather be together than as they are.
 *
 * @param instance The preferences of both sides.
 * @param matching For each man, his partner or −1.
 * @param limit The most blocking pairs to list. All of them are counted.
 * @returns Whether the matching is stable, its blocking pairs, and its costs.
 * @throws InputError when it has the wrong length, matches a woman twice, or holds a pair that is not acceptable.
 * @example
 * const { stable, balance } = checkMatching(instance, Int32Array.of(1, 0));
 */
export function checkMatching(instance: Instance, matching: Matching, limit: number = Infinity): MatchingCheck {
  const { offsets, partners, mirror, count } = instance.men;
  const { his, hers, menCost, womenCost, balance } = heldEntries(instance, matching);
  const blockingPairs: Pair[] = [];
  let blockingPairCount = 0;
  for (let man = 0; man < count; man++) {
    const end = his[man] < 0 ? offsets[man + 1] : his[man];
    for (let entry = offsets[man]; entry < end; entry++) {
      const rival = hers[partners[entry]];
      if (rival >= 0 && rival < mirror[entry]) continue;
      if (blockingPairCount++ < limit) blockingPairs.push([man, partners[entry]]);
    }
  }
  return { stable: blockingPairCount === 0, blockingPairCount, blockingPairs, menCost, womenCost, balance };
}

/** For each person, the entry of that person's partner, or NOBODY. */
export interface HeldEntries {
  readonly his: Int32Array;
  readonly hers: Int32Array;
}

/** The entry that each person holds in a matching, and its costs. Throws an InputError if it is no matching. */
export function heldEntries({ men, women }: Instance, matching: Matching): HeldEntries & Costs {
  const { offsets, partners, mirror, count } = men;
  if (matching.length !== count) {
    throw new InputError(`the matching is for ${matching.length} men, but the instance has ${count}`);
  }
  const his = ints(count).fill(NOBODY);
  const hers = ints(women.count).fill(NOBODY);
  for (let man = 0; man < count; man++) {
    const woman = matching[man];
    if (woman === NOBODY) continue;
    const end = offsets[man + 1];
    let entry = offsets[man];
    while (entry < end && partners[entry] !== woman) entry++;
    if (entry === end) {
      const name = hers[woman] === undefined ? `woman number ${woman}` : women.nameOf(woman);
      throw new InputError(`${men.nameOf(man)} and ${name} are not an acceptable pair`);
    }
    if (hers[woman] >= 0) throw new InputError(`${women.nameOf(woman)} is matched twice`);
    his[man] = entry;
    hers[woman] = mirror[entry];
  }
  return withCosts({ men, women }, his, hers);
}

/** The entries that the men and the women hold, together with what they cost. */
export function withCosts({ men, women }: Instance, his: Int32Array, hers: Int32Array): HeldEntries & Costs {
  const menCost = totalRank(men, his);
  const womenCost = totalRank(women, hers);
  return { his, hers, menCost, womenCost, balance: Math.max(menCost, womenCost) };
}

/** What one side pays when each person holds the given entry. */
export function totalRank({ offsets, ranks }: Side, entries: Int32Array): number {
  let total = 0;
  for (let person = 0; person < entries.length; person++) {
    const entry = entries[person];
    if (entry >= 0) total += ranks === null ? entry - offsets[person] + 1 : ranks[entry];
  }
  return total;
}

/** The worst rank that anyone of one side holds, or 0 when none of them is matched. */
export function worstRank(side: Side, entries: Int32Array): number {
  let worst = 0;
  for (let person = 0; person < entries.length; person++) {
    if (entries[person] !== NOBODY) worst = Math.max(worst, rankAt(side, person, entries[person]));
  }
  return worst;
}

/** The matching in which each man holds the given entry. */
export function matchingAt({ partners }: Side, entries: Int32Array): Matching {
  const matching = ints(entries.length);
  for (let man = 0; man < entries.length; man++)
    matching[man] = entries[man] === NOBODY ? NOBODY : partners[entries[man]];
  return matching;
}

/** The names of those who have no partner. */
export function unmatchedNames({ men, women }: Instance, matching: Matching): { men: string[]; women: string[] } {
  const unmatched = { men: [] as string[], women: [] as string[] };
  const isMatched = bytes(women.count);
  for (let man = 0; man < men.count; man++) {
    if (matching[man] === NOBODY) unmatched.men.push(men.nameOf(man));
    else isMatched[matching[man]] = 1;
  }
  for (let woman = 0; woman < women.count; woman++)
    if (isMatched[woman] === 0) unmatched.women.push(women.nameOf(woman));
  return unmatched;
}
