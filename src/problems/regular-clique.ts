import { createGraph, degreesOf, edgesOf } from "../graph/graph.js";
import type { Random } from "../support/random.js";
import { clique } from "./clique.js";
import type { GraphInput } from "./inputs/graph-input.js";
import { seriesOf } from "./inputs/graph-series.js";
import { REGULAR_FAMILIES, regularGraphsOn, regularOfKind } from "./inputs/regular-graphs.js";
import type { Series, SourceProblem } from "./problem.js";
import type { Subset } from "./subset-problem.js";

/** CLIQUE on a graph whose degrees are all equal. The verifier drops the smaller inputs that are no longer regular. */
export const regularClique: SourceProblem<GraphInput, Subset> = {
  ...clique,
  name: "regular-clique",
  flaw: (input: GraphInput): string | undefined => clique.flaw(input) ?? unequalDegrees(input),
  source: {
    ...clique.source,
    small: regularInputs,
    random: (n: number, random: Random, index: number): GraphInput => ({
      graph: regularOfKind(index, n, random),
      k: 1,
    }),
    families: REGULAR_FAMILIES,
  },
};

function unequalDegrees({ graph }: GraphInput): string | undefined {
  const degrees = degreesOf(graph.order, edgesOf(graph));
  const other = degrees.findIndex((degree) => degree !== degrees[0]);
  if (other < 0) return undefined;
  return `its graph is not regular: vertex 0 has degree ${degrees[0]}, and vertex ${other} has degree ${degrees[other]}`;
}

/** There are 45,936 labelled regular graphs on 8 vertices, and over a million on 9, which would take too long to list. */
const MOST_LISTED_VERTICES = 8;

function regularInputs(n: number): Series<GraphInput> {
  if (n > MOST_LISTED_VERTICES) return { length: Infinity, at: (): undefined => undefined };
  const graphs = regularGraphsOn(n);
  return seriesOf(graphs.length, (index) => ({ graph: createGraph(n, graphs[index]), k: 1 }));
}
