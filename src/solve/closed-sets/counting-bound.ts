/**
 * A bound for goals that need a leaf from most pairs of their keys.
 *
 * The goal's budget and need say how many leaves must come with j more keys. Those j keys release at most their
 * *gains* (the leaves that wait on one of them alone) and `perPair` leaves for each adjacent pair. What that leaves
 * over is the *slack* of j. Degrees and a colouring show that many pairs are not adjacent, which uses up the slack.
 */
import { ints, intsOf } from "../../support/arrays.js";
import { type Branches, DEAD_END } from "./branch-and-bound.js";
import { Colouring } from "./colouring.js";
import type { KeyGraph } from "./key-graph.js";
import type { Goal } from "./problem.js";
import { OPEN, type Selection } from "./selection.js";

/**
 * Whether counting is the better bound: even with as many keys as it can pay for, the goal needs most of their pairs.
 */
export function needsMostPairs(graph: KeyGraph, goal: Goal): boolean {
  const { keys, neighbours, perPair } = graph;
  let j = Math.min(keys.count, Math.floor(goal.budget / graph.bestKey.cost));
  while (j > 0 && leavesNeeded(graph, goal, j) === Infinity) j--;
  const isDense = j * perPair * keys.count <= neighbours.items.length;
  return leavesNeeded(graph, goal, j) >= ((isDense ? 0.5 : 0.8) * perPair * j * (j - 1)) / 2;
}

/** The fewest leaves with which j keys could meet the goal; Infinity when the budget cannot pay for them. */
function leavesNeeded({ bestKey, bestLeaf }: KeyGraph, { budget, need }: Goal, j: number): number {
  const leaves = Math.max(0, Math.ceil((need - j * bestKey.saving) / bestLeaf.saving));
  return j * bestKey.cost + leaves * bestLeaf.cost > budget ? Infinity : leaves;
}

export class CountingBound {
  /** At least the number of leaves that the taken keys release. */
  private released = 0;
  private readonly gain: Int32Array;
  /** The keys that `released` and `gain` count as taken. */
  private readonly counted: number[] = [];

  // The open keys, as a list and as bits, and the numbers of further keys that might still meet the goal.
  private readonly candidates: Int32Array;
  private size = 0;
  private bestGain = 0;
  private readonly candidateBits: Int32Array;
  private readonly viable: number[] = [];

  private readonly degree: Int32Array;
  private readonly scores: Int32Array;
  private readonly colouring: Colouring;

  constructor(
    private readonly graph: KeyGraph,
    private readonly selection: Selection,
  ) {
    const { count } = graph.keys;
    this.gain = intsOf(graph.soleLeaves);
    this.candidates = ints(count);
    this.candidateBits = ints(graph.words);
    this.degree = ints(count);
    this.scores = ints(count);
    this.colouring = new Colouring(graph);
  }

  /** Steps spent on the last node, roughly. */
  get work(): number {
    return 100 + 3 * this.graph.keys.count + this.size * (10 + 2 * this.graph.words);
  }

  /** Brings the gains up to date with the keys that the selection has taken. */
  update(): void {
    const { counted } = this;
    const { taken } = this.selection;
    let common = 0;
    while (common < counted.length && counted[common] === taken[common]) common++;
    while (counted.length > common) this.count(counted.pop() as number, -1);
    while (counted.length < taken.length) {
      this.count(taken[counted.length], 1);
      counted.push(taken[counted.length]);
    }
  }

  /** Whether the leaves released so far might meet the goal with no more keys. */
  mayFinish(): boolean {
    return this.shortfall(0) <= 0;
  }

  /** Drops the keys that are in no solution, and says where to branch for a solution with at least one more key. */
  branches(): Branches {
    const { gain, degree, viable, graph } = this;
    this.gatherCandidates();
    viable.length = 0;
    for (let j = 1; j <= this.size; j++)
      if (this.shortfall(j) <= this.pairLeaves(j) + j * this.bestGain) viable.push(j);

    for (;;) {
      const { slack, leastGain } = this.keepViable(this.sortedGains());
      if (viable.length === 0) return DEAD_END;
      this.dropWhere((key) => gain[key] < leastGain);
      if (slack < graph.perPair) return this.branchesWithAllPairs(viable[0]);

      this.measureDegrees();
      if (!this.dropWhere((key) => gain[key] - graph.perPair * Math.max(0, viable[0] - 1 - degree[key]) < leastGain))
        break;
    }
    this.keepViable(this.scoresLessColourClashes());
    return viable.length === 0 ? DEAD_END : { items: [this.mostPromising()], exhaustive: false };
  }

