import { type Rows, transposed } from "../../support/rows.js";
import type { KeyGraph } from "./key-graph.js";
import type { CurrentGoal, Goal, Solutions, WorkMeter } from "./problem.js";
import { Selection } from "./selection.js";
import { ShareBound } from "./share-bound.js";

/** One move in so many is made at random. */
const RANDOM_MOVE_PERIOD = 50;
/**
 * The most moves for which a key that has just moved is kept where it is: first after moving in, then after moving out.
 */
const TENURE = [5, 15];

/**
 * Looks for solutions, and never ends. It adds the best key while there is budget and removes the worst when there is
 * none, and a key that has just moved stays put for a while (Glover's tabu search).
 */
export function* tabuSearch(graph: KeyGraph, currentGoal: CurrentGoal, meter: WorkMeter): Solutions {
  const bound = new ShareBound(graph, new Selection(graph.keys, currentGoal()));
  bound.slack();
  const state = new TabuState(graph, bound.price);
  for (;;) {
    const goal = currentGoal();
    const solution = state.finish(goal);
    if (solution !== null) yield solution;
    state.step(goal);
    if (meter.spend(state.steps)) yield;
    state.steps = 0;
  }
}

/** A closed set of keys, with each leaf that it releases and that saves more than `price` for a unit of cost. */
class TabuState {
  steps = 0;
  private readonly isIn: Uint8Array;
  private cost = 0;
  private saving = 0;
  /** For each key, what moving it in or out would add or remove. */
  private readonly keyCost: Float64Array;
  private readonly keySaving: Float64Array;
  /** For each key, how many others must move before it can. */
  private readonly blocked: Int32Array;
  private readonly frozenUntil: Float64Array;
  private time = 0;
  private randomState = 1;

  /** For each leaf, how many of its keys are out. */
  private readonly missing: Int32Array;
  private readonly waiting: Rows;
  /** The leaves, best rate first. */
  private readonly byRate: number[];
  private readonly leastRate: number;

  constructor(
    private readonly graph: KeyGraph,
    private readonly price: number,
  ) {
    const { keys, leaves, awaited, problem } = graph;
    const lengths = ({ offsets }: Rows): Int32Array => offsets.slice(1).map((end, i) => end - offsets[i]);
    const rates = leaves.map((leaf) => problem.saving[leaf] / problem.cost[leaf]);
    this.isIn = new Uint8Array(keys.count);
    this.keyCost = keys.cost.slice();
    this.keySaving = keys.saving.slice();
    this.blocked = lengths(keys.predecessors);
    this.frozenUntil = new Float64Array(keys.count);
    this.missing = lengths(awaited);
    this.waiting = transposed(awaited, keys.count);
    this.byRate = leaves.map((_, leaf) => leaf).sort((a, b) => rates[b] - rates[a]);
    this.leastRate = rates.reduce((least, rate) => (rate >= price ? Math.min(least, rate) : least), Infinity);
    for (let leaf = 0; leaf < leaves.length; leaf++) this.count(leaf, 1);
  }

  /** These keys with their leaves, best rate first, if that meets the goal. */
  finish({ budget, need }: Goal): number[] | null {
    const spare = budget - this.cost;
    if (!(this.saving + spare * (spare < 0 ? this.leastRate : this.price) >= need)) return null;
    const { itemOfKey, leaves, problem } = this.graph;
    const items = Array.from(itemOfKey).filter((_, key) => this.isIn[key] === 1);
    let left = items.reduce((rest, item) => rest - problem.cost[item], budget);
    for (const leaf of this.byRate) {
      if (this.missing[leaf] > 0 || problem.cost[leaves[leaf]] > left) continue;
      left -= problem.cost[leaves[leaf]];
      items.push(leaves[leaf]);
    }
    this.steps += 5 * problem.count;
    return left >= 0 && items.reduce((sum, item) => sum + problem.saving[item], 0) >= need ? items : null;
  }

  step({ budget }: Goal): void {
    const { isIn, blocked, frozenUntil, keyCost, keySaving } = this;
    const side = this.cost > budget ? 1 : 0;
    const time = ++this.time;
    const isRandomMove = this.random(RANDOM_MOVE_PERIOD) === 0;
    let best = -1;
    let bestScore = -Infinity;
    let choices = 0;
    for (let i = 0, key = this.random(isIn.length); i < isIn.length; i++, key = key + 1 === isIn.length ? 0 : key + 1) {
      if (isIn[key] !== side || blocked[key] > 0) continue;
      choices++;
      if (frozenUntil[key] > time) continue;
      const score = isRandomMove ? 0 : ((1 - 2 * side) * keySaving[key]) / keyCost[key];
      if (score > bestScore) {
        best = key;
        bestScore = score;
      }
    }
    this.steps += 20 + 2 * isIn.length;
    if (best < 0) return;
    frozenUntil[best] = time + 2 + this.random(1 + Math.min(choices, TENURE[side]));
    this.move(best);
  }

  private move(key: number): void {
    const { isIn, blocked, missing, waiting } = this;
    const sign = isIn[key] === 1 ? -1 : 1;
    const { predecessors, successors } = this.graph.keys;
    for (let i = predecessors.offsets[key]; i < predecessors.offsets[key + 1]; i++)
      blocked[predecessors.items[i]] += sign;
    for (let i = successors.offsets[key]; i < successors.offsets[key + 1]; i++) blocked[successors.items[i]] -= sign;
    this.cost += sign * this.keyCost[key];
    this.saving += sign * this.keySaving[key];
    const [from, to] = [waiting.offsets[key], waiting.offsets[key + 1]];
    for (let i = from; i < to; i++) this.count(waiting.items[i], -1);
    isIn[key] ^= 1;
    for (let i = from; i < to; i++) {
      missing[waiting.items[i]] -= sign;
      this.count(waiting.items[i], 1);
    }
    this.steps += 10 * (to - from);
  }

  /** Counts a leaf for each key whose move would release it or take it away. */
  private count(leaf: number, sign: 1 | -1): void {
    const missing = this.missing[leaf];
    if (missing > 1) return;
    const { problem, leaves, awaited } = this.graph;
    const cost = problem.cost[leaves[leaf]];
    const saving = problem.saving[leaves[leaf]];
    if (saving / cost < this.price) return;
    for (let i = awaited.offsets[leaf]; i < awaited.offsets[leaf + 1]; i++) {
      const key = awaited.items[i];
      if (this.isIn[key] === missing) continue;
      this.keyCost[key] += sign * cost;
      this.keySaving[key] += sign * saving;
    }
  }

  /** A pseudo-random whole number below `limit`. The series is the same on every run. */
  private random(limit: number): number {
    this.randomState = (Math.imul(this.randomState, 1664525) + 1013904223) | 0;
    return Math.floor(((this.randomState >>> 8) / 2 ** 24) * limit);
  }
}
