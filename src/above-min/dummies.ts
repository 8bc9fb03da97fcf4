/** Reduction Rules 9 and 10 of section 3.2, which turn the functional kernel into one with plain lists. */
import type { Lists } from "../marriage/assemble.js";
import { type Instance, pairCount, rankAt, type Side } from "../marriage/instance.js";
import { counted, grouped } from "../support/text.js";
import { listed, type Outcome } from "./outcome.js";
import type { Stage } from "./stage.js";

/** How many pairs there will be once Rules 9 and 10 have been applied to a functional kernel. */
export function listKernelPairs({ instance, t }: Stage): number {
  return pairCount(instance) + t + gapCount(instance.men) + gapCount(instance.women);
}

/** Rule 9: t dummy couples, who rank each other first. Each costs both sides 1, so k rises by t. */
export function rule9AddDummies(stage: Stage): Outcome {
  const { instance, input, k, t } = stage;
  const { men, women } = instance;
  const prefix = unusedPrefix(input);
  const next = stage.withLists(withDummies(men, t, `${prefix}-m`), withDummies(women, t, `${prefix}-w`));
  const describe = (): string =>
    `Added t = ${counted(t, "dummy couple")} who rank each other first, and raised k by ${grouped(t)}.`;
  return { rule: 9, stage: next.withTarget(k + t), describe };
}

/** Rule 10, for both sides: a person's i-th gap takes the i-th dummy, who lists that person after the dummy spouse. */
export function rule10FillGaps(stage: Stage, dummies: number): Outcome | null {
  const { men, women } = stage.instance;
  const gaps = gapCount(men) + gapCount(women);
  if (gaps === 0) return null;
  const real = men.count - dummies;
  const describe = (): string => {
    const owners = [men, women].map((side) =>
      Array.from({ length: real }, (_, person) => person).filter((person) => gapsOf(side, person) > 0),
    );
    const nameAt = (i: number): string =>
      i < owners[0].length ? men.nameOf(owners[0][i]) : women.nameOf(owners[1][i - owners[0].length]);
    const names = listed(owners[0].length + owners[1].length, nameAt);
    return `Filled ${counted(gaps, "gap")} in the ranks of ${names} with dummies, which leaves plain lists.`;
  };
  return { rule: 10, stage: stage.withLists(filled(men, women, real), filled(women, men, real)), describe };
}

/** How many ranks a person skips. The list must not be empty, and in a kernel none is. */
function gapsOf(side: Side, person: number): number {
  const end = side.offsets[person + 1];
  return rankAt(side, person, end - 1) - (end - side.offsets[person]);
}

function gapCount(side: Side): number {
  let gaps = 0;
  for (let person = 0; person < side.count; person++) gaps += gapsOf(side, person);
  return gaps;
}

/** The first of "dummy", "dummy2", … with which no name in the input starts. The input may itself be a kernel. */
function unusedPrefix({ men, women }: Instance): string {
  const used = new Set<string | undefined>();
  for (const { count, nameOf } of [men, women]) {
    for (let person = 0; person < count; person++) used.add(/^dummy\d*(?=-)/.exec(nameOf(person))?.[0]);
  }
  let prefix = "dummy";
  for (let attempt = 2; used.has(prefix); attempt++) prefix = `dummy${attempt}`;
  return prefix;
}

/** The two sides of a kernel are equally large, so a dummy's spouse has the dummy's own number. */
function withDummies(side: Side, dummies: number, stem: string): Lists {
  const { count, nameOf } = side;
  const pairs = side.partners.length;
  const offsets = new Int32Array(count + dummies + 1);
  const partners = new Int32Array(pairs + dummies);
  offsets.set(side.offsets);
  partners.set(side.partners);
  for (let i = 0; i < dummies; i++) {
    offsets[count + i + 1] = pairs + i + 1;
    partners[pairs + i] = count + i;
  }
  const ranks = side.ranks && new Float64Array(pairs + dummies).fill(1);
  ranks?.set(side.ranks ?? []);
  return {
    offsets,
    partners,
    ranks,
    nameOf: (person: number): string => (person < count ? nameOf(person) : `${stem}${person - count + 1}`),
  };
}

/** One side's lists without gaps. People from number `real` up are dummies. */
function filled(side: Side, other: Side, real: number): Lists {
  const lengths = new Int32Array(side.count).fill(1);
  for (let person = 0; person < real; person++) {
    lengths[person] = rankAt(side, person, side.offsets[person + 1] - 1);
    for (let gap = gapsOf(other, person) - 1; gap >= 0; gap--) lengths[real + gap]++;
  }
  const offsets = new Int32Array(side.count + 1);
  for (let person = 0; person < side.count; person++) offsets[person + 1] = offsets[person] + lengths[person];

  const partners = new Int32Array(offsets[side.count]);
  const next = offsets.slice();
  for (let dummy = real; dummy < side.count; dummy++) partners[next[dummy]++] = dummy;
  for (let person = 0; person < real; person++) {
    for (let rank = 1, entry = side.offsets[person], dummy = real; rank <= lengths[person]; rank++) {
      partners[next[person]++] = rankAt(side, person, entry) === rank ? side.partners[entry++] : dummy++;
    }
    for (let gap = gapsOf(other, person) - 1; gap >= 0; gap--) partners[next[real + gap]++] = person;
  }
  return { offsets, partners, nameOf: side.nameOf };
}
