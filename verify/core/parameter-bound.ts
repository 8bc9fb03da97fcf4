/** The claim that a reduction makes by declaring `parameterBound`. */
import type { SourceInput } from "../../src/problems/problem.js";
import type { CaseClaim, CaseFacts, Subject, Violation } from "./subject.js";
import type { Watch } from "./watch.js";

/**
 * Notes what `parameterBound` gives for this k before the first build with it. A bound that reads what `build` has left in
 * a variable gives something else afterwards, and is caught by that.
 */
export function noteFirstBound(
  { parameterBound, firstBounds, wording }: Subject,
  input: SourceInput,
  watch: Watch,
): void {
  if (parameterBound === undefined || firstBounds.has(input.k)) return;
  try {
    const call = { claim: wording.parameter.name, what: "parameterBound", input };
    firstBounds.set(
      input.k,
      watch(call, () => parameterBound(input.k)),
    );
  } catch {
    // If it throws after the build as well, the claim's own check reports that.
    firstBounds.set(input.k, "an error");
  }
}

export function declaredBound({ parameterBound, firstBounds, wording, traits }: Subject): CaseClaim {
  const violationOf = ({ input: { k }, parameter }: CaseFacts): string | undefined => {
    const [bound, first] = [parameterBound?.(k), firstBounds.get(k)];
    if ((typeof bound !== "number" && typeof bound !== "bigint") || Number.isNaN(bound)) {
      return `parameterBound(${k}) must return a number, not ${typeof bound === "number" ? bound : typeof bound}`;
    }
    if (bound !== first) {
      return `parameterBound(${k}) must depend on k alone, but it gave ${first} at first and ${bound} after this input was built`;
    }
    return parameter <= bound
      ? undefined
      : `${traits.parameterName} is ${parameter}, over parameterBound(${k}) = ${bound}`;
  };
  return {
    name: wording.parameter.name,
    statement: `${traits.parameterName} ≤ parameterBound(k)`,
    calls: "parameterBound",
    check(facts: CaseFacts): Violation | undefined {
      const message = violationOf(facts);
      return message === undefined ? undefined : { message };
    },
  };
}
