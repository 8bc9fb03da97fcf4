import { type ClosedSetProblem, type Pausable, roundingMargin, type WorkMeter } from "./problem.js";
import { DROPPED, TAKEN } from "./selection.js";

const UNREACHABLE = 2 ** 30;
/** The height of an item that is not among the members. */
const OUTSIDE = -1;

/**
 * Finds the closed set of some items with the most saving − price · cost, as a minimum cut (Picard, 1976).
 *
 * An item may pass any amount of its worth to one that it needs, since no closed set has the first without the second.
 * Whatever has been passed, no closed set is worth more than the positive worths that remain. So the bound rests on
 * `weigh` alone, not on the flow being a maximum one, and each call starts from the flow of the call before.
 */
export class ClosureFlow {
  /** For each member, saving − price · cost − charge, plus what it was passed, less what it passed on. */
  readonly worth: Float64Array;
  /** More than the rounding error in any sum of worths and amounts passed. */
  margin = 0;
  /** For each entry of `predecessors`, the amount passed to that predecessor. */
  readonly passed: Float64Array;
  /** For each entry of `successors`, the entry of `predecessors` for the same precedence. */
  readonly twin: Int32Array;
  private readonly members: Int32Array;
  private size = 0;
  private arcs = 0;
  /** For each member, a lower bound on its distance to a member in deficit (one of negative worth). */
  private readonly height: Int32Array;
  private readonly queue: Int32Array;
  /** A circular queue of the items that have a surplus (a positive worth) to send on. */
  private readonly active: Int32Array;
  private head = 0;
  private tail = 0;

  constructor(private readonly problem: ClosedSetProblem) {
    const { count, predecessors, successors } = problem;
    this.worth = new Float64Array(count);
    this.passed = new Float64Array(predecessors.items.length);
    this.members = new Int32Array(count);
    this.height = new Int32Array(count).fill(OUTSIDE);
    this.queue = new Int32Array(count);
    this.active = new Int32Array(2 ** Math.ceil(Math.log2(count + 2)));
    this.twin = new Int32Array(predecessors.items.length);
    const next = successors.offsets.slice();
    for (let arc = 0; arc < this.twin.length; arc++) this.twin[next[predecessors.items[arc]]++] = arc;
  }

  /** The steps of one pass over the members. */
  get steps(): number {
    return 20 + 2 * (this.size + this.arcs);
  }

  /** Makes `order[from]` up to `order[to]` the members, and sets `worth` and `margin` for this price and charge. */
  weigh(order: Int32Array, from: number, to: number, price: number, charge = 0): void {
    const { worth, passed, members, height } = this;
    const { cost, saving } = this.problem;
    const { offsets, items } = this.problem.predecessors;
    for (let i = 0; i < this.size; i++) height[members[i]] = OUTSIDE;
    const size = to - from;
    let magnitude = size * Math.abs(charge);
    let arcs = 0;
    for (let i = 0; i < size; i++) {
      const item = order[from + i];
      members[i] = item;
      height[item] = 0;
      worth[item] = saving[item] - price * cost[item] - charge;
      magnitude += saving[item] + price * cost[item];
    }
    for (let i = 0; i < size; i++) {
      const item = members[i];
      arcs += offsets[item + 1] - offsets[item];
      for (let arc = offsets[item], end = offsets[item + 1]; arc < end; arc++) {
        if (height[items[arc]] === OUTSIDE) continue;
        worth[item] -= passed[arc];
        worth[items[arc]] += passed[arc];
        magnitude += 2 * passed[arc];
      }
    }
    this.size = size;
    this.arcs = arcs;
    this.margin = roundingMargin(size + arcs, magnitude);
  }

  /**
   * Passes worth on until no surplus can reach a deficit, and returns the steps that it spent. Amounts up to
   * `negligible` are treated as zero, so that rounding errors are not passed round for ever.
   */
  *maximize(meter: WorkMeter, negligible: number = this.margin / (this.size + 8)): Pausable<number> {
    for (let spent = 0; ; ) {
      this.measureHeights(negligible);
      const isDone = this.head === this.tail;
      const steps = 2 * this.steps + 15 * this.dischargeSome(negligible);
      spent += steps;
      if (meter.spend(steps)) yield;
      if (isDone) return spent;
    }
  }

  /** After `maximize`, whether a member is in the largest of the best closed sets. */
  isChosen(item: number): boolean {
    return this.height[item] === UNREACHABLE;
  }

