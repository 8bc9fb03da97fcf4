import { counterexamplePage, type ProblemPanel } from "../../explain/counterexample.js";
import { createGraph } from "../../src/graph/graph.js";
import { manOptimalMatching } from "../../src/marriage/gale-shapley.js";
import { choicesOf, type Instance, NOBODY } from "../../src/marriage/instance.js";
import type { Matching, Pair } from "../../src/marriage/matching.js";
import { range } from "../../src/problems/inputs/graph-tools.js";
import { isGraphData } from "../../src/problems/inputs/plain-input.js";
import { InputError } from "../../src/support/errors.js";
import { compareCases, plainInputOf } from "../../verify/core/case.js";
import type { CommandReport } from "../../verify/core/merge.js";
import type { CaseFailure } from "../../verify/core/report.js";
import { buildOnce } from "./build-once.js";
import { caseText, inputRows, inputSummary } from "./case-text.js";
import { reproduceCommand } from "./reproduce.js";
import type { OutputListener } from "./worker-client.js";

export interface ExplainFailureOptions {
  readonly title?: string;
  /** Paragraphs that come before the failure's own. */
  readonly messages?: readonly string[];
  readonly onOutput?: OutputListener;
}

type NamedPair = readonly [man: string, woman: string];

/** The failure at the smallest case, and of several there, one with a solution of the output to show. */
export function smallestFailure({ failures }: CommandReport): CaseFailure | undefined {
  const showsNothing = ({ matching, outputSolution }: CaseFailure): number => Number(!matching && !outputSolution);
  return failures.toSorted((a, b) => compareCases(a, b) || showsNothing(a) - showsNothing(b)).at(0);
}

/** The input and the output of a failure, as explain/counterexample.ts draws them. */
export function panelsOf(failure: CaseFailure, { from = "clique", to = "bsm" }: CommandReport): ProblemPanel[] {
  const { base, inputSolution, output, outputSolution } = failure;
  return [
    {
      role: "Input",
      problem: from,
      summary: caseText(failure),
      data: plainInputOf(failure),
      marked: inputSolution,
      base,
    },
    { role: "Output", problem: to, summary: output && inputSummary(output), data: output, marked: outputSolution },
  ];
}

/** A page for a counterexample, with its offending solution. */
export async function explainFailure(
  failure: CaseFailure,
  report: CommandReport,
  options: ExplainFailureOptions = {},
): Promise<string> {
  const { title = `A counterexample to ${report.reduction}`, messages = [] } = options;
  const chance = failure.flaky ? " This depends on chance or on earlier cases, so another run may not show it." : "";
  const input = failure.graph6 === undefined ? "an input" : "a graph";
  const message = `${failure.claim} is false on ${input} of ${caseText(failure)}: ${failure.message}.${chance}`;
  if ((report.to ?? "bsm") === "bsm")
    return bsmPage(failure, report, { ...options, title, messages: [...messages, message] });
  return counterexamplePage({
    title,
    message,
    panels: panelsOf(failure, report),
    command: reproduceCommand(failure, report),
  });
}

/** A BSM instance is too large for a report to hold, so it is built again. Its page lets the reader try other matchings. */
async function bsmPage(
  failure: CaseFailure,
  report: CommandReport,
  { title, messages = [], onOutput }: ExplainFailureOptions,
): Promise<string> {
  const { explainBuilt } = await import("../../explain/built.js");
  const { base = 0, vertices, halted } = failure;
  const { graph: plain, ...otherFields } = plainInputOf(failure);
  const graph = isGraphData(plain) ? createGraph(range(base, base + vertices - 1).map(String), plain.edges) : undefined;
  const fields = inputRows(otherFields, base).map(([field, text]) => `The input's ${field.trim()}: ${text}.`);
  // Given a k, the page asks for a k-clique.
  const k = (report.from ?? "clique") === "clique" && report.span === undefined ? failure.k : undefined;
  const shown = { title, messages: [...messages, ...fields], graph, k };
  if (halted) return explainBuilt(shown);
  const built = await rebuilt(failure, report, onOutput);
  return explainBuilt(
    built ? { ...shown, ...built } : { ...shown, messages: [...shown.messages, "There is no instance to show."] },
  );
}

/** The BSM instance of a counterexample, with the matching and the pair that the failure is about. */
export interface RebuiltInstance {
  readonly instance: Instance;
  readonly target: number;
  readonly matching?: Matching;
  readonly blockingPair?: Pair;
}

/** Runs the reduction again on the failure's case. Undefined if it gives no instance there. */
export async function rebuilt(
  failure: CaseFailure,
  report: CommandReport,
  onOutput?: OutputListener,
): Promise<RebuiltInstance | undefined> {
  try {
    const { instance, target } = await buildOnce(report.reduction, plainInputOf(failure), {
      ...report.limits,
      span: report.span,
      onOutput,
    });
    const matching = failure.matching && matchingWith(instance, failure.matching);
    const [blockingPair] = numbered(instance, failure.blockingPair ? [failure.blockingPair] : []);
    return { instance, target, matching, blockingPair };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return undefined;
  }
}

/** μ_M, but for these couples. A man whose partner they take is left single. */
function matchingWith(instance: Instance, couples: readonly NamedPair[]): Matching {
  const moved = numbered(instance, couples);
  const taken = new Set(moved.map(([, woman]) => woman));
  const matching = manOptimalMatching(instance).map((woman) => (taken.has(woman) ? NOBODY : woman));
  for (const [man, woman] of moved) matching[man] = woman;
  return matching;
}

/** The pairs that the instance has, by number. */
function numbered({ men, women }: Instance, pairs: readonly NamedPair[]): Pair[] {
  const menByName = new Map(Array.from({ length: men.count }, (_, man) => [men.nameOf(man), man]));
  return pairs.flatMap(([hisName, herName]): Pair[] => {
    const man = menByName.get(hisName);
    if (man === undefined) return [];
    const woman = choicesOf(men, man).find((choice) => women.nameOf(choice) === herName);
    return woman === undefined ? [] : [[man, woman]];
  });
}
