import type { Rows } from "../../support/rows.js";
import type { Relaxation } from "./relaxation.js";
import { OPEN, type Selection } from "./selection.js";

/** Follows the precedences from each open item, to see what taking or dropping it would bring with it. */
export class Chains {
  // These two are scratch space, and are all zero between calls.
  private readonly below: Float64Array;
  private readonly above: Float64Array;

  constructor(private readonly selection: Selection) {
    this.below = new Float64Array(selection.problem.count);
    this.above = new Float64Array(selection.problem.count);
  }

  /**
   * Taking an item of negative worth, or dropping one of positive worth, uses up that much of the slack, and so does
   * each that goes with it. Costs use up the budget likewise. Fixes each item that has only one way left, and returns
   * false when one has none.
   */
  fix(relaxation: Relaxation, slack: number): boolean {
    const { selection } = this;
    const { status, problem, budget } = selection;
    const { worth } = relaxation.flow;
    const open = selection.openItems();
    const unaffordable = this.endsOfHeavy(open, problem.predecessors, problem.cost, 1, budget);
    const tooPoor = this.endsOfHeavy(open, problem.predecessors, worth, -1, slack);
    const tooGood = this.endsOfHeavy(open.reverse(), problem.successors, worth, 1, slack);
    for (const item of unaffordable.concat(tooPoor)) if (status[item] === OPEN) selection.drop(item);
    if (tooGood.some((item) => status[item] !== OPEN)) return false;
    for (const item of tooGood) if (status[item] === OPEN) selection.take(item);
    return true;
  }

  /**
   * The item to branch on: the fractional one with the most fractional items both before and after it, where an item
   * counts half as much for each step that it is away. It is −1 when no item is fractional.
   */
  mostCentral({ order, wholeEnd, fractionalEnd }: Relaxation): number {
    const { below, above } = this;
    const { predecessors, successors } = this.selection.problem;
    for (let i = wholeEnd; i < fractionalEnd; i++) below[order[i]] = reach(order[i], predecessors, below);
    for (let i = fractionalEnd - 1; i >= wholeEnd; i--) above[order[i]] = reach(order[i], successors, above);
    let best = -1;
    let most = 0;
    for (let i = wholeEnd; i < fractionalEnd; i++) {
      const item = order[i];
      const score = (below[item] - 1) * (above[item] - 1);
      below[item] = above[item] = 0;
      if (score <= most) continue;
      best = item;
      most = score;
    }
    return best;
  }

  /** The items at the end of some chain of `order` that is heavier than `limit`. Each comes after its `links`. */
  private endsOfHeavy(
    order: readonly number[],
    links: Rows,
    weights: Float64Array,
    sign: 1 | -1,
    limit: number,
  ): number[] {
    const { below: chain } = this;
    const { offsets, items } = links;
    const heavy: number[] = [];
    for (const item of order) {
      let heaviest = 0;
      for (let i = offsets[item]; i < offsets[item + 1]; i++) heaviest = Math.max(heaviest, chain[items[i]]);
      chain[item] = heaviest + Math.max(0, sign * weights[item]);
      if (chain[item] > limit) heavy.push(item);
    }
    for (const item of order) chain[item] = 0;
    return heavy;
  }
}

/** The weighted number of paths from an item along some links. There can be exponentially many, so it is capped. */
function reach(item: number, { offsets, items }: Rows, counts: Float64Array): number {
  let sum = 2;
  for (let i = offsets[item]; i < offsets[item + 1]; i++) sum += counts[items[i]] / 2;
  return Math.min(sum, 1e150);
}
