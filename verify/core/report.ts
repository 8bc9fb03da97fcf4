import type { Source } from "../../src/problems/problem.js";
import { type Case, caseOf, compareCases, compareText } from "./case.js";
import type { CaseOutcome } from "./check-case.js";
import { claimsOf } from "./claims.js";
import type { ClaimResult, Counterexample, Subject } from "./subject.js";

export const COUNTS = ["graphs", "checked", "yes", "no", "padded", "trivial", "undecided", "skipped"] as const;

/**
 * `graphs` counts the inputs, of whatever problem. The others count cases, each of which is an input with one k.
 * `checked` is `yes` + `no` + `undecided`, by the input's answer. Padded and trivial cases are among those, and skipped
 * ones are not. The audit's cases are in none of them.
 */
export type Counts = Record<(typeof COUNTS)[number], number>;

/** The figures of one output, among those whose growth the audit judged. */
export interface Measurement extends Pick<Case, "vertices" | "edges" | "k"> {
  /** The output's size. For BSM, that is its number of pairs. */
  readonly pairs: number;
  /** The output's parameter. */
  readonly t: number;
  /** The processor time of `build`, where that was judged. */
  readonly seconds?: number;
}

/** A false claim, at the smallest case that is known to break it. */
export interface CaseFailure extends Case, Counterexample {
  readonly claim: string;
  /** The smallest of the checked cases that broke the claim, from which this one was shrunk. */
  readonly found: Case;
  /** Every case with fewer vertices, or as many and fewer edges, or a smaller k too, was tried and passed. */
  readonly smallest?: boolean;
  /** It takes the audit to show it again. */
  readonly audit?: boolean;
  readonly measurements?: readonly Measurement[];
  /** The case does not fail every time: it depends on chance, or on earlier cases. */
  readonly flaky?: boolean;
  /** The module hung or ran out of memory here, which ended the run. */
  readonly halted?: boolean;
}

/** What the audit found of one of its claims. */
export interface AuditResult extends Pick<ClaimResult, "claim" | "statement" | "outcome"> {
  /** What was tried, or why nothing could be. */
  readonly note: string;
  /** Judged from growth, so evidence either way. */
  readonly evidence: boolean;
  /** The number of cases in which it was tested. Older reports lack it. */
  readonly tested?: number;
}

export interface AuditSummary {
  readonly seed: number;
  readonly cases: number;
  readonly claims: readonly AuditResult[];
  /** The smallest of the audit's own cases that the reduction skipped. */
  readonly smallestSkipped?: Case;
}

/** It does not depend on the order in which the inputs were checked. Older reports lack some of the optional keys. */
export interface VerificationReport extends Counts {
  /** One for each false claim, by name. */
  failures: CaseFailure[];
  /** The name of each claim that held or failed in some case, of the sweep or the audit, sorted. */
  claims?: string[];
  /** For each claim of the sweep, the number of cases in which it held or failed. */
  tested?: Record<string, number>;
  /** What each of those claims says. */
  statements?: Record<string, string>;
  /** For each k, the largest parameter of an output. */
  largestT?: Record<number, number>;
  smallestSkipped?: Case;
  audit?: AuditSummary;
}

export function emptyReport(): VerificationReport {
  const counts = { graphs: 0, checked: 0, yes: 0, no: 0, padded: 0, trivial: 0, undecided: 0, skipped: 0 };
  const byClaim = { claims: [], tested: {}, statements: {} };
  return { ...counts, failures: [], ...byClaim, largestT: {}, smallestSkipped: undefined, audit: undefined };
}

/** A report in which each of the sweep's claims has its place, so that one that no case tests is seen to be untested. */
export function startReport(subject: Subject, isThorough = false): VerificationReport {
  const { builds, wellFormed } = subject.wording;
  const claims = [builds, wellFormed, ...claimsOf(subject).all.filter(({ costly }) => isThorough || !costly)];
  return {
    ...emptyReport(),
    tested: Object.fromEntries(claims.map(({ name }) => [name, 0])),
    statements: Object.fromEntries(claims.map(({ name, statement = "" }) => [name, String(statement)])),
  };
}

