import { bytes, ints } from "../../support/arrays.js";
import type { Rows } from "../../support/rows.js";
import type { ClosedSetProblem, Goal } from "./problem.js";

export const OPEN = 0;
export const TAKEN = 1;
export const DROPPED = 2;

/**
 * A partial choice, in which each item is taken, dropped or still open. It stays closed: taking an item takes all
 * before it, and dropping one drops all after it.
 */
export class Selection {
  readonly status: Uint8Array;
  /** The taken items, in the order in which they were taken. */
  readonly taken: number[] = [];
  /** What is left of the goal. */
  budget: number;
  need: number;
  /** The first `decided` of these are the items that have been taken or dropped, in that order. */
  private readonly history: Int32Array;
  private decided = 0;

  constructor(
    readonly problem: ClosedSetProblem,
    public goal: Goal,
  ) {
    this.status = bytes(problem.count);
    this.history = ints(problem.count);
    this.budget = goal.budget;
    this.need = goal.need;
  }

  setGoal(goal: Goal): void {
    this.budget += goal.budget - this.goal.budget;
    this.need += goal.need - this.goal.need;
    this.goal = goal;
  }

  /** A point to which `undoTo` can return. */
  get mark(): number {
    return this.decided;
  }

  /** Takes an open item and all that it needs. */
  take(item: number): void {
    const { cost, saving, predecessors } = this.problem;
    const from = this.decided;
    this.propagate(item, TAKEN, predecessors);
    for (let i = from; i < this.decided; i++) {
      const added = this.history[i];
      this.budget -= cost[added];
      this.need -= saving[added];
      this.taken.push(added);
    }
  }

  /** Drops an open item and all that need it. */
  drop(item: number): void {
    this.propagate(item, DROPPED, this.problem.successors);
  }

  undoTo(mark: number): void {
    const { status, history, problem } = this;
    for (let i = this.decided - 1; i >= mark; i--) {
      const item = history[i];
      if (status[item] === TAKEN) {
        this.budget += problem.cost[item];
        this.need += problem.saving[item];
        this.taken.pop();
      }
      status[item] = OPEN;
    }
    this.decided = mark;
  }

  /** Whether an item that is not dropped has all that it needs. */
  isExposed(item: number): boolean {
    const { offsets, items } = this.problem.predecessors;
    for (let i = offsets[item]; i < offsets[item + 1]; i++) if (this.status[items[i]] === OPEN) return false;
    return true;
  }

  /** The items that are neither taken nor dropped, in rising order. */
  openItems(): number[] {
    const { status } = this;
    const open: number[] = [];
    for (let item = 0; item < status.length; item++) if (status[item] === OPEN) open.push(item);
    return open;
  }

  private propagate(first: number, decision: number, { offsets, items }: Rows): void {
    const { status, history } = this;
    let end = this.decided;
    status[first] = decision;
    history[end++] = first;
    for (let next = this.decided; next < end; next++) {
      for (let i = offsets[history[next]], last = offsets[history[next] + 1]; i < last; i++) {
        if (status[items[i]] !== OPEN) continue;
        status[items[i]] = decision;
        history[end++] = items[i];
      }
    }
    this.decided = end;
  }
}
