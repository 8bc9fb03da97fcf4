import { counted } from "../support/text.js";
import { CLIQUE_FAMILIES } from "./inputs/clique-families.js";
import { ANY_GRAPH, flawOfGraph, type GraphInput, mapFamilies, sizeOfGraph } from "./inputs/graph-input.js";
import { adjacencyTest, complement, findPair } from "./inputs/graph-tools.js";
import type { SourceProblem } from "./problem.js";
import { cliquesOfSize } from "./solvers/cliques.js";
import { casesUntilNo, type Subset, subsetProblem } from "./subset-problem.js";

const problem = subsetProblem<GraphInput>({
  name: "independent-set",
  isExact: true,
  sought: ({ k }) => `independent set of ${counted(k, "vertex", "vertices")}`,
  flaw: flawOfGraph,
  choices: ({ graph }) => graph.order,
  check({ graph }, vertices, base) {
    const pair = findPair(graph, vertices, true);
    return pair && `${pair[0] + base} and ${pair[1] + base} are adjacent`;
  },
  size: sizeOfGraph,
  search({ graph, k }, checkTime) {
    const areAdjacent = adjacencyTest(graph);
    return cliquesOfSize(graph.order, (u, v) => !areAdjacent(u, v), k, checkTime);
  },
});

const complements = mapFamilies(
  CLIQUE_FAMILIES,
  ({ graph, k }) => ({ graph: complement(graph), k }),
  "the complements of ",
);
const [paths] = CLIQUE_FAMILIES.growing;

/** Exactly k vertices, none adjacent. */
export const independentSet: SourceProblem<GraphInput, Subset> = {
  ...problem,
  source: {
    ...ANY_GRAPH,
    cases: casesUntilNo(problem),
    families: { ...complements, growing: [paths, ...(complements.growing ?? [])] },
  },
};
