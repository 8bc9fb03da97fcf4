import { ALGORITHM_NAMES } from "../../src/solve/algorithms.js";
import { InputError } from "../../src/support/errors.js";
import { DEFAULT_MAX_PAIRS } from "../../src/support/limits.js";
import { oneOf } from "../../src/support/one-of.js";
import { grouped } from "../../src/support/text.js";

export interface ValueFlag<Value> {
  readonly type: "string";
  readonly describe: string;
  readonly choices?: readonly string[];
  readonly coerce: (text: string | string[]) => Value;
}

/** A flag with one value. It is taken as text, since the parser would read "abc" as NaN and a repeat as a list. */
export function valueFlag<Value>(name: string, describe: string, parse: (text: string) => Value): ValueFlag<Value> {
  const coerce = (text: string | string[]): Value => {
    if (Array.isArray(text)) throw new InputError(`${name} is given more than once`);
    if (typeof text !== "string" || text === "") throw new InputError(`${name} needs a value`);
    return parse(text);
  };
  return { type: "string", describe, coerce };
}

export function integerFlag(name: string, describe: string, least: number, most?: number): ValueFlag<number> {
  return valueFlag(name, describe, (text) => {
    const value = Number(text);
    const limit = most ?? Number.MAX_SAFE_INTEGER;
    if (/^\d+$/.test(text) && value >= least && value <= limit) return value;
    const range = most === undefined && !(value > limit) ? `of at least ${least}` : `from ${least} to ${limit}`;
    throw new InputError(`${name} must be a whole number ${range}, not "${text}"`);
  });
}

export function choiceFlag<Choice extends string>(
  name: string,
  describe: string,
  choices: readonly Choice[],
): ValueFlag<Choice> {
  return { ...valueFlag(name, `${describe}: ${choices.join(", ")}`, (text) => oneOf(name, text, choices)), choices };
}

export function switchFlag(describe: string): { readonly type: "boolean"; readonly describe: string } {
  return { type: "boolean", describe };
}

export function required<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new InputError(`${what} is missing`);
  return value;
}

export const jsonFlag = switchFlag("Print one JSON object");
export const cliqueSizeFlag = integerFlag("-k", "The size of the clique", 1);
export const targetFlag = integerFlag("-k", "The target balance (default: the file's)", 0);
export const outputFlag = { ...valueFlag("-o", "The file to write (default: standard output)", String), alias: "o" };
export const maxPairsFlag = integerFlag("--max-pairs", `The size limit (default: ${grouped(DEFAULT_MAX_PAIRS)})`, 1);
export const seedFlag = integerFlag("--seed", "The seed (default: a fresh one, reported)", 0, 2 ** 32 - 1);
export const algorithmFlag = choiceFlag("--algorithm", "The BSM solver (default: rotations)", ALGORITHM_NAMES);

export function timeLimitFlag(describe: string): ValueFlag<number> {
  return valueFlag("--time-limit", describe, (text) => {
    if (Number(text) > 0) return Number(text);
    throw new InputError(`--time-limit must be a number of seconds above 0, not "${text}"`);
  });
}

export function freshSeed(): number {
  return Math.floor(Math.random() * 2 ** 32);
}
