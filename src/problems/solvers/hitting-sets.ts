import { type CheckTime, type PartialChoice, withSpareMembers } from "./search.js";

type Sets = readonly (readonly number[])[];

/**
 * Every choice of at most k numbers below `choices` that meets each of `sets`. Vertex cover, dominating set and set cover
 * are all this problem. It branches on the smallest set that is not yet met.
 */
export function hittingSets(choices: number, sets: Sets, k: number, checkTime: CheckTime): Iterable<number[]> {
  const all = Array.from({ length: choices }, (_, member) => member);

  /** `unmet` holds only undecided members. A member that an earlier branch chose is ruled out in the later ones. */
  function* extend(chosen: number[], unmet: Sets, undecided: readonly number[]): Generator<PartialChoice> {
    checkTime();
    if (unmet.length === 0) return yield { chosen, undecided };
    let [rest, left] = [unmet.toSorted((a, b) => a.length - b.length) as Sets, undecided];
    const timesListed = countMembers(rest, choices);
    const budget = k - chosen.length;
    if (disjointSets(rest) > budget || mostSetsMet(timesListed, budget) < rest.length) return;
    for (const member of rest[0].toSorted((a, b) => timesListed[b] - timesListed[a])) {
      left = left.filter((other) => other !== member);
      yield* extend(
        [...chosen, member],
        rest.filter((set) => !set.includes(member)),
        left,
      );
      rest = rest.map((set) => (set.includes(member) ? set.filter((other) => other !== member) : set));
      if (rest.some((set) => set.length === 0)) return;
    }
  }
  const distinct = sets.map((set) => [...new Set(set)]);
  return withSpareMembers(() => extend([], distinct, all), k, checkTime);
}

function countMembers(sets: Sets, choices: number): Int32Array {
  const counts = new Int32Array(choices);
  for (const set of sets) for (const member of set) counts[member]++;
  return counts;
}

/** Sets that share no member need a member each. */
function disjointSets(sets: Sets): number {
  const used = new Set<number>();
  let count = 0;
  for (const set of sets) {
    if (set.some((member) => used.has(member))) continue;
    for (const member of set) used.add(member);
    count++;
  }
  return count;
}

function mostSetsMet(timesListed: Int32Array, budget: number): number {
  const busiest = timesListed.toSorted().subarray(Math.max(timesListed.length - budget, 0));
  return busiest.reduce((sum, count) => sum + count, 0);
}
