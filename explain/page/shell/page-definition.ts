/**
 * A page is a list of steps. Everything that the reader can change is kept in one state object. A click runs an action,
 * which changes the state, and the whole page is then drawn again from it.
 */
import type { Content } from "../../../src/support/html.js";
import type { Fields } from "./link.js";

export interface PageDefinition<State extends StepState> {
  readonly start: State;
  /** How the state is written into the address. */
  readonly fields: Fields<State>;
  /** Whether the values that a link gave fit together, even those that only a later step uses. A throw counts as no. */
  readonly isValid: (state: State) => boolean;
  readonly steps: readonly LessonStep<State>[];
  readonly actions: Actions<State>;
  readonly glossary: Readonly<Record<string, Definition>>;
}

export interface StepState {
  /** The `id` of the step on show. */
  readonly step: string;
}

/** A text, beside panels to work in. If either throws an InputError, the change that led to that state is refused. */
export interface LessonStep<State> {
  readonly id: string;
  readonly chapter: string;
  readonly title: string;
  readonly text: (state: State) => Content;
  readonly panels: (state: State) => Content;
  /** What changes in the state when the reader comes to this step. */
  readonly onArrival?: Partial<State>;
  /** Whether the step's button shows a tick. */
  readonly isSolved?: (state: State) => boolean;
}

/** For each `data-action`, the change to make. `value` is the element's `data-value`, and `typed` a field's text. */
export type Actions<State> = Readonly<Record<string, (state: State, value: string, typed: string) => Partial<State>>>;

/** An entry of the glossary. */
export interface Definition {
  readonly name: Content;
  readonly meaning: Content;
}
