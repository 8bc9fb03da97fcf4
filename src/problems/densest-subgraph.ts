import { edgesOf } from "../graph/graph.js";
import { counted } from "../support/text.js";
import { CLIQUE_FAMILIES } from "./inputs/clique-families.js";
import {
  ANY_GRAPH,
  flawOfGraph,
  flawOfNumber,
  type GraphInput,
  graphWithEdgeCount,
  mapFamilies,
  sizeOfGraph,
} from "./inputs/graph-input.js";
import { neighbourSets } from "./inputs/graph-tools.js";
import type { Problem, SourceProblem } from "./problem.js";
import { setsWithEdges } from "./solvers/edge-counts.js";
import { casesUntilSpare, type Subset, subsetProblem } from "./subset-problem.js";

export interface DensestInput extends GraphInput {
  readonly span: number;
}

function problemWith<Input extends GraphInput>(spanOf: (input: Input) => number): Problem<Input, Subset> {
  return subsetProblem<Input>({
    name: "densest-subgraph",
    sought: (input) =>
      `set of at most ${counted(input.k, "vertex", "vertices")} that spans ${counted(spanOf(input), "edge")}`,
    flaw: (input) => flawOfGraph(input) ?? flawOfNumber("span", spanOf(input)),
    choices: ({ graph }) => graph.order,
    check(input, vertices) {
      const chosen = new Set(vertices);
      const spanned = edgesOf(input.graph).filter(([u, v]) => chosen.has(u) && chosen.has(v)).length;
      return spanned >= spanOf(input) ? undefined : `it spans only ${spanned}`;
    },
    size: sizeOfGraph,
    search: (input, checkTime) =>
      setsWithEdges(neighbourSets(input.graph), "spanned", { k: input.k, goal: spanOf(input) }, checkTime),
  });
}

const problem = problemWith(({ span }: DensestInput) => span);

/** At most k vertices that span `span` edges or more. */
export const densestSubgraph: SourceProblem<DensestInput, Subset> = {
  ...problem,
  source: {
    ...graphWithEdgeCount("span"),
    cases: casesUntilSpare(problem),
    families: mapFamilies<GraphInput, DensestInput>(CLIQUE_FAMILIES, ({ graph, k }) => ({
      graph,
      k,
      span: (k * (k - 1)) / 2,
    })),
  },
};

/** The same with one span for all inputs, as `--span` asks. That can be solved in polynomial time, so no family is slow. */
export function densestWithSpan(span: number): SourceProblem<GraphInput, Subset> {
  const families = { ...CLIQUE_FAMILIES, slow: undefined, hard: undefined };
  return { ...problemWith(() => span), source: { ...ANY_GRAPH, families } };
}
