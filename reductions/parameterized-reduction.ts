import type { ProblemName } from "../src/problems/known-problems.js";
import type { Problem, SourceInput, SourceProblem } from "../src/problems/problem.js";
import type { BuildOptions, ReductionCase } from "./reduction.js";

/**
 * A parameterized reduction between any two problems: the default export of a module for `bsm verify --reduction`.
 *
 * @example
 * const complement: ParameterizedReduction<GraphInput, GraphInput> = {
 *   name: "complement",
 *   from: "clique",
 *   to: "independent-set",
 *   parameterBound: (k) => k,
 *   build: ({ graph, k }) => ({
 *     output: { graph: complementOf(graph), k },
 *     forward: (clique) => clique,
 *     backward: (set) => set,
 *   }),
 * };
 */
export interface ParameterizedReduction<
  Input extends SourceInput = SourceInput,
  Output = unknown,
  InputSolution = readonly number[],
  OutputSolution = readonly number[],
> {
  readonly name?: string;
  readonly from: Exclude<ProblemName, "bsm"> | SourceProblem<Input, InputSolution>;
  readonly to: ProblemName | Problem<Output, OutputSolution>;
  /** The output for an input, with the map each way; or null when the input is outside the reduction's assumptions. */
  build(input: Input, options?: BuildOptions): Transformed<Output, InputSolution, OutputSolution> | null;
  /** A promise that the output's parameter is at most this, whatever else the input holds. */
  parameterBound?(k: number): number;
}

/** What a reduction made of one input. The output should have a solution exactly when the input has. */
export interface Transformed<Output = unknown, InputSolution = unknown, OutputSolution = unknown> {
  readonly output: Output;
  /** From any solution of the input, a solution of the output. */
  forward(solution: InputSolution): OutputSolution;
  /** From any solution of the output, a solution of the input. */
  backward(solution: OutputSolution): InputSolution;
  /** Counted in reports; `direct` by default. */
  readonly case?: ReductionCase;
}
