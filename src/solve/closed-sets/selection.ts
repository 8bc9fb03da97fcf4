import { bytes, ints } from "../../support/arrays.js";
import type { Rows } from "../../support/rows.js";
import type { ClosedSetProblem, Goal } from "./problem.js";

export const OPEN = 0;
export const TAKEN = 1;
export const DROPPED = 2;

/** A partial choice that stays closed: taking an item takes all before it, and dropping one drops all after it. */
export class Selection {
  readonly status: Uint8Array;
  /** In the order in which they were taken. */
  readonly taken: number[] = [];
  /** What is left of the goal. */
  budget: number;
  need: number;
  private readonly trail: Int32Array;
  private decided = 0;

  constructor(
    readonly problem: ClosedSetProblem,
    public goal: Goal,
  ) {
    this.status = bytes(problem.count);
    this.trail = ints(problem.count);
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

  /** The item must be open. */
  take(item: number): void {
    const { cost, saving, predecessors } = this.problem;
    const from = this.decided;
    this.spread(item, TAKEN, predecessors);
    for (let i = from; i < this.decided; i++) {
      const added = this.trail[i];
      this.budget -= cost[added];
      this.need -= saving[added];
      this.taken.push(added);
    }
  }

  /** The item must be open. */
  drop(item: number): void {
    this.spread(item, DROPPED, this.problem.successors);
  }

  undoTo(mark: number): void {
    const { status, trail, problem } = this;
    for (let i = this.decided - 1; i >= mark; i--) {
      const item = trail[i];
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

  /** In rising order. */
  openItems(): number[] {
    const { status } = this;
    const open: number[] = [];
    for (let item = 0; item < status.length; item++) if (status[item] === OPEN) open.push(item);
    return open;
  }

  private spread(first: number, decision: number, { offsets, items }: Rows): void {
    const { status, trail } = this;
    let end = this.decided;
    status[first] = decision;
    trail[end++] = first;
    for (let next = this.decided; next < end; next++) {
      for (let i = offsets[trail[next]], last = offsets[trail[next] + 1]; i < last; i++) {
        if (status[items[i]] !== OPEN) continue;
        status[items[i]] = decision;
        trail[end++] = items[i];
      }
    }
    this.decided = end;
  }
}
