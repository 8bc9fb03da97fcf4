/** Exercises that the page marks. Each works out its answer, or tries the reader's, when it is asked to check. */
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { type Fields, texts, whole, wholes, yesOrNo } from "../shell/link.js";
import type { Actions, LessonStep, StepState } from "../shell/page-definition.js";
import { bad, button, good, revealIf, signed } from "./inline.js";

export interface ExerciseState {
  /** What is typed for each question of the exercise on show. */
  readonly answers: readonly string[];
  /** Whether the feedback is on show. */
  readonly checked: boolean;
  /** How many hints are on show. */
  readonly hints: number;
  /** The numbers of the exercises that have been solved. */
  readonly solved: readonly number[];
}

const UNANSWERED: Omit<ExerciseState, "solved"> = { answers: [], checked: false, hints: 0 };
export const EXERCISE_START: ExerciseState = { ...UNANSWERED, solved: [] };
export const EXERCISE_FIELDS: Fields<ExerciseState> = {
  answers: texts,
  checked: yesOrNo,
  hints: whole,
  solved: wholes,
};

/** What the page says of an answer. The reason for a wrong one must not give the right one away. */
export interface Feedback {
  readonly isRight: boolean;
  readonly headline: Content;
  readonly reason: Content;
}

export function right(reason: Content): Feedback {
  return { isRight: true, headline: "Right.", reason };
}

export function wrong(headline: Content, reason: Content): Feedback {
  return { isRight: false, headline, reason };
}

/** A question is answered by typing a whole number, or by setting something up in the panels. */
export type ExerciseQuestion<State> =
  | { readonly ask: Content; readonly markNumber: (given: number) => Feedback }
  | { readonly ask: Content; readonly markPanels: (state: State) => Feedback };

export interface Exercise<State> extends Pick<LessonStep<State>, "title" | "panels" | "onArrival"> {
  readonly introduction: (state: State) => Content;
  readonly questions: readonly ExerciseQuestion<State>[];
  readonly hints: readonly Content[];
}

interface NumberQuestion {
  readonly ask: Content;
  readonly answer: () => number | bigint;
  readonly whyRight: (answer: number) => Content;
  /** For each number that a common mistake leads to, what the mistake is. */
  readonly mistakes?: Readonly<Record<number, Content>>;
  /** What is wrong with any other number. */
  readonly whyWrong: (given: number, answer: number) => Content;
}

/** A question with one right number. */
export function numberQuestion<State>(question: NumberQuestion): ExerciseQuestion<State> {
  const markNumber = (given: number): Feedback => {
    const answer = Number(question.answer());
    if (given === answer) return right(question.whyRight(answer));
    const reason = question.mistakes?.[given] ?? question.whyWrong(given, answer);
    return wrong(`${signed(given)} is too ${given < answer ? "low" : "high"}.`, reason);
  };
  return { ask: question.ask, markNumber };
}

export function exerciseSteps<State extends ExerciseState>(exercises: readonly Exercise<State>[]): LessonStep<State>[] {
  return exercises.map((exercise, i) => ({
    id: `exercise-${i + 1}`,
    chapter: "Exercises",
    title: exercise.title,
    text: (state) => exerciseText(exercise, state),
    panels: exercise.panels,
    onArrival: { ...exercise.onArrival, ...UNANSWERED } as Partial<State>,
    isSolved: ({ solved }) => solved.includes(i + 1),
  }));
}

export function exerciseActions<State extends ExerciseState & StepState>(
  exercises: readonly Exercise<State>[],
): Actions<State> {
  const changed = (change: Partial<ExerciseState>): Partial<State> => change as Partial<State>;
  return {
    answer: ({ answers }, value, typed) => {
      const length = Math.max(answers.length, Number(value) + 1);
      const all = Array.from({ length }, (_, i) => (i === Number(value) ? typed : (answers[i] ?? "")));
      return changed({ answers: all, checked: false });
    },
    check: (state) => {
      const number = Number(state.step.replace("exercise-", ""));
      const isSolved = feedbackOn(exercises[number - 1], state).every(({ isRight }) => isRight);
      return changed({ checked: true, solved: isSolved ? [...new Set([...state.solved, number])] : state.solved });
    },
    hint: ({ hints }) => changed({ hints: hints + 1, checked: false }),
  };
}

function feedbackOn<State extends ExerciseState>({ questions }: Exercise<State>, state: State): Feedback[] {
  return questions.map((question, i) => {
    if ("markPanels" in question) return question.markPanels(state);
    const typed = (state.answers[i] ?? "").trim().replace("−", "-");
    if (typed === "") return wrong("No answer yet.", "Type a whole number.");
    const given = /^[+-]?(\d+|\d{1,3}([, ]\d{3})+)$/.test(typed) ? Number(typed.replace(/[, ]/g, "")) : Number.NaN;
    if (Number.isSafeInteger(given)) return question.markNumber(given);
    return wrong("That cannot be read.", "Type a whole number, in at most 15 digits.");
  });
}

function exerciseText<State extends ExerciseState>(exercise: Exercise<State>, state: State): Markup {
  const { introduction, questions, hints } = exercise;
  const feedback = state.checked ? feedbackOn(exercise, state) : [];
  const firstWrong = feedback.find(({ isRight }) => !isRight);
  const items = questions.map((question, i) => {
    const mark = markup`<p class="mark" role="status"${revealIf(i in feedback && feedback[i] === firstWrong)}>${
      i in feedback && [(feedback[i].isRight ? good : bad)(feedback[i].headline), " ", feedback[i].reason]
    }</p>`;
    if ("markPanels" in question) return markup`<li>${question.ask} ${mark}</li>`;
    return markup`<li><label for="answer-${i}">${question.ask}</label> <input id="answer-${i}" data-action="answer"
      data-value="${i}" value="${state.answers[i] ?? ""}" inputmode="numeric" autocomplete="off"> ${mark}</li>`;
  });
  const shownHints = hints.slice(0, state.hints).map((hint, i) => {
    const isNew = i + 1 === state.hints && !state.checked;
    return markup`<p class="task"${revealIf(isNew)}><b>Hint.</b> ${hint}</p>`;
  });
  return markup`<p>${introduction(state)}</p>
    <form><ol type="a">${items}</ol><div class="row">
      ${button("check", "Check", { primary: true, submit: true })}
      ${button("hint", state.hints === 0 ? "A hint" : "Another hint", { disabled: state.hints >= hints.length })}
    </div></form><div id="hints" role="status">${shownHints}</div>`;
}
