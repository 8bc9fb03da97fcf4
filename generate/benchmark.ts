/** What a generated benchmark holds, and the checks that every family's answers pass. */
import type { Hypergraph } from "../reductions/hypergraph.js";
import type { FinalInstance, ReduceOptions } from "../reductions/reduce.js";
import type { Graph } from "../src/graph/graph.js";
import type { Instance } from "../src/marriage/instance.js";
import { checkMatching, type Matching } from "../src/marriage/matching.js";
import { solve } from "../src/solve/solve.js";
import { InputError } from "../src/support/errors.js";
import { seedAt } from "../src/support/random.js";

/** What an answer or an optimum rests on. docs/families.md explains each. */
export type KnownBy =
  "witness" | "reduction" | "parts" | "lindsey" | "union-bound" | "rank-sum" | "clique-solver" | "bsm-solver";

/** The least balance of any stable matching, a matching that has it, and how it is known that none is better. */
export interface Optimum {
  readonly balance: number;
  readonly matching: Matching;
  readonly knownBy: KnownBy;
}

/** An instance with a known answer to the question whether some stable matching has a balance of at most `target`. */
export interface MarketBenchmark {
  readonly instance: Instance;
  readonly target: number;
  /** A stable matching within the target, or null when the answer is NO. */
  readonly witness: Matching | null;
  readonly knownBy: KnownBy;
  /** Only with the option `optimize`. */
  readonly optimum?: Optimum;
  /** The seed that drew and shuffled this instance. It comes from the suite's seed. */
  readonly seed: number;
}

/** A benchmark that is reduced from a question about a graph. */
export interface Benchmark extends MarketBenchmark {
  readonly graph: Graph;
  /** The size of the clique, or with a span, the most vertices that may be chosen. */
  readonly k: number;
  /** The edges that k vertices must span, unless they must be a clique. */
  readonly span?: number;
  /** The parameter: the target less max(O_M, O_W). */
  readonly t: number;
  /** In a suite with `steps`, the step that it belongs to, from 1. */
  readonly step?: number;
}

/** A benchmark that is reduced from the question whether k vertices of a hypergraph span `span` edges. */
export interface HypergraphBenchmark extends MarketBenchmark, Required<Pick<Benchmark, "k" | "span" | "t">> {
  readonly hypergraph: Hypergraph;
  /** For a NO, a bound on the chance that the answer is wrong. It is under 2⁻⁶⁴. */
  readonly errorBound?: number;
}

/** How each instance of a suite is finished. */
export interface BenchmarkOptions extends Pick<ReduceOptions, "complete" | "maxPairs"> {
  /** Put the people in a random order, and name them by number. */
  readonly shuffle?: boolean;
  /** Also find each instance's `optimum`. */
  readonly optimize?: boolean;
}

/** The seed that shuffles the benchmark with this seed, if it is to be shuffled. */
export function shuffleSeedOf(seed: number, { shuffle }: BenchmarkOptions): number | undefined {
  return shuffle ? seedAt(seed, 0) : undefined;
}

/** The balance of a matching that was built to be stable. */
export function checkedBalance(instance: Instance, matching: Matching): number {
  const { stable, balance } = checkMatching(instance, matching, 0);
  if (!stable) throw new Error("a witness failed its check");
  return balance;
}

/** The matching for the vertices that solve a reduced question. Its balance must be exactly the target. */
export function checkedWitness(reduced: FinalInstance, solution: readonly number[]): Matching {
  const witness = reduced.cliqueToMatching(solution);
  if (checkedBalance(reduced.instance, witness) !== reduced.target) throw new Error("a witness missed its target");
  return witness;
}

export function solvedOptimum(instance: Instance, timeLimit?: number): Optimum {
  const { status, witness } = solve(instance, { timeLimit });
  if (status !== "optimal" || witness === undefined) {
    throw new InputError(
      `only solving gives the optimum of these instances, and one was not solved in ${timeLimit} s; ` +
        "choose a smaller size, or leave out --optimize",
    );
  }
  return { balance: witness.balance, matching: witness.matching, knownBy: "bsm-solver" };
}
