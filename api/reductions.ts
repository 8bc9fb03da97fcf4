/** What turns one instance into another: the constructions, benchmark suites, and ABOVE-MIN's kernel. */

export { PRESETS } from "../generate/presets.js";
export {
  type Benchmark,
  generateSuite,
  type HypergraphBenchmark,
  type HypergraphSuiteOptions,
  type MarketBenchmark,
  type MarketSuiteOptions,
  type ProductSuiteOptions,
  type SuiteOptions,
} from "../generate/suite.js";
export type { Summary } from "../reductions/clique/summary.js";
export { asPrinted, compact, paper } from "../reductions/clique/variants.js";
export { densest } from "../reductions/densest.js";
export type { ParameterizedReduction, Transformed } from "../reductions/parameterized-reduction.js";
export type { Reduced, Reduction } from "../reductions/reduction.js";
export { type KernelOptions, type KernelResult, kernelize } from "../src/above-min/kernel.js";
export { type AlgorithmName, loadAlgorithm } from "../src/solve/algorithms.js";
