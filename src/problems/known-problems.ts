import { bsmWith } from "./bsm.js";
import { clique } from "./clique.js";
import { densestSubgraph } from "./densest-subgraph.js";
import { dominatingSet } from "./dominating-set.js";
import { hittingSet } from "./hitting-set.js";
import { independentSet } from "./independent-set.js";
import { multicoloredClique } from "./multicolored-clique.js";
import { partialVertexCover } from "./partial-vertex-cover.js";
import { regularClique } from "./regular-clique.js";
import { setCover } from "./set-cover.js";
import { vertexCover } from "./vertex-cover.js";

/**
 * The problems that a reduction's `from` and `to` can name. All but `bsm` can be a source.
 *
 * @example
 * PROBLEMS["vertex-cover"].solve({ graph: createGraph(3, [[0, 1], [1, 2]]), k: 1 }, { deadline: Infinity }); // [1]
 */
export const PROBLEMS = {
  clique,
  "regular-clique": regularClique,
  "multicolored-clique": multicoloredClique,
  "independent-set": independentSet,
  "vertex-cover": vertexCover,
  "partial-vertex-cover": partialVertexCover,
  "dominating-set": dominatingSet,
  "densest-subgraph": densestSubgraph,
  "set-cover": setCover,
  "hitting-set": hittingSet,
  bsm: bsmWith({}),
} as const;

export type ProblemName = keyof typeof PROBLEMS;

export const PROBLEM_NAMES = Object.keys(PROBLEMS) as ProblemName[];
