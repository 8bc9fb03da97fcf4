/** Stable marriage from the beginning, on one small market. */

import { checkMatching, type Matching } from "../../../src/marriage/matching.js";
import { matchingAfter } from "../../../src/marriage/rotations.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { drawMarket, type MarketView } from "../../drawings/market.js";
import { latticeOf, menMovedBy } from "../../lattice.js";
import { dfn } from "../glossary.js";
import { type Fields, oneOf, whole, wholeOrNone, wholes } from "../shell/link.js";
import type { Actions, Step } from "../shell/page-definition.js";
import { costBars } from "../widgets/cost-bars.js";
import { button, good, muM, muW, oM, oW, stepped, stepper, task } from "../widgets/parts.js";
import { picture } from "../widgets/picture.js";
import { resultPanel, verdictOn, whyItBlocks } from "../widgets/verdict.js";
import { MARKET, type Proposers, proposals } from "./market.js";

export interface PrimerState {
  /** Each man's partner, as the reader has paired them. */
  readonly couples: readonly number[];
  readonly person: number | null;
  readonly proposers: Proposers;
  readonly round: number;
  /** How many rotations lie between μ_M and the stable matching on show. */
  readonly rotations: number;
}

const LATTICE = latticeOf(MARKET);
const SIZE = MARKET.men.count;
const ROUNDS = { men: proposals(MARKET, "men"), women: proposals(MARKET, "women") };
/** The market's rotations form a chain, so these are all its stable matchings. */
export const STABLE: readonly Matching[] = Array.from({ length: LATTICE.poset.count + 1 }, (_, taken) =>
  matchingAfter(MARKET, LATTICE.extremes, LATTICE.poset, Array(taken).keys()),
);
const COSTS = STABLE.map((matching) => checkMatching(MARKET, matching));
const BAL = Math.min(...COSTS.map(({ balance }) => balance));

export const PRIMER_START: PrimerState = {
  couples: [...STABLE[1]],
  person: null,
  proposers: "men",
  round: 0,
  rotations: 0,
};

export const PRIMER_FIELDS: Fields<PrimerState> = {
  couples: wholes,
  person: wholeOrNone,
  proposers: oneOf<Proposers>(["men", "women"]),
  round: whole,
  rotations: whole,
};

export function isPrimerValid({ couples, person, proposers, round, rotations }: PrimerState): boolean {
  const everyoneOnce = String([...couples].sort()) === String([...Array(SIZE).keys()]);
  return everyoneOnce && (person ?? 0) < 2 * SIZE && round < ROUNDS[proposers].length && rotations < STABLE.length;
}

export const PRIMER_ACTIONS: Actions<PrimerState> = {
  person: ({ couples, person }, value) => {
    const clicked = Number(value);
    if (person === null || person < SIZE === clicked < SIZE) return { person: person === clicked ? null : clicked };
    const [man, woman] = [Math.min(person, clicked), Math.max(person, clicked) - SIZE];
    return { person: null, couples: couples.map((own, m) => (m === man ? woman : own === woman ? couples[man] : own)) };
  },
  proposers: (_, value) => ({ proposers: value as Proposers, round: 0 }),
  round: ({ proposers, round }, value) => ({ round: stepped(value, round, ROUNDS[proposers].length - 1) }),
  rotations: (_, value) => ({ rotations: Number(value) }),
};

export const PRIMER: readonly Step<PrimerState>[] = [
  { id: "stability", chapter: "Primer", title: "Stability", text: stabilityText, panels: stabilityStage },
  { id: "proposals", chapter: "Primer", title: "Gale–Shapley", text: proposalsText, panels: proposalsStage },
  { id: "balance", chapter: "Primer", title: "Why balance", text: balanceText, panels: balanceStage },
];

function stabilityText(): Markup {
  return markup`<p>Here are four men, A to D, and four women, W to Z. Beside each is a ${dfn("list")} of the other
    side, best first. The people and their lists are a ${dfn("market")}, or an ${dfn("instance")} of the problem.</p>
    <p>The solid lines are a matching. Suppose that a man and a woman each prefer the other to their own partner. They
    would leave their partners for each other, and are called a ${dfn("blocking pair")}. A matching is stable when it
    has none.</p>
    ${task(`Make a blocking pair. Click a man and then a woman to marry them; the two whom they leave marry each other.
      Then find your way back to a stable matching. Is it the one you began with?`)}`;
}

