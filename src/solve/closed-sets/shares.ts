import type { KeyGraph } from "./key-graph.js";
import { DROPPED, OPEN } from "./selection.js";

/** The part of the difference between two keys that one step moves. Overshooting the half converges sooner. */
const STEP = 0.8;

/**
 * At a price, an item is worth saving − price · cost. Each leaf of positive worth splits it among the open keys that it
 * waits for, and a key may pass any worth to a key that it needs. However that is done, no closed set is worth more
 * than the released leaves and the keys of positive worth. The more even the keys, the lower that bound. The split is
 * kept from one node to the next, where it is still nearly even.
 */
export class Shares {
  /** The open keys, and then the released leaves that are worth something. Leaf i is item `keys.count + i`. */
  readonly items: Int32Array;
  openKeys = 0;
  size = 0;
  /** The worth and the cost of each of `items`. Those of a key include its shares of leaves. */
  readonly worth: Float64Array;
  readonly cost: Float64Array;
  /** For each open key, the worth of the leaves that it shares with other open keys. */
  readonly sharedWorth: Float64Array;
  /** More than the operations of the last split, and the size of any number in them. These bound its rounding error. */
  steps = 0;
  magnitude = 0;

  private readonly leafCost: Float64Array;
  private readonly leafSaving: Float64Array;
  private readonly leafRate: Float64Array;
  /** For each entry of `awaited`, a number in proportion to which that key shares in that leaf. */
  private readonly share: Float64Array;
  /** For each entry of the keys' `predecessors`, the worth passed to that predecessor. */
  private readonly passed: Float64Array;

  // A slot holds one key's part of a leaf that waits for several open keys. Leaves with two such keys fill the slots
  // from the front, and leaves with more from the back.
  private readonly holder: Int32Array;
  private readonly amount: Float64Array;
  private readonly entry: Int32Array;
  private readonly leafOf: Int32Array;
  private pairsEnd = 0;
  private wideStart = 0;
  /** The precedences among open keys, three numbers each: the entry, the key, and the key that it needs. */
  private readonly arcs: Int32Array;
  private arcsEnd = 0;
  /** Between these prices, the same leaves are worth something. */
  private leastPrice = 0;
  private mostPrice = 0;

  constructor(
    private readonly graph: KeyGraph,
    private readonly status: Uint8Array,
  ) {
    const { problem, keys, leaves, awaited } = graph;
    const entries = awaited.items.length;
    this.items = new Int32Array(problem.count);
    this.worth = new Float64Array(problem.count);
    this.cost = new Float64Array(problem.count);
    this.sharedWorth = new Float64Array(keys.count);
    this.leafCost = new Float64Array(leaves.length);
    this.leafSaving = new Float64Array(leaves.length);
    for (let i = 0; i < leaves.length; i++) {
      this.leafCost[i] = problem.cost[leaves[i]];
      this.leafSaving[i] = problem.saving[leaves[i]];
    }
    this.leafRate = this.leafSaving.map((saving, i) => saving / this.leafCost[i]);
    this.share = new Float64Array(entries).fill(1);
    this.passed = new Float64Array(keys.predecessors.items.length);
    this.holder = new Int32Array(entries);
    this.amount = new Float64Array(entries);
    this.entry = new Int32Array(entries);
    this.leafOf = new Int32Array(entries);
    this.arcs = new Int32Array(3 * this.passed.length);
  }

  /** Sets everything for this price and the present status, after so many passes to even out the keys. */
  split(price: number, passes: number): void {
    this.gatherKeys(price);
    this.gatherLeaves(price);
    for (let pass = 0; pass < passes; pass++) {
      this.evenPairs();
      if (this.wideStart < this.holder.length) this.evenWideLeaves();
      if (this.arcsEnd > 0) this.evenArcs();
    }
    this.keep(0, this.pairsEnd, price);
    this.keep(this.wideStart, this.holder.length, price);
    const moves = (passes + 2) * (this.pairsEnd + this.holder.length - this.wideStart + this.arcsEnd);
    this.steps = moves + 3 * (this.items.length + this.holder.length);
  }

