import { entryOf, type Instance, NOBODY, rankAt, type Side } from "../../../src/marriage/instance.js";
import type { Matching, MatchingCheck, Pair } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import type { Letter } from "../../gadget-market.js";
import type { NamedTarget } from "./cost-bars.js";
import { bad, good, named } from "./parts.js";

/** The bars, the verdict and its reason. On a phone the first two stay at the foot of the screen. */
export function resultPanel(costBars: Content, verdict: Content, reason: Content): Markup {
  return markup`<section class="panel right result pane" aria-label="Costs and verdict" tabindex="0">
    <div class="score">${costBars}<p id="verdict" role="status">${verdict}</p></div>
    <div id="reason" role="status">${reason}</div>
  </section>`;
}

export function verdictOn({ stable, balance, blockingPairCount }: MatchingCheck, target?: NamedTarget): Markup {
  if (!stable) return bad(`Not stable: ${counted(blockingPairCount, "blocking pair")}.`);
  if (target === undefined) return good(`Stable, with balance ${grouped(balance)}.`);
  const { value, name } = target;
  if (balance > value) return markup`<b>Stable, but balance ${grouped(balance)} > ${name}.</b>`;
  return good(markup`Stable, and balance ${grouped(balance)} ${balance === value ? "=" : "<"} ${name}.`);
}

type Namer = (letter: Letter, person: number) => Content;

export function whyItBlocks(
  { men, women }: Instance,
  matching: Matching,
  [man, woman]: Pair,
  nameOf: Namer = (letter, person) => named((letter === "m" ? men : women).nameOf(person)),
): Markup {
  const wish = (side: Side, person: number, letter: Letter, wanted: number, held: number): Markup => {
    const ranked = (other: number): Markup =>
      markup`${nameOf(letter, other)} (rank ${grouped(rankAt(side, person, entryOf(side, person, other)))})`;
    return markup`prefers ${ranked(wanted)} to ${held === NOBODY ? "being single" : ranked(held)}`;
  };
  return markup`${nameOf("m", man)} ${wish(men, man, "w", woman, matching[man])}, and
    ${nameOf("w", woman)} ${wish(women, woman, "m", man, matching.indexOf(woman))}.`;
}
