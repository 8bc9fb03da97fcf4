import type { Instance } from "../../marriage/instance.js";
import { type InputError, MalformedInstanceError, SizeLimitError } from "../../support/errors.js";
import { ADDRESSABLE_PAIRS, DEFAULT_MAX_PAIRS } from "../../support/limits.js";
import { grouped } from "../../support/text.js";
import type { Format } from "../detect/format.js";
import { IntList } from "../input/int-list.js";

/** An instance, and what else its file says. */
export interface InstanceRead {
  readonly instance: Instance;
  readonly target?: number;
  /** The JSON's `source`. */
  readonly source?: unknown;
  /** The number of the first person, when people are numbered. */
  readonly base?: 0 | 1;
  /** The format, where it takes the whole file to tell it from a similar one. */
  readonly format?: string;
}

export type InstanceReader<Name extends string> = Format<Name, InstanceRead>;

/** Where a side's lists come from, for messages. */
export interface FilePosition {
  locate<Thrown>(error: Thrown, line: number): Thrown;
  note(message: string, line?: number): void;
  refuseUnlessCertain(reason: string): void;
}

/** One side as a file gives it, before it is checked against the other. */
export interface UncheckedSide {
  readonly origin: FilePosition;
  readonly offsets: Int32Array;
  /** Names' numbers or the file's own ids at first, and people once they are resolved. */
  readonly partners: Int32Array;
  /** The ranks that the file gives, with 0 at each entry of a plain list. */
  readonly ranks: Float64Array | null;
  /** Each person's line. */
  readonly lines: Int32Array;
}

/** A side whose people have names. */
export interface NamedSide extends UncheckedSide {
  readonly nameOf: (person: number) => string;
}

/** A side whose people and choices are numbers of a NameTable. */
export interface LabelledSide extends UncheckedSide {
  readonly labels: Int32Array;
}

export const NOUNS = ["man", "woman"] as const;
export const PLURALS = ["men", "women"] as const;

export function errorAtPerson({ origin, lines }: UncheckedSide, person: number, message: string): InputError {
  return origin.locate(new MalformedInstanceError(message), lines[person]);
}

export function tieMessage(who: string): string {
  return `${who} has a tie; preferences must be strict, so put the tied choices in an order`;
}

export function capacityMessage(who: string, capacity: string | number): string {
  return `${who} has capacity ${capacity}; in a marriage instance every capacity is 1`;
}

/** How many choices, and how many people, one side may have. */
export class SideLimit {
  readonly choices: number;
  readonly people: number;

  constructor(maxPairs: number = DEFAULT_MAX_PAIRS) {
    this.choices = Math.min(maxPairs, ADDRESSABLE_PAIRS);
    this.people = Math.min(Math.max(maxPairs, DEFAULT_MAX_PAIRS), 2 ** 30);
  }

  require(people: number, choices: number): void {
    if (people > this.people) {
      throw new SizeLimitError(
        `one side has ${grouped(people)} people; the limit is ${grouped(this.people)}, which --max-pairs raises`,
      );
    }
    if (choices > this.choices) {
      throw new SizeLimitError(`the lists hold more than ${grouped(this.choices)} pairs; --max-pairs raises the limit`);
    }
  }
}

/** Collects a LabelledSide one choice at a time. */
export class FileSideBuilder {
  readonly labels = new IntList();
  private readonly lines = new IntList();
  private readonly starts = new IntList();
  private readonly partners = new IntList();
  private ranks: Float64Array | null = null;

  constructor(
    readonly origin: FilePosition,
    private readonly limit: SideLimit,
    private readonly sides = 1,
  ) {}

  person(label: number, line: number): void {
    this.labels.push(label);
    this.lines.push(line);
    this.starts.push(this.partners.length);
    this.limit.require(Math.ceil(this.labels.length / this.sides), 0);
  }

  choice(partner: number, rank = 0): void {
    const entry = this.partners.length;
    this.limit.require(0, (entry + 1) / this.sides);
    this.partners.push(partner);
    if (rank > 0) this.ranksUpTo(this.partners.items.length)[entry] = rank;
  }

  choices(partners: ArrayLike<number>, start = 0, end = partners.length): void {
    this.limit.require(0, (this.partners.length + end - start) / this.sides);
    this.partners.reserve(end - start);
    const { items, length } = this.partners;
    for (let at = start; at < end; at++) items[length + at - start] = partners[at];
    this.partners.length += end - start;
  }

  side(): LabelledSide {
    const { length } = this.partners;
    this.starts.push(length);
    return {
      origin: this.origin,
      labels: this.labels.view(),
      lines: this.lines.view(),
      offsets: this.starts.view(),
      partners: this.partners.view(),
      ranks: this.ranks && this.ranksUpTo(length).subarray(0, length),
    };
  }

  private ranksUpTo(length: number): Float64Array {
    if (this.ranks === null || this.ranks.length < length) {
      const grown = new Float64Array(length);
      grown.set(this.ranks ?? []);
      this.ranks = grown;
    }
    return this.ranks;
  }
}
