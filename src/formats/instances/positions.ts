import { AmbiguityError } from "../detect/format.js";
import type { ReadingFlags } from "../input/input.js";
import { NameTable } from "../input/name-table.js";
import { quoted } from "../input/text.js";
import { link } from "./link.js";
import { addRanked } from "./ranks.js";
import { resolve } from "./resolve.js";
import {
  errorAtPerson,
  type InstanceRead,
  type LabelledSide,
  NOUNS,
  PLURALS,
  SideBuilder,
  SideLimit,
  type UncheckedSide,
} from "./side-builder.js";

/** Ids that count up from 0 or 1 are positions. Any others are names. */
export function withIds(men: LabelledSide, women: LabelledSide, { base: given }: ReadingFlags): InstanceRead {
  const countsFrom = (base: number): boolean =>
    [men, women].every(({ labels }) => labels.every((id, i) => id === base + i));
  const base = ([1, 0] as const).find(countsFrom);
  if (base !== undefined && given !== undefined && base !== given && men.labels.length > 0) {
    throw errorAtPerson(men, 0, `the ids start at ${base}, but --base says ${given}`);
  }
  if (base !== undefined) return byPosition(men, women, { base });
  return byId(men, women);
}

function byId(men: LabelledSide, women: LabelledSide): InstanceRead {
  const names = new NameTable();
  for (const ids of [men.labels, men.partners, women.labels, women.partners]) {
    for (let i = 0; i < ids.length; i++) ids[i] = names.idOf(String(ids[i]));
  }
  return { instance: resolve(names, men, women) };
}

/** Makes an instance of two sides whose choices are positions on the other side, counted from 0 or from 1. */
export function byPosition(
  men: UncheckedSide,
  women: UncheckedSide,
  { base: given, numbers = "choices" }: ReadingFlags,
): InstanceRead {
  if (numbers !== "choices") {
    const base = given ?? 1;
    return byPosition(fromGrid(men, 0, numbers, base), fromGrid(women, 1, numbers, base), { base });
  }
  const labelled = inOneRun(men, women, given);
  if (labelled !== undefined) return byId(labelled[0], labelled[1]);
  const base = given ?? detectBase(men, women);
  for (const [s, side] of [men, women].entries()) {
    const others = (s === 0 ? women : men).lines.length;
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

/** Row i holds person i's rank or score for each of the others in turn. */
function fromGrid(
  { origin, offsets, partners, lines }: UncheckedSide,
  s: number,
  numbers: "ranks" | "scores",
  base: number,
): UncheckedSide {
  const builder = new SideBuilder(origin, new SideLimit(Infinity));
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

/** The sides with their ids, if one is numbered from where the other ends, and so lists nobody past its own size. */
function inOneRun(men: UncheckedSide, women: UncheckedSide, given: 0 | 1 | undefined): LabelledSide[] | undefined {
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
    ([0, 1] as const).map((base) => ({ as: `numbers that count from ${base}`, choices: { base } })),
    men.lines[0],
  );
}
