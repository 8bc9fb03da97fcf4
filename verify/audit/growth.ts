/** Parameter and Size, which are judged on the same outputs. */
import type { Family, SourceInput } from "../../src/problems/problem.js";
import { grouped } from "../../src/support/text.js";
import type { CaseFailure } from "../core/report.js";
import type { ClaimText } from "../core/subject.js";
import { CostForecast, MOST_COST } from "./budget.js";
import type { AuditContext, Finding } from "./context.js";
import { GrowthSeries } from "./growth-series.js";
import { failureOfDeclaredBound, failureOfGrowth, rises } from "./parameter-growth.js";
import { failureWithK, failureWithN, mayGrowWithK, steepens } from "./size-growth.js";

const DEFAULTS = { k: 3, reach: 64 };
const RISING_K = [2, 3, 4, 6, 8, 12];

/** What a series may cost while nothing is amiss. One that shows growth goes on for as long as can be afforded. */
const USUAL_COST = 500_000;

export function checkGrowth(context: AuditContext): Finding[] {
  const growth = new GrowthCheck(context);
  for (const [place, family] of context.families.growing.entries()) {
    const { k = DEFAULTS.k, reach = DEFAULTS.reach, reachAtOtherK } = family;
    // The first family goes furthest, so that even a reduction with large outputs is seen over several doublings.
    growth.follow(family, k, reach, place === 0 ? MOST_COST : USUAL_COST);
    if (reachAtOtherK !== undefined || place === 0) growth.followForEachK(family, reachAtOtherK ?? reach);
  }
  return growth.findings();
}

class GrowthCheck {
  private readonly allSeries: GrowthSeries[] = [];
  private parameterFailure: CaseFailure | undefined;
  private sizeFailure: CaseFailure | undefined;

  constructor(private readonly context: AuditContext) {}

  follow(family: Family<SourceInput>, k: number, reach: number, usualCost: number = USUAL_COST): GrowthSeries {
    const { context } = this;
    const series = new GrowthSeries(context, family, k);
    this.allSeries.push(series);
    // A slope takes two outputs, whatever the reach.
    const needsMore = (): boolean =>
      series.sizeable.length === 1 ||
      steepens(series) ||
      (this.parameterFailure === undefined && rises(series.cases) && series.cases.every(({ overBound }) => !overBound));
    while (context.mayGrow && (series.extend(reach, usualCost) || (needsMore() && series.extend(Infinity)))) {
      this.failSize(failureWithN(series, context));
    }
    this.parameterFailure ??= failureOfDeclaredBound(series, context) ?? failureOfGrowth(series, context);
    return series;
  }

  followForEachK(family: Family<SourceInput>, reach: number): void {
    const { context } = this;
    const firstCosts = new CostForecast();
    const byK: GrowthSeries[] = [];
    for (const k of RISING_K) {
      if (firstCosts.at(k) > MOST_COST) break;
      const series = this.follow(family, k, reach);
      byK.push(series);
      firstCosts.add(k, series.sizeable[0]?.cost ?? 0);
    }
    context.largestK = byK[byK.length - 1].k;
    // A polynomial such as (n − 2k)³ looks steep while n is near k, and flattens further on.
    for (let hasGrown = true; hasGrown && context.mayGrow && mayGrowWithK(byK); ) {
      hasGrown = byK.slice(1).filter((series) => series.extend(Infinity)).length > 0;
    }
    this.failSize(failureWithK(byK, context));
  }

  findings(): Finding[] {
    const { allSeries } = this;
    const { wording, traits, parameterBound } = this.context.subject;
    const all = allSeries.flatMap(({ cases }) => cases);
    const largest = (key: "vertices" | "k"): number => Math.max(...all.map((one) => one[key]));
    const tried = `up to n = ${grouped(largest("vertices"))} and k = ${largest("k")}`;
    // Two doublings of n are the least that growth can be judged by.
    const isJudged = allSeries.some(
      ({ cases }) => cases.length > 0 && cases[cases.length - 1].vertices >= 4 * cases[0].vertices,
    );
    const finding = (claim: ClaimText, note: string, failure?: CaseFailure): Finding => ({
      claim,
      note: failure !== undefined ? tried : isJudged ? `${note}, ${tried}` : "too few sizes of input were built",
      tested: all.length,
      isJudged: isJudged || failure !== undefined,
      isEvidence: true,
      failure,
    });
    const bounded = `${traits.parameterName} ${parameterBound === undefined ? "does not keep growing with n" : "is within the declared bound"}`;
    const isRising = allSeries.some(({ cases }) => rises(cases, 2));
    const slope = Math.max(0, ...allSeries.map((series) => series.slopes(series.k - 1).at(-1) ?? 0));
    return [
      finding(wording.parameter, isRising ? `${bounded} but STILL RISING` : bounded, this.parameterFailure),
      finding(wording.size, `the size grows like n^${slope.toFixed(1)} at most`, this.sizeFailure),
    ];
  }

  private failSize(failure: CaseFailure | undefined): void {
    this.sizeFailure ??= failure;
    this.context.mayGrow = this.sizeFailure === undefined;
  }
}
