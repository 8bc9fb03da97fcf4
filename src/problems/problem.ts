/** What the verifier needs to know about a problem. docs/own-reduction.md has an example. */
import type { Graph } from "../graph/graph.js";
import type { Random } from "../support/random.js";

export interface SolveLimits {
  /** When to give up, on the clock of `performance.now()`. */
  readonly deadline: number;
}

/** A solution for YES, null for NO, and undefined when the solver ran out of time. */
export type Answer<Solution> = Solution | null | undefined;

/** Why something is not a solution. Only BSM has a blocking pair to show. */
export interface Rejection {
  readonly reason: string;
  readonly blockingPair?: readonly [man: number, woman: number];
}

/** A parameterized decision problem, at which a reduction can end. */
export interface Problem<Input = unknown, Solution = unknown> {
  readonly name: string;
  /** What a solution is, to follow "a" or "no": "vertex cover of at most 3 vertices". */
  sought(input: Input): string;
  parameter(input: Input): number;
  /** Why this is not an input of the problem, if it is not. It may be anything that a reduction returned. */
  flaw(input: Input): string | undefined;
  /** Why this is not a solution, if it is not. The reason adds `base` to each vertex's number. */
  check(input: Input, solution: Solution, base: number): Rejection | undefined;
  solve(input: Input, limits: SolveLimits): Answer<Solution>;
  /** Every solution once, or as many as are found by the deadline. */
  solutions(input: Input, limits: SolveLimits): Iterable<Solution>;
  /** About how many numbers it takes to write the input down. */
  size(input: Input): number;
  /** For a problem whose solutions are sets of numbers: those numbers are below this. */
  choices?(input: Input): number;
}

/** The parameter of a source problem is always called k, and is at least 1. */
export interface SourceInput {
  readonly k: number;
}

/** A numbered list, of which any item can be made without the others. An array is one. */
export interface Series<Item> {
  readonly length: number;
  at(index: number): Item | undefined;
}

/** An input with its answer. */
export interface AnsweredInput<Input, Solution = unknown> {
  readonly input: Input;
  readonly answer: Answer<Solution>;
}

/** How to make, shrink and print a problem's inputs. An input is plain data, in which any field may be a graph. */
export interface Source<Input extends SourceInput = SourceInput> {
  /** The two numbers by which inputs are ordered, such as vertices and edges. The first is called n. */
  counts(input: Input): readonly [n: number, m: number];
  /** Every input of size n, with any k. */
  small(n: number): Series<Input>;
  /** An input of size n, with any k. `index` is its place in the sweep, by which kinds of input can take turns. */
  random(n: number, random: Random, index: number): Input;
  /** The inputs that are one step smaller, the largest steps first. The verifier lowers k by itself. */
  smaller(input: Input): Iterable<Input>;
  /** The same input with another k. By default only `k` changes. */
  withK?(input: Input, k: number): Input;
  /** The cases that a sweep checks for one input. By default, every k from 1 to n + 1. */
  cases?(input: Input, limits: () => SolveLimits): AnsweredInput<Input>[];
  /** Copies of the input with its parts numbered in other ways. */
  relabellings?(input: Input, random: Random): Input[];
  /** The input on one line. By default each field is printed. */
  print?(input: Input): string;
  /** Only for a problem whose input is a graph and k, and nothing else. */
  fromGraph?(graph: Graph, k: number): Input;
  readonly families?: Families<Input>;
}

/** Inputs of any size that differ in little else. */
export interface Family<Input> {
  /** In the plural, as it follows "on": "complete graphs". */
  readonly name: string;
  at(n: number, k: number, random: Random): Input;
  /** The k at which the audit uses the family. */
  readonly k?: number;
  /** The largest n that the audit usually goes to. */
  readonly reach?: number;
  /** For a growing family that is also followed at several other k: the largest n there. */
  readonly reachAtOtherK?: number;
  /** For a large family, the n at which it is tried. */
  readonly sizes?: readonly number[];
}

/** The audit's inputs. Random inputs stand in for `growing` and `large` when those are left out. */
export interface Families<Input> {
  /** On which the output's parameter and size are measured as n grows. */
  readonly growing?: readonly Family<Input>[];
  /** YES and NO inputs that are about as small as their k allows. They are made with n = k. */
  readonly tight?: readonly Family<Input>[];
  /** Large inputs that are easy to solve, and on which careless code goes wrong. */
  readonly large?: readonly Family<Input>[];
  /** On which a search for a solution is slow. Leave it out for a problem that is fixed-parameter tractable. */
  readonly slow?: readonly Family<Input>[];
  /** Inputs whose answer no simple rule finds. */
  readonly hard?: Family<Input>;
  /** Inputs with different answers that a careless cache takes for the same. */
  lookalikes?(random: Random): Input[];
}

/** A problem from which a reduction can start. */
export interface SourceProblem<Input extends SourceInput = SourceInput, Solution = unknown>
  extends Problem<Input, Solution> {
  readonly source: Source<Input>;
}
