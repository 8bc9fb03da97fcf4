import { InputError } from "../support/errors.js";
import { rotationSearch } from "./rotation-search.js";
import type { Algorithm, SearchState } from "./search-state.js";

export const ALGORITHM_NAMES = ["rotations", "above-min", "ilp", "enumerate"] as const;

/** The exact algorithms; docs/solver.md compares them. */
export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];

/**
 * Loads an algorithm for the `algorithm` option of `solve` and `verify`.
 *
 * @param name Which algorithm. `above-min` and `ilp` minimise only the balance; the other two take every objective.
 * @returns The algorithm, which can be used for any number of instances.
 * @throws InputError when there is no such algorithm, or `ilp` cannot load HiGHS.
 * @example
 * solve(instance, { algorithm: await loadAlgorithm("above-min"), target: 40 });
 */
export async function loadAlgorithm(name: AlgorithmName): Promise<Algorithm> {
  switch (name) {
    case "rotations":
      return rotationSearch;
    case "above-min":
      return forBalanceOnly(name, (await import("./above-min-search.js")).aboveMinSearch);
    case "ilp":
      return forBalanceOnly(name, await (await import("./ilp.js")).loadIlpSearch());
    case "enumerate":
      return (await import("./enumerate.js")).enumerationSearch;
    default:
      throw new InputError(`there is no algorithm "${name}"; choose from ${ALGORITHM_NAMES.join(", ")}`);
  }
}

function forBalanceOnly(name: AlgorithmName, algorithm: Algorithm): Algorithm {
  const limitedTo = { name, objectives: ["balance"] } as const;
  return Object.assign((search: SearchState) => algorithm(search), { limitedTo });
}
