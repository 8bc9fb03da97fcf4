import { counted, grouped } from "../../src/support/text.js";
import type { CommandReport } from "../../verify/core/merge.js";
import type { AuditSummary } from "../../verify/core/report.js";
import {
  type CheckSummary,
  type ClaimRow,
  claimsTable,
  conclusion,
  exitCodeOf,
  outcomeWord,
  rowsOfClaims,
} from "../report/claims.js";
import { print, printable, printJson, someOf } from "../report/print.js";
import { caseInWords, graphSize } from "../report/summary.js";
import { aligned, type Row, table } from "../report/table.js";
import { caseText, inputSummary } from "./case-text.js";
import { NO_INPUTS } from "./input-stream.js";
import { failureJson, failureText } from "./print-failure.js";
import type { SingleInput } from "./tasks.js";

type SingleCase = SingleInput["cases"][number];

const COLUMNS_OF_K = 10;

/** Prints a report, and gives the exit code that goes with it. */
export async function printReport(report: CommandReport, asJson = false, single?: SingleInput): Promise<number> {
  const summary = summaryOf(report, single);
  if (asJson) {
    const failures = report.failures.map((failure) => failureJson(failure, report));
    await printJson({
      ...report,
      failures,
      cases: report.shard === undefined ? single?.cases.map(caseJson) : undefined,
    });
  } else {
    const sweep = single === undefined ? sweepText(report) : singleText(report, single);
    const audit = report.audit === undefined ? [] : [auditText(report.audit)];
    const failures = report.failures.map((failure) => failureText(failure, report));
    await print([...sweep, ...audit, ...failures, conclusion(summary)].filter((part) => part !== "").join("\n"));
  }
  return exitCodeOf(summary);
}

const isAuditAlone = ({ source }: CommandReport): boolean => source === NO_INPUTS.describe();
const isToBsm = ({ to = "bsm" }: CommandReport): boolean => to === "bsm";

function askedRows({ reduction, from, to, span, parameter, seed }: CommandReport): Row[] {
  return [
    ["reduction", printable(from === undefined ? reduction : `${reduction}, from ${from} to ${to}`)],
    ["span", span],
    ["parameter", parameter && printable(parameter)],
    ["seed", seed?.toString()],
  ];
}

function sweepRows({ tested = {}, statements = {}, failures }: CommandReport): ClaimRow[] {
  return rowsOfClaims(tested, statements, failures);
}

function sweepText(report: CommandReport): string[] {
  if (isAuditAlone(report)) return [aligned(askedRows(report))];
  const { skipped, smallestSkipped, tested } = report;
  const smallest = smallestSkipped && `; the smallest has ${caseText(smallestSkipped)}`;
  const kinds = (["padded", "trivial"] as const)
    .filter((kind) => report[kind] > 0)
    .map((kind) => `${grouped(report[kind])} ${kind}`);
  const answers = `${grouped(report.yes)} YES, ${grouped(report.no)} NO, ${grouped(report.undecided)} undecided`;
  const counts = aligned([
    ...askedRows(report),
    ["shard", report.shard && `${report.shard.index}/${report.shard.count}`],
    [(report.from ?? "clique") === "clique" ? "graphs" : "inputs", report.graphs],
    [
      "cases",
      `${grouped(report.checked)}: ${answers}${kinds.length > 0 ? ` (among them ${kinds.join(" and ")})` : ""}`,
    ],
    ["skipped", skipped > 0 ? `${grouped(skipped)}${smallest ?? ""}` : undefined],
  ]);
  const claims =
    tested === undefined
      ? "An older bsm wrote a shard, so it is not known how many cases tested each claim.\n"
      : claimsTable(sweepRows(report));
  return [counts, claims, largestParameterText(report)];
}

/** A t below 0 belongs to a trivial NO, whose target is less than one side's least cost. */
function largestParameterText(report: CommandReport): string {
  const largest = Object.entries(report.largestT ?? {}).filter(([, t]) => t >= 0);
  if (largest.length === 0) return "";
  const floor = report.parameter === "above-min" ? "min" : "max";
  const [name, label] = isToBsm(report)
    ? [`The parameter t = k̂ − ${floor}(O_M, O_W)`, "largest t"]
    : ["The output's k", "largest"];
  const tables: string[] = [];
  for (let first = 0; first < largest.length; first += COLUMNS_OF_K) {
    const shown = largest.slice(first, first + COLUMNS_OF_K);
    const rows = [
      ["k", ...shown.map(([k]) => printable(k))],
      [label, ...shown.map(([, t]) => t)],
    ];
    tables.push(table(rows, { isRight: (column) => column > 0 }));
  }
  return `${name} must be bounded by a function of k:\n${tables.join("\n")}`;
}

