import { compact } from "../reductions/clique/variants.js";
import { type FinalInstance, type ReduceOptions, reduce } from "../reductions/reduce.js";
import type { Graph } from "../src/graph/graph.js";
import { seedAt } from "../src/support/random.js";
import { type Benchmark, checkedBalance, type Evidence, type Optimum, solvedOptimum } from "./benchmark.js";

/** Whether k vertices are a clique, or span `span` edges, with an answer that is certain. */
export interface Question {
  readonly graph: Graph;
  readonly k: number;
  readonly span?: number;
  /** For a YES, k vertices that do. */
  readonly solution: readonly number[] | null;
  /** For a NO, k vertices that are one edge short, if some are known. */
  readonly nearMiss?: readonly number[];
  readonly knownBy: Evidence;
}

export interface PoseOptions extends Omit<ReduceOptions, "shuffleSeed" | "span"> {
  readonly shuffle?: boolean;
  /** Also find each instance's `optimum`. */
  readonly optimize?: boolean;
}

/** The question as a marriage instance, by default through the compact reduction. */
export function pose(question: Question, seed: number, options: PoseOptions): Benchmark {
  const { graph, k, span, solution, knownBy } = question;
  const { reduction = compact, complete, maxPairs } = options;
  const shuffleSeed = options.shuffle ? seedAt(seed, 0) : undefined;
  const prepared = reduce(graph, k, { reduction, span, complete, maxPairs, shuffleSeed });
  const { instance, target, summary } = prepared;
  const witness = solution && prepared.cliqueToMatching(solution);
  if (witness && checkedBalance(instance, witness) !== target) throw new Error("a witness missed its target");
  const benchmark = { graph, k, span, instance, target, t: Number(summary.t), witness, knownBy, seed };
  if (!options.optimize) return benchmark;
  const optimum: Optimum = witness
    ? { balance: target, matching: witness, knownBy: "reduction" }
    : (justAboveTarget(question, prepared) ?? solvedOptimum(instance));
  return { ...benchmark, optimum };
}

/**
 * Both costs always differ from k̂ by an even number, so a NO has Bal ≥ k̂ + 2. In the compact variant a near miss
 * reaches that, with one more vertex in the place of the missing edge.
 */
function justAboveTarget(
  { graph, k, span, nearMiss, knownBy }: Question,
  prepared: FinalInstance,
): Optimum | undefined {
  if (nearMiss === undefined || k === graph.order) return undefined;
  const taken = new Set(nearMiss);
  let extra = 0;
  while (taken.has(extra)) extra++;
  const matching = prepared.matchingOf([...nearMiss, extra], (span ?? (k * (k - 1)) / 2) - 1);
  const balance = checkedBalance(prepared.instance, matching);
  return balance === prepared.target + 2 ? { balance, matching, knownBy } : undefined;
}
