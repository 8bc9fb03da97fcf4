/** What the command and the workers of `bsm verify` say to each other. All of it is plain data. */
import type { ReductionCase } from "../../reductions/reduction.js";
import type { Side } from "../../src/marriage/instance.js";
import type { Parameter } from "../../src/problems/bsm.js";
import type { PlainInput } from "../../src/problems/inputs/plain-input.js";
import type { AlgorithmName } from "../../src/solve/algorithms.js";
import type { BsmDetails } from "../../verify/bsm/adapter.js";
import type { PlainCase } from "../../verify/core/case.js";
import type { SeriesName } from "../../verify/core/inputs.js";
import type { Limits } from "../../verify/core/merge.js";
import type { CaseFailure, VerificationReport } from "../../verify/core/report.js";
import type { InputResult } from "../../verify/single-input.js";

/** What a worker is told once. */
export interface VerifySettings extends Limits {
  /** A built-in name, or a module's path. */
  readonly reduction: string;
  readonly algorithm?: AlgorithmName;
  readonly k?: number;
  readonly span?: number;
  readonly parameter?: Parameter;
  readonly series?: SeriesName;
}

/** An input, by its place in the series, by its graph6, or whole. With `k`, only that case is checked. */
export type InputRef = number | string | { readonly input: PlainInput; readonly k?: number };

export interface VerifyTasks {
  describe(): ReductionInfo;
  /** With `isSingle`, the costly claims are checked too, and every case comes back. */
  check(inputs: readonly InputRef[], isSingle: boolean): CheckedBatch;
  /** Takes the audit one check further. Gives its report so far, or nothing once it is over. */
  audit(seed: number): Promise<VerificationReport | undefined>;
  shrink(failure: CaseFailure): Promise<CaseFailure>;
  /** Whether the case fails the first time, and each time after. */
  failsAlways(failure: CaseFailure): boolean;
  /** The BSM instance of an input, or why there is none. */
  build(input: PlainInput): SentInstance | string;
}

export interface ReductionInfo {
  /** The names of the two problems. */
  readonly from: string;
  readonly to: string;
  /** Whether an input is only a graph and k. */
  readonly takesGraphs: boolean;
  /** How many inputs the settings' series has. */
  readonly seriesLength?: number;
}

/** What the call journal says about a call that ended its worker. */
export interface CallContext {
  readonly claim: string;
  readonly at: PlainCase;
}

export interface CheckedBatch {
  readonly report: VerificationReport;
  readonly single?: SingleInput;
  readonly milliseconds: number;
}

/** Every case of a sweep's only input. */
export interface SingleInput {
  readonly at: PlainCase;
  readonly cases: readonly (InputResult & BsmDetails)[];
}

export interface SentInstance {
  readonly name: string;
  readonly from: string;
  readonly span?: number;
  readonly target: number;
  readonly case?: ReductionCase;
  readonly men: SentSide;
  readonly women: SentSide;
}

export interface SentSide extends Omit<Side, "nameOf"> {
  readonly names: readonly string[];
}
