import { type Content, markup } from "../../markup.js";
import { instanceFrom, type KernelData } from "../../page-data.js";
import { type Actions, element, fill, listen } from "../dom.js";
import { button, muM, muW, problemWith, readTarget } from "../parts.js";
import { changesOn } from "./changes.js";
import { kernelAnswer, outcome } from "./outcome.js";
import { RULES } from "./rules.js";
import { runKernel } from "./steps.js";
import { listsTable, nameOfStep, stepsTable } from "./tables.js";

const skeleton = markup`
  <div class="row controls">
    <label>Target k <input id="k" data-action="k" type="number" min="0" step="1"></label>
    <div id="stepper" class="row"></div>
  </div>
  <div id="problem" role="alert"></div>
  <div class="columns">
    <div class="stack">
      <section class="panel" role="status"><div id="rule"></div><div id="outcome"></div><div id="answer"></div></section>
      <section class="panel">
        <h2>Preference lists</h2>
        <p class="hint">Best first, each after its rank. The partners in ${muM} and ${muW} are
          <span class="partner">boxed</span>. What this step removed is <del>struck out</del>, and what it added is
          <ins>underlined</ins>.</p>
        <div id="lists" class="cards sides"></div>
      </section>
    </div>
    <section class="side panel">
      <h2>Rule by rule</h2>
      <div id="steps" class="pane"></div>
      <p class="hint">The first rule that applies is used wherever it can be, and then the search starts
        again from Rule 1.</p>
    </section>
  </div>`;

export function startKernelPage(data: KernelData): void {
  fill("page", skeleton);
  element<HTMLInputElement>("k").value = String(data.k);
  const input = instanceFrom(data.instance);
  let run = runKernel(input, data.k);
  let step = 0;
  let answer: Content = false;

  const retarget = (typed: string): void => {
    run = runKernel(input, readTarget(typed, 0));
    step = 0;
    answer = false;
  };
  const actions: Actions = {
    k: (typed) =>
      fill(
        "problem",
        problemWith(() => retarget(typed)),
      ),
    step: (value) => {
      step = Number(value);
    },
    move: (value) => {
      step += Number(value);
    },
    solve: async () => {
      const { result } = run;
      if (result.status !== "kernel") return;
      answer = markup`<p>Solving…</p>`;
      const found = await kernelAnswer(input, result);
      if (run.result === result) answer = found;
      render();
    },
  };

  function render(): void {
    const { moments } = run;
    const [before, now] = [moments[Math.max(0, step - 1)], moments[step]];
    const last = step === moments.length - 1;
    const { title, why } = RULES[now.rule];
    fill("stepper", [
      button("move", "← Back", { value: -1, disabled: step === 0 }),
      button("move", "Next rule →", { value: 1, disabled: last }),
      markup`<p class="figures"><span>step ${step} of ${moments.length - 1}</span>
        <span>k = ${now.k}</span> <span>t = ${now.t}</span></p>`,
    ]);
    fill("steps", stepsTable(moments, step));
    fill(
      "rule",
      markup`<h2>${nameOfStep(now)}: ${title}</h2>${step > 0 && markup`<p><b>${now.text}</b></p>`}<p>${why}</p>`,
    );
    fill("outcome", last && outcome(input, run));
    fill("answer", last && answer);
    fill("lists", [
      listsTable("men", changesOn("men", before, now)),
      listsTable("women", changesOn("women", before, now)),
    ]);
  }

  listen(actions, render);
}
