import { assemble, assembleIfMutual } from "../../marriage/assemble.js";
import { type Instance, NOBODY } from "../../marriage/instance.js";
import { transposed } from "../../support/rows.js";
import { counted } from "../../support/text.js";
import { quoted } from "../input/text.js";
import { errorAtPerson, type NamedSide, NOUNS, tieMessage } from "./side-builder.js";

type Sides = readonly [men: NamedSide, women: NamedSide];

/** Makes an instance of two sides, once every choice is a person. Choices that are not returned are dropped with a note. */
export function link(sides: Sides): Instance {
  sides.forEach(sortByRank);
  const instance = assembleIfMutual(withAllRanks(sides[0]), withAllRanks(sides[1]));
  if (instance !== null) return instance;
  for (const s of [0, 1]) refuseRepeats(sides, s);
  const returned = [0, 1].map((s) => returnedChoices(sides[s], sides[1 - s]));
  noteDropped(sides, returned);
  return assemble(withAllRanks(keepEntries(sides[0], returned[0])), withAllRanks(keepEntries(sides[1], returned[1])));
}

function who(side: NamedSide, s: number, person: number): string {
  return `${NOUNS[s]} ${quoted(side.nameOf(person))}`;
}

function sortByRank(side: NamedSide, s: number, sides: readonly NamedSide[]): void {
  const { offsets, partners, ranks } = side;
  if (ranks === null) return;
  for (let person = 0; person + 1 < offsets.length; person++) {
    const own = ranks.subarray(offsets[person], offsets[person + 1]);
    if (own[0] === 0 || own.every((rank, i) => i === 0 || own[i - 1] < rank)) continue;
    const choices = partners.subarray(offsets[person], offsets[person + 1]);
    const order = choices.map((_, i) => i).sort((a, b) => own[a] - own[b]);
    choices.set(order.map((i) => choices[i]));
    own.sort();
    const tie = own.findIndex((rank, i) => rank === own[i + 1]);
    if (tie < 0) continue;
    refuseRepeats(sides, s);
    throw errorAtPerson(side, person, tieMessage(`${who(side, s, person)}, at rank ${own[tie]},`));
  }
}

/** Fills in the ranks 1, 2, … of the plain lists on a side that also has preference functions. */
function withAllRanks(side: NamedSide): NamedSide {
  if (side.ranks === null) return side;
  const { offsets } = side;
  const ranks = side.ranks.slice();
  for (let person = 0, entry = 0; entry < ranks.length; person++) {
    for (; entry < offsets[person + 1]; entry++) ranks[entry] ||= entry - offsets[person] + 1;
  }
  return { ...side, ranks };
}

function refuseRepeats(sides: readonly NamedSide[], s: number): void {
  const { offsets, partners } = sides[s];
  const other = sides[1 - s];
  const lastChosenBy = new Int32Array(other.offsets.length).fill(NOBODY);
  for (let person = 0, entry = 0; entry < partners.length; person++) {
    for (; entry < offsets[person + 1]; entry++) {
      if (lastChosenBy[partners[entry]] === person) {
        const name = quoted(other.nameOf(partners[entry]));
        throw errorAtPerson(sides[s], person, `${who(sides[s], s, person)} lists ${name} twice; keep one of the two`);
      }
      lastChosenBy[partners[entry]] = person;
    }
  }
}

/** For each entry, 1 if the person chosen returns the choice. */
function returnedChoices({ offsets, partners }: NamedSide, other: NamedSide): Uint8Array {
  const count = offsets.length - 1;
  const listedBy = transposed({ offsets: other.offsets, items: other.partners }, count);
  const lastChose = new Int32Array(other.offsets.length).fill(NOBODY);
  const returned = new Uint8Array(partners.length);
  for (let person = 0; person < count; person++) {
    for (let i = listedBy.offsets[person]; i < listedBy.offsets[person + 1]; i++) lastChose[listedBy.items[i]] = person;
    for (let entry = offsets[person]; entry < offsets[person + 1]; entry++) {
      if (lastChose[partners[entry]] === person) returned[entry] = 1;
    }
  }
  return returned;
}

function noteDropped(sides: Sides, returned: readonly Uint8Array[]): void {
  const dropped = returned.reduce((total, flags) => flags.reduce((sum, flag) => sum + 1 - flag, total), 0);
  const s = returned[0].includes(0) ? 0 : 1;
  const { offsets, partners, origin, lines } = sides[s];
  const entry = returned[s].indexOf(0);
  const person = offsets.findIndex((offset) => offset > entry) - 1;
  const example = `${who(sides[s], s, person)} lists ${who(sides[1 - s], 1 - s, partners[entry])}`;
  origin.note(
    `dropped ${counted(dropped, "choice that is", "choices that are")} not returned: for example, ${example}, ` +
      `who does not list ${s === 0 ? "him" : "her"}`,
    lines[person],
  );
}

/** Removes the entries that are not kept from the side's arrays, in place. */
export function keepEntries(side: NamedSide, kept: Uint8Array): NamedSide {
  const { offsets, partners, ranks } = side;
  let used = 0;
  for (let person = 1, entry = 0; person < offsets.length; person++) {
    for (; entry < offsets[person]; entry++) {
      if (kept[entry] === 0) continue;
      if (ranks !== null) ranks[used] = ranks[entry];
      partners[used++] = partners[entry];
    }
    offsets[person] = used;
  }
  return { ...side, partners: partners.subarray(0, used), ranks: ranks?.subarray(0, used) ?? null };
}
