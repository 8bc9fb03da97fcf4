/** Stable marriage and graphs: the problems themselves, with their solvers and file formats. */

export { InputError } from "./errors.js";
export { fromGraph6, toGraph6 } from "./formats/graph6.js";
export { type GraphFile, type GraphOptions, readGraph, readGraphs } from "./formats/read-graph.js";
export { createInstance, type InstanceFile, type InstanceOptions, readInstance } from "./formats/read-instance.js";
export { type MatchingFile, readMatching } from "./formats/read-matching.js";
export { type WriteOptions, writeInstance } from "./formats/write-instance.js";
export { findClique, maximumClique } from "./graph/clique.js";
export { createGraph, type Edge, edgesOf, type Graph } from "./graph/graph.js";
export { InstanceBuilder } from "./marriage/builder.js";
export { manOptimalMatching, womanOptimalMatching } from "./marriage/gale-shapley.js";
export { type Inspection, inspect } from "./marriage/inspect.js";
export type { Instance, Side } from "./marriage/instance.js";
export { checkMatching, type Matching, type MatchingCheck, namedPairs } from "./marriage/matching.js";
export { complete, shuffle } from "./marriage/transform.js";
export { stableMatchings } from "./solve/enumerate.js";
export { type Solution, type SolveAsyncOptions, type SolveOptions, solve, solveAsync } from "./solve/solve.js";
