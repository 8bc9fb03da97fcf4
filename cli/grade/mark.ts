/** Marks one submission: the sweep and the audit of `bsm verify`, with limits on the whole. */
import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../../src/support/errors.js";
import { counted, grouped } from "../../src/support/text.js";
import type { RandomSeriesOptions } from "../../verify/core/inputs.js";
import type { CommandReport } from "../../verify/core/merge.js";
import { addFailure, failureAt } from "../../verify/core/report.js";
import { isUsableFile } from "../files/file-status.js";
import { afterSeconds } from "../process/pausable-clock.js";
import { runSweep, type SweepRequest } from "../verify/run-sweep.js";
import { type JudgedClaim, judgeClaims, NO_SKIPS, type ProblemPair, RUNS, requiredClaims } from "./claims.js";
import type { RunFailure, StudentModule, Submission } from "./student-work.js";

/** What is asked of every submission, and the limits on each. */
export interface Assignment extends ProblemPair {
  readonly allowsSkips: boolean;
  readonly random: RandomSeriesOptions;
  /** Seconds for the whole submission. */
  readonly timeLimit: number;
  readonly memoryLimit?: number;
}

export interface MarkedSubmission extends Submission, ModuleRun {
  /** Incomplete work has no false claim, but a required one could not be judged. */
  readonly status: "passed" | "failed" | "incomplete";
  readonly claims: readonly JudgedClaim[];
}

interface ModuleRun {
  /** Absent when it did not load, or crashed. */
  readonly report?: CommandReport;
  /** A hang or a lack of memory in one case is not here, but among the report's failures. */
  readonly runFailure?: RunFailure;
  /** Why the cases that it did not skip say nothing about answers and maps. */
  readonly gap?: string;
}

/** No honest call takes this long, and a class of endless loops should not cost the whole limit each. */
const CALL_SECONDS = 10;
/** Room for a forgotten console.log in `build`. */
const OUTPUT_MEGABYTES = 16;
/** Cases that no reduction can call degenerate: k is not tiny, and the input is well above k. */
const ORDINARY = { k: 3, count: 100, vertices: [5, 10] } as const;

/** After `interruption` the mark means nothing. */
export async function mark(
  submission: Submission,
  assignment: Assignment,
  interruption: AbortSignal,
): Promise<MarkedSubmission> {
  const { work } = submission;
  const run: ModuleRun = "reason" in work ? { runFailure: work } : await runModule(work, assignment, interruption);
  const { report, runFailure, gap } = run;
  if (!assignment.allowsSkips && report !== undefined) failOnSkip(report);
  const isFinished = runFailure === undefined && !report?.partial;
  const claims = judgeClaims(requiredClaims(assignment, assignment.allowsSkips), assignment, {
    report,
    isFinished,
    gap,
  });
  return { ...submission, ...run, claims, status: statusOf(claims) };
}

function failOnSkip(report: CommandReport): void {
  const skipped = report.smallestSkipped ?? report.audit?.smallestSkipped;
  if (skipped === undefined) return;
  const cases = report.skipped > 0 ? counted(report.skipped, "case") : "a case of the audit";
  const message = `build skipped ${cases} by returning null, and this assignment allows no skips`;
  addFailure(report, failureAt(NO_SKIPS.name, skipped, { message }));
}

function statusOf(claims: readonly JudgedClaim[]): MarkedSubmission["status"] {
  if (claims.some(({ outcome }) => outcome === "fail")) return "failed";
  return claims.some(({ outcome, isRequired }) => isRequired && outcome === "untested") ? "incomplete" : "passed";
}

