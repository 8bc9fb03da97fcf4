/** The state as the fragment of an address, such as `#check=1x2y3z4&step=gadgets&swaps=0-4`. */
import { InputError } from "../../../src/support/errors.js";

/** How one value of the state is written into a link, and read back. */
export interface Field<Value> {
  write(value: Value): string;
  /** Throws unless `write` could have given the text. */
  read(text: string): Value;
}

/** A key of the state that has no field is left out of the address. */
export type Fields<State> = { readonly [Key in keyof State]?: Field<State[Key]> };

/** The fields in which `state` differs from `base`. The checksum comes first, so that a link cut short still has it. */
export function toFragment<State>(fields: Fields<State>, state: State, base: State, pageId: string): string {
  const query = new URLSearchParams();
  for (const [key, field] of Object.entries(fields) as [keyof State & string, Field<unknown>][]) {
    const text = field.write(state[key]);
    if (text !== field.write(base[key])) query.set(key, text);
  }
  return String(query) && `#check=${checksum(pageId + query)}&${query}`;
}

/** Throws if the fragment is damaged or was made on another page. One written by hand may leave out the checksum. */
export function fromFragment<State>(fields: Fields<State>, fragment: string, pageId: string): Partial<State> {
  const query = new URLSearchParams(fragment.replace(/^#/, ""));
  const check = query.get("check");
  query.delete("check");
  requireValidState(check === null || check === checksum(pageId + query));
  const entries = [...query].map(([key, text]) => {
    requireValidState(Object.hasOwn(fields, key));
    return [key, fields[key as keyof State]?.read(text)];
  });
  return Object.fromEntries(entries);
}

export function requireValidState(valid: boolean): asserts valid {
  if (!valid) throw new InputError("that is not a state of this page");
}

export const text: Field<string> = { write: String, read: String };

export const whole: Field<number> = {
  write: String,
  read(digits: string): number {
    requireValidState(/^\d+$/.test(digits) && Number.isSafeInteger(Number(digits)));
    return Number(digits);
  },
};

export const wholes: Field<readonly number[]> = {
  write: (values: readonly number[]): string => values.join("-"),
  read: (list: string): number[] => (list === "" ? [] : list.split("-").map(whole.read)),
};

export const wholeOrNone: Field<number | null> = {
  write: (value: number | null): string => String(value ?? ""),
  read: (digits: string): number | null => (digits === "" ? null : whole.read(digits)),
};

export const yesOrNo: Field<boolean> = {
  write: (value: boolean): string => (value ? "yes" : "no"),
  read: (glossaryLink: string): boolean => oneOf(["yes", "no"]).read(glossaryLink) === "yes",
};

export const texts: Field<readonly string[]> = {
  write: JSON.stringify,
  read(json: string): string[] {
    const values = JSON.parse(json);
    requireValidState(Array.isArray(values) && values.every((value) => typeof value === "string"));
    return values;
  },
};

export function oneOf<Choice extends string>(choices: readonly Choice[]): Field<Choice> {
  return {
    write: String,
    read(glossaryLink: string): Choice {
      requireValidState(choices.includes(glossaryLink as Choice));
      return glossaryLink as Choice;
    },
  };
}

/** FNV-1a. It detects a link that was damaged, but anyone can forge it, so every field also checks what it reads. */
export function checksum(content: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < content.length; i++) hash = Math.imul(hash ^ content.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
