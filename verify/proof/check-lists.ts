/** Ties the formulas to the preference lists, by building instances and measuring them. This covers only the graphs tried. */
import { EXACT } from "../../reductions/arithmetic.js";
import type { Construction } from "../../reductions/clique/construction.js";
import { graphCounts } from "../../reductions/clique/summary.js";
import type { Terms } from "../../reductions/clique/terms.js";
import type { StatedReduction } from "../../reductions/clique/variants.js";
import { toGraph6 } from "../../src/formats/graph6.js";
import { edgesOf, type Graph } from "../../src/graph/graph.js";
import { InputError } from "../../src/support/errors.js";
import { grouped } from "../../src/support/text.js";
import { allGraphs, randomGraphs } from "../core/graphs.js";
import { identify } from "./identity.js";
import { evaluateFormulas } from "./lemmas.js";
import { graphsInPoset, type PosetGraph } from "./poset-graph.js";
import { proved, refuted, type StepResult } from "./proof.js";
import { edgesOfClique, questionOf } from "./span-question.js";

export const LISTS = "Lists";

const EVERY_GRAPH_UP_TO = 5;
const LARGER_GRAPHS = { count: 14, seed: 1, vertices: [6, 10] } as const;

/** The reduction to build with. One from densest subgraph is another reduction for each span. */
export type ReductionForSpan = (span: number) => StatedReduction;

export function checkLists(reductionFor: ReductionForSpan): StepResult {
  const graphs = [...allGraphs(EVERY_GRAPH_UP_TO), ...randomGraphs(LARGER_GRAPHS)];
  let instances = 0;
  for (const [index, graph] of graphs.entries()) {
    for (const k of cliqueSizesFor(graph)) {
      // The spans take turns, from 0 to one more than the graph has edges.
      const reduction = reductionFor((index + k) % (graph.size + 2));
      const fault = faultIn(reduction, graph, k);
      instances++;
      if (fault === undefined) continue;
      const graph6 = toGraph6(graph);
      const question = `k = ${k}${reduction.span === undefined ? "" : ` and S = ${reduction.span}`}`;
      const step = refuted(LISTS, `on ${graph6} (graph6) with ${question}, ${fault}`);
      return { step, counterexample: { n: graph.order, m: graph.size, k, graph6 } };
    }
  }
  const detail =
    `checked on every graph with up to ${EVERY_GRAPH_UP_TO} vertices and on ${LARGER_GRAPHS.count} with up to ` +
    `${LARGER_GRAPHS.vertices[1]}, and on no others: in these ${grouped(instances)} instances, the stable matchings, ` +
    "their costs and the target are as the formulas say";
  return { step: proved(LISTS, detail) };
}

/** Every k up to one more than the number of vertices, but for a larger graph only the small ones and the last two. */
function cliqueSizesFor({ order }: Graph): number[] {
  return Array.from({ length: order + 1 }, (_, i) => i + 1).filter((k) => k <= EVERY_GRAPH_UP_TO || k >= order);
}

function faultIn(reduction: StatedReduction, graph: Graph, k: number): string | undefined {
  let built: Construction | null;
  try {
    built = reduction.build(graph, k);
  } catch (error) {
    if (error instanceof InputError) return `the lists cannot be built: ${error.message}`;
    throw error;
  }
  if (built === null) return "the reduction builds no instance";
  const [{ steps, found }] = graphsInPoset(built.instance);
  if (found === undefined) return steps[steps.length - 1].detail;

  // Densest subgraph may choose fewer than k vertices, so a k above the graph's order asks the same as the order.
  const question =
    reduction.span === undefined
      ? { k, span: edgesOfClique(k) }
      : { k: Math.min(k, graph.order), span: reduction.span };
  const mismatch = built.case === "trivial" ? undefined : mismatchIn(built, found, reduction.terms, question);
  if (mismatch !== undefined) return mismatch;
  // This shows that the instance's graph is the given one, apart from padding, and covers the trivial case.
  const asked = { order: graph.order, edges: edgesOf(graph), ...question };
  const identity = identify(asked, questionOf(found, built.target).question);
  return identity.status === "proved" ? undefined : identity.detail;
}

/** The first figure that differs from its formula. The formulas get the counts of the graph that the lists hold. */
function mismatchIn(
  { instance, target }: Construction,
  { order, edges, start, vertex, edge }: PosetGraph,
  terms: Terms,
  { k, span }: { k: number; span: number },
): string | undefined {
  const { n, m, maxDegree } = graphCounts(order, edges);
  const question = { n, m, maxDegree, k: BigInt(k), span: BigInt(span), people: BigInt(instance.men.count) };
  const formulasAt = (u: bigint, s: bigint) => evaluateFormulas(EXACT, terms, { ...question, u, s });
  const [unswapped, oneVertex, oneEdge] = [formulasAt(0n, 0n), formulasAt(1n, 0n), formulasAt(0n, 1n)];
  if (!terms.assumes(EXACT, question, unswapped.delta)) return "the instance's graph does not meet the assumptions";

  const savedByAll = order * (vertex?.saving ?? 0) + edges.length * (edge?.saving ?? 0);
  const figures: [what: string, measured: number | undefined, stated: bigint][] = [
    ["the men's cost for a vertex's swap", vertex?.cost, oneVertex.men - unswapped.men],
    ["the men's cost for an edge's swap", edge?.cost, oneEdge.men - unswapped.men],
    ["the women's saving from a vertex's swap", vertex?.saving, unswapped.women - oneVertex.women],
    ["the women's saving from an edge's swap", edge?.saving, unswapped.women - oneEdge.women],
    ["the men's cost with nothing swapped", start[0], unswapped.men],
    ["the women's cost with nothing swapped", start[1], unswapped.women],
    ["O_M", start[0], unswapped.oM],
    ["O_W", start[1] - savedByAll, unswapped.oW],
    ["the target", target, unswapped.kHat],
  ];
  const wrong = figures.find(([, measured, stated]) => measured !== undefined && measured !== Number(stated));
  return wrong && `${wrong[0]} is ${wrong[1]}, but the formulas say ${wrong[2]}`;
}
