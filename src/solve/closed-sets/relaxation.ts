import { ClosureFlow } from "./closure-flow.js";
import { divisorOf } from "./divisors.js";
import { type Goal, type Pausable, roundingMargin, type WorkMeter } from "./problem.js";
import { OPEN, type Selection } from "./selection.js";

const MAX_NEWTON_STEPS = 30;

/**
 * The Lagrangian bound on the open items: at any price, a closed set within the budget saves at most price · budget
 * plus the best saving − price · cost of any closed set. Newton's method finds the best price, where the bound is that
 * of the linear relaxation: it takes some items whole, the same fraction of some more, and none of the rest.
 */
export class Relaxation {
  readonly flow: ClosureFlow;
  /** The open items: the whole ones, the fractional ones, and the rest, each in rising order. */
  readonly order: Int32Array;
  wholeEnd = 0;
  fractionalEnd = 0;
  size = 0;
  /** What is left of the goal, rounded by the common divisors of the open items. */
  goal: Goal = { budget: 0, need: 0 };
  /** Steps spent on the last call, roughly. */
  work = 0;
  /** The best price, from which the next call starts. */
  price = 0;
  private readonly spare: Int32Array;

  constructor(
    private readonly selection: Selection,
    private readonly meter: WorkMeter,
  ) {
    this.flow = new ClosureFlow(selection.problem);
    this.order = new Int32Array(selection.problem.count + 1);
    this.spare = new Int32Array(selection.problem.count);
  }

  /** By how much the bound passes the need. The flow is left weighed for all open items. */
  *slack(): Pausable<number> {
    const { flow, order } = this;
    const { cost, saving } = this.selection.problem;
    this.gather();
    let room = this.goal.budget;
    if (room < 0) return -Infinity;
    // The best closed sets shrink as the price rises, so each step looks only between the last two.
    for (let step = 0; step < MAX_NEWTON_STEPS && this.wholeEnd < this.size; step++) {
      const { wholeEnd, fractionalEnd } = this;
      flow.weigh(order, wholeEnd, fractionalEnd, this.price);
      this.work += yield* flow.maximize(this.meter);
      const cut = this.moveChosenForward();
      if (step === 0 ? this.slackAsWeighed() < 0 : cut === wholeEnd || cut === fractionalEnd) break;
      const chosenCost = this.sum(cost, wholeEnd, cut);
      if (chosenCost > room) this.fractionalEnd = cut;
      else {
        this.wholeEnd = cut;
        room -= chosenCost;
      }
      const between = this.sum(cost, this.wholeEnd, this.fractionalEnd);
      if (between <= room) this.wholeEnd = this.size;
      this.price = between <= room ? 0 : this.sum(saving, this.wholeEnd, this.fractionalEnd) / between;
    }
    // Weighing afresh leaves no rounding error from the flow's many small steps.
    flow.weigh(order, 0, this.size, this.price);
    this.meter.steps += flow.steps + this.selection.status.length;
    return this.slackAsWeighed();
  }

  private gather(): void {
    const { order } = this;
    const { status, problem, budget, need } = this.selection;
    let size = 0;
    for (let item = 0; item < status.length; item++) {
      order[size] = item;
      size += Number(status[item] === OPEN);
    }
    this.wholeEnd = this.work = 0;
    this.size = this.fractionalEnd = size;
    const costUnit = divisorOf(problem.cost, order, size);
    const savingUnit = divisorOf(problem.saving, order, size);
    this.goal = { budget: costUnit * Math.floor(budget / costUnit), need: savingUnit * Math.ceil(need / savingUnit) };
  }

  /** Among the fractional items. Returns where the chosen ones end. */
  private moveChosenForward(): number {
    const { order, spare, flow } = this;
    let cut = this.wholeEnd;
    let others = 0;
    for (let i = cut; i < this.fractionalEnd; i++) {
      if (flow.isChosen(order[i])) order[cut++] = order[i];
      else spare[others++] = order[i];
    }
    for (let i = 0; i < others; i++) order[cut + i] = spare[i];
    return cut;
  }

  private sum(weights: Float64Array, from: number, to: number): number {
    let sum = 0;
    for (let i = from; i < to; i++) sum += weights[this.order[i]];
    return sum;
  }

  private slackAsWeighed(): number {
    const { budget, need } = this.goal;
    const { order, size, price } = this;
    const { worth, margin } = this.flow;
    let slack = price * budget - need + margin + roundingMargin(size, price * budget + Math.abs(need));
    for (let i = 0; i < size; i++) slack += Math.max(0, worth[order[i]]);
    return slack;
  }
}
