/** The proof for one instance, in time linear in its pairs. It solves neither problem. */
import type { Hyperedge } from "../../reductions/hypergraph.js";
import type { Reduced } from "../../reductions/reduction.js";
import { toGraph6 } from "../../src/formats/graph6.js";
import { createGraph, type Edge, edgesOf, type Graph } from "../../src/graph/graph.js";
import type { Instance } from "../../src/marriage/instance.js";
import { requireInteger } from "../../src/support/errors.js";
import { counted, grouped } from "../../src/support/text.js";
import { solveBothSides } from "./confirm.js";
import { identify } from "./identity.js";
import { type EdgeList, edgeSizeOf, graphsInPoset, isHypergraph } from "./poset-graph.js";
import { type Proof, ROTATIONS_TRUSTED, type Step } from "./proof.js";
import { countedAnswer, edgesOfClique, inWords, questionOf, type SpanQuestion } from "./span-question.js";

/** A proof that an instance is YES exactly when k vertices of a graph or a hypergraph span `span` edges. */
export interface InstanceProof extends Proof {
  /** The size of that graph. These and the keys below are absent when no graph was found in the instance. */
  readonly vertices?: number;
  readonly edges?: number;
  /** Absent for a hypergraph, and for a graph of more than 20,000 vertices. */
  readonly graph6?: string;
  /** For a hypergraph: the number of vertices in each edge, and the edges, with vertices numbered from 0. */
  readonly edgeSize?: number;
  readonly hyperedges?: readonly Hyperedge[];
  readonly k?: number;
  readonly span?: number;
  /** The instance's answer, when counting is enough to give it. */
  readonly answer?: "yes" | "no";
}

/** The question put to a graph: a k-clique, or with a span, at most k vertices that span so many edges. */
export interface GraphCase {
  readonly graph: Graph;
  readonly k: number;
  readonly span?: number;
}

interface ProofAttempt {
  readonly steps: readonly Step[];
  readonly question?: SpanQuestion;
}

/** Past this, graph6 has over 33 million characters. */
const MOST_GRAPH6_VERTICES = 20_000;

/**
 * Finds which question about a graph or a hypergraph an instance asks, from its lists alone, and proves that the two
 * have the same answer. It does not solve either, and takes time linear in the instance's pairs.
 *
 * @param instance Any instance. Its people may be shuffled, and its lists completed.
 * @param target The balance that a stable matching may have at most.
 * @returns The proof. Its status is `unknown` when the rotations do not form a graph or a hypergraph.
 * @throws InputError if the target is not a whole number of at least 0.
 * @example
 * const { instance, target } = compact.build(fromGraph6("C~"), 3);
 * const { status, k, span } = proveInstance(instance, target); // "proved", 3 and 3
 */
export function proveInstance(instance: Instance, target: number): InstanceProof {
  const { steps, question } = bestAttempt(instance, target, () => []);
  const asks = `Bal ≤ ${grouped(target)}`;
  if (question === undefined)
    return { status: "unknown", statement: `${asks} is a question about a graph`, steps, trusted: [] };
  const { order, edges, k, span } = question;
  const answer = countedAnswer(question);
  const ofSize = isHypergraph(question) ? ` of ${grouped(edgeSizeOf(question))} vertices each` : "";
  const size = `${counted(order, "vertex", "vertices")} and ${counted(edges.length, "edge")}${ofSize}`;
  const statement =
    answer === undefined
      ? `${asks} exactly when ${inWords(question, `H, with ${size},`)}`
      : `the instance is ${answer.toUpperCase()} at a target of ${grouped(target)}, by counting alone`;
  return { status: "proved", statement, ...graphFields(question), k, span, answer, steps, trusted: ROTATIONS_TRUSTED };
}

