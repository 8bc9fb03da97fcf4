import { type AboveMinTrace, traceAboveMin } from "../../../src/above-min/trace.js";
import type { Instance } from "../../../src/marriage/instance.js";
import { PRIMER_FIELDS, type PrimerState } from "../primer/primer.js";
import { type Fields, text, whole, yesOrNo } from "../shell/link.js";
import { memoized } from "../shell/memoized.js";
import type { StepState } from "../shell/page-definition.js";
import { EXERCISE_FIELDS, type ExerciseState } from "../widgets/exercise.js";
import { type KernelRun, runKernel } from "./snapshots.js";

export interface KernelState extends StepState, PrimerState, ExerciseState {
  readonly k: number;
  /** How many rules have been used, and how many calls of Branch made after the first. */
  readonly rule: number;
  readonly call: number;
  readonly solving: boolean;
}

export const FIELDS: Fields<KernelState> = {
  step: text,
  ...PRIMER_FIELDS,
  ...EXERCISE_FIELDS,
  k: whole,
  rule: whole,
  call: whole,
  solving: yesOrNo,
};

/** The page's instance, with what the rules and the search make of it for a target. */
export interface KernelAnalysis {
  readonly input: Instance;
  readonly runFor: (k: number) => KernelRun;
  readonly traceFor: (k: number) => AboveMinTrace;
}

export function analyseKernel(input: Instance): KernelAnalysis {
  return {
    input,
    runFor: memoized(2, (k: number) => runKernel(input, k)),
    traceFor: memoized(2, (k: number) => traceAboveMin(input, k)),
  };
}
