import { addReport, type Report } from "../../verify/report.js";
import type { Source } from "./sources.js";
import type { Runner } from "./sweep-worker.js";
import type { Detail, GraphRef } from "./tasks.js";

/** Long enough to hide the cost of a message, and short enough that Ctrl-C loses little. */
const TASK_MILLISECONDS = 50;
const MAX_TASK_GRAPHS = 2000;

/** The workers of one sweep, started as they are needed. What they find is added to `report` as it comes. */
export class Pool {
  /** Every case of the graph, when there was only one. */
  detail: Detail | undefined;
  private readonly runners: Runner[] = [];
  private taskSize = 1;

  constructor(
    private readonly startRunner: () => Runner,
    private readonly jobs: number,
    private readonly report: Report,
  ) {}

  /** Reads no further ahead than keeps the workers busy, so a stream of any length takes constant memory. */
  async check(source: Source, onProgress: () => void, onFault: (error: unknown) => void): Promise<void> {
    const running = new Set<Promise<void>>();
    let batch: GraphRef[] = [];
    const send = (isSingle: boolean): void => {
      const task: Promise<void> = this.checkBatch(batch, isSingle).then(() => {
        running.delete(task);
        onProgress();
      });
      // A task that fails stays among the running, and so fails the next wait. A slow stream might put that off.
      task.catch(onFault);
      running.add(task);
      batch = [];
    };
    for await (const graph of source.graphs) {
      if (batch.length >= this.taskSize) send(false);
      batch.push(graph);
      while (running.size >= 2 * this.jobs) await Promise.race(running);
    }
    // Even an empty task loads the reduction, so a broken module is never a pass.
    send(batch.length === 1 && source.isSingle());
    await Promise.all(running);
  }

  /** The worker with the least to do. */
  idlest(): Runner {
    const idlest = this.runners.toSorted((a, b) => a.load - b.load).at(0);
    if (idlest !== undefined && (idlest.load === 0 || this.runners.length === this.jobs)) return idlest;
    const runner = this.startRunner();
    this.runners.push(runner);
    return runner;
  }

  private async checkBatch(graphs: readonly GraphRef[], isSingle: boolean): Promise<void> {
    const { report, detail, milliseconds } = await this.idlest().run("check", graphs, isSingle);
    addReport(this.report, report);
    this.detail = detail;
    const fitting = Math.ceil((graphs.length * TASK_MILLISECONDS) / (milliseconds + 0.01));
    this.taskSize = Math.max(1, Math.min(fitting, 2 * this.taskSize, MAX_TASK_GRAPHS));
  }
}
