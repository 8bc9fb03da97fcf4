/** Submissions against claims, for a terminal and for a gradebook. */
import { csvCell } from "../../compare/csv.js";
import { counted, grouped } from "../../src/support/text.js";
import { printable } from "../report/print.js";
import { aligned, type Row } from "../report/table.js";
import { bad, doubtful, good } from "../report/terminal.js";
import type { JudgedClaim } from "./claims.js";
import { type MarkedSubmission, shortcomingsWithoutCase } from "./mark.js";

const LONGEST_REASON = 300;

/** The required claims, and then any that some module makes of its own. */
export function claimsIn(marks: readonly MarkedSubmission[]): string[] {
  return [...new Set(marks.flatMap(({ claims }) => claims.map(({ name }) => name)))];
}

export function outcomeOf({ claims }: MarkedSubmission, claim: string): JudgedClaim["outcome"] {
  return claims.find(({ name }) => name === claim)?.outcome ?? "untested";
}

/** Every reason why it did not pass, each on one line. */
function reasonsOf(marked: MarkedSubmission): string[] {
  const shortcomings = [...shortcomingsWithoutCase(marked), ...(marked.report?.failures ?? [])];
  return shortcomings.map(({ claim, message }) => shortened(`${claim}: ${message}`));
}

export function tableText(marks: readonly MarkedSubmission[]): string {
  const claims = claimsIn(marks);
  const width = String(claims.length).length;
  const sign = { pass: good("✓".padStart(width)), fail: bad("✗".padStart(width)), untested: "·".padStart(width) };
  const word = { passed: good("passed"), failed: bad("FAILED"), incomplete: doubtful("INCOMPLETE") };
  const rows = marks.map((marked): Row => {
    const cells = claims.map((claim) => sign[outcomeOf(marked, claim)]).join(" ");
    const skipped = marked.report?.skipped ? `, skipping ${counted(marked.report.skipped, "case")}` : "";
    return [printable(marked.student), `${cells}  ${word[marked.status]}${skipped}`];
  });
  const numbers = claims.map((_, i) => String(i + 1).padStart(width));
  const key = claims.map((claim, i): Row => {
    const count = (outcome: string): number => marks.filter((marked) => outcomeOf(marked, claim) === outcome).length;
    const failed = count("fail") === 0 ? "none failed" : `${grouped(count("fail"))} failed`;
    const untested = count("untested") === 0 ? "" : `, ${grouped(count("untested"))} not judged`;
    return [`${numbers[i]} ${printable(claim)}`, failed + untested];
  });
  const reasons = marks.flatMap((marked) =>
    reasonsOf(marked).map((reason, i): Row => [i === 0 ? printable(marked.student) : "", printable(reason)]),
  );
  const tables = [[["", numbers.join(" ")] as const, ...rows], key, reasons];
  return tables.flatMap((table) => (table.length > 0 ? aligned(table) : [])).join("\n");
}

/** A row for each student. `pages` are the names of their feedback pages. */
export function gradebook(marks: readonly MarkedSubmission[], pages: readonly string[], seed: number): string {
  const claims = claimsIn(marks);
  const rows = marks.map((marked, i) => [
    marked.student,
    marked.file,
    String(marked.status === "passed"),
    ...claims.map((claim) => outcomeOf(marked, claim)),
    String(marked.report?.skipped ?? ""),
    reasonsOf(marked).join(" | "),
    pages[i],
    String(seed),
    marked.status,
  ]);
  const header = ["student", "file", "passed", ...claims, "skipped", "reasons", "feedback", "seed", "status"];
  const text = [header, ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
  // Without a byte-order mark, Excel reads UTF-8 in the local code page.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

function shortened(text: string): string {
  const line = text.slice(0, 2 * LONGEST_REASON).replace(/\s+/g, " ");
  return line.length > LONGEST_REASON ? `${[...line].slice(0, LONGEST_REASON - 1).join("")}…` : line;
}
