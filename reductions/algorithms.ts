import { InputError } from "../src/errors.js";
import { rotationSearch } from "../src/solve/rotation-search.js";
import type { Algorithm } from "../src/solve/search.js";

export const ALGORITHM_NAMES = ["rotations", "above-min", "ilp", "enumerate"] as const;

/** The exact algorithms; docs/solver.md compares them. */
export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];

/** An algorithm for the `algorithm` option of `solve` and `verify`. */
export async function loadAlgorithm(name: AlgorithmName): Promise<Algorithm> {
  switch (name) {
    case "rotations":
      return rotationSearch;
    case "above-min":
      return (await import("./above-min/branching.js")).aboveMinSearch;
    case "ilp":
      return (await import("../src/solve/ilp.js")).loadIlpSearch();
    case "enumerate":
      return (await import("../src/solve/enumerate.js")).enumerationSearch;
    default:
      throw new InputError(`there is no algorithm "${name}"; choose from ${ALGORITHM_NAMES.join(", ")}`);
  }
}
