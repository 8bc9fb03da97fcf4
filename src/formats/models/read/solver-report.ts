/** What every solver's output is turned into, and the tools that its readers share. */
import { InputError } from "../../../support/errors.js";

export type NamedValue = readonly [name: string, value: number];

/** Values by name, of which the zeros may be left out unless the list `isFull`. */
export interface NamedValues {
  readonly named: readonly NamedValue[];
  readonly isFull?: boolean;
}

/** The value of each column and row, in the order in which the solver met them in the file. */
export interface OrderedValues {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
}

/** Values of the numbered variables of a CNF or OPB file: 3 says that the third is true, and -3 that it is false. */
export interface Literals {
  readonly literals: readonly number[];
  /** Absent when the output does not show which kind of file was solved. */
  readonly file?: "cnf" | "opb";
  /** Whether a 0 ended the list. Variables that it lacks were then left out on purpose, and not cut off. */
  readonly isTerminated?: boolean;
}

export type SolutionValues = NamedValues | OrderedValues | Literals;

/** The values can be read, but they are no solution of the model: they break one of its constraints. */
export class BrokenModelError extends InputError {}

/** What one solver's output says, before it is compared with an instance. */
export interface SolverReport {
  /** How the search ended, in the solver's words. */
  readonly status?: string;
  readonly objective?: number;
  /** Absent when the solver has no solution, or did not print it. */
  readonly values?: SolutionValues;
}

/** One form in which a solver gives its result. */
export interface SolverFormat {
  readonly solver: string;
  /** How to make the solver give its values. */
  readonly advice: string;
  /** Found in this solver's output, and in no list of couples. */
  readonly signature: RegExp;
  /** Tried when no signature is found, but not if people are named like variables, since "r1 1" may then be a couple. */
  readonly weakSignature?: RegExp;
  /** The text has no empty line, and no line has space at either end. */
  read(text: string): SolverReport;
}

/** The name of a 0/1 variable in one of our models, as part of a pattern. */
export const BINARY_NAME = String.raw`(?:r\d+|x\d+_\d+|unused)`;

/** The first group of the last match of a global pattern. */
export function lastMatch(text: string, pattern: RegExp): string | undefined {
  return [...text.matchAll(pattern)].at(-1)?.[1];
}

export function lastNumber(text: string, pattern: RegExp): number | undefined {
  const found = lastMatch(text, pattern);
  return found === undefined ? undefined : Number(found);
}

/** The lines after the last one that matches `start`, up to one that matches `end`. */
export function linesBetween(
  text: string,
  start: RegExp,
  end: RegExp,
): { lines: string[]; isEnded: boolean } | undefined {
  const all = text.split("\n");
  const from = all.findLastIndex((line) => start.test(line));
  if (from < 0) return undefined;
  const to = all.findIndex((line, i) => i > from && end.test(line));
  return { lines: all.slice(from + 1, to < 0 ? undefined : to), isEnded: to >= 0 };
}

/** Reads each line by the pattern's groups `name` and `value`. Skipping a bad line would give another matching, so it throws. */
export function valuesIn(lines: readonly string[], pattern: RegExp): NamedValue[] {
  return lines.map((line) => {
    const groups = pattern.exec(line)?.groups;
    if (groups !== undefined) return [groups.name, Number(groups.value)];
    throw new InputError(
      `${JSON.stringify(line.slice(0, 60))} is not a variable with its value; the file may be cut short or changed`,
    );
  });
}

/** An empty list counts as no values: it may mean that all are 0, but it may as well have been cut off. */
export function valuesIfAny(named: readonly NamedValue[]): NamedValues | undefined {
  return named.length === 0 ? undefined : { named };
}

/** The literals that these values of variables 1, 2, 3 and so on stand for. */
export function literalsOfBits(bits: readonly number[]): number[] {
  return bits.map((bit, i) => (bit > 0.5 ? i + 1 : -i - 1));
}

export function cutShort(solver: string): InputError {
  return new InputError(`this ${solver} solution ends too soon; the file may be cut short`);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError("this solver's result is not valid JSON; the file may be cut short");
  }
}

/** What a JSON value holds at a path of keys, if anything. */
export function jsonAt(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => (inner as Record<string, unknown> | null | undefined)?.[key], value) ?? undefined;
}

export function listAt(value: unknown, ...path: string[]): unknown[] {
  const list = jsonAt(value, ...path);
  return Array.isArray(list) ? list : [];
}

export function numberAt(value: unknown, ...path: string[]): number | undefined {
  const found = jsonAt(value, ...path);
  return found === undefined ? undefined : Number(found);
}
