import { ints } from "../support/arrays.js";
import { type Instance, NOBODY, type Side } from "./instance.js";
import { type Costs, type HeldEntries, type Matching, matchingAt, withCosts } from "./matching.js";

/** A stable matching as the entry that each person holds, with its costs. */
export interface Extreme extends HeldEntries, Costs {}

/** The two ends of the lattice of stable matchings. */
export interface Extremes {
  /** μ_M */
  readonly manOptimal: Extreme;
  /** μ_W */
  readonly womanOptimal: Extreme;
  /** O_M, the men's cost in μ_M */
  readonly oM: number;
  /** O_W, the women's cost in μ_W */
  readonly oW: number;
}

/** Finds μ_M and μ_W, by running Gale–Shapley from each side. */
export function extremesOf(instance: Instance): Extremes {
  const { men, women } = instance;
  const [menProposing, womenHolding] = propose(men, women);
  const [womenProposing, menHolding] = propose(women, men);
  const manOptimal = withCosts(instance, menProposing, womenHolding);
  const womanOptimal = withCosts(instance, menHolding, womenProposing);
  return { manOptimal, womanOptimal, oM: manOptimal.menCost, oW: womanOptimal.womenCost };
}

/**
 * Runs Gale–Shapley with the men proposing.
 *
 * @param instance The preferences of both sides.
 * @returns μ_M, the stable matching that every man likes best.
 */
export function manOptimalMatching({ men, women }: Instance): Matching {
  return matchingAt(men, propose(men, women)[0]);
}

/**
 * Runs Gale–Shapley with the women proposing.
 *
 * @param instance The preferences of both sides.
 * @returns μ_W, the stable matching that every woman likes best. Like every matching, it gives each man's partner.
 */
export function womanOptimalMatching({ men, women }: Instance): Matching {
  return matchingAt(men, propose(women, men)[1]);
}

/** The men whose partners in μ_M and μ_W differ, whom the paper calls *sad*. */
export function sadMenOf({ manOptimal, womanOptimal }: Extremes): number[] {
  const best = manOptimal.his;
  const worst = womanOptimal.his;
  const sad: number[] = [];
  for (let man = 0; man < best.length; man++) if (best[man] !== worst[man]) sad.push(man);
  return sad;
}

/** Returns the entry at which each proposer and each receiver ends. */
function propose(proposers: Side, receivers: Side): [Int32Array, Int32Array] {
  const { offsets, partners, mirror } = proposers;
  const suitors = receivers.partners;
  const offered = ints(proposers.count);
  const held = ints(receivers.count).fill(NOBODY);
  for (let newcomer = 0; newcomer < proposers.count; newcomer++) {
    let proposer = newcomer;
    for (let entry = offsets[proposer]; ; entry++) {
      if (entry === offsets[proposer + 1]) {
        offered[proposer] = NOBODY;
        break;
      }
      const receiver = partners[entry];
      const rival = held[receiver];
      if (rival !== NOBODY && rival < mirror[entry]) continue;
      held[receiver] = mirror[entry];
      offered[proposer] = entry;
      if (rival === NOBODY) break;
      proposer = suitors[rival];
      entry = offered[proposer];
    }
  }
  return [offered, held];
}
