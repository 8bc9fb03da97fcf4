/** The verifier as a library. It runs in the caller's thread, with no guard against a reduction that hangs. */
import type { ParameterizedReduction } from "../reductions/parameterized-reduction.js";
import type { Graph } from "../src/graph/graph.js";
import type { BsmOptions } from "../src/problems/bsm.js";
import { isGraph } from "../src/problems/inputs/graph-input.js";
import type { InputSeries } from "../src/problems/inputs/graph-series.js";
import type { SourceInput, SourceProblem } from "../src/problems/problem.js";
import { auditSteps } from "./audit/audit.js";
import type { BsmDetails } from "./bsm/adapter.js";
import type { ClaimedReduction } from "./bsm/evidence.js";
import type { Case } from "./core/case.js";
import { type AnswerName, type CheckOptions, checkCases } from "./core/check-case.js";
import { exhaustiveSeries, type RandomSeriesOptions, randomSeries } from "./core/inputs.js";
import { type CommandReport, mergeShards } from "./core/merge.js";
import { addOutcomes, addReport, type CaseFailure, startReport, type VerificationReport } from "./core/report.js";
import type { NamedReport } from "./core/shards.js";
import { shrinker } from "./core/shrink-case.js";
import { type AnyReduction, prepareSubject, sourceProblem } from "./prepare.js";
import { asInput, type InputResult, inputResultOf } from "./single-input.js";

export interface VerifyOptions<Given = ClaimedReduction> extends CheckOptions, BsmOptions {
  /** By default `paper`. */
  readonly reduction?: Given;
}

export interface SweepOptions<Given = ClaimedReduction> extends VerifyOptions<Given> {
  /** Also runs the audit, on inputs of its own. */
  readonly audit?: boolean;
  /** Of the audit's inputs. By default 1. */
  readonly seed?: number;
}

/** The same for a reduction to BSM, with the two answers under the names of the paper's problems too. */
export interface CaseResult extends InputResult, BsmDetails {
  readonly cliqueAnswer: AnswerName;
  readonly bsmAnswer?: AnswerName;
}

type CaseWithGraph6 = Case & { readonly graph6: string };

/** A false claim of a reduction whose input is a graph and k. */
export interface Failure extends CaseFailure {
  readonly graph6: string;
  readonly found: CaseWithGraph6;
}

/** The report on a reduction whose input is a graph and k. */
export interface Report extends VerificationReport {
  failures: Failure[];
  smallestSkipped?: CaseWithGraph6;
}

/** What `bsm verify --json` prints for such a reduction. */
export type SweepReport = Omit<CommandReport, keyof Report> & Report & { readonly algorithm: string };

/**
 * Checks every claim on every input, and shrinks each failure. A pass is evidence, not proof.
 *
 * @param inputs Inputs of the reduction's source problem. Graphs will do for a source that is only a graph and k.
 * @param options The reduction, by default the paper's; a fixed k; limits; and whether to run the audit.
 * @returns The counts, how many cases tested each claim, and a counterexample for each false claim.
 * @throws InputError if the reduction breaks its contract, an input is malformed, or an instance passes `maxPairs`.
 * @example
 * verify(allGraphs(4)).tested["Lemma 5.5"]; // 171
 * verify(randomInputs("hitting-set", { count: 100, seed: 1 }), { reduction: mine, audit: true }).failures; // []
 */
export function verify(inputs: Iterable<Graph>, options?: SweepOptions): Report;
export function verify<Input extends SourceInput, Output, From, To>(
  inputs: Iterable<Graph | NoInfer<Input> | SourceInput>,
  options: SweepOptions<ParameterizedReduction<Input, Output, From, To>>,
): VerificationReport;
export function verify(
  inputs: Iterable<Graph | SourceInput>,
  options: SweepOptions<AnyReduction> = {},
): VerificationReport {
  const subject = prepareSubject(options.reduction, options);
  const report = startReport(subject, options.thorough);
  for (const input of inputs)
    addOutcomes(report, subject.from.source, checkCases(subject, asInput(subject, input), options));
  if (options.audit) addReport(report, [...auditSteps(subject, options)].at(-1) as VerificationReport);
  const shrink = shrinker(subject, options);
  return { ...report, failures: report.failures.map((failure) => (failure.audit ? failure : shrink(failure))) };
}

/**
 * Reduces one graph, or one input of any source problem, solves both sides and checks each claim.
 *
 * @param graph A graph, or an input. An input is checked with its own k, unless `options` give another.
 * @param options As for `verify`. Here `thorough` is true by default.
 * @returns One result for each k. For a graph and CLIQUE, that is every k from 1 to the clique number + 1.
 * @throws InputError as `verify` does.
 * @example
 * const [{ cliqueAnswer, bsmAnswer }] = checkGraph(createGraph(3, [[0, 1]]), { k: 2 }); // "yes" and "yes"
 */
export function checkGraph(graph: Graph, options?: VerifyOptions): CaseResult[];
export function checkGraph<Input extends SourceInput, Output, From, To>(
  graph: Graph | NoInfer<Input>,
  options: VerifyOptions<ParameterizedReduction<Input, Output, From, To>>,
): InputResult[];
export function checkGraph(graph: Graph | SourceInput, options: VerifyOptions<AnyReduction> = {}): InputResult[] {
  const subject = prepareSubject(options.reduction, options);
  const { k = isGraph(graph) ? undefined : graph?.k, thorough = true } = options;
  return checkCases(subject, asInput(subject, graph), { ...options, k, thorough }, true).map((outcome) =>
    inputResultOf(subject, outcome),
  );
}

/**
 * Every input of a problem up to a size, as `bsm verify --exhaustive` takes them.
 *
 * @param problem A problem or its name.
 * @param largest The most vertices; for a set system, the most elements and the most sets.
 * @returns The inputs, the smaller first. `verify` varies their k.
 * @throws InputError if the problem cannot be a source, or there would be more than three million inputs.
 */
export function allInputs(problem: string | SourceProblem, largest: number): InputSeries<SourceInput> {
  return exhaustiveSeries(sourceProblem(problem, "the problem"), largest);
}

/**
 * Seeded random inputs of a problem, as `bsm verify --random` takes them.
 *
 * @param problem A problem or its name.
 * @param options How many, the seed, and the range of their sizes.
 * @returns The inputs. `verify` varies their k.
 * @throws InputError if the problem cannot be a source, or a count or size is out of range.
 */
export function randomInputs(problem: string | SourceProblem, options: RandomSeriesOptions): InputSeries<SourceInput> {
  return randomSeries(sourceProblem(problem, "the problem").source, options);
}

/**
 * Adds up the reports that `bsm verify --shard I/N --json` printed.
 *
 * @param named Each shard's name, for messages, with its parsed JSON.
 * @returns The report of the whole sweep. If its source is more than a graph and k, a case has `input` and no `graph6`.
 * @throws InputError that names every shard that is damaged, missing, repeated, partial or from another sweep.
 */
export function mergeReports(named: readonly NamedReport[]): SweepReport {
  return mergeShards(named) as SweepReport;
}
