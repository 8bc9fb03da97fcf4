import type { SourceInput } from "../../src/problems/problem.js";

/** A call into a reduction's own code, on one case. */
export interface ModuleCall {
  /** The claim that is false if the call never returns. */
  readonly claim: string;
  /** What is called, as the subject of a sentence. */
  readonly what: string;
  readonly input: SourceInput;
  /** Whether this is the call of `build`, whose time the audit measures. */
  readonly isBuild?: boolean;
}

/** Makes a call. Only something outside the process can end one, so this is where that learns which is under way. */
export type Watch = <Result>(call: ModuleCall, run: () => Result) => Result;

export const unwatched: Watch = (_call, run) => run();
