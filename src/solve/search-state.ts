import type { Extremes } from "../marriage/gale-shapley.js";
import type { Instance } from "../marriage/instance.js";
import { type Matching, matchingAt } from "../marriage/matching.js";
import { boundFromExtremes, type Objective, objectiveValue } from "./objectives.js";

/**
 * An exact algorithm. It reports to `search` until the search is settled, and yields every few milliseconds so that
 * its caller can stop it. It is started only when μ_M and μ_W leave the question open.
 */
export interface Algorithm {
  (search: SearchState): Iterable<void>;
  /** Present when the algorithm cannot minimise every objective. `name` is for the error that says so. */
  readonly limitedTo?: { readonly name: string; readonly objectives: readonly Objective[] };
}

/** The question put to an algorithm, and all that it has established so far. */
export class SearchState {
  /** No stable matching has a smaller value than this. */
  lowerBound: number;
  /** The value of the best matching so far. */
  upperBound: number;
  nodes = 0;
  /** The parameter t of the kernel on which the ABOVE-MIN algorithm last branched. */
  kernelT: number | undefined;
  /** An algorithm that cannot yield calls this instead, whenever it has the chance, to have its progress reported. */
  checkpoint: () => void = () => undefined;
  private makeBest: () => Matching;

  constructor(
    readonly instance: Instance,
    readonly extremes: Extremes,
    /** Asks whether some stable matching has a value of at most this. Without a target, asks for the least value. */
    readonly target: number | undefined,
    /** When time is up, on the clock of `performance.now()`. Only an algorithm that cannot yield needs it. */
    readonly deadline: number,
    readonly objective: Objective = "balance",
  ) {
    const { manOptimal, womanOptimal } = extremes;
    const manOptimalValue = objectiveValue(objective, instance, manOptimal);
    this.lowerBound = boundFromExtremes(objective, instance, extremes);
    this.upperBound = Math.min(manOptimalValue, objectiveValue(objective, instance, womanOptimal));
    const better = manOptimalValue === this.upperBound ? manOptimal : womanOptimal;
    this.makeBest = (): Matching => matchingAt(instance.men, better.his);
  }

  /** Whether the bounds answer the question. */
  get settled(): boolean {
    const { target, lowerBound, upperBound } = this;
    return target === undefined ? lowerBound >= upperBound : upperBound <= target || lowerBound > target;
  }

  /** Records a stable matching of this value. `make` is called only if it is still the best at the end. */
  found(value: number, make: () => Matching): void {
    if (value >= this.upperBound) return;
    this.upperBound = value;
    this.makeBest = make;
  }

  /** Records that no stable matching has a value of `k` or less. */
  ruledOut(k: number): void {
    this.lowerBound = Math.max(this.lowerBound, k + 1);
  }

  best(): Matching {
    return this.makeBest();
  }
}
