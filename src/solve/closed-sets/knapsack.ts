import { type Goal, type Pausable, roundingMargin, type WorkMeter } from "./problem.js";

/** One of a group's alternatives. */
export interface Option {
  readonly cost: number;
  readonly saving: number;
  /** What choosing it takes off the caller's own bound. Losses add up, as costs and savings do. */
  readonly loss: number;
}

export interface KnapsackGoal extends Goal {
  /** The caller's bound shows that no solution loses more than this. */
  readonly slack: number;
  /** Keeps the table small by dropping states. That is much quicker, but finding no choice then proves nothing. */
  readonly isHeuristic?: boolean;
}

/** Options that rise in both cost and saving. */
export type Front<T extends Option = Option> = readonly T[];

/** About 100 MB. Past it, the remaining groups are searched depth first against the table. */
const MAX_STATES = 1 << 19;
/** The size to which a heuristic search keeps its table. */
const HEURISTIC_STATES = 512;

/** A choice for every group: the greedy one, but for `group`, which has `option`, and for those in `previous`. */
interface State extends Option {
  readonly group: number;
  readonly option: number;
  readonly previous: State | null;
}

/**
 * The multiple-choice knapsack: one option from each front, so as to meet the goal. Returns their positions, or null.
 * It starts from the greedy choice and varies one more group at a time, the most doubtful first, keeping only the
 * Pareto front of states that the linear relaxation cannot rule out (the expanding core of Pisinger, 1995).
 */
export function* chooseOptions(
  fronts: readonly Front[],
  goal: KnapsackGoal,
  meter: WorkMeter,
  maxStates: number = MAX_STATES,
): Pausable<number[] | null> {
  if (fronts.some((front) => front.length === 0) || leastCost(fronts) > goal.budget) return null;
  const core = new Core(fronts, goal);
  let states: State[] = [core.greedy];
  for (let next = 0; ; next++) {
    const fitting = lastWithin(states, goal.budget);
    if (fitting !== undefined && fitting.saving >= goal.need) return core.choicesOf(roomiest(states, goal));
    states = core.worthKeeping(states, next);
    if (states.length === 0 || next === fronts.length) return null;

    const grown = yield* withGroupVaried(core, states, next, meter, maxStates);
    if (grown === null) return yield* searchRest(core, states, next, meter);
    states = grown;
  }
}

/** The table after one more group has been varied in each of its states, or null when that has too many states. */
function* withGroupVaried(
  core: Core,
  table: State[],
  position: number,
  meter: WorkMeter,
  maxStates: number,
): Pausable<State[] | null> {
  let states = table;
  for (let option = 0; option < core.frontAt(position).length; option++) {
    if (core.isGreedy(position, option)) continue;
    const varied = core.promisingVariations(table, position, option);
    if (states.length + varied.length > maxStates) return null;
    if (varied.length > 0) states = mergeFronts(states, varied);
    if (meter.spend(2 * table.length + (varied.length > 0 ? 5 * states.length : 0))) yield;
  }
  return states;
}

/** Tries every variation of the groups from `from` on, and looks up the best state of the table to go with it. */
function* searchRest(core: Core, table: State[], from: number, meter: WorkMeter): Pausable<number[] | null> {
  const { budget, need } = core.goal;
  const best = table.reduce((a, b) => (core.value(a.cost, a.saving) >= core.value(b.cost, b.saving) ? a : b));
  const leastLoss = leastLossOf(table);
  const stack = [{ change: { ...core.greedy, cost: 0, saving: 0, loss: 0 }, next: from }];
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    const { change, next } = top;
    if (meter.spend(50)) yield;
    if (!core.mayReach(best.cost + change.cost, best.saving + change.saving, leastLoss + change.loss, next)) continue;
    const partner = lastWithin(table, budget - change.cost);
    if (partner !== undefined && partner.saving + change.saving >= need) return core.choicesOf(partner, change);
    if (next === core.size) continue;
    for (let option = 0; option < core.frontAt(next).length; option++) {
      stack.push({ change: core.vary(change, next, option), next: next + 1 });
    }
  }
  return null;
}

/** The greedy choice, and the groups in the order in which they are varied. */
class Core {
  readonly size: number;
  readonly greedy: State;
  private readonly chosen: number[];
  /** The saving for each unit of cost at which the greedy choice ran out of budget. */
  private readonly price: number;
  private readonly order: number[];
  /** Among the groups from each position on: the best rate for spending more, and the least for spending less. */
  private readonly rateUp: number[];
  private readonly rateDown: number[];
  /** The most that a state may lose, if the groups from each position on are yet to be varied. */
  private readonly mostLoss: number[];
  /** Likewise the most that it may cost, and the least that it must save. */
  private readonly mostCost: number[];
  private readonly leastSaving: number[];
  private readonly margin: number;

