/** Stable marriage and graphs: the problems themselves, with their solvers and file formats. */

export { fromGraph6, toGraph6 } from "../src/formats/graph6.js";
export { type GraphFile, type GraphOptions, readGraph, readGraphs } from "../src/formats/read-graph.js";
export { createInstance, type InstanceFile, type InstanceOptions, readInstance } from "../src/formats/read-instance.js";
export { type MatchingFile, readMatching } from "../src/formats/read-matching.js";
export { type WriteOptions, writeInstance } from "../src/formats/write-instance.js";
export { findClique, maximumClique } from "../src/graph/clique.js";
export { createGraph, type Edge, edgesOf, type Graph } from "../src/graph/graph.js";
export { InstanceBuilder } from "../src/marriage/builder.js";
export { manOptimalMatching, womanOptimalMatching } from "../src/marriage/gale-shapley.js";
export { type Inspection, inspect } from "../src/marriage/inspect.js";
export type { Instance, Side } from "../src/marriage/instance.js";
export { checkMatching, type Matching, type MatchingCheck, namedPairs } from "../src/marriage/matching.js";
export { complete, shuffle } from "../src/marriage/transform.js";
export { stableMatchings } from "../src/solve/enumerate.js";
export type { Objective } from "../src/solve/objectives.js";
export { type Solution, type SolveAsyncOptions, type SolveOptions, solve, solveAsync } from "../src/solve/solve.js";
export { InputError } from "../src/support/errors.js";