export function failureAt(claim: string, found: Case, counterexample: Counterexample): CaseFailure {
  return { claim, ...found, ...counterexample, found };
}

/** Adds the cases of one input to a report from `startReport`. */
export function addOutcomes(report: VerificationReport, source: Source, outcomes: readonly CaseOutcome[]): void {
  report.graphs++;
  for (const outcome of outcomes) {
    report[outcome.skipped ? "skipped" : "checked"]++;
    if (!outcome.skipped) addChecked(report, source, outcome);
    else if (source.counts(outcome.input)[0] <= (report.smallestSkipped?.vertices ?? Infinity)) {
      addSkipped(report, caseOf(source, outcome.input));
    }
  }
}

function addChecked(report: VerificationReport, source: Source, checked: CaseOutcome): void {
  const { input, inputAnswer, outputAnswer, case: kind, parameter, claims } = checked;
  const { tested = {} } = report;
  report[inputAnswer === "unknown" || outputAnswer === "unknown" ? "undecided" : inputAnswer]++;
  if (kind === "padded" || kind === "trivial") report[kind]++;
  if (parameter !== undefined) addParameter(report, input.k, parameter);
  for (const { claim, outcome, counterexample } of claims) {
    if (outcome !== "silent" && tested[claim]++ === 0) addClaim(report, claim);
    if (counterexample !== undefined) addFailure(report, failureAt(claim, caseOf(source, input), counterexample));
  }
}

export function addReport(report: VerificationReport, other: VerificationReport): void {
  for (const count of COUNTS) report[count] += other[count];
  // What one part does not know, the whole does not.
  for (const key of ["claims", "tested", "statements", "largestT"] as const)
    if (other[key] === undefined) report[key] = undefined;
  for (const claim of other.claims ?? []) addClaim(report, claim);
  const before = new Map(Object.entries(report.tested ?? {}));
  const sums = Object.entries(other.tested ?? {}).map(([claim, cases]) => [claim, cases + (before.get(claim) ?? 0)]);
  report.tested &&= { ...report.tested, ...Object.fromEntries(sums) };
  report.statements &&= { ...report.statements, ...other.statements };
  for (const [k, t] of Object.entries(other.largestT ?? {})) addParameter(report, Number(k), t);
  if (other.smallestSkipped !== undefined) addSkipped(report, other.smallestSkipped);
  for (const failure of other.failures) addFailure(report, failure);
  report.audit ??= other.audit;
}

export function addClaim({ claims }: VerificationReport, claim: string): void {
  if (claims === undefined || claims.includes(claim)) return;
  claims.push(claim);
  claims.sort(compareText);
}

function addParameter({ largestT }: VerificationReport, k: number, t: number): void {
  if (largestT !== undefined && !(largestT[k] >= t)) largestT[k] = t;
}

function addSkipped(report: VerificationReport, skipped: Case): void {
  if (report.smallestSkipped === undefined || compareCases(skipped, report.smallestSkipped) < 0)
    report.smallestSkipped = skipped;
}

export function addFailure(report: VerificationReport, failure: CaseFailure): void {
  addClaim(report, failure.claim);
  const rival = report.failures.find(({ claim }) => claim === failure.claim);
  if (rival !== undefined && compareFailures(rival, failure) <= 0) return;
  report.failures = [...report.failures.filter((kept) => kept !== rival), failure].sort((a, b) =>
    compareText(a.claim, b.claim),
  );
}

/**
 * Goes by what was found, not by what it shrank to, so that shards add up to the very report of the whole. What ended a
 * run comes first, and then what has measurements, which say more than one case can.
 */
function compareFailures(a: CaseFailure, b: CaseFailure): number {
  const rank = ({ halted, measurements }: CaseFailure): number => (halted ? 0 : measurements ? 1 : 2);
  return rank(a) - rank(b) || compareCases(a.found, b.found) || compareText(a.message, b.message);
}
