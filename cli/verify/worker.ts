/** The process in which a reduction is run, for a sweep, the audit or a single instance. */
import { withSpan } from "../../reductions/densest.js";
import { fromGraph6, toGraph6 } from "../../src/formats/graph6.js";
import { createGraph, edgesOf, type Graph } from "../../src/graph/graph.js";
import type { Side } from "../../src/marriage/instance.js";
import { loadAlgorithm } from "../../src/solve/algorithms.js";
import { InputError } from "../../src/support/errors.js";
import { attemptBuild } from "../../verify/attempt-build.js";
import { type CaseResult, checkGraph, type VerifyOptions } from "../../verify/check-case.js";
import type { ClaimedReduction } from "../../verify/claim.js";
import { type GraphSeries, seriesOf } from "../../verify/graph-sources.js";
import { addResults, emptyReport, type Failure, type Report } from "../../verify/report.js";
import { claimsOf } from "../../verify/stock-claims.js";
import type { Watch } from "../../verify/watch.js";
import { beginCall, endCall } from "../process/call-journal.js";
import { serveTasks } from "../process/serve-tasks.js";
import { DEFAULT_SECONDS, LEAST_AUDIT_SECONDS, LEAST_SECONDS } from "./limits.js";
import { builtInReduction, loadReduction } from "./load-reduction.js";
import type { Checked, GraphRef, SentResult, SentSide, Settings, Tasks } from "./tasks.js";

/** How often, and for how long at most, a counterexample is tried again. */
const RETRIES = 20;
const RETRY_MILLISECONDS = 1000;

const { settings }: { settings: Settings } = JSON.parse(process.argv[2]);
const series = settings.series && seriesOf(settings.series);
const seconds = Math.max(settings.timeLimit ?? DEFAULT_SECONDS, LEAST_SECONDS);
let options: VerifyOptions & { readonly reduction: ClaimedReduction };
let audit: Generator<Report, undefined> | undefined;
let shrinkOne: ((failure: Failure) => Failure) | undefined;

serveTasks(async (): Promise<Tasks> => {
  beginCall({ what: "loading it", isLoading: true, seconds: Math.max(seconds, LEAST_AUDIT_SECONDS) });
  const reduction = withSpan(await loadReduction(settings.reduction).finally(endCall), settings.span);
  claimsOf(reduction);
  const algorithm = await loadAlgorithm(settings.algorithm ?? "rotations");
  options = { ...settings, reduction, algorithm, watch: watchFor(seconds) };
  return { check, audit: auditFurther, shrink, failsAlways, build };
});

/** The built-in reductions need no guard, and are too quick to pay for one. */
function watchFor(limit: number): Watch | undefined {
  if (builtInReduction(settings.reduction) !== undefined) return undefined;
  return (call, run) => {
    beginCall({
      what: call.what,
      seconds: limit,
      context: { claim: call.claim, k: call.k, vertices: call.graph.order, edges: edgesOf(call.graph) },
    });
    try {
      return run();
    } finally {
      endCall();
    }
  };
}

function check(refs: readonly GraphRef[], isSingle: boolean): Checked {
  const start = performance.now();
  const report = emptyReport();
  if (isSingle) {
    const graph = graphOf(refs[0]);
    const cases = checkGraph(graph, options);
    addResults(report, graph, cases);
    return { report, detail: { vertices: graph.order, edges: graph.size, cases }, milliseconds: 0 };
  }
  const quick = { ...options, thorough: false };
  for (const ref of refs) {
    const graph = graphOf(ref);
    addResults(report, graph, checkNamingGraph(graph, quick));
  }
  return { report, milliseconds: performance.now() - start };
}

/** Among many graphs, a refusal must say which one it is about. */
function checkNamingGraph(graph: Graph, given: VerifyOptions): CaseResult[] {
  try {
    return checkGraph(graph, given);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const name = graph.order <= 40 ? `the graph ${toGraph6(graph)}` : `a graph of ${graph.order} vertices`;
    throw new InputError(`on ${name}: ${error.message}`);
  }
}

async function auditFurther(seed: number): Promise<Report | undefined> {
  const { auditSteps } = await import("../../verify/audit/audit.js");
  const clock = (): number => process.cpuUsage().user / 1e6;
  audit ??= auditSteps({ ...options, seed, clock, watch: watchFor(Math.max(seconds, LEAST_AUDIT_SECONDS)) });
  return audit.next().value;
}

async function shrink(failure: Failure): Promise<Failure> {
  shrinkOne ??= (await import("../../verify/shrink.js")).shrinker(options);
  return shrinkOne(failure);
}

function failsAlways({ claim, graph6, k }: Failure): boolean {
  const deadline = performance.now() + RETRY_MILLISECONDS;
  const isFalse = (): boolean =>
    checkGraph(fromGraph6(graph6), { ...options, k })[0].claims.some(
      (one) => one.claim === claim && one.outcome === "fails",
    );
  for (let retry = 0; retry < RETRIES && (retry === 0 || performance.now() < deadline); retry++)
    if (!isFalse()) return false;
  return true;
}

function build(ref: GraphRef, k: number): SentResult | string {
  const { reduction, watch } = options;
  const graph = graphOf(ref);
  const reduced = attemptBuild(reduction, graph, k, options);
  if (reduced === null) return "it skips the case, as outside its assumptions";
  if (Array.isArray(reduced)) return String(reduced.at(-1)?.counterexample?.message);
  const sent = (side: Side): SentSide => {
    const { count, offsets, partners, mirror, ranks } = side;
    const listNames = (): string[] => Array.from({ length: count }, (_, person) => String(side.nameOf(person)));
    const names = watch?.({ claim: "Builds", what: "nameOf", graph, k }, listNames) ?? listNames();
    return { count, offsets, partners, mirror, ranks, names };
  };
  const { instance, target } = reduced;
  const name = typeof reduction.name === "string" ? reduction.name : settings.reduction;
  return {
    name,
    span: reduction.span,
    target,
    case: reduced.case,
    men: sent(instance.men),
    women: sent(instance.women),
  };
}

function graphOf(ref: GraphRef): Graph {
  if (typeof ref === "number") return (series as GraphSeries).at(ref);
  return typeof ref === "string" ? fromGraph6(ref) : createGraph(ref.names, ref.edges);
}
