import { counted, grouped } from "../../../src/support/text.js";
import { VERSION } from "../../../src/support/version.js";
import type { KernelFailure, KernelReport } from "../../../verify/kernel/check.js";
import { CLAIMS, type RuleName } from "../../../verify/kernel/claims.js";
import type { KernelCase } from "../../../verify/kernel/kernel-case.js";
import { namedCase } from "../../../verify/kernel/user-rule.js";
import {
  type CheckSummary,
  type ClaimRow,
  claimsTable,
  conclusion,
  exitCodeOf,
  rowsOfClaims,
} from "../../report/claims.js";
import { print, printable, printJson } from "../../report/print.js";
import { shellWord } from "../../report/shell-word.js";
import { aligned, type Row } from "../../report/table.js";

/** A report with what was asked. */
interface KernelCheckRun extends KernelReport {
  readonly seed?: number;
  readonly partial: boolean;
  /** The path of a user's rule. */
  readonly module?: string;
  readonly timeLimit?: number;
  readonly memoryLimit?: number;
}

/** Branch's calls are shown against the bound 8^t up to this t. Beyond it, the bound is far above any real count. */
const SHOWN_T = 4;

/** Prints a report, and gives the exit code that goes with it. */
export async function printKernelReport(run: KernelCheckRun, asJson = false): Promise<number> {
  const { failures } = run;
  const rows = rowsOfClaims(run.tested, CLAIMS, failures);
  const summary = summaryOf(run, rows);
  if (asJson) {
    const { timeLimit, memoryLimit, ...shown } = run;
    await printJson({ ...shown, failures: failures.map((failure) => failureJson(failure, run)), version: VERSION });
  } else {
    const parts = [countsText(run), claimsTable(rows), ...failures.map((failure) => failureText(failure, run))];
    await print([...parts, conclusion(summary)].join("\n"));
  }
  return exitCodeOf(summary);
}

function ruleLabel(rule: RuleName): string {
  return typeof rule === "number" ? `Rule ${rule}` : printable(rule);
}

function countsText({ seed, checked, yes, no, rules, kernels, mostCalls, module }: KernelCheckRun): string {
  const trees = Object.entries(mostCalls)
    .filter(([t]) => Number(t) <= SHOWN_T)
    .map(([t, calls]) => `${grouped(calls)} of ${grouped(8 ** Number(t))} at t = ${t}`);
  return aligned([
    ["seed", seed?.toString()],
    ["cases", checked],
    ["YES", yes],
    ["NO", no],
    ...rules.map(({ rule, fired }): Row => [ruleLabel(rule), `fired in ${counted(fired, "case")}`]),
    ["Branch", module === undefined ? `ran in ${counted(kernels, "case")}` : undefined],
    ["most calls", trees.join(", ") || undefined],
  ]);
}

function failureJson({ question, result, endedWorker, ...failure }: KernelFailure, run: KernelCheckRun): object {
  const instance = namedCase(question);
  return {
    ...failure,
    k: question.k,
    instance,
    result: result && namedCase(result),
    command: command(question, run),
  };
}

function failureText(
  { claim, rule, message, question, result, repeats, case: first }: KernelFailure,
  run: KernelCheckRun,
): string {
  return aligned([
    ["false", `${claim}${rule === undefined ? "" : `, for ${ruleLabel(rule)}`}`],
    ["because", printable(message)],
    ["found in", `case ${grouped(first)}`],
    ...questionRows("shrunk to", question),
    ...(result === undefined ? [] : questionRows("became", result)),
    ["reproduce", printable(command(question, run))],
    ["but", repeats ? undefined : "it did not happen again, so it depends on chance or on earlier cases"],
  ]);
}

/** Each person's list, with ranks: "m1: w2=1, w1=3". */
function questionRows(label: string, question: KernelCase): Row[] {
  const { men, women, k } = namedCase(question);
  const lists = [...Object.entries(men), ...Object.entries(women)].map(([person, ranks]): Row => {
    const choices = Object.entries(ranks).map(([partner, rank]) => `${partner}=${rank}`);
    return ["", printable(`${person}: ${choices.join(", ") || "nobody"}`)];
  });
  return [[label, `k = ${grouped(k)}`], ...lists];
}

function command(question: KernelCase, { module, timeLimit, memoryLimit }: KernelCheckRun): string {
  const flags = Object.entries({ rule: module, "time-limit": timeLimit, "memory-limit": memoryLimit })
    .filter(([, value]) => value !== undefined)
    .map(([flag, value]) => ` --${flag} ${shellWord(String(value))}`);
  return `printf %s ${shellWord(JSON.stringify(namedCase(question)))} | bsm verify - --kernel${flags.join("")}`;
}

function summaryOf(
  { failures, partial, checked, module, rules }: KernelCheckRun,
  rows: readonly ClaimRow[],
): CheckSummary {
  const idle = rules.filter(({ fired }) => fired === 0).map(({ rule }) => rule);
  return {
    checked,
    falseClaims: new Set(failures.map(({ claim }) => claim)).size,
    untested: rows.filter(({ outcome }) => outcome === "silent").map(({ claim }) => claim),
    stopped: partial ? "early" : undefined,
    noVerdict:
      module !== undefined && idle.length > 0
        ? ["UNTESTED", `the rule changed nothing in ${counted(checked, "case")}`]
        : undefined,
    remark: idle.length === 0 ? undefined : `Rule${idle.length > 1 ? "s" : ""} ${idle.join(", ")} never fired.`,
  };
}
