/** The steps with which both lessons begin: stable marriage from the start, on one small market. */
import { checkMatching, type MatchingCheck } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { drawMarket, type MarketView } from "../../drawings/market.js";
import { dfn } from "../glossary.js";
import { CITATION } from "../recap.js";
import type { LessonStep } from "../shell/page-definition.js";
import { costBars } from "../widgets/cost-bars.js";
import { bad, button, good, muM, muW, stepper, task } from "../widgets/inline.js";
import { arrangePanels, panel, resultPanel } from "../widgets/panels.js";
import { picture } from "../widgets/picture.js";
import { verdictOn, whyItBlocks } from "../widgets/verdict.js";
import { MARKET } from "./market.js";
import { PRIMER_START, type PrimerState, ROUNDS, STABLE } from "./state.js";

const COSTS = STABLE.map((matching) => checkMatching(MARKET, matching));
const NAMES = STABLE.map((_, i) => (i === 0 ? muM : i === STABLE.length - 1 ? muW : "in between"));
const BAL = Math.min(...COSTS.map(({ balance }) => balance));
/** No side can pay more, so the bars keep one scale. */
const HIGHEST_COST = MARKET.men.count * MARKET.women.count;

/** `plan` says what the lesson goes on to do, and `nextStep` is the id of the step at which it does. */
export function primerSteps(plan: string, nextStep: string): LessonStep<PrimerState>[] {
  const steps: Omit<LessonStep<PrimerState>, "chapter">[] = [
    {
      id: "start",
      title: "Who would run off?",
      text: (state) => startText(state, nextStep),
      panels: (state) => pairingPanels(state, false),
      onArrival: { couples: PRIMER_START.couples, person: null },
    },
    {
      id: "stability",
      title: "Stable, but is it fair?",
      text: costsText,
      panels: (state) => pairingPanels(state, true),
      onArrival: { couples: [...STABLE[0]], person: null },
    },
    { id: "proposals", title: "Proposals", text: proposalsText, panels: proposalsPanels },
    { id: "balance", title: "Balance", text: balanceText, panels: balancePanels, onArrival: { stable: 0 } },
    { id: "question", title: "The question", text: (state) => questionText(state, plan), panels: questionPanels },
  ];
  return steps.map((step) => ({ ...step, chapter: "Primer" }));
}

function checkCouples({ couples }: PrimerState): MatchingCheck {
  return checkMatching(MARKET, Int32Array.from(couples));
}

function startText(state: PrimerState, nextStep: string): Markup {
  const outcome = checkCouples(state).stable && "You did it. Nobody can find a better partner who would say yes.";
  return markup`<p>Everyone lists the other side, best first. Solid lines join couples. A dashed line joins a
    ${dfn("blocking pair")}: two who would rather have each other. With none, the couples are ${dfn("stable")}.</p>
    ${task("Click two circles to marry them. Can you get rid of every dashed line?", outcome)}
    <p class="hint">Seen this before? ${button("go", "Skip the primer", { value: nextStep, link: true })}</p>`;
}

function costsText(state: PrimerState): Markup {
  const { stable, menCost, womenCost } = checkCouples(state);
  const outcome =
    stable &&
    womenCost < COSTS[0].womenCost &&
    `The women now pay ${womenCost}, but the men pay ${menCost} in place of ${COSTS[0].menCost}. One side’s gain is the
      other’s loss.`;
  return markup`<p>A set of couples is a ${dfn("matching")}. Here is a stable one, but the women have done badly.</p>
    <p>To measure that, give each partner a ${dfn("rank")}: 1 for a first choice, 2 for a second, and so on. A side’s
    ${dfn("cost")} is the sum of its ranks, so less is better.</p>
    ${task(
      `Find a stable matching in which the women pay less than ${COSTS[0].womenCost}. Begin by giving one of them
      her first choice.`,
      outcome,
    )}`;
}

/** The market in which the reader marries people by clicking them. */
function pairingPanels(state: PrimerState, showsCosts: boolean): Markup {
  const matching = Int32Array.from(state.couples);
  const check = checkCouples(state);
  const reason = check.stable
    ? "Each woman whom a man would rather have is with a man she likes more."
    : check.blockingPairs.map(
        (pair) => markup`<p>${whyItBlocks(MARKET, matching, pair, { omitRanks: !showsCosts })}</p>`,
      );
  const verdict = check.stable ? good("Stable: no pair blocks.") : verdictOn(check);
  const view = { matching, dashed: check.blockingPairs, selection: { person: state.person } };
  const caption = "When two marry, the partners they leave marry each other.";
  return primerPanels(false, view, caption, resultPanel(showsCosts && costBars(check, HIGHEST_COST), verdict, reason));
}

