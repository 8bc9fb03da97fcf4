import type { Input, ReadingFlags } from "../input/input.js";

/** How well a format accounts for a file, from worst to best. Only the formats that fit best get to read the file. */
export const FIT = {
  /** It leaves some cells unexplained. It is offered to the user, and is used only if a flag or an extension names it. */
  possible: 0,
  /** The file has the format's shape, with faults that reading it will name. */
  resembles: 1,
  /** Every row and cell is data, or a title, header, comment, weight or index. */
  fits: 2,
  /** It fits, and something confirms that: the counts are right, a matrix is symmetric, or a header names the columns. */
  checked: 3,
  /** A keyword or a banner, such as `p edge`, settles the format. */
  marked: 4,
} as const;

export type Fit = (typeof FIT)[keyof typeof FIT];

/** One of several ways to read a file. */
export interface Reading {
  /** Completes "this could be …". */
  readonly what: string;
  /** The flags that ask for this reading. */
  readonly flags: ReadingFlags;
}

/** What a format says of a file: nothing, how well it fits, or that with the readings that it cannot tell apart. */
export type Recognition = undefined | Fit | { readonly fit: Fit; readonly readings: readonly Reading[] };

/** A format that can be read. A graph is one file, and an instance one or two. */
export interface Format<Name extends string, Result> {
  /** The name that `--from` takes. Several layouts may share one. */
  readonly name: Name;
  /** Completes "this could be …". */
  readonly what: string;
  readonly extensions?: readonly string[];
  /** Looks only at the files' first lines. */
  recognise(...files: Input[]): Recognition;
  read(...files: Input[]): Promise<Result>;
}

/** Thrown by `read` when only the whole file shows that it has several readings. Each of them is then tried. */
export class AmbiguityError extends Error {
  constructor(
    readonly readings: readonly Reading[],
    readonly line: number,
  ) {
    super("the file has several readings");
  }
}

/** Whether so many rows or cells are wrong that the layout is in doubt. One or two are taken for typing errors. */
export function areManyWrong(wrong: number, total: number): boolean {
  return wrong > 2 && 3 * wrong > total;
}
