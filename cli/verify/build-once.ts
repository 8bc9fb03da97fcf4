import type { ReductionCase } from "../../reductions/reduction.js";
import type { Instance, Side } from "../../src/marriage/instance.js";
import type { PlainInput } from "../../src/problems/inputs/plain-input.js";
import { InputError } from "../../src/support/errors.js";
import type { Limits } from "../../verify/core/merge.js";
import { printable } from "../report/print.js";
import { moduleDigest } from "./load-reduction.js";
import type { SentSide } from "./tasks.js";
import { failureAtLimit, type OutputListener, startVerifyWorker } from "./worker-client.js";

/** The BSM instance that a reduction built, without its maps. */
export interface BuiltInstance {
  readonly name: string;
  /** The name of the problem that the reduction starts from. */
  readonly from: string;
  readonly span?: number;
  readonly instance: Instance;
  readonly target: number;
  readonly case?: ReductionCase;
}

export interface BuildOnceOptions extends Limits {
  readonly span?: number;
  readonly onOutput?: OutputListener;
}

/** The reduction skipped the case, threw, made something malformed, hung or ran out of memory. */
export class NoInstanceError extends InputError {}

/** Runs `build` in a worker process, and gives a well-formed copy of its instance. Anything else is an InputError. */
export async function buildOnce(
  reduction: string,
  input: PlainInput,
  options: BuildOnceOptions = {},
): Promise<BuiltInstance> {
  const { maxPairs, timeLimit, memoryLimit, span, onOutput } = options;
  // A mistyped name gets its advice before anything starts.
  moduleDigest(reduction);
  const worker = startVerifyWorker({ reduction, maxPairs, timeLimit, memoryLimit, span }, onOutput);
  try {
    const sent = await worker.run("build", input).catch((error: unknown) => failureAtLimit(error).message);
    if (typeof sent === "string") throw new NoInstanceError(`${reduction} gives no instance here: ${printable(sent)}`);
    const { men, women, ...built } = sent;
    return { ...built, instance: { men: sideFrom(men), women: sideFrom(women) } };
  } finally {
    worker.close();
  }
}

function sideFrom({ names, ...lists }: SentSide): Side {
  return { ...lists, nameOf: (person: number): string => names[person] };
}
