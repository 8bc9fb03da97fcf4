/** Whether the output's parameter is bounded by a function of k: exactly, if a bound is declared, and else from its growth. */
import { grouped } from "../../src/support/text.js";
import type { CaseFailure } from "../core/report.js";
import type { AuditContext, MeasuredCase } from "./context.js";
import type { GrowthSeries } from "./growth-series.js";

/** A short cut for small inputs makes the parameter rise once, and two make it rise twice. */
const DOUBLINGS = 3;
const RETRIES = 4;

/**
 * Whether the parameter reached a new high in each of the last few doublings of n. Its ceilings must rise with it: in BSM
 * at a large k, t can rise for a long time and still be bounded, because the target less O_M stays level.
 */
export function rises(cases: readonly MeasuredCase[], doublings: number = 1): boolean {
  const last = cases.at(-1);
  if (last === undefined) return false;
  const setsRecords = (figure: (one: MeasuredCase) => number): boolean => {
    const largest = Array.from({ length: doublings + 1 }, (_, back) =>
      // The sizes are rounded, so half of one may fall just short of another.
      Math.max(...cases.filter(({ vertices }) => vertices <= Math.ceil(last.vertices / 2 ** back)).map(figure)),
    );
    return largest[doublings] > -Infinity && largest.slice(1).every((earlier, back) => earlier < largest[back]);
  };
  return setsRecords(({ t }) => t) && last.ceilings.every((_, i) => setsRecords(({ ceilings }) => ceilings[i]));
}

export function failureOfDeclaredBound(
  { cases, family }: GrowthSeries,
  context: AuditContext,
): CaseFailure | undefined {
  const over = cases.find(({ overBound }) => overBound !== undefined);
  if (over === undefined) return undefined;
  const message = `${over.overBound}; on ${family.name}, ${figures(cases, context)}`;
  return context.measuredFailure(context.subject.wording.parameter, message, cases, over);
}

export function failureOfGrowth({ cases, family, k }: GrowthSeries, context: AuditContext): CaseFailure | undefined {
  const { parameterBound, firstBounds, traits, wording } = context.subject;
  // A bound of Infinity promises nothing.
  if (!rises(cases, DOUBLINGS) || (parameterBound !== undefined && firstBounds.get(k) !== Infinity)) return undefined;
  // A parameter that is drawn at random within a bound may have risen by luck, and will then be high on small inputs too.
  const again = Array.from({ length: RETRIES }, () => cases.slice(0, 3))
    .flat()
    .flatMap(({ input }) => context.measure(input)[1] ?? []);
  if (!rises([...again, ...cases], DOUBLINGS)) return undefined;
  const message = `${traits.parameterName} grows with n: on ${family.name} with k = ${k}, ${figures(cases, context)}`;
  return context.measuredFailure(wording.parameter, message, cases);
}

function figures(cases: readonly MeasuredCase[], { subject }: AuditContext): string {
  const doublings = cases.filter(({ vertices }) => Number.isInteger(Math.log2(vertices)) && vertices >= 8);
  const shown = doublings.length > DOUBLINGS ? doublings : cases;
  const [values, sizes] = [shown.map(({ t }) => grouped(t)), shown.map(({ vertices }) => vertices)];
  return `${subject.traits.parameterName} is ${values.join("; ")} at n = ${sizes.join(", ")}`;
}
