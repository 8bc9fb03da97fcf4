/** The one report of claims, for sweeps, the audit and the kernel. It says no more than was checked. */
import { counted, grouped } from "../../src/support/text.js";
import { EXIT } from "../process/exit-codes.js";
import { printable, someOf } from "./print.js";
import { table, wrapped } from "./table.js";
import { bad, doubtful, good } from "./terminal.js";

export interface ClaimRow {
  readonly claim: string;
  /** A claim that no case tested is `silent`, and does not hold. */
  readonly outcome: "holds" | "fails" | "silent";
  /** The number of cases that tested it. */
  readonly tested?: number;
  readonly remark?: string;
}

/** A row for each claim of a run, from the number of cases that tested it. */
export function rowsOfClaims(
  tested: Readonly<Record<string, number>>,
  statements: Readonly<Record<string, string>>,
  failures: readonly { readonly claim: string }[],
): ClaimRow[] {
  return Object.entries(tested).map(([claim, cases]) => {
    const isFalse = failures.some((failure) => failure.claim === claim);
    return {
      claim,
      outcome: isFalse ? "fails" : cases > 0 ? "holds" : "silent",
      tested: cases,
      remark: statements[claim],
    };
  });
}

export function outcomeWord(outcome: ClaimRow["outcome"]): string {
  return { holds: good("holds"), fails: bad("FAILS"), silent: doubtful("untested") }[outcome];
}

export function claimsTable(rows: readonly ClaimRow[], remarkHeading = "what it says"): string {
  const cells = rows.map(({ claim, outcome, tested = "", remark = "" }) => [
    printable(claim),
    outcomeWord(outcome),
    tested,
    printable(remark),
  ]);
  return table([["claim", "result", "cases", remarkHeading], ...cells], {
    isRight: (column) => column === 2,
    wraps: true,
  });
}

/** How a run of checks ended. */
export interface CheckSummary {
  readonly checked: number;
  readonly falseClaims: number;
  readonly untested: readonly string[];
  /** Why it stopped before its end, to follow "stopped". */
  readonly stopped?: string;
  /** Why the run gives no verdict, though no claim is false: a word in capitals, and a sentence. */
  readonly noVerdict?: readonly [word: string, why: string];
  /** A sentence to end a passing run with. */
  readonly remark?: string;
}

export function conclusion({ checked, falseClaims, untested, stopped, noVerdict, remark }: CheckSummary): string {
  const start = stopped === undefined ? "" : `${doubtful("PARTIAL")}, stopped ${stopped}. `;
  if (falseClaims > 0) return `${start}${bad("FAILED")}: ${counted(falseClaims, "claim is", "claims are")} false.\n`;
  if (noVerdict !== undefined) return `${start}${doubtful(noVerdict[0])}: ${noVerdict[1]}.\n`;
  const where = checked === 1 ? "this case" : `the ${grouped(checked)} cases checked`;
  const held = `${start}${good(untested.length === 0 ? "Every claim holds" : "No claim is false")} in ${where}.${remark ? ` ${remark}` : ""}\n`;
  return untested.length === 0
    ? held
    : `${held}${doubtful("Not tested")}: ${wrapped(someOf(untested, untested.length, Infinity), 12)}.\n`;
}

export function exitCodeOf({ falseClaims, stopped, noVerdict }: CheckSummary): number {
  if (falseClaims > 0) return EXIT.falseClaim;
  if (stopped !== undefined) return EXIT.interrupted;
  return noVerdict === undefined ? EXIT.done : EXIT.outOfTime;
}