  /** What a member's new status takes off the bound: its own worth, and what a dropped member passed to a taken one. */
  lossBy(item: number, status: Uint8Array): number {
    const { worth, passed, height, twin } = this;
    const isTaken = status[item] === TAKEN;
    const { offsets, items } = isTaken ? this.problem.successors : this.problem.predecessors;
    const opposite = isTaken ? DROPPED : TAKEN;
    let loss = Math.max(0, isTaken ? -worth[item] : worth[item]);
    for (let i = offsets[item]; i < offsets[item + 1]; i++) {
      if (status[items[i]] === opposite && height[items[i]] !== OUTSIDE) loss += passed[isTaken ? twin[i] : i];
    }
    return loss;
  }

  /** Sets each member's distance to one in deficit, and makes active those with a surplus that can reach one. */
  private measureHeights(negligible: number): void {
    const { worth, passed, height, queue, members, size, active } = this;
    const { offsets: firstNeeded, items: needed } = this.problem.predecessors;
    const { offsets: firstWaiting, items: waiting } = this.problem.successors;
    let end = 0;
    for (let i = 0; i < size; i++) {
      const item = members[i];
      const isShort = Number(worth[item] < -negligible);
      height[item] = UNREACHABLE * (1 - isShort);
      queue[end] = item;
      end += isShort;
    }
    for (let next = 0; next < end; next++) {
      const item = queue[next];
      const above = height[item] + 1;
      for (let i = firstWaiting[item], last = firstWaiting[item + 1]; i < last; i++) {
        if (height[waiting[i]] !== UNREACHABLE) continue;
        height[waiting[i]] = above;
        queue[end++] = waiting[i];
      }
      for (let arc = firstNeeded[item], last = firstNeeded[item + 1]; arc < last; arc++) {
        if (height[needed[arc]] !== UNREACHABLE || passed[arc] <= negligible) continue;
        height[needed[arc]] = above;
        queue[end++] = needed[arc];
      }
    }
    let tail = 0;
    for (let i = end - 1; i >= 0; i--) {
      active[tail] = queue[i];
      tail += Number(worth[queue[i]] > negligible);
    }
    this.head = 0;
    this.tail = tail;
  }

  /** Returns how many items it discharged before the heights were due to be measured again. */
  private dischargeSome(negligible: number): number {
    const { active, size } = this;
    let done = 0;
    for (; done <= size && this.head !== this.tail; done++) {
      const item = active[this.head];
      this.head = (this.head + 1) & (active.length - 1);
      this.discharge(item, negligible);
    }
    return done;
  }

  /** Push and relabel: sends an item's surplus to lower items, either ones that sent it some or ones that it needs. */
  private discharge(item: number, negligible: number): void {
    const { worth, passed, height, twin } = this;
    const { predecessors, successors } = this.problem;
    let lowest = UNREACHABLE;
    for (let i = successors.offsets[item], last = successors.offsets[item + 1]; i < last; i++) {
      const sender = successors.items[i];
      if (passed[twin[i]] <= negligible || height[sender] === OUTSIDE) continue;
      if (height[sender] >= height[item]) {
        lowest = Math.min(lowest, height[sender]);
        continue;
      }
      const amount = Math.min(worth[item], passed[twin[i]]);
      passed[twin[i]] -= amount;
      this.send(item, sender, amount, negligible);
      if (worth[item] <= negligible) return;
    }
    for (let arc = predecessors.offsets[item], last = predecessors.offsets[item + 1]; arc < last; arc++) {
      const needed = predecessors.items[arc];
      if (height[needed] === OUTSIDE) continue;
      if (height[needed] < height[item]) {
        passed[arc] += worth[item];
        this.send(item, needed, worth[item], negligible);
        return;
      }
      lowest = Math.min(lowest, height[needed]);
    }
    height[item] = lowest < this.size ? lowest + 1 : UNREACHABLE;
    if (lowest < this.size) this.activate(item);
  }

  private send(from: number, to: number, amount: number, negligible: number): void {
    const { worth } = this;
    if (worth[to] <= negligible && worth[to] + amount > negligible) this.activate(to);
    worth[to] += amount;
    worth[from] -= amount;
  }

  private activate(item: number): void {
    this.active[this.tail] = item;
    this.tail = (this.tail + 1) & (this.active.length - 1);
  }
}
