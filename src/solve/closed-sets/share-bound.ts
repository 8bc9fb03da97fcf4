import { type Branches, DEAD_END } from "./branch-and-bound.js";
import type { KeyGraph } from "./key-graph.js";
import { roundingMargin } from "./problem.js";
import { DROPPED, OPEN, type Selection } from "./selection.js";
import { Shares } from "./shares.js";

/** The passes that even out the keys' worths at a new node, and again once some keys have been fixed. */
const PASSES = 8;
const LATER_PASSES = 4;
/** The most prices tried at one node. */
const PRICES = 4;

/**
 * The Lagrangian bound on a choice of keys, from `Shares`: nearly the linear relaxation, at a small part of its cost.
 */
export class ShareBound {
  /** Steps spent on the last node, roughly. */
  work = 0;
  /** What a unit of the budget can save, at the margin. */
  price = 0;
  private readonly shares: Shares;
  // Scratch space.
  private readonly rates: Float64Array;
  private readonly weights: Float64Array;

  constructor(
    graph: KeyGraph,
    private readonly selection: Selection,
  ) {
    this.shares = new Shares(graph, selection.status);
    this.rates = new Float64Array(graph.problem.count);
    this.weights = new Float64Array(graph.problem.count);
  }

  /** Fixes the keys that the bound forces, and says where to branch; null when no key is left open. */
  branches(): Branches | null {
    const { shares, selection } = this;
    this.work = 0;
    for (let passes = PASSES; selection.budget >= 0; passes = LATER_PASSES) {
      const slack = this.slack(passes);
      if (slack < 0) break;
      if (shares.openKeys === 0) return null;
      const { mark } = selection;
      if (!this.fix(slack)) break;
      if (10 * (selection.mark - mark) <= shares.openKeys) return { items: [this.branchingKey()], exhaustive: false };
    }
    return DEAD_END;
  }

  /** By how much the bound passes the need. Leaves `price` and the shares' worths as they are in that bound. */
  slack(passes: number = PASSES): number {
    const { shares } = this;
    for (let tries = 0; ; tries++) {
      shares.split(this.price, passes);
      this.work += shares.steps;
      const slack = this.slackAfter(0);
      if (slack < 0 || tries === PRICES) return slack;
      const shift = Math.max(-this.price, this.bestShift());
      const shifted = this.slackAfter(shift);
      if (shares.holdsAt(this.price + shift)) {
        this.price += shift;
        shares.reprice(shift);
        return shifted;
      }
      // Other leaves are worth something at that price, so `shifted` is only a forecast, and may overshoot.
      if (shifted > 0.9 * slack) return slack;
      this.price += shift / Math.max(1, tries);
    }
  }

  /** The slack at a price that is higher by `shift`, if the leaves stayed split as they are. */
  private slackAfter(shift: number): number {
    const { items, size, worth, cost, steps, magnitude } = this.shares;
    const { budget, need } = this.selection;
    const allowed = (this.price + shift) * budget;
    let doubled = 0;
    let costs = 0;
    for (let i = 0; i < size; i++) {
      const value = worth[items[i]] - shift * cost[items[i]];
      doubled += value + Math.abs(value);
      costs += cost[items[i]];
    }
    const margin = roundingMargin(steps, magnitude + Math.abs(shift) * costs + allowed + Math.abs(need));
    return allowed + doubled / 2 - need + margin;
  }

  /**
   * The change of price that gives the lowest bound. It is the worth for each unit of cost of the item at which the
   * budget runs out, when items are taken best first. That is a weighted median, and is found by quickselect.
   */
  private bestShift(): number {
    const { rates, weights } = this;
    const { items, size, worth, cost } = this.shares;
    for (let i = 0; i < size; i++) {
      weights[i] = cost[items[i]];
      rates[i] = worth[items[i]] / weights[i];
    }
    for (let left = size, room = this.selection.budget; left > 0; ) {
      const pivot = rates[left >> 1];
      let above = 0;
      let level = 0;
      for (let i = 0; i < left; i++) {
        above += weights[i] * Number(rates[i] > pivot);
        level += weights[i] * Number(rates[i] === pivot);
      }
      if (above <= room && above + level > room) return pivot;
      const side = above > room ? 1 : -1;
      if (side < 0) room -= above + level;
      let kept = 0;
      for (let i = 0; i < left; i++) {
        const rate = rates[i];
        rates[kept] = rate;
        weights[kept] = weights[i];
        kept += Number(side * (rate - pivot) > 0);
      }
      left = kept;
    }
    return -Infinity;
  }

  /** Taking a key of negative worth, or dropping one of positive worth, uses up that much of the slack. */
  private fix(slack: number): boolean {
    const { selection } = this;
    const { status } = selection;
    const { items, openKeys, worth } = this.shares;
    for (let i = 0; i < openKeys; i++) {
      if (worth[items[i]] < -slack && status[items[i]] === OPEN) selection.drop(items[i]);
    }
    for (let i = 0; i < openKeys; i++) {
      const key = items[i];
      if (worth[key] <= slack) continue;
      if (status[key] === DROPPED) return false;
      if (status[key] === OPEN) selection.take(key);
    }
    return true;
  }

  /** A key that is barely worth taking or dropping, and for which many leaves wait. */
  private branchingKey(): number {
    const { items, openKeys, worth, sharedWorth } = this.shares;
    let best = -1;
    let bestScore = -Infinity;
    for (let i = 0; i < openKeys; i++) {
      const key = items[i];
      const score = sharedWorth[key] - 4 * Math.abs(worth[key]);
      if (score <= bestScore || this.selection.status[key] !== OPEN) continue;
      best = key;
      bestScore = score;
    }
    return best;
  }
}
