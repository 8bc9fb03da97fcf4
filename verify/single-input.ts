/** One input on its way into the verifier, and its results on their way out. The library and the command share these. */
import type { ReductionCase } from "../reductions/reduction.js";
import type { Graph } from "../src/graph/graph.js";
import { isGraph } from "../src/problems/inputs/graph-input.js";
import type { SourceInput } from "../src/problems/problem.js";
import { InputError } from "../src/support/errors.js";
import type { AnswerName, CaseOutcome } from "./core/check-case.js";
import type { ClaimResult, Subject } from "./core/subject.js";

/** All that was found for one input and one k. What is absent was never reached. */
export interface InputResult {
  readonly k: number;
  /** Whether the case is outside the reduction's assumptions. */
  readonly skipped: boolean;
  readonly inputAnswer: AnswerName;
  readonly outputAnswer?: AnswerName;
  readonly case?: ReductionCase;
  /** The output's parameter, measured. */
  readonly t?: number;
  readonly claims: readonly ClaimResult[];
}

export function inputResultOf({ to }: Subject, { input, parameter: t, details, ...outcome }: CaseOutcome): InputResult {
  const byProblem = to.name === "bsm" && { cliqueAnswer: outcome.inputAnswer, bsmAnswer: outcome.outputAnswer };
  return { k: input.k, ...byProblem, ...outcome, t, ...details };
}

/** Throws an InputError unless this is, or gives, a well-formed input of the subject's source problem. */
export function asInput({ from }: Subject, given: Graph | SourceInput): SourceInput {
  if (isGraph(given) && from.source.fromGraph === undefined) {
    throw new InputError(
      `an input of ${from.name} is more than a graph and k; allInputs and randomInputs make such inputs`,
    );
  }
  const input = isGraph(given) ? (from.source.fromGraph?.(given, 1) as SourceInput) : given;
  const flaw = from.flaw(input);
  if (flaw !== undefined) throw new InputError(`this is no input of ${from.name}: ${flaw}`);
  return input;
}
