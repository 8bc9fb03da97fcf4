import { branchAndBound, DEAD_END, type NodeOutcome } from "./branch-and-bound.js";
import { CountingBound, needsMostPairs } from "./counting-bound.js";
import type { KeyGraph } from "./key-graph.js";
import { chooseOptions } from "./knapsack.js";
import { type CurrentGoal, type Goal, type Pausable, type Solutions, total, type WorkMeter } from "./problem.js";
import { Selection, TAKEN } from "./selection.js";
import { ShareBound } from "./share-bound.js";

/** Branches on keys, under whichever bound suits the goal. Once the keys are fixed, the leaves are a plain knapsack. */
export function keySearch(graph: KeyGraph, currentGoal: CurrentGoal, meter: WorkMeter): Solutions {
  const selection = new Selection(graph.keys, currentGoal());
  let counting: CountingBound | undefined;
  let shares: ShareBound | undefined;
  let lastGoal: Goal | undefined;
  let isCounting = false;
  return branchAndBound(selection, currentGoal, meter, () => {
    if (selection.goal !== lastGoal) {
      lastGoal = selection.goal;
      isCounting = needsMostPairs(graph, lastGoal);
    }
    if (isCounting) {
      counting ??= new CountingBound(graph, selection);
      return byCounting(graph, selection, counting, meter);
    }
    shares ??= new ShareBound(graph, selection);
    return byShares(graph, selection, shares, meter);
  });
}

/** Examines a node under the counting bound. */
export function* byCounting(
  graph: KeyGraph,
  selection: Selection,
  bound: CountingBound,
  meter: WorkMeter,
): Pausable<NodeOutcome> {
  bound.update();
  if (bound.mayFinish()) {
    const solution = yield* finishWithLeaves(graph, selection, meter);
    if (solution !== null) return { solution };
  }
  const branches = bound.branches();
  if (meter.spend(bound.work)) yield;
  return branches;
}

/** Examines a node under the bound by shares. */
export function* byShares(
  graph: KeyGraph,
  selection: Selection,
  bound: ShareBound,
  meter: WorkMeter,
): Pausable<NodeOutcome> {
  const branches = bound.branches();
  if (meter.spend(bound.work)) yield;
  if (branches !== null) return branches;
  const solution = yield* finishWithLeaves(graph, selection, meter);
  return solution === null ? DEAD_END : { solution };
}

/** The taken keys with some of the leaves that they release, if that can meet the goal. */
function* finishWithLeaves(graph: KeyGraph, selection: Selection, meter: WorkMeter): Pausable<number[] | null> {
  const { problem, itemOfKey, leaves, awaited } = graph;
  const { cost, saving } = problem;
  const keys = selection.taken.map((key) => itemOfKey[key]);
  const released = leaves.filter((_, leaf) => {
    let i = awaited.offsets[leaf];
    while (i < awaited.offsets[leaf + 1] && selection.status[awaited.items[i]] === TAKEN) i++;
    return i === awaited.offsets[leaf + 1];
  });
  if (meter.spend(10 * leaves.length + 100 * released.length)) yield;
  if (total(saving, released) < selection.need) return null;
  if (total(cost, released) <= selection.budget) return [...keys, ...released];
  const fronts = released.map((leaf) => [
    { cost: 0, saving: 0, loss: 0 },
    { cost: cost[leaf], saving: saving[leaf], loss: 0 },
  ]);
  const choices = yield* chooseOptions(
    fronts,
    { budget: selection.budget, need: selection.need, slack: Infinity },
    meter,
  );
  return choices && [...keys, ...released.filter((_, i) => choices[i] === 1)];
}
