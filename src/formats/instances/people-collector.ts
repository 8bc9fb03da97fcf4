import { InputError } from "../../support/errors.js";
import { neighboursOf, type Rows, rowOf } from "../../support/rows.js";
import type { Input } from "../input/input.js";
import { IntList } from "../input/int-list.js";
import type { NameTable } from "../input/name-table.js";
import { quoted } from "../input/text.js";
import { otherHeadings, sideHeaded } from "../tables/headings.js";
import { errorAtPerson, FileSideBuilder, type LabelledSide, PLURALS, SideLimit } from "./side-builder.js";

const UNKNOWN = -1;
/** The two sides may be mixed only in a file this small, since sorting them out would slow down the large ones. */
const MAX_MIXED_CHOICES = 1 << 17;

/** The people of a text file in order, with whatever it says of their sides. */
export class PeopleCollector {
  private readonly limit: SideLimit;
  private readonly otherHeadings: readonly string[];
  private readonly everyone: FileSideBuilder;
  private readonly sides = new IntList();
  /** The people who follow a blank line or a header. */
  private readonly afterGap = new IntList();
  private side = UNKNOWN;
  private counts: { readonly numbers: number[]; readonly line: number } | undefined;

  constructor(
    private readonly input: Input,
    readonly names: NameTable,
    /** The side that the file is for, unless it holds both. */
    readonly onlyFor?: number,
  ) {
    this.limit = new SideLimit(input.options.maxPairs);
    this.otherHeadings = this.holdsBothSides ? otherHeadings(input.head) : [];
    // Both sides are collected together, and each is held to the limit when they are parted.
    this.everyone = new FileSideBuilder(input, this.limit, this.holdsBothSides ? 2 : 1);
  }

  get holdsBothSides(): boolean {
    return this.onlyFor === undefined;
  }

  isEmpty(): boolean {
    return this.sides.length === 0;
  }

  /** Whether the name has come up already. */
  knows(name: string): boolean {
    return this.names.find(name) >= 0;
  }

  /** A line above the lists. One of numbers alone gives the sizes of the sides. */
  title(text: string): void {
    if (/^\d+(\s+\d+)?$/.test(text)) this.counts = { numbers: text.split(/\s+/).map(Number), line: this.input.line };
    else if (!this.knows(text)) this.input.noteTitle(text);
  }

  gap(): void {
    if (this.afterGap.items[this.afterGap.length - 1] !== this.sides.length) this.afterGap.push(this.sides.length);
  }

  /** Takes a line such as `Women:` as a heading, unless it is somebody's name. */
  takeHeading(text: string): boolean {
    if (text.length > 80) return false;
    const other = this.otherHeadings.indexOf(text.replace(/^\[|[\]:\s]+$/g, ""));
    const side = this.holdsBothSides || this.isEmpty() ? (sideHeaded(text) ?? other) : UNKNOWN;
    if (side === UNKNOWN || this.knows(text.replace(/\s*:$/, ""))) return false;
    if (side === 0 && sideHeaded(text) === undefined)
      this.input.note(`took ${quoted(this.otherHeadings[0])} for the men`);
    this.heading(side);
    return true;
  }

  heading(side: number | undefined): void {
    this.gap();
    this.side = side ?? this.side;
  }

  /** Starts a person's list, which the builder takes. */
  person(label: number, line: number, side: number = this.side): FileSideBuilder {
    this.everyone.person(label, line);
    this.sides.push(side);
    return this.everyone;
  }

  add(name: string, choices: readonly string[], side?: number): FileSideBuilder {
    if (name === "") throw new InputError("this list has no name in front of it");
    const builder = this.person(this.names.idOf(name), this.input.line, side);
    for (const choice of choices) builder.choice(this.names.idOf(choice));
    return builder;
  }

  /** The one side, or the men and the women. */
  finish(): LabelledSide[] {
    return this.onlyFor === undefined ? this.bothSides() : [this.onlySide(this.onlyFor)];
  }

  private onlySide(s: number): LabelledSide {
    const all = this.people();
    const misplaced = this.sides.view().indexOf(1 - s);
    if (misplaced >= 0) {
      throw errorAtPerson(
        all,
        misplaced,
        `this file is for the ${PLURALS[s]}, but holds ${PLURALS[1 - s]}; give the men's file first`,
      );
    }
    return all;
  }

