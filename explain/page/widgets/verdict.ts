/** Sentences on whether a matching is stable and within the target. */
import { entryOf, type Instance, NOBODY, rankAt, type Side } from "../../../src/marriage/instance.js";
import type { Matching, MatchingCheck, Pair } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import type { Letter } from "../../gadget-market.js";
import type { NamedTarget } from "./cost-bars.js";
import { bad, good, named } from "./inline.js";

export function verdictOn({ stable, balance, blockingPairCount }: MatchingCheck, target?: NamedTarget): Markup {
  if (!stable) return bad(`Not stable: ${counted(blockingPairCount, "blocking pair")}.`);
  if (target === undefined) return good(`Stable, with balance ${grouped(balance)}.`);
  const { value, name } = target;
  if (balance > value) return markup`<b>Stable, but balance ${grouped(balance)} > ${name}.</b>`;
  return good(markup`Stable, and balance ${grouped(balance)} ${balance === value ? "=" : "<"} ${name}.`);
}

interface VerdictWords {
  /** By default, people have their names in the instance. */
  readonly nameOf?: (letter: Letter, person: number) => Content;
  /** For a reader who has not met ranks yet. */
  readonly omitRanks?: boolean;
}

/** Such as "B prefers X (rank 1) to W (rank 3), and X prefers B (rank 3) to A (rank 4)." */
export function whyItBlocks(
  instance: Instance,
  matching: Matching,
  [man, woman]: Pair,
  wording: VerdictWords = {},
): Markup {
  const { men, women } = instance;
  const { nameOf = (letter, person) => named((letter === "m" ? men : women).nameOf(person)), omitRanks } = wording;
  const preference = (side: Side, person: number, letter: Letter, wanted: number, held: number): Markup => {
    const ranked = (other: number): Content => [
      nameOf(letter, other),
      !omitRanks && ` (rank ${grouped(rankAt(side, person, entryOf(side, person, other)))})`,
    ];
    return markup`prefers ${ranked(wanted)} to ${held === NOBODY ? "being single" : ranked(held)}`;
  };
  return markup`${nameOf("m", man)} ${preference(men, man, "w", woman, matching[man])}, and
    ${nameOf("w", woman)} ${preference(women, woman, "m", man, matching.indexOf(woman))}.`;
}
