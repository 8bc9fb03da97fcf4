import type { ClosedSetProblem } from "./problem.js";

/** Splits items into *components*: sets with no precedence between one and another. */
export class ComponentFinder {
  /** For each item being split, an earlier one in its set, or itself; −1 for every other item. */
  private readonly parent: Int32Array;
  private readonly place: Int32Array;

  constructor(private readonly problem: ClosedSetProblem) {
    this.parent = new Int32Array(problem.count).fill(-1);
    this.place = new Int32Array(problem.count);
  }

  /** The components of `members`. The members must be in rising order, and so are those of each component. */
  largestFirst(members: readonly number[]): number[][] {
    return this.componentsOf(members).sort((a, b) => b.length - a.length);
  }

  /** The same, in the order of their first items. */
  componentsOf(members: readonly number[]): number[][] {
    const { parent, place } = this;
    const { offsets, items } = this.problem.predecessors;
    for (const item of members) {
      parent[item] = item;
      for (let i = offsets[item]; i < offsets[item + 1]; i++) {
        if (parent[items[i]] < 0) continue;
        const a = this.rootOf(item);
        const b = this.rootOf(items[i]);
        parent[Math.max(a, b)] = Math.min(a, b);
      }
    }
    const components: number[][] = [];
    for (const item of members) {
      const root = this.rootOf(item);
      if (root === item) place[item] = components.push([item]) - 1;
      else components[place[root]].push(item);
    }
    for (const item of members) parent[item] = -1;
    return components;
  }

  private rootOf(item: number): number {
    const { parent } = this;
    let root = item;
    while (parent[root] !== root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
