import { type Content, markup } from "../../../src/support/html.js";
import { drawParameters } from "../../drawings/parameters.js";
import { dfn } from "../glossary.js";
import type { Step } from "../shell/page-definition.js";
import { button, oM, oW } from "../widgets/parts.js";
import { picture } from "../widgets/picture.js";

/** The question, the theorem and the paper. `plan` says what this page goes on to do, from the step `after` the primer. */
export function opening(plan: Content, after: string): Step<object> {
  const text = markup`<p>Two groups, by tradition men and women, are to be paired off. Each person lists the partners
    they would accept, best first; a partner’s place in the list is that partner’s ${dfn("rank")}.</p>
    <p>A ${dfn("matching")}, or set of couples, is ${dfn("stable")} if no man and woman would both rather have each other
    than what they have. Such a pair would ${dfn("block")} it.</p>
    <p>A side’s ${dfn("cost")} is the sum of the ranks that its people give their partners. The ${dfn("balance")} is the
    larger of the two sides’ costs, so a low balance is good for both.</p>
    <p class="question"><b>Balanced Stable Marriage.</b> Given the lists and a number, the ${dfn("target")}, is there a
    stable matching whose balance is at most the target?</p>
    <p>A short primer comes next. ${button("go", "Skip the primer", { value: after })}</p>`;
  const panels = markup`<section class="panel theorem pane" aria-labelledby="theorem" tabindex="0">
    <h2 id="theorem">The theorem</h2>
    <p>No fast method is known for that question in general. But it is easy to find each side’s ${dfn("floor")}, the
    least that it pays in any stable matching: ${dfn(oM)} for the men and ${dfn(oW)} for the women. Does the question
    become easy when the target is only a little above a floor? That distance is the ${dfn("parameter")} ${dfn("t")}, and
    the answer depends on the floor from which it is measured.</p>
    ${picture("floors", drawParameters(), false)}
    <div class="cards sides">
      <div class="card"><h3>Close to both floors: easy</h3><p>Let t = target − min(${oM}, ${oW}). The question can be
      answered in time 8<sup>t</sup> times a polynomial in the input’s size. A problem whose explosion is confined to
      its parameter like this is ${dfn("fixed-parameter tractable")}.</p></div>
      <div class="card"><h3>Close to one floor: hard</h3><p>Let t = target − max(${oM}, ${oW}). The question is
      ${dfn("W[1]-hard")}: such a method for it would give one for finding a ${dfn("clique")}, a group of a given size
      who all know each other. None is believed to exist.</p></div>
    </div>
    <p>${plan}</p>
    <p class="hint">Sushmita Gupta, Sanjukta Roy, Saket Saurabh and Meirav Zehavi, <cite>Balanced Stable Marriage: How
    Close is Close Enough?</cite> Theoretical Computer Science 883 (2021), 19–43. The numbers of lemmas and rules here
    follow the preprint.</p>
  </section>`;
  return { id: "start", chapter: "Start", title: "The question", text: () => text, panels: () => panels };
}
