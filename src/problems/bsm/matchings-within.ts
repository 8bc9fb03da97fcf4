import { extremesOf } from "../../marriage/gale-shapley.js";
import type { Instance } from "../../marriage/instance.js";
import type { Matching } from "../../marriage/matching.js";
import { matchingAfter, rotationPoset } from "../../marriage/rotations.js";
import { Random } from "../../support/random.js";
import { rowOf } from "../../support/rows.js";
import { range } from "../inputs/graph-tools.js";

/** An instance with more matchings within its target, or with a longer search for them, is sampled. */
const MOST_MATCHINGS = 100;
const MOST_STEPS = 20_000;
const SAMPLES = 4;

/**
 * The stable matchings of balance at most `target`, as closed sets of rotations. Each rotation taken costs the men, and
 * each one left costs the women its saving, so both sides have a budget that only shrinks.
 */
export function matchingsWithin(instance: Instance, target: number): Matching[] {
  const extremes = extremesOf(instance);
  const poset = rotationPoset(instance, extremes);
  const before = range(0, poset.count - 1).map((rotation) => Array.from(rowOf(poset.predecessors, rotation)));
  const isTaken = new Array<boolean>(poset.count).fill(false);
  const found = new Map<string, number[]>();
  const random = new Random(poset.count);
  let stepsLeft = 0;
  let room = 0;

  /** Returns false when it had to stop short. */
  const visit = (rotation: number, mensBudget: number, womensBudget: number): boolean => {
    if (mensBudget < 0 || womensBudget < 0) return true;
    if (stepsLeft-- <= 0 || found.size >= room) return false;
    if (rotation === poset.count) {
      const taken = range(0, poset.count - 1).filter((r) => isTaken[r]);
      found.set(taken.join(), taken);
      return true;
    }
    const isFree = before[rotation].every((earlier) => isTaken[earlier]);
    return (isFree ? random.shuffle([true, false]) : [false]).every((takes) => {
      isTaken[rotation] = takes;
      return takes
        ? visit(rotation + 1, mensBudget - poset.cost[rotation], womensBudget)
        : visit(rotation + 1, mensBudget, womensBudget - poset.saving[rotation]);
    });
  };

  // A search that stops short has seen only matchings that are much alike, so it starts again with other choices.
  for (let sample = 0; sample < SAMPLES; sample++) {
    [stepsLeft, room] = sample === 0 ? [MOST_STEPS, MOST_MATCHINGS] : [MOST_STEPS / SAMPLES, found.size + 10];
    if (visit(0, target - extremes.oM, target - extremes.oW)) break;
  }
  return Array.from(found.values(), (taken) => matchingAfter(instance, extremes, poset, taken));
}
