import { largestClique } from "../graph/clique.js";
import { edgesOf, type Graph } from "../graph/graph.js";
import { CLIQUE_FAMILIES } from "./inputs/clique-families.js";
import { ANY_GRAPH, flawOfGraph, type GraphInput, sizeOfGraph } from "./inputs/graph-input.js";
import { adjacencyTest, findPair, range } from "./inputs/graph-tools.js";
import type { Answer, AnsweredInput, SolveLimits, SourceProblem } from "./problem.js";
import { cliquesOfSize } from "./solvers/cliques.js";
import { type Subset, subsetProblem } from "./subset-problem.js";

/** Exactly k vertices, all adjacent. */
export const clique: SourceProblem<GraphInput, Subset> = {
  ...subsetProblem<GraphInput>({
    name: "clique",
    isExact: true,
    sought: ({ k }) => `${k}-clique`,
    flaw: flawOfGraph,
    choices: ({ graph }) => graph.order,
    check: ({ graph }, vertices, base) => missingEdge(graph, vertices, base),
    size: sizeOfGraph,
    search: ({ graph, k }, checkTime) => cliquesOfSize(graph.order, adjacencyTest(graph), k, checkTime),
  }),
  solve: solveClique,
  source: { ...ANY_GRAPH, cases: casesUpToCliqueNumber, families: CLIQUE_FAMILIES },
};

export function missingEdge(graph: Graph, vertices: Subset, base: number): string | undefined {
  const pair = findPair(graph, vertices, false);
  return pair && `${pair[0] + base} and ${pair[1] + base} are not adjacent`;
}

/** `largestClique` cannot list, but it is far quicker on a large graph than the search that can. */
function solveClique({ graph, k }: GraphInput, { deadline }: SolveLimits): Answer<Subset> {
  if (k === 0) return [];
  const { clique: found, complete } = largestClique(graph.order, edgesOf(graph), { least: k, enough: k, deadline });
  if (found.length >= k) return found.slice(0, k);
  return complete ? null : undefined;
}

/** Every k from 1 to the clique number + 1. One search answers them all. */
function casesUpToCliqueNumber({ graph }: GraphInput, limits: () => SolveLimits): AnsweredInput<GraphInput>[] {
  const { clique: largest, complete } = largestClique(graph.order, edgesOf(graph), limits());
  const beyond = complete ? null : undefined;
  return range(1, largest.length + 1).map((k) => ({
    input: { graph, k },
    answer: k <= largest.length ? largest.slice(0, k) : beyond,
  }));
}
