/** The O*(8^t) algorithm on the kernel: the sets M′, and then the tree of Branch a call at a time. */
import type { AboveMinTrace, TracedCall, TracedSet } from "../../../src/above-min/trace.js";
import { callLabel } from "../../../src/above-min/trace-text.js";
import type { Instance } from "../../../src/marriage/instance.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import { drawTree } from "../../drawings/tree.js";
import { dfn, glossaryLink } from "../glossary.js";
import { bad, button, good, muM, numberField, oM, stepper, task } from "../widgets/parts.js";
import { picture } from "../widgets/picture.js";
import { resultPanel } from "../widgets/verdict.js";
import { scrolling } from "../widgets/views.js";
import { choices } from "./choices.js";
import { couples } from "./outcome.js";
import type { KernelAnalysis, KernelState } from "./state.js";

interface CallInSet {
  readonly set: TracedSet;
  readonly call: TracedCall;
}

/** How many targets are tried in looking for one that needs a search. */
const TARGETS_TRIED = 40;

export function allCalls({ sets }: AboveMinTrace): CallInSet[] {
  return sets.flatMap((set) => set.calls.map((call) => ({ set, call })));
}

export function setsText(): Markup {
  return markup`<p>The kernel is small, but it still has to be solved. The search takes it as Rule 8 leaves it, with no
    added couples: at most 2t men, all ${glossaryLink("happy", "sad")}.</p>
    <p>Start from ${muM}, where each man has his first choice. Any other stable matching moves some men down their
    lists. The algorithm guesses which: it tries each set ${dfn("M′")} of men, starting with the empty set, ∅. There are at most 2<sup>2t</sup> =
    4<sup>t</sup> sets.</p>
    <p>Moving down costs the men. Together they may pay r = k − ${oM} more than in ${muM}. That is their ${dfn("budget")},
    and it is at most t. A set whose second choices already cost more is skipped, and each other set gets a search of its own, whose steps are ${dfn("calls")}.</p>
    ${task("Click a set to see what its men can choose, and at what price.")}`;
}

export function treeText(): Markup {
  return markup`<p>For each set M′, a procedure called ${dfn("Branch")} gives the first man each new partner that he can
    pay for, and calls itself for the next man with what is left of the ${glossaryLink("budget")}. When all have chosen, it
    checks that the matching is stable and that the women pay at most k.</p>
    <p>A man’s choices cost at least 1, 2, 3 and so on, so a budget of r allows at most 2<sup>r</sup> calls. Over all
    the sets that makes 4<sup>t</sup> · 2<sup>t</sup> = 8<sup>t</sup>.</p>
    <p>The time is written ${dfn(markup`O*(8<sup>t</sup>)`)}, where the star hides a polynomial factor. This proves the
    easy half of the theorem.</p>
    ${task("Step through the calls, and watch the budget. Why does each branch end?")}`;
}

export function setsStage(analysis: KernelAnalysis, state: KernelState): Markup {
  return branchBench(analysis, state, (trace, kernel, calls) => {
    const buttons = trace.sets.map((set) => {
      const value = calls.findIndex((shown) => shown.set === set);
      return button("call", callLabel(kernel, set, set.calls[0]), { value, pressed: set === calls[state.call].set });
    });
    const tried = markup`<h3>The sets that are tried, in order</h3><p>${withSymbols(trace.opening)}</p>
      <div class="row">${buttons}</div><p class="hint">${trace.closing ?? ""}</p>`;
    const { set } = calls[state.call];
    const outcome = set.calls.some(({ end }) => end?.kind === "accepted") ? good("a solution.") : "no solution.";
    const verdict = markup`${callLabel(kernel, set, set.calls[0])} takes ${counted(set.calls.length, "call")}, and gives ${outcome}`;
    return { controls: false, main: scrolling("sets", tried), shown: { set, call: set.calls[0] }, verdict };
  });
}

