/** The O*(8^t) algorithm on the kernel: the sets M′, and then the tree of Branch, a call at a time. */
import type { AboveMinTrace, TracedCall, TracedSet } from "../../../src/above-min/trace.js";
import { callLabel } from "../../../src/above-min/trace-text.js";
import type { Instance } from "../../../src/marriage/instance.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import { drawTree } from "../../drawings/tree.js";
import { dfn, glossaryLink } from "../glossary.js";
import { bad, button, good, muM, oM, stepper, task } from "../widgets/inline.js";
import { arrangePanels, panel, resultPanel, scrolling } from "../widgets/panels.js";
import { picture } from "../widgets/picture.js";
import { LISTS_KEY } from "../widgets/preference-lists.js";
import { describeMatching } from "./outcome.js";
import { targetControls } from "./rule-steps.js";
import type { KernelAnalysis, KernelLessonStep, KernelState } from "./state.js";
import { listsInCall } from "./tables.js";

interface CallInSet {
  readonly set: TracedSet;
  readonly call: TracedCall;
}

/** The parts in which the two steps' panels differ. */
interface SearchView {
  readonly controls: Content;
  readonly main: Content;
  /** The call whose budget and lists are shown. */
  readonly shown: CallInSet;
  readonly verdict: Content;
  readonly closing?: Content;
}

/** How many targets are tried in looking for one that needs a search. */
const TARGETS_TRIED = 40;

export function allCalls({ sets }: AboveMinTrace): CallInSet[] {
  return sets.flatMap((set) => set.calls.map((call) => ({ set, call })));
}

export function setsStep(analysis: KernelAnalysis): KernelLessonStep {
  const panels = (state: KernelState): Markup => searchPanels(analysis, state, setsView);
  return { id: "sets", title: "Guess who moves", text: setsText, panels };
}

export function treeStep(analysis: KernelAnalysis): KernelLessonStep {
  const panels = (state: KernelState): Markup => searchPanels(analysis, state, treeView);
  return { id: "tree", title: "The search tree", text: treeText, panels, onArrival: { call: 0 } };
}

function setsText(): Markup {
  return markup`<p>The kernel still has to be solved. The search takes it as Rule 8 leaves it, before any couples are
    added: at most 2t men, all ${glossaryLink("happy", "sad")}.</p>
    <p>In ${muM} each of them has his first choice. Any other stable matching moves some men down their lists. The
    algorithm guesses which: it tries each set ${dfn("M′")} of men, from the empty set ∅ on. There are at most
    2<sup>2t</sup> = 4<sup>t</sup> sets.</p>
    <p>Moving down costs the men. Together they can spare r = k − ${oM}, their ${dfn("budget")}, which is at most t. A set
    is skipped if even its second choices cost more. Each other set gets a search, whose steps are ${dfn("calls")}.</p>
    ${task("Click a set to see what its men can choose, and at what price.")}`;
}

function treeText(): Markup {
  return markup`<p>For each set M′, a procedure called ${dfn("Branch")} gives the first man each new partner that he can
    pay for, and calls itself for the next man with what is left of the ${glossaryLink("budget")}. When all have chosen,
    it checks that the matching is stable and that the women are within the target.</p>
    <p>A man’s choices cost at least 1, 2, 3 and so on, so a budget of r allows at most 2<sup>r</sup> calls. Over all
    the sets that makes 4<sup>t</sup> · 2<sup>t</sup> = 8<sup>t</sup>.</p>
    <p>The time is 8<sup>t</sup> times a polynomial, written ${dfn(markup`<span class="term">O*(8<sup>t</sup>)</span>`)}. Only t is in the exponent,
    so the problem is ${dfn("fixed-parameter tractable")}.</p>
    ${task("Step through the calls. Where does the search back up, and why?")}`;
}

function setsView(_: KernelAnalysis, trace: AboveMinTrace, kernel: Instance, at: number): SearchView {
  const calls = allCalls(trace);
  const { set } = calls[at];
  const labelOf = (one: TracedSet): string => callLabel(kernel, one, one.calls[0]);
  const buttons = trace.sets.map((one) =>
    button("call", labelOf(one), { value: calls.findIndex((call) => call.set === one), pressed: one === set }),
  );
  const tried = markup`<h3>The sets that are tried, in order</h3>
    <p>The kernel has ${counted(kernel.men.count, "sad man", "sad men")}.</p>
    <div class="row">${buttons}</div><p class="hint">${trace.closing ?? ""}</p>`;
  const result = set.calls.some(({ end }) => end?.kind === "accepted") ? good("a solution.") : "no solution.";
  const verdict = markup`${labelOf(set)} takes ${counted(set.calls.length, "call")}, and gives ${result}`;
  return { controls: false, main: scrolling("sets", tried), shown: { set, call: set.calls[0] }, verdict };
}