  private count(key: number, sign: 1 | -1): void {
    const { gain } = this;
    const { offsets, items } = this.graph.neighbours;
    this.released += sign * gain[key];
    for (let i = offsets[key], end = offsets[key + 1]; i < end; i++) gain[items[i]] += sign;
  }

  /** How many leaves j more keys must release. */
  private shortfall(j: number): number {
    return leavesNeeded(this.graph, this.selection, j) - this.released;
  }

  /** The most leaves that the pairs among j keys can release. */
  private pairLeaves(j: number): number {
    return (this.graph.perPair * j * (j - 1)) / 2;
  }

  private gatherCandidates(): void {
    const { candidates, candidateBits, gain } = this;
    const { status } = this.selection;
    let size = 0;
    let bestGain = 0;
    candidateBits.fill(0);
    // Written without a branch, which would be mispredicted half of the time.
    for (let key = 0; key < status.length; key++) {
      candidates[size] = key;
      size += Number(status[key] === OPEN);
    }
    for (let i = 0; i < size; i++) {
      const key = candidates[i];
      candidateBits[key >> 5] |= 1 << key;
      if (gain[key] > bestGain) bestGain = gain[key];
    }
    this.size = size;
    this.bestGain = bestGain;
  }

  private dropWhere(isUseless: (key: number) => boolean): boolean {
    const { candidates, selection } = this;
    const before = selection.mark;
    for (let i = 0; i < this.size; i++) {
      if (selection.status[candidates[i]] === OPEN && isUseless(candidates[i])) selection.drop(candidates[i]);
    }
    if (selection.mark === before) return false;
    this.gatherCandidates();
    return true;
  }

  private sortedGains(): Int32Array {
    const { scores, gain, candidates, size } = this;
    for (let i = 0; i < size; i++) scores[i] = gain[candidates[i]];
    return scores.subarray(0, size).sort();
  }

  /**
   * Keeps each j for which the best j scores and a full set of pairs are enough. Returns the largest slack, and the
   * least score with which a key could replace one of the best.
   */
  private keepViable(scores: Int32Array): { slack: number; leastGain: number } {
    const { viable } = this;
    let most = 0;
    let leastGain = Infinity;
    let kept = 0;
    for (let i = 0, summed = 0, sum = 0; i < viable.length && viable[i] <= scores.length; i++) {
      const j = viable[i];
      while (summed < j) sum += scores[scores.length - ++summed];
      const slack = sum + this.pairLeaves(j) - this.shortfall(j);
      if (slack < 0) continue;
      most = Math.max(most, slack);
      leastGain = Math.min(leastGain, scores[scores.length - j] - slack);
      viable[kept++] = j;
    }
    viable.length = kept;
    return { slack: most, leastGain };
  }

  /** With no slack for a missing pair, j keys have j colours, so one of them has colour j or later. */
  private branchesWithAllPairs(j: number): Branches {
    const { order, ends } = this.colouring;
    const colours = this.colouring.colour(this.candidateBits);
    if (colours < j) return DEAD_END;
    const items: number[] = [];
    for (let i = ends[j - 1]; i < ends[colours]; i++) items.push(order[i]);
    return { items, exhaustive: true };
  }

  /** The keys' gains in rising order, less the leaves that are missed since no two keys of one colour are adjacent. */
  private scoresLessColourClashes(): Int32Array {
    const { scores, gain } = this;
    const { order, ends } = this.colouring;
    const colours = this.colouring.colour(this.candidateBits);
    for (let colour = 0; colour < colours; colour++) {
      const end = ends[colour + 1];
      for (let i = ends[colour]; i < end; i++) scores[i] = gain[order[i]];
      scores.subarray(ends[colour], end).sort();
      for (let i = ends[colour]; i < end; i++)
        scores[i] = Math.max(-(2 ** 31), scores[i] - this.graph.perPair * (end - 1 - i));
    }
    return scores.subarray(0, this.size).sort();
  }

  private measureDegrees(): void {
    const { candidates, candidateBits, degree } = this;
    const { matrix, words } = this.graph;
    for (let i = 0; i < this.size; i++) {
      let count = 0;
      for (let w = 0, row = candidates[i] * words; w < words; w++)
        count += popCount(matrix[row + w] & candidateBits[w]);
      degree[candidates[i]] = count;
    }
  }

  private mostPromising(): number {
    const { gain, degree } = this;
    return this.candidates
      .subarray(0, this.size)
      .reduce((best, key) => ((gain[key] - gain[best] || degree[key] - degree[best]) > 0 ? key : best));
  }
}

function popCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
