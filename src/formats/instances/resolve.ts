import { type Instance, NOBODY } from "../../marriage/instance.js";
import { nearest } from "../../support/nearest.js";
import type { NameTable } from "../input/name-table.js";
import { isMissing, quoted } from "../input/text.js";
import { keep, link } from "./link.js";
import { errorAtPerson, type LabelledSide, type NamedSide, NOUNS, PLURALS, tieMessage } from "./side-builder.js";

/** "; did you mean …?" with the name on a side that is most like `unknown`, or nothing when none is close. */
export function suggestName(unknown: string, count: number, nameOf: (person: number) => string): string {
  function* names(): Generator<string> {
    for (let person = 0; person < count; person++) yield nameOf(person);
  }
  const name = nearest(unknown, names());
  return name === undefined ? "" : `; did you mean ${quoted(name)}?`;
}

/** Marks that group tied choices: (a b), [a b], {a b}, a=b, a/b. */
const TIE = /^[([{]|^[^([{]*[)\]}]$|^=$/;

/** Makes an instance of two sides whose people and choices are numbers of `names`. */
export function resolve(names: NameTable, men: LabelledSide, women: LabelledSide): Instance {
  const sides = [men, women];
  const people = sides.map((side, s) => peopleByName(names, side, s));
  const [his, hers] = sides.map((side): NamedSide => ({ ...side, nameOf: namer(names, side.labels) }));
  const linked = [his, hers].map((side, s) => {
    const { offsets, partners } = side;
    let kept: Uint8Array | undefined;
    const others = people[1 - s];
    const personNamed = (name: string, among: Int32Array): number => among[names.find(name.trim())] ?? NOBODY;
    for (let person = 0, entry = 0; entry < partners.length; person++) {
      for (; entry < offsets[person + 1]; entry++) {
        const id = partners[entry];
        if (others[id] === NOBODY) others[id] = personNamed(names.nameOf(id), others);
        partners[entry] = others[id];
        if (others[id] !== NOBODY) continue;
        const name = names.nameOf(id);
        if (isMissing(name)) {
          if (kept === undefined)
            side.origin.note(`read ${name} as a missing value, since nobody has that name`, side.lines[person]);
          kept ??= new Uint8Array(partners.length).fill(1);
          kept[entry] = 0;
          continue;
        }
        const who = `${NOUNS[s]} ${quoted(side.nameOf(person))}`;
        const parts = name.split(/[=/~&|,;]/);
        if (TIE.test(name) || (parts.length > 1 && parts.every((part) => personNamed(part, others) !== NOBODY))) {
          throw errorAtPerson(side, person, tieMessage(`${who}, at ${quoted(name)},`));
        }
        const fault = people[s][id] === NOBODY ? `not among the ${PLURALS[1 - s]}` : `one of the ${PLURALS[s]}`;
        const { lines, nameOf } = s === 0 ? hers : his;
        throw errorAtPerson(
          side,
          person,
          `${who} lists ${quoted(name)}, who is ${fault}${suggestName(name, lines.length, nameOf)}`,
        );
      }
    }
    return kept === undefined ? side : keep(side, kept);
  });
  return link([linked[0], linked[1]]);
}

// Made apart from `resolve`, so that the instance holds on to nothing but the names.
function namer(names: NameTable, labels: Int32Array): (person: number) => string {
  return (person) => names.nameOf(labels[person]);
}

function peopleByName(names: NameTable, side: LabelledSide, s: number): Int32Array {
  const people = new Int32Array(names.size).fill(NOBODY);
  side.labels.forEach((id, person) => {
    if (people[id] !== NOBODY) {
      const first = side.lines[people[id]];
      const where = first > 0 && first !== side.lines[person] ? ` (the first is on line ${first})` : "";
      const name = quoted(names.nameOf(id));
      throw errorAtPerson(side, person, `${NOUNS[s]} ${name} has two lists${where}; remove or rename one`);
    }
    people[id] = person;
  });
  return people;
}
