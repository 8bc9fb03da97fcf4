import { InputError } from "../../errors.js";
import { detectDelimiter, eachRow, headRows, isNumber, isWholeNumber } from "../input/cells.js";
import { type Input, quoted } from "../input/input.js";
import { MAX_TITLES } from "../input/signatures.js";
import { capacityMessage } from "./draft.js";
import { isCapacityColumn, isNameColumn, isSideColumn, placeHeaded, sideHeaded, sideNamed } from "./headings.js";
import type { Roster } from "./roster.js";

/** What the columns of a sheet hold. −1 is a column that is not there. */
interface Columns {
  readonly side: number;
  readonly name: number;
  readonly capacity: number;
  /** The columns of the choices, best first; any beyond `width` follow them. */
  readonly choices: readonly number[];
  readonly width: number;
  /** In a grid of ranks, the person at the head of each column. */
  readonly ranked?: readonly string[];
}

/** Reads a row for each person: perhaps the side, then the name, then the choices or a rank under each name. */
export async function readSheet(input: Input, roster: Roster): Promise<void> {
  const delimiter = detectDelimiter(input.head.filter((line) => sideHeaded(line) === undefined));
  const head = headRows(input, delimiter);
  const isGrid = looksLikeGrid(head);
  const headerOf = (cells: readonly string[]): Columns | undefined => (isGrid ? gridHeader(cells) : listHeader(cells));
  let titles = countTitles(head, headerOf);
  let columns: Columns | undefined;
  const sideWords: string[] = [];
  await eachRow(input, delimiter, (cells) => {
    if (cells.length === 0) return roster.gap();
    const heading = sideHeaded(cells.join(" "));
    if (heading !== undefined && !roster.knows(cells.join(" "))) {
      titles--;
      return roster.heading(heading);
    }
    if (titles-- > 0) return head.some(headerOf) ? undefined : roster.title(cells.join(" "));
    const header = columns === undefined || isGrid || !roster.knows(cells[0]) ? headerOf(cells) : undefined;
    if (header !== undefined && (columns === undefined || isGrid || isNameColumn(cells[header.name]))) {
      columns = header;
      const ignored = cells.filter((cell, c) => cell !== "" && !isUsed(header, c));
      if (ignored.length > 0) input.note(`ignored the column ${ignored.map(quoted).join(", ")}`, input.line);
      return roster.heading(header.side < 0 ? sideHeaded(cells[header.name]) : undefined);
    }
    columns ??= withoutHeader(cells, head);
    addPerson(roster, cells, columns, sideWords);
  });
}

function isUsed({ side, name, capacity, choices }: Columns, column: number): boolean {
  return [side, name, capacity].includes(column) || choices.includes(column);
}

/** The rows above the header; with no header, the lone cells at the top that nobody lists. */
function countTitles(head: readonly string[][], headerOf: (cells: readonly string[]) => Columns | undefined): number {
  const isListed = (row: readonly string[]): boolean => head.some((other) => other.indexOf(row[0], 1) > 0);
  const header = head.slice(0, MAX_TITLES).findIndex(headerOf);
  if (header >= 0 && !head.slice(0, header).some((row) => row.length > 1 && isListed(row))) return header;
  return Math.max(
    0,
    head.slice(0, MAX_TITLES).findIndex((row) => row.length > 1 || isListed(row)),
  );
}

/** A header such as `side,name,1st,2nd`. Its choices must count up, since a list of numbers is not a header. */
function listHeader(cells: readonly string[]): Columns | undefined {
  const places = cells.map(placeHeaded);
  const side = cells.findIndex(isSideColumn);
  const firstChoice = places.findIndex((place) => place !== undefined);
  const front = firstChoice < 0 ? cells : cells.slice(0, firstChoice);
  const named = front.findIndex((cell) => /name/i.test(cell) && isNameColumn(cell));
  const known = named >= 0 ? named : front.findLastIndex(isNameColumn);
  const name = known >= 0 ? known : front.findIndex((_, c) => c !== side);
  const choices = places.flatMap((place, c) => (place === undefined ? [] : [c]));
  const isWorded = choices.length > 0 && choices.every((c) => !isNumber(cells[c]));
  const countsUp = choices.every((c, i) => places[c] === (places[choices[0]] ?? 0) + i);
  if (name < 0) return undefined;
  if (choices.length === 0) {
    if (known < 0 || (side < 0 && !/^name$/i.test(cells[name]))) return undefined;
    const capacity = cells.findIndex(isCapacityColumn);
    const rest = cells.flatMap((_, c) => (c > name && c !== side && c !== capacity ? [c] : []));
    return { side, name, capacity, choices: rest, width: cells.length };
  }
  const isPlainName =
    known >= 0 && (side >= 0 || front.every((cell) => cell === "" || cell === cells[name] || isCapacityColumn(cell)));
  if (!isWorded && !(countsUp && isPlainName)) return undefined;
  choices.sort((a, b) => (places[a] ?? 0) - (places[b] ?? 0));
  return { side, name, capacity: cells.findIndex(isCapacityColumn), choices, width: cells.length };
}

