import type { Rows } from "../../support/rows.js";
import type { ClosureFlow } from "./closure-flow.js";
import type { Pausable, WorkMeter } from "./problem.js";
import type { Relaxation } from "./relaxation.js";
import { OPEN, type Selection } from "./selection.js";

/** The most items that one pass looks at for one item, and the most passes. */
const MAX_VISITS = 100;
const MAX_PASSES = 3;

/**
 * Fixes the items that cannot differ from the relaxation's solution without losing more than some limit.
 *
 * Dropping an item loses its worth, but the flow leaves most items with none. So for each item that the relaxation
 * takes, this gathers onto it the surplus of other taken items, as far as the flow allows. For each item that it leaves
 * out, this gathers deficits in the same way. The bound stays as it was.
 */
export class Prober {
  /** 1 for the relaxation's whole items, −1 for those that it leaves out, and 0 for all others. */
  private readonly side: Int8Array;
  private readonly lastPass: Float64Array;
  private pass = 0;
  private visitsLeft = 0;

  constructor(
    private readonly selection: Selection,
    private readonly meter: WorkMeter,
  ) {
    this.side = new Int8Array(selection.problem.count);
    this.lastPass = new Float64Array(selection.problem.count);
  }

  /** Leaves the flow weighed for the items that were open, with the same slack as before. */
  *fix(relaxation: Relaxation, limit: number): Pausable<void> {
    const { selection, side } = this;
    const { order, size, wholeEnd, flow } = relaxation;
    this.markSides(relaxation);
    // The margin covers a few roundings for each item, and gathering may round once for each visit.
    const enough = limit + MAX_PASSES * MAX_VISITS * flow.margin;
    for (let i = 0; i < size; i++) {
      // Both sides are probed from the fractional items outwards, since fixing an item fixes all those beyond it.
      const item = order[i < wholeEnd ? wholeEnd - 1 - i : i];
      if (side[item] === 0 || selection.status[item] !== OPEN) continue;
      const steps = 10 + 15 * this.gatherOnto(flow, item, enough);
      if (side[item] * flow.worth[item] > enough) selection[side[item] > 0 ? "take" : "drop"](item);
      if (this.meter.spend(steps)) yield;
    }
    relaxation.weighOpenItems();
  }

  private markSides({ order, size, wholeEnd, fractionalEnd }: Relaxation): void {
    this.side.fill(0);
    for (let i = 0; i < wholeEnd; i++) this.side[order[i]] = 1;
    for (let i = fractionalEnd; i < size; i++) this.side[order[i]] = -1;
  }

  /** Tries to give the item a surplus or deficit of more than `enough`. Returns how many items it visited. */
  private gatherOnto(flow: ClosureFlow, item: number, enough: number): number {
    const { worth } = flow;
    const sign = this.side[item];
    let visits = 0;
    for (let pass = 0; pass < MAX_PASSES && sign * worth[item] <= enough; pass++) {
      this.lastPass[item] = ++this.pass;
      this.visitsLeft = MAX_VISITS;
      const gathered = this.fromNeighbours(flow, item, 1.001 * enough - sign * worth[item]);
      worth[item] += sign * gathered;
      visits += MAX_VISITS - this.visitsLeft;
      if (gathered === 0) break;
    }
    return visits;
  }

  /** Takes up to `wanted` from `giver` and from those beyond it, by depth-first search. Returns how much it got. */
  private from(flow: ClosureFlow, giver: number, sign: number, wanted: number): number {
    if (wanted <= 0 || this.side[giver] !== sign || this.lastPass[giver] === this.pass || this.visitsLeft === 0)
      return 0;
    this.lastPass[giver] = this.pass;
    this.visitsLeft--;
    const own = Math.min(wanted, Math.max(0, sign * flow.worth[giver]));
    flow.worth[giver] -= sign * own;
    return own === wanted ? own : own + this.fromNeighbours(flow, giver, wanted - own);
  }

  /**
   * Any surplus can pass to an item that is needed, but only what was passed can come back. Deficits go the other way.
   */
  private fromNeighbours(flow: ClosureFlow, item: number, wanted: number): number {
    const { predecessors, successors } = this.selection.problem;
    const sign = this.side[item];
    const got = this.along(flow, item, successors, sign, wanted);
    return got + this.along(flow, item, predecessors, -sign, wanted - got);
  }

  /** `direction` is 1 if gathering along these links adds to what is passed on them, and −1 if it takes that back. */
  private along(flow: ClosureFlow, item: number, links: Rows, direction: number, wanted: number): number {
    const { passed, twin } = flow;
    const isSuccessor = links === this.selection.problem.successors;
    let got = 0;
    for (let i = links.offsets[item]; i < links.offsets[item + 1] && got < wanted && this.visitsLeft > 0; i++) {
      const arc = isSuccessor ? twin[i] : i;
      const most = direction > 0 ? wanted - got : Math.min(wanted - got, passed[arc]);
      const amount = this.from(flow, links.items[i], this.side[item], most);
      passed[arc] = Math.max(0, passed[arc] + direction * amount);
      got += amount;
    }
    return got;
  }
}
