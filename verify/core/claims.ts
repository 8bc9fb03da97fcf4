/** The claims that make any reduction correct, and the checking of one claim on one case. */
import { InputError, messageOf, placeOf } from "../../src/support/errors.js";
import { asNumbers } from "./defaults.js";
import { declaredBound } from "./parameter-bound.js";
import { type CaseClaim, type CaseFacts, type ClaimResult, resultOf, type Subject, type Violation } from "./subject.js";
import { unwatched, type Watch } from "./watch.js";

export interface SubjectClaims {
  readonly forward: CaseClaim;
  readonly backward: CaseClaim;
  readonly sameAnswer: CaseClaim;
  /** Those three. */
  readonly correctness: readonly CaseClaim[];
  /** Empty when no bound is declared. */
  readonly bound: readonly CaseClaim[];
  /** All that is checked on a case that builds, the reduction's own claims too. */
  readonly all: readonly CaseClaim[];
}

const claimsBySubject = new WeakMap<Subject, SubjectClaims>();

export function claimsOf(subject: Subject): SubjectClaims {
  const claims = claimsBySubject.get(subject) ?? newClaims(subject);
  claimsBySubject.set(subject, claims);
  return claims;
}

function newClaims(subject: Subject): SubjectClaims {
  const { wording } = subject;
  const forward: CaseClaim = {
    ...wording.forward,
    calls: wording.maps.forward,
    applies: ({ inputSolution }) => inputSolution !== null,
    check: (facts) => forwardViolation(subject, facts, facts.inputSolution),
  };
  const backward: CaseClaim = {
    ...wording.backward,
    calls: wording.maps.backward,
    applies: ({ outputAnswer }) => outputAnswer !== null && outputAnswer !== undefined,
    check: (facts) => backwardViolation(subject, facts, facts.outputAnswer),
  };
  const sameAnswer: CaseClaim = {
    ...wording.sameAnswer,
    applies: ({ outputAnswer }) => outputAnswer !== undefined,
    check: (facts) => answerViolation(subject, facts),
  };
  const correctness = [forward, backward, sameAnswer];
  const bound = subject.parameterBound === undefined ? [] : [declaredBound(subject)];
  return { forward, backward, sameAnswer, correctness, bound, all: [...subject.ownClaims, ...bound, ...correctness] };
}

/** A map may change the solution that it is given. */
export function copyOfSolution(solution: unknown): unknown {
  return Array.isArray(solution) || solution instanceof Int32Array ? solution.slice() : structuredClone(solution);
}

/** What is wrong with the way forward from one solution of the input. */
export function forwardViolation(
  subject: Subject,
  { input, built }: CaseFacts,
  inputSolution: unknown,
): Violation | undefined {
  const { from, to, wording, traits } = subject;
  const outputSolution = built.forward(copyOfSolution(inputSolution));
  const rejection = to.check(built.output, outputSolution, 0);
  if (rejection === undefined) return undefined;
  const given = `the ${from.sought(input)}${setInWords(inputSolution, traits.base(built.output))}`;
  const result = resultInWords(to.choices === undefined ? undefined : outputSolution, 0, to.sought(built.output));
  const message = `${wording.maps.forward} maps ${given} to ${result}: ${rejection.reason}`;
  return { message, inputSolution, outputSolution, blockingPair: rejection.blockingPair };
}

/** What is wrong with the way back from one solution of the output. */
export function backwardViolation(
  subject: Subject,
  { input, built }: CaseFacts,
  outputSolution: unknown,
): Violation | undefined {
  const { from, to, wording, traits } = subject;
  const inputSolution = built.backward(copyOfSolution(outputSolution));
  if (from.check(input, inputSolution, 0) === undefined) return undefined;
  const base = traits.base(built.output);
  const given = `${withArticle(to.sought(built.output))}${setInWords(outputSolution, 0)}`;
  const result = resultInWords(inputSolution, base, from.sought(input));
  const message = `${wording.maps.backward} maps ${given} to ${result}: ${from.check(input, inputSolution, base)?.reason}`;
  return { message, inputSolution, outputSolution };
}

function answerViolation(
  { from, to, traits }: Subject,
  { input, inputSolution, built, outputAnswer }: CaseFacts,
): Violation | undefined {
  if ((inputSolution === null) === (outputAnswer === null)) return undefined;
  const [inInput, inOutput] = [from.sought(input), to.sought(built.output)];
  if (inputSolution === null) {
    const message = `the input has no ${inInput}, but the output has ${withArticle(inOutput)}${setInWords(outputAnswer, 0)}`;
    return { message, outputSolution: outputAnswer };
  }
  const members = setInWords(inputSolution, traits.base(built.output));
  return {
    message: `the input has ${withArticle(inInput)}${members}, but the output has no ${inOutput}`,
    inputSolution,
  };
}

const MOST_MEMBERS_SHOWN = 50;

/** " {0, 2}", or nothing for a solution that is no set of numbers. */
function setInWords(solution: unknown, base: number): string {
  const members = asNumbers(solution)?.map((member) => member + base);
  if (members === undefined) return "";
  return ` {${members.slice(0, MOST_MEMBERS_SHOWN).join(", ")}${members.length > MOST_MEMBERS_SHOWN ? ", …" : ""}}`;
}

function resultInWords(solution: unknown, base: number, sought: string): string {
  const set = setInWords(solution, base).trim();
  return set === "" ? `something that is no ${sought}` : `${set}, which is no ${sought}`;
}

function withArticle(noun: string): string {
  return `${/^([aeiou]|8|1[18]\b)/.test(noun) ? "an" : "a"} ${noun}`;
}

/** Checks one claim on one case. A check that throws has failed. */
export function checkClaim(
  subject: Subject,
  claim: CaseClaim,
  facts: CaseFacts,
  watch: Watch = unwatched,
): ClaimResult {
  const what = claim.calls ?? "its check";
  const check = (): ClaimResult => {
    if (claim.applies?.(facts) === false) return { ...resultOf(claim), outcome: "silent" };
    const violation = claim.check(facts);
    if (violation === undefined) return resultOf(claim);
    const { output } = facts.built;
    const inputSide = {
      base: subject.traits.base(output) || undefined,
      inputSolution: asNumbers(violation.inputSolution),
    };
    return resultOf(claim, { message: violation.message, ...inputSide, ...subject.traits.shown(output, violation) });
  };
  try {
    return watch({ claim: claim.name, what, input: facts.input }, check);
  } catch (error) {
    const message = error instanceof InputError ? error.message : `${what} threw${placeOf(error)}: ${messageOf(error)}`;
    return resultOf(claim, { message });
  }
}
