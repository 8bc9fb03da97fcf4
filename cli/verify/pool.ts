import { addReport, type VerificationReport } from "../../verify/core/report.js";
import { mapLimit } from "../process/map-limit.js";
import type { InputStream } from "./input-stream.js";
import type { InputRef, SingleInput } from "./tasks.js";
import type { VerifyWorker } from "./worker-client.js";

/** Long enough to hide the cost of a message, and short enough that Ctrl-C loses little. */
const BATCH_MILLISECONDS = 50;
const MAX_BATCH_INPUTS = 2000;
/** A worker that has its next batch at hand never waits for one. */
const BATCHES_FOR_EACH_WORKER = 2;

interface Batch {
  readonly inputs: readonly InputRef[];
  readonly isSingle: boolean;
}

/** The workers of one sweep, started as they are needed. What they find is added to `report` as it comes. */
export class WorkerPool {
  /** Every case of the input, when there was only one. */
  single: SingleInput | undefined;
  private readonly workers: VerifyWorker[] = [];
  private batchSize = 1;

  constructor(
    private readonly startWorker: () => VerifyWorker,
    private readonly jobs: number,
    private readonly report: VerificationReport,
  ) {}

  /** Reads no further ahead than keeps the workers busy. */
  async check(stream: InputStream, onProgress: () => void): Promise<void> {
    await mapLimit(this.batchesOf(stream), BATCHES_FOR_EACH_WORKER * this.jobs, (batch) =>
      this.checkBatch(batch).then(onProgress),
    );
  }

  /** The worker with the least to do. */
  idlest(): VerifyWorker {
    const idlest = this.workers.toSorted((a, b) => a.load - b.load).at(0);
    if (idlest !== undefined && (idlest.load === 0 || this.workers.length === this.jobs)) return idlest;
    const worker = this.startWorker();
    this.workers.push(worker);
    return worker;
  }

  private async *batchesOf(stream: InputStream): AsyncGenerator<Batch> {
    let inputs: InputRef[] = [];
    for await (const input of stream.inputs) {
      if (inputs.length >= this.batchSize) {
        yield { inputs, isSingle: false };
        inputs = [];
      }
      inputs.push(input);
    }
    // Even an empty batch is sent, so that the report has a place for each claim.
    yield { inputs, isSingle: inputs.length === 1 && stream.isSingle() };
  }

  private async checkBatch({ inputs, isSingle }: Batch): Promise<void> {
    const { report, single, milliseconds } = await this.idlest().run("check", inputs, isSingle);
    addReport(this.report, report);
    this.single = single;
    const fitting = Math.ceil((inputs.length * BATCH_MILLISECONDS) / (milliseconds + 0.01));
    this.batchSize = Math.max(1, Math.min(fitting, 2 * this.batchSize, MAX_BATCH_INPUTS));
  }
}