export function treeStage(analysis: KernelAnalysis, state: KernelState): Markup {
  return branchBench(analysis, state, (trace, kernel, calls) => {
    const last = calls.length - 1;
    const rows = calls.slice(0, state.call + 1).map(({ set, call }) => ({ label: callLabel(kernel, set, call), call }));
    const { label, call } = rows[state.call];
    const end = call.end !== undefined && (call.end.kind === "accepted" ? good : bad)(`${call.end.text}.`);
    const lifted = trace.matching !== undefined && couples(analysis.input, trace.matching);
    return {
      controls: [
        stepper("call", "call", state.call, last),
        markup`<span id="summary" class="hint">${state.call + 1} of ${last + 1}</span>`,
      ],
      main: picture("tree", drawTree(rows), "Each call is below the one that made it, beside the budget left."),
      shown: calls[state.call],
      verdict: markup`${label}. ${end}`,
      closing: state.call === last && markup`<b>${trace.closing ?? ""}</b> ${lifted}`,
    };
  });
}

interface Parts {
  readonly controls: Content;
  readonly main: Content;
  readonly shown: CallInSet;
  readonly verdict: Content;
  readonly closing?: Content;
}

function branchBench(
  analysis: KernelAnalysis,
  { k }: KernelState,
  partsOf: (trace: AboveMinTrace, kernel: Instance, calls: CallInSet[]) => Parts,
): Markup {
  const trace = analysis.traceFor(k);
  const calls = allCalls(trace);
  const field = numberField("k", "Target k", k);
  if (trace.kernel === undefined) {
    return markup`<div class="bench stacked"><div class="controls">${field}</div>
      <section id="no-search" class="panel left" role="status" aria-label="No search">${noSearch(analysis, trace)}</section></div>`;
  }
  const { instance, r, k: lowered } = trace.kernel;
  const { controls, main, shown, verdict, closing = false } = partsOf(trace, instance, calls);
  const budget = markup`<div class="bar" id="budget"><p><span>Budget left <b>${grouped(shown.call.left)}</b> of ${grouped(r)}</span>
    <span>In the kernel, k = ${grouped(lowered)}</span></p>
    <div class="track" style="--cost: ${r === 0 ? 0 : (100 * shown.call.left) / r}%; --target: 100%"><div class="paid"></div></div></div>`;
  return markup`<div class="bench tall"><div class="controls">${field}${controls}</div>
    <section class="panel left" aria-label="The search">${main}</section>
    ${resultPanel(budget, verdict, closing)}
    <section class="panel below" aria-label="The kernel’s lists">${scrolling("choices", choices(instance, shown.set, shown.call))}
      <p class="hint">A man’s choices follow their price, and a woman’s their rank. The <span class="partner">partner</span> is boxed, and a
        <span class="blocks">blocking</span> choice is dashed.</p></section>
  </div>`;
}

function noSearch({ input, runFor, traceFor }: KernelAnalysis, { k, opening, matching }: AboveMinTrace): Markup {
  const { oM, oW, manOptimal, womanOptimal } = runFor(k).snapshots[0].extremes;
  const easy = Math.min(manOptimal.balance, womanOptimal.balance);
  const targets = Array.from({ length: Math.min(TARGETS_TRIED, easy - Math.max(oM, oW)) }, (_, i) => easy - 1 - i);
  const better = targets.find((target) => traceFor(target).kernel !== undefined);
  const advice =
    better === undefined
      ? "No target near the best balance needs a search in this market. The rules, or its two extreme matchings, settle it."
      : button("retarget", `See a search, with k = ${grouped(better)}`, { value: better, primary: true });
  return markup`<p><b>${withSymbols(opening)}</b> ${matching !== undefined && couples(input, matching)}</p><p>${advice}</p>`;
}

/** The trace's sentences are written for a terminal, where μ_M has no subscript. */
function withSymbols(sentence: string): Content {
  return sentence
    .split(/(?<=(?:^|\s)[μO])_([MW])\b/)
    .map((part, i) => (i % 2 === 0 ? part : markup`<sub>${part}</sub>`));
}
