/** What turns one instance into another: the CLIQUE constructions, benchmark suites, and ABOVE-MIN's kernel. */

export { type KernelOptions, type KernelResult, kernelize } from "./above-min/kernel.js";
export { type AlgorithmName, loadAlgorithm } from "./algorithms.js";
export { PRESETS } from "./benchmarks/presets.js";
export { type Benchmark, generateSuite, type SuiteOptions } from "./benchmarks/suite.js";
export type { Summary } from "./clique/summary.js";
export { asPrinted, compact, paper } from "./clique/variants.js";
export type { Reduced, Reduction } from "./reduction.js";
