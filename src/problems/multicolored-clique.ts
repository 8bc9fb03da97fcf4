import { largestClique } from "../graph/clique.js";
import { edgesOf } from "../graph/graph.js";
import type { Random } from "../support/random.js";
import { missingEdge } from "./clique.js";
import { CLIQUE_FAMILIES } from "./inputs/clique-families.js";
import {
  ANY_GRAPH,
  flawOfGraph,
  type GraphInput,
  labellingsOf,
  mapFamilies,
  sizeOfGraph,
  smallerGraphs,
} from "./inputs/graph-input.js";
import { concatSeries, graphOfKind, graphsOn, seriesOf } from "./inputs/graph-series.js";
import { adjacencyTest, range, relabelled } from "./inputs/graph-tools.js";
import type { Series, SourceProblem } from "./problem.js";
import { multicoloredCliques } from "./solvers/cliques.js";
import { type Subset, subsetProblem } from "./subset-problem.js";

export interface ColoredGraphInput extends GraphInput {
  /** For each vertex, a number from 0 to k − 1. A colour may be unused, and an edge may join two vertices of one colour. */
  readonly colors: readonly number[];
}

const problem = subsetProblem<ColoredGraphInput>({
  name: "multicolored-clique",
  isExact: true,
  sought: ({ k }) => `multicolored ${k}-clique`,
  flaw: (input) => flawOfGraph(input) ?? flawOfColors(input),
  choices: ({ graph }) => graph.order,
  check: ({ graph, colors }, vertices, base) =>
    repeatedColor(colors, vertices, base) ?? missingEdge(graph, vertices, base),
  size: sizeOfGraph,
  search: ({ graph, colors, k }, checkTime) => multicoloredCliques(colors, adjacencyTest(graph), k, checkTime),
});

/** A clique with one vertex of each of the k colours. */
export const multicoloredClique: SourceProblem<ColoredGraphInput, Subset> = {
  ...problem,
  source: {
    counts: ANY_GRAPH.counts,
    small: (n) => concatSeries(range(1, n).map((k) => coloredGraphsOn(n, k))),
    random: randomInput,
    *smaller({ graph: whole, colors, k }) {
      for (const { graph, kept } of smallerGraphs(whole)) yield { graph, k, colors: colors.filter((_, v) => kept(v)) };
    },
    withK: ({ graph, colors }, k) => ({ graph, k, colors: colors.map((color) => color % k) }),
    // The colours fix k, so an input is one case.
    cases: (input, limits) => [{ input, answer: problem.solve(input, limits()) }],
    relabellings: (input, random) => labellingsOf(input.graph, random).map((labels) => relabelledInput(input, labels)),
    families: mapFamilies(CLIQUE_FAMILIES, colored),
  },
};

function flawOfColors({ graph, colors, k }: ColoredGraphInput): string | undefined {
  if (!Array.isArray(colors) || colors.length !== graph.order)
    return "colors is not an array with a number for each vertex";
  const wrong = colors.findIndex((color) => !Number.isInteger(color) || color < 0 || color >= k);
  return wrong < 0
    ? undefined
    : `the colour of vertex ${wrong} is ${String(colors[wrong])}, not a number from 0 to k − 1`;
}

function repeatedColor(colors: readonly number[], vertices: Subset, base: number): string | undefined {
  const firstAlike = (v: number): number => vertices.find((u) => colors[u] === colors[v]) as number;
  const second = vertices.find((v) => firstAlike(v) !== v);
  return second === undefined ? undefined : `${firstAlike(second) + base} and ${second + base} have the same colour`;
}

function coloredGraphsOn(n: number, k: number): Series<ColoredGraphInput> {
  const graphs = graphsOn(n);
  return seriesOf(graphs.length * k ** n, (index) => {
    const colouring = Math.floor(index / graphs.length);
    const colors = range(0, n - 1).map((v) => Math.floor(colouring / k ** v) % k);
    return { graph: graphs.at(index % graphs.length), k, colors };
  });
}

/** Mostly every colour is used. Every third input has colours drawn freely, so that some are rare or unused. */
function randomInput(n: number, random: Random, index: number): ColoredGraphInput {
  const graph = graphOfKind(index, n, random);
  const k = random.integer(1, Math.min(Math.ceil(n / 2) + 1, 6));
  const colors = range(0, n - 1).map((v) => (index % 3 === 2 ? random.integer(0, k - 1) : v % k));
  return { graph, k, colors: random.shuffle(colors) };
}

function relabelledInput({ graph, k, colors }: ColoredGraphInput, labels: ArrayLike<number>): ColoredGraphInput {
  const moved = [...colors];
  for (const [v, color] of colors.entries()) moved[labels[v]] = color;
  return { graph: relabelled(graph, labels), k, colors: moved };
}

/** Colours a graph so that one of its k-cliques, if it has any, is multicolored. */
function colored({ graph, k }: GraphInput): ColoredGraphInput {
  const colors = range(0, graph.order - 1).map((v) => v % k);
  const { clique } = largestClique(graph.order, edgesOf(graph), { least: k, enough: k });
  for (const [color, v] of clique.slice(0, k).entries()) colors[v] = color;
  return { graph, k, colors };
}
