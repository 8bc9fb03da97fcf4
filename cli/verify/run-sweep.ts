import { once } from "node:events";
import { availableParallelism } from "node:os";
import { InputError } from "../../src/support/errors.js";
import { VERSION } from "../../src/support/version.js";
import { type CommandReport, sweepReport } from "../../verify/core/merge.js";
import {
  addFailure,
  addReport,
  type CaseFailure,
  emptyReport,
  type VerificationReport,
} from "../../verify/core/report.js";
import { type Shard, WHOLE } from "../../verify/core/shards.js";
import type { LoadOptions } from "../files/input.js";
import { fileStream, type InputStream, NO_INPUTS, seriesStream } from "./input-stream.js";
import { infoOf, loadSubject, moduleDigest } from "./load-reduction.js";
import { WorkerPool } from "./pool.js";
import type { ReductionInfo, SingleInput, VerifySettings } from "./tasks.js";
import { failureAtLimit, type OutputListener, startVerifyWorker, type VerifyWorker } from "./worker-client.js";

export interface SweepRequest extends VerifySettings {
  /** Read when there is no series. With neither, only the audit runs. */
  readonly files?: readonly string[];
  readonly loadOptions?: LoadOptions;
  readonly shard?: Shard;
  readonly jobs?: number;
  /** It runs in the first shard alone. */
  readonly audit?: boolean;
  /** Of the audit's inputs. By default that of a random series, or else 1. */
  readonly seed?: number;
  /** In how many fresh processes a module's counterexample is tried again. */
  readonly freshTries?: number;
  /** Ends the workers, and gives the report so far. */
  readonly signal?: AbortSignal;
  /** By default, what a module prints goes to standard error. */
  readonly onOutput?: OutputListener;
  /** Called once the reduction has loaded, and before any case. It may throw an InputError to refuse the reduction. */
  readonly onLoaded?: (info: ReductionInfo) => void;
  readonly onProgress?: (progress: SweepProgress) => void;
}

export interface SweepProgress {
  readonly stage: "sweeping" | "auditing" | "shrinking";
  readonly report: VerificationReport;
  /** How many inputs there are, when that is known. */
  readonly total?: number;
}

/** A module may draw a random number once, as it loads, so one fresh process is too few to confirm a counterexample. */
const FRESH_TRIES = 2;
const SECOND_WAIT_SECONDS = 3;

/** All that `bsm verify` does but print. */
export async function runSweep(request: SweepRequest): Promise<{ report: CommandReport; single?: SingleInput }> {
  const { reduction, series, shard = WHOLE, k, span, parameter, algorithm, timeLimit, memoryLimit, maxPairs } = request;
  const module = moduleDigest(reduction);
  const seed = series !== undefined && "random" in series ? series.random.seed : undefined;
  const limits = { timeLimit, memoryLimit, maxPairs };

  const run = new SweepRun(
    { reduction, series, k, span, parameter, algorithm, ...limits },
    request,
    module !== undefined,
  );
  const isPartial = await run.complete(request.audit && shard.index === 1 ? (request.seed ?? seed ?? 1) : undefined);

  const { from, to } = run.info ?? {};
  const asked = { reduction, module, from, to, source: run.stream.describe(), seed, k, span, version: VERSION };
  const unusual = {
    algorithm: (to ?? "bsm") === "bsm" ? (algorithm ?? "rotations") : undefined,
    parameter: parameter === "above-min" ? parameter : undefined,
    limits: Object.values(limits).some((limit) => limit !== undefined) ? limits : undefined,
  };
  const report = sweepReport({ ...asked, ...unusual }, run.report, isPartial, shard.count > 1 ? shard : undefined);
  return { report, single: run.pool.single };
}

/** The stages of one run, and the workers that they start. */
class SweepRun {
  readonly report = emptyReport();
  readonly pool: WorkerPool;
  info: ReductionInfo | undefined;
  stream = NO_INPUTS;
  private readonly workers: VerifyWorker[] = [];
  /** The audit's report so far, while it runs. */
  private audited: VerificationReport | undefined;
  private isOver = false;

