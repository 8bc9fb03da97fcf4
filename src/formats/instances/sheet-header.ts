import { isNumber } from "../input/cells.js";
import { MAX_TITLES } from "../input/signatures.js";
import { isCapacityColumn, isNameColumn, isSideColumn, placeHeaded, sideHeaded, sideNamed } from "./headings.js";

type Row = readonly string[];

/** What the columns of a sheet hold. −1 is a column that is not there. */
export interface Columns {
  readonly side: number;
  readonly name: number;
  readonly capacity: number;
  /** The columns of the choices, best first. Any from `width` on follow them. */
  readonly choices: readonly number[];
  readonly width: number;
  /** Whether one cell may hold the whole list. */
  readonly isPacked?: boolean;
  /** In a grid of ranks, the person at the head of each column. */
  readonly ranked?: Row;
}

/** A header that gives the place of each choice, such as `side,name,1st,2nd`. */
export function placesHeader(cells: Row, isOnlyNumbered = false): Columns | undefined {
  const places = cells.map(placeHeaded);
  const choices = places.flatMap((place, c) => (place === undefined ? [] : [c]));
  const front = cells.slice(0, choices[0] ?? 0);
  const side = cells.findIndex(isSideColumn);
  const capacity = cells.findIndex(isCapacityColumn);
  const byName = front.findIndex((cell) => /name/i.test(cell) && isNameColumn(cell));
  const known = byName >= 0 ? byName : front.findLastIndex(isNameColumn);
  const name = known >= 0 ? known : front.findIndex((_, c) => c !== side);
  const placeOf = (c: number): number => places[c] ?? 0;
  // Bare numbers could be somebody's list, so they must count up, beside a known heading or as the sheet's only numbers.
  const isWorded = choices.every((c) => !isNumber(cells[c]));
  const countsUp = (known >= 0 || isOnlyNumbered) && choices.every((c, i) => placeOf(c) === placeOf(choices[0]) + i);
  if (name < 0 || !(isWorded || countsUp)) return undefined;
  const isPacked = choices.length === 1 && isWorded && placeOf(choices[0]) === 0;
  return {
    side,
    name,
    capacity,
    choices: choices.sort((a, b) => placeOf(a) - placeOf(b)),
    width: cells.length,
    isPacked,
  };
}

/** A header that says only where the names are, and leaves the columns after them to the choices. */
export function namesHeader(cells: Row): Columns | undefined {
  const side = cells.findIndex(isSideColumn);
  const name = cells.findIndex((cell) => (side < 0 ? /^name$/i.test(cell) : cell !== "" && isNameColumn(cell)));
  if (name < 0 || name > side + 1) return undefined;
  const capacity = cells.findIndex(isCapacityColumn);
  const choices = cells.flatMap((_, c) => (c > name && c !== side && c !== capacity ? [c] : []));
  return { side, name, capacity, choices, width: cells.length };
}

/** A header of names, under which the other side gives its ranks. */
export function gridHeader(cells: Row): Columns | undefined {
  if (cells.length < 2 || isNumber(cells[0]) || cells.slice(1).some(isRank)) return undefined;
  return {
    side: -1,
    name: 0,
    capacity: -1,
    choices: cells.map((_, c) => c).slice(1),
    width: cells.length,
    ranked: cells,
  };
}

/** Whether the first row of several cells holds names, and the next row holds numbers below them. */
export function isGrid(head: readonly Row[]): boolean {
  const rows = head.slice(0, MAX_TITLES).filter((row) => row.length > 1 && sideHeaded(row.join(" ")) === undefined);
  const [header = [], first = []] = rows;
  const ranksBelow = first.length > 1 && !isNumber(first[0]) && first.slice(1).every(isRank);
  return ranksBelow && gridHeader(header) !== undefined && placesHeader(header) === undefined;
}

function isRank(cell: string): boolean {
  return cell === "" || cell === "-" || isNumber(cell);
}

/** With no header, the name is the first cell of `first`, unless the words for sides come before or after it. */
export function withoutHeader(first: Row, head: readonly Row[]): Columns {
  const start = first.findIndex((cell) => cell !== "");
  const rows = head.filter((row) => row.length > start + 1);
  // Two rows are too few to tell the letters m and w from names.
  const sideIn = rows.length > 2 ? sideNamed : sideHeaded;
  const side =
    [start, start + 1].find((c) => rows.length > 1 && rows.every((row) => sideIn(row[c]) !== undefined)) ?? -1;
  return {
    side,
    name: side === start ? start + 1 : start,
    capacity: -1,
    choices: [],
    width: start + (side < 0 ? 1 : 2),
  };
}
