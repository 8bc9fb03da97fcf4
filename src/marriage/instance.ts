/**
 * One side's preferences. People are numbered from 0. Person p's choices, best first, are the *entries* from
 * `offsets[p]` up to `offsets[p + 1]`, so of two entries in one list the smaller is the preferred.
 */
export interface Side {
  readonly count: number;
  readonly offsets: Int32Array;
  /** For each entry, the person on the other side. */
  readonly partners: Int32Array;
  /** For each entry, the other side's entry for the same pair. */
  readonly mirror: Int32Array;
  /** For each entry, the value of the preference function; null for lists, where the j-th choice has rank j. */
  readonly ranks: Float64Array | null;
  readonly nameOf: (person: number) => string;
}

/** A stable marriage instance, with preference lists or preference functions. Treat its arrays as read-only. */
export interface Instance {
  readonly men: Side;
  readonly women: Side;
}

/** Stands in place of a person or an entry where there is none, as for the partner of someone who is unmatched. */
export const NOBODY = -1;

/** The rank that `person` gives to the partner at `entry`. */
export function rankAt(side: Side, person: number, entry: number): number {
  return side.ranks === null ? entry - side.offsets[person] + 1 : side.ranks[entry];
}

/** Where `partner` stands in the list of `person`, or NOBODY. */
export function entryOf(side: Side, person: number, partner: number): number {
  const { offsets, partners } = side;
  for (let entry = offsets[person], end = offsets[person + 1]; entry < end; entry++) {
    if (partners[entry] === partner) return entry;
  }
  return NOBODY;
}

/** The people whom `person` accepts, best first. */
export function choicesOf(side: Side, person: number): Int32Array {
  return side.partners.subarray(side.offsets[person], side.offsets[person + 1]);
}

/** The number of acceptable pairs. */
export function pairCount(instance: Instance): number {
  return instance.men.partners.length;
}

/** Whether some rank differs from its position, so that plain lists cannot express the instance. */
export function isFunctional(instance: Instance): boolean {
  return instance.men.ranks !== null || instance.women.ranks !== null;
}
