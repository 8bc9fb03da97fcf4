/** A `build` that solves its input has the right answers and a small parameter, and reduces nothing. */
import type { Family, SourceInput } from "../../src/problems/problem.js";
import { counted } from "../../src/support/text.js";
import type { CaseFailure } from "../core/report.js";
import { CostForecast, isSlow, MOST_COST, slopeBetween } from "./budget.js";
import type { AuditContext, Finding, MeasuredCase } from "./context.js";

type SizesToTry = readonly (readonly [n: number, k: number])[];

/**
 * A correct `build` may solve its input while k is a small constant, or while n or the degrees are bounded by a function
 * of k, such as 2^k or k^k. So some of these have a large k, and some a small k with a far larger n.
 */
const HARD_SIZES: SizesToTry = [
  [16, 4],
  [24, 4],
  [24, 5],
  [40, 5],
  [64, 3],
  [32, 6],
  [70, 6],
  [96, 4],
  [300, 3],
  [270, 4],
  [48, 7],
  [64, 8],
];

/** For a reduction that skips all of those. */
const SMALL_HARD_SIZES: SizesToTry = [
  [8, 3],
  [12, 4],
];

/** At which a search that is bounded in that way has stopped. */
const PAST_SHORT_CUTS: SizesToTry = [
  [24, 4],
  [40, 5],
  [70, 4],
  [70, 6],
  [130, 3],
  [300, 3],
  [270, 4],
];

export function checkLeavesTheWork(context: AuditContext): Finding[] {
  const { from, wording, span } = context.subject;
  const { hard, slow = [] } = context.families;
  const casesBefore = context.cases;
  const finding = (note: string, isJudged: boolean, failure?: CaseFailure): Finding[] => [
    { claim: wording.leavesTheWork, note, tested: context.cases - casesBefore, isJudged, isEvidence: true, failure },
  ];
  // The claim is not made for such a source. But the report of a reduction with a span has always had its row.
  if (hard === undefined && slow.length === 0 && span === undefined) return [];
  if (hard === undefined && slow.length === 0) return finding("no inputs of this problem make a search slow", false);

  let settled = hard && settledCases(hard, HARD_SIZES, context);
  if (hard !== undefined && settled?.length === 0) settled = settledCases(hard, SMALL_HARD_SIZES, context);
  if (settled?.length === 0) return finding("no hard input was built", false);
  if (settled !== undefined) {
    const inputs = `${counted(settled.length, "hard input")}, up to n = ${Math.max(...settled.map(({ vertices }) => vertices))}`;
    const message = `build seems to solve ${from.name} itself: for each of ${inputs}, the output's answer is plain at a glance, or the output is too small to hold the input`;
    const bySize = settled.toSorted((a, b) => a.vertices - b.vertices);
    return finding(
      "every hard input got an easy output",
      true,
      context.measuredFailure(wording.leavesTheWork, message, bySize, bySize[0]),
    );
  }
  for (const family of slow) {
    const failure = failureOfTime(family, context);
    if (failure !== undefined) return finding(`build is slow on ${family.name}`, true, failure);
  }
  return finding("hard inputs keep their size, and build shows no search", context.cases > casesBefore);
}

/** Measures one input, and says whether its output still looks hard. One that is refused for its size does. */
function measureOpenness(input: SourceInput, context: AuditContext): { isOpen: boolean; measured?: MeasuredCase } {
  const [{ facts, isTooLarge = false }, measured] = context.measure(input);
  const isOpen =
    facts === undefined ? isTooLarge : context.subject.traits.isOpen(facts.built.output, context.source.counts(input));
  return { isOpen, measured };
}

/** The cases that were built, if none has an output that still looks hard. Undefined as soon as one has. */
function settledCases(
  family: Family<SourceInput>,
  sizes: SizesToTry,
  context: AuditContext,
): MeasuredCase[] | undefined {
  const settled: MeasuredCase[] = [];
  const forecast = new CostForecast();
  for (const [n, k] of sizes) {
    // A reduction may pad a solved input, and then its outputs grow too.
    if (forecast.at(n) > MOST_COST) continue;
    const { isOpen, measured } = measureOpenness(family.at(n, k, context.random), context);
    if (isOpen) return undefined;
    if (measured === undefined) continue;
    settled.push(measured);
    if (measured.pairs > n) forecast.add(n, measured.pairs * context.subject.traits.costPerSize);
  }
  return settled;
}

