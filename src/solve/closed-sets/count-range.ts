/**
 * A bound that uses the fact that a solution has a whole number of items.
 *
 * Let f(n) be the most that the linear relaxation saves with exactly n open items. It is concave, and a solution of n
 * items needs f(n) to reach the need. When the weights are nearly equal, or each saving follows its cost, that holds
 * for one whole n or none, while the plain relaxation gains much by taking a fraction of an item more or less.
 *
 * The relaxation with a charge on each item gives the tangent to f whose slope is that charge. Each tangent rules out
 * some counts. Once few are left, the best tangent is a far tighter bound than the plain one.
 */
import type { Pausable, WorkMeter } from "./problem.js";
import { type Bound, Relaxation } from "./relaxation.js";
import type { Selection } from "./selection.js";

/** The steepest tangent, as a multiple of the mean saving. Its bound all but ignores savings, and only counts items. */
const STEEPEST = 2 ** 16;
/** If the budget pays for so many more items than the plain relaxation takes, f is too flat for rounding to matter. */
const FLAT = 2;
/** The most tangents that are tried for one purpose. */
const MAX_TANGENTS = 12;

/** Every solution has from `least` to `most` items, counting those already taken, and `charge` gives the best bound. */
export interface ItemCounts {
  readonly least: number;
  readonly most: number;
  readonly charge: number;
}

/** A point on the graph of f. */
interface SavingAtCount {
  readonly count: number;
  readonly saving: number;
}

interface Tangent {
  readonly charge: number;
  /** The relaxation's slack, if a solution had no open items to be charged for. */
  readonly slack: number;
  /** The size of the items' worths at this charge. Slacks can be compared only in proportion to it. */
  readonly spread: number;
}

export class CountRange {
  /**
   * What is known at this node of the search, and so at every node below it. The search restores it on its way back.
   */
  counts: ItemCounts;
  /** Steps spent so far, roughly. */
  work = 0;
  private readonly relaxation: Relaxation;
  private points: SavingAtCount[] = [];
  private tangents: Tangent[] = [];

  constructor(
    private readonly selection: Selection,
    meter: WorkMeter,
  ) {
    this.relaxation = new Relaxation(selection, meter);
    this.counts = { least: 0, most: selection.problem.count, charge: 0 };
  }

  /** Narrows the counts, perhaps until none is left, and chooses the charge. */
  *narrow(plain: Bound): Pausable<void> {
    const top = plain.relaxation.optimum();
    this.points = [{ count: 0, saving: 0 }, top];
    this.tangents = [{ charge: 0, slack: plain.slack, spread: plain.relaxation.spread() }];
    this.counts = { ...this.counts, charge: 0 };
    if (top.count === 0) return;
    const furthest = yield* this.addTangent((-STEEPEST * top.saving) / top.count);
    if (furthest.count > top.count + FLAT) return;

    const { need } = plain.relaxation.goal;
    yield* this.refine("least", need);
    yield* this.refine("most", need);
    const peak = this.selection.taken.length + top.count;
    if (this.counts.least > peak) yield* this.refine("least", Infinity);
    if (this.counts.most < peak) yield* this.refine("most", Infinity);
    if (!this.isEmpty) this.counts = { ...this.counts, charge: this.bestCharge() };
  }

  /** The relaxation at the chosen charge, or the plain one when no charge is better. */
  *bound(plain: Bound): Pausable<Bound> {
    const { relaxation } = this;
    const { charge } = this.counts;
    if (this.isEmpty) return { relaxation, slack: -Infinity };
    if (charge === 0) return plain;
    return { relaxation, slack: yield* relaxation.slack(charge, this.countFor(charge)) };
  }

  /**
   * The counts below and above the plain relaxation's, each with its own charge, the more promising first. The counts
   * stay in one piece when neither half has a better bound.
   */
  *halves(plain: Bound): Pausable<ItemCounts[]> {
    const whole = this.counts;
    const below = this.selection.taken.length + Math.floor(plain.relaxation.optimum().count);
    if (below < whole.least || below >= whole.most) return [whole];
    const halves: { counts: ItemCounts; slack: number }[] = [];
    for (const half of [{ most: below }, { least: below + 1 }]) {
      this.counts = { ...whole, ...half };
      yield* this.narrow(plain);
      halves.push({ counts: this.counts, slack: (yield* this.bound(plain)).slack });
    }
    this.counts = whole;
    if (halves.every(({ slack }) => slack === plain.slack)) return [whole];
    return halves.sort((a, b) => b.slack - a.slack || 0).map(({ counts }) => counts);
  }

  /**
   * The tangent of least slack is the best guide to a solution. But where savings follow costs it leaves every item
   * worth nothing, and so fixes none. So only those are considered whose slack is also small beside the items' worths.
   */
  private bestCharge(): number {
    const bounds = this.tangents.map(({ charge, slack, spread }) => {
      const charged = slack + charge * this.countFor(charge);
      return { charge, slack: charged, looseness: charged / spread };
    });
    const tightest = Math.max(0, Math.min(...bounds.map(({ looseness }) => looseness)));
    return bounds.filter(({ looseness }) => looseness <= 2 * tightest).reduce((a, b) => (b.slack < a.slack ? b : a))
      .charge;
  }

  private get isEmpty(): boolean {
    return this.counts.least > this.counts.most;
  }

  /** The number of open items with which a solution would be charged the most. */
  private countFor(charge: number): number {
    return (charge > 0 ? this.counts.most : this.counts.least) - this.selection.taken.length;
  }

  /** Adds tangents at one end of the range, which may move it, until f is known there or is known to be `enough`. */
  private *refine(end: "least" | "most", enough: number): Pausable<void> {
    for (let tries = 0; tries < MAX_TANGENTS && !this.isEmpty; tries++) {
      const count = Math.max(0, this.counts[end] - this.selection.taken.length);
      const after = this.points.findIndex((point) => point.count > count);
      if (after < 1) return;
      const [left, right] = [this.points[after - 1], this.points[after]];
      const slope = (right.saving - left.saving) / (right.count - left.count);
      const chord = (at: number): number => left.saving + slope * (at - left.count);
      if (chord(count) >= enough) return;
      const before = this.counts[end];
      const point = yield* this.addTangent(slope);
      if (this.counts[end] === before && point.saving - chord(point.count) < 1e-3) return;
    }
  }

  /** A solution of n open items has slack + charge · n ≥ 0, which bounds n from one side. */
  private *addTangent(charge: number): Pausable<SavingAtCount> {
    const { relaxation, selection } = this;
    const assumed = charge > 0 ? selection.problem.count : 0;
    const slack = (yield* relaxation.slack(charge, assumed)) - charge * assumed;
    this.work += relaxation.work;
    const root = -slack / charge;
    const { least, most } = this.counts;
    if (charge > 0) this.counts = { least: Math.max(least, selection.taken.length + Math.ceil(root)), most, charge: 0 };
    if (charge < 0) this.counts = { least, most: Math.min(most, selection.taken.length + Math.floor(root)), charge: 0 };
    this.tangents.push({ charge, slack, spread: relaxation.spread() });
    const point = relaxation.optimum();
    this.points.push(point);
    this.points.sort((a, b) => a.count - b.count);
    return point;
  }
}