  /** Whether the same leaves are worth something at another price, so that the split carries over to it. */
  holdsAt(price: number): boolean {
    return price >= this.leastPrice && price <= this.mostPrice;
  }

  /** Updates the worths for a price that is higher by `shift`, at which the split must hold. */
  reprice(shift: number): void {
    const { items, size, worth, cost } = this;
    for (let i = 0; i < size; i++) worth[items[i]] -= shift * cost[items[i]];
  }

  /** Lists the open keys and the precedences among them, and gives each key its own worth and what was passed to it. */
  private gatherKeys(price: number): void {
    const { items, worth, cost, sharedWorth, status, passed, arcs } = this;
    const { keys } = this.graph;
    const { offsets, items: needed } = keys.predecessors;
    let size = 0;
    let magnitude = 0;
    let arcsEnd = 0;
    for (let key = 0; key < status.length; key++) {
      items[size] = key;
      size += Number(status[key] === OPEN);
    }
    for (let i = 0; i < size; i++) {
      const key = items[i];
      cost[key] = keys.cost[key];
      worth[key] = keys.saving[key] - price * cost[key];
      sharedWorth[key] = 0;
      magnitude += keys.saving[key] + price * cost[key];
    }
    for (let i = 0; i < size && passed.length > 0; i++) {
      const key = items[i];
      for (let arc = offsets[key]; arc < offsets[key + 1]; arc++) {
        if (status[needed[arc]] !== OPEN) continue;
        worth[key] -= passed[arc];
        worth[needed[arc]] += passed[arc];
        magnitude += 2 * passed[arc];
        arcs[arcsEnd++] = arc;
        arcs[arcsEnd++] = key;
        arcs[arcsEnd++] = needed[arc];
      }
    }
    this.size = this.openKeys = size;
    this.arcsEnd = arcsEnd;
    this.magnitude = magnitude;
  }

  /**
   * Adds the worth of each leaf that can still be taken to the open keys that it waits for, in the shares kept for it.
   */
  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: this is the inner loop on sparse instances.
  private gatherLeaves(price: number): void {
    const { items, worth, cost, sharedWorth, status, leafCost, leafSaving, share, holder, amount, entry, leafOf } =
      this;
    const { leafRate } = this;
    const { offsets, items: awaited } = this.graph.awaited;
    let { size, magnitude } = this;
    let pairsEnd = 0;
    let wideStart = holder.length;
    let leastPrice = 0;
    let mostPrice = Infinity;
    leaves: for (let leaf = 0; leaf < leafCost.length; leaf++) {
      let end = pairsEnd;
      let shares = 0;
      for (let i = offsets[leaf], last = offsets[leaf + 1]; i < last; i++) {
        const state = status[awaited[i]];
        if (state === DROPPED) continue leaves;
        if (state !== OPEN) continue;
        entry[end++] = i;
        shares += share[i];
      }
      const value = leafSaving[leaf] - price * leafCost[leaf];
      const rate = leafRate[leaf];
      magnitude += leafSaving[leaf] + price * leafCost[leaf];
      if (value <= 0) {
        if (rate > leastPrice) leastPrice = rate;
        continue;
      }
      if (rate < mostPrice) mostPrice = rate;
      const open = end - pairsEnd;
      if (open === 0) {
        const item = status.length + leaf;
        items[size++] = item;
        worth[item] = value;
        cost[item] = leafCost[leaf];
      } else if (open === 1) {
        worth[awaited[entry[pairsEnd]]] += value;
        cost[awaited[entry[pairsEnd]]] += leafCost[leaf];
      } else {
        let first = pairsEnd;
        if (open === 2) pairsEnd = end;
        else {
          wideStart -= open;
          first = wideStart;
          for (let i = open - 1; i >= 0; i--) entry[first + i] = entry[pairsEnd + i];
        }
        const scale = value / shares;
        for (let slot = first; slot < first + open; slot++) {
          const key = awaited[entry[slot]];
          holder[slot] = key;
          leafOf[slot] = leaf;
          amount[slot] = share[entry[slot]] * scale;
          worth[key] += amount[slot];
          sharedWorth[key] += value;
        }
      }
    }
    this.size = size;
    this.magnitude = magnitude;
    this.pairsEnd = pairsEnd;
    this.wideStart = wideStart;
    this.leastPrice = leastPrice;
    this.mostPrice = mostPrice;
  }

