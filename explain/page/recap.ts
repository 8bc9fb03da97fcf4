/** The last step of both lessons: what the reader has seen, beside the paper's theorem. */
import { type Content, type Markup, markup } from "../../src/support/html.js";
import { drawParameters } from "../drawings/parameters.js";
import { glossaryLink } from "./glossary.js";
import type { LessonStep } from "./shell/page-definition.js";
import type { ExerciseState } from "./widgets/exercise.js";
import { button, oM, oW } from "./widgets/inline.js";
import { picture } from "./widgets/picture.js";

export const CITATION = markup`<p class="hint">The lesson follows Sushmita Gupta, Sanjukta Roy, Saket Saurabh and Meirav
  Zehavi, <cite>Balanced Stable Marriage: How Close is Close Enough?</cite> Theoretical Computer Science 883 (2021),
  19–43, with the numbering of its preprint.</p>`;

/** One thing to remember, and the id of the step that showed it. */
export interface RecapPoint {
  readonly step: string;
  readonly headline: string;
  readonly detail: Content;
}

const PRIMER_POINT: RecapPoint = {
  step: "balance",
  headline: "Stable need not be fair.",
  detail: "The balance is the cost of the side that does worse.",
};

/** `half` is the half of the theorem that this lesson showed. */
export function recapStep(
  half: "easy" | "hard",
  points: readonly RecapPoint[],
  exerciseCount: number,
): LessonStep<ExerciseState> {
  const items = [PRIMER_POINT, ...points].map(
    ({ step, headline, detail }) => markup`<li>${button("go", headline, { value: step, link: true })} ${detail}</li>`,
  );
  return {
    id: "recap",
    chapter: "Recap",
    title: "What you have seen",
    text: ({ solved }) => markup`<ol>${items}</ol>
      <p class="hint">You have solved ${solved.length} of the ${exerciseCount} exercises.</p>`,
    panels: () => theorem(half),
  };
}

function theorem(half: "easy" | "hard"): Markup {
  const card = (which: typeof half, title: string, text: Content): Markup =>
    markup`<div class="card${which === half && " current"}"><h3>${title}</h3><p>${text}</p>
      <p class="hint">${which === half ? "This lesson showed it." : "This is the other half of the paper."}</p></div>`;
  const easy = markup`Let t = target − min(${oM}, ${oW}). The question can be answered in time 8<sup>t</sup> times a
    polynomial, so it is ${glossaryLink("fpt", "fixed-parameter tractable")}.`;
  const hard = markup`Let t = target − max(${oM}, ${oW}). The question is ${glossaryLink("hard", "W[1]-hard")}: a method
    of that kind would find ${glossaryLink("clique", "cliques")} faster than is thought possible.`;
  return markup`<section class="panel theorem pane" aria-labelledby="theorem" tabindex="0">
    <h2 id="theorem">How close is close enough?</h2>
    <p>Is there a stable matching whose balance is at most the target? That is easy to tell when the target is close to
    the ${glossaryLink("leastCosts", "least costs")} of both sides, ${oM} and ${oW}. Being close to one is not enough.</p>
    ${picture("parameters", drawParameters(), false)}
    <div class="cards sides">${card("easy", "Close to both: easy", easy)}${card("hard", "Close to one: hard", hard)}</div>
    ${CITATION}
  </section>`;
}
