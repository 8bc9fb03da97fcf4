import { type Goal, type Pausable, roundingMargin, type WorkMeter } from "./problem.js";

/** One of a group's alternatives. */
export interface Option {
  readonly cost: number;
  readonly saving: number;
}

/** Options that rise in both cost and saving. */
export type Front<T extends Option = Option> = readonly T[];

/** About 100 MB. Past it, the remaining groups are searched depth first against the table. */
const MAX_STATES = 1 << 19;

/** Keeps the options that no other beats on both counts. */
export function frontOf<T extends Option>(options: T[]): T[] {
  let best = -Infinity;
  return options
    .sort((a, b) => a.cost - b.cost || b.saving - a.saving)
    .filter(({ saving }) => {
      if (saving <= best) return false;
      best = saving;
      return true;
    });
}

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
  goal: Goal,
  meter: WorkMeter,
  maxStates: number = MAX_STATES,
): Pausable<number[] | null> {
  if (fronts.some((front) => front.length === 0) || leastCost(fronts) > goal.budget) return null;
  const core = new Core(fronts, goal);
  let states: State[] = [core.greedy];
  for (let next = 0; ; next++) {
    const fitting = lastWithin(states, goal.budget);
    if (fitting !== undefined && fitting.saving >= goal.need) return core.choicesOf(fitting);
    states = states.filter((state) => core.isPromising(state, next));
    if (states.length === 0 || next === fronts.length) return null;

    const options = core.frontAt(next).length;
    if (states.length * options > maxStates) return yield* searchRest(core, states, next, meter);
    const before = states;
    for (let option = 0; option < options; option++) {
      if (core.isGreedy(next, option)) continue;
      states = mergeFronts(
        states,
        before.map((state) => core.vary(state, next, option)),
      );
      if (meter.spend(10 * states.length)) yield;
    }
  }
}

/** Tries every variation of the groups from `from` on, and looks up the best state of the table to go with it. */
function* searchRest(core: Core, table: State[], from: number, meter: WorkMeter): Pausable<number[] | null> {
  const { budget, need } = core.goal;
  const best = table.reduce((a, b) => (core.value(a) >= core.value(b) ? a : b));
  const stack = [{ change: { ...core.greedy, cost: 0, saving: 0 }, next: from }];
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    const { change, next } = top;
    if (meter.spend(50)) yield;
    if (!core.mayReach({ cost: best.cost + change.cost, saving: best.saving + change.saving })) continue;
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
  private readonly margin: number;

  constructor(
    private readonly fronts: readonly Front[],
    readonly goal: Goal,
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
    for (let i = this.size - 1; i >= 0; i--) {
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
      group,
      option,
      previous: state,
    };
  }

  /** Whether varying the groups from `position` on could bring the state to the goal, if options could be mixed. */
  isPromising({ cost, saving }: Option, position: number): boolean {
    const spare = this.goal.budget - cost;
    return saving + spare * (spare < 0 ? this.rateDown : this.rateUp)[position] + this.margin >= this.goal.need;
  }

  /** No variation from the greedy choice raises this. */
  value({ cost, saving }: Option): number {
    return saving + this.price * (this.goal.budget - cost);
  }

  mayReach(state: Option): boolean {
    return this.value(state) + this.margin >= this.goal.need;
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

/** Two orders of the same groups, taken in turn. */
function alternate(first: readonly number[], second: readonly number[]): number[] {
  return [...new Set(first.flatMap((group, i) => [group, second[i]]))];
}

function mergeFronts(a: readonly State[], b: readonly State[]): State[] {
  const merged: State[] = [];
  for (let i = 0, j = 0, best = -Infinity; i < a.length || j < b.length; ) {
    const fromA = j === b.length || (i < a.length && (a[i].cost - b[j].cost || b[j].saving - a[i].saving) <= 0);
    const state = fromA ? a[i++] : b[j++];
    if (state.saving <= best) continue;
    best = state.saving;
    merged.push(state);
  }
  return merged;
}

function lastWithin(front: readonly State[], budget: number): State | undefined {
  let low = 0;
  for (let high = front.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (front[middle].cost <= budget) low = middle + 1;
    else high = middle;
  }
  return low === 0 ? undefined : front[low - 1];
}