  /** Each leaf that waits for two open keys moves worth from the key that has more to the other. */
  private evenPairs(): void {
    const { worth, holder, amount, pairsEnd } = this;
    for (let slot = 0; slot < pairsEnd; slot += 2) {
      const u = holder[slot];
      const v = holder[slot + 1];
      const a = amount[slot];
      const b = amount[slot + 1];
      const wanted = STEP * (worth[u] - worth[v]);
      // `wanted`, kept between −b and a, without a branch.
      const moved = 0.5 * (Math.abs(wanted + b) - Math.abs(wanted - a) + (a - b));
      amount[slot] = a - moved;
      amount[slot + 1] = b + moved;
      worth[u] -= moved;
      worth[v] += moved;
    }
  }

  /**
   * Each leaf that waits for more than two open keys moves worth from the key with the most to the one with the least.
   */
  private evenWideLeaves(): void {
    const { worth, holder, amount, leafOf } = this;
    for (let slot = this.wideStart; slot < holder.length; ) {
      let from = slot;
      let to = slot;
      let most = -Infinity;
      let least = Infinity;
      for (const leaf = leafOf[slot]; slot < holder.length && leafOf[slot] === leaf; slot++) {
        const value = worth[holder[slot]];
        if (value > most && amount[slot] > 0) {
          from = slot;
          most = value;
        }
        if (value < least) {
          to = slot;
          least = value;
        }
      }
      const moved = Math.max(0, Math.min(amount[from], STEP * (most - least)));
      amount[from] -= moved;
      amount[to] += moved;
      worth[holder[from]] -= moved;
      worth[holder[to]] += moved;
    }
  }

  /** Each key passes more or less to the keys that it needs, so as to bring their worths closer to its own. */
  private evenArcs(): void {
    const { worth, passed, arcs, arcsEnd } = this;
    for (let i = 0; i < arcsEnd; i += 3) {
      const before = passed[arcs[i]];
      const wanted = before + STEP * (worth[arcs[i + 1]] - worth[arcs[i + 2]]);
      const after = 0.5 * (wanted + Math.abs(wanted));
      passed[arcs[i]] = after;
      worth[arcs[i + 1]] -= after - before;
      worth[arcs[i + 2]] += after - before;
    }
  }

  /** Keeps the split as positive parts that add up to 1, and charges each key its part of the leaf's cost. */
  private keep(from: number, to: number, price: number): void {
    const { worth, cost, share, holder, amount, entry, leafOf, leafCost, leafSaving } = this;
    for (let slot = from; slot < to; ) {
      const leaf = leafOf[slot];
      const value = leafSaving[leaf] - price * leafCost[leaf];
      const least = 1e-12 * value;
      let sum = 0;
      let end = slot;
      for (; end < to && leafOf[end] === leaf; end++) sum += Math.abs(amount[end]) + least;
      for (const scale = 1 / sum; slot < end; slot++) {
        const part = (Math.abs(amount[slot]) + least) * scale;
        share[entry[slot]] = part;
        worth[holder[slot]] += part * value - amount[slot];
        cost[holder[slot]] += part * leafCost[leaf];
      }
    }
  }
}
