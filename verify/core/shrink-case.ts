import { concatSeries } from "../../src/problems/inputs/graph-series.js";
import { range } from "../../src/problems/inputs/graph-tools.js";
import type { Source, SourceInput, SourceProblem } from "../../src/problems/problem.js";
import { SizeLimitError } from "../../src/support/errors.js";
import { caseOf, inputOf } from "./case.js";
import { type CaseOutcome, type CheckOptions, checkCases } from "./check-case.js";
import { claimsOf } from "./claims.js";
import { smallInputsBySize, withK } from "./inputs.js";
import type { CaseFailure } from "./report.js";
import { shrinkWhile } from "./shrink.js";
import type { Counterexample, Subject } from "./subject.js";

/** Why a case breaks some one claim; undefined when it does not, and null when that could not be told. */
export type CaseTest = (input: SourceInput) => Counterexample | undefined | null;

/** So many of the smallest inputs are all tried, since no chain of deletions may lead to them. That is graphs on 5 vertices. */
const TINY_INPUTS = 1100;

/** Shrinks the failures of a sweep's claims. They all try the same tiny cases, so one that broke nothing is remembered. */
export function shrinker(subject: Subject, options: CheckOptions): (failure: CaseFailure) => CaseFailure {
  const clean = new Set<string>();
  return (failure) => {
    const thorough = claimsOf(subject).all.some(({ name, costly }) => costly && name === failure.claim);
    return shrinkFailure(subject.from, failure, (input) => {
      const key = JSON.stringify([caseOf(subject.from.source, input), thorough]);
      if (clean.has(key)) return undefined;
      const outcome = outcomeWithinLimits(subject, input, { ...options, k: input.k, thorough });
      const failed = outcome?.claims.filter((result) => result.outcome === "fails") ?? [];
      const isDecided =
        outcome !== undefined && outcome.inputAnswer !== "unknown" && outcome.outputAnswer !== "unknown";
      if (isDecided && failed.length === 0) clean.add(key);
      return failed.find(({ claim }) => claim === failure.claim)?.counterexample ?? (isDecided ? undefined : null);
    });
  };
}

function outcomeWithinLimits(subject: Subject, input: SourceInput, options: CheckOptions): CaseOutcome | undefined {
  try {
    return checkCases(subject, input, options)[0];
  } catch (error) {
    if (error instanceof SizeLimitError) return undefined;
    throw error;
  }
}

/** The failure at a case that breaks the same claim, and from which no one step to a smaller case does. */
export function shrinkFailure(
  problem: SourceProblem,
  failure: CaseFailure,
  test: CaseTest,
  tinyInputs: number = TINY_INPUTS,
): CaseFailure {
  const { source } = problem;
  const { claim, found } = failure;
  const tiny = smallInputsBySize(source, tinyInputs);
  let shrunk: CaseFailure | undefined;
  let isCertain = true;
  function* candidates(best: SourceInput, isFirstRound: boolean): Generator<SourceInput> {
    if (isFirstRound) yield* tinyCasesBelow(source, concatSeries(tiny), best);
    for (const smaller of oneStepSmaller(source, best)) if (problem.flaw(smaller) === undefined) yield smaller;
  }
  shrinkWhile(inputOf(found), candidates, (input) => {
    const counterexample = test(input);
    if (counterexample === null) isCertain = false;
    if (counterexample) shrunk = { claim, ...caseOf(source, input), ...counterexample, found };
    return Boolean(counterexample);
  });
  if (shrunk === undefined) return { ...failure, smallest: false, flaky: isCertain || undefined };
  // Only for a graph and k are the tiny cases all the cases that come before one.
  const wereAllTried =
    source.fromGraph !== undefined && shrunk.vertices <= tiny.length && shrunk.k <= shrunk.vertices + 2;
  return { ...shrunk, smallest: isCertain && wereAllTried };
}

/** Each tiny input with every k up to n + 2, and with the k that failed, the smallest first. */
function tinyCasesBelow(source: Source, tiny: Iterable<SourceInput>, failed: SourceInput): SourceInput[] {
  const compare = (a: SourceInput, b: SourceInput): number => {
    const [[n, m], [otherN, otherM]] = [source.counts(a), source.counts(b)];
    return n - otherN || m - otherM || a.k - b.k;
  };
  const withEachK = (input: SourceInput): SourceInput[] =>
    Array.from(new Set([...range(1, source.counts(input)[0] + 2), failed.k]), (k) => withK(source, input, k));
  return [...tiny]
    .flatMap(withEachK)
    .filter((input) => compare(input, failed) < 0)
    .sort(compare);
}

function* oneStepSmaller(source: Source, input: SourceInput): Generator<SourceInput> {
  const [n] = source.counts(input);
  for (const smaller of source.smaller(input)) {
    yield smaller;
    // A member of a solution can go only if k falls with it.
    if (input.k > 1 && source.counts(smaller)[0] < n) yield withK(source, smaller, input.k - 1);
  }
  for (const k of range(1, input.k - 1)) yield withK(source, input, k);
}
