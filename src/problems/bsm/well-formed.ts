import type { Instance, Side } from "../../marriage/instance.js";
import { ints } from "../../support/arrays.js";

/** What is wrong with an instance, if anything. It may come from anyone's code, so nothing about it is assumed. */
export function flawOfInstance(instance: Instance): string | undefined {
  if (!isSide(instance?.men) || !isSide(instance?.women)) return "the instance is not one that InstanceBuilder makes";
  const { men, women } = instance;
  if (men.partners.length !== women.partners.length) return "the two sides list different numbers of pairs";
  return badOffsets(men) ?? badOffsets(women) ?? badPair(men, women) ?? gap(men) ?? gap(women);
}

function isSide(side: Side | undefined): side is Side {
  return (
    typeof side?.nameOf === "function" &&
    [side.offsets, side.partners, side.mirror].every((array) => array instanceof Int32Array) &&
    (side.ranks === null || side.ranks instanceof Float64Array) &&
    side.offsets.length === side.count + 1 &&
    side.mirror.length === side.partners.length
  );
}

function badOffsets({ count, offsets, partners }: Side): string | undefined {
  let rises = offsets[0] === 0 && offsets[count] === partners.length;
  for (let person = 0; rises && person < count; person++) rises = offsets[person] <= offsets[person + 1];
  return rises ? undefined : "the offsets do not divide the entries into lists";
}

/** The men's entries map one to one onto the women's, which are as many, so checking them checks both sides. */
function badPair(men: Side, women: Side): string | undefined {
  const { offsets, partners, mirror, count } = men;
  const { offsets: herOffsets, partners: herPartners, mirror: herMirror } = women;
  const lastSuitor = ints(women.count);
  for (let man = 0, entry = 0; man < count; man++) {
    for (const end = offsets[man + 1]; entry < end; entry++) {
      const woman = partners[entry];
      const back = mirror[entry];
      if (woman < 0 || woman >= women.count) return `${men.nameOf(man)} lists someone who does not exist`;
      if (lastSuitor[woman] === man + 1) return `${men.nameOf(man)} lists ${women.nameOf(woman)} twice`;
      lastSuitor[woman] = man + 1;
      if (
        back < herOffsets[woman] ||
        back >= herOffsets[woman + 1] ||
        herPartners[back] !== man ||
        herMirror[back] !== entry
      ) {
        return `${men.nameOf(man)} lists ${women.nameOf(woman)}, who does not list him back`;
      }
    }
  }
  return undefined;
}

function gap({ count, offsets, ranks, nameOf }: Side): string | undefined {
  for (let person = 0; ranks !== null && person < count; person++) {
    for (let entry = offsets[person]; entry < offsets[person + 1]; entry++) {
      if (ranks[entry] !== entry - offsets[person] + 1) return `the ranks of ${nameOf(person)} have a gap`;
    }
  }
  return undefined;
}
