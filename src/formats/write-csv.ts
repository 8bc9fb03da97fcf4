import { type Instance, isFunctional, rankAt, type Side } from "../marriage/instance.js";
import { InputError } from "../support/errors.js";
import { chunked, chunkedLists } from "./chunks.js";
import { plainText, quoted } from "./input/text.js";

/**
 * The instance as one sheet, in chunks of about 64 KB: a row for each person, or for each choice if there are
 * preference functions. It has no place for a target. Throws an InputError at once for a name that a cell would change.
 */
export function writeCsv(instance: Instance): Iterable<string> {
  if (instance.men.count + instance.women.count === 0)
    throw new InputError("CSV cannot hold an instance with nobody in it; write it as JSON");
  for (const { count, nameOf } of [instance.men, instance.women]) {
    for (let person = 0; person < count; person++) {
      const name = nameOf(person);
      if (!/^[^\0\r\n\cZ]+$/.test(name) || plainText(name).trim() !== name) {
        throw new InputError(`a cell of CSV cannot hold the name ${quoted(name)}; write the instance as JSON`);
      }
    }
  }
  return isFunctional(instance) ? chunked(choiceRows(instance)) : personRows(instance);
}

function* personRows({ men, women }: Instance): Generator<string> {
  const places = Array.from({ length: Math.max(longestList(men), longestList(women), 2) }, (_, i) => `choice ${i + 1}`);
  yield `side,name,${places}\n`;
  for (const [noun, side, other] of [["man", men, women] as const, ["woman", women, men] as const]) {
    yield* chunkedLists(side.offsets, {
      opening: (person) => `${noun},${cell(side.nameOf(person))}`,
      choice: (entry) => `,${cell(other.nameOf(side.partners[entry]))}`,
      closing: "\n",
    });
  }
}

function* choiceRows({ men, women }: Instance): Generator<string> {
  yield "side,name,choice,rank\n";
  for (const [noun, side, other] of [["man", men, women] as const, ["woman", women, men] as const]) {
    for (let person = 0; person < side.count; person++) {
      const owner = `${noun},${cell(side.nameOf(person))}`;
      if (side.offsets[person] === side.offsets[person + 1]) yield `${owner},,\n`;
      for (let entry = side.offsets[person]; entry < side.offsets[person + 1]; entry++) {
        yield `${owner},${cell(other.nameOf(side.partners[entry]))},${rankAt(side, person, entry)}\n`;
      }
    }
  }
}

function longestList({ offsets }: Side): number {
  return offsets.reduce((most, end, i) => Math.max(most, end - (offsets[i - 1] ?? 0)), 0);
}

/** A space in front keeps a spreadsheet from running a name as a formula, and the reader trims it. */
function cell(name: string): string {
  return /^[=+@-]|[",;|\t#]|\/\//.test(name) ? `"${name.replace(/^[=+@-]/, " $&").replaceAll('"', '""')}"` : name;
}
