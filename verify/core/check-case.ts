import type { Transformed } from "../../reductions/parameterized-reduction.js";
import type { ReductionCase } from "../../reductions/reduction.js";
import type { Answer, AnsweredInput, SourceInput } from "../../src/problems/problem.js";
import { recycling } from "../../src/support/arrays.js";
import { requireInteger } from "../../src/support/errors.js";
import { type AttemptOptions, attemptBuild } from "./attempt-build.js";
import { checkClaim, claimsOf, copyOfSolution } from "./claims.js";
import { casesOf, limitsFor } from "./inputs.js";
import { type CaseFacts, type ClaimResult, resultOf, type Subject } from "./subject.js";

export interface CheckOptions extends AttemptOptions {
  /** By default, every k that is worth asking. For CLIQUE, that is from 1 to the clique number + 1. */
  readonly k?: number;
  /** Seconds for each solver on each case. A case that takes longer is undecided. By default there is no limit. */
  readonly timeLimit?: number;
  /** Also checks the costly claims, and maps the output's solution back for `details`. */
  readonly thorough?: boolean;
}

export type AnswerName = "yes" | "no" | "unknown";

/** All that was found for one case. What is absent was never reached. */
export interface CaseOutcome {
  readonly input: SourceInput;
  /** Whether the case is outside the reduction's assumptions. */
  readonly skipped: boolean;
  readonly inputAnswer: AnswerName;
  readonly outputAnswer?: AnswerName;
  readonly case?: ReductionCase;
  /** The output's parameter, measured. */
  readonly parameter?: number;
  readonly claims: readonly ClaimResult[];
  /** What the subject adds, when that was asked for. */
  readonly details?: object;
}

/** Reduces one input, solves both sides and checks each claim, for each k. */
export function checkCases(
  subject: Subject,
  input: SourceInput,
  options: CheckOptions,
  withDetails = false,
): CaseOutcome[] {
  const { k, timeLimit } = options;
  if (k !== undefined) requireInteger("k", k, 1);
  subject.requireBuildable?.({ ...input, k: k ?? 1 }, options);
  return casesOf(subject.from, input, k, timeLimit).map((answered) => {
    const check = (): CaseOutcome => checkCase(subject, answered, options, withDetails);
    return subject.isPure ? recycling(check) : check();
  });
}

function checkCase(
  subject: Subject,
  { input, answer }: AnsweredInput<SourceInput>,
  options: CheckOptions,
  withDetails: boolean,
): CaseOutcome {
  const inputAnswer = nameOf(answer);
  if (answer === undefined) return { input, skipped: false, inputAnswer, claims: [] };
  const built = attemptBuild(subject, input, options);
  if (built === null || Array.isArray(built))
    return { input, skipped: built === null, inputAnswer, claims: built ?? [] };

  const facts = gatherFacts(subject, { input, answer }, built, options.timeLimit ?? Infinity);
  const claims = claimsOf(subject).all.filter(({ costly }) => options.thorough || !costly);
  const results = claims.map((claim) => checkClaim(subject, claim, facts, options.watch));
  return {
    input,
    skipped: false,
    inputAnswer,
    outputAnswer: nameOf(facts.outputAnswer),
    case: built.case ?? "direct",
    parameter: facts.parameter,
    claims: [resultOf(subject.wording.builds), resultOf(subject.wording.wellFormed), ...results],
    details: withDetails
      ? subject.details?.(facts, options.thorough ? mappedBack(subject, facts, options) : undefined)
      : undefined,
  };
}

function nameOf(answer: Answer<unknown>): AnswerName {
  if (answer === undefined) return "unknown";
  return answer === null ? "no" : "yes";
}

/** Measures a well-formed output, and solves it unless `seconds` is undefined. */
export function gatherFacts(
  subject: Subject,
  { input, answer }: AnsweredInput<SourceInput>,
  built: Transformed,
  seconds?: number,
): CaseFacts {
  const { to } = subject;
  const outputAnswer = seconds === undefined ? undefined : to.solve(built.output, limitsFor(seconds));
  return { input, inputSolution: answer, built, outputAnswer, parameter: to.parameter(built.output) };
}

/** The solver's solution of the output, mapped back, if that gives a solution of the input. */
function mappedBack(subject: Subject, facts: CaseFacts, { watch }: CheckOptions): unknown {
  let solution: unknown;
  const check = (): undefined => {
    const mapped = facts.built.backward(copyOfSolution(facts.outputAnswer));
    if (subject.from.check(facts.input, mapped, 0) === undefined) solution = mapped;
  };
  checkClaim(subject, { ...claimsOf(subject).backward, check }, facts, watch);
  return solution;
}
