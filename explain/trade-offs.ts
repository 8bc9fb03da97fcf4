/**
 * The costs of all stable matchings, exactly, without listing the matchings.
 *
 * The rotations are decided one at a time. Two closed sets that agree on the rotations which still have undecided
 * successors can be extended in the same ways, so they share one list of costs.
 */

import { decisionOrder } from "./decision-order.js";
import { coversOf, type Lattice } from "./lattice.js";
import { MAX_PLOT_POINTS, MAX_PLOT_STEPS } from "./limits.js";

/** The costs of a stable matching. It is the matching of `previous` after `rotation`, or μ_M if those are absent. */
export interface CostPoint {
  readonly menCost: number;
  readonly womenCost: number;
  readonly rotation?: number;
  readonly previous?: CostPoint;
}

export interface TradeOffs {
  /** By rising cost to the men, then to the women. */
  readonly points: readonly CostPoint[];
  /** Whether only the best trade-offs are kept. Each point left out has a kept one below and to the left of it. */
  readonly bestOnly: boolean;
  readonly matchings: bigint;
}

/** Null when finding them would take more than MAX_PLOT_STEPS. */
export function tradeOffsOf(lattice: Lattice): TradeOffs | null {
  return collectCosts(lattice, false) ?? collectCosts(lattice, true);
}

/** The rotations that lead from μ_M to a matching with these costs. */
export function rotationsOf(point: CostPoint): number[] {
  const rotations: number[] = [];
  for (let at: CostPoint | undefined = point; at?.rotation !== undefined; at = at.previous) rotations.push(at.rotation);
  return rotations;
}

/** The best trade-offs: the points for which no other is as good for both sides. The points must be sorted. */
export function bestOf(points: readonly CostPoint[]): CostPoint[] {
  return merged(points, [], true);
}

/** Storing one PartialCosts takes about as long as this many sums. */
const STEPS_PER_PARTIAL = 10;

/** The costs and the number of the closed sets so far that can be extended in the same ways. */
type PartialCosts = Pick<TradeOffs, "points" | "matchings">;

function collectCosts({ extremes, poset }: Lattice, bestOnly: boolean): TradeOffs | null {
  const { menCost, womenCost } = extremes.manOptimal;
  const covers = coversOf(poset);
  let partials = new Map<bigint, PartialCosts>([[0n, { points: [{ menCost, womenCost }], matchings: 1n }]]);
  let steps = 0;

  for (const { rotation, finished } of decisionOrder(covers)) {
    const needed = bitsOf(covers[rotation]);
    const own = bitsOf([rotation]);
    const stillNeeded = ~bitsOf(finished);
    const next = new Map<bigint, PartialCosts>();
    const add = (taken: bigint, partial: PartialCosts): void => {
      const known = next.get(taken & stillNeeded);
      const points = known ? merged(known.points, partial.points, bestOnly) : partial.points;
      next.set(taken & stillNeeded, { points, matchings: partial.matchings + (known?.matchings ?? 0n) });
      steps += STEPS_PER_PARTIAL + (known ? points.length : 0);
    };
    const after = (previous: CostPoint): CostPoint => ({
      menCost: previous.menCost + poset.cost[rotation],
      womenCost: previous.womenCost - poset.saving[rotation],
      rotation,
      previous,
    });
    for (const [taken, partial] of partials) {
      add(taken, partial);
      if ((taken & needed) === needed) add(taken | own, { ...partial, points: partial.points.map(after) });
      if (steps > MAX_PLOT_STEPS) return null;
    }
    partials = next;
    if (!bestOnly && [...partials.values()].some(({ points }) => points.length > MAX_PLOT_POINTS)) return null;
  }
  return { ...(partials.get(0n) as PartialCosts), bestOnly };
}

function bitsOf(rotations: readonly number[]): bigint {
  return rotations.reduce((bits, rotation) => bits | (1n << BigInt(rotation)), 0n);
}

/** Merges two sorted lists, and drops repeats. With `bestOnly`, it also drops every point that another beats. */
function merged(a: readonly CostPoint[], b: readonly CostPoint[], bestOnly: boolean): CostPoint[] {
  const points: CostPoint[] = [];
  let last: CostPoint | undefined;
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const point = j === b.length || (i < a.length && compare(a[i], b[j]) <= 0) ? a[i++] : b[j++];
    if (last && (bestOnly ? point.womenCost >= last.womenCost : compare(point, last) === 0)) continue;
    points.push(point);
    last = point;
  }
  return points;
}

function compare(a: CostPoint, b: CostPoint): number {
  return a.menCost - b.menCost || a.womenCost - b.womenCost;
}