  constructor(
    private readonly settings: VerifySettings,
    private readonly request: SweepRequest,
    private readonly isModule: boolean,
  ) {
    this.pool = new WorkerPool(() => this.startWorker(), request.jobs ?? availableParallelism(), this.report);
  }

  /** Resolves to whether the run stopped early, at the signal or at a call that passed a limit. */
  async complete(auditSeed?: number): Promise<boolean> {
    const { signal } = this.request;
    try {
      if (signal?.aborted) return true;
      const interrupted = signal === undefined ? [] : [once(signal, "abort").then(() => true)];
      const finished = this.runStages(auditSeed).then(
        () => false,
        (error: unknown) => this.halt(error),
      );
      return await Promise.race([...interrupted, finished]);
    } finally {
      this.isOver = true;
      this.takeAudit();
      for (const worker of this.workers) worker.close();
    }
  }

  /** Ends the run at a call that passed a limit, since going on could cost as much for every case that is left. */
  private async halt(error: unknown): Promise<true> {
    if (this.isOver) throw error;
    const failure = { ...failureAtLimit(error), audit: this.audited && true };
    for (const worker of this.workers) worker.close();
    addFailure(this.report, failure);
    if (failure.audit) return true;
    // It may be a cache that has filled up. If the case alone is to blame, a short wait shows that well enough.
    const timeLimit = Math.min(this.settings.timeLimit ?? Infinity, SECOND_WAIT_SECONDS);
    const retry = this.startWorker({ ...this.settings, timeLimit }).run("failsAlways", failure);
    await retry.then(
      () => Object.assign(failure, { flaky: true }),
      () => undefined,
    );
    return true;
  }

  private async runStages(auditSeed: number | undefined): Promise<void> {
    const { report, request, settings } = this;
    this.info = this.isModule
      ? await this.pool.idlest().run("describe")
      : infoOf(await loadSubject(settings), settings);
    request.onLoaded?.(this.info);
    this.stream = this.openStream(this.info);
    const tell = (stage: SweepProgress["stage"]): void =>
      request.onProgress?.({ stage, report, total: this.stream.length });
    await this.pool.check(this.stream, () => tell("sweeping"));
    if (auditSeed !== undefined) {
      tell("auditing");
      await this.audit(auditSeed);
    }
    tell("shrinking");
    for (const [i, failure] of report.failures.entries()) {
      if (!failure.audit) report.failures[i] = await this.confirmed(await this.pool.idlest().run("shrink", failure));
    }
  }

  private openStream(info: ReductionInfo): InputStream {
    const { series, files = [], loadOptions = {}, shard = WHOLE } = this.request;
    if (series !== undefined) return seriesStream(series, info.seriesLength ?? 0, shard);
    return files.length > 0 ? fileStream(files, info, loadOptions, shard) : NO_INPUTS;
  }

  /** In a process that has built nothing yet, so that the same seed gives the same audit after any sweep. */
  private async audit(seed: number): Promise<void> {
    const worker = this.startWorker();
    this.audited = { ...emptyReport(), audit: { seed, cases: 0, claims: [] } };
    for (let step = await worker.run("audit", seed); step !== undefined; step = await worker.run("audit", seed)) {
      this.audited = step;
    }
    worker.close();
    this.takeAudit();
  }

  private takeAudit(): void {
    if (this.audited !== undefined) addReport(this.report, this.audited);
    this.audited = undefined;
  }

  /** Tries a module's counterexample as its command will: in a fresh process. */
  private async confirmed(failure: CaseFailure): Promise<CaseFailure> {
    const { freshTries = FRESH_TRIES } = this.request;
    for (let tries = 0; this.isModule && !failure.flaky && tries < freshTries; tries++) {
      const worker = this.startWorker();
      const failsAlways = await worker.run("failsAlways", failure);
      worker.close();
      if (!failsAlways) return { ...failure, smallest: false, flaky: true };
    }
    return failure;
  }

  private startWorker(settings: VerifySettings = this.settings): VerifyWorker {
    if (this.isOver) throw new InputError("the run is over");
    const worker = startVerifyWorker(settings, this.request.onOutput);
    this.workers.push(worker);
    return worker;
  }
}
