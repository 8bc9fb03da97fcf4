import type { Transformed } from "../../reductions/parameterized-reduction.js";
import type { BuildOptions } from "../../reductions/reduction.js";
import { copyOfInput } from "../../src/problems/inputs/plain-input.js";
import type { SourceInput } from "../../src/problems/problem.js";
import { messageOf, placeOf, SizeLimitError } from "../../src/support/errors.js";
import { noteFirstBound } from "./parameter-bound.js";
import { type ClaimResult, resultOf, type Subject } from "./subject.js";
import { unwatched, type Watch } from "./watch.js";

export interface AttemptOptions extends BuildOptions {
  /** Makes every call into the reduction. @internal */
  readonly watch?: Watch;
}

/** A well-formed output with its maps, null for a skipped case, or the results that say why there is neither. */
export type BuildAttempt = Transformed | null | ClaimResult[];

export function attemptBuild(subject: Subject, input: SourceInput, options: AttemptOptions): BuildAttempt {
  const { maxPairs, watch = unwatched } = options;
  const { builds, wellFormed } = subject.wording;
  const given = subject.isPure ? input : copyOfInput(input);
  noteFirstBound(subject, input, watch);
  let built: ReturnType<Subject["build"]>;
  try {
    built = watch({ claim: builds.name, what: "build", input, isBuild: true }, () =>
      subject.build(given, { maxPairs }),
    );
  } catch (error) {
    // By name, since the module may have its own copy of this package.
    const kind = error instanceof Error ? error.name : "";
    const message = messageOf(error);
    if (kind === "SizeLimitError") throw new SizeLimitError(message);
    if (kind === "MalformedInstanceError") return [resultOf(wellFormed, { message })];
    return [resultOf(builds, { message: `build threw${placeOf(error)}: ${message}` })];
  }
  if (built === null) return null;
  if (typeof built === "string") return [resultOf(builds, { message: built })];
  const flaw = subject.to.flaw(built.output);
  if (flaw === undefined) return built;
  return [resultOf(builds), resultOf(wellFormed, { message: `the output is no input of ${subject.to.name}: ${flaw}` })];
}

/** How a result of `build` that is not null breaks the contract, if it does. `maps` names the functions that it must have. */
export function contractBreach(result: unknown, maps: readonly string[]): string | undefined {
  if (typeof result !== "object") return `build returned ${typeof result}; return null to skip a case`;
  if (result instanceof Promise) {
    result.catch(() => undefined);
    return "build returned a promise; it must not be async";
  }
  const missing = maps.find((map) => typeof Reflect.get(result as object, map) !== "function");
  return missing && `the result has no function ${missing}`;
}
