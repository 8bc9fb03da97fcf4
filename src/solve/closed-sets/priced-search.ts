import { branchAndBound, DEAD_END, type NodeOutcome } from "./branch-and-bound.js";
import { Chains } from "./chains.js";
import { type UsualDivisors, usualDivisorsOf } from "./divisors.js";
import { chooseOptions } from "./knapsack.js";
import type { ClosedSetProblem, CurrentGoal, Pausable, Solutions, WorkMeter } from "./problem.js";
import { Relaxation } from "./relaxation.js";
import { OPEN, Selection } from "./selection.js";
import { itemsOf, TradeOffs } from "./trade-offs.js";

/** What one attempt to list the components' trade-offs may take: for each open item, and at the least and most. */
const LISTING_STEPS = { each: 1000, least: 300_000, most: 20_000_000 };
/** Attempts that fail may take this share of the steps spent on relaxations. */
const LISTING_SHARE = 0.5;

/** A search for any poset, under the linear relaxation. Without `isListing`, it only ever branches. */
export function pricedSearch(
  problem: ClosedSetProblem,
  currentGoal: CurrentGoal,
  meter: WorkMeter,
  isListing = true,
): Solutions {
  const selection = new Selection(problem, currentGoal());
  const examiner = new NodeExaminer(selection, meter, isListing ? 0 : -Infinity);
  return branchAndBound(selection, currentGoal, meter, () => examiner.examine());
}

class NodeExaminer {
  private readonly relaxation: Relaxation;
  private readonly chains: Chains;
  private readonly tradeOffs: TradeOffs;
  private divisors: UsualDivisors | undefined;

  constructor(
    private readonly selection: Selection,
    private readonly meter: WorkMeter,
    /** Listing is tried while this is not negative. */
    private credit: number,
  ) {
    this.relaxation = new Relaxation(selection, meter);
    this.chains = new Chains(selection, this.relaxation);
    this.tradeOffs = new TradeOffs(selection, this.relaxation);
  }

  *examine(): Pausable<NodeOutcome> {
    const { selection, relaxation, meter } = this;
    for (;;) {
      const slack = yield* relaxation.slack();
      this.credit += LISTING_SHARE * relaxation.work;
      if (slack < 0) return DEAD_END;
      const solution = this.rounded();
      if (solution !== null) return { solution };
      if (relaxation.wholeEnd === relaxation.size) return DEAD_END;

      if (meter.spend(5 * relaxation.flow.steps)) yield;
      const { mark } = selection;
      if (!this.chains.fix(slack)) return DEAD_END;
      if (selection.mark > mark) continue;
      const verdict = this.credit < 0 ? null : yield* this.byComponents(slack);
      if (verdict !== null) return verdict;
      const { price } = relaxation;
      const revisit = (): void => {
        relaxation.price = price;
      };
      return { items: [this.irregularItem(slack) ?? this.chains.mostCentral()], exhaustive: false, revisit };
    }
  }

  /** The relaxation's whole items and whatever still fits, if that meets the goal. */
  private rounded(): number[] | null {
    const { selection } = this;
    const { order, size } = this.relaxation;
    const { cost } = selection.problem;
    const { mark } = selection;
    for (let place = 0; place < size; place++) {
      if (cost[order[place]] <= selection.budget && selection.isExposed(order[place])) selection.take(order[place]);
    }
    const solution = selection.need <= 0 ? [...selection.taken] : null;
    selection.undoTo(mark);
    return solution;
  }

  /** Independent components are a knapsack. Null when their trade-offs are too many to list. */
  private *byComponents(slack: number): Pausable<NodeOutcome | null> {
    const { selection, meter, relaxation } = this;
    const allowance = Math.min(LISTING_STEPS.least + LISTING_STEPS.each * relaxation.size, LISTING_STEPS.most);
    const { fronts, steps } = this.tradeOffs.ofComponents(slack, allowance);
    if (meter.spend(steps)) yield;
    if (fronts === null) {
      this.credit -= steps;
      return null;
    }
    const choices = yield* chooseOptions(fronts, relaxation.goal, meter);
    if (choices === null) return DEAD_END;
    return { solution: [...selection.taken, ...itemsOf(fronts.map((front, i) => front[choices[i]]))] };
  }

  /** An open item that keeps the goal from being rounded, when rounding could use up the slack. */
  private irregularItem(slack: number): number | undefined {
    const { problem, status } = this.selection;
    this.divisors ??= usualDivisorsOf(problem);
    const { cost, saving, irregular } = this.divisors;
    if (slack >= saving - 1 + this.relaxation.price * (cost - 1)) return undefined;
    const open = irregular.filter((item) => status[item] === OPEN);
    return open[open.length >> 1];
  }
}
