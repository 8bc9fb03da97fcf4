import { ClosedSetSolver } from "./closed-set-solver.js";
import { type ClosedSetProblem, type Goal, type Pausable, restricted, type WorkMeter } from "./problem.js";
import { OPEN, Selection } from "./selection.js";

/** For each item, the steps that may pass without a solution before the solver is asked where the next one is. */
const PATIENCE = 200;

interface Fork {
  readonly item: number;
  readonly mark: number;
  /** What to do with the item on coming back, if anything. */
  second: "take" | "drop" | undefined;
}

/**
 * Every closed set that meets the goal, once each. The selection that is yielded changes as the listing goes on.
 *
 * It drops the first open item and then takes it, so each leaf of its tree is a closed set. Where the tree is barren,
 * the solver either cuts the branch off or leads the way to a solution.
 */
export function* closedSets(
  problem: ClosedSetProblem,
  goal: Goal,
  meter: WorkMeter,
  patience: number = PATIENCE * (problem.count + 100),
): Generator<Selection | undefined, void> {
  const selection = new Selection(problem, goal);
  const { status } = selection;
  const forks: Fork[] = [];
  /** The branches taken at so many of the first forks are known to hold a solution; −1 before even the root is. */
  let fertile = -1;
  let lastLuck = meter.steps;
  let guide: ReadonlySet<number> | null = null;

  for (let item = 0; ; ) {
    let isDeadEnd = selection.budget < 0;
    if (!isDeadEnd && meter.steps - lastLuck > patience && forks.length > fertile + 1) {
      const [first] = forks.splice(fertile + 1);
      selection.undoTo(first.mark);
      item = first.item;
      guide = yield* solutionWithin(selection, meter);
      isDeadEnd = guide === null;
      lastLuck = guide === null ? lastLuck : Infinity;
    }
    if (meter.spend(10)) yield;

    if (!isDeadEnd) {
      while (item < status.length && status[item] !== OPEN) item++;
      if (item < status.length) {
        const isTakenFirst = guide?.has(item) === true;
        forks.push({ item, mark: selection.mark, second: isTakenFirst ? "drop" : "take" });
        selection[isTakenFirst ? "take" : "drop"](item);
        continue;
      }
      if (selection.need <= 0) {
        yield selection;
        fertile = forks.length;
        lastLuck = meter.steps;
        guide = null;
      }
    }

    while (forks.length > 0 && forks[forks.length - 1].second === undefined) forks.pop();
    const fork = forks.at(-1);
    if (fork?.second === undefined) return;
    meter.steps += selection.mark - fork.mark;
    selection.undoTo(fork.mark);
    selection[fork.second](fork.item);
    fork.second = undefined;
    item = fork.item;
    fertile = Math.min(fertile, forks.length - 1);
  }
}

/** Open items with which the selection meets its goal. */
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
