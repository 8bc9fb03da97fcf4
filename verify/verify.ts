import type { Graph } from "../src/graph/graph.js";
import { checkGraph, type VerifyOptions } from "./check-case.js";
import { addResults, emptyReport, type Report } from "./report.js";
import { shrink } from "./shrink.js";

/** Checks every claim on every graph, in this thread, and shrinks each failure. A pass is evidence, not proof. */
export function verify(graphs: Iterable<Graph>, options: VerifyOptions = {}): Report {
  const report = emptyReport();
  for (const graph of graphs) addResults(report, graph, checkGraph(graph, options));
  return { ...report, failures: report.failures.map((failure) => shrink(failure, options)) };
}
