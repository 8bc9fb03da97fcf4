/** Refutes a reduction on one graph by solving both problems, which relies on no lemma. */
import type { Reduced, Reduction } from "../../reductions/reduction.js";
import { toGraph6 } from "../../src/formats/graph6.js";
import { largestClique } from "../../src/graph/clique.js";
import { createGraph, type Edge, edgesOf, type Graph } from "../../src/graph/graph.js";
import { solve } from "../../src/solve/solve.js";
import { InputError } from "../../src/support/errors.js";
import { grouped } from "../../src/support/text.js";
import { type Refutation, refuted, type Step, type StepResult, unknown } from "./proof.js";

const SOLVERS = "Solvers";

const SECONDS_PER_SOLVER = 3;

/** No graph is built for a larger counterexample. */
const MOST_VERTICES = 200;

/** `refuted` when the instance and the graph have different answers. The same answer proves nothing here. */
export function solveBothSides(
  graph: Graph,
  k: number,
  { instance, target }: Pick<Reduced, "instance" | "target">,
): Step {
  const deadline = performance.now() + 1000 * SECONDS_PER_SOLVER;
  const { clique, complete } = largestClique(graph.order, edgesOf(graph), { least: k, enough: k, deadline });
  const hasClique = clique.length >= k;
  const solution = hasClique || complete ? solve(instance, { target, timeLimit: SECONDS_PER_SOLVER }) : undefined;
  if (solution === undefined || solution.status === "unknown")
    return unknown(SOLVERS, `a search of ${SECONDS_PER_SOLVER} s did not settle both sides`);
  const { witness } = solution;
  if (hasClique === (witness !== undefined))
    return unknown(SOLVERS, `both sides are ${hasClique ? "YES" : "NO"} here, so this case is no counterexample`);
  const kHat = `k̂ = ${grouped(target)}`;
  return refuted(
    SOLVERS,
    witness === undefined
      ? `the graph has a ${k}-clique, but Bal > ${kHat}`
      : `the graph has no ${k}-clique, but a stable matching has balance ${grouped(witness.balance)} ≤ ${kHat}`,
  );
}

/**
 * Looks for a graph on which numbers that break a lemma also give a wrong answer. It tries two with n vertices and m
 * edges: one with as large a clique as possible, and one with no k-clique.
 */
export function confirmCounterexample(reduction: Reduction, numbers: Refutation): StepResult {
  const { n, m, k } = numbers;
  const canTry = reduction.span === undefined && n <= MOST_VERTICES;
  for (const parts of canTry ? [n, k - 1] : []) {
    const edges = multipartiteEdges(n, parts).slice(0, m);
    const graph = createGraph(n, edges);
    const built = edges.length === m ? builtIfPossible(reduction, graph, k) : null;
    const step = built && solveBothSides(graph, k, built);
    if (step?.status !== "refuted") continue;
    const graph6 = toGraph6(graph);
    return { step: refuted(SOLVERS, `on ${graph6} (graph6), ${step.detail}`), counterexample: { ...numbers, graph6 } };
  }
  return { step: unknown(SOLVERS, "no graph of that size was found on which the two answers differ") };
}

/** The edges of the complete graph with so many equal parts. Those among the first vertices come first. */
function multipartiteEdges(order: number, parts: number): Edge[] {
  const edges: Edge[] = [];
  for (let v = 0; v < order; v++) for (let u = 0; u < v; u++) if ((v - u) % parts > 0) edges.push([u, v]);
  return edges;
}

function builtIfPossible(reduction: Reduction, graph: Graph, k: number): Reduced | null {
  try {
    return reduction.build(graph, k);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
