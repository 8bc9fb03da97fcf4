import { once } from "node:events";
import { availableParallelism } from "node:os";
import { InputError } from "../../src/support/errors.js";
import { VERSION } from "../../src/support/version.js";
import { type Shard, type SweepReport, sweepReport } from "../../verify/merge.js";
import { addFailure, addReport, emptyReport, type Failure, failureAt, type Report } from "../../verify/report.js";
import type { LoadOptions } from "../files/input.js";
import { moduleDigest } from "./load-reduction.js";
import { Pool } from "./pool.js";
import { fileSource, NO_SOURCE, type Source, seriesSource } from "./sources.js";
import { Halted, type Listener, Runner } from "./sweep-worker.js";
import type { Detail, Settings } from "./tasks.js";

export interface SweepRequest extends Settings {
  /** Read when there is no series. With neither, only the audit runs. */
  readonly files?: readonly string[];
  readonly loadOptions?: LoadOptions;
  readonly shard?: Shard;
  readonly jobs?: number;
  /** It runs in the first shard alone. */
  readonly audit?: boolean;
  /** Of the audit's graphs. By default that of a random series, or else 1. */
  readonly seed?: number;
  /** In how many fresh processes a module's counterexample is tried again. */
  readonly freshTries?: number;
  /** Ends the workers, and gives the report so far. */
  readonly signal?: AbortSignal;
  /** By default, what a module prints goes to standard error. */
  readonly onOutput?: Listener;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Progress {
  readonly stage: "sweeping" | "auditing" | "shrinking";
  readonly report: Report;
  /** How many graphs there are, when that is known. */
  readonly total?: number;
}

const WHOLE: Shard = { index: 1, count: 1 };

/** A module may draw lots once, as it loads, so one fresh process is too few to vouch for a counterexample. */
const FRESH_TRIES = 2;
const SECOND_WAIT_SECONDS = 3;

/** All that `bsm verify` does but print. */
export async function runSweep(request: SweepRequest): Promise<{ report: SweepReport; detail?: Detail }> {
  const { reduction, series, files = [], shard = WHOLE, k, span, parameter, algorithm = "rotations" } = request;
  const { timeLimit, memoryLimit, maxPairs } = request;
  const module = moduleDigest(reduction);
  let source = files.length > 0 ? fileSource(files, request.loadOptions ?? {}, shard) : NO_SOURCE;
  if (series !== undefined) source = seriesSource(series, shard);
  const seed = series !== undefined && "random" in series ? series.random.seed : undefined;
  const limits = { timeLimit, memoryLimit, maxPairs };

  const run = new Run({ reduction, series, k, span, parameter, algorithm, ...limits }, request, module !== undefined);
  const auditSeed = request.audit && shard.index === 1 ? (request.seed ?? seed ?? 1) : undefined;
  const isPartial = await run.complete(source, auditSeed);

  const asked = { reduction, module, source: source.describe(), seed, k, span, algorithm, version: VERSION };
  const unusual = {
    parameter: parameter === "above-min" ? parameter : undefined,
    limits: Object.values(limits).some((limit) => limit !== undefined) ? limits : undefined,
  };
  const report = sweepReport({ ...asked, ...unusual }, run.report, isPartial, shard.count > 1 ? shard : undefined);
  return { report, detail: run.pool.detail };
}

/** The stages of one run, and the workers that they start. */
class Run {
  readonly report = emptyReport();
  readonly pool: Pool;
  private readonly runners: Runner[] = [];
  private readonly jobs: number;
  private audited: Report | undefined;
  private isOver = false;

  constructor(
    private readonly settings: Settings,
    private readonly request: SweepRequest,
    private readonly isModule: boolean,
  ) {
    this.jobs = request.jobs ?? availableParallelism();
    this.pool = new Pool(() => this.startRunner(), this.jobs, this.report);
  }

  /** Resolves to whether the run stopped early, at the signal or at a call that had to be cut off. */
  async complete(source: Source, auditSeed?: number): Promise<boolean> {
    const { signal } = this.request;
    try {
      if (signal?.aborted) return true;
      const interrupted = signal === undefined ? [] : [once(signal, "abort").then(() => true)];
      const finished = new Promise((resolve, reject) => this.stages(source, auditSeed, reject).then(resolve, reject));
      return await Promise.race([
        ...interrupted,
        finished.then(
          () => false,
          (error: unknown) => this.halt(error),
        ),
      ]);
    } finally {
      this.isOver = true;
      this.takeAudit();
      for (const runner of this.runners) runner.close();
    }
  }

  /** Ends the run at a call that was cut off, since going on could cost as much for every case that is left. */
  private async halt(error: unknown): Promise<true> {
    if (!(error instanceof Halted) || this.isOver) throw error;
    for (const runner of this.runners) runner.close();
    const { claim, at, reason, isAudit } = error;
    const failure = { ...failureAt(claim, at, { message: reason }), halted: true, audit: isAudit || undefined };
    addFailure(this.report, failure);
    if (isAudit) return true;
    // It may be a cache that has filled up. If the case alone is to blame, a short wait shows that well enough.
    const timeLimit = Math.min(this.settings.timeLimit ?? Infinity, SECOND_WAIT_SECONDS);
    const hasReturned = await this.startRunner({ ...this.settings, timeLimit })
      .run("failsAlways", failure)
      .then(
        () => true,
        () => false,
      );
    if (hasReturned) Object.assign(failure, { flaky: true });
    return true;
  }

  private async stages(
    source: Source,
    auditSeed: number | undefined,
    onFault: (error: unknown) => void,
  ): Promise<void> {
    const { report, request } = this;
    const tell = (stage: Progress["stage"]): void => request.onProgress?.({ stage, report, total: source.length });
    await this.pool.check(source, () => tell("sweeping"), onFault);
    if (auditSeed !== undefined) {
      tell("auditing");
      await this.audit(auditSeed);
    }
    tell("shrinking");
    for (const [i, failure] of report.failures.entries()) {
      if (!failure.audit) report.failures[i] = await this.confirmed(await this.pool.idlest().run("shrink", failure));
    }
  }

  /** In a process that has built nothing yet, so that the same seed gives the same audit after any sweep. */
  private async audit(seed: number): Promise<void> {
    const runner = this.startRunner();
    this.audited = { ...emptyReport(), audit: { seed, cases: 0, claims: [] } };
    try {
      for (let step = await runner.run("audit", seed); step !== undefined; step = await runner.run("audit", seed))
        this.audited = step;
    } catch (error) {
      if (error instanceof Halted) error.isAudit = true;
      throw error;
    }
    runner.close();
    this.takeAudit();
  }

  private takeAudit(): void {
    if (this.audited !== undefined) addReport(this.report, this.audited);
    this.audited = undefined;
  }

  /** Tries a module's counterexample as its command will: in a fresh process. */
  private async confirmed(failure: Failure): Promise<Failure> {
    const { freshTries = FRESH_TRIES } = this.request;
    for (let tries = 0; this.isModule && !failure.flaky && tries < freshTries; tries++) {
      const runner = this.startRunner();
      const failsAlways = await runner.run("failsAlways", failure);
      runner.close();
      if (!failsAlways) return { ...failure, smallest: false, flaky: true };
    }
    return failure;
  }

  private startRunner(settings: Settings = this.settings): Runner {
    if (this.isOver) throw new InputError("the run is over");
    const runner = new Runner(settings, this.request.onOutput);
    this.runners.push(runner);
    return runner;
  }
}
