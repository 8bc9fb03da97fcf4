/** Marks one submission: the sweep and the audit of `bsm verify`, with limits on the whole. */

import { isAbsolute, sep } from "node:path";
import { InputError } from "../../src/support/errors.js";
import { counted, grouped } from "../../src/support/text.js";
import type { RandomSeriesOptions } from "../../verify/core/inputs.js";
import type { CommandReport } from "../../verify/core/merge.js";
import { isFolder, isUsableFile } from "../files/file-status.js";
import { afterSeconds } from "../process/pausable-clock.js";
import { runSweep } from "../verify/run-sweep.js";
import type { Submission } from "./submissions.js";

/** The same for every submission. */
export interface Terms {
  readonly random: RandomSeriesOptions;
  /** Seconds for the whole submission. */
  readonly timeLimit: number;
  readonly memoryLimit?: number;
}

export interface Mark extends Submission {
  readonly passed: boolean;
  /** Absent when it did not load, or crashed. */
  readonly report?: CommandReport;
  /** Why it could not be judged in full, unless that is among the report's failures. */
  readonly trouble?: string;
}

/** The claim that `trouble` breaks. */
export const RUNS = "Runs";

/** No honest call takes this long, and a class of endless loops should not cost the whole limit each. */
const CALL_SECONDS = 10;
/** Room for a forgotten console.log in `build`. */
const OUTPUT_MEGABYTES = 16;

/** After `interruption` the mark means nothing. */
export async function mark(submission: Submission, terms: Terms, interruption: AbortSignal): Promise<Mark> {
  const failed = (trouble: string, report?: CommandReport): Mark => ({ ...submission, passed: false, report, trouble });
  if (isFolder(submission.file)) return failed("the folder holds no JavaScript or TypeScript module");
  if (!isUsableFile(submission.file, "read"))
    return failed(`cannot load ${submission.file}: it is no file that can be read`);

  const { random, timeLimit, memoryLimit } = terms;
  const cutOff = new AbortController();
  const late = (): void => cutOff.abort(`it was not done within the time limit of ${timeLimit} s`);
  const cancelTimer = afterSeconds(timeLimit, late);
  let printed = 0;
  const onOutput = ({ length }: Buffer): void => {
    printed += length;
    if (printed > OUTPUT_MEGABYTES * 2 ** 20) cutOff.abort(`it printed more than ${OUTPUT_MEGABYTES} MB of output`);
  };
  const chatter = (): string => (printed > 10_000 ? `, after printing ${grouped(printed)} bytes of output` : "");
  // Within the whole limit, so that a hang is reported with its case.
  const callLimit = Math.min(CALL_SECONDS, timeLimit / 2);
  try {
    const limits = {
      timeLimit: callLimit,
      memoryLimit,
      signal: AbortSignal.any([interruption, cutOff.signal]),
      onOutput,
    };
    const { report } = await runSweep({
      reduction: pathOf(submission),
      series: { random },
      audit: true,
      jobs: 1,
      freshTries: 1,
      ...limits,
    });
    if (cutOff.signal.aborted) return failed(String(cutOff.signal.reason), report);
    // Printing without end may meet the limit on time first.
    const trouble = report.partial && chatter() !== "" ? `it was cut off${chatter()}` : gapIn(report);
    return trouble === undefined
      ? { ...submission, passed: report.failures.length === 0, report }
      : failed(trouble, report);
  } catch (error) {
    if (error instanceof InputError) return failed(`${error.message}${chatter()}`);
    throw error;
  } finally {
    cancelTimer();
  }
}

/** A file named `paper` must not be taken for the built-in reduction, nor one named `-k.js` for a flag. */
function pathOf({ file }: Submission): string {
  return isAbsolute(file) || file.startsWith(".") ? file : `.${sep}${file}`;
}

/** A run with no false claim that still shows nothing. */
function gapIn({ failures, checked, undecided }: CommandReport): string | undefined {
  if (failures.length > 0) return undefined;
  if (checked === 0) return "it skipped every case";
  return undecided > 0 ? `the solver could not decide ${counted(undecided, "instance")} in time` : undefined;
}

/** Every reason why it failed. */
export function reasonsOf({ report, trouble }: Mark): { readonly claim: string; readonly message: string }[] {
  return [...(trouble === undefined ? [] : [{ claim: RUNS, message: trouble }]), ...(report?.failures ?? [])];
}

/** A claim is untested when it said nothing about any case, or the run ended before it. */
export function outcomeOf(marked: Mark, claim: string): "pass" | "fail" | "untested" {
  const { report } = marked;
  if (reasonsOf(marked).some((reason) => reason.claim === claim)) return "fail";
  // What ended a run early was a hang, or a lack of memory.
  if (claim === RUNS) return report?.partial ? "fail" : "pass";
  return !report?.partial && report?.claims?.includes(claim) ? "pass" : "untested";
}