function stabilityStage({ couples, person }: PrimerState): Markup {
  const matching = Int32Array.from(couples);
  const check = checkMatching(MARKET, matching);
  const reason = check.stable
    ? "Anyone whom a man would rather have is with a man she likes more."
    : check.blockingPairs.map((pair) => markup`<p>${whyItBlocks(MARKET, matching, pair)}</p>`);
  const verdict = check.stable ? good("Stable: no pair blocks.") : verdictOn(check);
  const view = { matching, dashed: check.blockingPairs, selection: { person } };
  return marketPanels(
    false,
    view,
    "Each partner is boxed in the list. Dashed pairs block.",
    resultPanel(false, verdict, reason),
  );
}

function proposalsText(): Markup {
  return markup`<p>Every market has a stable matching, and the ${dfn("Gale–Shapley")} algorithm finds one quickly. A
    single man proposes to the first woman on his list who has not refused him. She keeps the best offer so far and
    refuses the other. This goes on until nobody is left to propose.</p>
    <p>The result is the best stable matching for every man at once, and the worst for every woman. It is written
    ${dfn(muM)}, “mu M”. When the women propose, the result is their best, ${dfn(muW)}.</p>
    ${task("Step through the proposals from each side, and compare where the two runs end.")}`;
}

function proposalsStage({ proposers, round }: PrimerState): Markup {
  const last = ROUNDS[proposers].length - 1;
  const { text, matching, refused, fresh } = ROUNDS[proposers][round];
  const sides = (["men", "women"] as const).map((side) =>
    button("proposers", `The ${side} propose`, { value: side, pressed: side === proposers }),
  );
  const { menCost, womenCost } = checkMatching(MARKET, matching);
  const end = markup`${good(markup`Everyone is matched. This is ${proposers === "men" ? muM : muW}.`)}
    The men pay ${menCost} and the women ${womenCost}.`;
  const result = resultPanel(
    false,
    [markup`<b>${text}</b> `, round === last && end],
    `${round} of ${last} proposals made.`,
  );
  const controls = markup`<span class="row">${sides}</span>${stepper("round", "proposal", round, last)}`;
  return marketPanels(
    controls,
    { matching, dashed: fresh, refused },
    "Refusals are crossed out, and the latest is dashed.",
    result,
  );
}

function balanceText(): Markup {
  const { extremes } = LATTICE;
  return markup`<p>Whoever proposes does well, and the other side pays. In ${muM} the men are at their floor, ${oM} =
    ${extremes.oM}, but the women pay ${extremes.manOptimal.womenCost}. In ${muW} the women are at theirs, ${oW} =
    ${extremes.oW}, but the men pay ${extremes.womanOptimal.menCost}.</p>
    <p>Other stable matchings may lie between. The step from one to the next is a ${dfn("rotation")}: some men pass
    their partners round in a circle, which raises the men’s cost and lowers the women’s.</p>
    <p>The least balance of any stable matching is called ${dfn("Bal")}. A large market can have exponentially many, so
    trying them all is no way to find it.</p>
    ${task(`Go through this market’s ${STABLE.length} stable matchings. Which could both sides accept?`)}`;
}

function balanceStage({ rotations }: PrimerState): Markup {
  const names = STABLE.map((_, i) => (i === 0 ? muM : i === STABLE.length - 1 ? muW : "in between"));
  const choices = names.map((name, value) => button("rotations", name, { value, pressed: value === rotations }));
  const check = COSTS[rotations];
  const loser = check.menCost > check.womenCost ? "men" : "women";
  const verdict =
    check.balance === BAL
      ? good(`Balance ${BAL}, the least there is: Bal = ${BAL}.`)
      : markup`<b>Balance ${check.balance}: stable, but hard on the ${loser}.</b>`;
  const movers =
    rotations > 0 &&
    menMovedBy(LATTICE, rotations - 1)
      .map(MARKET.men.nameOf)
      .sort()
      .join(", ");
  const reason = movers
    ? markup`One rotation, of ${movers}, leads here from ${names[rotations - 1]}.`
    : "No rotation is made yet.";
  const result = resultPanel(costBars(check, Math.max(...COSTS.map(({ balance }) => balance))), verdict, reason);
  const view = { matching: STABLE[rotations], dashed: [] };
  return marketPanels(
    markup`<span class="row">${choices}</span>`,
    view,
    "A side’s cost adds up the numbers above its boxes.",
    result,
  );
}

function marketPanels(controls: Content, view: MarketView, caption: string, result: Content): Markup {
  return markup`<div class="bench stacked"><div class="controls">${controls}</div>
    <section class="panel left" aria-label="The market">${picture("market", drawMarket(MARKET, view), caption)}</section>
    ${result}</div>`;
}
