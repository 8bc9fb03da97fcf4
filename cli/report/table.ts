import { stripVTControlCharacters } from "node:util";
import { grouped } from "../../src/support/text.js";

/** A number is written with commas between its thousands. */
export type Cell = string | number | bigint;

export interface TableOptions {
  /** Which columns, counted from 0, are aligned to the right. By default none. */
  readonly isRight?: (column: number) => boolean;
  /** Whether the last column is wrapped to fit the terminal. */
  readonly wraps?: boolean;
}

const GAP = "  ";
const MAX_WIDTH = 100;
const MIN_TEXT_WIDTH = 20;

/** Rows as lines with their cells in columns. This is the one place where text is aligned. */
export function table(rows: readonly (readonly Cell[])[], { isRight, wraps }: TableOptions = {}): string {
  const texts = rows.map((row) => row.map((cell) => (typeof cell === "string" ? cell : grouped(cell))));
  const widths: number[] = [];
  for (const row of texts) for (const [i, text] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, widthOf(text));
  const lastIndent = widths.slice(0, -1).reduce((sum, width) => sum + width + GAP.length, 0);
  const padded = (text: string, column: number): string => {
    const isLast = column === widths.length - 1;
    if (isLast && !isRight?.(column)) return wraps ? wrapped(text, lastIndent) : text;
    const padding = " ".repeat(widths[column] - widthOf(text));
    return isRight?.(column) ? padding + text : text + padding;
  };
  return texts.map((row) => `${row.map(padded).join(GAP).trimEnd()}\n`).join("");
}

/** A label and its value. A row without a value is left out. */
export type Row = readonly [label: string, value: Cell | undefined];

/** A table of labels and their values. */
export function aligned(rows: readonly Row[]): string {
  return table(rows.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]])));
}

/** Colours take no room, and nor does an accent such as the hat of k̂. */
function widthOf(text: string): number {
  return stripVTControlCharacters(text).replace(/[\u0300-\u036f]/g, "").length;
}

/** How many columns a line may take. */
export function lineWidth(): number {
  return Math.min(process.stdout.columns || MAX_WIDTH, MAX_WIDTH);
}

/** Text in lines that fit the terminal. It starts in column `indent`, and so does each later line. */
export function wrapped(text: string, indent: number): string {
  const width = Math.max(MIN_TEXT_WIDTH, lineWidth() - indent);
  const lines = text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return lines.map((line) => line.trimEnd()).join(`\n${" ".repeat(indent)}`);
}