function singleText(report: CommandReport, { at, cases }: SingleInput): string[] {
  const input: Row = at.isGraphOnly
    ? ["graph", graphSize(at.vertices, at.edges)]
    : ["input", inputSummary({ ...at.input, k: undefined })];
  return [aligned([input, ...askedRows(report)]), ...cases.map((one) => singleCaseText(one, report))];
}

function singleCaseText(result: SingleCase, report: CommandReport): string {
  const { k, summary, cliqueReadBack } = result;
  if (result.skipped) return aligned([["k", `${k}, skipped: outside the reduction's assumptions`]]);
  const { from = "clique", to = "bsm", span } = report;
  const claims = result.claims.map(({ outcome, counterexample, statement = "" }) => [
    outcomeWord(outcome),
    printable(String(counterexample?.message ?? statement)),
  ]);
  const outcomes = table(claims).split("\n");
  return aligned([
    ["k", k],
    ["case", summary === undefined ? result.case && printable(String(result.case)) : caseInWords(summary)],
    ["men", result.men],
    ["δ", summary?.delta],
    ["k̂", result.kHat],
    [isToBsm(report) ? "t" : "output's k", result.t],
    ...result.claims.map(({ claim }, i): Row => [printable(claim), outcomes[i]]),
    ["read back", cliqueReadBack && `{${someOf(cliqueReadBack, cliqueReadBack.length, Infinity)}}`],
    [span === undefined ? printable(from.toUpperCase()) : "DENSEST", result.inputAnswer.toUpperCase()],
    [printable(to.toUpperCase()), result.outputAnswer?.toUpperCase()],
  ]);
}

function auditText({ seed, cases, claims }: AuditSummary): string {
  const rows = claims.map(({ claim, outcome, tested, statement, note, evidence }): ClaimRow => {
    const found = evidence && outcome !== "silent" ? `evidence: ${note}` : note;
    return { claim, outcome, tested, remark: statement === undefined ? found : `${statement} (${found})` };
  });
  return `The audit built ${counted(cases, "case")} of its own, with seed ${seed}:\n${claimsTable(rows, "what it says (what was tried)")}`;
}

function caseJson({ summary, ...result }: SingleCase): object {
  const claims = result.claims.map(({ claim, outcome, counterexample }) => ({ claim, outcome, ...counterexample }));
  return { ...result, delta: summary && Number(summary.delta), claims };
}

function summaryOf(report: CommandReport, single?: SingleInput): CheckSummary {
  const { failures, partial, audit, claims = [] } = report;
  // The audit's cases count only where nothing else was asked for.
  const checked = isAuditAlone(report) ? (audit?.cases ?? 0) : report.checked;
  const unreached = sweepRows(report).filter(({ claim, outcome }) => outcome === "silent" && !claims.includes(claim));
  const unjudged = audit?.claims.filter(({ outcome }) => outcome === "silent") ?? [];
  const only = single?.cases.length === 1 ? single.cases[0] : undefined;
  const why = failures.some(({ halted }) => halted) ? "at a call that had to be cut off" : "early";
  return {
    checked,
    falseClaims: failures.length,
    untested: [...new Set([...unreached, ...unjudged].map(({ claim }) => claim))],
    stopped: partial ? why : undefined,
    noVerdict: whyNoVerdict(report, checked),
    remark: only && `Both sides say ${only.inputAnswer.toUpperCase()}.`,
  };
}

function whyNoVerdict(report: CommandReport, checked: number): CheckSummary["noVerdict"] {
  const { undecided, skipped, partial } = report;
  if (undecided > 0)
    return ["UNDECIDED", `${grouped(undecided)} of ${counted(checked, "case")} ran out of time. No claim failed`];
  if (checked > 0) return undefined;
  if (partial) return ["No case was checked", "none had finished"];
  return [
    "No case was checked",
    skipped > 0 || isAuditAlone(report) ? "the reduction skipped them all" : "there was no input",
  ];
}
