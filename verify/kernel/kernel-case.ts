import { assemble, type Lists } from "../../src/marriage/assemble.js";
import { type Instance, rankAt } from "../../src/marriage/instance.js";
import { checkMatching, type Matching } from "../../src/marriage/matching.js";
import { stableMatchings } from "../../src/solve/enumerate.js";
import { SizeLimitError } from "../../src/support/errors.js";
import { grouped } from "../../src/support/text.js";

/** "Is the Bal of `instance` at most k?" */
export interface KernelCase {
  readonly instance: Instance;
  readonly k: number;
}

/** An acceptable pair, with the rank that each gives the other. */
export interface RankedPair {
  readonly man: number;
  readonly woman: number;
  readonly his: number;
  readonly hers: number;
}

/** An instance in the form that is easiest to draw and to shrink. */
export interface PairTable {
  readonly men: number;
  readonly women: number;
  readonly pairs: readonly RankedPair[];
}

export function tableOf({ men, women }: Instance): PairTable {
  const pairs: RankedPair[] = [];
  for (let man = 0, entry = 0; man < men.count; man++) {
    for (; entry < men.offsets[man + 1]; entry++) {
      const woman = men.partners[entry];
      pairs.push({ man, woman, his: rankAt(men, man, entry), hers: rankAt(women, woman, men.mirror[entry]) });
    }
  }
  return { men: men.count, women: women.count, pairs };
}

/** Its people are named m1, m2, … and w1, w2, … */
export function instanceOf({ men, women, pairs }: PairTable): Instance {
  const lists = (count: number, owner: "man" | "woman", other: "man" | "woman", rank: "his" | "hers"): Lists => {
    const sorted = pairs.toSorted((a, b) => a[owner] - b[owner] || a[rank] - b[rank]);
    const offsets = new Int32Array(count + 1);
    for (const pair of pairs) offsets[pair[owner] + 1]++;
    for (let person = 0; person < count; person++) offsets[person + 1] += offsets[person];
    const partners = new Int32Array(sorted.map((pair) => pair[other]));
    return { offsets, partners, ranks: new Float64Array(sorted.map((pair) => pair[rank])) };
  };
  return assemble(lists(men, "man", "woman", "his"), lists(women, "woman", "man", "hers"));
}

/** What enumeration finds, which takes no figure from the kernel. */
export interface Enumeration {
  readonly bal: number;
  readonly oM: number;
  readonly oW: number;
  readonly t: number;
  readonly answer: "yes" | "no";
  /** The stable matchings within k. */
  readonly solutions: readonly Matching[];
}

const MAX_MATCHINGS = 10_000;

export function enumerationOf({ instance, k }: KernelCase): Enumeration {
  const solutions: Matching[] = [];
  let [bal, oM, oW, seen] = [Infinity, Infinity, Infinity, 0];
  for (const matching of stableMatchings(instance)) {
    if (++seen > MAX_MATCHINGS) {
      throw new SizeLimitError(`more than ${grouped(MAX_MATCHINGS)} stable matchings are too many to enumerate`);
    }
    const { menCost, womenCost, balance } = checkMatching(instance, matching, 0);
    [bal, oM, oW] = [Math.min(bal, balance), Math.min(oM, menCost), Math.min(oW, womenCost)];
    if (balance <= k) solutions.push(matching);
  }
  return { bal, oM, oW, t: k - Math.min(oM, oW), answer: bal <= k ? "yes" : "no", solutions };
}

/** The targets at which a mistake shows: on either side of Bal, and of max(O_M, O_W), below which Rule 1 answers. */
export function borderlineTargets(instance: Instance): number[] {
  const { bal, oM, oW } = enumerationOf({ instance, k: 0 });
  const floor = Math.max(oM, oW);
  return [...new Set([floor - 1, floor, bal - 1, bal, bal + 1])].filter((k) => k >= 0).sort((a, b) => a - b);
}
