/** The audit's inputs for the problems in which at most k things must cover all others. */
import { randomGraph } from "../../graph/families.js";
import type { Graph } from "../../graph/graph.js";
import type { Random } from "../../support/random.js";
import type { Families } from "../problem.js";
import { CLIQUE_FAMILIES, graphFamily, shuffled } from "./clique-families.js";
import type { GraphInput } from "./graph-input.js";
import { graphWhere } from "./graph-tools.js";

/** Disjoint stars, whose centres are the last vertices. It takes all the centres to cover or to dominate them. */
function stars(n: number, count: number): Graph {
  return graphWhere(n, (u, v) => u < n - count && v === n - count + (u % count));
}

/** Every edge has an end among the last k vertices, each of which has about half of the others as neighbours. */
function denseCover(n: number, k: number, random: Random): Graph {
  return graphWhere(n, (u, v) => v >= n - k && (v === n - k + (u % k) || random.fraction() < 0.5));
}

const SIZES = [12, 20, 36, 70, 135, 300];

/** For vertex cover. It has no slow family, since a search in 2^k steps is a fair reduction from it. */
export const COVER_FAMILIES = {
  growing: [...CLIQUE_FAMILIES.growing, graphFamily("disjoint stars", stars, { k: 3, reach: 128 })],
  tight: [0, 1].map((extra) => graphFamily("disjoint edges", (_, k) => stars(2 * (k + extra), k + extra))),
  large: [0, 1].flatMap((extra) => [
    graphFamily("disjoint stars", (n, k) => stars(n, k + extra), { k: 3, sizes: SIZES }),
    graphFamily(
      "dense covers",
      shuffled((n, k, random) => denseCover(n, k + extra, random)),
      { k: 4, sizes: SIZES.slice(0, 4) },
    ),
    graphFamily(
      "disjoint cliques",
      shuffled((n, k) => graphWhere(n, (u, v) => (v - u) % (k + extra) === 0)),
      { k: 3, sizes: SIZES.slice(0, 3) },
    ),
  ]),
  lookalikes: (random: Random): GraphInput[] =>
    CLIQUE_FAMILIES.lookalikes(random).map(({ graph, k }) => ({ graph, k: k + 1 })),
} satisfies Families<GraphInput>;

/** A random graph that is a little too sparse to have a dominating set of k vertices: it has 0.1 of them on average. */
function nearlyDominated(n: number, k: number, random: Random): Graph {
  let logSubsets = 0;
  for (let i = 0; i < k; i++) logSubsets += Math.log((n - i) / (i + 1));
  const chanceOfEachVertex = Math.exp((Math.log(0.1) - logSubsets) / (n - k));
  return randomGraph(n, 1 - (1 - chanceOfEachVertex) ** (1 / k), random);
}

const NEARLY_DOMINATED = "random graphs with no small dominating set";

/** For dominating set, and through each vertex's neighbourhood for set cover and hitting set. */
export const DOMINATION_FAMILIES: Families<GraphInput> = {
  ...COVER_FAMILIES,
  slow: [graphFamily(NEARLY_DOMINATED, nearlyDominated, { k: 9, reach: 128 })],
  hard: graphFamily(NEARLY_DOMINATED, nearlyDominated),
};
