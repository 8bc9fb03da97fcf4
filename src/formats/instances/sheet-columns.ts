import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { isBlank, isMissing, isNumber, trimLine } from "../input/text.js";
import { eachRow, type GridRow, gridOf } from "../tables/grid.js";
import { placeHeaded, sideHeaded } from "../tables/headings.js";
import { countsUp, transposed } from "../tables/rows.js";
import type { PeopleCollector } from "./people-collector.js";
import { peopleFormat } from "./people-format.js";
import { Sheet } from "./sheet.js";
import { SideLimit } from "./side-builder.js";

/** A column for each person, with the name at the top and the choices below it. */
export const sheetColumns = peopleFormat({
  name: "csv-columns",
  what: "a column of choices for each person",
  recognise(file: Input, other?: Input): Recognition {
    const { rows, delimiter } = gridOf(file);
    const people = transposedHead(file, other !== undefined);
    // Spaces leave no mark of an empty cell, so a short row could belong to any columns.
    const isRagged = delimiter === " " && new Set(rows.map((row) => row.length).filter((width) => width > 2)).size > 2;
    if (isRagged || rows.slice(1).every((row) => row.slice(1).every(isValue))) return undefined;
    // A top row whose names come up nowhere below it is a row of people. Otherwise nearly all choices must be known
    // people.
    const isApart = tablesOf(spacedRows(file), other !== undefined).every(
      ([top = [], ...below]) => !below.some((row) => row.some((cell) => cell !== "" && top.includes(cell))),
    );
    const theirs = other && transposedHead(other);
    // Headings, unlike people, are the same in both files.
    if (theirs?.some(([name]) => name === people[0]?.[0]) && !theirs.some((row) => row.includes(people[0][0], 1)))
      return undefined;
    const sheet = new Sheet(file, people, theirs);
    const fit = sheet.fit() ?? FIT.possible;
    if (fit < FIT.fits || !(sheet.knownShare() > (isApart ? 0.5 : 0.9))) return undefined;
    return isApart && people.length > 2 && rows.length > 2 && (other !== undefined || fit === FIT.checked)
      ? FIT.checked
      : FIT.fits;
  },
  async fill(file: Input, collector: PeopleCollector, other?: Input): Promise<void> {
    const rows: GridRow[] = [];
    const limit = new SideLimit(file.options.maxPairs);
    let cells = 0;
    await eachRow(file, 0, (row) => {
      cells += row.length;
      limit.require(0, cells / 4);
      rows.push(row);
    });
    const people = columnsAsRows(rows, other !== undefined);
    people.forEach(
      new Sheet(file, people.filter((row) => row.length > 0).slice(0, 2000), other && transposedHead(other)).rowReader(
        collector,
      ),
    );
  },
});

function isValue(cell: string): boolean {
  return cell === "" || isNumber(cell) || isMissing(cell);
}

function transposedHead(file: Input, isOneSide = true): GridRow[] {
  return columnsAsRows(spacedRows(file), isOneSide).filter((row) => row.length > 0);
}

/** The first rows, with the blank ones. */
function spacedRows(file: Input): GridRow[] {
  const { rows } = gridOf(file);
  const lines = file.top.map(trimLine).filter((line) => !file.isComment(line));
  let r = 0;
  return lines.map((line) => (isBlank(line) ? [] : (rows[r++] ?? [])));
}

/** In a file of both sides, a gap or a heading parts two tables. Each of those, and each title, is a table of one row. */
function tablesOf(rows: readonly GridRow[], isOneSide: boolean): GridRow[][] {
  const tables: GridRow[][] = [[]];
  const isSpaced = rows.every((row, r) => row.length === 0 || !rows[r + 1]?.length);
  for (const row of rows) {
    const table = tables[tables.length - 1];
    if (row.length === 0 && (isSpaced || isOneSide)) continue;
    if (row.length === 0 || (row.length === 1 && (table.length === 0 || sideHeaded(row[0]) !== undefined)))
      tables.push([row], []);
    else table.push(row);
  }
  return tables;
}

function columnsAsRows(rows: readonly GridRow[], isOneSide: boolean): GridRow[] {
  return tablesOf(rows, isOneSide).flatMap((table) => {
    if (table.length < 2) return table;
    // A column of places, such as 1st, 2nd, says no more than the order of the rows.
    const [top, ...below] = table;
    const hasIndex = countsUp(below.map((row) => placeHeaded(row[0]))) && below.some((row) => row.length > 1);
    const names = hasIndex && below[0].length <= top.length ? top.slice(1) : top;
    const heading = names !== top && sideHeaded(top[0]) !== undefined ? [[top[0]]] : [];
    return [...heading, ...transposed([names, ...below.map((row) => row.slice(Number(hasIndex)))])];
  });
}
