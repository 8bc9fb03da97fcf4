import type { Comparison } from "./comparison.js";

const COLUMNS = [
  "solver",
  "file",
  "step",
  "men",
  "expected",
  "outcome",
  "answer",
  "seconds",
  "detail",
  "balance",
  "gap",
] as const;

/** A row for each run. */
export function comparisonCsv({ runs }: Comparison): string {
  const rows = [COLUMNS, ...runs.map((run) => COLUMNS.map((column) => csvCell(String(run[column] ?? ""))))];
  return rows.map((row) => `${row.join(",")}\n`).join("");
}

/** An apostrophe keeps a spreadsheet from running the text as a formula. */
export function csvCell(text: string): string {
  const inert = /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
