/** The command's side of a worker that runs a reduction. */
import { InputError } from "../../src/support/errors.js";
import { fromPlainCase } from "../../verify/core/case.js";
import { type CaseFailure, failureAt } from "../../verify/core/report.js";
import { CallEndedError, type WorkerOptions, WorkerProcess } from "../process/worker-process.js";
import { caseText } from "./case-text.js";
import { builtInReduction } from "./load-reduction.js";
import type { CallContext, VerifySettings, VerifyTasks } from "./tasks.js";

export type VerifyWorker = WorkerProcess<VerifyTasks>;

/** Takes what a module prints. */
export type OutputListener = WorkerOptions["onOutput"];

export function startVerifyWorker(settings: VerifySettings, onOutput?: OutputListener): VerifyWorker {
  const module = builtInReduction(settings.reduction) === undefined ? settings.reduction : undefined;
  return new WorkerProcess({
    script: "#cli/verify/worker.js",
    settings,
    module,
    megabytes: settings.memoryLimit,
    onOutput,
  });
}

/** The failure of a call that passed its limit on time or memory. Any other error is thrown, with its case if it has one. */
export function failureAtLimit(error: unknown): CaseFailure {
  if (!(error instanceof CallEndedError)) throw error;
  const { claim, at } = error.context as CallContext;
  const found = fromPlainCase(at);
  if (error.reason === "time" || error.reason === "memory")
    return { ...failureAt(claim, found, { message: error.message }), halted: true };
  throw new InputError(`a worker crashed, so there is no result: on ${caseText(found)}, ${error.message}`);
}
