import type { Input, ReadingFlags } from "../input/input.js";

/** How well a format accounts for a file, from worst to best. The judge hears only the best claims. */
export const FIT = {
  /** Only by leaving cells unexplained. It is offered in a question, and read on the word of a flag or an extension. */
  possible: 0,
  /** It has the format's shape, with faults that reading it will name. */
  resembles: 1,
  /** Every row and cell is data, or a title, header, comment, weight or index. */
  fits: 2,
  /** It fits, and bears that out: counts come right, a matrix mirrors itself, or a header names the columns. */
  checked: 3,
  /** A keyword or a banner settles the matter. */
  marked: 4,
} as const;

export type Fit = (typeof FIT)[keyof typeof FIT];

/** One of several ways to read a file. `choices` are the flags that ask for it. */
export interface Reading {
  readonly as: string;
  readonly choices: ReadingFlags;
}

/** What a format says of a file: nothing, how well it fits, or that with the readings that it cannot tell apart. */
export type Recognition = undefined | Fit | { readonly fit: Fit; readonly readings: readonly Reading[] };

/** A row of the table. A graph is one file, and an instance one or two. */
export interface Format<Name extends string, Result> {
  /** For `--from`. Two layouts may share one. */
  readonly name: Name;
  /** Completes "this could be …". */
  readonly what: string;
  readonly extensions?: readonly string[];
  /** The example in docs/formats.md: one text, or the men's and the women's. A binary format has none. */
  readonly sample: readonly string[];
  /** Looks only at the first lines. */
  recognise(...files: Input[]): Recognition;
  read(...files: Input[]): Promise<Result>;
}

/** Thrown by `read` when only the whole file shows that it has several readings. The judge asks the question. */
export class AmbiguityError extends Error {
  constructor(
    readonly readings: readonly Reading[],
    readonly line: number,
  ) {
    super("the file has several readings");
  }
}
