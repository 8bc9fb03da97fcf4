/** A sweep maps only the one solution that each solver finds. These checks map them all. */
import type { Problem, SourceInput } from "../../src/problems/problem.js";
import { Random } from "../../src/support/random.js";
import { backwardViolation, forwardViolation } from "../core/claims.js";
import { limitsFor } from "../core/inputs.js";
import type { CaseClaim, CaseFacts, Subject, Violation } from "../core/subject.js";
import type { AuditContext, Finding } from "./context.js";
import { CounterexampleSearch } from "./search.js";

/** Of more solutions than this, a sample is mapped. A graph on 7 vertices has at most 35 cliques of one size. */
const MOST_MAPPED = { ofInput: 35, ofOutput: 140 };
const MOST_LISTED = 2_000;
const LISTING_SECONDS = 0.1;
/** So many of the solutions are also tried with spare members, and in another order. */
const VARIED = 6;

export function checkEveryForward(context: AuditContext): Finding[] {
  const { subject } = context;
  const claim: CaseClaim = {
    ...context.claims.forward,
    ...subject.wording.everyForward,
    check: (facts) =>
      firstViolation(inputSolutions(subject, facts), (solution) => forwardViolation(subject, facts, solution)),
  };
  // The larger inputs have solutions outside the part that a solver looks at first.
  return searchYesCases(context, claim, [...context.randomInputs(21, [4, 8]), ...context.randomInputs(10, [5, 14])]);
}

/** No solution is mapped forward first, so a `backward` that recalls the last one is caught. */
export function checkEveryBackward(context: AuditContext): Finding[] {
  const { subject } = context;
  const claim: CaseClaim = {
    ...context.claims.backward,
    ...subject.wording.everyBackward,
    // A solution of the output where the input has none is the fault of the answers, not of the map.
    applies: ({ inputSolution, outputAnswer }) =>
      inputSolution !== null && outputAnswer !== null && outputAnswer !== undefined,
    check(facts: CaseFacts): Violation | undefined {
      const solutions = [facts.outputAnswer, ...someSolutions(subject.to, facts.built.output, MOST_MAPPED.ofOutput)];
      return firstViolation(solutions, (solution) => backwardViolation(subject, facts, solution));
    },
  };
  return searchYesCases(context, claim, [...context.randomInputs(21, [4, 6]), ...context.randomInputs(7, [7, 9])]);
}

function searchYesCases(context: AuditContext, claim: CaseClaim, inputs: readonly SourceInput[]): Finding[] {
  const search = new CounterexampleSearch(context, claim, [claim]);
  for (const input of [...context.tinyInputs(), ...inputs]) search.checkAll(context.casesOf(input, "yes"));
  return search.findings();
}

export function firstViolation(
  solutions: readonly unknown[],
  check: (solution: unknown) => Violation | undefined,
): Violation | undefined {
  for (const solution of solutions) {
    const violation = check(solution);
    if (violation !== undefined) return violation;
  }
  return undefined;
}

export function inputSolutions(
  { from }: Subject,
  { input, inputSolution }: CaseFacts,
  most: number = MOST_MAPPED.ofInput,
): unknown[] {
  return [inputSolution, ...someSolutions(from, input, most)];
}

/** All the solutions when they are few, and otherwise the same sample each time. */
function someSolutions(problem: Problem, input: unknown, most: number): unknown[] {
  const listed: unknown[] = [];
  for (const solution of problem.solutions(input, limitsFor(LISTING_SECONDS)))
    if (listed.push(solution) === MOST_LISTED) break;
  const random = new Random(most);
  const sample = listed.length <= most ? listed : random.shuffle(listed).slice(0, most);
  const choices = problem.choices?.(input);
  if (choices === undefined) return sample;
  const sets = random.shuffle([...sample]).slice(0, Math.min(VARIED, most)) as number[][];
  return [
    ...sample,
    ...sets.flatMap((set) => [set.toReversed(), withSpareMembers(problem, input, set, choices, random)]),
  ];
}

/** The set in a random order, with as many random members added as leave it a solution. */
function withSpareMembers(
  problem: Problem,
  input: unknown,
  set: readonly number[],
  choices: number,
  random: Random,
): number[] {
  const members = [...set];
  for (const member of random.permutation(choices).filter((other) => !set.includes(other))) {
    if (problem.check(input, [...members, member], 0) !== undefined) break;
    members.push(member);
  }
  return random.shuffle(members);
}
