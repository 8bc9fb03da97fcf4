/** The kernel, one rule at a time. */

import { type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { dfn, glossaryLink } from "../glossary.js";
import { muM, muW, numberField, stepper, task } from "../widgets/parts.js";
import { scrolling } from "../widgets/views.js";
import { changesOn } from "./changes.js";
import { outcome } from "./outcome.js";
import { RULES } from "./rules.js";
import type { KernelAnalysis, KernelState } from "./state.js";
import { isChanged, listsTable, nameOfStep, partnerIn, stepsTable } from "./tables.js";

export function shrinkingText({ runFor }: KernelAnalysis, { k }: KernelState): Markup {
  const { extremes, t } = runFor(k).snapshots[0];
  const signed = (value: number): string => grouped(value).replace("-", "−");
  return markup`<p>From here on the target is called ${dfn("k")}. The ${glossaryLink("floors")} of this ${glossaryLink("market")} are
    ${grouped(extremes.oM)} and ${grouped(extremes.oW)}, and t is measured from the lower one: t = ${grouped(k)} −
    ${grouped(k - t)} = ${signed(t)}.</p>
    <p>Ten ${dfn("rules")} shrink the question without changing its answer. What is left is the ${dfn("kernel")}. It has
    at most 3t people a side, however many there were.</p>
    <p>The rules compare the men’s best stable matching, ${glossaryLink("extremes", muM)}, with the women’s,
    ${glossaryLink("extremes", muW)}. Someone with the same partner in both is ${dfn("happy")}, and has that partner in every
    stable matching. Someone with two different ones is ${dfn("sad")}. Each sad man costs one side or the other at
    least 1, so few can be sad.</p>
    ${task("Step through the rules. Then lower k until they answer by themselves.")}`;
}

export function shrinkingStage({ input, runFor }: KernelAnalysis, { k, rule, solving }: KernelState): Markup {
  const run = runFor(k);
  const { snapshots } = run;
  const last = snapshots.length - 1;
  const [before, now] = [snapshots[Math.max(0, rule - 1)], snapshots[rule]];
  const { title, why } = RULES[now.rule];
  const [men, women] = [changesOn("men", before, now), changesOn("women", before, now)];
  const firstChanged = [...men, ...women].find(isChanged);
  const sides = [listsTable("men", men, firstChanged), listsTable("women", women, firstChanged)];
  return markup`<div class="bench even">
    <div class="controls">${numberField("k", "Target k", k)}${stepper("rule", "rule", rule, last)}
      <span id="summary" class="hint">${rule} of ${last}</span></div>
    <section id="rule" class="panel left pane" role="status" aria-label="This rule" tabindex="0">
      <h3>${nameOfStep(now)}: ${title}</h3>${rule > 0 && markup`<p><b>${now.text}</b></p>`}<p>${why}</p>
      ${rule === last && markup`<div id="outcome" data-reveal>${outcome(input, run, solving)}</div>`}
    </section>
    <section class="panel below" aria-label="Preference lists">
      ${scrolling("lists", markup`<div class="cards sides">${sides}</div>`)}
      <p class="hint">Each name follows its rank. ${partnerIn(true, false, markup`Partner in ${muM}`)}
        ${partnerIn(false, true, markup`Partner in ${muW}`)} <del>Just removed</del> <ins>Just added</ins></p>
    </section>
    <section class="panel right" aria-label="Sizes after each rule">${scrolling("steps", stepsTable(snapshots, rule))}</section>
  </div>`;
}
