import type { Family, SourceInput } from "../../src/problems/problem.js";
import { Random } from "../../src/support/random.js";
import { CostForecast, isSlow, MOST_COST, slopeBetween } from "./budget.js";
import type { AuditContext, MeasuredCase } from "./context.js";

/** Each is about √2 times the last, so that every second one is a doubling. */
const SIZES = [4, 6, 8, 11, 16, 23, 32, 45, 64, 91, 128, 181, 256, 362, 512];

/** A step is cut short where it would multiply a large output by more. */
const MOST_GROWTH = 6;
const SMALL_COST = 20_000;

/** The outputs of one family at one k, as n grows. */
export class GrowthSeries {
  readonly cases: MeasuredCase[] = [];
  private readonly forecast = new CostForecast();
  private readonly seed: number;
  private n: number;

  constructor(
    private readonly context: AuditContext,
    readonly family: Family<SourceInput>,
    readonly k: number,
  ) {
    this.n = Math.max(k, 3);
    this.seed = context.random.integer(0, 2 ** 31);
  }

  /** The cases whose output is larger than n. A smaller one is a stock YES or NO, which says nothing about growth. */
  get sizeable(): MeasuredCase[] {
    return this.cases.filter(({ pairs, vertices }) => pairs > vertices);
  }

  /** The slope of log(size) against log(n − shift), over each step. */
  slopes(shift = 0): number[] {
    const { sizeable } = this;
    return sizeable
      .slice(1)
      .map((to, i) => slopeBetween(sizeable[i].vertices - shift, sizeable[i].pairs, to.vertices - shift, to.pairs));
  }

  /** Measures the next input and returns true, unless its n is past `reach` or its cost would be past `mostCost`. */
  extend(reach: number, mostCost: number = MOST_COST): boolean {
    const { forecast } = this;
    const last = this.cases.at(-1);
    let next = SIZES.find((n) => n > this.n);
    // A build may try all subsets while n is small for its k. The next step could then take hours.
    if (next === undefined || next > reach || (last !== undefined && isSlow(last, 0.2))) return false;
    const bearable = Math.min(MOST_GROWTH * Math.max(forecast.at(this.n), SMALL_COST), mostCost);
    // Short steps are for growth that is steep. Otherwise they would only approach the limit slowly.
    const isSteep = forecast.at(next) > MOST_GROWTH * forecast.at(this.n);
    while (isSteep && next > this.n + 1 && forecast.at(next) > bearable) next--;
    if (forecast.at(next) > mostCost) return false;
    this.n = next;
    const [, measured] = this.context.measure(this.family.at(next, this.k, new Random(this.seed)));
    // A family may round n up, and so give the same size twice.
    if (measured === undefined || measured.vertices <= (last?.vertices ?? 0)) return true;
    this.cases.push(measured);
    forecast.add(next, measured.cost);
    return true;
  }
}