function proposalsText(): Markup {
  return markup`<p>People with such lists are called a ${dfn("market")}. Every market has a stable matching, and the
    Gale–Shapley algorithm finds one with no guessing.</p>
    <p>A single man proposes to the first woman on his list who has not refused him. She keeps her best offer so far,
    and refuses the other. This goes on until nobody is left to propose.</p>
    <p>Call the result ${dfn(muM)}, “mu M”. If the women propose instead, call it ${dfn(muW)}.</p>
    ${task("Run the proposals from each side. Is it better to propose, or to be proposed to?")}`;
}

function proposalsPanels({ proposers, round }: PrimerState): Markup {
  const last = ROUNDS[proposers].length - 1;
  const { text, matching, refused, justRefused } = ROUNDS[proposers][round];
  const sides = (["men", "women"] as const).map((side) =>
    button("proposers", `The ${side} propose`, { value: side, pressed: side === proposers }),
  );
  const { menCost, womenCost } = checkMatching(MARKET, matching);
  const end = markup`${good(markup`Everyone is matched. This is ${proposers === "men" ? muM : muW}.`)}
    The men pay ${menCost} and the women ${womenCost}.`;
  const reason =
    round === last
      ? `It pays to propose: no stable matching gives any of the ${proposers} a better partner.`
      : `${round} of ${last} proposals made.`;
  const result = resultPanel(false, [markup`<b>${text}</b> `, round === last && end], reason);
  const controls = markup`<span class="row">${sides}</span>${stepper("round", "proposal", round, last)}`;
  const caption = "Refusals are crossed out, and the latest is dashed.";
  return primerPanels(controls, { matching, dashed: justRefused, refused }, caption, result);
}

function balanceText({ stable }: PrimerState): Markup {
  const outcome = COSTS[stable].balance === BAL && "That is the fairest, and neither run of proposals finds it.";
  return markup`<p>${muM} is the best stable matching for every man, and the worst for every woman. ${muW} is the
    reverse. Neither is fair.</p>
    <p>So judge a matching by the side that does worse. Its ${dfn("balance")} is the larger of the two costs, and a low
    balance is good for both sides.</p>
    ${task(`This market has ${STABLE.length} stable matchings. Which has the lowest balance?`, outcome)}`;
}

function balancePanels({ stable }: PrimerState): Markup {
  const choices = NAMES.map((name, value) => button("stable", name, { value, pressed: value === stable }));
  const check = COSTS[stable];
  const { menCost, womenCost, balance } = check;
  const verdict =
    balance === BAL
      ? good(`Balance ${balance}, the lowest there is.`)
      : markup`<b>Balance ${balance}: stable, but hard on the ${menCost > womenCost ? "men" : "women"}.</b>`;
  const result = resultPanel(costBars(check, HIGHEST_COST), verdict, false);
  const caption = "A side’s cost adds up the numbers above its boxes.";
  return primerPanels(
    markup`<span class="row">${choices}</span>`,
    { matching: STABLE[stable], dashed: [] },
    caption,
    result,
  );
}

function questionText({ target }: PrimerState, plan: string): Markup {
  const outcome = target < BAL && `${BAL} was the last YES, so Bal = ${BAL}.`;
  return markup`<p class="question"><b>Balanced Stable Marriage.</b> Given a market and a number, the ${dfn("target")},
    is there a stable matching whose balance is at most the target?</p>
    <p>The lowest target with the answer YES is called ${dfn("Bal")}.</p>
    ${task("Lower the target until the answer is NO.", outcome)}
    <p>Here you could try every stable matching, but a large market can have exponentially many. ${plan}</p>${CITATION}`;
}

function questionPanels({ target }: PrimerState): Markup {
  const best = COSTS.findIndex(({ balance }) => balance === BAL);
  const within = COSTS.filter(({ balance }) => balance <= target).length;
  const controls = markup`<span class="row">
    ${button("target", "Lower the target", { value: -1, primary: true, disabled: target === 0 })}
    ${button("target", "Raise it", { value: 1, disabled: target >= HIGHEST_COST })}</span>`;
  const verdict =
    within > 0
      ? good(`YES: ${within} of the ${STABLE.length} stable matchings ${within === 1 ? "is" : "are"} within ${target}.`)
      : bad(`NO: even the fairest stable matching is above ${target}.`);
  const result = resultPanel(costBars(COSTS[best], HIGHEST_COST, { name: "target", value: target }), verdict, false);
  return primerPanels(controls, { matching: STABLE[best], dashed: [] }, "The fairest stable matching.", result);
}

function primerPanels(controls: Content, view: MarketView, caption: string, result: Content): Markup {
  const market = panel("main", "The men and the women", picture("market", drawMarket(MARKET, view), caption));
  return arrangePanels("stacked", controls, [market, result]);
}
