import { toGraph6 } from "../src/formats/graph6.js";
import type { Graph } from "../src/graph/graph.js";
import type { CaseResult, Counterexample } from "./check-case.js";

export const COUNTS = ["graphs", "checked", "yes", "no", "padded", "trivial", "undecided", "skipped"] as const;

/**
 * All but `graphs` count cases (G, k). `checked` is `yes` + `no` + `undecided`, by the graph's answer; padded and
 * trivial cases are among them, and skipped ones are not.
 */
export type Counts = Record<(typeof COUNTS)[number], number>;

/** One (G, k). */
export interface Case {
  readonly graph6: string;
  readonly vertices: number;
  readonly edges: number;
  readonly k: number;
}

/** A false claim, at the smallest case that is known to break it. */
export interface Failure extends Case, Counterexample {
  readonly claim: string;
  /** The smallest of the given cases that broke the claim, from which this one was shrunk. */
  readonly found: Case;
}

/** It does not depend on the order in which the graphs were checked. */
export interface Report extends Counts {
  /** One for each false claim, by name. */
  failures: Failure[];
}

export function emptyReport(): Report {
  return { graphs: 0, checked: 0, yes: 0, no: 0, padded: 0, trivial: 0, undecided: 0, skipped: 0, failures: [] };
}

export function caseOf(graph: Graph, k: number): Case {
  return { graph6: toGraph6(graph), vertices: graph.order, edges: graph.size, k };
}

export function addResults(report: Report, graph: Graph, results: readonly CaseResult[]): void {
  report.graphs++;
  for (const { k, skipped, cliqueAnswer, bsmAnswer, case: kind, claims } of results) {
    report[skipped ? "skipped" : "checked"]++;
    if (skipped) continue;
    report[cliqueAnswer === "unknown" || bsmAnswer === "unknown" ? "undecided" : cliqueAnswer]++;
    if (kind === "padded" || kind === "trivial") report[kind]++;
    for (const { claim, counterexample } of claims) {
      if (counterexample === undefined) continue;
      const found = caseOf(graph, k);
      addFailure(report, { claim, ...found, ...counterexample, found });
    }
  }
}

export function addReport(report: Report, other: Report): void {
  for (const count of COUNTS) report[count] += other[count];
  for (const failure of other.failures) addFailure(report, failure);
}

/** Goes by what was found, not by what it shrank to, so that shards add up to the very report of the whole. */
function addFailure(report: Report, failure: Failure): void {
  const rival = report.failures.find(({ claim }) => claim === failure.claim);
  if (
    rival !== undefined &&
    (compareCases(rival.found, failure.found) || compareText(rival.message, failure.message)) <= 0
  )
    return;
  report.failures = [...report.failures.filter((kept) => kept !== rival), failure].sort((a, b) =>
    compareText(a.claim, b.claim),
  );
}

function compareCases(a: Case, b: Case): number {
  return a.vertices - b.vertices || a.edges - b.edges || a.k - b.k || compareText(a.graph6, b.graph6);
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
