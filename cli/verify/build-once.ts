import type { ReductionCase } from "../../reductions/reduction.js";
import type { Graph } from "../../src/graph/graph.js";
import type { Instance, Side } from "../../src/marriage/instance.js";
import { InputError } from "../../src/support/errors.js";
import type { Limits } from "../../verify/merge.js";
import { printable } from "../report/print.js";
import { moduleDigest } from "./load-reduction.js";
import { refOf } from "./sources.js";
import { Halted, type Listener, Runner } from "./sweep-worker.js";
import type { SentSide } from "./tasks.js";

/** What a reduction built, without its maps. */
export interface Built {
  readonly name: string;
  readonly span?: number;
  readonly instance: Instance;
  readonly target: number;
  readonly case?: ReductionCase;
}

export interface BuildOnceOptions extends Limits {
  readonly span?: number;
  readonly onOutput?: Listener;
}

/** The reduction skipped the case, threw, made something malformed, hung or ran out of memory. */
export class NoInstanceError extends InputError {}

/** Runs `build` in a guarded process, and gives a well-formed copy of its result. Anything else is an InputError. */
export async function buildOnce(
  reduction: string,
  graph: Graph,
  k: number,
  { maxPairs, timeLimit, memoryLimit, span, onOutput }: BuildOnceOptions = {},
): Promise<Built> {
  // A mistyped name gets its advice before anything starts.
  moduleDigest(reduction);
  const runner = new Runner({ reduction, maxPairs, timeLimit, memoryLimit, span }, onOutput);
  try {
    const sent = await runner.run("build", refOf(graph), k).catch((error: unknown) => {
      if (error instanceof Halted) return error.reason;
      throw error;
    });
    if (typeof sent === "string") throw new NoInstanceError(`${reduction} gives no instance here: ${printable(sent)}`);
    const { men, women, ...built } = sent;
    return { ...built, instance: { men: sideFrom(men), women: sideFrom(women) } };
  } finally {
    runner.close();
  }
}

function sideFrom({ names, ...lists }: SentSide): Side {
  return { ...lists, nameOf: (person: number): string => names[person] };
}
