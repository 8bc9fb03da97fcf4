import { edgesOf } from "../graph/graph.js";
import { counted } from "../support/text.js";
import { COVER_FAMILIES } from "./inputs/cover-families.js";
import {
  flawOfGraph,
  flawOfNumber,
  type GraphInput,
  graphWithEdgeCount,
  mapFamilies,
  sizeOfGraph,
} from "./inputs/graph-input.js";
import { complement, neighbourSets } from "./inputs/graph-tools.js";
import { REGULAR_FAMILIES } from "./inputs/regular-graphs.js";
import type { SourceProblem } from "./problem.js";
import { setsWithEdges } from "./solvers/edge-counts.js";
import { casesUntilSpare, type Subset, subsetProblem } from "./subset-problem.js";

export interface PartialCoverInput extends GraphInput {
  readonly covered: number;
}

const problem = subsetProblem<PartialCoverInput>({
  name: "partial-vertex-cover",
  sought: ({ k, covered }) =>
    `set of at most ${counted(k, "vertex", "vertices")} that touches ${counted(covered, "edge")}`,
  flaw: (input) => flawOfGraph(input) ?? flawOfNumber("covered", input.covered),
  choices: ({ graph }) => graph.order,
  check({ graph, covered }, vertices) {
    const chosen = new Set(vertices);
    const touched = edgesOf(graph).filter(([u, v]) => chosen.has(u) || chosen.has(v)).length;
    return touched >= covered ? undefined : `it touches only ${touched}`;
  },
  size: sizeOfGraph,
  search: ({ graph, k, covered }, checkTime) =>
    setsWithEdges(neighbourSets(graph), "touched", { k, goal: covered }, checkTime),
});

/** In a regular graph of degree d, k vertices touch k·d edges exactly when they are a clique of the complement. */
function fromRegularClique({ graph: regular, k }: GraphInput): PartialCoverInput {
  const graph = complement(regular);
  return { graph, k, covered: (k * 2 * graph.size) / graph.order };
}

const { slow, hard } = mapFamilies(REGULAR_FAMILIES, fromRegularClique, "the complements of ");
const wholeCovers = mapFamilies<GraphInput, PartialCoverInput>(COVER_FAMILIES, (input) => ({
  ...input,
  covered: input.graph.size,
}));

/** At most k vertices that touch `covered` edges or more. */
export const partialVertexCover: SourceProblem<PartialCoverInput, Subset> = {
  ...problem,
  source: {
    ...graphWithEdgeCount("covered"),
    cases: casesUntilSpare(problem),
    families: { ...wholeCovers, slow, hard },
  },
};