  constructor(
    private readonly fronts: readonly Front[],
    readonly goal: KnapsackGoal,
  ) {
    const { chosen, price } = greedyChoice(fronts, goal.budget);
    const sum = (weight: (front: Front, group: number) => number): number =>
      fronts.reduce((subtotal, front, group) => subtotal + weight(front, group), 0);
    this.size = fronts.length;
    this.chosen = chosen;
    this.price = price;
    const cost = sum((front, group) => front[chosen[group]].cost);
    this.greedy = {
      cost,
      saving: sum((front, group) => front[chosen[group]].saving),
      loss: sum((front, group) => front[chosen[group]].loss),
      group: -1,
      option: 0,
      previous: null,
    };
    const most = sum((front) => front[front.length - 1].saving + price * front[front.length - 1].cost);
    this.margin = roundingMargin(fronts.length, most + Math.abs(goal.need));

    const up = fronts.map((front, g) =>
      front.slice(chosen[g] + 1).reduce((best, o) => Math.max(best, rate(front[chosen[g]], o)), 0),
    );
    const down = fronts.map((front, g) =>
      front.slice(0, chosen[g]).reduce((least, o) => Math.min(least, rate(o, front[chosen[g]])), Infinity),
    );
    this.order = alternate(
      fronts.map((_, g) => g).sort((a, b) => up[b] - up[a]),
      fronts.map((_, g) => g).sort((a, b) => down[a] - down[b] || 0),
    );
    this.rateUp = new Array<number>(this.size + 1).fill(0);
    this.rateDown = new Array<number>(this.size + 1).fill(Infinity);
    this.mostLoss = new Array<number>(this.size + 1).fill(goal.slack);
    this.mostCost = new Array<number>(this.size + 1).fill(goal.budget);
    this.leastSaving = new Array<number>(this.size + 1).fill(goal.need);
    for (let i = this.size - 1; i >= 0; i--) {
      const front = this.frontAt(i);
      const greedy = front[chosen[this.order[i]]];
      this.mostCost[i] = this.mostCost[i + 1] + greedy.cost - front[0].cost;
      this.leastSaving[i] = this.leastSaving[i + 1] + greedy.saving - front[front.length - 1].saving;
      this.mostLoss[i] = this.mostLoss[i + 1] + greedy.loss - leastLossOf(front);
      this.rateUp[i] = Math.max(this.rateUp[i + 1], up[this.order[i]]);
      this.rateDown[i] = Math.min(this.rateDown[i + 1], down[this.order[i]]);
    }
  }

  frontAt(position: number): Front {
    return this.fronts[this.order[position]];
  }

  isGreedy(position: number, option: number): boolean {
    return this.chosen[this.order[position]] === option;
  }

  vary(state: State, position: number, option: number): State {
    if (this.isGreedy(position, option)) return state;
    const group = this.order[position];
    const from = this.fronts[group][this.chosen[group]];
    const to = this.fronts[group][option];
    return {
      cost: state.cost + to.cost - from.cost,
      saving: state.saving + to.saving - from.saving,
      loss: state.loss + to.loss - from.loss,
      group,
      option,
      previous: state,
    };
  }

  /** The states from which the groups from `position` on could reach the goal. A heuristic search keeps only some. */
  worthKeeping(states: readonly State[], position: number): State[] {
    let kept = states.filter(({ cost, saving, loss }) => this.isPromising(cost, saving, loss, position));
    while (this.goal.isHeuristic && kept.length > HEURISTIC_STATES) kept = thinned(kept);
    return kept;
  }

  /** Each of the states with this option, unless the groups after it could not then bring it to the goal. */
  promisingVariations(states: readonly State[], position: number, option: number): State[] {
    const change = this.vary({ ...this.greedy, cost: 0, saving: 0, loss: 0 }, position, option);
    const varied: State[] = [];
    for (const state of states) {
      const { cost, saving, loss } = state;
      if (this.isPromising(cost + change.cost, saving + change.saving, loss + change.loss, position + 1)) {
        varied.push(this.vary(state, position, option));
      }
    }
    return varied;
  }

