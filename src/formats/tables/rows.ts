// What every kind of table may have around its data: titles above it, a header, and an index column beside it.

import { type Input, MAX_TITLES, memoizedPerFile } from "../input/input.js";
import { isWholeNumber } from "../input/text.js";
import { type GridRow, gridOf } from "./grid.js";

/** What `find` gives for the first row at which it finds the top of a table. The rows above that are titles. */
export function findBelowTitles<Found>(
  rows: readonly GridRow[],
  find: (top: GridRow, below: readonly GridRow[], titles: number) => Found | undefined,
): Found | undefined {
  for (const [titles, top] of rows.slice(0, MAX_TITLES).entries()) {
    const found = find(top, rows.slice(titles + 1), titles);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The rows below the titles and comments, if they all open with whole numbers and no flag says that there is a header. */
export const numbersOf = memoizedPerFile((input): (readonly number[])[] => {
  const data = gridOf(input).rows.filter((row) => !/^(%|c$)/.test(row[0]));
  const body = findBelowTitles(data, (top, below, titles) =>
    top.every(isWholeNumber) && (titles === 0 || below.length > 0) ? [top, ...below] : undefined,
  );
  const areNumbers = input.options.header === undefined && body?.every((row) => isWholeNumber(row[0]));
  return areNumbers && body ? body.map((row) => row.map(Number)) : [];
});

/** Whether each is one more than the last, as in an index column. */
export function countsUp(cells: readonly (string | number | undefined)[]): boolean {
  return cells.every((cell, i) => cell !== "" && Number(cell) === Number(cells[0]) + i);
}

/** Whether the first column only numbers the rows, and its heading is empty or says so. */
export function hasIndexColumn(header: GridRow, below: readonly GridRow[]): boolean {
  const index = below.map(([cell]) => cell);
  if (header.length < 3 || below.length === 0) return false;
  if (header[0] === "") return index.every(isWholeNumber);
  return /^(edge|link|row|index|no\b|nr\b|#|unnamed)/i.test(header[0]) && countsUp(index);
}

/** Whether a sheet has a heading with nothing under it. */
export function hasEmptyColumn(input: Input): boolean {
  const { rows, delimiter } = gridOf(input);
  const [top = [], ...below] = rows.filter((row, r) => row.length > 1 || r > 0);
  return delimiter !== " " && top.some((heading, c) => heading !== "" && !below.some((row) => row[c]));
}

/** Whether most rows open with a word for their type, as in `v 0 20` and `e 0 1`. Such rows are no table. */
export function hasRecordTypes(input: Input): boolean {
  const rows = input.head.map((line) => line.slice(0, 100).split(/[\s,;]+/));
  const ids = rows.filter(([type]) => /^(v|n|node|vertex)$/i.test(type)).map((row) => row[1]);
  const edges = rows.filter(([type]) => /^(e|edge)$/i.test(type));
  if (2 * (ids.length + edges.length) <= rows.length) return false;
  // The first lines of a long file may end before the edges.
  if (edges.length === 0) return !input.headIsWhole && countsUp(ids);
  return edges.every((row) => row.filter((cell) => ids.includes(cell)).length > 1);
}

export function areDistinct(cells: readonly unknown[]): boolean {
  return new Set(cells).size === cells.length;
}

/** The table with its rows and columns exchanged. */
export function transposed(rows: readonly GridRow[]): GridRow[] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return Array.from({ length: width }, (_, c) => {
    const column = rows.map((row) => row[c] ?? "");
    return column.slice(0, column.findLastIndex((cell) => cell !== "") + 1);
  });
}
