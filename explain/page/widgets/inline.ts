/** Small pieces that every page uses: symbols, buttons, fields and marked text. */
import { InputError } from "../../../src/support/errors.js";
import { type Content, joined, type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { K_HAT, type Term } from "../../notation.js";

export function term({ letter, sub, sup }: Term): Markup {
  const scripts =
    (sub ?? sup) !== undefined && markup`<span class="scripts"><sup>${sup ?? ""}</sup><sub>${sub ?? ""}</sub></span>`;
  return markup`<span class="term"><i>${letter}</i>${scripts}</span>`;
}

export const kHat = term(K_HAT);
export const muM = markup`<i>μ<sub>M</sub></i>`;
export const muW = markup`<i>μ<sub>W</sub></i>`;
export const oM = markup`<i>O<sub>M</sub></i>`;
export const oW = markup`<i>O<sub>W</sub></i>`;

interface ButtonOptions {
  readonly value?: string | number;
  /** The id of a field whose text the action takes. */
  readonly field?: string;
  /** What a screen reader calls it, if its label is only a sign. */
  readonly name?: string;
  readonly pressed?: boolean;
  readonly current?: boolean;
  /** A disabled button stays in the tab order, so that the focus is not lost when its own click disables it. */
  readonly disabled?: boolean;
  readonly primary?: boolean;
  readonly submit?: boolean;
  /** Makes it look like a link within a sentence. */
  readonly link?: boolean;
}

export function button(action: string, label: Content, options: ButtonOptions = {}): Markup {
  const { value = "", field, name, pressed, current, disabled, primary, submit, link } = options;
  const attributes = [
    field !== undefined && markup` data-field="${field}"`,
    name !== undefined && markup` aria-label="${name}" title="${name}"`,
    pressed !== undefined && markup` aria-pressed="${String(pressed)}"`,
    current === true && markup` aria-current="step"`,
    disabled === true && markup` aria-disabled="true"`,
    primary === true && markup` class="primary"`,
    link === true && markup` class="link"`,
  ];
  const type = submit ? "submit" : "button";
  return markup`<button type="${type}" data-action="${action}" data-value="${value}"${attributes}>${label}</button>`;
}

/** A field whose id is its action. */
export function numberField(id: string, label: Content, value: number | bigint, disabled = false): Markup {
  return markup`<label>${label} <input id="${id}" data-action="${id}" type="number" min="0" step="1"
    value="${String(value)}"${disabled && markup` disabled`}></label>`;
}

/** Buttons that move a counter between 0 and `last`. Their action should call `stepped`. */
export function stepper(action: string, noun: string, at: number, last: number): Markup {
  return markup`<span class="row" data-key="${action}">
    ${button(action, "↺", { value: "first", name: "Start again", disabled: at === 0 })}
    ${button(action, "←", { value: "back", name: `Previous ${noun}`, disabled: at === 0 })}
    ${button(action, `Next ${noun} →`, { value: "next", disabled: at === last, primary: true })}
    ${button(action, "To the end", { value: "last", disabled: at === last })}</span>`;
}

/** The new count after a click on a button of `stepper`, or on one whose value is a count. */
export function stepped(value: string, at: number, last: number): number {
  return { first: 0, back: at - 1, next: at + 1, last }[value] ?? Number(value);
}

/** What the reader should do next. Once it is done, `outcome` says what that showed. */
export function task(content: Content, outcome: Content = false): Markup {
  return markup`<div class="task${outcome !== false && " done"}"><p><b>Try it.</b> ${content}</p>
    <p id="task-outcome" role="status">${outcome !== false && good(outcome)}</p></div>`;
}

/** The attribute that has an element scrolled into view within its pane, after the page is drawn. */
export function revealIf(revealed: boolean): Content {
  return revealed && markup` data-reveal`;
}

/** A number that may be negative, with a true minus sign. */
export function signed(value: number): string {
  return grouped(value).replace("-", "−");
}

export function good(content: Content): Markup {
  return markup`<b class="good">✓ ${content}</b>`;
}

export function bad(content: Content): Markup {
  return markup`<b class="bad">✗ ${content}</b>`;
}

/** Someone's name, isolated so that a right-to-left script cannot reorder the text around it. */
export function named(name: string): Markup {
  return markup`<bdi>${name}</bdi>`;
}

export function setOf(members: readonly string[]): Markup {
  return markup`{${joined(members.map(named), ", ")}}`;
}

/** An error's message as a sentence. One that starts with a symbol keeps its case. */
export function sentence(message: string): string {
  return `${/^\S /.test(message) && !message.startsWith("a ") ? message : message[0].toUpperCase() + message.slice(1)}.`;
}

export function readWhole(name: string, typed: string, least: number): number {
  const value = /^\d+$/.test(typed) ? Number(typed) : Number.NaN;
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new InputError(`${name} must be a whole number of at least ${least}`);
}

/** The list without the item if it is there, and otherwise with it last. */
export function toggled(items: readonly number[], item: number): number[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}
