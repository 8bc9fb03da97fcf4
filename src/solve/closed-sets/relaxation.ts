import { ClosureFlow } from "./closure-flow.js";
import { divisorOf } from "./divisors.js";
import { type Goal, type Pausable, roundingMargin, type WorkMeter } from "./problem.js";
import { OPEN, type Selection } from "./selection.js";

const MAX_NEWTON_STEPS = 30;

/** A relaxation that has just been solved, with its slack. */
export interface Bound {
  readonly relaxation: Relaxation;
  readonly slack: number;
}

/**
 * The Lagrangian bound on the open items: at any price, a closed set within the budget saves at most price · budget
 * plus the best *worth*, saving − price · cost, of any closed set. Newton's method finds the best price, where the
 * bound is that of the linear relaxation: it takes some items whole, the same fraction of some more, and none of the
 * rest.
 *
 * `CountRange` also sets a `charge`, which is taken off the saving of every item, and so uses what it knows of the
 * number of items in a solution.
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
  /** What the last call took off the saving of each item. It may be negative. */
  charge = 0;
  /** No solution is charged more than this for its open items. */
  private mostCharged = 0;
  /** The budget that the whole items leave. */
  private room = 0;
  private readonly spare: Int32Array;

  constructor(
    private readonly selection: Selection,
    private readonly meter: WorkMeter,
  ) {
    this.flow = new ClosureFlow(selection.problem);
    this.order = new Int32Array(selection.problem.count + 1);
    this.spare = new Int32Array(selection.problem.count);
  }

  /**
   * Returns the *slack*, by which the bound passes the need. No solution is left when it is negative. With a positive
   * charge, every solution must have at most `count` open items, and with a negative charge at least so many. The flow
   * is left weighed for all open items.
   */
  *slack(charge = 0, count = 0): Pausable<number> {
    const { flow, order } = this;
    this.charge = charge;
    this.mostCharged = charge * count;
    this.gather();
    if (this.room < 0) return -Infinity;
    // The best closed sets shrink as the price rises, so each step looks only between the last two.
    for (let step = 0; step < MAX_NEWTON_STEPS && this.wholeEnd < this.fractionalEnd; step++) {
      const { wholeEnd, fractionalEnd } = this;
      flow.weigh(order, wholeEnd, fractionalEnd, this.price, charge);
      this.work += yield* flow.maximize(this.meter);
      const cut = this.moveChosenForward();
      const isBestPrice = step > 0 && this.price > 0 && (cut === wholeEnd || cut === fractionalEnd);
      if (isBestPrice || (step === 0 && this.slackAsWeighed() < 0)) break;
      this.narrowAt(cut);
    }
    this.weighOpenItems();
    return this.slackAsWeighed();
  }

  /** Works out afresh the worths of the last call's items, which removes the rounding errors of many small moves. */
  weighOpenItems(): void {
    this.flow.weigh(this.order, 0, this.size, this.price, this.charge);
    this.meter.steps += this.flow.steps + this.selection.status.length;
  }

  /** The number of open items in the linear relaxation's solution, and their saving before any charge. */
  optimum(): { count: number; saving: number } {
    const { wholeEnd, fractionalEnd } = this;
    const { cost, saving } = this.selection.problem;
    const fraction = wholeEnd === fractionalEnd ? 0 : Math.min(1, this.room / this.sum(cost, wholeEnd, fractionalEnd));
    return {
      count: wholeEnd + fraction * (fractionalEnd - wholeEnd),
      saving: this.sum(saving, 0, wholeEnd) + fraction * this.sum(saving, wholeEnd, fractionalEnd),
    };
  }

  /** The sum of the sizes of the open items' own worths, before any is passed on. It is never zero. */
  spread(): number {
    const { order, size, price, charge } = this;
    const { cost, saving } = this.selection.problem;
    let spread = this.flow.margin;
    for (let i = 0; i < size; i++) spread += Math.abs(saving[order[i]] - price * cost[order[i]] - charge);
    return spread;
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
    this.room = this.goal.budget;
  }

  /** Moves the fractional items that the flow chose before the other fractional ones, and returns where they end. */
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

  /**
   * One step of Newton's method. The chosen items become whole if the budget pays for them, and otherwise the items
   * after them are left out. The next price is the one at which the items that stay fractional are worth nothing.
   */
  private narrowAt(cut: number): void {
    const { cost, saving } = this.selection.problem;
    const chosenCost = this.sum(cost, this.wholeEnd, cut);
    if (chosenCost > this.room || this.price === 0) this.fractionalEnd = cut;
    if (chosenCost <= this.room) {
      this.wholeEnd = cut;
      this.room -= chosenCost;
    }
    const { wholeEnd, fractionalEnd } = this;
    const between = this.sum(cost, wholeEnd, fractionalEnd);
    const gain = this.sum(saving, wholeEnd, fractionalEnd) - this.charge * (fractionalEnd - wholeEnd);
    this.price = between <= this.room ? 0 : Math.max(0, gain / between);
  }

  private sum(weights: Float64Array, from: number, to: number): number {
    let sum = 0;
    for (let i = from; i < to; i++) sum += weights[this.order[i]];
    return sum;
  }

  private slackAsWeighed(): number {
    const { budget, need } = this.goal;
    const { order, size, price, mostCharged } = this;
    const { worth, margin } = this.flow;
    const magnitude = price * budget + Math.abs(need) + Math.abs(mostCharged);
    let slack = price * budget + mostCharged - need + margin + roundingMargin(size, magnitude);
    for (let i = 0; i < size; i++) slack += Math.max(0, worth[order[i]]);
    return slack;
  }
}