  /** Whether varying the groups from `position` on could bring a state to the goal, if options could be mixed. */
  isPromising(cost: number, saving: number, loss: number, position: number): boolean {
    if (loss > this.mostLoss[position] || cost > this.mostCost[position] || saving < this.leastSaving[position])
      return false;
    const spare = this.goal.budget - cost;
    return saving + spare * (spare < 0 ? this.rateDown : this.rateUp)[position] + this.margin >= this.goal.need;
  }

  /** A state's saving, with its unspent budget valued at the greedy price. No variation of a group raises it. */
  value(cost: number, saving: number): number {
    return saving + this.price * (this.goal.budget - cost);
  }

  /**
   * A weaker test than `isPromising`, which holds for every state of no less value and no more loss if it holds for
   * one.
   */
  mayReach(cost: number, saving: number, loss: number, position: number): boolean {
    return loss <= this.mostLoss[position] && this.value(cost, saving) + this.margin >= this.goal.need;
  }

  choicesOf(...states: State[]): number[] {
    const choices = this.chosen.slice();
    for (const last of states) {
      for (let state = last; state.previous !== null; state = state.previous) choices[state.group] = state.option;
    }
    return choices;
  }
}

const leastCost = (fronts: readonly Front[]): number => fronts.reduce((sum, [cheapest]) => sum + cheapest.cost, 0);
const rate = (from: Option, to: Option): number => (to.saving - from.saving) / (to.cost - from.cost);

/** Climbs the fronts' upper hulls, steepest step first, until a step does not fit. */
function greedyChoice(fronts: readonly Front[], budget: number): { chosen: number[]; price: number } {
  const steps = fronts.flatMap((front, group) => {
    const hull = [0];
    const rateFrom = (back: number, to: number): number => rate(front[hull[hull.length - back]], front[to]);
    for (let option = 1; option < front.length; option++) {
      while (hull.length > 1 && rateFrom(2, hull[hull.length - 1]) < rateFrom(1, option)) hull.pop();
      hull.push(option);
    }
    return hull.slice(1).map((option, i) => ({ group, option, rate: rate(front[hull[i]], front[option]) }));
  });
  const chosen = fronts.map(() => 0);
  let left = budget - leastCost(fronts);
  for (const { group, option, rate: price } of steps.sort((a, b) => b.rate - a.rate)) {
    left -= fronts[group][option].cost - fronts[group][chosen[group]].cost;
    if (left < 0) return { chosen, price };
    chosen[group] = option;
  }
  return { chosen, price: 0 };
}

/** Merges two orders of the same groups, taking from each in turn. */
function alternate(first: readonly number[], second: readonly number[]): number[] {
  return [...new Set(first.flatMap((group, i) => [group, second[i]]))];
}

export function leastLossOf(options: readonly Option[]): number {
  let least = Infinity;
  for (const { loss } of options) if (loss < least) least = loss;
  return least;
}

/**
 * The options of two fronts that no other beats on both cost and saving. Of two with the same cost and saving, the one
 * that loses less is kept, since it passes every test of the caller's bound that the other passes.
 */
export function mergeFronts<T extends Option>(a: Front<T>, b: Front<T>): T[] {
  const merged: T[] = [];
  for (let i = 0, j = 0, best = -Infinity; i < a.length || j < b.length; ) {
    const fromA =
      j === b.length ||
      (i < a.length && (a[i].cost - b[j].cost || b[j].saving - a[i].saving || a[i].loss - b[j].loss) <= 0);
    const state = fromA ? a[i++] : b[j++];
    if (state.saving <= best) continue;
    best = state.saving;
    merged.push(state);
  }
  return merged;
}

/**
 * The state that meets the goal with the most to spare on both counts, which saves the caller many small improvements.
 */
function roomiest(states: readonly State[], { budget, need }: Goal): State {
  const spare = ({ cost, saving }: State): number => Math.min(budget - cost, saving - need);
  return states.reduce((a, b) => (spare(b) > spare(a) ? b : a));
}

/** Drops up to half of the states, from where their costs are closest together. */
function thinned(states: readonly State[]): State[] {
  const gaps = Float64Array.from(states.slice(1), ({ cost }, i) => cost - states[i].cost).sort();
  const usualGap = gaps[gaps.length >> 1];
  let last = -Infinity;
  return states.filter(({ cost }) => {
    if (cost - last <= usualGap) return false;
    last = cost;
    return true;
  });
}

/** The costliest state within the budget, which is also the one that saves the most. */
function lastWithin(front: readonly State[], budget: number): State | undefined {
  let low = 0;
  for (let high = front.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (front[middle].cost <= budget) low = middle + 1;
    else high = middle;
  }
  return low === 0 ? undefined : front[low - 1];
}
