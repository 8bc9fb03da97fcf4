/**
 * Shrinks a component in which nearly all items have the same weights. Those are *plain*, and the few others are
 * *irregular*. Once the irregular items are chosen, only the number of plain items matters. It can be anything from the
 * number that the taken irregular items need to the number that need no dropped one. So the precedences among plain
 * items can go. Plain items with the same irregular items before and after them become a few *bundles*, whose sizes can
 * add up to any number of them.
 */
import { floatsOf } from "../../support/arrays.js";
import { type Rows, RowWriter, rowOf } from "../../support/rows.js";
import { ComponentFinder } from "./components.js";
import { type ClosedSetProblem, type Goal, problemOf } from "./problem.js";
import { type Restatement, unchanged } from "./restatement.js";
import { OPEN, Selection } from "./selection.js";

const LEAST_MEMBERS = 8;
// Bundling cannot pause for Ctrl-C, so these two limits keep it short.
const MOST_IRREGULAR = 400;
const MOST_IRREGULAR_TIMES_GROUPS = 1_000_000;
const NO_GOAL: Goal = { budget: 0, need: 0 };

/** An item of the smaller problem: `item` itself, or so many plain items of its component. */
interface Bundle {
  readonly item: number;
  readonly size: number;
  /** The component's plain items, if it stands for some. */
  readonly plain?: readonly number[];
  readonly needs: Bundle[];
}

/** The problem with bundles in place of plain items, in each component where that makes it much smaller. */
export function bundled(problem: ClosedSetProblem): Restatement {
  const { count, predecessors } = problem;
  const reach = { before: new Array<bigint>(count).fill(0n), after: new Array<bigint>(count).fill(0n) };
  const everything = new Selection(problem, NO_GOAL).openItems();
  const components = new ComponentFinder(problem).componentsOf(everything);
  const shrunk = components.map((members) => bundlesOf(problem, members, reach));
  if (shrunk.every((some) => some === null)) return unchanged(problem);

  const alone = new Map<number, Bundle>();
  const asItIs = (item: number): Bundle => {
    const needs = Array.from(rowOf(predecessors, item), (needed) => alone.get(needed) as Bundle);
    const bundle = { item, size: 1, needs };
    alone.set(item, bundle);
    return bundle;
  };
  const bundles = components.flatMap((members, i) => shrunk[i] ?? members.map(asItIs));
  const placeOf = new Map(bundles.map((bundle, place) => [bundle, place]));
  const needs = new RowWriter();
  for (const bundle of bundles) {
    for (const needed of bundle.needs) needs.push(placeOf.get(needed) as number);
    needs.endRow();
  }
  const times = (weights: Float64Array): Float64Array =>
    floatsOf(bundles.map(({ item, size }) => size * weights[item]));
  const weights = { cost: times(problem.cost), saving: times(problem.saving) };
  return {
    ...unchanged(problemOf({ count: bundles.length, ...weights, predecessors: needs.rows() })),
    lift: (places: number[]): number[] =>
      unbundled(
        problem,
        places.map((place) => bundles[place]),
      ),
  };
}

/** For each item, the irregular items of its component that come before and after it, as bits. */
interface Reach {
  readonly before: bigint[];
  readonly after: bigint[];
}