/** Whether people with names give numbers to columns headed by names. */
function looksLikeGrid(head: readonly string[][]): boolean {
  const at = head.slice(0, MAX_TITLES).findIndex((row, r) => row.length > 1 && isRanks(head[r + 1] ?? []));
  return (
    at >= 0 &&
    gridHeader(head[at]) !== undefined &&
    listHeader(head[at])?.choices.every((c) => placeHeaded(head[at][c]) === undefined) !== false
  );
}

function isRanks(cells: readonly string[]): boolean {
  return (
    cells.length > 1 &&
    !isNumber(cells[0]) &&
    cells.slice(1).every((cell) => cell === "" || cell === "-" || isNumber(cell))
  );
}

function gridHeader(cells: readonly string[]): Columns | undefined {
  if (cells.length < 2 || cells.slice(1).some((cell) => cell === "" || cell === "-" || isNumber(cell)))
    return undefined;
  const choices = cells.map((_, c) => c).slice(1);
  return { side: -1, name: 0, capacity: -1, choices, width: cells.length, ranked: cells };
}

function withoutHeader(cells: readonly string[], head: readonly string[][]): Columns {
  const start = cells.findIndex((cell) => cell !== "");
  const marked = (column: number): boolean => {
    const rows = head.filter((row) => row.length > start + 1);
    return (
      (rows.length > 2 && rows.every((row) => sideNamed(row[column] ?? "") !== undefined)) ||
      (rows.length === 2 && rows.every((row) => sideHeaded(row[column] ?? "") !== undefined))
    );
  };
  if (marked(start)) return { side: start, name: start + 1, capacity: -1, choices: [], width: start + 2 };
  if (marked(start + 1)) return { side: start + 1, name: start, capacity: -1, choices: [], width: start + 2 };
  return { side: -1, name: start, capacity: -1, choices: [], width: start + 1 };
}

function addPerson(roster: Roster, cells: readonly string[], columns: Columns, sideWords: string[]): void {
  const name = cells[columns.name] ?? "";
  const capacity = cells[columns.capacity] || "1";
  if (Number(capacity) !== 1) throw new InputError(capacityMessage(quoted(name), capacity));
  const side = columns.side < 0 ? undefined : sideOf(cells[columns.side] ?? "", name, sideWords);
  const isFilled = (cell: string | undefined): boolean => cell !== undefined && cell !== "";
  const { ranked } = columns;
  if (ranked === undefined) {
    const choices = [...columns.choices.map((c) => cells[c]), ...cells.slice(columns.width)];
    roster.add(name, choices.filter(isFilled), side);
    return;
  }
  if (cells.length > columns.width) throw new InputError(`${quoted(name)} gives a rank in a column that has no name`);
  const filled = columns.choices.filter((c) => isFilled(cells[c]) && cells[c] !== "-");
  const bad = filled.find(
    (c) => !isWholeNumber(cells[c]) || !Number.isSafeInteger(Number(cells[c])) || Number(cells[c]) < 1,
  );
  if (bad !== undefined) {
    throw new InputError(
      `${quoted(name)} gives ${quoted(ranked[bad])} the rank ${quoted(cells[bad])}; ranks are whole numbers from 1`,
    );
  }
  roster.add(
    name,
    filled.map((c) => ranked[c]),
    side,
    filled.map((c) => Number(cells[c])),
  );
}

/** Sides may go by any two words, such as student and school; the first to come up stands for the men. */
function sideOf(cell: string, name: string, sideWords: string[]): number {
  const word = cell.toLowerCase();
  const known = sideNamed(word);
  const key = known === undefined ? word : String(known).repeat(3);
  const s = sideWords.includes(key) ? sideWords.indexOf(key) : (known ?? (sideWords[0] === undefined ? 0 : 1));
  if (word === "" || (sideWords[s] ?? key) !== key) {
    throw new InputError(`the side of ${quoted(name)} is ${quoted(cell)}; write man or woman`);
  }
  sideWords[s] = key;
  return s;
}
