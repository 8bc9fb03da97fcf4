import type { ReductionCase } from "../../reductions/reduction.js";
import type { Edge } from "../../src/graph/graph.js";
import type { Side } from "../../src/marriage/instance.js";
import type { AlgorithmName } from "../../src/solve/algorithms.js";
import type { CaseResult } from "../../verify/check-case.js";
import type { SeriesName } from "../../verify/graph-sources.js";
import type { Limits } from "../../verify/merge.js";
import type { Parameter } from "../../verify/parameter.js";
import type { Failure, Report } from "../../verify/report.js";

/** What a worker is told once. */
export interface Settings extends Limits {
  /** A built-in name, or a module's path. */
  readonly reduction: string;
  readonly algorithm?: AlgorithmName;
  readonly k?: number;
  readonly span?: number;
  readonly parameter?: Parameter;
  readonly series?: SeriesName;
}

/** A graph in a form that crosses processes: its place in the series, its graph6, or its names and edges. */
export type GraphRef = number | string | { readonly names: readonly string[]; readonly edges: readonly Edge[] };

/** What a worker of `verify` can do. */
export interface Tasks {
  /** With `isSingle`, the costly claims are checked too, and every case comes back. */
  check(graphs: readonly GraphRef[], isSingle: boolean): Checked;
  /** Takes the audit one probe further. Gives its report so far, or nothing once it is over. */
  audit(seed: number): Promise<Report | undefined>;
  shrink(failure: Failure): Promise<Failure>;
  /** Whether the case fails the first time, and each time after. */
  failsAlways(failure: Failure): boolean;
  /** The instance, or why there is none. */
  build(graph: GraphRef, k: number): SentResult | string;
}

export interface Checked {
  readonly report: Report;
  readonly detail?: Detail;
  readonly milliseconds: number;
}

export interface Detail {
  readonly vertices: number;
  readonly edges: number;
  readonly cases: readonly CaseResult[];
}

export interface SentResult {
  readonly name: string;
  readonly span?: number;
  readonly target: number;
  readonly case?: ReductionCase;
  readonly men: SentSide;
  readonly women: SentSide;
}

export interface SentSide extends Omit<Side, "nameOf"> {
  readonly names: readonly string[];
}
