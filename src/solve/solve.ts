import { type Extremes, extremesOf } from "../marriage/gale-shapley.js";
import type { Instance } from "../marriage/instance.js";
import { type Costs, checkMatching, heldEntries, type Matching } from "../marriage/matching.js";
import { InputError, requireInteger } from "../support/errors.js";
import { oneOf } from "../support/one-of.js";
import { OBJECTIVES, type Objective, objectiveValue } from "./objectives.js";
import { rotationSearch } from "./rotation-search.js";
import { type Algorithm, SearchState } from "./search-state.js";

/** The options of `solve`. */
export interface SolveOptions {
  /** What to minimise. The default is `balance`, whose least value is Bal. */
  readonly objective?: Objective;
  /** Asks whether some stable matching has a value of at most this. Without a target, the least value is found. */
  readonly target?: number;
  /** An algorithm from `loadAlgorithm`. The default searches the closed sets of rotations. */
  readonly algorithm?: Algorithm;
  /** The seconds after which the search stops and gives the best matching so far. */
  readonly timeLimit?: number;
}

/** The options of `solveAsync`. */
export interface SolveAsyncOptions extends SolveOptions {
  /** Stops the search, which then gives what it has, as the time limit does. */
  readonly signal?: AbortSignal;
  /** Called about ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
  /** `ilp` cannot be stopped by the signal. So whenever its bounds move, it passes on what it would give if it were. */
  readonly onCheckpoint?: (solution: Solution) => void;
}

/** After so many nodes of the search, the least value is known to be from `lowerBound` to `upperBound`. */
export interface Progress {
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly nodes: number;
}

/** A stable matching, checked against the instance. */
export interface Witness extends Costs {
  readonly matching: Matching;
}

/** What `solve` has established. */
export interface Solution {
  /** `yes` or `no` for a target, `optimal` without one, `unknown` when stopped early. */
  readonly status: "yes" | "no" | "optimal" | "unknown";
  readonly objective: Objective;
  /** The objective's value for `witness`. It is known to be the least only when it equals `lowerBound`. */
  readonly value?: number;
  /** O_M, the least cost that the men have in any stable matching. */
  readonly oM: number;
  /** O_W, the least cost that the women have in any stable matching. */
  readonly oW: number;
  /** No stable matching has a smaller value than this. */
  readonly lowerBound: number;
  /** How many nodes the search visited. */
  readonly nodes: number;
  /** The best matching found. Absent only for `no`. */
  readonly witness?: Witness;
  /** The parameter of the kernel on which the ABOVE-MIN algorithm last branched. */
  readonly kernelT?: number;
}

const PROGRESS_INTERVAL_MS = 100;

/**
 * Finds a stable matching of least value, or decides whether there is one within a target.
 *
 * @param instance The preferences of both sides.
 * @param options The objective, target, algorithm and time limit. By default it finds Bal, however long that takes.
 * @returns The answer and a lower bound, with a matching that was checked against the instance unless the answer is
 * `no`.
 * @throws InputError when an option is invalid, or the algorithm cannot take this objective or instance.
 * @example
 * solve(instance).value; // Bal
 * solve(instance, { objective: "regret", target: 3 }).status; // "yes" if nobody need do worse than a third choice
 */
export function solve(instance: Instance, options: SolveOptions = {}): Solution {
  return solveBetween(instance, extremesOf(instance), options);
}

/** As `solve`, for a caller who has already run Gale–Shapley. */
export function solveBetween(instance: Instance, extremes: Extremes, options: SolveOptions): Solution {
  const search = begin(instance, extremes, options);
  for (const _ of steps(search, options)) if (performance.now() > search.deadline) break;
  return conclude(search);
}

/**
 * As `solve`, but lets the event loop run, so that it can show progress and be stopped.
 *
 * @param instance The preferences of both sides.
 * @param options Those of `solve`, with a signal and callbacks for progress.
 * @returns The answer. After the signal, its status is `unknown` unless the search had already ended.
 * @throws InputError as `solve` does.
 * @example
 * const { status, value } = await solveAsync(instance, { signal: AbortSignal.timeout(5000) });
 */
export async function solveAsync(instance: Instance, options: SolveAsyncOptions = {}): Promise<Solution> {
  const search = begin(instance, extremesOf(instance), options);
  const report = (): void =>
    options.onProgress?.({ lowerBound: search.lowerBound, upperBound: search.upperBound, nodes: search.nodes });
  let lastPause = performance.now();
  let lastGap = Infinity;
  search.checkpoint = (): void => {
    if (search.upperBound - search.lowerBound < lastGap) options.onCheckpoint?.(conclude(search));
    else if (performance.now() - lastPause < PROGRESS_INTERVAL_MS) return;
    lastGap = search.upperBound - search.lowerBound;
    lastPause = performance.now();
    report();
  };
  for (const _ of steps(search, options)) {
    const now = performance.now();
    if (now - lastPause > PROGRESS_INTERVAL_MS) {
      report();
      await new Promise((resume) => setTimeout(resume));
      lastPause = performance.now();
    }
    if (now > search.deadline || options.signal?.aborted) break;
  }
  return conclude(search);
}

/** Throws an InputError if the algorithm cannot minimise this objective. */
export function requireObjective({ limitedTo }: Algorithm, objective: Objective): void {
  if (limitedTo === undefined || limitedTo.objectives.includes(objective)) return;
  const { name, objectives } = limitedTo;
  throw new InputError(
    `the ${name} algorithm minimises only ${objectives.join(", ")}; for ${objective}, use the default, rotations`,
  );
}

function begin(instance: Instance, extremes: Extremes, options: SolveOptions): SearchState {
  const { target, algorithm, timeLimit = Infinity } = options;
  const objective = oneOf("the objective", options.objective, OBJECTIVES) ?? "balance";
  if (typeof algorithm === "string") throw new InputError(`pass await loadAlgorithm("${algorithm}"), not the name`);
  if (algorithm !== undefined) requireObjective(algorithm, objective);
  if (target !== undefined) requireInteger("the target", target, 0);
  if (!(timeLimit >= 0)) throw new InputError(`the time limit must be a number of seconds, not ${timeLimit}`);
  const deadline = performance.now() + 1000 * timeLimit;
  return new SearchState(instance, extremes, target, deadline, objective);
}

function steps(search: SearchState, { algorithm = rotationSearch }: SolveOptions): Iterable<void> {
  return search.settled ? [] : algorithm(search);
}

function conclude(search: SearchState): Solution {
  const { instance, extremes, objective, target, lowerBound, upperBound, nodes, kernelT } = search;
  const figures = { objective, oM: extremes.oM, oW: extremes.oW, lowerBound, nodes, kernelT };
  if (lowerBound > upperBound) throw new Error(`the solver ruled out a value of ${upperBound} that it also found`);
  if (target !== undefined && lowerBound > target) return { status: "no", ...figures };

  const matching = search.best();
  const { stable, menCost, womenCost, balance } = checkMatching(instance, matching, 0);
  // The check above gives the balance, which spares the sweeps a second pass over each instance.
  const value =
    objective === "balance" ? balance : objectiveValue(objective, instance, heldEntries(instance, matching));
  if (!stable || value !== upperBound) throw new Error("the solver's matching failed its check against the instance");
  const answered = target === undefined ? "optimal" : "yes";
  return {
    status: search.settled ? answered : "unknown",
    ...figures,
    value,
    witness: { matching, menCost, womenCost, balance },
  };
}
