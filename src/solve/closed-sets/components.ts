import { frontOf, type Option } from "./knapsack.js";
import type { Problem } from "./problem.js";
import { OPEN } from "./selection.js";

/** A closed set within one component: `last`, and the items of `rest`. */
export interface Part extends Option {
  readonly last: number;
  readonly rest: Part | null;
}

export function itemsOf(part: Part): number[] {
  const items: number[] = [];
  for (let tail = part; tail.rest !== null; tail = tail.rest) items.push(tail.last);
  return items;
}

/** The open items, split into sets with no precedence between them. Each is in rising order; the largest is first. */
export function componentsOf(
  { predecessors, successors }: Problem,
  status: Uint8Array,
  open: readonly number[],
): number[][] {
  const unseen = status.map((state) => (state === OPEN ? 1 : 0));
  const components: number[][] = [];
  for (const first of open) {
    if (unseen[first] === 0) continue;
    unseen[first] = 0;
    const members = [first];
    for (const member of members) {
      for (const { offsets, items } of [predecessors, successors]) {
        for (let i = offsets[member]; i < offsets[member + 1]; i++) {
          if (unseen[items[i]] === 1) members.push(items[i]);
          unseen[items[i]] = 0;
        }
      }
    }
    components.push(members.sort((a, b) => a - b));
  }
  return components.sort((a, b) => b.length - a.length);
}

/** The best trade-offs among a component's closed sets, or null when listing them takes more than `maxSteps`. */
export function tradeOffs(
  problem: Problem,
  status: Uint8Array,
  members: readonly number[],
  maxSteps: number,
): Part[] | null {
  if (members.length ** 2 > 2 * maxSteps) return null;
  const { cost, saving, predecessors } = problem;
  const needs = members.map((item) =>
    Array.from(predecessors.items.subarray(predecessors.offsets[item], predecessors.offsets[item + 1]))
      .filter((needed) => status[needed] === OPEN)
      .map((needed) => members.indexOf(needed)),
  );
  const held = members.map(() => false);
  const parts: Part[] = [];
  let steps = 0;
  // No deeper than the square root of 2 · maxSteps.
  const extend = (part: Part, from: number): void => {
    parts.push(part);
    steps += 10 + members.length - from;
    for (let i = from; i < members.length && steps <= maxSteps; i++) {
      if (!needs[i].every((j) => held[j])) continue;
      const last = members[i];
      held[i] = true;
      extend({ cost: part.cost + cost[last], saving: part.saving + saving[last], last, rest: part }, i + 1);
      held[i] = false;
    }
  };
  extend({ cost: 0, saving: 0, last: -1, rest: null }, 0);
  return steps > maxSteps ? null : frontOf(parts);
}
