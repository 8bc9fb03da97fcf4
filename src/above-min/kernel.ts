/**
 * The kernel for ABOVE-MIN BSM (section 3), where t = k − min(O_M, O_W). Rules 1 to 8 delete what no stable matching
 * within k can use, and leave at most 2t people a side with ranks up to t + 1. Rules 9 and 10 then fill the gaps in
 * those ranks with dummies, which leaves at most 3t people a side with lists of at most 2t + 1.
 */

import { type Instance, pairCount } from "../marriage/instance.js";
import { checkMatching, type Matching } from "../marriage/matching.js";
import { InputError, requireInteger } from "../support/errors.js";
import { requirePairsWithin } from "../support/limits.js";
import { counted, grouped } from "../support/text.js";
import { listKernelPairs, rule9AddDummies, rule10FillGaps } from "./dummies.js";
import type { Outcome } from "./outcome.js";
import { applyRules } from "./rules.js";
import { Stage } from "./stage.js";

/** The options of `kernelize`. */
export interface KernelOptions {
  /** Stops at Lemma 3.1's kernel, which has preference functions and no dummies. */
  readonly functional?: boolean;
  /** Records what each rule did; "snapshots" also keeps the instance after each step. */
  readonly trace?: boolean | "snapshots";
  /** Refuse a larger list kernel before building it. By default 50 million. */
  readonly maxPairs?: number;
}

/** One rule, applied wherever it applied at that moment. The figures are those after it. */
export interface KernelStep {
  /** The paper's number for it, from 1 to 10. */
  readonly rule: number;
  /** What it did, in a sentence. It holds people's names as they are, unescaped. */
  readonly text: string;
  readonly k: number;
  readonly t: number;
  readonly men: number;
  readonly women: number;
  readonly pairs: number;
  /** Only with `trace: "snapshots"`. People keep their names from step to step, but not their numbers. */
  readonly instance?: Instance;
}

/** A smaller question with the same answer: is the Bal of `instance` at most `target`? */
export interface Kernel {
  readonly status: "kernel";
  readonly instance: Instance;
  readonly target: number;
  /** The kernel's own parameter, never more than the input's. */
  readonly t: number;
  /**
   * @param matching A stable matching of the kernel with a balance of at most `target`.
   * @returns The corresponding stable matching of the input, whose balance is at most k.
   * @throws InputError for any other matching.
   */
  lift(matching: Matching): Matching;
}

/** The answer when the rules find it, with a stable matching of the input for YES; otherwise the kernel. */
export type KernelResult = (
  | { readonly status: "yes"; readonly matching: Matching }
  | { readonly status: "no" }
  | Kernel
) & {
  /** The steps that the rules took. It is empty unless the `trace` option asks for it. */
  readonly trace: readonly KernelStep[];
};

/**
 * Shrinks the question "is Bal ≤ k?" to Theorem 3.1's kernel, or answers it.
 *
 * @param instance The preferences of both sides.
 * @param k The target.
 * @param options Which kernel to make, whether to trace the rules, and the size limit.
 * @returns The answer if the rules find it, and otherwise a smaller instance and target with the same answer.
 * @throws InputError when k is not a whole number of at least 0, or the list kernel would pass `maxPairs`.
 * @example
 * const result = kernelize(instance, 9);
 * if (result.status === "kernel") solve(result.instance, { target: result.target });
 */
export function kernelize(instance: Instance, k: number, options: KernelOptions = {}): KernelResult {
  requireInteger("k", k, 0);
  const trace: KernelStep[] = [];
  let stage = Stage.start(instance, k);
  const advance = (outcome: Outcome | null): void => {
    if (outcome === null) return;
    stage = outcome.stage;
    if (options.trace) trace.push(stepOf(outcome, options.trace === "snapshots"));
  };

  for (const outcome of applyRules(stage)) {
    advance(outcome);
    if (outcome.verdict === "no") return { status: "no", trace };
    if (outcome.verdict === "yes") return { status: "yes", matching: stage.liftManOptimal(), trace };
  }

  const { t } = stage;
  if (!options.functional) {
    const size = counted(pairCount(stage.instance), "pair");
    const advice = (): string => `. That is the list kernel at t = ${grouped(t)}; --functional gives one of ${size}`;
    requirePairsWithin(listKernelPairs(stage), options.maxPairs, advice);
    advance(rule9AddDummies(stage));
    advance(rule10FillGaps(stage, t));
  }
  const lift = (matching: Matching): Matching => liftSolution(stage, matching);
  return { status: "kernel", instance: stage.instance, target: stage.k, t, lift, trace };
}

function stepOf({ rule, stage, describe }: Outcome, snapshot: boolean): KernelStep {
  const { instance, k, t } = stage;
  const sizes = { men: instance.men.count, women: instance.women.count, pairs: pairCount(instance) };
  return { rule, text: describe(), k, t, ...sizes, ...(snapshot && { instance }) };
}

/** Past the target, a stable matching of the kernel can be blocked in the input by a pair that Rule 7 deleted. */
function liftSolution(kernel: Stage, matching: Matching): Matching {
  const { stable, balance } = checkMatching(kernel.instance, matching, 0);
  if (!stable) throw new InputError("the matching to lift is not stable in the kernel");
  if (balance > kernel.k) {
    throw new InputError(`the matching to lift has balance ${balance}, above the kernel's target of ${kernel.k}`);
  }
  return kernel.lift(matching);
}
