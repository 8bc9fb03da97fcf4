/** Whether the size is f(k) · poly(n): the slope of log(size) against log(n) must grow with neither n nor k. */
import type { CaseFailure } from "../core/report.js";
import type { AuditContext } from "./context.js";
import type { GrowthSeries } from "./growth-series.js";

/** A polynomial's slope rises too, as its highest term takes over, but it stops at the degree. */
const HIGHEST_DEGREE = 8;

/** Whether the slope is high and still rising, so that the series should go on. */
export function steepens(series: GrowthSeries): boolean {
  const [before = Infinity, last = 0] = series.slopes().slice(-2);
  return last > 3 && last > before + 0.3;
}

export function failureWithN(series: GrowthSeries, context: AuditContext): CaseFailure | undefined {
  const { sizeable, family, k } = series;
  const slopes = series.slopes();
  const [before, last] = slopes.slice(-2);
  // One steep step is a jump, as where a short cut for small inputs ends.
  if (!(last > HIGHEST_DEGREE && last > before && before > HIGHEST_DEGREE - 2)) return undefined;
  const steps = slopes.slice(-4).map((slope) => slope.toFixed(1));
  const ends = sizeable.slice(-steps.length).map(({ vertices }) => vertices);
  const message = `the size outgrows every polynomial: on ${family.name} with k = ${k}, it grows like n to the power ${steps.join(", ")} up to n = ${ends.join(", ")}`;
  return context.measuredFailure(context.subject.wording.size, message, sizeable);
}

/** The last slope of each series that has one. `shiftAt` gives what is taken off n at each k. */
function lastSlopes(byK: readonly GrowthSeries[], shiftAt: (k: number) => number): number[] {
  return byK.flatMap((series) => series.slopes(shiftAt(series.k)).slice(-1));
}

/** Whether the slope rises at three k in a row, and ends well above where it began. */
function risesWithK(slopes: readonly number[]): boolean {
  const rise = (place: number): number => slopes[place] - slopes[place - 1];
  return slopes.some(
    (slope, i) => rise(i) >= 0.4 && rise(i - 1) >= 0.4 && slope - slopes[0] >= Math.max(1.5, 0.6 * slopes[0]),
  );
}

/** Whether one family's series, by rising k, should go on to larger n before they are judged. */
export function mayGrowWithK(byK: readonly GrowthSeries[]): boolean {
  return risesWithK(lastSlopes(byK, () => 0));
}

/**
 * While n is close to k, a polynomial such as (n − k + 1)³ has a slope far above its degree. So the slope is taken against
 * n − k + 1, and only from series that have gone past 2k.
 */
export function failureWithK(byK: readonly GrowthSeries[], context: AuditContext): CaseFailure | undefined {
  const judged = byK.filter(({ sizeable, k }) => sizeable.length > 1 && sizeable[sizeable.length - 1].vertices > 2 * k);
  const slopes = lastSlopes(judged, (k) => k - 1);
  if (!risesWithK(slopes)) return undefined;
  const powers = slopes.map((slope) => slope.toFixed(1)).join(", ");
  const message = `the exponent of the size grows with k: on ${judged[0].family.name}, it grows like n to the power ${powers} at k = ${judged.map(({ k }) => k).join(", ")}`;
  return context.measuredFailure(
    context.subject.wording.size,
    message,
    judged.flatMap(({ sizeable }) => sizeable.slice(-2)),
  );
}