/** A polynomial of high degree may be slow too, but its time does not rise so steeply. */
const STEEPEST_TIME = 6.5;
/** Shorter times are mostly noise. */
const LEAST_SECONDS = 0.002;

interface Pace {
  /** The factor from one n to the next. */
  readonly step: number;
  readonly mostCost: number;
}

const USUAL: Pace = { step: 1.13, mostCost: 200_000 };
/** Once a build is a little slow. The time of a search can leap, so the steps get shorter, and they go further. */
const SUSPECT: Pace = { step: 1.04, mostCost: 600_000 };

function failureOfTime(family: Family<SourceInput>, context: AuditContext): CaseFailure | undefined {
  const slow = casesUntilSlow(family, context);
  if (slow === undefined || !isTimeSteep(slow.cases)) return undefined;
  const isFair = !slow.isOpen && isBoundedSearch(family, slow.cases[0].k, context);
  return isFair ? undefined : timeFailure(family, everyOther(slow.cases), context);
}

/** A search is fair if it solves even a hard input while n is small for k, and stops once n is large. */
function isBoundedSearch(family: Family<SourceInput>, k: number, context: AuditContext): boolean {
  const { hard = family } = context.families;
  return (
    settledCases(hard, [[k + 6, k]], context) !== undefined &&
    settledCases(family, PAST_SHORT_CUTS, context) === undefined
  );
}

/** Follows a family by small steps of n until a build is slow, or longer if the time is not yet steep. Undefined if none is. */
function casesUntilSlow(
  family: Family<SourceInput>,
  context: AuditContext,
): { cases: MeasuredCase[]; isOpen: boolean } | undefined {
  const k = Math.min(family.k ?? Infinity, context.largestK);
  const cases: MeasuredCase[] = [];
  const pace = (): Pace => (cases.slice(-4).some((one) => isSlow({ ...one, cost: one.cost / 3 })) ? SUSPECT : USUAL);
  const isAffordable = (): boolean => (cases.at(-1)?.cost ?? 0) <= pace().mostCost;
  for (let n = k + 2; n <= (family.reach ?? 8 * k) && isAffordable(); n = Math.ceil(pace().step * n)) {
    const { isOpen, measured } = measureOpenness(family.at(n, k, context.random), context);
    if (measured === undefined) continue;
    cases.push(measured);
    if (isSlow(measured, isTimeSteep(cases) ? 0.5 : 2)) return { cases, isOpen };
  }
  return undefined;
}

/** Enough of the last cases to show the rise. */
function everyOther(cases: readonly MeasuredCase[]): MeasuredCase[] {
  return cases.filter((_, i) => (cases.length - 1 - i) % 2 === 0).slice(-6);
}

function isTimeSteep(cases: readonly MeasuredCase[]): boolean {
  const { vertices, seconds } = cases[cases.length - 1];
  const earlier = cases.filter((one) => one.vertices * 1.35 <= vertices).slice(-2);
  return earlier.some(
    (one) => slopeBetween(one.vertices, Math.max(one.seconds, LEAST_SECONDS), vertices, seconds) >= STEEPEST_TIME,
  );
}

function timeFailure(family: Family<SourceInput>, cases: readonly MeasuredCase[], context: AuditContext): CaseFailure {
  const message = `build seems to search: on ${family.name} with k = ${cases[0].k}, its time grows faster than n^6`;
  const failure = context.measuredFailure(context.subject.wording.leavesTheWork, message, cases);
  const seconds = cases.map((one) => Number(one.seconds.toPrecision(2)));
  return { ...failure, measurements: failure.measurements?.map((row, i) => ({ ...row, seconds: seconds[i] })) };
}
