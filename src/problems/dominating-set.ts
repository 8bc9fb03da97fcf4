import { counted } from "../support/text.js";
import { DOMINATION_FAMILIES } from "./inputs/cover-families.js";
import { ANY_GRAPH, flawOfGraph, type GraphInput, sizeOfGraph } from "./inputs/graph-input.js";
import { closedNeighbourhoods } from "./inputs/graph-tools.js";
import type { SourceProblem } from "./problem.js";
import { hittingSets } from "./solvers/hitting-sets.js";
import { casesUntilSpare, type Subset, subsetProblem } from "./subset-problem.js";

const problem = subsetProblem<GraphInput>({
  name: "dominating-set",
  sought: ({ k }) => `dominating set of at most ${counted(k, "vertex", "vertices")}`,
  flaw: flawOfGraph,
  choices: ({ graph }) => graph.order,
  check({ graph }, vertices, base) {
    const keys = graph.nodes();
    const dominated = new Set(vertices.flatMap((v) => [keys[v], ...graph.neighbors(keys[v])]));
    const missed = keys.findIndex((key) => !dominated.has(key));
    return missed < 0 ? undefined : `it does not dominate vertex ${missed + base}`;
  },
  size: sizeOfGraph,
  search: ({ graph, k }, checkTime) => hittingSets(graph.order, closedNeighbourhoods(graph), k, checkTime),
});

/** At most k vertices, with every other vertex adjacent to one of them. */
export const dominatingSet: SourceProblem<GraphInput, Subset> = {
  ...problem,
  source: { ...ANY_GRAPH, cases: casesUntilSpare(problem), families: DOMINATION_FAMILIES },
};
