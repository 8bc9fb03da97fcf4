/** A reduction as `bsm reduce` and `bsm generate` run it: the instance is built, and then shuffled and completed. */
import type { Graph } from "../src/graph/graph.js";
import type { Instance } from "../src/marriage/instance.js";
import type { Matching } from "../src/marriage/matching.js";
import { complete, type Shuffled, shuffle } from "../src/marriage/transform.js";
import { requirePairsWithin } from "../src/support/limits.js";
import type { Construction } from "./clique/construction.js";
import type { Summary } from "./clique/summary.js";
import { compact, type GadgetReduction, paper } from "./clique/variants.js";
import { withSpan } from "./densest.js";
import type { BuildOptions } from "./reduction.js";

export interface ReduceOptions extends BuildOptions {
  /** By default `paper`, or `compact` with a span. */
  readonly reduction?: GadgetReduction;
  /** Ask whether at most k vertices span this many edges. */
  readonly span?: number;
  /** Append everyone else to each list. */
  readonly complete?: boolean;
  /** Hide the people's roles and order, with this seed. */
  readonly shuffleSeed?: number;
}

/** An instance as it is handed to other solvers. Its matchings number the people as the shuffled instance does. */
export type FinalInstance = Pick<Construction, "instance" | "target" | "summary" | "cliqueToMatching" | "matchingOf">;

/** The figures of what `reduce` would build. */
export function summarize(graph: Graph, k: number, options: ReduceOptions = {}): Summary {
  return withFinalPairs(chosenReduction(options).summarize(graph, k), options);
}

export function reduce(graph: Graph, k: number, options: ReduceOptions = {}): FinalInstance {
  const reduction = chosenReduction(options);
  if (options.complete) {
    const smaller = reduction === paper ? ", or use --reduction compact" : "";
    requirePairsWithin(summarize(graph, k, options).pairs, options.maxPairs, () => `; leave out --complete${smaller}`);
  }
  return finalInstance(reduction.build(graph, k, options), options);
}

/** A construction after `shuffleAndComplete`. */
export function finalInstance(built: Construction, options: ReduceOptions): FinalInstance {
  const { instance, translate } = shuffleAndComplete(built.instance, options);
  return {
    instance,
    target: built.target,
    summary: withFinalPairs(built.summary, options),
    matchingOf: (vertices: readonly number[], edges: number): Matching => translate(built.matchingOf(vertices, edges)),
    cliqueToMatching: (clique: readonly number[]): Matching => translate(built.cliqueToMatching(clique)),
  };
}

/** Shuffles any reduction's instance if the options give a seed, and completes its lists if they ask for that. */
export function shuffleAndComplete(built: Instance, options: ReduceOptions): Shuffled {
  const { shuffleSeed, maxPairs } = options;
  // Shuffling comes first, or the appended ends of the lists would show the old order.
  const { instance, translate }: Shuffled =
    shuffleSeed === undefined
      ? { instance: built, translate: (matching: Matching): Matching => matching }
      : shuffle(built, shuffleSeed);
  return { instance: options.complete ? complete(instance, maxPairs) : instance, translate };
}

function withFinalPairs(summary: Summary, options: ReduceOptions): Summary {
  return options.complete ? { ...summary, pairs: summary.men * summary.women } : summary;
}

function chosenReduction({ span, reduction = span === undefined ? paper : compact }: ReduceOptions): GadgetReduction {
  return withSpan(reduction, span);
}
