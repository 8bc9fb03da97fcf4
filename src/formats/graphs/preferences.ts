import { MAX_TITLES } from "../input/signatures.js";
import { isNameColumn, isSideColumn, placeHeaded, sideHeaded, sideNamed } from "../instances/headings.js";

// Signs that a file given as a graph holds preference lists. Read as edges, they would give a graph without a word.

type Row = readonly string[];

export function hasSideHeadings(lines: readonly string[]): boolean {
  return [0, 1].every((s) => lines.some((line) => sideHeaded(line) === s));
}

/** A header such as `name,1st,2nd`, or a column of sides. */
export function isPreferenceSheet(rows: readonly Row[]): boolean {
  const opensChoices = (cell: string, c: number, row: Row): boolean =>
    placeHeaded(cell) === 1 && (c + 1 < row.length ? placeHeaded(row[c + 1]) === 2 : cell !== "1");
  const isHeader = (row: Row): boolean =>
    (isSideColumn(row[0] ?? "") || isNameColumn(row[0] ?? "")) && row.some(opensChoices);
  const opensWithSide = (row: Row): boolean => row.length > 2 && row[0].length > 1 && sideNamed(row[0]) !== undefined;
  return rows.slice(0, MAX_TITLES).some(isHeader) || (rows.length > 2 && rows.slice(1).every(opensWithSide));
}

/** Counts, then rows whose ids run from 1 twice over. */
export function isGlasgow(rows: readonly (readonly number[])[]): boolean {
  const start = rows.findIndex((row, r) => r > 0 && row.length > 1);
  const [men, women = men] = rows.slice(0, start).flat().slice(-2);
  const lists = rows.slice(start);
  return (
    start > 0 &&
    rows[0].length <= 2 &&
    lists.length === men + women &&
    lists.some((row) => row.length > 2) &&
    lists.every((row, r) => row[0] === (r < men ? r : r - men) + 1)
  );
}

/** Whether the rows, or the first half of them, put the same items in different orders, perhaps after a name. */
export function areRankings(rows: readonly Row[]): boolean {
  const rankTheSame = (lists: readonly Row[]): boolean => {
    const [items = []] = lists;
    const sorted = new Set(lists.map((list) => list.toSorted().join("\n")));
    const isStrict = items.length > 2 && new Set(items).size === items.length;
    return isStrict && sorted.size === 1 && lists.some((list) => list.join("\n") !== items.join("\n"));
  };
  const parts = rows.length > 5 ? [rows, rows.slice(0, rows.length >> 1)] : [rows];
  return parts.some((part) => rankTheSame(part) || rankTheSame(part.map((row) => row.slice(1))));
}

/** Whether rows of a name and a list repeat a name, name only strangers, or form two blocks that name each other. */
export function haveTwoSides(rows: readonly Row[]): boolean {
  const places = new Map(rows.map((row, r) => [row[0], r]));
  const lists = rows.map((row) => row.slice(1).map((name) => places.get(name) ?? Infinity));
  if (places.size < rows.length) return true;
  if (rows.length > 1 && lists.every((list) => list.length > 1 && list.every((place) => place === Infinity)))
    return true;
  const cut = lists.findIndex((list, r) => list.some((place) => place < r));
  const crosses = (list: readonly number[], r: number): boolean =>
    list.every((place) => (r < cut ? place >= cut : place < cut));
  return cut > 1 && cut < rows.length - 1 && lists.every(crosses);
}
