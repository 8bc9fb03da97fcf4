/** A sweep's inputs fit in a 32-bit mask, have small degrees, and give no two edges the same careless key. */
import type { Family, SourceInput } from "../../src/problems/problem.js";
import { backwardViolation, copyOfSolution, forwardViolation } from "../core/claims.js";
import type { CaseClaim, CaseFacts, Subject, Violation } from "../core/subject.js";
import { CostForecast, isSlow, MOST_COST } from "./budget.js";
import { type AuditContext, type Finding, ranOutOfTime } from "./context.js";
import { firstViolation, inputSolutions } from "./every-solution.js";
import { CounterexampleSearch } from "./search.js";

const DEFAULTS = { k: 3, sizes: [12, 16, 24, 33, 48, 70] };
/** The least n at which a 32-bit mask fails. */
const LARGE_N = 33;
/** What a case may cost once some case has been that large. */
const USUAL_COST = 700_000;
const SOLUTIONS_MAPPED = 8;

export function checkLargeInputs(context: AuditContext): Finding[] {
  const { subject, claims, knownFalse } = context;
  // If a map is wrong on small inputs already, it is no news that it fails on large ones.
  const areMapsSound = claims.correctness.every(({ name }) => !knownFalse.has(name));
  const checked = areMapsSound ? [...claims.correctness, thereAndBack(subject)] : claims.correctness;
  const search = new CounterexampleSearch(context, subject.wording.largeInputs, checked);
  for (const family of context.families.large) tryRisingSizes(family, search, context);
  return search.findings(LARGE_N);
}

function tryRisingSizes(family: Family<SourceInput>, search: CounterexampleSearch, { random }: AuditContext): void {
  const { k = DEFAULTS.k, sizes = DEFAULTS.sizes } = family;
  const forecast = new CostForecast();
  let isQuick = false;
  for (const n of sizes) {
    if (search.isOver || forecast.at(n) > (search.largestN < LARGE_N ? MOST_COST : USUAL_COST)) return;
    const checked = search.check(family.at(n, k, random), isQuick);
    forecast.add(n, checked.cost);
    if (isSlow(checked, 0.5)) return;
    isQuick ||= ranOutOfTime(checked);
  }
}

/** The solver's solution of the output stands for only one of the input's, so others are mapped both ways as well. */
function thereAndBack(subject: Subject): CaseClaim {
  return {
    ...subject.wording.largeInputs,
    calls: "one of the maps",
    applies: ({ inputSolution }: CaseFacts): boolean => inputSolution !== null,
    check: (facts: CaseFacts): Violation | undefined =>
      firstViolation(
        inputSolutions(subject, facts, SOLUTIONS_MAPPED),
        (solution) =>
          forwardViolation(subject, facts, solution) ??
          backwardViolation(subject, facts, facts.built.forward(copyOfSolution(solution))),
      ),
  };
}
