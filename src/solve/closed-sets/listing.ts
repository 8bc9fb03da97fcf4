import { ClosedSetSolver } from "./closed-set-solver.js";
import { type ClosedSetProblem, type Goal, type Pausable, restricted, type WorkMeter } from "./problem.js";
import { OPEN, Selection } from "./selection.js";

/** For each item, the steps that may pass without a solution before the solver is asked where the next one is. */
const PATIENCE = 200;

/** An item that has been taken or dropped, when the selection was at `mark`. */
interface Fork {
  readonly item: number;
  readonly mark: number;
  /** What to do with the item on coming back, if anything. */
  second: "take" | "drop" | undefined;
}

/**
 * Every closed set that meets the goal, once each. The selection that is yielded changes as the listing goes on.
 *
 * It drops the first open item and then takes it, so each leaf of its tree is a closed set. When `patience` steps pass
 * without a solution, the solver either shows that the branch has none, or finds one for the listing to go to next.
 */
export function* closedSets(
  problem: ClosedSetProblem,
  goal: Goal,
  meter: WorkMeter,
  patience: number = PATIENCE * (problem.count + 100),
): Generator<Selection | undefined, void> {
  const selection = new Selection(problem, goal);
  const tree = new DecisionTree(selection, meter);
  for (;;) {
    let isAlive = selection.budget >= 0;
    if (isAlive && tree.isLost(patience)) isAlive = yield* tree.askSolver();
    if (meter.spend(10)) yield;
    if (isAlive && tree.descend()) continue;
    if (isAlive && selection.need <= 0) {
      yield selection;
      tree.noteSolution();
    }
    if (!tree.backtrack()) return;
  }
}

/** The position of the listing in its tree of decisions. */
class DecisionTree {
  private readonly forks: Fork[] = [];
  /** Every item before this one has been taken or dropped. */
  private item = 0;
  /** The branches taken at so many of the first forks are known to hold a solution; −1 before even the root is. */
  private forksWithSolution = -1;
  private stepsAtLastSolution: number;
  /** The open items of a solution that the solver found. The listing goes straight to it. */
  private guide: ReadonlySet<number> | null = null;

  constructor(
    private readonly selection: Selection,
    private readonly meter: WorkMeter,
  ) {
    this.stepsAtLastSolution = meter.steps;
  }

  /** Whether the listing has spent too long in a branch that is not known to hold a solution. */
  isLost(patience: number): boolean {
    return this.meter.steps - this.stepsAtLastSolution > patience && this.forks.length > this.forksWithSolution + 1;
  }

  /** Goes back to the top of that branch, and returns whether the solver finds a solution in it. */
  *askSolver(): Pausable<boolean> {
    const [first] = this.forks.splice(this.forksWithSolution + 1);
    this.selection.undoTo(first.mark);
    this.item = first.item;
    this.guide = yield* solutionWithin(this.selection, this.meter);
    if (this.guide !== null) this.stepsAtLastSolution = Infinity;
    return this.guide !== null;
  }

  /** Decides the next open item. Returns false when there is none. */
  descend(): boolean {
    const { selection } = this;
    const { status } = selection;
    let { item } = this;
    while (item < status.length && status[item] !== OPEN) item++;
    this.item = item;
    if (item === status.length) return false;
    const isTakenFirst = this.guide?.has(item) === true;
    this.forks.push({ item, mark: selection.mark, second: isTakenFirst ? "drop" : "take" });
    if (isTakenFirst) selection.take(item);
    else selection.drop(item);
    return true;
  }

  noteSolution(): void {
    this.forksWithSolution = this.forks.length;
    this.stepsAtLastSolution = this.meter.steps;
    this.guide = null;
  }

  /** Turns to the second branch of the last fork that still has one. Returns false when there is none. */
  backtrack(): boolean {
    const { forks, selection } = this;
    while (forks.length > 0 && forks[forks.length - 1].second === undefined) forks.pop();
    const fork = forks.at(-1);
    if (fork?.second === undefined) return false;
    this.meter.steps += selection.mark - fork.mark;
    selection.undoTo(fork.mark);
    selection[fork.second](fork.item);
    fork.second = undefined;
    this.item = fork.item;
    this.forksWithSolution = Math.min(this.forksWithSolution, forks.length - 1);
    return true;
  }
}

/** Open items with which the selection meets its goal, or null when there are none. */
function* solutionWithin(selection: Selection, meter: WorkMeter): Pausable<Set<number> | null> {
  const open = selection.openItems();
  const goal = { budget: selection.budget, need: selection.need };
  const solver = new ClosedSetSolver(restricted(selection.problem, open), meter);
  if (solver.isOutOfReach(goal)) return null;
  for (const found of solver.solutions(() => goal)) {
    if (found !== undefined) return new Set(found.map((place) => open[place]));
    yield;
  }
  return null;
}
