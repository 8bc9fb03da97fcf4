import { ints } from "../support/arrays.js";
import { MalformedInstanceError, requireInteger } from "../support/errors.js";
import { assemble, type Lists } from "./assemble.js";
import { Group } from "./group.js";
import type { Instance } from "./instance.js";

/** A place in a preference list: one person, or each member of a group in order. */
export type Choice = number | Group;

/** One side of an InstanceBuilder. */
export interface SideBuilder {
  /** Adds a person, and returns the number by which lists name that person. */
  add(name: string): number;
  /** Adds `size` people. Their names are asked for only when they are printed. */
  addGroup(size: number, nameOfMember: (i: number) => string): Group;
  /** Gives `person` a preference list, best first. */
  rank(person: number, choices: readonly Choice[]): void;
  /** Has the i-th of `people` rank the i-th of `firstChoices` first, and then `others`. */
  pairOff(people: Group, firstChoices: Group, others?: readonly number[]): void;
}

/**
 * Builds an instance from named people and one statement for each list, in any order.
 *
 * @example
 * const builder = new InstanceBuilder();
 * const [a, x] = [builder.men.add("a"), builder.women.add("x")];
 * builder.men.rank(a, [x]);
 * builder.women.rank(x, [a]);
 * const instance = builder.finish();
 */
export class InstanceBuilder {
  readonly men: SideBuilder;
  readonly women: SideBuilder;
  readonly #sides: readonly [ListWriter, ListWriter];

  /** @param expectedPairs A guess at the number of pairs, which saves regrowing the arrays. It need not be right. */
  constructor(expectedPairs = 64) {
    this.#sides = [new ListWriter(expectedPairs), new ListWriter(expectedPairs)];
    [this.men, this.women] = this.#sides;
  }

  /**
   * @returns The instance.
   * @throws InputError when someone has two lists, or a list repeats a person or names one who does not list its owner.
   */
  finish(): Instance {
    return assemble(this.#sides[0].lists(), this.#sides[1].lists());
  }
}

/** The lists of `people` consecutive people, each of `length` entries, from `start` on. */
interface ListBlock {
  readonly first: number;
  people: number;
  readonly length: number;
  readonly start: number;
}

class ListWriter implements SideBuilder {
  private readonly groups: Group[] = [];
  private count = 0;
  /** The lists in the order in which they were given, and whose they are. */
  private entries: Int32Array;
  private used = 0;
  private readonly blocks: ListBlock[] = [];

  constructor(expectedPairs: number) {
    this.entries = ints(expectedPairs);
  }

  add(name: string): number {
    return this.addGroup(1, () => name).start;
  }

  addGroup(size: number, nameOfMember: (i: number) => string): Group {
    requireInteger("the size of a group", size, 0);
    const group = new Group(this.count, size, nameOfMember);
    if (size > 0) this.groups.push(group);
    this.count += size;
    return group;
  }

  rank(person: number, choices: readonly Choice[]): void {
    let length = 0;
    for (const choice of choices) length += choice instanceof Group ? choice.size : 1;
    let at = this.reserve(person, 1, length);
    const { entries } = this;
    for (const choice of choices) {
      if (choice instanceof Group) {
        for (let partner = choice.start, end = partner + choice.size; partner < end; partner++) entries[at++] = partner;
      } else if (choice === (choice | 0)) {
        entries[at++] = choice;
      } else {
        throw new MalformedInstanceError(`${nameAmong(this.groups, person)} lists ${choice}, which is not a person`);
      }
    }
  }

  pairOff(people: Group, firstChoices: Group, others: readonly number[] = []): void {
    if (people.size !== firstChoices.size) {
      throw new MalformedInstanceError(`cannot pair off ${people.size} people with ${firstChoices.size}`);
    }
    if (people.size === 0) return;
    let at = this.reserve(people.start, people.size, 1 + others.length);
    const { entries } = this;
    for (let partner = firstChoices.start, end = partner + people.size; partner < end; partner++) {
      entries[at++] = partner;
      for (let i = 0; i < others.length; i++) entries[at++] = others[i];
    }
  }

  lists(): Lists {
    const { count, groups, blocks, entries } = this;
    const offsets = ints(count + 1);
    for (const { first, people, length } of blocks) {
      for (let person = first; person < first + people; person++) {
        if (offsets[person + 1] > 0)
          throw new MalformedInstanceError(`${nameAmong(groups, person)} is given two lists`);
        offsets[person + 1] = length;
      }
    }
    for (let person = 0; person < count; person++) offsets[person + 1] += offsets[person];
    const inOrder = blocks.every(({ first, start }) => offsets[first] === start);
    const partners = inOrder ? entries.subarray(0, this.used) : ints(this.used);
    for (const { first, people, length, start } of inOrder ? [] : blocks) {
      partners.set(entries.subarray(start, start + people * length), offsets[first]);
    }
    return { offsets, partners, nameOf: nameAmong.bind(undefined, groups) };
  }

  /** Makes room for a block of lists, and returns where it starts. */
  private reserve(first: number, people: number, length: number): number {
    if (!(Number.isInteger(first) && first >= 0 && first + people <= this.count)) {
      throw new MalformedInstanceError(`a list is given to person ${first}, who was never added to that side`);
    }
    const start = this.used;
    const last = this.blocks.at(-1);
    if (last?.length === length && last.first + last.people === first) last.people += people;
    else this.blocks.push({ first, people, length, start });
    this.used += people * length;
    if (this.used > this.entries.length) {
      const grown = ints(Math.max(this.used, 2 * this.entries.length));
      grown.set(this.entries);
      this.entries = grown;
    }
    return start;
  }
}

function nameAmong(groups: readonly Group[], person: number): string {
  let low = 0;
  for (let high = groups.length - 1; low < high; ) {
    const middle = (low + high + 1) >>> 1;
    if (groups[middle].start <= person) low = middle;
    else high = middle - 1;
  }
  return groups[low].nameOfMember(person - groups[low].start + 1);
}
