/** From a reduction as a user wrote it to the form that the verifier takes. */
import { paper } from "../reductions/clique/variants.js";
import type { ParameterizedReduction, Transformed } from "../reductions/parameterized-reduction.js";
import type { BuildOptions } from "../reductions/reduction.js";
import { type BsmOptions, bsmWith } from "../src/problems/bsm.js";
import { PROBLEM_NAMES, PROBLEMS } from "../src/problems/known-problems.js";
import type { Problem, SourceInput, SourceProblem } from "../src/problems/problem.js";
import { InputError } from "../src/support/errors.js";
import { nearest } from "../src/support/nearest.js";
import { adaptGraphReduction } from "./bsm/adapter.js";
import type { ClaimedReduction } from "./bsm/evidence.js";
import { bsmTraits } from "./bsm/traits.js";
import { PAPER_WORDING } from "./bsm/wording.js";
import { contractBreach } from "./core/attempt-build.js";
import { GENERAL_WORDING, generalTraits } from "./core/defaults.js";
import type { Subject, Wording } from "./core/subject.js";

/** A reduction between any two problems, or one from CLIQUE to BSM that is written as `build(graph, k)`. */
export type AnyReduction = ClaimedReduction | ParameterizedReduction<SourceInput, unknown, unknown, unknown>;

/** Throws an InputError if the reduction breaks the contract, or `options` are for a problem that it does not end at. */
export function prepareSubject(reduction: AnyReduction = paper, options: BsmOptions = {}): Subject {
  if (typeof reduction?.build !== "function") {
    throw new InputError("the reduction must be an object with a function build, such as paper or compact");
  }
  const { parameterBound, name = "the reduction" } = reduction;
  if (parameterBound !== undefined && typeof parameterBound !== "function") {
    throw new InputError(`the parameterBound of ${name} must be a function of k`);
  }
  const subject = isGeneral(reduction) ? adaptGeneral(reduction, options) : adaptGraphReduction(reduction, options);
  return { ...subject, parameterBound: parameterBound?.bind(reduction), firstBounds: new Map() };
}

export function isGeneral(reduction: AnyReduction): reduction is Exclude<AnyReduction, ClaimedReduction> {
  const { from, to } = reduction as Partial<ParameterizedReduction>;
  return from !== undefined || (to !== undefined && to !== "bsm");
}

/** The names of the claims between two problems. */
export function wordingFor(from: string, to: string): Wording {
  return from === "clique" && to === "bsm" ? PAPER_WORDING : GENERAL_WORDING;
}

function adaptGeneral(
  reduction: Exclude<AnyReduction, ClaimedReduction>,
  options: BsmOptions,
): Omit<Subject, "parameterBound" | "firstBounds"> {
  const from = sourceProblem(reduction.from, "from");
  const isToBsm = reduction.to === "bsm" || reduction.to === PROBLEMS.bsm;
  const to = isToBsm ? bsmWith(options) : problemOf(reduction.to, "to");
  if (!isToBsm && (options.parameter !== undefined || options.algorithm !== undefined)) {
    throw new InputError(
      `the options parameter and algorithm are for a reduction to bsm, but this one is to ${to.name}`,
    );
  }
  if (Reflect.get(reduction, "claims") !== undefined) {
    throw new InputError(
      "only a reduction written as build(graph, k), with no from and to, can have claims of its own",
    );
  }
  return {
    name: reduction.name,
    from,
    to,
    wording: wordingFor(from.name, to.name),
    traits: isToBsm ? bsmTraits(options.parameter) : generalTraits(to),
    ownClaims: [],
    isPure: false,
    build(input: SourceInput, buildOptions: BuildOptions): Transformed | null | string {
      const built = reduction.build(input, buildOptions);
      if (built === null) return null;
      const breach = contractBreach(built, ["forward", "backward"]);
      if (breach !== undefined || built.output === undefined) return breach ?? "the result has no output";
      return {
        // What is worked out about a BSM output is kept by its identity, and a reduction may hand out one object twice.
        output: isToBsm ? { ...built.output } : built.output,
        case: built.case,
        forward: (solution: unknown): unknown => built.forward(solution),
        backward: (solution: unknown): unknown => built.backward(solution),
      };
    },
  };
}

const PROBLEM_FUNCTIONS = ["sought", "parameter", "flaw", "check", "solve", "solutions", "size"] as const;
const SOURCE_FUNCTIONS = ["counts", "small", "random", "smaller"] as const;

/** The problem that a name stands for, or a user's own. `field` is what a message calls it. */
export function problemOf(given: unknown, field: string): Problem {
  if (typeof given === "object" && given !== null) {
    const problem = given as Problem;
    const missing =
      typeof problem.name === "string" ? PROBLEM_FUNCTIONS.find((key) => typeof problem[key] !== "function") : "name";
    if (missing === undefined) return problem;
    throw new InputError(
      `the problem in ${field} has no ${missing}; subsetProblem, from "bsm/verify", makes a whole one`,
    );
  }
  const name = PROBLEM_NAMES.find((known) => known === given);
  if (name !== undefined) return PROBLEMS[name];
  const meant = typeof given === "string" ? nearest(given, PROBLEM_NAMES) : undefined;
  const advice = meant === undefined ? `choose from ${PROBLEM_NAMES.join(", ")}` : `did you mean "${meant}"?`;
  throw new InputError(`${field} must be a problem or its name, not ${JSON.stringify(given)}; ${advice}`);
}

export function sourceProblem(given: unknown, field: string): SourceProblem {
  const problem = problemOf(given, field) as SourceProblem;
  if (problem.source === undefined)
    throw new InputError(`a reduction can end at ${problem.name}, but not start from it: it has no source of inputs`);
  const missing = SOURCE_FUNCTIONS.find((key) => typeof problem.source[key] !== "function");
  if (missing !== undefined) throw new InputError(`the source of ${problem.name} has no function ${missing}`);
  return problem;
}
