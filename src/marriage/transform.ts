import { InputError } from "../support/errors.js";
import { requirePairsWithin } from "../support/limits.js";
import { Random } from "../support/random.js";
import { assemble, type Lists } from "./assemble.js";
import { manOptimalMatching } from "./gale-shapley.js";
import { type Instance, isFunctional, NOBODY, type Side } from "./instance.js";
import type { Matching } from "./matching.js";

/** What `shuffle` gives. */
export interface Shuffled {
  readonly instance: Instance;
  /** A matching of the original instance, in the new numbering. */
  translate(matching: Matching): Matching;
}

/**
 * Hides how an instance was built, by putting each side in a random order and naming its people m1, m2, … and w1, w2, …
 *
 * @param instance The instance to shuffle, which is not changed.
 * @param seed The same seed gives the same order on every machine.
 * @returns The shuffled instance, and a function that carries a matching of the original over to it.
 */
export function shuffle({ men, women }: Instance, seed: number): Shuffled {
  const random = new Random(seed);
  const newMan = random.permutation(men.count);
  const newWoman = random.permutation(women.count);
  return {
    instance: assemble(renumbered(men, newMan, newWoman), renumbered(women, newWoman, newMan)),
    translate(matching: Matching): Matching {
      const translated = new Int32Array(men.count);
      for (let man = 0; man < men.count; man++) {
        translated[newMan[man]] = matching[man] === NOBODY ? NOBODY : newWoman[matching[man]];
      }
      return translated;
    },
  };
}

function renumbered(side: Side, newPerson: Int32Array, newPartner: Int32Array): Lists {
  const offsets = new Int32Array(side.count + 1);
  for (let person = 0; person < side.count; person++)
    offsets[newPerson[person] + 1] = side.offsets[person + 1] - side.offsets[person];
  for (let person = 0; person < side.count; person++) offsets[person + 1] += offsets[person];
  const partners = new Int32Array(side.partners.length);
  const ranks = side.ranks && new Float64Array(partners.length);
  for (let person = 0; person < side.count; person++) {
    const start = side.offsets[person];
    const end = side.offsets[person + 1];
    const to = offsets[newPerson[person]];
    for (let entry = start; entry < end; entry++) partners[to + entry - start] = newPartner[side.partners[entry]];
    if (side.ranks !== null) ranks?.set(side.ranks.subarray(start, end), to);
  }
  return { offsets, partners, ranks };
}

/**
 * Appends everyone else to each list. When μ_M is perfect, every stable matching keeps everyone within the old
 * lists, so neither the stable matchings nor their costs change.
 *
 * @param instance An instance with plain lists, which is not changed.
 * @param maxPairs The most pairs that the result may have. The default is 50 million.
 * @returns The instance with complete lists.
 * @throws InputError when it has preference functions, someone is unmatched in μ_M, or the result would be too large.
 */
export function complete(instance: Instance, maxPairs?: number): Instance {
  const { men, women } = instance;
  if (isFunctional(instance)) throw new InputError("only lists can be completed, not preference functions");
  requirePairsWithin(men.count * women.count, maxPairs, () => "; leave out --complete");
  if (men.count !== women.count || manOptimalMatching(instance).includes(NOBODY)) {
    throw new InputError(
      "someone is unmatched in every stable matching, so completing the lists would change the answer",
    );
  }
  return assemble(filledOut(men), filledOut(women));
}

function filledOut({ count, offsets, partners: given, nameOf }: Side): Lists {
  const partners = new Int32Array(count * count);
  const listedBy = new Int32Array(count).fill(NOBODY);
  for (let person = 0, at = 0; person < count; person++) {
    for (let entry = offsets[person]; entry < offsets[person + 1]; entry++) {
      partners[at++] = given[entry];
      listedBy[given[entry]] = person;
    }
    for (let other = 0; other < count; other++) if (listedBy[other] !== person) partners[at++] = other;
  }
  return { offsets: offsets.map((_, person) => person * count), partners, nameOf };
}
