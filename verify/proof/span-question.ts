/** The question about a graph that an instance with a target turns out to ask. */
import { counted, grouped } from "../../src/support/text.js";
import { type EdgeList, edgeSizeOf, isHypergraph, type PosetGraph } from "./poset-graph.js";
import { proved, type Step } from "./proof.js";

/** Do some k vertices of this graph or hypergraph span at least `span` edges? */
export interface SpanQuestion extends EdgeList {
  readonly k: number;
  readonly span: number;
}

export const edgesOfClique = (k: number): number => (k * (k - 1)) / 2;

export const asksForClique = (question: SpanQuestion): boolean =>
  !isHypergraph(question) && question.k >= 1 && question.span === edgesOfClique(question.k);

/**
 * The question that a target asks of the poset's graph.
 *
 * With u vertices swapped, the payers can afford only so many edges within the target, and the other side needs at least
 * so many. Take the largest u for which the payers can afford what the other side needs. A smaller u needs no fewer
 * edges and spans no more. So the instance is YES exactly when that many vertices span the edges that they need.
 */
export function questionOf(found: PosetGraph, target: number): { question: SpanQuestion; step: Step } {
  const { order, edges } = found;
  const within = `within ${grouped(target)}`;
  for (let u = order; u >= 0; u--) {
    const needed = edgesNeeded(found, u, target);
    if (needed === undefined) continue;
    const question = { order, edges, k: u, span: needed };
    const [k, span] = [grouped(u), grouped(needed)];
    const detail =
      `both are ${within} at u = ${k} and s = ${span}, and only if u ≤ ${k} and s ≥ ${span}. ` +
      `So the instance is YES exactly when ${inWords(question, "H")}`;
    return { question, step: proved("Arithmetic", detail) };
  }
  // This question's answer is NO, since one vertex never spans an edge.
  const never = { order, edges, k: 1, span: 1 };
  return { question: never, step: proved("Arithmetic", `no u and s put both ${within}, so the instance is NO`) };
}

/** The fewest swapped edges that put both sides within the target when u vertices are swapped, if any number does. */
function edgesNeeded({ start, vertex, edge }: PosetGraph, u: number, target: number): number | undefined {
  const leftToPay = target - start[0] - u * (vertex?.cost ?? 0);
  const leftToSave = start[1] - u * (vertex?.saving ?? 0) - target;
  if (leftToSave <= 0) return leftToPay >= 0 ? 0 : undefined;
  if (edge === undefined) return undefined;
  const needed = Math.ceil(leftToSave / edge.saving);
  return needed * edge.cost <= leftToPay ? needed : undefined;
}

/** The answer, when the numbers of vertices and edges are enough to give it. */
export function countedAnswer(question: SpanQuestion): "yes" | "no" | undefined {
  const { order, edges, k, span } = question;
  if (k > order || span > Math.min(edges.length, mostEdgesOn(k, edgeSizeOf(question)))) return "no";
  return span <= 1 ? "yes" : undefined;
}

/** A hypergraph may repeat an edge, so vertices that are enough for one edge can span any number. */
function mostEdgesOn(vertices: number, edgeSize: number): number {
  if (vertices < edgeSize) return 0;
  return edgeSize === 2 ? edgesOfClique(vertices) : Infinity;
}

/** What it means for the answer to be YES, as a clause about the graph called `name`. */
export function inWords(question: SpanQuestion, name: string): string {
  const { k, span } = question;
  if (asksForClique(question)) return `${name} has a ${k}-clique`;
  return `${name} has ${counted(k, "vertex that spans", "vertices that span")} at least ${counted(span, "edge")}`;
}
