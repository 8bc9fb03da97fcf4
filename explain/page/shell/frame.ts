/** What surrounds every step: the chapters above it, and the way back and on. */
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { button } from "../widgets/parts.js";
import type { PageDefinition, Step, StepState } from "./page-definition.js";

export function stepOf<State extends StepState>({ steps }: PageDefinition<State>, id: string): Step<State> | undefined {
  return steps.find((step) => step.id === id);
}

export function toolbar<State extends StepState>({ steps }: PageDefinition<State>, { chapter }: Step<State>): Markup {
  const firsts = steps.filter((step, i) => step.chapter !== steps[i - 1]?.chapter);
  const chapters = firsts.map((first) =>
    button("go", first.chapter, { value: first.id, current: first.chapter === chapter }),
  );
  return markup`${firsts.length > 1 && markup`<nav class="chapters" aria-label="Chapters">${chapters}</nav>`}
    <div class="row">${button("define", "Glossary")}${button("share", "Share")}</div>`;
}

export function frame<State extends StepState>(
  { steps }: PageDefinition<State>,
  step: Step<State>,
  state: State,
): Markup {
  const siblings = steps.filter(({ chapter }) => chapter === step.chapter);
  const dots = siblings.map(({ id, title, done }, i) => {
    const name = `${i + 1}. ${title}${done?.(state) ? " (solved)" : ""}`;
    return button("go", done?.(state) ? "✓" : i + 1, { value: id, current: id === step.id, name });
  });
  const [before, after] = [-1, 1].map((way) => steps[steps.indexOf(step) + way]);
  const turn: Content = steps.length > 1 && [
    before !== undefined && button("go", "← Back", { value: before.id }),
    after !== undefined && button("go", `Next: ${after.title} →`, { value: after.id, primary: true }),
  ];
  return markup`<section class="lesson" aria-labelledby="title">
      ${siblings.length > 1 && markup`<nav class="dots" aria-label="Steps">${dots}</nav>`}
      <div id="text" class="pane prose" data-key="${step.id}" tabindex="0">
        <h2 id="title" tabindex="-1">${step.title}</h2>${step.text(state)}
      </div>
    </section>
    <div class="stage">${step.panels(state)}</div>
    ${turn !== false && markup`<nav class="turn" aria-label="Back and next">${turn}</nav>`}`;
}
