/** A page is a course of steps. All that a reader can change is one state, from which the whole page is drawn. */
import type { Content } from "../../../src/support/html.js";
import type { Fields } from "./link.js";

export interface PageDefinition<State extends StepState> {
  readonly start: State;
  /** How the state is written into the address. */
  readonly fields: Fields<State>;
  /** Whether the values of a link fit together, also those that only a later step would use. It may throw for no. */
  readonly isValid: (state: State) => boolean;
  readonly steps: readonly Step<State>[];
  readonly actions: Actions<State>;
  readonly glossary: Readonly<Record<string, Definition>>;
}

export interface StepState {
  /** The `id` of the step on show. */
  readonly step: string;
}

/** A text, beside something to try. Either may throw an InputError, and the change that led there is then refused. */
export interface Step<State> {
  readonly id: string;
  readonly chapter: string;
  readonly title: string;
  readonly text: (state: State) => Content;
  readonly panels: (state: State) => Content;
  /** What changes when the reader arrives. */
  readonly onArrival?: Partial<State>;
  readonly done?: (state: State) => boolean;
}

/** For each `data-action`, the change to make. `value` is the element's `data-value`, and `typed` a field's text. */
export type Actions<State> = Readonly<Record<string, (state: State, value: string, typed: string) => Partial<State>>>;

export interface Definition {
  readonly name: Content;
  readonly meaning: Content;
}
