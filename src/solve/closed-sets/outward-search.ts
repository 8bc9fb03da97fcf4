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
import type { Attempt, ClosedSetProblem, CurrentGoal, Pausable, WorkMeter } from "./problem.js";
import { type Bound, Relaxation } from "./relaxation.js";
import { Selection } from "./selection.js";
import { briefAllowance, combined, TradeOffLister } from "./trade-offs.js";

/** The first round is meant to leave about so many items open. */
const FIRST_OPEN_ITEMS = 8;
const MAX_DOUBLINGS = 16;
/**
 * The fractional items of the relaxation can never be fixed. More than these would be too slow to list as one piece.
 */
const MOST_FRACTIONAL = 24;
/**
 * Listing may take as long as it needs when the second largest component has at least this share of the largest's
 * items.
 */
const COMPARABLE_SIZE = 0.5;

type Finding = number[] | "none" | "gave up";

export function* outwardSearch(problem: ClosedSetProblem, currentGoal: CurrentGoal, meter: WorkMeter): Attempt {
  const selection = new Selection(problem, currentGoal());
  const rounds = new Rounds(selection, meter);
  for (;;) {
    selection.setGoal(currentGoal());
    const finding = yield* rounds.find();
    if (typeof finding === "string") return finding === "none" ? undefined : finding;
    yield finding;
  }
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
  *find(): Pausable<Finding> {
    const { relaxation, countRange } = this;
    const plain = { relaxation, slack: yield* relaxation.slack() };
    if (plain.slack < 0) return "none";
    const hasLargePiece = relaxation.fractionalEnd - relaxation.wholeEnd > MOST_FRACTIONAL;
    if (hasLargePiece && !hasManyParts(this.finder.largestFirst(this.selection.openItems()))) return "gave up";
    yield* countRange.narrow(plain);
    const whole = countRange.counts;
    let finding: Finding = "none";
    for (const counts of yield* countRange.halves(plain)) {
      countRange.counts = counts;
      if (finding === "none") finding = yield* this.under(yield* countRange.bound(plain));
    }
    countRange.counts = whole;
    return finding;
  }

  private *under(bound: Bound): Pausable<Finding> {
    const { relaxation, slack } = bound;
    if (slack < 0) return "none";
    const firstLimit = (FIRST_OPEN_ITEMS * relaxation.spread()) / relaxation.size ** 2;
    const doublings = slack > firstLimit ? Math.min(MAX_DOUBLINGS, Math.ceil(Math.log2(slack / firstLimit))) : 0;
    let finding: Finding = "none";
    for (let left = doublings; left >= 0 && finding === "none"; left--) {
      finding = yield* this.round(bound, slack / 2 ** left);
      this.selection.undoTo(0);
    }
    return finding;
  }

  /** Looks only at solutions in which no component loses more than `limit`. */
  private *round({ relaxation, slack }: Bound, limit: number): Pausable<Finding> {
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
