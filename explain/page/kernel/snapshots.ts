import { type KernelResult, kernelize } from "../../../src/above-min/kernel.js";
import { type Extremes, extremesOf } from "../../../src/marriage/gale-shapley.js";
import type { Instance } from "../../../src/marriage/instance.js";
import { MAX_DUMMIES } from "../../limits.js";

/** The question at the start, or after one rule. */
export interface KernelSnapshot {
  /** The rule that was just applied, or 0 at the start. */
  readonly rule: number;
  readonly text: string;
  readonly instance: Instance;
  readonly extremes: Extremes;
  readonly k: number;
  readonly t: number;
}

export interface KernelRun {
  readonly snapshots: readonly KernelSnapshot[];
  readonly result: KernelResult;
  /** Whether Rules 9 and 10 were left out, because t dummy couples would be too many to show. */
  readonly stoppedEarly: boolean;
}

export function runKernel(input: Instance, k: number): KernelRun {
  const functional = kernelize(input, k, { functional: true, trace: "snapshots" });
  const stoppedEarly = functional.status === "kernel" && functional.t > MAX_DUMMIES;
  const result = stoppedEarly ? functional : kernelize(input, k, { trace: "snapshots" });
  const extremes = extremesOf(input);
  const start = { rule: 0, text: "", instance: input, extremes, k, t: k - Math.min(extremes.oM, extremes.oW) };
  const later = result.trace.map((step): KernelSnapshot => {
    const instance = step.instance as Instance;
    return { ...step, instance, extremes: extremesOf(instance) };
  });
  return { snapshots: [start, ...later], result, stoppedEarly };
}
