/**
 * A search that never branches. Most solutions differ little from the linear relaxation's. So it first looks only at
 * those in which each component loses a small part of the slack, and doubles that part until it is the whole. Each
 * round fixes the items that would lose more, lists the trade-offs of the components that are left, and combines them.
 *
 * It suits posets that fall into small pieces once most items are fixed, and posets of many separate parts, on which
 * the work of branching would multiply. It gives up when one large piece is left.
 */
import { ComponentFinder } from "./components.js";
import { CountRange } from "./count-range.js";
import { Prober } from "./probing.js";
import {
  type Attempt,
  type ClosedSetProblem,
  type CurrentGoal,
  type Goal,
  type Pausable,
  restricted,
  type WorkMeter,
} from "./problem.js";
import { type Bound, Relaxation } from "./relaxation.js";
import { Selection } from "./selection.js";
import { briefAllowance, combined, TradeOffLister } from "./trade-offs.js";

/** The first round is meant to leave about so many items open. */
const FIRST_OPEN_ITEMS = 8;
const MAX_DOUBLINGS = 16;
/** Items that form a tree are quick to list, and each precedence beyond that can double the work. */
const MOST_EXTRA_PRECEDENCES = 6;
/**
 * Listing may take as long as it needs when the second largest component has at least this share of the largest's
 * items.
 */
const COMPARABLE_SIZE = 0.5;

type RoundResult = number[] | "none" | "gave up";

export function* outwardSearch(problem: ClosedSetProblem, currentGoal: CurrentGoal, meter: WorkMeter): Attempt {
  const rounds = new Rounds(new Selection(problem, currentGoal()), meter);
  for (let previous = currentGoal(); ; ) {
    const goal = currentGoal();
    let finding: RoundResult = goal === previous ? "none" : yield* rounds.find(extrapolated(previous, goal));
    if (typeof finding === "string") finding = yield* rounds.find(goal);
    if (typeof finding === "string") return finding === "none" ? undefined : finding;
    previous = goal;
    yield finding;
  }
}

/**
 * A solution found near the relaxation's only just meets the goal, so the best one would be reached in many small
 * steps. After each solution, the search therefore first tries a goal that is stricter again by twice the last step.
 */
function extrapolated(previous: Goal, { budget, need }: Goal): Goal {
  return { budget: budget - 2 * (previous.budget - budget), need: need + 2 * (need - previous.need) };
}

class Rounds {
  private readonly relaxation: Relaxation;
  private readonly countRange: CountRange;
  private readonly prober: Prober;
  private readonly finder: ComponentFinder;

  constructor(
    private readonly selection: Selection,
    private readonly meter: WorkMeter,
  ) {
    this.relaxation = new Relaxation(selection, meter);
    this.countRange = new CountRange(selection, meter);
    this.prober = new Prober(selection, meter);
    this.finder = new ComponentFinder(selection.problem);
  }

  /** Solutions with fewer items than the relaxation and those with more are sought apart, each under its own bound. */
  *find(goal: Goal): Pausable<RoundResult> {
    const { selection, relaxation, countRange } = this;
    selection.setGoal(goal);
    const plain = { relaxation, slack: yield* relaxation.slack() };
    if (plain.slack < 0) return "none";
    if (this.hasDenseFractionalItems()) return "gave up";
    const anyCount = countRange.counts;
    yield* countRange.narrow(plain);
    let finding: RoundResult = "none";
    for (const counts of yield* countRange.halves(plain)) {
      countRange.counts = counts;
      if (finding === "none") finding = yield* this.under(yield* countRange.bound(plain));
    }
    // The next goal may be looser than this one, so nothing that was learnt of the count is kept.
    countRange.counts = anyCount;
    return finding;
  }

  /**
   * Fractional items can never be fixed. Densely linked ones will be too slow to list, unless they are one part of
   * many.
   */
  private hasDenseFractionalItems(): boolean {
    const { order, wholeEnd, fractionalEnd } = this.relaxation;
    const { count, predecessors } = restricted(this.selection.problem, order.subarray(wholeEnd, fractionalEnd));
    const isDense = predecessors.items.length > count + MOST_EXTRA_PRECEDENCES;
    return isDense && !hasManyParts(this.finder.largestFirst(this.selection.openItems()));
  }

  /** The rounds under one bound, with limits that double. */
  private *under(bound: Bound): Pausable<RoundResult> {
    const { relaxation, slack } = bound;
    if (slack < 0) return "none";
    const firstLimit = (FIRST_OPEN_ITEMS * relaxation.spread()) / relaxation.size ** 2;
    const doublings = slack > firstLimit ? Math.min(MAX_DOUBLINGS, Math.ceil(Math.log2(slack / firstLimit))) : 0;
    let finding: RoundResult = "none";
    for (let left = doublings; left >= 0 && finding === "none"; left--) {
      finding = yield* this.round(bound, slack / 2 ** left);
      this.selection.undoTo(0);
    }
    return finding;
  }

  /** Looks only at solutions in which no component loses more than `limit`. */
  private *round({ relaxation, slack }: Bound, limit: number): Pausable<RoundResult> {
    const { selection, meter, finder } = this;
    this.meter.tally.nodes++;
    yield* this.prober.fix(relaxation, limit);
    const components = finder.largestFirst(selection.openItems());
    const allowance = hasManyParts(components) ? Infinity : 2 * briefAllowance(relaxation.size);
    const fronts = yield* new TradeOffLister(selection, relaxation.flow, finder, meter).listAll(
      components,
      limit,
      allowance,
    );
    if (fronts === null) return "gave up";
    const goal = {
      budget: relaxation.goal.budget - (selection.goal.budget - selection.budget),
      need: relaxation.goal.need - (selection.goal.need - selection.need),
      slack: slack + relaxation.flow.margin,
      isHeuristic: limit < slack,
    };
    const items = yield* combined(fronts, goal, meter);
    return items === null ? "none" : [...selection.taken, ...items];
  }
}

function hasManyParts([largest, second = []]: readonly number[][]): boolean {
  return largest !== undefined && second.length >= COMPARABLE_SIZE * largest.length;
}
