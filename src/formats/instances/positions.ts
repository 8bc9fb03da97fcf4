import { AmbiguityError } from "../detect/format.js";
import type { ReadingFlags } from "../input/input.js";
import { NameTable } from "../input/name-table.js";
import { quoted, wordsOf } from "../input/text.js";
import { checkLayout } from "./layout-check.js";
import { link } from "./link.js";
import { addRanked, numbersCalled, READINGS } from "./ranks.js";
import { resolve } from "./resolve.js";
import {
  errorAtPerson,
  FileSideBuilder,
  type InstanceRead,
  type LabelledSide,
  NOUNS,
  PLURALS,
  SideLimit,
  type UncheckedSide,
} from "./side-builder.js";

/** Ids that count up from 0 or 1 are positions. Any others are names. */
export function withIds(
  men: LabelledSide,
  women: LabelledSide,
  flags: ReadingFlags,
  labels: readonly string[],
): InstanceRead {
  const given = flags.base;
  const countsFrom = (base: number): boolean =>
    [men, women].every((side) => side.labels.every((id, i) => id === base + i));
  const base = ([1, 0] as const).find(countsFrom);
  if (base !== undefined && given !== undefined && base !== given && men.labels.length > 0) {
    throw errorAtPerson(men, 0, `the ids start at ${base}, but --base says ${given}`);
  }
  return base === undefined ? byId(men, women) : byPosition(men, women, { ...flags, base }, labels);
}

function byId(men: LabelledSide, women: LabelledSide): InstanceRead {
  const names = new NameTable();
  for (const ids of [men.labels, men.partners, women.labels, women.partners]) {
    for (let i = 0; i < ids.length; i++) ids[i] = names.idOf(String(ids[i]));
  }
  return { instance: resolve(names, men, women) };
}

/**
 * Makes an instance of two sides whose choices are positions on the other side, counted from 0 or from 1. `labels` are
 * the keys or headings above the numbers.
 */
export function byPosition(
  men: UncheckedSide,
  women: UncheckedSide,
  { base: given, numbers }: ReadingFlags,
  labels: readonly string[] = [],
): InstanceRead {
  if (numbers === undefined) checkLabels([men, women], labels);
  if (numbers === "ranks" || numbers === "scores") {
    const base = given ?? 1;
    return byPosition(fromTable(men, 0, numbers, base), fromTable(women, 1, numbers, base), { base });
  }
  const labelled = withIdsInOneRun(men, women, given);
  if (labelled !== undefined) return byId(labelled[0], labelled[1]);
  const base = given ?? detectBase(men, women);
  const counts = [men.lines.length, women.lines.length];
  const withoutIds = [men, women].map((side) => ({ ...side, labels: undefined }));
  checkLayout(withoutIds, String, (s, id) => id >= base && id < base + counts[s]);
  for (const [s, side] of [men, women].entries()) {
    const others = counts[1 - s];
    const entry = rebase(side.partners, base, others);
    if (entry < 0) continue;
    const person = side.offsets.findIndex((offset) => offset > entry) - 1;
    const range = others === 0 ? "there are none" : `they are numbered ${base} to ${others - 1 + base}`;
    const choice = quoted(String(side.partners[entry]));
    throw errorAtPerson(
      side,
      person,
      `${NOUNS[s]} "${person + base}" lists ${choice}, who is not among the ${PLURALS[1 - s]}: ${range}`,
    );
  }
  const nameOf = numberFrom(base);
  return {
    instance: link([
      { ...men, nameOf },
      { ...women, nameOf },
    ]),
    base,
  };
}

/**
 * Under a label that says "rank", the row 2 3 1 may give the first person rank 2, rather than list person 2 first. If the
 * two readings differ, a short label makes that a question. A sentence, or the word "ranking", gives only a warning.
 */
function checkLabels(sides: readonly UncheckedSide[], labels: readonly string[]): void {
  const saying = labels.filter(numbersCalled);
  const isTable = ({ offsets }: UncheckedSide, s: number): boolean =>
    offsets.every((offset, person) => offset === person * sides[1 - s].lines.length);
  if (saying.length === 0 || !sides.every(isTable)) return;
  const plain = saying.find((label) => wordsOf(label).length <= 4 && !/rank(ing|ed)/i.test(label));
  const numbers = numbersCalled(plain ?? saying[0]) ?? "ranks";
  const base = Number(!sides[0].partners.includes(0));
  // A row reads the same both ways if it is its own inverse as a permutation.
  const readsAlike = ({ partners }: UncheckedSide, s: number): boolean => {
    const width = sides[1 - s].lines.length;
    return partners.every((id, entry) => partners[entry - (entry % width) + id - base] === (entry % width) + base);
  };
  if (numbers === "ranks" && sides.every(readsAlike)) return;
  if (plain !== undefined) throw new AmbiguityError([READINGS[numbers], READINGS.choices], sides[0].lines[0]);
  sides[0].origin.note(
    `read each row as a list of choices, best first; if ${quoted(saying[0])} means a table of ${numbers}, give --numbers ${numbers}`,
  );
}

/** Row i holds person i's rank or score for each of the others in turn. */
function fromTable(
  { origin, offsets, partners, lines }: UncheckedSide,
  s: number,
  numbers: "ranks" | "scores",
  base: number,
): UncheckedSide {
  const builder = new FileSideBuilder(origin, new SideLimit(Infinity));
  const fromZero = partners.includes(0);
  lines.forEach((line, person) => {
    const cells = Array.from(
      partners.subarray(offsets[person], offsets[person + 1]),
      (value, i) => [i + base, String(value)] as const,
    );
    builder.person(person, line);
    addRanked(builder, cells, { numbers, fromZero, who: () => `${NOUNS[s]} "${person + base}"`, nameOf: String, line });
  });
  return builder.side();
}

/** The sides with ids, if both are numbered in one run, such as men 1 to 3 and women 4 to 6. Otherwise undefined. */
function withIdsInOneRun(
  men: UncheckedSide,
  women: UncheckedSide,
  given: 0 | 1 | undefined,
): LabelledSide[] | undefined {
  const [low, high] = men.partners[0] < women.partners[0] ? [men, women] : [women, men];
  const [firsts, seconds] = [high.lines.length, low.lines.length];
  const base = given ?? (high.partners[0] >= firsts && low.partners.includes(0) ? 0 : 1);
  const isRun = high.partners.every((id) => id >= firsts + base) && high.partners.some((id) => id >= seconds + base);
  if (!isRun || firsts === 0) return undefined;
  const labelled = (side: UncheckedSide): LabelledSide => {
    return { ...side, labels: side.lines.map((_, person) => base + person + (side === low ? firsts : 0)) };
  };
  return [labelled(men), labelled(women)];
}

function numberFrom(base: number): (person: number) => string {
  return (person) => String(person + base);
}

/** Makes ids count from 0. Returns the first entry that is out of range, or −1. */
function rebase(ids: Int32Array, base: number, count: number): number {
  for (let entry = 0; entry < ids.length; entry++) {
    const person = ids[entry] - base;
    if (person >>> 0 >= count) return entry;
    ids[entry] = person;
  }
  return -1;
}

function detectBase(men: UncheckedSide, women: UncheckedSide): 0 | 1 {
  if (men.partners.includes(0) || women.partners.includes(0)) return 0;
  const namesLast = men.partners.includes(women.lines.length) || women.partners.includes(men.lines.length);
  if (namesLast || men.partners.length + women.partners.length === 0) return 1;
  throw new AmbiguityError(
    ([0, 1] as const).map((base) => ({ what: `numbers that count from ${base}`, flags: { base } })),
    men.lines[0],
  );
}
