/** The O*(8^t) algorithm on one question, call by call. Its sentences hold names as they are, unescaped. */
import { entryOf, type Instance, rankAt } from "../marriage/instance.js";
import { checkMatching, type Matching, matchingAt, type Pair } from "../marriage/matching.js";
import { requireInteger } from "../support/errors.js";
import { counted, grouped } from "../support/text.js";
import { BranchSearch, type Call } from "./branch.js";
import { listed } from "./outcome.js";
import { applyRules } from "./rules.js";
import { Stage } from "./stage.js";

/** One call Branch(i, S). People have their numbers in the kernel. */
export interface TracedCall {
  /** S, in the order in which it grew. Its length is i, the depth of the call. */
  readonly pairs: readonly Pair[];
  /** What the last pair of S costs its man above μ_M; 0 at the root. */
  readonly cost: number;
  /** The budget left, r − balance(S). */
  readonly left: number;
  /** Why the call makes no further calls. Only a leaf of the tree has this. */
  readonly end?: Ending;
}

export interface Ending {
  /**
   * `stuck`: the next man can afford no free woman. `blocked`: the matching has a blocking pair. `costly`: it is
   * stable, but the women pay more than k. `accepted`: it is a solution.
   */
  readonly kind: "stuck" | "blocked" | "costly" | "accepted";
  readonly text: string;
  readonly blockingPair?: Pair;
}

/** A set M′ and its tree. */
export interface TracedSet {
  /** The men of M′, in the order in which they choose. */
  readonly men: readonly number[];
  /** The calls in the order in which they were made, so each is followed by those below it. The first is the root. */
  readonly calls: readonly TracedCall[];
}

export interface AboveMinTrace {
  readonly k: number;
  /** What happened before the first call, in a sentence or two. */
  readonly opening: string;
  /** The functional kernel on which it branched. Absent when μ_M, μ_W or the rules gave the answer. */
  readonly kernel?: { readonly instance: Instance; readonly k: number; readonly t: number; readonly r: number };
  readonly sets: readonly TracedSet[];
  /** `unknown` when the tree has more calls than were asked for. */
  readonly answer: "yes" | "no" | "unknown";
  /** For YES, a stable matching of the input within k. */
  readonly matching?: Matching;
  /** What the tree shows, in a sentence. Only with `kernel`. */
  readonly closing?: string;
}

/** A trace is for reading, and nobody reads more calls than these. */
const MAX_CALLS = 500;

/** Runs the algorithm on "is Bal ≤ k?" as far as its first `maxCalls` calls of Branch. */
export function traceAboveMin(instance: Instance, k: number, maxCalls: number = MAX_CALLS): AboveMinTrace {
  requireInteger("k", k, 0);
  requireInteger("the number of calls", maxCalls, 1);
  let stage = Stage.start(instance, k);
  for (const [name, { his, balance }] of [
    ["μ_M", stage.extremes.manOptimal],
    ["μ_W", stage.extremes.womanOptimal],
  ] as const) {
    if (balance > k) continue;
    const opening = `No branching is needed. ${name} has balance ${grouped(balance)}, within k = ${grouped(k)}: YES.`;
    return { k, opening, sets: [], answer: "yes", matching: matchingAt(instance.men, his) };
  }
  const earlier = new Set<number>();
  for (const { rule, verdict, describe, stage: next } of applyRules(stage)) {
    stage = next;
    if (verdict !== undefined) {
      const opening = `${afterRules([...earlier])}Rule ${rule} answers with no branching. ${describe()}`;
      return { k, opening, sets: [], answer: verdict, ...(verdict === "yes" && { matching: stage.liftManOptimal() }) };
    }
    earlier.add(rule);
  }
  return { k, ...treeOf(stage, maxCalls) };
}

function afterRules(rules: readonly number[]): string {
  if (rules.length === 0) return "";
  return `After Rule${rules.length > 1 ? "s" : ""} ${listed(rules.length, (i) => String(rules[i]), rules.length)}, `;
}

function treeOf(stage: Stage, maxCalls: number): Omit<AboveMinTrace, "k"> {
  const { instance, k, t } = stage;
  const r = k - stage.extremes.oM;
  const opening =
    `The kernel has ${grouped(instance.men.count)} sad men, its own target k = ${grouped(k)}, and t = ${grouped(t)}. ` +
    `The men's budget is r = k − O_M = ${grouped(r)}.`;
  const { calls, answer } = firstCalls(stage, maxCalls);
  const shown = calls.slice(0, maxCalls);
  const sets: { men: readonly number[]; calls: TracedCall[] }[] = [];
  for (const [index, call] of shown.entries()) {
    if (call.i === 0) sets.push({ men: call.movers, calls: [] });
    const isLeaf = (calls[index + 1]?.i ?? 0) <= call.i;
    sets[sets.length - 1].calls.push({ ...tracedCall(stage, call), ...(isLeaf && { end: endingOf(stage, call) }) });
  }
  const size = `${counted(shown.length, "call")} for ${counted(sets.length, "set")}`;
  const untried = sets.length < 2 ** instance.men.count ? " In every other set, second choices cost more than r." : "";
  const closing = {
    yes: `YES, after ${size}.`,
    no: `NO, after ${size}.${untried}`,
    unknown: `The tree goes on; these are its first ${size}.`,
  }[answer];
  const solution = answer === "yes" && { matching: stage.lift(calls[calls.length - 1].matching) };
  return { opening, kernel: { instance, k, t, r }, sets, answer, ...solution, closing };
}

/** One call more than is shown, if there is one: it tells whether the last one shown is a leaf. */
function firstCalls(kernel: Stage, most: number): { calls: Call[]; answer: AboveMinTrace["answer"] } {
  const search = new BranchSearch(kernel);
  const calls = [search.call];
  while (calls.length <= most) {
    const result = search.advance(1);
    if (result !== "paused") return { calls, answer: result === "none" ? "no" : "yes" };
    if (search.calls > calls.length) calls.push(search.call);
  }
  return { calls, answer: "unknown" };
}

function tracedCall({ instance: { men }, extremes, k }: Stage, { movers, i, matching }: Call): TracedCall {
  const chosen = movers.slice(0, i);
  const costs = chosen.map(
    (man) => rankAt(men, man, entryOf(men, man, matching[man])) - rankAt(men, man, extremes.manOptimal.his[man]),
  );
  return {
    pairs: chosen.map((man) => [man, matching[man]]),
    cost: costs.at(-1) ?? 0,
    left: costs.reduce((left, cost) => left - cost, k - extremes.oM),
  };
}

function endingOf({ instance, k }: Stage, { movers, i, matching }: Call): Ending {
  const { men, women } = instance;
  if (i < movers.length) {
    const others = i + 1 < movers.length ? " and leave enough for the men after him" : "";
    return { kind: "stuck", text: `${men.nameOf(movers[i])} cannot pay for any free woman${others}` };
  }
  const { blockingPairs, menCost, womenCost } = checkMatching(instance, matching, 1);
  if (blockingPairs.length > 0) {
    const [blockingPair] = blockingPairs;
    const text = `(${men.nameOf(blockingPair[0])}, ${women.nameOf(blockingPair[1])}) blocks`;
    return { kind: "blocked", text, blockingPair };
  }
  return womenCost > k
    ? { kind: "costly", text: `stable, but the women pay ${grouped(womenCost)}` }
    : { kind: "accepted", text: `stable; the men pay ${grouped(menCost)} and the women ${grouped(womenCost)}` };
}
