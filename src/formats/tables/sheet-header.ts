import { isNumber } from "../input/text.js";
import type { GridRow } from "./grid.js";
import {
  isCapacityColumn,
  isNameColumn,
  isRemarkColumn,
  isSideColumn,
  placeHeaded,
  sideHeaded,
  sideNamed,
} from "./headings.js";
import { countsUp } from "./rows.js";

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
}

/**
 * A header that gives the place of each choice, such as `side,name,1st,2nd`. Of several columns in front of the choices,
 * the names are in the one for which `holdsPeople` is true: its cells come up among the choices, which start at `from`.
 */
export function placesHeader(
  cells: GridRow,
  isOnlyNumbered = false,
  holdsPeople?: (column: number, from: number) => boolean,
): Columns | undefined {
  // A word such as Rank in the corner stands above the names.
  const places = cells.map((cell, c) =>
    c === 0 && placeHeaded(cell) === 0 && cells[1] === "1" ? undefined : placeHeaded(cell),
  );
  const choices = places.flatMap((place, c) => (place === undefined ? [] : [c]));
  const front = cells.slice(0, choices[0] ?? 0);
  const side = cells.findIndex(isSideColumn);
  const capacity = cells.findIndex(isCapacityColumn);
  // A form may ask for the name last.
  const byName = cells.findIndex((cell) => /name/i.test(cell) && isNameColumn(cell));
  const known = byName >= 0 ? byName : front.findLastIndex(isNameColumn);
  const others = front.flatMap((cell, c) => (c === side || c === capacity || isRemarkColumn(cell) ? [] : [c]));
  const listed = others.length > 1 ? [known, ...others].find((c) => c >= 0 && holdsPeople?.(c, choices[0])) : undefined;
  const name = listed ?? (known >= 0 ? known : (others[0] ?? -1));
  const placeOf = (c: number): number => places[c] ?? 0;
  // Bare numbers could be somebody's list, so they must count up, beside a known heading or as the sheet's only
  // numbers.
  const isWorded = choices.every((c) => !isNumber(cells[c]));
  const areInOrder =
    (known >= 0 || (isOnlyNumbered && placeOf(choices[0]) < 2)) &&
    choices.every((c, i) => placeOf(c) === placeOf(choices[0]) + i);
  const unplaced = new Set(choices.filter((c) => places[c] === 0).map((c) => cells[c]));
  if (name < 0 || choices.length === 0 || !(isWorded || areInOrder) || unplaced.size > 1) return undefined;
  const isPacked = choices.length === 1 && placeOf(choices[0]) === 0;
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
export function namesHeader(cells: GridRow): Columns | undefined {
  const side = cells.findIndex(isSideColumn);
  const asked = cells.findLastIndex((cell) => /\bname\W?$/i.test(cell) && isNameColumn(cell));
  const name = asked >= 0 || side < 0 ? asked : cells.findIndex((cell) => cell !== "" && isNameColumn(cell));
  if (name < 0 || (name > side + 1 && !cells.slice(0, name).some((cell) => cell === "" || isRemarkColumn(cell))))
    return undefined;
  const capacity = cells.findIndex(isCapacityColumn);
  const choices = cells.flatMap((cell, c) =>
    c > name && c !== side && c !== capacity && !isRemarkColumn(cell) ? [c] : [],
  );
  return { side, name, capacity, choices, width: cells.length, isPacked: choices.length === 1 };
}

/** With no header, the name is the first cell of `first`, unless an index or the words for sides stand beside it. */
export function withoutHeader(first: GridRow, head: readonly GridRow[], isListed: (name: string) => boolean): Columns {
  const indent = first.findIndex((cell) => cell !== "");
  const rows = head.filter((row) => row.length > indent + 1);
  const isIndexed =
    rows.length > 1 &&
    countsUp(rows.map((row) => row[indent])) &&
    !isListed(rows[0][indent]) &&
    isListed(rows[0][indent + 1]);
  const start = indent + Number(isIndexed);
  // Two rows are too few to tell the letters m and w from names. A merged cell leaves those below it empty.
  const sideIn = rows.length > 2 ? sideNamed : sideHeaded;
  const isSide = (row: GridRow, r: number, c: number): boolean =>
    sideIn(row[c] ?? "") !== undefined || (r > 0 && row[c] === "");
  const side = [start, start + 1].find((c) => rows.length > 1 && rows.every((row, r) => isSide(row, r, c))) ?? -1;
  return {
    side,
    name: side === start ? start + 1 : start,
    capacity: -1,
    choices: [],
    width: start + (side < 0 ? 1 : 2),
  };
}
