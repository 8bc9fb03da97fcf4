/**
 * Keeps the audit from asking for more than it can afford. The cost of a case is the time and memory that its input and
 * output take, in units of one pair of a BSM instance.
 */

/** The most that the audit knowingly asks for: a few seconds and a gigabyte, for a module that is not tuned. */
export const MOST_COST = 4_000_000;

/** Assumed until there are two sizes to go by. The paper's instance of a dense graph grows like this. */
const FIRST_SLOPE = 5;

/** Past this, growth may be exponential, where the slope itself grows in proportion. */
const STEEP = 4;

/** Whether a build took longer than making its output can account for, even in a module that is not tuned. */
export function isSlow({ seconds, cost }: { seconds: number; cost: number }, allowance = 0.02): boolean {
  return seconds > allowance + 5e-6 * cost;
}

/** The exponent of the power law through two points. */
export function slopeBetween(x0: number, y0: number, x1: number, y1: number): number {
  return Math.log(y1 / y0) / Math.log(x1 / x0);
}

/** Works out a case's cost before it is asked for, from the costs so far along a rising n or k. */
export class CostForecast {
  private readonly points: (readonly [x: number, cost: number])[] = [];

  add(x: number, cost: number): void {
    const [lastX, lastCost] = this.points.at(-1) ?? [0, 0];
    // A reduction may answer an easy input with a tiny output, which says nothing about the size of the next real one.
    if (cost < lastCost || cost <= x) return;
    if (x === lastX) this.points.pop();
    this.points.push([x, cost]);
  }

  at(x: number): number {
    const [last, before] = [this.points.at(-1), this.points.at(-2)];
    if (last === undefined) return 0;
    const ratio = Math.max(x / last[0], 1);
    if (before === undefined) return last[1] * ratio ** FIRST_SLOPE;
    const slope = Math.max(slopeBetween(...before, ...last), 1);
    return last[1] * ratio ** (slope > STEEP ? slope * ratio : slope);
  }
}
