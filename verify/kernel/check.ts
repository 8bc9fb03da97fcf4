import type { ClaimName, KernelFindings, KernelSubject, KernelViolation, RuleName } from "./claims.js";
import { enumerationOf, type KernelCase } from "./kernel-case.js";
import { recurrence, shrink } from "./shrink.js";

export interface KernelFailure extends KernelViolation {
  /** The number, from 1, of the case that first broke the claim. */
  readonly case: number;
  /** False when it did not happen again after a restart: it depends on chance or on earlier cases. */
  readonly repeats: boolean;
}

export interface KernelReport {
  checked: number;
  yes: number;
  no: number;
  /** For each rule, the number of cases in which it fired. */
  readonly rules: { readonly rule: RuleName; fired: number }[];
  /** The cases that the rules left to Branch. */
  kernels: number;
  /** The largest tree for each t of a kernel, by t. */
  readonly mostCalls: Record<number, number>;
  readonly claims: readonly ClaimName[];
  /** For each claim, the number of cases that tested it. */
  readonly tested: Record<string, number>;
  /** One for each claim and rule. */
  readonly failures: KernelFailure[];
}

export interface KernelCheckOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (checked: number) => void;
}

const PAUSE_INTERVAL_MS = 100;

/** Checks each question, and shrinks what fails. A rule that hangs or crashes ends the run at that case. */
export async function checkKernel(
  subject: KernelSubject,
  questions: Iterable<KernelCase>,
  { signal, onProgress }: KernelCheckOptions = {},
): Promise<KernelReport> {
  const rules = subject.rules.map((rule) => ({ rule, fired: 0 }));
  const { claims } = subject;
  const tested = Object.fromEntries(claims.map((claim) => [claim, 0]));
  const report: KernelReport = {
    checked: 0,
    yes: 0,
    no: 0,
    rules,
    kernels: 0,
    mostCalls: {},
    claims,
    tested,
    failures: [],
  };
  const isStopped = (): boolean => signal?.aborted === true;
  let lastPause = performance.now();
  for (const question of questions) {
    const enumerated = enumerationOf(question);
    const findings = await subject.check(question, enumerated);
    if (isStopped()) break;
    tally(report, enumerated.answer, findings);
    if (findings.violations.some(({ endedWorker }) => endedWorker)) break;
    if (performance.now() - lastPause < PAUSE_INTERVAL_MS) continue;
    onProgress?.(report.checked);
    // The signal can arrive only while the event loop runs.
    await new Promise((resume) => setTimeout(resume));
    lastPause = performance.now();
  }
  for (const [index, found] of report.failures.entries()) {
    const smallest = await shrink(found, subject, isStopped);
    subject.restart?.();
    const repeats = isStopped() || (await recurrence(smallest, smallest.question, subject)) !== undefined;
    report.failures[index] = { ...smallest, case: found.case, repeats };
  }
  return report;
}

function tally(report: KernelReport, answer: "yes" | "no", { fired, tested, violations, tree }: KernelFindings): void {
  report.checked++;
  report[answer]++;
  for (const claim of tested) report.tested[claim]++;
  for (const row of report.rules) if (fired.has(row.rule)) row.fired++;
  if (tree !== undefined) {
    report.kernels++;
    report.mostCalls[tree.t] = Math.max(report.mostCalls[tree.t] ?? 0, tree.calls);
  }
  for (const violation of violations) {
    if (report.failures.some(({ claim, rule }) => claim === violation.claim && rule === violation.rule)) continue;
    report.failures.push({ ...violation, case: report.checked, repeats: true });
  }
}
