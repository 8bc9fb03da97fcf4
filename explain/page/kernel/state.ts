import { type AboveMinTrace, traceAboveMin } from "../../../src/above-min/trace.js";
import type { Instance } from "../../../src/marriage/instance.js";
import { PRIMER_FIELDS, type PrimerState } from "../primer/state.js";
import { type Fields, text, whole, yesOrNo } from "../shell/link.js";
import { memoized } from "../shell/memoized.js";
import type { LessonStep, StepState } from "../shell/page-definition.js";
import { EXERCISE_FIELDS, type ExerciseState } from "../widgets/exercise.js";
import { type KernelRun, runKernel } from "./snapshots.js";

export interface KernelState extends StepState, PrimerState, ExerciseState {
  readonly k: number;
  /** How many rules have been applied. */
  readonly rule: number;
  /** Which call of Branch is on show, counted from 0. */
  readonly call: number;
  /** Whether the reader has asked for the kernel to be solved. */
  readonly solving: boolean;
}

export type KernelLessonStep = Omit<LessonStep<KernelState>, "chapter">;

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
  /** The target that the page was made with. */
  readonly firstK: number;
  readonly runFor: (k: number) => KernelRun;
  readonly traceFor: (k: number) => AboveMinTrace;
}

export function analyseKernel(input: Instance, firstK: number): KernelAnalysis {
  return {
    input,
    firstK,
    runFor: memoized(2, (k: number) => runKernel(input, k)),
    traceFor: memoized(2, (k: number) => traceAboveMin(input, k)),
  };
}
