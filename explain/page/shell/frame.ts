/** What surrounds every step: the chapters above it, the buttons for its chapter's steps, and Back and Next. */
import { type Markup, markup } from "../../../src/support/html.js";
import { button } from "../widgets/inline.js";
import type { LessonStep } from "./page-definition.js";

export function toolbar<State>(steps: readonly LessonStep<State>[], { chapter }: LessonStep<State>): Markup {
  const firsts = steps.filter((step, i) => step.chapter !== steps[i - 1]?.chapter);
  const chapters = firsts.map((first) =>
    button("go", first.chapter, { value: first.id, current: first.chapter === chapter }),
  );
  return markup`${firsts.length > 1 && markup`<nav class="chapters" aria-label="Chapters">${chapters}</nav>`}
    <div class="row">${button("define", "Glossary")}${button("share", "Share")}</div>`;
}

export function frame<State>(steps: readonly LessonStep<State>[], step: LessonStep<State>, state: State): Markup {
  const siblings = steps.filter(({ chapter }) => chapter === step.chapter);
  const stepButtons = siblings.map(({ id, title, isSolved }, i) => {
    const name = `${i + 1}. ${title}${isSolved?.(state) ? " (solved)" : ""}`;
    return button("go", isSolved?.(state) ? "✓" : i + 1, { value: id, current: id === step.id, name });
  });
  const [before, after] = [-1, 1].map((way) => steps[steps.indexOf(step) + way]);
  const pager = [
    before !== undefined && button("go", "← Back", { value: before.id }),
    after !== undefined && button("go", `Next: ${after.title} →`, { value: after.id, primary: true }),
  ];
  return markup`<section class="step" aria-labelledby="title">
      ${siblings.length > 1 && markup`<nav class="step-buttons" aria-label="Steps">${stepButtons}</nav>`}
      <div id="text" class="pane prose" data-key="${step.id}" tabindex="0">
        <h2 id="title" tabindex="-1">${step.title}</h2>${step.text(state)}
      </div>
    </section>
    <div class="workspace">${step.panels(state)}</div>
    ${steps.length > 1 && markup`<nav class="pager" aria-label="Back and next">${pager}</nav>`}`;
}
