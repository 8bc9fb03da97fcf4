/** Exercises that the page marks. None holds its answer: each works it out, or tries the reader's. */
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { type Fields, texts, whole, wholes, yesOrNo } from "../shell/link.js";
import type { Actions, Step, StepState } from "../shell/page-definition.js";
import { bad, button, good } from "./parts.js";

export interface ExerciseState {
  /** What is typed for each question of the exercise on show. */
  readonly answers: readonly string[];
  readonly checked: boolean;
  readonly hints: number;
  /** The numbers of the exercises that have been solved. */
  readonly solved: readonly number[];
}

const UNTOUCHED: Omit<ExerciseState, "solved"> = { answers: [], checked: false, hints: 0 };
export const EXERCISE_START: ExerciseState = { ...UNTOUCHED, solved: [] };
export const EXERCISE_FIELDS: Fields<ExerciseState> = {
  answers: texts,
  checked: yesOrNo,
  hints: whole,
  solved: wholes,
};

/** True for a right answer. A wrong one may get a nudge. */
export type Mark = boolean | string;

/** It is answered with a whole number, or else by setting up the stage. */
export type ExerciseQuestion<State> =
  | { readonly ask: Content; readonly mark: (answer: number) => Mark }
  | { readonly ask: Content; readonly markPanels: (state: State) => Mark };

export interface Exercise<State> extends Pick<Step<State>, "title" | "panels" | "onArrival"> {
  readonly setting: (state: State) => Content;
  readonly questions: readonly ExerciseQuestion<State>[];
  readonly hints: readonly Content[];
}

export function exerciseSteps<State extends ExerciseState>(exercises: readonly Exercise<State>[]): Step<State>[] {
  return exercises.map((exercise, i) => ({
    id: `exercise-${i + 1}`,
    chapter: "Exercises",
    title: exercise.title,
    text: (state) => sheet(exercise, state),
    panels: exercise.panels,
    onArrival: { ...exercise.onArrival, ...UNTOUCHED } as Partial<State>,
    done: ({ solved }) => solved.includes(i + 1),
  }));
}

export function exerciseActions<State extends ExerciseState & StepState>(
  exercises: readonly Exercise<State>[],
): Actions<State> {
  const changed = (work: Partial<ExerciseState>): Partial<State> => work as Partial<State>;
  return {
    answer: ({ answers }, value, typed) => {
      const length = Math.max(answers.length, Number(value) + 1);
      const all = Array.from({ length }, (_, i) => (i === Number(value) ? typed : (answers[i] ?? "")));
      return changed({ answers: all, checked: false });
    },
    check: (state) => {
      const number = Number(state.step.replace("exercise-", ""));
      const right = marksOf(exercises[number - 1], state).every((mark) => mark === true);
      return changed({ checked: true, solved: right ? [...new Set([...state.solved, number])] : state.solved });
    },
    hint: ({ hints }) => changed({ hints: hints + 1, checked: false }),
  };
}

export function marksOf<State extends ExerciseState>({ questions }: Exercise<State>, state: State): Mark[] {
  return questions.map((question, i) => {
    if ("markPanels" in question) return question.markPanels(state);
    const typed = (state.answers[i] ?? "").trim().replace("−", "-");
    if (!/^[+-]?(\d+|\d{1,3}([, ]\d{3})+)$/.test(typed)) return "Give a whole number.";
    return question.mark(Number(typed.replace(/[, ]/g, "")));
  });
}

function sheet<State extends ExerciseState>(exercise: Exercise<State>, state: State): Markup {
  const { setting, questions, hints } = exercise;
  const marks = state.checked ? marksOf(exercise, state) : [];
  const items = questions.map((question, i) => {
    const mark = markup`<span class="mark" role="status">${i in marks && feedback(marks[i])}</span>`;
    if ("markPanels" in question) return markup`<li>${question.ask} ${mark}</li>`;
    return markup`<li><label for="answer-${i}">${question.ask}</label> <input id="answer-${i}" data-action="answer"
      data-value="${i}" value="${state.answers[i] ?? ""}" inputmode="numeric" autocomplete="off"> ${mark}</li>`;
  });
  const given = hints
    .slice(0, state.hints)
    .map(
      (hint, i) =>
        markup`<p class="task"${i + 1 === state.hints && !state.checked && markup` data-reveal`}><b>Hint.</b> ${hint}</p>`,
    );
  return markup`<p>${setting(state)}</p>
    <form><ol type="a">${items}</ol><div class="row">
      ${button("check", "Check", { primary: true, submit: true })}
      ${button("hint", state.hints === 0 ? "A hint" : "Another hint", { disabled: state.hints >= hints.length })}
    </div></form><div id="hints" role="status">${given}</div>`;
}

function feedback(mark: Mark): Content {
  return mark === true ? good("Right.") : [bad("Not yet."), " ", mark];
}
