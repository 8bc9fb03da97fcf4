import { join } from "node:path";
import type { ScoredRun } from "../../compare/comparison.js";
import type { SuiteTask } from "../../compare/tasks.js";
import { counted, grouped } from "../../src/support/text.js";
import { withTemporary } from "../files/temporary.js";
import { explainingFailure } from "../files/write-failure.js";
import { mapLimit } from "../process/map-limit.js";
import { WorkerProcess } from "../process/worker-process.js";
import { note, progressOf } from "../report/terminal.js";
import type { CheckerTasks } from "./checker-worker.js";
import { KeptRuns } from "./kept-runs.js";
import { type RunContext, TaskRunner } from "./solver-run.js";
import type { RunnableSolver } from "./solvers.js";

export interface ComparisonRequest extends Pick<RunContext, "folder" | "suite" | "settings"> {
  readonly tasks: readonly SuiteTask[];
  readonly solvers: readonly RunnableSolver[];
  readonly jobs: number;
  /** Whether to ignore the runs that were kept. */
  readonly isFresh: boolean;
}

/** Runs each solver on each task, and gives the runs that had finished when it ended or was interrupted. */
export async function runComparison(request: ComparisonRequest, interruption: AbortSignal): Promise<ScoredRun[]> {
  const { folder, suite, tasks } = request;
  const runs: ScoredRun[] = [];
  const ending = new AbortController();
  const signal = AbortSignal.any([interruption, ending.signal]);
  const checker = new WorkerProcess<CheckerTasks>({ script: "#cli/compare/checker-worker.js" });
  signal.addEventListener("abort", () => checker.close());
  try {
    for (const [i, task] of tasks.entries()) {
      progressOf(i, tasks.length, "checksums");
      await checker.run("verify", { folder, task, format: suite.format, model: suite.model });
    }
    await withTemporary((scratch) =>
      explainingFailure(`in ${scratch}`, () => runAll(request, { ...request, checker, signal }, scratch, runs)),
    );
  } catch (error) {
    // Ctrl-C closes the checker, which fails the task that it was doing.
    if (!interruption.aborted) throw error;
  } finally {
    ending.abort();
  }
  return [...runs];
}

async function runAll(
  request: ComparisonRequest,
  context: RunContext,
  scratch: string,
  runs: ScoredRun[],
): Promise<void> {
  const { tasks, solvers, jobs, isFresh } = request;
  const kept = new KeptRuns(context.folder, context.settings, solvers);
  const total = tasks.length * solvers.length;
  const queue = tasks.flatMap((task, place) => {
    const found = solvers.map((solver) => (isFresh ? undefined : kept.find(solver, task)));
    runs.push(...found.filter((run) => run !== undefined));
    const waiting = solvers.filter((_, i) => found[i] === undefined);
    const shared = { left: waiting.length, runner: new TaskRunner(context, task, join(scratch, String(place))) };
    return waiting.map((solver) => ({ task, solver, shared }));
  });
  if (runs.length > 0) {
    note(
      `${grouped(runs.length)} of ${counted(total, "run")} kept from before, in ${kept.folder}; --fresh runs them again`,
    );
  }

  const runOne = async ({ task, solver, shared }: (typeof queue)[number]): Promise<void> => {
    progressOf(runs.length, total, `runs, now ${solver.name} on ${task.file.name}`);
    const run = await shared.runner.run(solver);
    if (run === undefined || context.signal.aborted) return;
    runs.push(run);
    kept.keep(solver, task, run);
    if (--shared.left === 0) shared.runner.close();
  };
  await mapLimit(queue, jobs, runOne, context.signal);
}
