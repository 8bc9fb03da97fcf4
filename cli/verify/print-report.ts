import { counted, grouped } from "../../src/support/text.js";
import type { CaseResult } from "../../verify/check-case.js";
import type { ClaimResult } from "../../verify/claim.js";
import type { SweepReport } from "../../verify/merge.js";
import type { AuditSummary } from "../../verify/report.js";
import { EXIT } from "../process/exit-codes.js";
import { print, printable, printJson, someOf } from "../report/print.js";
import { caseInWords, graphSize } from "../report/summary.js";
import { aligned, type Row } from "../report/table.js";
import { bad, doubtful, good } from "../report/terminal.js";
import { caseText, failureJson, failureText } from "./print-failure.js";
import { NO_SOURCE } from "./sources.js";
import type { Detail } from "./tasks.js";

/** Prints a report, and gives the exit code that goes with it. */
export async function printReport(report: SweepReport, asJson = false, detail?: Detail): Promise<number> {
  if (asJson) {
    await printJson({
      ...report,
      failures: report.failures.map((failure) => failureJson(failure, report)),
      cases: report.shard === undefined ? detail?.cases.map(caseJson) : undefined,
    });
  } else {
    const head = detail === undefined ? [countsText(report)] : detailText(report, detail);
    const audit = report.audit === undefined ? [] : [auditText(report.audit)];
    const failures = report.failures.map((failure) => failureText(failure, report));
    await print([...head, ...audit, ...failures, `${verdict(report, detail)}\n`].join("\n"));
  }
  if (report.failures.length > 0) return EXIT.falseClaim;
  if (report.partial) return EXIT.interrupted;
  return report.undecided > 0 || casesChecked(report) === 0 ? EXIT.outOfTime : EXIT.done;
}

const isAuditAlone = ({ source }: SweepReport): boolean => source === NO_SOURCE.describe();

/** The audit's cases count only where nothing else was asked for. */
function casesChecked(report: SweepReport): number {
  return isAuditAlone(report) ? (report.audit?.cases ?? 0) : report.checked;
}

function askedRows({ reduction, span, parameter, seed }: SweepReport): Row[] {
  return [
    ["reduction", printable(reduction)],
    ["span", span],
    ["parameter", parameter && printable(parameter)],
    ["seed", seed?.toString()],
  ];
}

function countsText(report: SweepReport): string {
  if (isAuditAlone(report)) return aligned(askedRows(report));
  const { skipped, smallestSkipped: smallest, largestT = {} } = report;
  const smallestText = smallest && `; the smallest is ${printable(smallest.graph6)}: ${caseText(smallest)}`;
  const largest = Object.entries(largestT).map(([k, t]) => `${grouped(t)} at k = ${k}`);
  return aligned([
    ...askedRows(report),
    ["shard", report.shard && `${report.shard.index}/${report.shard.count}`],
    ["graphs", report.graphs],
    ["cases", report.checked],
    ["YES", report.yes],
    ["NO", report.no],
    ["padded", report.padded],
    ["trivial", report.trivial],
    ["undecided", report.undecided],
    ["skipped", skipped > 0 ? `${grouped(skipped)}${smallestText ?? ""}` : undefined],
    ["largest t", largest.length > 0 ? printable(largest.join(", ")) : undefined],
  ]);
}

function detailText(report: SweepReport, { vertices, edges, cases }: Detail): string[] {
  const head = aligned([["graph", graphSize(vertices, edges)], ...askedRows(report)]);
  return [head, ...cases.map((result) => resultText(result, report.span === undefined ? "CLIQUE" : "DENSEST"))];
}

function resultText(result: CaseResult, problem: string): string {
  const { k, summary, cliqueReadBack } = result;
  if (result.skipped) return aligned([["k", `${k}, skipped: outside the reduction's assumptions`]]);
  return aligned([
    ["k", k],
    ["case", summary === undefined ? result.case && printable(String(result.case)) : caseInWords(summary)],
    ["men", result.men],
    ["δ", summary?.delta],
    ["k̂", result.kHat],
    ["t", result.t],
    ...result.claims.map((one) => claimRow(one, one.counterexample?.message ?? one.statement)),
    ["read back", cliqueReadBack && `{${someOf(cliqueReadBack, cliqueReadBack.length, Infinity)}}`],
    [problem, result.cliqueAnswer.toUpperCase()],
    ["BSM", result.bsmAnswer?.toUpperCase()],
  ]);
}

function auditText({ seed, cases, claims }: AuditSummary): string {
  return aligned([
    ["audit", `${counted(cases, "case")} of its own, with seed ${seed}`],
    ...claims.map((one) =>
      claimRow(one, one.evidence && one.outcome !== "silent" ? `evidence: ${one.note}` : one.note),
    ),
  ]);
}

function claimRow({ claim, outcome }: ClaimResult, remark = ""): Row {
  const word = { holds: good("holds"), fails: bad("FAILS"), silent: "n/a  " }[outcome];
  return [printable(claim), `${word}  ${printable(String(remark))}`.trimEnd()];
}

function caseJson({ summary, ...result }: CaseResult): object {
  const claims = result.claims.map(({ claim, outcome, counterexample }) => ({ claim, outcome, ...counterexample }));
  return { ...result, delta: summary && Number(summary.delta), claims };
}

/** Says no more than was shown: claims held on these cases. */
function verdict(report: SweepReport, detail?: Detail): string {
  const { failures, partial, undecided, skipped } = report;
  const checked = casesChecked(report);
  const why = failures.some(({ halted }) => halted) ? "at a call that had to be cut off" : "early";
  const stopped = partial ? `${doubtful("PARTIAL")}, stopped ${why}. ` : "";
  if (failures.length > 0)
    return `${stopped}${bad("FAILED")}: ${counted(failures.length, "claim is", "claims are")} false.`;
  if (undecided > 0)
    return `${stopped}${doubtful("UNDECIDED")}: ${grouped(undecided)} of ${counted(checked, "case")} ran out of time. No claim failed.`;
  if (checked === 0) {
    const cause = skipped > 0 || isAuditAlone(report) ? "the reduction skipped them all" : "there was no graph";
    return `${stopped}${doubtful("No case was checked")}${partial ? "" : `: ${cause}`}.`;
  }
  const unjudged = report.audit?.claims.filter(({ outcome }) => outcome === "silent").map(({ claim }) => claim) ?? [];
  const gaps = unjudged.length > 0 ? ` The audit could not judge: ${someOf(unjudged)}.` : "";
  const [only] = detail?.cases.length === 1 ? detail.cases : [];
  const where =
    only === undefined
      ? `the ${counted(checked, "case")} checked.`
      : `this case. Both sides say ${only.cliqueAnswer.toUpperCase()}.`;
  return `${stopped}${good("Every claim holds")} in ${where}${gaps}`;
}
