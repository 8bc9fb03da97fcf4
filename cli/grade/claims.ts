/** The claims that an assignment requires, and what a run showed of each. */
import { PROBLEMS, type ProblemName } from "../../src/problems/known-problems.js";
import type { SourceProblem } from "../../src/problems/problem.js";
import type { CommandReport } from "../../verify/core/merge.js";
import type { ClaimText } from "../../verify/core/subject.js";
import { wordingFor } from "../../verify/prepare.js";

/** The names of the two problems of a reduction. */
export interface ProblemPair {
  readonly from: string;
  readonly to: string;
}

export const RUNS = { name: "Runs", statement: "the module loads, is for the assigned problems, and runs to the end" };
export const NO_SKIPS = { name: "No skips", statement: "build returns an output for every case" };

export interface JudgedClaim extends ClaimText {
  readonly outcome: "pass" | "fail" | "untested";
  /** False for a claim that only this module makes. Such a claim may stay untested. */
  readonly isRequired: boolean;
  /** Why it is untested. */
  readonly why?: string;
}

/** In the order of the columns: the first things that can go wrong, and then the rest of the audit. */
export function requiredClaims({ from, to }: ProblemPair, allowsSkips: boolean): ClaimText[] {
  const wording = wordingFor(from, to);
  const { builds, wellFormed, sameAnswer, forward, backward, parameter, size } = wording;
  const { anyK, anyLabelling, everyForward, everyBackward, largeInputs, leavesTheWork, repeatable } = wording;
  return [
    ...[RUNS, builds, wellFormed, sameAnswer, forward, backward, parameter, size],
    ...[anyK, anyLabelling, everyForward, everyBackward, largeInputs],
    ...(hasHardInputs(from) ? [leavesTheWork] : []),
    repeatable,
    ...(allowsSkips ? [] : [NO_SKIPS]),
  ];
}

/** Without such inputs the audit cannot tell whether `build` solves the problem itself. */
function hasHardInputs(name: string): boolean {
  const families = Object.hasOwn(PROBLEMS, name)
    ? (PROBLEMS[name as ProblemName] as SourceProblem).source?.families
    : undefined;
  return families?.hard !== undefined || (families?.slow?.length ?? 0) > 0;
}

/** What the runs of one submission found. */
export interface RunResults {
  /** Absent when it did not load, or crashed. */
  readonly report?: CommandReport;
  /** Whether it ran to the end. */
  readonly isFinished: boolean;
  /** Set when it skips so much that the cases that are left say nothing about answers and maps: why they do not. */
  readonly gap?: string;
}

/** The required claims, and after them those that only this module makes. */
export function judgeClaims(required: readonly ClaimText[], pair: ProblemPair, results: RunResults): JudgedClaim[] {
  const { report, isFinished } = results;
  const own = (report?.claims ?? [])
    .filter((name) => !required.some((claim) => claim.name === name))
    .map((name) => ({ name, statement: report?.statements?.[name] }));
  return [...required, ...own].map((claim): JudgedClaim => {
    const text = { ...claim, isRequired: required.includes(claim) };
    if (claim === RUNS) return { ...text, outcome: isFinished ? "pass" : "fail" };
    if (report?.failures.some((failure) => failure.claim === claim.name)) return { ...text, outcome: "fail" };
    const why = whyUntested(claim, pair, results);
    return why === undefined ? { ...text, outcome: "pass" } : { ...text, outcome: "untested", why };
  });
}

function whyUntested(claim: ClaimText, pair: ProblemPair, { report, isFinished, gap }: RunResults): string | undefined {
  if (report === undefined || !isFinished) return "the module did not run to the end";
  if (claim === NO_SKIPS) return undefined;
  if (report.checked === 0) return "it skipped every case";
  const { sameAnswer, forward, backward, everyForward, everyBackward, anyK, anyLabelling } = wordingFor(
    pair.from,
    pair.to,
  );
  const aboutAnswers = [sameAnswer, forward, backward, everyForward, everyBackward, anyK, anyLabelling];
  if (gap !== undefined && aboutAnswers.some(({ name }) => name === claim.name)) return gap;
  if (report.undecided > 0 && claim.name === sameAnswer.name) return "the solver could not decide every case in time";
  // A declared bound on the parameter may hold in the sweep while the audit cannot judge its growth.
  const audited = report.audit?.claims.find((result) => result.claim === claim.name);
  if (audited?.outcome === "silent") return audited.note;
  return report.claims?.includes(claim.name) ? undefined : "no case reached it";
}
