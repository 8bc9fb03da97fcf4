import { createGraph, type Edge } from "../../src/graph/graph.js";
import { InputError } from "../../src/support/errors.js";
import { type Case, caseOf } from "../../verify/report.js";
import { CallEndedError, WorkerProcess } from "../process/worker-process.js";
import { graphSize } from "../report/summary.js";
import { builtInReduction } from "./load-reduction.js";
import type { Settings, Tasks } from "./tasks.js";

export type Listener = (chunk: Buffer) => void;

export class Halted extends InputError {
  isAudit = false;
  constructor(
    readonly claim: string,
    readonly reason: string,
    readonly at: Case,
  ) {
    super(`on ${graphSize(at.vertices, at.edges)}, k = ${at.k}: ${reason}`);
  }
}

export class Runner extends WorkerProcess<Tasks> {
  constructor(settings: Settings, onOutput?: Listener) {
    const module = builtInReduction(settings.reduction) ? undefined : settings.reduction;
    super({ script: "#cli/verify/worker.js", settings, module, megabytes: settings.memoryLimit, onOutput });
    const run = this.run.bind(this);
    this.run = (name, ...args) =>
      run(name, ...args).catch((error) => {
        if (!(error instanceof CallEndedError)) throw error;
        const { claim, vertices, edges, k } = error.context as {
          claim: string;
          vertices: number;
          edges: Edge[];
          k: number;
        };
        if (error.reason === "time" || error.reason === "memory")
          throw new Halted(claim, error.message, caseOf(createGraph(vertices, edges), k));
        throw new InputError(
          `a worker crashed, so there is no result: on ${graphSize(vertices, edges.length)}, k = ${k}, ${error.message}`,
        );
      });
  }
}
