import { fromGraph6 } from "../../src/formats/graph6.js";
import { manOptimalMatching } from "../../src/marriage/gale-shapley.js";
import { choicesOf, type Instance, NOBODY } from "../../src/marriage/instance.js";
import type { Matching, Pair } from "../../src/marriage/matching.js";
import { InputError } from "../../src/support/errors.js";
import type { SweepReport } from "../../verify/merge.js";
import { compareCases, type Failure } from "../../verify/report.js";
import { graphSize } from "../report/summary.js";
import { type Built, buildOnce } from "./build-once.js";
import type { Listener } from "./sweep-worker.js";

export interface ExplainFailureOptions {
  readonly title?: string;
  /** Paragraphs that come before the failure's own. */
  readonly messages?: readonly string[];
  readonly onOutput?: Listener;
}

type NamedPair = readonly [man: string, woman: string];

/** The failure at the smallest case, and of several there, one with a matching to show. */
export function smallestFailure({ failures }: SweepReport): Failure | undefined {
  return failures.toSorted((a, b) => compareCases(a, b) || Number(!a.matching) - Number(!b.matching)).at(0);
}

/** A page for the smallest counterexample, with its offending matching. Without one, it has only the messages. */
export async function explainFailure(report: SweepReport, options: ExplainFailureOptions = {}): Promise<string> {
  const { explainBuilt } = await import("../../explain/built.js");
  const { title = `A counterexample to ${report.reduction}`, onOutput } = options;
  const messages = [...(options.messages ?? [])];
  const failure = smallestFailure(report);
  if (failure === undefined) return explainBuilt({ title, messages });

  const { claim, vertices, edges, k, message } = failure;
  const graph = fromGraph6(failure.graph6);
  messages.push(`${claim} is false on a graph of ${graphSize(vertices, edges)}, with k = ${k}: ${message}.`);
  if (failure.flaky)
    messages.push("This depends on chance or on earlier cases, so the instance below may not show it.");
  let built: Built | undefined;
  try {
    if (!failure.halted)
      built = await buildOnce(report.reduction, graph, k, { ...report.limits, span: report.span, onOutput });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    messages.push("There is no instance to show.");
  }
  if (built === undefined) return explainBuilt({ title, messages, graph, k });

  const { instance, target, span } = built;
  const matching = failure.matching && matchingWith(instance, failure.matching);
  const [blockingPair] = numbered(instance, failure.blockingPair ? [failure.blockingPair] : []);
  // Given a k, the page asks for a k-clique.
  return explainBuilt({
    title,
    messages,
    graph,
    k: span === undefined ? k : undefined,
    instance,
    target,
    matching,
    blockingPair,
  });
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
