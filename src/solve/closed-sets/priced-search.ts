import { branchAndBound, DEAD_END, type NodeOutcome } from "./branch-and-bound.js";
import { Chains } from "./chains.js";
import { ComponentFinder } from "./components.js";
import { CountRange } from "./count-range.js";
import { type UsualDivisors, usualDivisorsOf } from "./divisors.js";
import type { ClosedSetProblem, CurrentGoal, Pausable, Solutions, WorkMeter } from "./problem.js";
import { type Bound, Relaxation } from "./relaxation.js";
import { OPEN, Selection } from "./selection.js";
import { briefAllowance, combined, TradeOffLister } from "./trade-offs.js";

/** Attempts to list that fail may take this share of the steps spent on relaxations. */
const LISTING_SHARE = 0.5;
/** So may narrowing the number of items in a solution. Its share depends on whether it helped last time. */
const COUNTING_SHARE = { helped: 0.5, didNotHelp: 0.02 };
/**
 * The nodes that are examined before the number of items is first narrowed, so that an easy goal does not pay for it.
 */
const NODES_BEFORE_COUNTING = 100;

/** Branch and bound for any poset, under the linear relaxation. Without `isListing`, it only ever branches. */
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
  private readonly finder: ComponentFinder;
  private readonly countRange: CountRange;
  private divisors: UsualDivisors | undefined;
  private nodes = 0;
  /** In steps. The number of items is narrowed only while this is not negative. */
  private countingCredit = 0;
  private countingShare = COUNTING_SHARE.didNotHelp;

  constructor(
    private readonly selection: Selection,
    private readonly meter: WorkMeter,
    /** In steps. Listing is tried only while this is not negative. */
    private listingCredit: number,
  ) {
    this.relaxation = new Relaxation(selection, meter);
    this.countRange = new CountRange(selection, meter);
    this.chains = new Chains(selection);
    this.finder = new ComponentFinder(selection.problem);
  }

  /** Whenever some items are fixed, the bounds may be better, so the node is examined again. */
  *examine(): Pausable<NodeOutcome> {
    this.nodes++;
    for (;;) {
      const outcome = yield* this.examineOnce();
      if (outcome !== "narrowed") return outcome;
    }
  }

  private *examineOnce(): Pausable<NodeOutcome | "narrowed"> {
    const { selection, relaxation, meter } = this;
    const plain = { relaxation, slack: yield* relaxation.slack() };
    this.listingCredit += LISTING_SHARE * relaxation.work;
    if (plain.slack < 0) return DEAD_END;
    const solution = this.rounded();
    if (solution !== null) return { solution };
    if (relaxation.wholeEnd === relaxation.size) return DEAD_END;
    const bound = this.nodes > NODES_BEFORE_COUNTING ? yield* this.withWholeCount(plain) : plain;
    if (bound.slack < 0) return DEAD_END;

    if (meter.spend(5 * relaxation.flow.steps)) yield;
    const { mark } = selection;
    if (!this.chains.fix(bound.relaxation, bound.slack)) return DEAD_END;
    if (selection.mark > mark) return "narrowed";
    const outcome = this.listingCredit < 0 ? null : yield* this.byListing(bound);
    return outcome ?? this.branches(plain, bound);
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

  /** The plain bound, or a better one from the number of items in a solution. */
  private *withWholeCount(plain: Bound): Pausable<Bound> {
    const { countRange } = this;
    this.countingCredit += this.countingShare * plain.relaxation.work;
    if (this.countingCredit < 0) return yield* countRange.bound(plain);
    const before = countRange.work;
    yield* countRange.narrow(plain);
    const bound = yield* countRange.bound(plain);
    this.countingCredit -= countRange.work - before;
    this.countingShare = COUNTING_SHARE[bound.slack < plain.slack / 2 ? "helped" : "didNotHelp"];
    return bound;
  }

  /** Independent components are a knapsack. Null when their trade-offs are too many to list quickly. */
  private *byListing({ relaxation, slack }: Bound): Pausable<NodeOutcome | null> {
    const { selection, meter, finder } = this;
    const lister = new TradeOffLister(selection, relaxation.flow, finder, meter);
    const components = finder.largestFirst(selection.openItems());
    const fronts = yield* lister.listAll(components, slack, briefAllowance(relaxation.size));
    if (fronts === null) {
      this.listingCredit -= lister.work;
      return null;
    }
    const items = yield* combined(fronts, { ...relaxation.goal, slack: slack + relaxation.flow.margin }, meter);
    return items === null ? DEAD_END : { solution: [...selection.taken, ...items] };
  }

  private branches(plain: Bound, bound: Bound): NodeOutcome {
    const { relaxation, countRange } = this;
    const { price } = relaxation;
    const { counts } = countRange;
    const revisit = (): void => {
      relaxation.price = price;
      countRange.counts = counts;
    };
    const guide = bound.relaxation.wholeEnd < bound.relaxation.fractionalEnd ? bound.relaxation : relaxation;
    return { items: [this.irregularItem(plain.slack) ?? this.chains.mostCentral(guide)], exhaustive: false, revisit };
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