  private bothSides(): LabelledSide[] {
    const all = this.people();
    const sides = this.sides.view();
    const firstKnown = sides.findIndex((side) => side !== UNKNOWN);
    if (firstKnown > 0) sides.fill(1 - sides[firstKnown], 0, firstKnown);
    if (firstKnown < 0 || (!sides.includes(1 - sides[0]) && all.partners.length > 0)) {
      const first = Math.max(sides[0], 0);
      if (!this.sidesFromChoices(all, first)) sides.fill(first).fill(1 - first, this.secondSideStart(all));
    }
    const parted = [0, 1].map((s) => this.pick(all, s));
    const [men, women = men] = this.counts?.numbers ?? [];
    if (this.counts !== undefined && (men !== parted[0].labels.length || women !== parted[1].labels.length)) {
      const found = `${parted[0].labels.length} and ${parted[1].labels.length}`;
      throw this.input.errorAt(
        this.counts.line,
        `the header gives sides of ${men} and ${women}, but they have ${found}`,
      );
    }
    return parted;
  }

  private people(): LabelledSide {
    if (this.isEmpty()) throw this.input.errorAt(0, "found no preference lists");
    return this.everyone.side();
  }

  private pick({ labels, lines, offsets, partners, ranks }: LabelledSide, s: number): LabelledSide {
    const builder = new FileSideBuilder(this.input, this.limit);
    for (let person = 0; person < labels.length; person++) {
      if (this.sides.items[person] !== s) continue;
      builder.person(labels[person], lines[person]);
      const [start, end] = [offsets[person], offsets[person + 1]];
      if (ranks === null) builder.choices(partners, start, end);
      else for (let entry = start; entry < end; entry++) builder.choice(partners[entry], ranks[entry]);
    }
    return builder.side();
  }

  /** Where names differ and the choices link everyone, they show the sides in any order, as in a sheet sorted by name. */
  private sidesFromChoices({ labels, offsets, partners }: LabelledSide, first: number): boolean {
    if (partners.length > MAX_MIXED_CHOICES) return false;
    const people = new Int32Array(this.names.size).fill(UNKNOWN);
    for (let person = 0; person < labels.length; person++) people[labels[person]] = person;
    if (labels.some((id, person) => people[id] !== person)) return false;
    const ends: number[] = [];
    for (let person = 0; person < labels.length; person++) {
      for (const id of partners.subarray(offsets[person], offsets[person + 1]))
        if (people[id] >= 0) ends.push(person, people[id]);
    }
    return labels.length > 1 && twoColour(neighboursOf(labels.length, ends), this.sides.view(), first);
  }

  /** Where the second side starts: the place that most choices and repeated names cross. A blank line settles a draw. */
  private secondSideStart(all: LabelledSide): number {
    const { labels, offsets, partners } = all;
    const count = labels.length;
    const first = new Int32Array(this.names.size).fill(count);
    const last = new Int32Array(this.names.size).fill(-1);
    labels.forEach((id, person) => {
      first[id] = Math.min(first[id], person);
      last[id] = person;
    });
    const scores = new Int32Array(count + 1);
    const favourCutsBetween = (above: number, below: number): void => {
      if (above >= below) return;
      scores[above + 1]++;
      scores[below + 1]--;
    };
    for (let person = 0; person < count; person++) {
      favourCutsBetween(first[labels[person]], person);
      for (let entry = offsets[person]; entry < offsets[person + 1]; entry++) {
        favourCutsBetween(person, last[partners[entry]]);
        favourCutsBetween(first[partners[entry]], person);
      }
    }
    for (let cut = 1; cut <= count; cut++) scores[cut] += scores[cut - 1];
    const best = scores.reduce((most, score) => Math.max(most, score));
    const gaps = this.afterGap.view().filter((cut) => cut > 0 && cut < count && scores[cut] === best);
    if (gaps.length === 1) return gaps[0];
    const cut = scores.indexOf(best);
    if (best > 0 && cut === scores.lastIndexOf(best)) return cut;
    if (partners.length === 0) throw this.input.errorAt(0, "found no choices; every list is empty");
    const oneSide =
      "nobody who is listed has a list; if it holds only one side, give the men's file and then the women's";
    if (best === 0) this.input.refuseUnlessCertain(oneSide);
    const unsure = `cannot tell on which side ${quoted(this.names.nameOf(labels[cut]))} is; put the lines Men and Women above the sides`;
    throw errorAtPerson(all, cut, best === 0 ? oneSide : unsure);
  }
}

/** Gives person 0 the side `first`, and linked people opposite sides. Returns whether that works and reaches everyone. */
function twoColour(links: Rows, sides: Int32Array, first: number): boolean {
  sides.fill(UNKNOWN).fill(first, 0, 1);
  const reached = [0];
  for (const person of reached) {
    for (const other of rowOf(links, person)) {
      if (sides[other] === sides[person]) return false;
      if (sides[other] === UNKNOWN) reached.push(other);
      sides[other] = 1 - sides[person];
    }
  }
  return reached.length === sides.length;
}
