/** What the claims of a reduction from CLIQUE to BSM are given, when it is written with `build(graph, k)`. */
import type { Reduced, Reduction } from "../../reductions/reduction.js";
import type { Graph } from "../../src/graph/graph.js";
import type { Matching, Pair } from "../../src/marriage/matching.js";
import type { Solution } from "../../src/solve/solve.js";

/** One (G, k), what the reduction built for it, and what general code measured on each side. */
export interface Evidence<Result extends Reduced = Reduced> {
  readonly graph: Graph;
  readonly k: number;
  /** Set when the question is whether at most k vertices span so many edges. Such vertices then stand for the clique. */
  readonly span?: number;
  /** A k-clique from the clique solver, in rising order, or null when there is none. */
  readonly clique: readonly number[] | null;
  readonly reduced: Result;
  /** μ_M and μ_W, by Gale–Shapley. */
  readonly manOptimal: Matching;
  readonly womanOptimal: Matching;
  /** The BSM solver on the instance and its target, with O_M and O_W. */
  readonly solution: Solution;
  /** The parameter, measured: k̂ − max(O_M, O_W), unless it was asked for above the minimum. */
  readonly t: number;
}

/** Why a claim is false, with the matching or pair that shows it. */
export interface BsmViolation {
  readonly message: string;
  readonly matching?: Matching;
  readonly blockingPair?: Pair;
}

/** Something that should be true for every (G, k). */
export interface Claim<Result extends Reduced = Reduced> {
  readonly name: string;
  /** What it says, in a line. */
  readonly statement?: string;
  /** Too slow for every case of a sweep: it is checked on a single graph, and by the audit. */
  readonly costly?: boolean;
  /** False when the claim says nothing about this case. */
  applies?(evidence: Evidence<Result>): boolean;
  /** Returns nothing when the claim holds, and otherwise why it does not. */
  check(evidence: Evidence<Result>): string | BsmViolation | undefined;
}

/** The claims that the verifier has in stock, which a reduction makes by naming them. */
export type StockName = "Equal sides" | "Gadgets" | "Poset shape";

/** A reduction, with any claims of its own to check beside the general ones. */
export interface ClaimedReduction<Result extends Reduced = Reduced> extends Reduction<Result> {
  readonly claims?: readonly (Claim<Result> | StockName)[];
  /** A promise that `build` leaves the graph as it is and keeps nothing that it made, so memory can be reused. */
  readonly pure?: boolean;
}
