/** The one form in which the verifier takes a reduction, whatever its two problems are. */
import type { Transformed } from "../../reductions/parameterized-reduction.js";
import type { BuildOptions } from "../../reductions/reduction.js";
import type { Answer, Problem, Rejection, SourceInput, SourceProblem } from "../../src/problems/problem.js";

/** A reduction under test. verify/prepare.ts makes one from what a user wrote. */
export interface Subject {
  readonly name?: string;
  /** Set for a reduction from densest subgraph with one span for all inputs. */
  readonly span?: number;
  readonly from: SourceProblem;
  readonly to: Problem;
  readonly wording: Wording;
  readonly traits: TargetTraits;
  /** Null skips the case. A string says how the result breaks the contract. */
  build(input: SourceInput, options: BuildOptions): Transformed | null | string;
  readonly parameterBound?: (k: number) => unknown;
  /** What `parameterBound` first gave for each k. */
  readonly firstBounds: Map<number, unknown>;
  /** The claims that it makes beyond those of every reduction. */
  readonly ownClaims: readonly CaseClaim[];
  /** Whether `build` leaves its input as it is and keeps nothing that it made, so that memory can be reused. */
  readonly isPure: boolean;
  /** Throws a SizeLimitError for an input whose output would be refused, before any time is spent on solving it. */
  requireBuildable?(input: SourceInput, options: BuildOptions): void;
  /** More keys for the result of a single case. */
  details?(facts: CaseFacts, inputSolution: unknown): object;
}

export interface ClaimText {
  readonly name: string;
  /** What it says, in a line. */
  readonly statement?: string;
}

/** What the claims of every reduction, and its maps, are called. The paper has its own names for them. */
export interface Wording {
  readonly builds: ClaimText;
  readonly wellFormed: ClaimText;
  readonly sameAnswer: ClaimText;
  readonly forward: ClaimText;
  readonly backward: ClaimText;
  readonly parameter: ClaimText;
  readonly size: ClaimText;
  readonly leavesTheWork: ClaimText;
  readonly repeatable: ClaimText;
  readonly everyBackward: ClaimText;
  readonly everyForward: ClaimText;
  readonly anyLabelling: ClaimText;
  readonly anyK: ClaimText;
  readonly largeInputs: ClaimText;
  readonly maps: { readonly forward: string; readonly backward: string };
}

/** How the verifier measures and shows the outputs of one problem. */
export interface TargetTraits {
  /** "t", or "the output's k". */
  readonly parameterName: string;
  /** How much time and memory one unit of `size` takes, where a pair of a BSM instance takes 1. */
  readonly costPerSize: number;
  /** The number that a person reads for the input's first vertex: 0, unless the output's names count from 1. */
  base(output: unknown): number;
  /** Numbers that the parameter cannot pass. While one of them stays level, the parameter's growth must end. */
  parameterCeilings(output: unknown): number[];
  /** Whether the output still looks as hard as an input with these counts. */
  isOpen(output: unknown, counts: readonly [n: number, m: number]): boolean;
  /** The same text for equal outputs. */
  fingerprint(output: unknown): string;
  /** What a counterexample shows of the output, and of the solution that a violation is about. */
  shown(output: unknown, violation: Violation): Partial<Counterexample>;
}

/** One case: what the reduction built, and what the two solvers found. */
export interface CaseFacts {
  readonly input: SourceInput;
  /** Null for NO. */
  readonly inputSolution: unknown;
  readonly built: Transformed;
  readonly outputAnswer: Answer<unknown>;
  /** The output's parameter, measured. */
  readonly parameter: number;
}

/** Why a claim is false, with the solutions that show it. */
export interface Violation extends Pick<Rejection, "blockingPair"> {
  readonly message: string;
  readonly inputSolution?: unknown;
  readonly outputSolution?: unknown;
}

/** Something that should be true in every case. */
export interface CaseClaim extends ClaimText {
  /** Too slow for every case of a sweep: it is checked on a single input, and by the audit. */
  readonly costly?: boolean;
  /** The reduction's function that the check calls, to be named if it throws or never returns. */
  readonly calls?: string;
  /** False when the claim says nothing about this case. */
  applies?(facts: CaseFacts): boolean;
  check(facts: CaseFacts): Violation | undefined;
}

/** A false claim, as plain data. Its numbers count from 0. Those in the message count from `base`. */
export interface Counterexample {
  readonly message: string;
  /** Present when it is not 0. */
  readonly base?: number;
  /** The set on the input's side that the message is about. */
  readonly inputSolution?: readonly number[];
  /** The output, with each graph as `{ vertices, edges }`, unless it is a BSM instance or too large to read. */
  readonly output?: Readonly<Record<string, unknown>>;
  readonly outputSolution?: readonly number[];
  /** The couples of the offending matching that are not in μ_M. */
  readonly matching?: readonly (readonly [man: string, woman: string])[];
  readonly blockingPair?: readonly [man: string, woman: string];
}

export interface ClaimResult {
  readonly claim: string;
  readonly statement?: string;
  /** `silent` when the claim says nothing about this case, or needs an answer that did not come in time. */
  readonly outcome: "holds" | "fails" | "silent";
  readonly counterexample?: Counterexample;
}

export function resultOf({ name, statement }: ClaimText, counterexample?: Counterexample): ClaimResult {
  return { claim: name, statement, outcome: counterexample === undefined ? "holds" : "fails", counterexample };
}
