import { type Instance, NOBODY } from "../../marriage/instance.js";
import type { InputError } from "../../support/errors.js";
import { nearest } from "../../support/nearest.js";
import type { NameTable } from "../input/name-table.js";
import { isMissing, quoted } from "../input/text.js";
import { checkLayout } from "./layout-check.js";
import { keepEntries, link } from "./link.js";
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
  const people = sides.map((side) => peopleByName(names, side));
  /** The person of side `s` who has this name, perhaps with spaces around it. */
  const personOf = (s: number, id: number): number =>
    people[s][id] === NOBODY ? (people[s][names.find(names.nameOf(id).trim())] ?? NOBODY) : people[s][id];
  const meantName = (id: number): string | undefined =>
    [names.nameOf(id)].find((name) => !isMissing(name) && !isTie(name));
  const isTie = (name: string): boolean => {
    const parts = name.split(/[=/~&|,;]/).map((part) => names.find(part.trim()));
    return TIE.test(name) || (parts.length > 1 && people.some((side) => parts.every((id) => side[id] >= 0)));
  };
  checkLayout(sides, meantName, (s, id) => personOf(s, id) !== NOBODY);
  for (const [s, side] of sides.entries()) refuseSecondLists(names, side, s, people[s]);
  const named = sides.map((side): NamedSide => ({ ...side, nameOf: nameFunction(names, side.labels) }));
  const unknownChoice = (s: number, person: number, id: number): InputError => {
    const [name, who] = [names.nameOf(id), `${NOUNS[s]} ${quoted(named[s].nameOf(person))}`];
    if (isTie(name)) return errorAtPerson(named[s], person, tieMessage(`${who}, at ${quoted(name)},`));
    const fault = people[s][id] === NOBODY ? `not among the ${PLURALS[1 - s]}` : `one of the ${PLURALS[s]}`;
    const suggestion = suggestName(name, named[1 - s].lines.length, named[1 - s].nameOf);
    return errorAtPerson(named[s], person, `${who} lists ${quoted(name)}, who is ${fault}${suggestion}`);
  };
  const [his, hers] = named.map((side, s) => {
    const { offsets, partners } = side;
    const others = people[1 - s];
    let kept: Uint8Array | undefined;
    const resolveInexact = (entry: number, id: number): void => {
      partners[entry] = personOf(1 - s, id);
      if (partners[entry] !== NOBODY) return;
      const personAt = (): number => offsets.findIndex((offset) => offset > entry) - 1;
      if (!isMissing(names.nameOf(id))) throw unknownChoice(s, personAt(), id);
      if (kept === undefined)
        side.origin.note(
          `read ${names.nameOf(id)} as a missing value, since nobody has that name`,
          side.lines[personAt()],
        );
      kept ??= new Uint8Array(partners.length).fill(1);
      kept[entry] = 0;
    };
    for (let entry = 0; entry < partners.length; entry++) {
      const id = partners[entry];
      partners[entry] = others[id];
      if (others[id] === NOBODY) resolveInexact(entry, id);
    }
    return kept === undefined ? side : keepEntries(side, kept);
  });
  return link([his, hers]);
}

// A closure made inside `resolve` would keep all of that function's arrays in memory as long as the instance.
function nameFunction(names: NameTable, labels: Int32Array): (person: number) => string {
  return (person) => names.nameOf(labels[person]);
}

/** For each name's number, the first person of the side who has it. */
function peopleByName(names: NameTable, { labels }: LabelledSide): Int32Array {
  const people = new Int32Array(names.size).fill(NOBODY);
  for (let person = labels.length - 1; person >= 0; person--) people[labels[person]] = person;
  return people;
}

function refuseSecondLists(names: NameTable, side: LabelledSide, s: number, people: Int32Array): void {
  const person = side.labels.findIndex((id, each) => people[id] !== each);
  if (person < 0) return;
  const id = side.labels[person];
  const first = side.lines[people[id]];
  const where = first > 0 && first !== side.lines[person] ? ` (the first is on line ${first})` : "";
  throw errorAtPerson(
    side,
    person,
    `${NOUNS[s]} ${quoted(names.nameOf(id))} has two lists${where}; remove or rename one`,
  );
}
