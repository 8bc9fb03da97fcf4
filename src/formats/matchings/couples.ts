import { entryOf, type Instance, NOBODY, type Side } from "../../marriage/instance.js";
import type { Matching } from "../../marriage/matching.js";
import { InputError, MalformedInstanceError } from "../../support/errors.js";
import { NameTable } from "../input/name-table.js";
import { plainText, quoted, withoutFloatSuffix } from "../input/text.js";
import { suggestName } from "../instances/resolve.js";
import { NOUNS, PLURALS } from "../instances/side-builder.js";

/** Builds a matching from couples given by name. */
export class MatchingBuilder {
  readonly matching: Matching;
  private readonly taken: Uint8Array;
  private readonly sides: readonly Side[];
  private readonly finders: readonly ((name: string) => number)[];

  constructor({ men, women }: Instance) {
    this.matching = new Int32Array(men.count).fill(NOBODY);
    this.taken = new Uint8Array(women.count);
    this.sides = [men, women];
    this.finders = this.sides.map(finderOf);
  }

  /** Whether side `s` has someone of this name. */
  has(s: number, name: string): boolean {
    return this.finders[s](name) !== NOBODY;
  }

  /** The man comes first, unless only the other order makes sense. A man without a partner stays single. */
  add(first: string, second: string | undefined): void {
    if (second === undefined) {
      if (!this.has(1, first)) this.person(0, first);
      return;
    }
    const isReversed = !this.has(0, first) && !this.has(1, second) && this.has(1, first) && this.has(0, second);
    const [his, hers] = isReversed ? [second, first] : [first, second];
    const man = this.person(0, his);
    const woman = this.person(1, hers);
    if (this.matching[man] !== NOBODY) throw new InputError(`man ${quoted(his)} is matched twice`);
    if (this.taken[woman] === 1) throw new InputError(`woman ${quoted(hers)} is matched twice`);
    if (entryOf(this.sides[0], man, woman) === NOBODY) {
      throw new InputError(
        `man ${quoted(his)} and woman ${quoted(hers)} are not an acceptable pair: they do not list each other`,
      );
    }
    this.matching[man] = woman;
    this.taken[woman] = 1;
  }

  private person(s: number, name: string): number {
    const person = this.finders[s](name);
    if (person !== NOBODY) return person;
    const { count, nameOf } = this.sides[s];
    const suggestion = suggestName(name, count, nameOf);
    throw new MalformedInstanceError(
      `the ${NOUNS[s]} ${quoted(name)} is not among the instance's ${PLURALS[s]}${suggestion}`,
    );
  }
}

function finderOf({ count, nameOf }: Side): (name: string) => number {
  const names = new NameTable();
  const people = new Int32Array(count);
  for (let person = 0; person < count; person++) people[names.idOf(nameOf(person))] = person;
  const find = (name: string): number | undefined => people[names.find(name)];
  return (name) => find(name) ?? find(withoutFloatSuffix(plainText(name).trim()).replace(/^0+(?=\d+$)/, "")) ?? NOBODY;
}
