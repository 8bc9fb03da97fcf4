/** The steps before the search: the parameter t, and then the kernel, one rule at a time. */
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { dfn, glossaryLink } from "../glossary.js";
import { costBars } from "../widgets/cost-bars.js";
import { bad, button, muM, muW, numberField, oM, oW, signed, stepper, task } from "../widgets/inline.js";
import { arrangePanels, panel, resultPanel, scrolling } from "../widgets/panels.js";
import { outcome } from "./outcome.js";
import { RULES } from "./rules.js";
import type { KernelAnalysis, KernelLessonStep, KernelState } from "./state.js";
import { changedLists, PARTNERS_KEY, ruleName, sizesTable } from "./tables.js";

export function parameterStep(analysis: KernelAnalysis): KernelLessonStep {
  return {
    id: "parameter",
    title: "How close is close?",
    text: ({ k }) => parameterText(analysis, k),
    panels: ({ k }) => parameterPanels(analysis, k),
  };
}

export function rulesStep(analysis: KernelAnalysis): KernelLessonStep {
  return { id: "kernel", title: "The kernel", text: rulesText, panels: (state) => rulesPanels(analysis, state) };
}

/** The field for k, with a way back to the page's own. */
export function targetControls({ firstK }: KernelAnalysis, k: number): Content {
  return [
    numberField("k", "Target k", k),
    k !== firstK && button("retarget", `Back to ${grouped(firstK)}`, { value: firstK }),
  ];
}

function parameterText({ runFor }: KernelAnalysis, k: number): Markup {
  const { extremes, t } = runFor(k).snapshots[0];
  const isOutOfReach = k < Math.max(extremes.oM, extremes.oW);
  return markup`<p>Here is a new ${glossaryLink("market")}. From now on, the target is called ${dfn("k")}.</p>
    <p>Each side has a ${dfn("least cost")}: ${dfn(oM)} = ${grouped(extremes.oM)} for the men, in
    ${glossaryLink("extremes", muM)}, and ${dfn(oW)} = ${grouped(extremes.oW)} for the women, in
    ${glossaryLink("extremes", muW)}. The ${dfn("parameter")} t is how far k lies above the smaller:
    t = ${grouped(k)} − ${grouped(k - t)} = ${signed(t)}.</p>
    <p>So neither side has more than t to spare. When t is small, few people can leave their best partners, however
    large the market.</p>
    ${task(
      "Lower k. When can you answer without looking any further?",
      isOutOfReach && "One side cannot reach k even at its best, so the answer is NO.",
    )}`;
}

function parameterPanels(analysis: KernelAnalysis, k: number): Markup {
  const [start] = analysis.runFor(k).snapshots;
  const { oM: menCost, oW: womenCost } = start.extremes;
  const balance = Math.max(menCost, womenCost);
  const bars = costBars({ menCost, womenCost, balance }, balance, { name: "k", value: k });
  const verdict = balance > k ? bad("k is out of reach.") : markup`<b>t = ${grouped(start.t)}</b>, the larger gap.`;
  const lists = [scrolling("lists", changedLists(start, start, false)), markup`<p class="hint">${PARTNERS_KEY}</p>`];
  return arrangePanels("stacked", targetControls(analysis, k), [
    panel("main", "Preference lists", lists),
    resultPanel(bars, ["Each side is shown at its best. ", verdict], false),
  ]);
}

function rulesText(): Markup {
  return markup`<p>Someone with the same partner in ${muM} and ${muW} is ${dfn("happy")}, and has that partner in every
    stable matching. Someone with two different ones is ${dfn("sad")}. Each sad man costs one side or the other at least
    1, so few can be sad.</p>
    <p>Ten rules use this to shrink the question, in polynomial time and without changing its answer. What is left is
    the ${dfn("kernel")}. It has at most 3t people a side, however many there were.</p>
    ${task("Step through the rules. Then lower k until they answer by themselves.")}`;
}

function rulesPanels(analysis: KernelAnalysis, { k, rule, solving }: KernelState): Markup {
  const run = analysis.runFor(k);
  const { snapshots } = run;
  const last = snapshots.length - 1;
  const [before, now] = [snapshots[Math.max(0, rule - 1)], snapshots[rule]];
  const { title, why } = RULES[now.rule];
  const controls = [
    targetControls(analysis, k),
    stepper("rule", "rule", rule, last),
    markup`<span id="summary" class="hint">${rule} of ${last}</span>`,
  ];
  const explanation = markup`<div id="rule" class="pane" role="status" tabindex="0">
    <h3>${ruleName(now)}: ${title}</h3>${rule > 0 && markup`<p><b>${now.text}</b></p>`}<p>${why}</p>
    ${rule === last && markup`<div id="outcome" data-reveal>${outcome(analysis.input, run, solving)}</div>`}</div>`;
  const key = markup`<p class="hint">${PARTNERS_KEY} <del>Just removed</del> <ins>Just added</ins></p>`;
  return arrangePanels("even", controls, [
    panel("main", "This rule", explanation),
    panel("wide", "Preference lists", [scrolling("lists", changedLists(before, now)), key]),
    panel("side", "Sizes after each rule", scrolling("sizes", sizesTable(snapshots, rule))),
  ]);
}
