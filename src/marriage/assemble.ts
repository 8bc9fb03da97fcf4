import { ints, intsOf } from "../support/arrays.js";
import { MalformedInstanceError, SizeLimitError } from "../support/errors.js";
import { MAX_COST } from "../support/limits.js";
import { type Instance, NOBODY, type Side } from "./instance.js";

/** One side's lists, before they are tied to the other side's. The arrays become part of the instance. */
export interface Lists {
  readonly offsets: Int32Array;
  readonly partners: Int32Array;
  /** Rising along each list. Leave out for plain lists. */
  readonly ranks?: Float64Array | null;
  /** By default m1, m2, … and w1, w2, … */
  readonly nameOf?: (person: number) => string;
}

/** Makes an instance of two sides' lists, in linear time, or throws a MalformedInstanceError that names the fault. */
export function assemble(menLists: Lists, womenLists: Lists): Instance {
  const instance = assembleIfMutual(menLists, womenLists);
  if (instance !== null) return instance;
  const men = sideOf(menLists, "m");
  const women = sideOf(womenLists, "w");
  const fault = badChoice(men, women) ?? badChoice(women, men) ?? oneSided(men, women) ?? oneSided(women, men);
  throw new MalformedInstanceError(fault);
}

/** As `assemble`, but null when some choice is unknown, repeated or not returned. */
export function assembleIfMutual(menLists: Lists, womenLists: Lists): Instance | null {
  if (menLists.partners.length !== womenLists.partners.length) return null;
  const pairs = menLists.partners.length;
  // This array is scratch space at first, and holds the two mirror arrays in the end.
  const space = ints(2 * pairs);
  const men = sideOf(menLists, "m", space.subarray(pairs));
  const women = sideOf(womenLists, "w", space.subarray(0, pairs));
  const scratch = ints(Math.max(men.count, women.count + 1));
  if (!sortByWoman(men, women, space, scratch) || !matchUp(men, women, space, scratch)) return null;
  invert(women.mirror, men.mirror);
  return { men, women };
}

function sideOf(
  { offsets, partners, ranks, nameOf }: Lists,
  letter: string,
  mirror: Int32Array = new Int32Array(0),
): Side {
  const side: Side = {
    count: offsets.length - 1,
    offsets,
    partners,
    mirror,
    ranks: ranks ?? null,
    nameOf: nameOf ?? ((person: number): string => `${letter}${person + 1}`),
  };
  return side.ranks !== null && !hasGaps(side, side.ranks) ? { ...side, ranks: null } : side;
}

/** Checks the ranks, and tells whether they say more than the order does. */
function hasGaps({ count, offsets, nameOf }: Side, ranks: Float64Array): boolean {
  let gaps = false;
  let worstTotal = 0;
  for (let person = 0; person < count; person++) {
    let previous = 0;
    for (let entry = offsets[person]; entry < offsets[person + 1]; entry++) {
      if (!Number.isInteger(ranks[entry]) || ranks[entry] <= previous) {
        throw new MalformedInstanceError(
          `the ranks given by ${nameOf(person)} are not distinct whole numbers from 1 up`,
        );
      }
      gaps ||= ranks[entry] !== previous + 1;
      previous = ranks[entry];
    }
    worstTotal += previous;
  }
  if (worstTotal > MAX_COST)
    throw new SizeLimitError("one side's ranks can add up to more than 2^50; use smaller ranks");
  return gaps;
}

/**
 * A counting sort of the men's entries by woman. Each slot of `suitors` is a man and his entry, side by side, since
 * these scattered writes are what misses the cache.
 */
function sortByWoman(men: Side, women: Side, suitors: Int32Array, next: Int32Array): boolean {
  const { offsets, partners } = men;
  const { offsets: limits, count } = women;
  next.set(limits);
  for (let man = 0, entry = 0; man < men.count; man++) {
    for (const end = offsets[man + 1]; entry < end; entry++) {
      const woman = partners[entry];
      if (woman < 0 || woman >= count) return false;
      const slot = next[woman]++;
      if (slot === limits[woman + 1]) return false;
      suitors[2 * slot] = man;
      suitors[2 * slot + 1] = entry;
    }
  }
  return true;
}

/**
 * Fills in the women's mirror entries: for each entry of her list, the entry of the man's list that names her. They
 * overwrite slots of `suitors` that have already been read. Returns false if the two sides' lists disagree.
 */
function matchUp({ count }: Side, women: Side, suitors: Int32Array, unclaimed: Int32Array): boolean {
  const { offsets, partners, mirror } = women;
  unclaimed.fill(NOBODY);
  for (let woman = 0; woman < women.count; woman++) {
    const start = offsets[woman];
    const end = offsets[woman + 1];
    for (let slot = start; slot < end; slot++) unclaimed[suitors[2 * slot]] = suitors[2 * slot + 1];
    for (let entry = start; entry < end; entry++) {
      const man = partners[entry];
      if (man < 0 || man >= count || unclaimed[man] === NOBODY) return false;
      mirror[entry] = unclaimed[man];
      unclaimed[man] = NOBODY;
    }
  }
  return true;
}

function invert(permutation: Int32Array, inverse: Int32Array): void {
  for (let i = 0; i < permutation.length; i++) inverse[permutation[i]] = i;
}

function badChoice(side: Side, other: Side): string | undefined {
  const lastChosenBy = ints(other.count).fill(NOBODY);
  for (let person = 0; person < side.count; person++) {
    for (let entry = side.offsets[person]; entry < side.offsets[person + 1]; entry++) {
      const partner = side.partners[entry];
      if (partner < 0 || partner >= other.count) return `${side.nameOf(person)} lists someone who does not exist`;
      if (lastChosenBy[partner] === person) return `${side.nameOf(person)} lists ${other.nameOf(partner)} twice`;
      lastChosenBy[partner] = person;
    }
  }
  return undefined;
}

function oneSided(side: Side, other: Side): string | undefined {
  const sorted = intsOf(other.partners);
  for (let partner = 0; partner < other.count; partner++) {
    sorted.subarray(other.offsets[partner], other.offsets[partner + 1]).sort();
  }
  for (let person = 0; person < side.count; person++) {
    for (let entry = side.offsets[person]; entry < side.offsets[person + 1]; entry++) {
      const partner = side.partners[entry];
      if (!sortedIncludes(sorted, other.offsets[partner], other.offsets[partner + 1], person)) {
        return `${side.nameOf(person)} lists ${other.nameOf(partner)}, who does not list ${side.nameOf(person)}`;
      }
    }
  }
  return undefined;
}

function sortedIncludes(sorted: Int32Array, start: number, end: number, value: number): boolean {
  for (let low = start, high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] === value) return true;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return false;
}
