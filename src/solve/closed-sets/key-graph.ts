import { ints, intsOf } from "../../support/arrays.js";
import { degeneracyOrder } from "../../support/degeneracy.js";
import { neighboursOf, type Rows } from "../../support/rows.js";
import { type ClosedSetProblem, restricted } from "./problem.js";

/** The bit matrix takes 128 MB at this size. */
const MAX_KEYS = 1 << 15;
/** Ordering so few keys would take longer than searching them. */
const FEW_KEYS = 12;

/** An item is a *leaf* when it waits on others and none waits on it. Every other item is a *key*. */
function isLeaf({ predecessors, successors }: ClosedSetProblem, item: number): boolean {
  return (
    predecessors.offsets[item + 1] > predecessors.offsets[item] &&
    successors.offsets[item + 1] === successors.offsets[item]
  );
}

/**
 * The share of the items that are leaves, leaving aside isolated ones; 0 when there are too many keys for a KeyGraph.
 */
export function leafShare(problem: ClosedSetProblem): number {
  const { count, successors } = problem;
  let leaves = 0;
  let awaited = 0;
  for (let item = 0; item < count; item++) {
    if (isLeaf(problem, item)) leaves++;
    else if (successors.offsets[item + 1] > successors.offsets[item]) awaited++;
  }
  return leaves === 0 || count - leaves > MAX_KEYS ? 0 : leaves / (leaves + awaited);
}

/** The least cost and the greatest saving among some items. */
export interface BestCase {
  readonly cost: number;
  readonly saving: number;
}

/**
 * The keys of a problem, two being adjacent when a leaf waits on both. A leaf that waits on more is charged to the
 * first two, which can only overstate what a set of keys releases. Keys are renumbered, the densest first.
 */
export class KeyGraph {
  /** The keys alone, with the precedences among them. Their numbers are not in the order of precedence. */
  readonly keys: ClosedSetProblem;
  readonly itemOfKey: Int32Array;
  readonly leaves: readonly number[];
  /** For each of `leaves`, the keys that it waits for. */
  readonly awaited: Rows;
  /** For each key, how many leaves wait on it alone. */
  readonly soleLeaves: Int32Array;
  /** For each key, the other key of each leaf that waits on two. */
  readonly neighbours: Rows;
  /** The most leaves that wait on any one pair; at least 1. */
  readonly perPair: number;
  /** The adjacency matrix as bits, in `words` words for each key. */
  readonly matrix: Int32Array;
  readonly words: number;
  readonly bestKey: BestCase;
  readonly bestLeaf: BestCase;
  /** Whether no key waits on another, and all leaves have the same weights. */
  readonly isUniform: boolean;

  constructor(readonly problem: ClosedSetProblem) {
    const leaves: number[] = [];
    const keyItems: number[] = [];
    for (let item = 0; item < problem.count; item++) (isLeaf(problem, item) ? leaves : keyItems).push(item);
    const count = keyItems.length;
    const keyOf = ints(problem.count);
    const numberKeys = (items: ArrayLike<number>): Rows => {
      for (let key = 0; key < count; key++) keyOf[items[key]] = key;
      return keysBefore(problem, leaves, keyOf);
    };
    this.itemOfKey =
      count <= FEW_KEYS
        ? intsOf(keyItems)
        : degeneracyOrder(adjacency(numberKeys(keyItems), count))
            .reverse()
            .map((key) => keyItems[key]);

    this.leaves = leaves;
    this.awaited = numberKeys(this.itemOfKey);
    this.keys = restricted(problem, this.itemOfKey);
    this.neighbours = adjacency(this.awaited, count);
    this.soleLeaves = ints(count);
    const { offsets, items } = this.awaited;
    for (let leaf = 0; leaf < leaves.length; leaf++) {
      if (offsets[leaf + 1] === offsets[leaf] + 1) this.soleLeaves[items[offsets[leaf]]]++;
    }
    this.bestKey = bestCase(problem, keyItems);
    this.bestLeaf = bestCase(problem, leaves);
    const { cost, saving } = this.bestLeaf;
    this.isUniform =
      this.keys.predecessors.items.length === 0 &&
      leaves.every((leaf) => problem.cost[leaf] === cost && problem.saving[leaf] === saving);
    this.words = (count + 31) >> 5;
    this.matrix = ints(count * this.words);
    this.perPair = this.fillMatrix();
  }

  /** Returns the most leaves that wait on any one pair. */
  private fillMatrix(): number {
    const { matrix, words } = this;
    const { offsets, items } = this.neighbours;
    const shared = ints(this.keys.count);
    let most = 1;
    for (let key = 0; key < shared.length; key++) {
      for (let i = offsets[key]; i < offsets[key + 1]; i++) {
        matrix[key * words + (items[i] >> 5)] |= 1 << items[i];
        most = Math.max(most, ++shared[items[i]]);
      }
      for (let i = offsets[key]; i < offsets[key + 1]; i++) shared[items[i]] = 0;
    }
    return most;
  }
}

function adjacency({ offsets, items }: Rows, count: number): Rows {
  const ends: number[] = [];
  for (let leaf = 0; leaf + 1 < offsets.length; leaf++) {
    if (offsets[leaf + 1] > offsets[leaf] + 1) ends.push(items[offsets[leaf]], items[offsets[leaf] + 1]);
  }
  return neighboursOf(count, ends);
}

/** For each leaf, the keys that it waits for. */
function keysBefore({ predecessors }: ClosedSetProblem, leaves: readonly number[], keyOf: Int32Array): Rows {
  const { offsets: from, items: needed } = predecessors;
  const offsets = ints(leaves.length + 1);
  for (let leaf = 0; leaf < leaves.length; leaf++) {
    offsets[leaf + 1] = offsets[leaf] + from[leaves[leaf] + 1] - from[leaves[leaf]];
  }
  const items = ints(offsets[leaves.length]);
  for (let leaf = 0, end = 0; leaf < leaves.length; leaf++) {
    for (let i = from[leaves[leaf]]; end < offsets[leaf + 1]; i++) items[end++] = keyOf[needed[i]];
  }
  return { offsets, items };
}

function bestCase({ cost, saving }: ClosedSetProblem, items: readonly number[]): BestCase {
  return {
    cost: items.reduce((least, item) => Math.min(least, cost[item]), Number.MAX_SAFE_INTEGER),
    saving: items.reduce((most, item) => Math.max(most, saving[item]), 1),
  };
}
