/** Turns a question about a graph, whose answer is known, into a benchmark. */
import { compact } from "../reductions/clique/variants.js";
import { type FinalInstance, type ReduceOptions, reduce } from "../reductions/reduce.js";
import type { Graph } from "../src/graph/graph.js";
import {
  type Benchmark,
  type BenchmarkOptions,
  checkedBalance,
  checkedWitness,
  type KnownBy,
  type Optimum,
  shuffleSeedOf,
  solvedOptimum,
} from "./benchmark.js";

/** Whether k vertices are a clique, or span `span` edges, with the answer. */
export interface AnsweredGraph {
  readonly graph: Graph;
  readonly k: number;
  readonly span?: number;
  /** For a YES, k vertices that do. */
  readonly solution: readonly number[] | null;
  /** For a NO, k vertices that are one edge short, if some are known. */
  readonly nearMiss?: readonly number[];
  readonly knownBy: KnownBy;
}

export interface GraphBenchmarkOptions extends BenchmarkOptions {
  /** By default `compact`. */
  readonly reduction?: ReduceOptions["reduction"];
}

export function graphBenchmark(answered: AnsweredGraph, seed: number, options: GraphBenchmarkOptions): Benchmark {
  const { graph, k, span, solution, knownBy } = answered;
  const { reduction = compact, complete, maxPairs } = options;
  const reduced = reduce(graph, k, { reduction, span, complete, maxPairs, shuffleSeed: shuffleSeedOf(seed, options) });
  const { instance, target, summary } = reduced;
  const witness = solution && checkedWitness(reduced, solution);
  const benchmark = { graph, k, span, instance, target, t: Number(summary.t), witness, knownBy, seed };
  if (!options.optimize) return benchmark;
  const optimum: Optimum = witness
    ? { balance: target, matching: witness, knownBy: "reduction" }
    : (optimumFromNearMiss(answered, reduced) ?? solvedOptimum(instance));
  return { ...benchmark, optimum };
}

/**
 * Both costs always differ from k̂ by an even number, so a NO has Bal ≥ k̂ + 2. In the compact variant, swapping a near
 * miss and any one more vertex reaches that.
 */
function optimumFromNearMiss(answered: AnsweredGraph, reduced: FinalInstance): Optimum | undefined {
  const { graph, k, span, nearMiss, knownBy } = answered;
  if (nearMiss === undefined || k === graph.order) return undefined;
  const taken = new Set(nearMiss);
  let extra = 0;
  while (taken.has(extra)) extra++;
  const matching = reduced.matchingOf([...nearMiss, extra], (span ?? (k * (k - 1)) / 2) - 1);
  const balance = checkedBalance(reduced.instance, matching);
  return balance === reduced.target + 2 ? { balance, matching, knownBy } : undefined;
}
