import { bytes, floatsOf, ints, intsOf } from "../support/arrays.js";
import { type Rows, RowWriter } from "../support/rows.js";
import { type Extremes, extremesOf, sadMenOf } from "./gale-shapley.js";
import { type Instance, rankAt } from "./instance.js";
import { type Matching, matchingAt } from "./matching.js";

/** Rotations with their weights, numbered so that each comes after all that must precede it. */
export interface WeightedPoset {
  readonly count: number;
  /** What each rotation adds to the men's cost; positive. */
  readonly cost: Float64Array;
  /** What each rotation takes off the women's cost; positive. */
  readonly saving: Float64Array;
  /** Rotations that must come first. The order is the transitive closure of these. */
  readonly predecessors: Rows;
}

/** The stable matchings are μ_M after each closed set of these rotations. */
export interface RotationPoset extends WeightedPoset {
  /** For each rotation, the men's entries that it brings into the matching. */
  readonly moves: Rows;
}

/** Finds every rotation along one chain from μ_M to μ_W, in time linear in the pairs (Gusfield, 1987). */
export function rotationPoset(instance: Instance, extremes: Extremes = extremesOf(instance)): RotationPoset {
  const worst = extremes.womanOptimal.his;
  const finder = new RotationFinder(instance, extremes);
  for (const man of sadMenOf(extremes)) {
    while (finder.his[man] !== worst[man]) finder.eliminateFrom(man);
  }
  return finder.poset();
}

/** The stable matching that a closed set of rotations gives. */
export function matchingAfter(
  instance: Instance,
  extremes: Extremes,
  poset: RotationPoset,
  rotations: Iterable<number>,
): Matching {
  const { men, women } = instance;
  const { offsets, items } = poset.moves;
  const his = intsOf(extremes.manOptimal.his);
  for (const rotation of Int32Array.from(rotations).sort()) {
    for (let i = offsets[rotation]; i < offsets[rotation + 1]; i++)
      his[women.partners[men.mirror[items[i]]]] = items[i];
  }
  return matchingAt(men, his);
}

/** Holds the current matching on the way from μ_M to μ_W, and the rotations met so far. */
class RotationFinder {
  readonly his: Int32Array;
  private readonly hers: Int32Array;
  /** For each man, the entry that he would move to. */
  private readonly candidate: Int32Array;
  /** Men each of whom would take the next one's partner, and a flag for each man who is among them. */
  private readonly path: number[] = [];
  private readonly onPath: Uint8Array;
  /** For each man, 1 plus the last rotation that moved him, or 0. */
  private readonly lastMoved: Int32Array;
  /** For each entry of a woman, 1 plus the rotation that took her from below that man to above him, or 0. */
  private readonly passedOver: Int32Array;

  private readonly cost: number[] = [];
  private readonly saving: number[] = [];
  private readonly lastSuccessor: number[] = [];
  private readonly predecessors = new RowWriter();
  private readonly moves = new RowWriter();

  constructor(
    private readonly instance: Instance,
    { manOptimal }: Extremes,
  ) {
    this.his = intsOf(manOptimal.his);
    this.hers = intsOf(manOptimal.hers);
    this.candidate = ints(instance.men.count);
    this.onPath = bytes(instance.men.count);
    this.lastMoved = ints(instance.men.count);
    this.passedOver = ints(instance.women.partners.length);
  }

  /**
   * Follows each man to the one whose partner he would take, from `start` on, and eliminates every cycle on the way.
   */
  eliminateFrom(start: number): void {
    const { path, onPath } = this;
    path.push(start);
    onPath[start] = 1;
    while (path.length > 0) {
      const rival = this.rivalOf(path[path.length - 1]);
      if (onPath[rival] === 0) {
        path.push(rival);
        onPath[rival] = 1;
      } else {
        const cycle = path.splice(path.lastIndexOf(rival));
        for (const member of cycle) onPath[member] = 0;
        this.eliminate(cycle);
      }
    }
  }

  /** The partner of the next woman on this man's list who would leave her partner for him. */
  private rivalOf(man: number): number {
    const { men, women } = this.instance;
    const { his, hers, candidate } = this;
    let entry = Math.max(candidate[man], his[man] + 1);
    while (hers[men.partners[entry]] < men.mirror[entry]) entry++;
    candidate[man] = entry;
    return women.partners[hers[men.partners[entry]]];
  }

  private eliminate(cycle: readonly number[]): void {
    const { men, women } = this.instance;
    const { his, hers, candidate, lastMoved, passedOver } = this;
    const rotation = this.cost.length;
    let cost = 0;
    let saving = 0;
    // A rotation needs the last one to move each of its men, and each one that put a woman he skips out of his reach.
    for (const man of cycle) {
      this.require(lastMoved[man] - 1, rotation);
      for (let entry = his[man] + 1; entry < candidate[man]; entry++) {
        this.require(passedOver[men.mirror[entry]] - 1, rotation);
      }
    }
    for (const man of cycle) {
      const entry = candidate[man];
      const woman = men.partners[entry];
      const herEntry = men.mirror[entry];
      cost += rankAt(men, man, entry) - rankAt(men, man, his[man]);
      saving += rankAt(women, woman, hers[woman]) - rankAt(women, woman, herEntry);
      for (let skipped = herEntry + 1; skipped < hers[woman]; skipped++) passedOver[skipped] = rotation + 1;
      lastMoved[man] = rotation + 1;
      his[man] = entry;
      hers[woman] = herEntry;
      this.moves.push(entry);
    }
    this.cost.push(cost);
    this.saving.push(saving);
    this.lastSuccessor.push(-1);
    this.predecessors.endRow();
    this.moves.endRow();
  }

  poset(): RotationPoset {
    return {
      count: this.cost.length,
      cost: floatsOf(this.cost),
      saving: floatsOf(this.saving),
      predecessors: this.predecessors.rows(),
      moves: this.moves.rows(),
    };
  }

  /** Records that `earlier` must come before `rotation`, unless there is no such rotation or it is recorded already. */
  private require(earlier: number, rotation: number): void {
    if (earlier < 0 || this.lastSuccessor[earlier] === rotation) return;
    this.lastSuccessor[earlier] = rotation;
    this.predecessors.push(earlier);
  }
}
