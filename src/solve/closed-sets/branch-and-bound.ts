import type { CurrentGoal, Pausable, Solutions, WorkMeter } from "./problem.js";
import { OPEN, type Selection } from "./selection.js";

/** The items on which a node branches, last first. Each is taken in one branch, and dropped in all that follow. */
export interface Branches {
  readonly items: number[];
  /** Whether every solution has one of the items. If not, the node is examined again once all are dropped. */
  readonly exhaustive: boolean;
  /** Called when the search comes back from taking an item, so that a bound can restore its state. */
  revisit?(): void;
}

/** What a bound makes of a node. */
export type NodeOutcome = Branches | { readonly solution: number[] };

/** A node that holds no solution. */
export const DEAD_END: Branches = { items: [], exhaustive: true };

/** One step on the path from the root: `item` was taken from `branches`, when the selection was at `mark`. */
interface PathStep {
  readonly branches: Branches;
  readonly item: number;
  readonly mark: number;
}

/** Depth-first search without recursion. `examine` may take or drop items itself, as long as it loses no solution. */
export function* branchAndBound(
  selection: Selection,
  currentGoal: CurrentGoal,
  meter: WorkMeter,
  examine: () => Pausable<NodeOutcome>,
): Solutions {
  const path: PathStep[] = [];
  for (;;) {
    meter.tally.nodes++;
    selection.setGoal(currentGoal());
    const outcome = selection.budget < 0 ? DEAD_END : yield* examine();
    if ("solution" in outcome) yield outcome.solution;
    else if (!moveToNextNode(selection, path, outcome)) return;
  }
}

/** Takes the next open item of `first`, or else goes back up the path. Returns false when no node is left. */
function moveToNextNode(selection: Selection, path: PathStep[], first: Branches): boolean {
  for (let branches = first; ; ) {
    const item = branches.items.pop();
    if (item !== undefined) {
      if (selection.status[item] !== OPEN) continue;
      path.push({ branches, item, mark: selection.mark });
      selection.take(item);
      return true;
    }
    if (!branches.exhaustive) return true;
    const parent = path.pop();
    if (parent === undefined) return false;
    selection.undoTo(parent.mark);
    selection.drop(parent.item);
    branches = parent.branches;
    branches.revisit?.();
  }
}
