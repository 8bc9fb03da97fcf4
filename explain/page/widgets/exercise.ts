/** Exercises that the page marks. None holds its answer: each works it out, or tries the reader's. */
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import type { Actions, Place, Step } from "../shell/course.js";
import { type Fields, texts, whole, wholes, yesOrNo } from "../shell/link.js";
import { bad, button, good } from "./parts.js";

export interface Working {
  /** What is typed for each question of the exercise on show. */
  readonly answers: readonly string[];
  readonly checked: boolean;
  readonly hints: number;
  /** The numbers of the exercises that have been solved. */
  readonly solved: readonly number[];
}

const UNTOUCHED: Omit<Working, "solved"> = { answers: [], checked: false, hints: 0 };
export const NO_WORK: Working = { ...UNTOUCHED, solved: [] };
export const WORK_FIELDS: Fields<Working> = { answers: texts, checked: yesOrNo, hints: whole, solved: wholes };

/** True for a right answer. A wrong one may get a nudge. */
export type Mark = boolean | string;

/** It is answered with a whole number, or else by setting up the stage. */
export type Question<State> =
  | { readonly ask: Content; readonly mark: (answer: number) => Mark }
  | { readonly ask: Content; readonly markStage: (state: State) => Mark };

export interface Exercise<State> extends Pick<Step<State>, "title" | "stage" | "entry"> {
  readonly setting: (state: State) => Content;
  readonly questions: readonly Question<State>[];
  readonly hints: readonly Content[];
}

export function exerciseSteps<State extends Working>(exercises: readonly Exercise<State>[]): Step<State>[] {
  return exercises.map((exercise, i) => ({
    id: `exercise-${i + 1}`,
    chapter: "Exercises",
    title: exercise.title,
    text: (state) => sheet(exercise, state),
    stage: exercise.stage,
    entry: { ...exercise.entry, ...UNTOUCHED } as Partial<State>,
    done: ({ solved }) => solved.includes(i + 1),
  }));
}

export function exerciseActions<State extends Working & Place>(exercises: readonly Exercise<State>[]): Actions<State> {
  const changed = (work: Partial<Working>): Partial<State> => work as Partial<State>;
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

export function marksOf<State extends Working>({ questions }: Exercise<State>, state: State): Mark[] {
  return questions.map((question, i) => {
    if ("markStage" in question) return question.markStage(state);
    const typed = (state.answers[i] ?? "").trim().replace("−", "-");
    if (!/^[+-]?(\d+|\d{1,3}([, ]\d{3})+)$/.test(typed)) return "Give a whole number.";
    return question.mark(Number(typed.replace(/[, ]/g, "")));
  });
}

function sheet<State extends Working>(exercise: Exercise<State>, state: State): Markup {
  const { setting, questions, hints } = exercise;
  const marks = state.checked ? marksOf(exercise, state) : [];
  const items = questions.map((question, i) => {
    const mark = markup`<span class="mark" role="status">${i in marks && feedback(marks[i])}</span>`;
    if ("markStage" in question) return markup`<li>${question.ask} ${mark}</li>`;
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