/**
 * Proves that the instance which a reduction built has the same answer as the graph's question. If the proof fails for a
 * clique, both sides are solved for a few seconds, in search of a refutation.
 *
 * @param given The graph, k, and for densest subgraph the span.
 * @param built The instance and the target that the reduction built for them.
 * @returns The proof, whose status is `proved`, `refuted` or `unknown`.
 * @throws InputError if k is less than 1, the span or the target is less than 0, or any is not a whole number.
 * @example
 * const graph = fromGraph6("C~");
 * proveCase({ graph, k: 3 }, compact.build(graph, 3)).status; // "proved"
 */
export function proveCase(given: GraphCase, built: Pick<Reduced, "instance" | "target">): InstanceProof {
  const asked = questionIn(given);
  const { steps, question } = bestAttempt(built.instance, built.target, (found) => [identify(asked, found)]);
  const isOpen = steps[steps.length - 1].status === "unknown";
  const allSteps = isOpen && given.span === undefined ? [...steps, solveBothSides(given.graph, given.k, built)] : steps;
  const proof = caseProof(given, allSteps);
  return proof.status === "proved" ? { ...proof, answer: question && countedAnswer(question) } : proof;
}

/** The proof about a graph's instance that consists of these steps. The last one gives its status. */
export function caseProof(given: GraphCase, steps: readonly Step[]): InstanceProof {
  const asked = questionIn(given);
  const { status } = steps[steps.length - 1];
  const graph = graphFields(asked);
  const { k } = given;
  return {
    status,
    statement: `the instance is YES exactly when ${inWords(asked, "G")}`,
    ...graph,
    k,
    span: asked.span,
    steps,
    trusted: status === "proved" ? ROTATIONS_TRUSTED : [],
    counterexample: status === "refuted" ? { n: graph.vertices, m: graph.edges, k, graph6: graph.graph6 } : undefined,
  };
}

function questionIn({ graph, k, span }: GraphCase): SpanQuestion {
  requireInteger("k", k, 1);
  requireInteger("the span", span ?? 0, 0);
  const question = span === undefined ? { k, span: edgesOfClique(k) } : { k: Math.min(k, graph.order), span };
  return { order: graph.order, edges: edgesOf(graph), ...question };
}

/**
 * The attempt from μ_M or from μ_W that settles the matter, or else the one that got furthest. A graph is preferred to a
 * hypergraph, because a regular graph's poset is also a hypergraph's when it is read from the other end.
 */
function bestAttempt(instance: Instance, target: number, conclude: (found: SpanQuestion) => Step[]): ProofAttempt {
  requireInteger("the target", target, 0);
  const attempts: ProofAttempt[] = [];
  const isSettled = ({ steps }: ProofAttempt): boolean => steps.every(({ status }) => status !== "unknown");
  const hasHypergraph = ({ question }: ProofAttempt): boolean => question !== undefined && isHypergraph(question);
  for (const { steps, found } of graphsInPoset(instance)) {
    const read = found && questionOf(found, target);
    const attempt = read
      ? { steps: [...steps, read.step, ...conclude(read.question)], question: read.question }
      : { steps };
    if (isSettled(attempt) && !hasHypergraph(attempt)) return attempt;
    attempts.push(attempt);
  }
  attempts.sort((a, b) => b.steps.length - a.steps.length || Number(hasHypergraph(a)) - Number(hasHypergraph(b)));
  return attempts.find(isSettled) ?? attempts[0];
}

type GraphFields = Pick<InstanceProof, "graph6" | "edgeSize" | "hyperedges"> & { vertices: number; edges: number };

function graphFields(graph: EdgeList): GraphFields {
  const { order, edges } = graph;
  const size = { vertices: order, edges: edges.length };
  if (isHypergraph(graph)) return { ...size, edgeSize: edgeSizeOf(graph), hyperedges: edges };
  if (order > MOST_GRAPH6_VERTICES) return size;
  return {
    ...size,
    graph6: toGraph6(
      createGraph(
        order,
        edges.map(([u, v]): Edge => [u, v]),
      ),
    ),
  };
}