function treeView({ input }: KernelAnalysis, trace: AboveMinTrace, kernel: Instance, at: number): SearchView {
  const calls = allCalls(trace);
  const last = calls.length - 1;
  const rows = calls.slice(0, at + 1).map(({ set, call }) => ({ label: callLabel(kernel, set, call), call }));
  const { label, call } = rows[at];
  const end = call.end !== undefined && (call.end.kind === "accepted" ? good : bad)(`${call.end.text}.`);
  const inInput = trace.matching !== undefined && describeMatching(input, trace.matching);
  return {
    controls: [
      stepper("call", "call", at, last),
      markup`<span id="summary" class="hint">${at + 1} of ${last + 1}</span>`,
    ],
    main: picture("tree", drawTree(rows), "Each call is below the one that made it, beside the budget left."),
    shown: calls[at],
    verdict: markup`${label}. ${end}`,
    closing: at === last && markup`<b>${trace.closing ?? ""}</b> ${inInput}`,
  };
}

function searchPanels(analysis: KernelAnalysis, { k, call }: KernelState, viewOf: typeof treeView): Markup {
  const trace = analysis.traceFor(k);
  const field = targetControls(analysis, k);
  if (trace.kernel === undefined)
    return arrangePanels("stacked", field, panel("main", "No search", noSearch(analysis, trace)));
  const { instance, r, k: kernelK } = trace.kernel;
  const { controls, main, shown, verdict, closing = false } = viewOf(analysis, trace, instance, call);
  const budget = markup`<div class="bar" id="budget"><p><span>Budget left <b>${grouped(shown.call.left)}</b> of ${grouped(r)}</span></p>
    <div class="track" style="--cost: ${r === 0 ? 0 : (100 * shown.call.left) / r}%; --target: 100%"><div class="paid"></div></div></div>`;
  const lowered =
    kernelK !== k &&
    markup`<p id="lowered" class="question">The search works on the kernel, whose target is <b>${grouped(kernelK)}</b>. Rule 8
      took ${grouped(k - kernelK)} off k = ${grouped(k)} and off both sides’ costs, which changes no answer.</p>`;
  const key = markup`<p class="hint">A man’s choices follow their price, and a woman’s their rank. ${LISTS_KEY}</p>`;
  return arrangePanels(
    "tall",
    [field, controls],
    [
      panel("main", "The search", [lowered, main]),
      resultPanel(budget, verdict, closing),
      panel("wide", "The kernel’s lists", [scrolling("choices", listsInCall(instance, shown.set, shown.call)), key]),
    ],
  );
}

/** Says what settled the question, and offers a target that does need a search. */
function noSearch(
  { input, firstK, runFor, traceFor }: KernelAnalysis,
  { k, opening, matching }: AboveMinTrace,
): Markup {
  const { oM, oW, manOptimal, womanOptimal } = runFor(k).snapshots[0].extremes;
  const easy = Math.min(manOptimal.balance, womanOptimal.balance);
  const targets = Array.from({ length: Math.min(TARGETS_TRIED, easy - Math.max(oM, oW)) }, (_, i) => easy - 1 - i);
  const better = [firstK, ...targets].find((target) => traceFor(target).kernel !== undefined);
  const advice =
    better === undefined
      ? "No target near the best balance needs a search in this market. The rules, or its two extreme matchings, settle it."
      : button("retarget", `See a search, with k = ${grouped(better)}`, { value: better, primary: true });
  return markup`<div id="no-search" role="status">
    <p><b>${withSubscripts(opening)}</b> ${matching !== undefined && describeMatching(input, matching)}</p><p>${advice}</p></div>`;
}

/** The trace's sentences are written for a terminal, where μ_M has an underscore in place of a subscript. */
function withSubscripts(sentence: string): Content {
  return sentence
    .split(/(?<=(?:^|\s)[μO])_([MW])\b/)
    .map((part, i) => (i % 2 === 0 ? part : markup`<sub>${part}</sub>`));
}
