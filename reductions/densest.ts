/**
 * The reduction from DENSEST SUBGRAPH, which asks whether at most k vertices span `span` edges, and from the same
 * question about a hypergraph. docs/compact.md has the proof.
 *
 * It is the compact variant with `span` in the place of k(k−1)/2. The men can pay for k + span swaps, and δ makes the
 * women need `span` of them to be edges. Added edges could change this answer, so the graph is never padded, and δ may
 * be negative.
 */
import type { Graph } from "../src/graph/graph.js";
import type { Matching } from "../src/marriage/matching.js";
import { InputError, requireInteger } from "../src/support/errors.js";
import { requirePairsWithin } from "../src/support/limits.js";
import { EXACT } from "./arithmetic.js";
import { compactLists } from "./clique/compact.js";
import { type Construction, construct } from "./clique/construction.js";
import { densestFormulas, questionCounts } from "./clique/formulas.js";
import { gadgetPlan, graphCounts, type Plan, trivialPlan } from "./clique/summary.js";
import { type GraphCounts, swapBudget } from "./clique/terms.js";
import { compact, type GadgetReduction, gadgetReduction, withInherited } from "./clique/variants.js";
import type { Hypergraph } from "./hypergraph.js";
import type { BuildOptions, Reduction } from "./reduction.js";

/**
 * The compact reduction from densest subgraph. Its instance for a graph and k is YES exactly when at most k vertices
 * span at least `span` edges. Such vertices take the clique's place in `cliqueToMatching` and `matchingToClique`.
 *
 * @param span The number of edges that the vertices must span.
 * @returns A reduction with the same methods as `compact`.
 * @throws InputError if `span` is not a whole number of at least 0.
 * @example
 * const path = createGraph(4, [[0, 1], [1, 2], [2, 3]]);
 * const { instance, target } = densest(2).build(path, 3);
 * solve(instance, { target }).status; // "yes": the vertices 0, 1 and 2 span two edges
 */
export function densest(span: number): GadgetReduction {
  requireInteger("the span", span, 0);
  const gadgets = gadgetReduction(compact.name, densestFormulas, compactLists, (graph, k) =>
    densestPlan(graph, k, span),
  );
  const { terms, requireBuildable } = gadgets;
  const parameterBound = (k: number): number => Number(swapBudget(EXACT, BigInt(k), BigInt(span)));
  return withInherited(
    { terms, requireBuildable, parameterBound },
    {
      name: gadgets.name,
      span,
      summarize: gadgets.summarize,
      build: (graph: Graph, k: number, options?: BuildOptions): Construction =>
        withExactSwaps(gadgets.build(graph, k, options), span),
    },
  );
}

/** The instance that is YES exactly when at most k vertices of a hypergraph span at least `span` of its edges. */
export function buildOnHypergraph(
  { order, edges, edgeSize }: Hypergraph,
  k: number,
  span: number,
  { maxPairs }: BuildOptions = {},
): Construction {
  const plan = densestPlan(graphCounts(order, edges, edgeSize), k, span);
  requirePairsWithin(plan.summary.pairs, maxPairs);
  return withExactSwaps(construct(plan, edges, compactLists), span);
}

/** The instance is the trivial NO when there are fewer than `span` edges. A k above n asks the same as k = n. */
function densestPlan(graph: GraphCounts, k: number, span: number): Plan {
  requireInteger("k", k, 1);
  const request = { reduction: compact.name, graph, k, span };
  const question = questionCounts(graph, k > graph.n ? graph.n : BigInt(k), BigInt(span));
  return densestFormulas.applies(graph, question.k, question.span)
    ? gadgetPlan(request, densestFormulas, question)
    : trivialPlan(request);
}

/** The reduction that `--span` selects: `densest` in the place of `compact`. No other reduction takes a span. */
export function withSpan<Given extends Reduction>(reduction: Given, span?: number): Given | GadgetReduction {
  if (span === undefined || span === reduction.span) return reduction;
  if (reduction.build === compact.build) return densest(span);
  throw new InputError(`--span is for the compact reduction, not for ${reduction.name}`);
}

/**
 * A solution may have fewer than k vertices, or span more than `span` edges. But the women need all k + span swaps and
 * the men can pay for no more, so its matching adds other vertices and leaves out the spare edges.
 */
function withExactSwaps(built: Construction, span: number): Construction {
  const size = Math.min(built.summary.k, built.summary.vertices);
  const cliqueToMatching = (vertices: readonly number[]): Matching => {
    const chosen = new Set(vertices);
    for (let v = 0; chosen.size < size; v++) chosen.add(v);
    return built.matchingOf([...chosen], span);
  };
  return { ...built, cliqueToMatching };
}
