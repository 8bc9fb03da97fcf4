import { edgesOf } from "../graph/graph.js";
import { counted } from "../support/text.js";
import { COVER_FAMILIES } from "./inputs/cover-families.js";
import { ANY_GRAPH, flawOfGraph, type GraphInput, sizeOfGraph } from "./inputs/graph-input.js";
import type { SourceProblem } from "./problem.js";
import { hittingSets } from "./solvers/hitting-sets.js";
import { casesUntilSpare, type Subset, subsetProblem } from "./subset-problem.js";

const problem = subsetProblem<GraphInput>({
  name: "vertex-cover",
  sought: ({ k }) => `vertex cover of at most ${counted(k, "vertex", "vertices")}`,
  flaw: flawOfGraph,
  choices: ({ graph }) => graph.order,
  check({ graph }, vertices, base) {
    const cover = new Set(vertices);
    const edge = edgesOf(graph).find(([u, v]) => !cover.has(u) && !cover.has(v));
    return edge && `it misses the edge ${edge[0] + base}-${edge[1] + base}`;
  },
  size: sizeOfGraph,
  search: ({ graph, k }, checkTime) => hittingSets(graph.order, edgesOf(graph), k, checkTime),
});

/** At most k vertices that touch every edge. */
export const vertexCover: SourceProblem<GraphInput, Subset> = {
  ...problem,
  source: { ...ANY_GRAPH, cases: casesUntilSpare(problem), families: COVER_FAMILIES },
};