/** One component's bundles in the order of precedence, or null when they would not be much fewer than its members. */
function bundlesOf(problem: ClosedSetProblem, members: readonly number[], { before, after }: Reach): Bundle[] | null {
  if (members.length < LEAST_MEMBERS) return null;
  const isPlain = likeTheMajority(problem, members);
  const irregular = members.filter((item) => !isPlain(item));
  if (irregular.length > Math.min(MOST_IRREGULAR, members.length / 4)) return null;
  const plain = members.filter(isPlain);
  irregular.forEach((item, bit) => {
    before[item] = after[item] = 1n << BigInt(bit);
  });
  propagate(before, members, problem.predecessors);
  propagate(after, members.toReversed(), problem.successors);

  const groups = groupsOf(plain, { before, after });
  if (irregular.length * groups.length > MOST_IRREGULAR_TIMES_GROUPS) return null;

  const singles = irregular.map((item): Bundle => ({ item, size: 1, needs: [] }));
  /**
   * The irregular items in `bits`, less those that another of them implies. Only an irregular item is before and after
   * itself.
   */
  const nearest = (bits: bigint, implied: readonly bigint[], order: readonly Bundle[]): Bundle[] => {
    let left = bits;
    return order.filter(({ item }) => {
      const isNearest = left !== 0n && (left & before[item] & after[item]) !== 0n;
      if (isNearest) left &= ~implied[item];
      return isNearest;
    });
  };
  const lastFirst = singles.toReversed();
  for (const { item, needs } of singles) needs.push(...nearest(before[item] & ~after[item], before, lastFirst));
  const bundles = [...singles];
  for (const { item, count } of groups) {
    const needs = nearest(before[item], before, lastFirst);
    const waiting = nearest(after[item], after, singles);
    for (const size of sizesUpTo(count)) {
      const bundle = { item, size, plain, needs };
      bundles.push(bundle);
      for (const single of waiting) single.needs.push(bundle);
    }
  }
  return bundles.length > members.length / 2 ? null : bundles.sort((a, b) => a.item - b.item);
}

/** The plain items, grouped by the irregular items before and after them. `item` is the first of its group. */
function groupsOf(plain: readonly number[], { before, after }: Reach): { readonly item: number; count: number }[] {
  const groups: { readonly item: number; count: number }[] = [];
  const groupOf = new Map<bigint, Map<bigint, { count: number }>>();
  for (const item of plain) {
    const alike = groupOf.get(before[item]) ?? new Map();
    if (alike.size === 0) groupOf.set(before[item], alike);
    const group = alike.get(after[item]) ?? { item, count: 0 };
    if (group.count++ > 0) continue;
    alike.set(after[item], group);
    groups.push(group);
  }
  return groups;
}

/**
 * Tests whether an item has the weights that most members have (Boyer and Moore's vote), or else those of some member.
 */
function likeTheMajority({ cost, saving }: ClosedSetProblem, members: readonly number[]): (item: number) => boolean {
  let leader = members[0];
  let lead = 0;
  const isLike = (item: number): boolean => cost[item] === cost[leader] && saving[item] === saving[leader];
  for (const item of members) {
    if (lead === 0) leader = item;
    lead += isLike(item) ? 1 : -1;
  }
  return isLike;
}

/** Gives each item the bits of the items that it is linked to, which come before it in `order`. */
function propagate(bits: bigint[], order: readonly number[], { offsets, items }: Rows): void {
  for (const item of order) {
    for (let i = offsets[item]; i < offsets[item + 1]; i++) {
      if (bits[item] !== bits[items[i]]) bits[item] = bits[item] === 0n ? bits[items[i]] : bits[item] | bits[items[i]];
    }
  }
}

/** Sizes, largest first, from which every number up to `count` can be made as a sum: 10 gives 5, 3, 1, 1. */
function sizesUpTo(count: number): number[] {
  const sizes: number[] = [];
  for (let left = count; left > 0; left >>= 1) sizes.push(left - (left >> 1));
  return sizes;
}

/** Takes the irregular items with all that they need, and then plain items in order until there are enough. */
function unbundled(problem: ClosedSetProblem, bundles: readonly Bundle[]): number[] {
  const selection = new Selection(problem, NO_GOAL);
  const { status } = selection;
  const wanted = new Map<readonly number[], number>();
  for (const { item, size, plain } of bundles) {
    if (plain !== undefined) wanted.set(plain, (wanted.get(plain) ?? 0) + size);
    else if (status[item] === OPEN) selection.take(item);
  }
  for (const [plain, count] of wanted) takeUpTo(selection, plain, count);
  return selection.taken;
}

/** Takes items of `plain` whose predecessors are taken, until `count` of them are taken in all. */
function takeUpTo(selection: Selection, plain: readonly number[], count: number): void {
  const { status } = selection;
  let missing = plain.reduce((rest, item) => rest - Number(status[item] !== OPEN), count);
  for (const item of plain) {
    if (missing === 0) return;
    if (status[item] !== OPEN || !selection.isExposed(item)) continue;
    selection.take(item);
    missing--;
  }
}
