import { BranchSearch } from "../above-min/branch.js";
import { applyRules, rule2CleanSuffixes, rule3RemoveUnmatched, rule6RemoveHappyPairs } from "../above-min/rules.js";
import { Stage } from "../above-min/stage.js";
import { rankAt } from "../marriage/instance.js";
import { checkMatching, type Matching, matchingAt } from "../marriage/matching.js";
import { InputError } from "../support/errors.js";
import { counted, grouped } from "../support/text.js";
import { rotationSearch } from "./rotation-search.js";
import { SearchState } from "./search-state.js";

const STEPS_BETWEEN_PAUSES = 1 << 18;

/** How many steps the search may take when it has no time limit. */
interface Allowance {
  /** The steps that each k gets however large its tree looks, since many large kernels have an early YES. */
  readonly trial: number;
  /** The steps for all k together. Past its trial, a search goes on only while its pace would end it within these. */
  total: number;
}

/** The trial takes under a second, and the total about a minute. */
const ALLOWANCE: Readonly<Allowance> = { trial: 2 ** 25, total: 2 ** 32 };
/** The pauses for which the default solver may look ahead: about a tenth of a second. */
const LOOKAHEAD = 200;
/** Each set M′ takes at least so many steps. */
const STEPS_PER_SET = 3;

/**
 * Theorem 4.1's O*(8^t) algorithm: the functional kernel, then a bounded search tree. Without a target it raises k
 * until the answer is YES. Without a time limit, it throws an InputError on finding t too large.
 */
export function* aboveMinSearch(search: SearchState, allowance: Readonly<Allowance> = ALLOWANCE): Generator<void> {
  // These three rules do not look at k, so they are applied once for every k that will be tried. Someone is sad, as
  // Rule 6 needs, or μ_M would have settled the search.
  let core = Stage.start(search.instance, search.upperBound, search.extremes);
  for (const rule of [rule2CleanSuffixes, rule3RemoveUnmatched, rule6RemoveHappyPairs]) {
    core = rule(core)?.stage ?? core;
    yield;
  }
  const left = { ...allowance };
  if (search.target !== undefined) return yield* decide(search, core.withTarget(search.target), left);

  const least = search.lowerBound;
  const quickSteps = (): number =>
    search.deadline === Infinity ? allowance.trial / 16 - (allowance.total - left.total) : Infinity;
  while (!search.settled && quickSteps() > 0) {
    yield* decide(search, core.withTarget(nextTarget(search, least)), left, quickSteps());
  }
  const skipTo = search.settled ? 0 : yield* lastSureNo(search);
  while (!search.settled) yield* decide(search, core.withTarget(Math.max(nextTarget(search, least), skipTo)), left);
}

/**
 * The largest k that a brief run of the default solver shows to be a NO. It will have to be refuted sooner or later, so
 * going straight to it shows at once whether that would take too long. No answer rests on the default solver.
 */
function* lastSureNo({ instance, extremes }: SearchState): Generator<void, number> {
  const preview = new SearchState(instance, extremes, undefined, Infinity);
  let pauses = 0;
  for (const _ of rotationSearch(preview)) {
    if (++pauses > LOOKAHEAD) break;
    yield;
  }
  return preview.lowerBound - 1;
}

/**
 * Ranks may be huge, so k cannot always rise by 1. It rises by an eighth of the way that it has come, which takes t
 * at most an eighth too far, and halves the distance once the best matching is near.
 */
function nextTarget({ lowerBound, upperBound }: SearchState, least: number): number {
  return lowerBound + Math.floor(Math.min((lowerBound - least) / 8, (upperBound - 1 - lowerBound) / 2));
}

/** Answers one question, and reports the answer to `search`. It leaves the question open after `patience` steps. */
function* decide(search: SearchState, question: Stage, left: Allowance, patience: number = Infinity): Generator<void> {
  let kernel = question;
  for (const { stage, verdict } of applyRules(question)) {
    if (verdict === "no") return search.ruledOut(question.k);
    if (verdict === "yes") return accept(search, stage, matchingAt(stage.instance.men, stage.extremes.manOptimal.his));
    kernel = stage;
    yield;
  }

  search.kernelT = kernel.t;
  const tree = new BranchSearch(kernel);
  const earlierNodes = search.nodes;
  let leastSteps: number | undefined;
  let result: Matching | "none" | "paused";
  do {
    yield;
    if (tree.steps > left.trial && search.deadline === Infinity) {
      leastSteps ??= STEPS_PER_SET * affordableSets(kernel);
      if (Math.max(leastSteps, tree.steps / tree.progress) > left.total) throw tooLarge(question, kernel, search.nodes);
    }
    result = tree.advance(STEPS_BETWEEN_PAUSES);
    search.nodes = earlierNodes + tree.calls;
  } while (result === "paused" && tree.steps < patience);
  left.total -= tree.steps;
  if (result === "none") search.ruledOut(question.k);
  else if (result !== "paused") accept(search, kernel, result);
}

/**
 * A lower bound on the number of sets M′ whose men can afford their second choices. Costs are rounded up to 512 levels.
 */
function affordableSets({ instance: { men }, extremes, k }: Stage): number {
  const r = k - extremes.oM;
  const unit = Math.ceil((r + 1) / 512);
  const setsCosting = new Float64Array(Math.floor(r / unit) + 1).fill(1, 0, 1);
  for (let man = 0; man < men.count; man++) {
    const first = men.offsets[man];
    const extra = Math.ceil((rankAt(men, man, first + 1) - rankAt(men, man, first)) / unit);
    for (let cost = setsCosting.length - 1; cost >= extra; cost--) setsCosting[cost] += setsCosting[cost - extra];
  }
  return setsCosting.reduce((sum, sets) => sum + sets);
}

function accept(search: SearchState, stage: Stage, matching: Matching): void {
  const lifted = stage.lift(matching);
  search.found(checkMatching(search.instance, lifted, 0).balance, () => lifted);
}

function tooLarge(question: Stage, kernel: Stage, nodes: number): InputError {
  const sad = counted(kernel.instance.men.count, "sad man", "sad men");
  const shrunk = kernel.t < question.t ? ` and t = ${grouped(kernel.t)}` : "";
  return new InputError(
    `t = ${grouped(question.t)} (at k = ${grouped(question.k)}) is too large for the above-min algorithm: ` +
      `the kernel still has ${sad}${shrunk}, and ${counted(nodes, "node")} did not decide it. ` +
      "Use the default solver, --algorithm rotations, or give --time-limit to keep trying",
  );
}
