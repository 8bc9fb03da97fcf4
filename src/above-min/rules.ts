/**
 * Reduction Rules 1 to 8 of section 3.1. Each takes for granted that no earlier rule applies, and does in one linear
 * pass what the paper does one pair, or one unit of rank, at a time.
 */
import type { Lists } from "../marriage/assemble.js";
import { sadMenOf } from "../marriage/gale-shapley.js";
import { NOBODY, pairCount, rankAt, type Side } from "../marriage/instance.js";
import { counted, grouped } from "../support/text.js";
import { listed, listedPeople, NAMED, type Outcome, type Rule } from "./outcome.js";
import type { BySide, Stage } from "./stage.js";

const RULES: readonly Rule[] = [
  rule1RejectLowTarget,
  rule2CleanSuffixes,
  rule3RemoveUnmatched,
  rule4RejectManySad,
  rule5AcceptOnlyMatching,
  rule6RemoveHappyPairs,
  rule7TruncateHighValues,
  rule8ShrinkGaps,
];

/** Lemma 3.1: applies the first rule that applies, again and again, until none does or one gives the answer. */
export function* applyRules(start: Stage): Generator<Outcome> {
  for (let stage = start, next = 0; next < RULES.length; ) {
    const outcome = RULES[next++](stage);
    if (outcome === null) continue;
    yield outcome;
    if (outcome.verdict !== undefined) return;
    stage = outcome.stage;
    next = 0;
  }
}

/** Rule 1: NO when k < max(O_M, O_W). */
export function rule1RejectLowTarget(stage: Stage): Outcome | null {
  const { oM, oW } = stage.extremes;
  if (stage.k >= Math.max(oM, oW)) return null;
  const describe = (): string =>
    `Even at their best the ${oM >= oW ? "men" : "women"} pay ${grouped(Math.max(oM, oW))}, ` +
    `which is more than k = ${grouped(stage.k)}: NO.`;
  return { rule: 1, stage, verdict: "no", describe };
}

/** Rule 2: each list ends at its owner's worst stable partner. */
export function rule2CleanSuffixes(stage: Stage): Outcome | null {
  const { men, women } = stage.instance;
  const { manOptimal, womanOptimal } = stage.extremes;
  const ends = { men: endsAfter(men, womanOptimal.his), women: endsAfter(women, manOptimal.hers) };
  if (!shortens(men, ends.men) && !shortens(women, ends.women)) return null;
  const next = stage.cut(ends);
  const describe = (): string => `Deleted ${cutPairs(stage, ends, next)}, ranked below someone's worst stable partner.`;
  return { rule: 2, stage: next, describe };
}

/** Rule 3: whoever μ_M leaves single goes. */
export function rule3RemoveUnmatched(stage: Stage): Outcome | null {
  const { men, women } = stage.instance;
  const { his, hers } = stage.extremes.manOptimal;
  if (!his.includes(NOBODY) && !hers.includes(NOBODY)) return null;
  const singleMen = peopleWhere(men, (man) => his[man] === NOBODY);
  const singleWomen = peopleWhere(women, (woman) => hers[woman] === NOBODY);
  const next = stage.cut({ men: endsWithout(men, singleMen), women: endsWithout(women, singleWomen) });
  const nameAt = (i: number): string =>
    i < singleMen.length ? men.nameOf(singleMen[i]) : women.nameOf(singleWomen[i - singleMen.length]);
  const describe = (): string =>
    `Removed ${listed(singleMen.length + singleWomen.length, nameAt)}, single in every stable matching.`;
  return { rule: 3, stage: next, describe };
}

/** Rule 4: NO when more than 2t men are sad. As many women are sad as men. */
export function rule4RejectManySad(stage: Stage): Outcome | null {
  const sad = sadMenOf(stage.extremes).length;
  if (sad <= 2 * stage.t) return null;
  const describe = (): string =>
    `${grouped(sad)} men are sad, and a balance within k leaves room for only 2t = ${grouped(2 * stage.t)}: NO.`;
  return { rule: 4, stage, verdict: "no", describe };
}

/** Rule 5: with nobody sad, μ_M is the only stable matching. Its balance is max(O_M, O_W), which Rule 1 let pass. */
export function rule5AcceptOnlyMatching(stage: Stage): Outcome | null {
  if (sadMenOf(stage.extremes).length > 0) return null;
  const describe = (): string =>
    `Nobody is sad, and the only stable matching has balance ${grouped(stage.extremes.manOptimal.balance)}, ` +
    `within k = ${grouped(stage.k)}: YES.`;
  return { rule: 5, stage, verdict: "yes", describe };
}

/** Rule 6: the happy pairs go, and one sad person of each side takes over what they cost that side. */
export function rule6RemoveHappyPairs(stage: Stage): Outcome | null {
  const { men, women } = stage.instance;
  const { manOptimal, womanOptimal } = stage.extremes;
  const { his, hers } = manOptimal;
  const husbands = peopleWhere(men, (man) => his[man] === womanOptimal.his[man]);
  if (husbands.length === 0) return null;
  const wives = husbands.map((man) => men.partners[his[man]]);
  const menCost = husbands.reduce((sum, man) => sum + rankAt(men, man, his[man]), 0);
  const womenCost = wives.reduce((sum, woman) => sum + rankAt(women, woman, hers[woman]), 0);

  const rest = stage.marrying(husbands).cut({ men: endsWithout(men, husbands), women: endsWithout(women, wives) });
  const sad = rest.instance;
  const next = rest.withLists(shifted(sad.men, [menCost]), shifted(sad.women, [womenCost]));
  const describe = (): string =>
    `Removed ${counted(husbands.length, "happy pair")}, ` +
    `${listed(husbands.length, (i) => `(${men.nameOf(husbands[i])}, ${women.nameOf(wives[i])})`)}, and moved the ` +
    `cost onto ${sad.men.nameOf(0)} (+${grouped(menCost)}) and ${sad.women.nameOf(0)} (+${grouped(womenCost)}).`;
  return { rule: 6, stage: next, describe };
}

