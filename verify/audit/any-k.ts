/** A sweep stops at the k at which the answer changes, so it never meets a short cut for a larger one. */
import { range } from "../../src/problems/inputs/graph-tools.js";
import type { SourceInput } from "../../src/problems/problem.js";
import { withK } from "../core/inputs.js";
import { CostForecast, isSlow } from "./budget.js";
import { type AuditContext, type Finding, ranOutOfTime } from "./context.js";
import { CounterexampleSearch } from "./search.js";

/** For one case. An output may grow as fast with k as it likes, and this check tries some hundreds. */
const MOST_COST_EACH = 400_000;

/** Each k up to this is tried on the source's tight families. */
const LARGEST_K = 40;

export function checkAnyK(context: AuditContext): Finding[] {
  const { source, families, random } = context;
  const search = new CounterexampleSearch(context, context.subject.wording.anyK);
  const tryRising = (ks: readonly number[], inputAt: (k: number) => SourceInput): void => {
    const forecast = new CostForecast();
    let isQuick = false;
    for (const k of ks) {
      if (search.isOver || forecast.at(k) > MOST_COST_EACH) return;
      const checked = search.check(inputAt(k), isQuick);
      isQuick ||= ranOutOfTime(checked);
      forecast.add(k, checked.cost);
      // The time to build may grow with k as it likes, too.
      if (k > context.largestK && isSlow(checked)) return;
    }
  };
  const sparse = families.growing[0].at(16, 2, random);
  for (const input of [...context.tinyInputs(), ...context.randomInputs(14, [4, 9]), sparse]) {
    tryRising(range(1, context.sizeOf(input) + 2), (k) => withK(source, input, k));
  }
  for (const family of families.tight ?? []) tryRising(range(3, LARGEST_K), (k) => family.at(k, k, random));
  return search.findings();
}
