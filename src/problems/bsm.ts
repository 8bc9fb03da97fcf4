import { type Extremes, extremesOf } from "../marriage/gale-shapley.js";
import { type Instance, pairCount } from "../marriage/instance.js";
import { checkMatching, type Matching } from "../marriage/matching.js";
import { type Solution, type SolveOptions, solveBetween } from "../solve/solve.js";
import { InputError } from "../support/errors.js";
import { matchingsWithin } from "./bsm/matchings-within.js";
import { flawOfInstance } from "./bsm/well-formed.js";
import type { Answer, Problem, Rejection, SolveLimits } from "./problem.js";

/** Is there a stable matching whose balance is at most the target? */
export interface BsmInput {
  readonly instance: Instance;
  readonly target: number;
}

export const PARAMETERS = ["above-max", "above-min"] as const;

/** Above which of O_M and O_W the target is measured. */
export type Parameter = (typeof PARAMETERS)[number];

export interface BsmOptions extends Pick<SolveOptions, "algorithm"> {
  /** How t is measured; by default `above-max`. */
  readonly parameter?: Parameter;
}

/** What has been worked out about an input, so that the paper's claims need not run Gale–Shapley or the solver again. */
interface Findings {
  readonly extremes: Extremes;
  solution?: Solution;
}

const findings = new WeakMap<BsmInput, Findings>();

export function findingsOn(input: BsmInput): Findings {
  let found = findings.get(input);
  if (found === undefined) {
    found = { extremes: extremesOf(input.instance) };
    findings.set(input, found);
  }
  return found;
}

/** BALANCED STABLE MARRIAGE with the parameter t. A reduction can end at it, but not start from it. */
export function bsmWith({ parameter, algorithm }: BsmOptions): Problem<BsmInput, Matching> {
  return {
    name: "bsm",
    sought: ({ target }: BsmInput): string => `stable matching of balance ≤ ${target}`,
    parameter(input: BsmInput): number {
      const { oM, oW } = findingsOn(input).extremes;
      return input.target - (parameter === "above-min" ? Math.min(oM, oW) : Math.max(oM, oW));
    },
    flaw(input: BsmInput): string | undefined {
      if (typeof input !== "object" || input === null) return "it is not an object";
      return flawOfTarget(input.target) ?? flawOfInstance(input.instance);
    },
    check: checkWithinTarget,
    solve(input: BsmInput, { deadline }: SolveLimits): Answer<Matching> {
      const found = findingsOn(input);
      const timeLimit = deadline === Infinity ? undefined : Math.max(deadline - performance.now(), 0) / 1000;
      found.solution = solveBetween(input.instance, found.extremes, { target: input.target, algorithm, timeLimit });
      const { status, witness } = found.solution;
      return status === "unknown" ? undefined : (witness?.matching ?? null);
    },
    solutions: ({ instance, target }: BsmInput): Matching[] => matchingsWithin(instance, target),
    size: ({ instance }: BsmInput): number => pairCount(instance),
  };
}

export function flawOfTarget(target: number): string | undefined {
  return Number.isSafeInteger(target) && target >= 0
    ? undefined
    : `the target is ${target}, not a whole number from 0 up`;
}

function checkWithinTarget({ instance, target }: BsmInput, matching: Matching): Rejection | undefined {
  if (typeof matching?.length !== "number") return { reason: "it must list each man's partner" };
  try {
    const { blockingPairs, menCost, womenCost, balance } = checkMatching(instance, matching, 1);
    if (blockingPairs.length > 0) return { reason: "it has a blocking pair", blockingPair: blockingPairs[0] };
    return balance <= target ? undefined : { reason: `it costs the men ${menCost} and the women ${womenCost}` };
  } catch (error) {
    if (error instanceof InputError) return { reason: error.message };
    throw error;
  }
}