async function runModule(module: StudentModule, assignment: Assignment, interruption: AbortSignal): Promise<ModuleRun> {
  if (!isUsableFile(module.path, "read")) {
    const message = `cannot load ${module.ownName}: it is no file that can be read`;
    return { runFailure: { reason: "unreadable", message } };
  }
  const { timeLimit, memoryLimit } = assignment;
  const stopper = new AbortController();
  const stop = (reason: RunFailure["reason"], message: string): void => stopper.abort({ reason, message });
  const cancelTimer = afterSeconds(timeLimit, () =>
    stop("time-limit", `it was not done within the time limit of ${timeLimit} s`),
  );
  let printed = 0;
  const afterPrinting = (): string => (printed > 10_000 ? `, after printing ${grouped(printed)} bytes of output` : "");
  const request: SweepRequest = {
    reduction: asArgument(module.path),
    jobs: 1,
    freshTries: 1,
    // It is within the whole limit, so that a hang is reported with its case.
    timeLimit: Math.min(CALL_SECONDS, timeLimit / 2),
    memoryLimit,
    signal: AbortSignal.any([interruption, stopper.signal]),
    onOutput({ length }: Buffer): void {
      printed += length;
      if (printed > OUTPUT_MEGABYTES * 2 ** 20)
        stop("output-limit", `it printed more than ${OUTPUT_MEGABYTES} MB of output`);
    },
    onLoaded({ from, to }: ProblemPair): void {
      if (from === assignment.from && to === assignment.to) return;
      const message = `it reduces ${from} to ${to}, but the assignment is to reduce ${assignment.from} to ${assignment.to}`;
      stop("other-problems", message);
      throw new InputError(message);
    },
  };
  try {
    const { report } = await runSweep({ ...request, series: { random: assignment.random }, audit: true });
    const gap = report.skipped > 0 && !report.partial ? await tryOrdinaryCases(request, report) : undefined;
    if (stopper.signal.aborted) return runStoppedBy(stopper.signal.reason, report);
    // Printing without end may meet the limit on time first.
    if (report.partial && afterPrinting() !== "")
      return { report, runFailure: { reason: "output-limit", message: `it was cut off${afterPrinting()}` } };
    return { report, gap };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = withoutFolders(error.message, module) + afterPrinting();
    return { runFailure: stopper.signal.reason ?? { reason: "crashed", message } };
  } finally {
    cancelTimer();
  }
}

function runStoppedBy(runFailure: RunFailure, report: CommandReport): ModuleRun {
  return runFailure.reason === "other-problems" ? { runFailure } : { runFailure, report };
}

/**
 * A module that skips every graph with an edge still maps 1-cliques correctly. So one that skips must also build ordinary
 * cases with both answers. Gives the reason if it does not, and adds to the report any claim that is false there.
 */
async function tryOrdinaryCases(request: SweepRequest, report: CommandReport): Promise<string | undefined> {
  const { k, count, vertices } = ORDINARY;
  const series = { random: { count, vertices, seed: report.seed ?? 1 } };
  const { report: ordinary } = await runSweep({ ...request, series, k });
  for (const failure of ordinary.failures) {
    if (!report.failures.some(({ claim }) => claim === failure.claim)) addFailure(report, failure);
  }
  if (ordinary.skipped === 0 || (ordinary.yes > 0 && ordinary.no > 0)) return undefined;
  const answer = ordinary.checked === 0 ? "" : ` ${ordinary.yes === 0 ? "YES" : "NO"}`;
  return `it skipped every${answer} case among ${count} inputs with k = ${k}`;
}

/** A file named `paper` must not be taken for the built-in reduction, nor one named `-k.js` for a flag. */
export function asArgument(path: string): string {
  return isAbsolute(path) || path.startsWith(".") ? path : `.${sep}${path}`;
}

/** The instructor's folders and the temporary ones mean nothing to a student. */
function withoutFolders(message: string, { path }: StudentModule): string {
  const folders = [realpathSync(dirname(path)), resolve(dirname(path))];
  const prefixes = [...folders.map((folder) => `${pathToFileURL(folder).href}/`), ...folders.map((one) => one + sep)];
  const shortened = prefixes.reduce((text, prefix) => text.replaceAll(prefix, ""), message);
  return shortened.replaceAll(asArgument(path), basename(path));
}

/** One reason why a submission did not pass. */
export interface Shortcoming {
  readonly claim: string;
  readonly message: string;
  readonly reason?: RunFailure["reason"] | "incomplete";
}

/** The shortcomings that have no counterexample. The others are the report's failures. */
export function shortcomingsWithoutCase({ status, runFailure, claims }: MarkedSubmission): Shortcoming[] {
  if (runFailure !== undefined) return [{ claim: RUNS.name, ...runFailure }];
  if (status !== "incomplete") return [];
  const untested = claims.filter(({ outcome, isRequired }) => isRequired && outcome === "untested");
  const message = `${untested[0].why}; ${untested.map(({ name }) => name).join(", ")} could not be judged`;
  return [{ claim: "Incomplete", reason: "incomplete", message }];
}
