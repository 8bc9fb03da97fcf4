/** Submissions against claims, for a terminal and for a gradebook. */
import { csvCell } from "../../compare/csv.js";
import { counted, grouped } from "../../src/support/text.js";
import { printable } from "../report/print.js";
import { aligned, type Row } from "../report/table.js";
import { bad, good } from "../report/terminal.js";
import { type Mark, outcomeOf, RUNS, reasonsOf } from "./mark.js";

/** The first things that can go wrong. The other claims follow by name. */
const FIRST = [RUNS, "Builds", "Well-formed", "Lemma 5.1", "Lemma 5.5", "Lemma 5.6", "Parameter", "Size"];
const LONGEST_REASON = 200;

/** Every claim that was judged for someone. */
export function claimsIn(marks: readonly Mark[]): string[] {
  const judged = new Set([RUNS, ...marks.flatMap(({ report }) => report?.claims ?? []).sort()]);
  return [...FIRST.filter((claim) => judged.delete(claim)), ...judged];
}

export function tableText(marks: readonly Mark[]): string {
  const claims = claimsIn(marks);
  const width = String(claims.length).length;
  const sign = { pass: good("✓".padStart(width)), fail: bad("✗".padStart(width)), untested: "·".padStart(width) };
  const rows = marks.map((marked): Row => {
    const cells = claims.map((claim) => sign[outcomeOf(marked, claim)]).join(" ");
    const skipped = marked.report?.skipped ? `, skipping ${counted(marked.report.skipped, "case")}` : "";
    return [printable(marked.student), `${cells}  ${marked.passed ? good("passed") : bad("FAILED")}${skipped}`];
  });
  const numbers = claims.map((_, i) => String(i + 1).padStart(width));
  const key = claims.map((claim, i): Row => {
    const failing = marks.filter((marked) => outcomeOf(marked, claim) === "fail").length;
    return [`${numbers[i]} ${printable(claim)}`, failing === 0 ? "none failed" : `${grouped(failing)} failed`];
  });
  const reasons = marks.flatMap((marked) =>
    reasonsOf(marked).map(({ claim, message }, i): Row => {
      return [i === 0 ? printable(marked.student) : "", printable(shortened(`${claim}: ${message}`))];
    }),
  );
  const tables = [[["", numbers.join(" ")] as const, ...rows], key, reasons];
  return tables.flatMap((table) => (table.length > 0 ? aligned(table) : [])).join("\n");
}

/** A row for each student. `pages` are the names of their feedback pages. */
export function gradebook(marks: readonly Mark[], pages: readonly string[], seed: number): string {
  const claims = claimsIn(marks);
  const rows = marks.map((marked, i) => [
    marked.student,
    marked.file,
    String(marked.passed),
    ...claims.map((claim) => outcomeOf(marked, claim)),
    String(marked.report?.skipped ?? ""),
    reasonsOf(marked)
      .map(({ claim, message }) => shortened(`${claim}: ${message}`))
      .join(" | "),
    pages[i],
    String(seed),
  ]);
  const header = ["student", "file", "passed", ...claims, "skipped", "reasons", "feedback", "seed"];
  const text = [header, ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
  // Without the mark, Excel reads UTF-8 in the local code page.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

function shortened(text: string): string {
  const line = text.slice(0, 2 * LONGEST_REASON).replace(/\s+/g, " ");
  return line.length > LONGEST_REASON ? `${[...line].slice(0, LONGEST_REASON - 1).join("")}…` : line;
}
