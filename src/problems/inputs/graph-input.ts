/** What the problems on graphs share: which inputs are well formed, and how to list, draw, shrink and relabel them. */
import { createGraph, degreesOf, type Edge, edgesOf, type Graph } from "../../graph/graph.js";
import type { Random } from "../../support/random.js";
import type { Families, Family, Source } from "../problem.js";
import { graphOfKind, graphsOn, mapSeries } from "./graph-series.js";
import { relabelled, runsWithin } from "./graph-tools.js";

export interface GraphInput {
  readonly graph: Graph;
  readonly k: number;
}

/** By its methods, since a module may have its own copy of graphology. */
export function isGraph(value: unknown): value is Graph {
  return typeof (value as Graph | null)?.forEachEdge === "function" && typeof (value as Graph).order === "number";
}

export function flawOfGraph({ graph }: GraphInput): string | undefined {
  if (!isGraph(graph)) return "its graph is not a graphology graph, such as createGraph makes";
  if (graph.directedSize > 0) return "its graph has directed edges";
  if (graph.selfLoopCount > 0) return "its graph has a loop";
  return graph.multi && edgesOf(graph).length < graph.size ? "its graph has an edge twice" : undefined;
}

export function flawOfNumber(name: string, value: number): string | undefined {
  return Number.isSafeInteger(value) && value >= 0
    ? undefined
    : `${name} is ${String(value)}, not a whole number from 0 up`;
}

export function sizeOfGraph({ graph }: GraphInput): number {
  return graph.order + graph.size;
}

/** Graphs with some vertices or edges deleted. `kept` says whether a vertex of the old graph is still there. */
export function* smallerGraphs(graph: Graph): Generator<{ graph: Graph; kept(v: number): boolean }> {
  const { order } = graph;
  const edges = edgesOf(graph);
  for (const [from, to] of runsWithin(order)) {
    if (to - from === order) continue;
    const kept = (v: number): boolean => v < from || v >= to;
    const renumbered = (v: number): number => (v < from ? v : v - (to - from));
    const rest = edges.filter((edge) => edge.every(kept)).map(([u, v]): Edge => [renumbered(u), renumbered(v)]);
    yield { graph: createGraph(order - (to - from), rest), kept };
  }
  for (const [from, to] of runsWithin(edges.length)) {
    yield { graph: createGraph(order, edges.toSpliced(from, to - from)), kept: (): boolean => true };
  }
}

/** New numbers for the vertices: by rising and by falling degree, as canonical forms tend to be, and at random. */
export function labellingsOf(graph: Graph, random: Random): ArrayLike<number>[] {
  const degrees = degreesOf(graph.order, edgesOf(graph));
  const byDegree = [...degrees.keys()].sort((u, v) => degrees[u] - degrees[v]);
  const rising = degrees.map((_, v) => byDegree.indexOf(v));
  const falling = rising.map((label) => graph.order - 1 - label);
  return [rising, falling, random.permutation(graph.order), random.permutation(graph.order)];
}

/** The parts of a source that touch only the graph, and so serve inputs that have other fields too. */
export function graphOperations<Input extends GraphInput>(): Pick<
  Source<Input>,
  "counts" | "smaller" | "relabellings"
> {
  return {
    counts: ({ graph }: Input): [number, number] => [graph.order, graph.size],
    *smaller(input: Input): Generator<Input> {
      for (const { graph } of smallerGraphs(input.graph)) yield { ...input, graph };
    },
    relabellings: (input: Input, random: Random): Input[] =>
      labellingsOf(input.graph, random).map((labels) => ({ ...input, graph: relabelled(input.graph, labels) })),
  };
}

/** For a problem whose input is any graph and k. */
export const ANY_GRAPH: Source<GraphInput> = {
  ...graphOperations(),
  small: (n: number) => mapSeries(graphsOn(n), (graph) => ({ graph, k: 1 })),
  random: (n: number, random: Random, index: number): GraphInput => ({ graph: graphOfKind(index, n, random), k: 1 }),
  fromGraph: (graph: Graph, k: number): GraphInput => ({ graph, k }),
};

/** For a problem whose input is a graph, k, and a number of edges called `field`. */
export function graphWithEdgeCount<Field extends string>(field: Field): Source<GraphInput & Record<Field, number>> {
  type Input = GraphInput & Record<Field, number>;
  const inputOf = (graph: Graph, count: number): Input => ({ graph, k: 1, [field]: count }) as Input;
  const operations = graphOperations<Input>();
  return {
    ...operations,
    small(n: number) {
      const graphs = graphsOn(n);
      const counts = (n * (n - 1)) / 2 + 2;
      const at = (index: number): Input => inputOf(graphs.at(Math.floor(index / counts)), index % counts);
      return { length: graphs.length * counts, at };
    },
    random(n: number, random: Random, index: number): Input {
      const graph = graphOfKind(index, n, random);
      return inputOf(graph, random.integer(0, graph.size + 1));
    },
    *smaller(input: Input): Generator<Input> {
      for (const smaller of operations.smaller(input)) {
        const lost = input.graph.size - smaller.graph.size;
        yield* [smaller, { ...smaller, [field]: Math.max(input[field] - lost, 0) }];
      }
      for (let count = 0; count < input[field]; count++) yield { ...input, [field]: count };
    },
  };
}

/** One problem's families, as inputs of another. `prefix` goes before each family's name. */
export function mapFamilies<From, To>(
  { growing, tight, large, slow, hard, lookalikes }: Families<From>,
  translate: (input: From) => To,
  prefix = "",
): Families<To> {
  const map = (family: Family<From>): Family<To> => ({
    ...family,
    name: prefix + family.name,
    at: (n: number, k: number, random: Random): To => translate(family.at(n, k, random)),
  });
  return {
    growing: growing?.map(map),
    tight: tight?.map(map),
    large: large?.map(map),
    slow: slow?.map(map),
    hard: hard && map(hard),
    lookalikes: lookalikes && ((random: Random): To[] => lookalikes(random).map(translate)),
  };
}
