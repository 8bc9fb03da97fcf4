import type { Rows } from "../../support/rows.js";
import type { ClosureFlow } from "./closure-flow.js";
import type { ComponentFinder } from "./components.js";
import { chooseOptions, type KnapsackGoal, leastLossOf, mergeFronts, type Option } from "./knapsack.js";
import type { Pausable, WorkMeter } from "./problem.js";
import { OPEN, type Selection } from "./selection.js";

/** A closed set: `items`, and those of its `pieces`. */
export interface TradeOff extends Option {
  readonly items: readonly number[];
  readonly pieces: readonly TradeOff[];
}

const MOVES = ["drop", "take"] as const;
const NONE: readonly never[] = [];
/** Keeps the recursion within the stack. */
const MAX_DEPTH = 500;
/** Keeps the lists within a few hundred megabytes. */
const MAX_FRONT = 1 << 16;

/** The steps for a listing that must be quick: so many for each open item, and at the least and most. */
export function briefAllowance(openItems: number): number {
  return Math.min(300_000 + 1000 * openItems, 20_000_000);
}

/** The items of one trade-off from each list, which together meet the goal. Null when no choice does. */
export function* combined(
  fronts: readonly (readonly TradeOff[])[],
  goal: KnapsackGoal,
  meter: WorkMeter,
): Pausable<number[] | null> {
  const choices = yield* chooseOptions(fronts, goal, meter);
  if (choices === null) return null;
  const all = fronts.map((front, i) => front[choices[i]]);
  for (const { pieces } of all) all.push(...pieces);
  return all.flatMap(({ items }) => items);
}

/**
 * Lists the closed sets of a component that a solution could use: those that no other beats on both cost and
 * saving, and that take no more than a given loss off the relaxation's bound. It takes and drops one item, and lists
 * each piece that is left on its own, so a component that soon falls apart is quick however large it is.
 */
export class TradeOffLister {
  /** Steps spent so far. */
  work = 0;
  /** The steps that listing may still take. It is negative once listing has been given up. */
  private allowance = 0;

  constructor(
    private readonly selection: Selection,
    private readonly flow: ClosureFlow,
    private readonly finder: ComponentFinder,
    private readonly meter: WorkMeter,
  ) {}

  /** The list of each component. Null when they take more than `allowance` steps, or too much memory. */
  *listAll(components: readonly number[][], mostLoss: number, allowance: number): Pausable<TradeOff[][] | null> {
    this.allowance = allowance;
    const limit = mostLoss + this.flow.margin;
    const fronts: TradeOff[][] = [];
    for (const members of components) {
      fronts.push(members.length === 1 ? this.listSingle(members, limit) : yield* this.list(members, limit, 0));
      if (this.allowance < 0) return null;
    }
    return fronts;
  }

  /** The useful trade-offs of one component that lose at most `limit`, in rising order of cost. */
  private *list(members: readonly number[], limit: number, depth: number): Pausable<TradeOff[]> {
    const { selection } = this;
    const { mark } = selection;
    if (depth > MAX_DEPTH) this.allowance = -1;
    if (this.spend(200 + 40 * members.length)) yield;
    if (this.allowance < 0) return [];
    const pivot = this.mostLinked(members);
    let options: TradeOff[] = [];
    for (const move of MOVES) {
      const decided = this.decide(move, pivot, members);
      if (decided.loss <= limit && selection.budget >= 0) {
        const open = members.filter((item) => selection.status[item] === OPEN);
        options = mergeFronts(options, yield* this.completions(decided, open, limit, depth + 1));
      }
      selection.undoTo(mark);
    }
    return options;
  }

  /** The trade-offs that add some of the `open` items to `decided`. The small pieces come first, as they are cheap. */
  private *completions(decided: TradeOff, open: number[], limit: number, depth: number): Pausable<TradeOff[]> {
    let front = [decided];
    for (const piece of this.finder.largestFirst(open).reverse()) {
      const left = limit - leastLossOf(front);
      const options = piece.length === 1 ? this.listSingle(piece, left) : yield* this.list(piece, left, depth);
      front = yield* this.sums(front, options, limit);
      if (front.length === 0) break;
    }
    return front;
  }

  /** The same as `list` for one item, which is the commonest case. */
  private listSingle(members: readonly number[], limit: number): TradeOff[] {
    const { selection } = this;
    const { mark } = selection;
    const options: TradeOff[] = [];
    for (const move of MOVES) {
      const decided = this.decide(move, members[0], members);
      if (decided.loss <= limit) options.push(decided);
      selection.undoTo(mark);
    }
    return options;
  }

  /** Takes or drops the pivot, and returns the trade-off of the members which that decides. */
  private decide(move: "take" | "drop", pivot: number, members: readonly number[]): TradeOff {
    const { selection } = this;
    const { status, budget, need } = selection;
    const takenBefore = selection.taken.length;
    selection[move](pivot);
    let loss = 0;
    for (const item of members) if (status[item] !== OPEN) loss += this.flow.lossBy(item, status);
    const items = move === "take" ? selection.taken.slice(takenBefore) : NONE;
    return { cost: budget - selection.budget, saving: need - selection.need, loss, items, pieces: NONE };
  }

  /** The member with the most open neighbours. Among equals it is the one nearest the middle, which halves a chain. */
  private mostLinked(members: readonly number[]): number {
    const { status, problem } = this.selection;
    let best = members[0];
    let most = -1;
    for (let place = 0; place < members.length; place++) {
      const item = members[place];
      const links = openIn(problem.predecessors, item, status) + openIn(problem.successors, item, status);
      const score = links - Math.abs(place / members.length - 0.5);
      if (score <= most) continue;
      best = item;
      most = score;
    }
    return best;
  }

  /** The sums of one trade-off from each list that lose at most `limit`, less those that another beats. */
  private *sums(first: readonly TradeOff[], second: readonly TradeOff[], limit: number): Pausable<TradeOff[]> {
    const [long, short] = first.length < second.length ? [second, first] : [first, second];
    let sums: TradeOff[] = [];
    for (const b of short) {
      const shifted: TradeOff[] = [];
      for (const a of long) {
        const loss = a.loss + b.loss;
        if (loss > limit) continue;
        shifted.push({ cost: a.cost + b.cost, saving: a.saving + b.saving, loss, items: NONE, pieces: [a, b] });
      }
      sums = sums.length === 0 ? shifted : mergeFronts(sums, shifted);
      if (sums.length > MAX_FRONT) this.allowance = -1;
      if (this.spend(100 + 3 * long.length + 40 * shifted.length + 10 * sums.length)) yield;
      if (this.allowance < 0) return [];
    }
    return sums;
  }

  /** Whether it is time to pause. */
  private spend(steps: number): boolean {
    this.work += steps;
    this.allowance -= steps;
    return this.meter.spend(steps);
  }
}

function openIn({ offsets, items }: Rows, item: number, status: Uint8Array): number {
  let open = 0;
  for (let i = offsets[item]; i < offsets[item + 1]; i++) open += Number(status[items[i]] === OPEN);
  return open;
}