/**
 * Rule 7: a pair goes when it alone would take its side past k. Cutting one side's lists moves the other side's best
 * matching, against which that side's pairs are judged, so the two sides are never cut together.
 */
export function rule7TruncateHighValues(stage: Stage): Outcome | null {
  const { instance, extremes, k } = stage;
  for (const side of ["men", "women"] as const) {
    const spare = k - (side === "men" ? extremes.oM : extremes.oW);
    const best = side === "men" ? extremes.manOptimal.his : extremes.womanOptimal.hers;
    const affordable = endsWithin(instance[side], best, spare);
    if (!shortens(instance[side], affordable)) continue;
    const ends = { men: wholeLists(instance.men), women: wholeLists(instance.women), [side]: affordable };
    const next = stage.cut(ends);
    const describe = (): string =>
      `Deleted ${cutPairs(stage, ends, next)}, costing the ${side} more than the ${grouped(spare)} they can spare.`;
    return { rule: 7, stage: next, describe };
  }
  return null;
}

/** Rule 8: k and both sides' ranks come down by the same total, until one side's first choices all have rank 1. */
export function rule8ShrinkGaps(stage: Stage): Outcome | null {
  const { men, women } = stage.instance;
  const total = Math.min(stage.extremes.oM, stage.extremes.oW) - men.count;
  if (total === 0) return null;
  const [his, hers] = [lowering(men, total), lowering(women, total)];
  const next = stage.withLists(shifted(men, his), shifted(women, hers)).withTarget(stage.k - total);
  const lowered = (side: Side, shifts: Float64Array): string =>
    listedPeople(
      side,
      peopleWhere(side, (person) => shifts[person] < 0),
    );
  const describe = (): string =>
    `Took ${grouped(total)} off k, off the men's ranks (${lowered(men, his)}) ` +
    `and off the women's (${lowered(women, hers)}).`;
  return { rule: 8, stage: next, describe };
}

function peopleWhere({ count }: Side, test: (person: number) => boolean): Int32Array {
  const people = new Int32Array(count);
  let found = 0;
  for (let person = 0; person < count; person++) if (test(person)) people[found++] = person;
  return people.subarray(0, found);
}

/** The ends at which `Stage.cut` leaves every list whole. The three functions below give other ends for it. */
function wholeLists({ offsets }: Side): Int32Array {
  return offsets.slice(1);
}

function endsAfter(side: Side, last: Int32Array): Int32Array {
  const ends = wholeLists(side);
  for (let person = 0; person < side.count; person++) if (last[person] !== NOBODY) ends[person] = last[person] + 1;
  return ends;
}

function endsWithout(side: Side, leaving: Int32Array): Int32Array {
  const ends = wholeLists(side);
  for (let i = 0; i < leaving.length; i++) ends[leaving[i]] = NOBODY;
  return ends;
}

function endsWithin(side: Side, best: Int32Array, spare: number): Int32Array {
  const ends = wholeLists(side);
  for (let person = 0; person < side.count; person++) {
    const highest = rankAt(side, person, best[person]) + spare;
    while (ends[person] > best[person] && rankAt(side, person, ends[person] - 1) > highest) ends[person]--;
  }
  return ends;
}

function shortens({ count, offsets }: Side, ends: Int32Array): boolean {
  for (let person = 0; person < count; person++) if (ends[person] < offsets[person + 1]) return true;
  return false;
}

/** The lists with `shifts[p]` added to every rank of person p. People past the end of `shifts` keep their ranks. */
function shifted(side: Side, shifts: ArrayLike<number>): Lists {
  const ranks = new Float64Array(side.partners.length);
  for (let person = 0, entry = 0; person < side.count; person++) {
    const shift = person < shifts.length ? shifts[person] : 0;
    for (; entry < side.offsets[person + 1]; entry++) ranks[entry] = rankAt(side, person, entry) + shift;
  }
  return { ...side, ranks };
}

/** Shifts that add up to −total and leave every rank at least 1. */
function lowering(side: Side, total: number): Float64Array {
  const shifts = new Float64Array(side.count);
  for (let person = 0, left = total; left > 0; person++) {
    const taken = Math.min(left, rankAt(side, person, side.offsets[person]) - 1);
    shifts[person] = -taken;
    left -= taken;
  }
  return shifts;
}

/** Describes the pairs that a cut deleted, such as "2 pairs, (a, x) and (b, y)". */
function cutPairs(before: Stage, ends: BySide<Int32Array>, after: Stage): string {
  const { men, women } = before.instance;
  const names: string[] = [];
  for (let man = 0, entry = 0; man < men.count; man++) {
    for (; entry < men.offsets[man + 1] && names.length < NAMED; entry++) {
      const woman = men.partners[entry];
      if (entry < ends.men[man] && men.mirror[entry] < ends.women[woman]) continue;
      names.push(`(${men.nameOf(man)}, ${women.nameOf(woman)})`);
    }
  }
  const count = pairCount(before.instance) - pairCount(after.instance);
  return `${counted(count, "pair")}, ${listed(count, (i) => names[i])}`;
}
