/** What the reader can change in the primer. */
import type { Matching } from "../../../src/marriage/matching.js";
import { matchingAfter } from "../../../src/marriage/rotations.js";
import { latticeOf } from "../../lattice.js";
import { type Fields, oneOf, whole, wholeOrNone, wholes } from "../shell/link.js";
import type { Actions } from "../shell/page-definition.js";
import { stepped } from "../widgets/inline.js";
import { MARKET, type Proposers, proposals } from "./market.js";

export interface PrimerState {
  /** Each man's partner, as the reader has paired them. */
  readonly couples: readonly number[];
  /** The person who was clicked and waits for a partner. The men are numbered from 0, and the women after them. */
  readonly person: number | null;
  readonly proposers: Proposers;
  /** How many proposals have been made. */
  readonly round: number;
  /** Which of STABLE is on show. */
  readonly stable: number;
  readonly target: number;
}

const SIZE = MARKET.men.count;
const { extremes, poset } = latticeOf(MARKET);

export const ROUNDS = { men: proposals(MARKET, "men"), women: proposals(MARKET, "women") };

/** From μ_M to μ_W. The market's rotations form a chain, so these are all its stable matchings. */
export const STABLE: readonly Matching[] = Array.from({ length: poset.count + 1 }, (_, taken) =>
  matchingAfter(MARKET, extremes, poset, Array(taken).keys()),
);

export const PRIMER_START: PrimerState = {
  // One pair blocks these couples. Marrying it makes another block, and it takes three such marriages to be stable.
  couples: [2, 0, 3, 1],
  person: null,
  proposers: "men",
  round: 0,
  stable: 0,
  target: 12,
};

export const PRIMER_FIELDS: Fields<PrimerState> = {
  couples: wholes,
  person: wholeOrNone,
  proposers: oneOf<Proposers>(["men", "women"]),
  round: whole,
  stable: whole,
  target: whole,
};

export function isPrimerValid({ couples, person, proposers, round, stable }: PrimerState): boolean {
  const everyoneOnce = String([...couples].sort()) === String([...Array(SIZE).keys()]);
  return everyoneOnce && (person ?? 0) < 2 * SIZE && round < ROUNDS[proposers].length && stable < STABLE.length;
}

export const PRIMER_ACTIONS: Actions<PrimerState> = {
  person: ({ couples, person }, value) => {
    const clicked = Number(value);
    const isMan = (someone: number): boolean => someone < SIZE;
    if (person === null || isMan(person) === isMan(clicked)) return { person: person === clicked ? null : clicked };
    const [man, woman] = [Math.min(person, clicked), Math.max(person, clicked) - SIZE];
    // The two partners who are left marry each other.
    return { person: null, couples: couples.map((own, m) => (m === man ? woman : own === woman ? couples[man] : own)) };
  },
  proposers: (_, value) => ({ proposers: value as Proposers, round: 0 }),
  round: ({ proposers, round }, value) => ({ round: stepped(value, round, ROUNDS[proposers].length - 1) }),
  stable: (_, value) => ({ stable: Number(value) }),
  target: ({ target }, change) => ({ target: target + Number(change) }),
};
