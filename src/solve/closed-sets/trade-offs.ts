import type { Rows } from "../../support/rows.js";
import { ComponentFinder } from "./components.js";
import { frontOf, type Option } from "./knapsack.js";
import type { Relaxation } from "./relaxation.js";
import { OPEN, type Selection } from "./selection.js";

/** A closed set: `items`, and those of its `pieces`. */
export interface TradeOff extends Option {
  readonly items: readonly number[];
  readonly pieces: readonly TradeOff[];
}

const NONE: readonly never[] = [];
/** Keeps the recursion within the stack. */
const MAX_DEPTH = 500;

export function itemsOf(parts: readonly TradeOff[]): number[] {
  const all = [...parts];
  for (const { pieces } of all) all.push(...pieces);
  return all.flatMap(({ items }) => items);
}

/**
 * Lists the closed sets of a component that a solution could use: those that no other beats on both counts, and that
 * lose no more than the slack at the relaxation's price. It takes and drops one item, and lists each piece that is
 * left on its own, so a component that soon falls apart is quick however large it is.
 */
export class TradeOffs {
  private readonly finder: ComponentFinder;
  /** The steps that listing may still take. */
  private allowance = 0;

  constructor(
    private readonly selection: Selection,
    private readonly relaxation: Relaxation,
  ) {
    this.finder = new ComponentFinder(selection.problem);
  }

  /** For the relaxation just solved. The fronts are null when they would take more than `allowance` steps. */
  ofComponents(slack: number, allowance: number): { fronts: TradeOff[][] | null; steps: number } {
    this.allowance = allowance;
    const fronts = this.finder
      .componentsOf(this.selection.openItems())
      .sort((a, b) => b.length - a.length)
      .map((members) => this.list(members, slack, 0));
    return this.allowance < 0 ? { fronts: null, steps: allowance } : { fronts, steps: allowance - this.allowance };
  }

  private list(members: readonly number[], slack: number, depth: number): TradeOff[] {
    const { selection } = this;
    const { status, mark, budget, need } = selection;
    this.allowance -= depth > MAX_DEPTH ? Infinity : 200 + 40 * members.length;
    if (this.allowance < 0) return [];
    const pivot = this.mostLinked(members);
    let options: TradeOff[] = [];
    for (const move of ["drop", "take"] as const) {
      const takenBefore = selection.taken.length;
      selection[move](pivot);
      let left = slack;
      const open: number[] = [];
      for (const item of members) {
        if (status[item] === OPEN) open.push(item);
        else left -= this.relaxation.flow.lossBy(item, status);
      }
      if (left >= 0 && selection.budget >= 0) {
        const items = selection.taken.slice(takenBefore);
        let front: TradeOff[] = [
          { cost: budget - selection.budget, saving: need - selection.need, items, pieces: NONE },
        ];
        for (const piece of this.finder.componentsOf(open)) {
          if (front.length > 0) front = this.sums(front, this.list(piece, left, depth + 1), left);
        }
        options = options.concat(front);
      }
      selection.undoTo(mark);
    }
    return this.useful(options, slack);
  }

  /** Among equals, the one nearest the middle, which halves a chain. */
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

  private sums(first: readonly TradeOff[], second: readonly TradeOff[], slack: number): TradeOff[] {
    this.allowance -= 60 * first.length * second.length;
    if (this.allowance < 0) return [];
    const sums: TradeOff[] = [];
    for (const a of first) {
      for (const b of second) {
        sums.push({ cost: a.cost + b.cost, saving: a.saving + b.saving, items: NONE, pieces: [a, b] });
      }
    }
    return this.useful(sums, slack);
  }

  /** Any of the options could stand in a solution in place of another, and the bound would hold for it too. */
  private useful(options: readonly TradeOff[], slack: number): TradeOff[] {
    const { price, flow } = this.relaxation;
    let most = -Infinity;
    for (const { cost, saving } of options) most = Math.max(most, saving - price * cost);
    const least = most - slack - flow.margin;
    return frontOf(options.filter(({ cost, saving }) => saving - price * cost >= least));
  }
}

function openIn({ offsets, items }: Rows, item: number, status: Uint8Array): number {
  let open = 0;
  for (let i = offsets[item]; i < offsets[item + 1]; i++) open += Number(status[items[i]] === OPEN);
  return open;
}
