import { InputError } from "../errors.js";
import { entryOf, type Instance, NOBODY, rankAt, type Side } from "./instance.js";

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

/** The matching that holds `pairs` and leaves everyone else single. */
export function matchingOf({ men }: Instance, pairs: Iterable<Pair>): Matching {
  const matching = new Int32Array(men.count).fill(NOBODY);
  for (const [man, woman] of pairs) {
    if (matching[man] === undefined) throw new InputError(`there is no man number ${man}`);
    if (matching[man] !== NOBODY) throw new InputError(`${men.nameOf(man)} is matched twice`);
    matching[man] = woman;
  }
  return matching;
}

/** The couples of a matching by name, in the men's order. */
export function* namedPairs({ men, women }: Instance, matching: Matching): Generator<[man: string, woman: string]> {
  for (let man = 0; man < men.count; man++) {
    if (matching[man] !== NOBODY) yield [men.nameOf(man), women.nameOf(matching[man])];
  }
}

/** Finds the costs and blocking pairs of a matching in linear time. Throws an InputError if it is no matching. */
export function checkMatching(instance: Instance, matching: Matching, limit: number = Infinity): MatchingCheck {
  const { men, women } = instance;
  const { offsets, partners, mirror } = men;
  const { his, hers } = entriesOf(instance, matching);
  const blockingPairs: Pair[] = [];
  let blockingPairCount = 0;
  for (let man = 0; man < men.count; man++) {
    const end = his[man] === NOBODY ? offsets[man + 1] : his[man];
    for (let entry = offsets[man]; entry < end; entry++) {
      const woman = partners[entry];
      if (hers[woman] !== NOBODY && hers[woman] < mirror[entry]) continue;
      if (blockingPairCount++ < limit) blockingPairs.push([man, woman]);
    }
  }
  const menCost = totalRank(men, his);
  const womenCost = totalRank(women, hers);
  const balance = Math.max(menCost, womenCost);
  return { stable: blockingPairCount === 0, blockingPairCount, blockingPairs, menCost, womenCost, balance };
}

/** For each person, the entry of that person's partner, or NOBODY. */
export interface HeldEntries {
  readonly his: Int32Array;
  readonly hers: Int32Array;
}

function entriesOf({ men, women }: Instance, matching: Matching): HeldEntries {
  if (matching.length !== men.count) {
    throw new InputError(`the matching is for ${matching.length} men, but the instance has ${men.count}`);
  }
  const his = new Int32Array(men.count).fill(NOBODY);
  const hers = new Int32Array(women.count).fill(NOBODY);
  for (let man = 0; man < men.count; man++) {
    const woman = matching[man];
    if (woman === NOBODY) continue;
    const entry = entryOf(men, man, woman);
    if (entry === NOBODY) {
      const name = hers[woman] === undefined ? `woman number ${woman}` : women.nameOf(woman);
      throw new InputError(`${men.nameOf(man)} and ${name} are not an acceptable pair`);
    }
    if (hers[woman] !== NOBODY) throw new InputError(`${women.nameOf(woman)} is matched twice`);
    his[man] = entry;
    hers[woman] = men.mirror[entry];
  }
  return { his, hers };
}

/** What one side pays when each person holds the given entry. */
export function totalRank(side: Side, entries: Int32Array): number {
  let total = 0;
  for (let person = 0; person < side.count; person++) {
    if (entries[person] !== NOBODY) total += rankAt(side, person, entries[person]);
  }
  return total;
}

/** The matching in which each man holds the given entry. */
export function matchingAt({ partners }: Side, entries: Int32Array): Matching {
  const matching = new Int32Array(entries.length);
  for (let man = 0; man < entries.length; man++)
    matching[man] = entries[man] === NOBODY ? NOBODY : partners[entries[man]];
  return matching;
}

/** The names of those who have no partner. */
export function unmatchedNames({ men, women }: Instance, matching: Matching): { men: string[]; women: string[] } {
  const unmatched = { men: [] as string[], women: [] as string[] };
  const isMatched = new Uint8Array(women.count);
  for (let man = 0; man < men.count; man++) {
    if (matching[man] === NOBODY) unmatched.men.push(men.nameOf(man));
    else isMatched[matching[man]] = 1;
  }
  for (let woman = 0; woman < women.count; woman++)
    if (isMatched[woman] === 0) unmatched.women.push(women.nameOf(woman));
  return unmatched;
}
