import type { CurrentGoal, Pausable, Solutions, WorkMeter } from "./problem.js";
import { OPEN, type Selection } from "./selection.js";

/** Items to try, last first: each is taken, and then dropped for the rest. */
export interface Branches {
  readonly items: number[];
  /** Whether every solution has one of them. If not, the node is looked at again once all are dropped. */
  readonly exhaustive: boolean;
  /** Called when the search is back from taking one. */
  revisit?(): void;
}

/** What a bound makes of a node. */
export type NodeOutcome = Branches | { readonly solution: number[] };

export const DEAD_END: Branches = { items: [], exhaustive: true };

/** Depth-first search on an explicit stack. `examine` may narrow the selection as long as it loses no solution. */
export function* branchAndBound(
  selection: Selection,
  currentGoal: CurrentGoal,
  meter: WorkMeter,
  examine: () => Pausable<NodeOutcome>,
): Solutions {
  const stack: { readonly branches: Branches; readonly item: number; readonly mark: number }[] = [];
  for (;;) {
    meter.tally.nodes++;
    selection.setGoal(currentGoal());
    const verdict = selection.budget < 0 ? DEAD_END : yield* examine();
    if ("solution" in verdict) {
      yield verdict.solution;
      continue;
    }

    for (let branches = verdict; ; ) {
      const item = branches.items.pop();
      if (item !== undefined) {
        if (selection.status[item] !== OPEN) continue;
        stack.push({ branches, item, mark: selection.mark });
        selection.take(item);
        break;
      }
      if (!branches.exhaustive) break;
      const parent = stack.pop();
      if (parent === undefined) return;
      selection.undoTo(parent.mark);
      selection.drop(parent.item);
      branches = parent.branches;
      branches.revisit?.();
    }
  }
}
