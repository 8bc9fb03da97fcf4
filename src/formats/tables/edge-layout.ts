import { InputError } from "../../support/errors.js";
import { type Input, MAX_TITLES } from "../input/input.js";
import { isMissing, isNumber, quoted } from "../input/text.js";
import { type EdgeColumns, type Ends, endsByContent, endsByHeading, namesRoles } from "./edge-columns.js";
import { type GridRow, gridOf } from "./grid.js";
import { areDistinct, countsUp, findBelowTitles, hasIndexColumn } from "./rows.js";

/** Where the edges start among a file's rows, and which columns hold their ends. */
export interface EdgeLayout extends Ends {
  /** The rows above the edges, the header included. */
  readonly above: number;
  /** The header, with an empty cell above a column of row names that has none. */
  readonly header?: GridRow;
  /** Whether the header or a flag names the ends. */
  readonly isNamed?: boolean;
}

const ARROW = /^(<?--?>?|[–—→↔])$/;

/** The cells of an edge, without the arrow of `a -> b` and networkx's `{'weight': 1}`. */
export function edgeCells(cells: GridRow): GridRow {
  // Among tabs, a line of numbers may have been typed with a space.
  if (cells.length === 1 && /^\d+ +\d+$/.test(cells[0])) return cells[0].split(/ +/);
  if (cells.length < 3) return cells;
  if (cells[2].startsWith("{")) return cells.slice(0, 2);
  return ARROW.test(cells[1]) ? [cells[0], ...cells.slice(2)] : cells;
}

/** Finds the titles, the header and the ends. */
export function edgeLayout(input: Input): EdgeLayout {
  const { header, columns: given } = input.options;
  const rows = gridOf(input).rows.map(edgeCells);
  const mentions = new Map<string, number>();
  for (const row of rows) for (const cell of row) mentions.set(cell, (mentions.get(cell) ?? 0) + 1);
  const isAlone = (cell: string): boolean => cell === "" || mentions.get(cell) === 1;
  const positions = given?.every((column) => typeof column === "number")
    ? ([Number(given[0]) - 1, Number(given[1]) - 1] as const)
    : undefined;
  const names = positions === undefined ? given : undefined;
  const endsAmong = (body: readonly GridRow[], start: number): Omit<EdgeLayout, "above"> =>
    positions ? { columns: positions, isNamed: true } : endsByContent(body, start);

  const headed = findBelowTitles(header === false ? [] : rows, (top, below, titles): EdgeLayout | undefined => {
    const headings = lacksIndexCell(input, top, below) ? ["", ...top] : top;
    const found = { above: titles + 1, header: headings };
    const named = names === undefined ? endsByHeading(headings, below, isAlone) : columnsNamed(names, headings);
    if (named !== undefined) return { ...found, columns: positions ?? named, isNamed: true };
    return names === undefined && hasIndexColumn(headings, below) ? { ...found, ...endsAmong(below, 1) } : undefined;
  });
  if (headed !== undefined) return headed;
  if (names !== undefined)
    throw new InputError(`found no header with the columns ${names.map((name) => quoted(String(name))).join(" and ")}`);

  const lower = rows.slice(rows.length >> 1);
  const indent = lower.every((row) => row[0] === "")
    ? Math.max(0, rows.at(-1)?.findIndex((cell) => cell !== "") ?? 0)
    : 0;
  const ends = endsAmong(rows, indent);
  const [above, hasHeader] = rowsAbove(rows, ends.columns, header, isAlone);
  return { ...ends, above, header: hasHeader ? rows[above - 1] : undefined };
}

/** R's write.table and a printed data frame have no heading above their row numbers. */
function lacksIndexCell(input: Input, row: GridRow, below: readonly GridRow[]): boolean {
  const index = below.map((cells) => cells[0]);
  if (
    row.length < 2 ||
    below.length === 0 ||
    !below.every((cells) => cells.length === row.length + 1 && /^\d+$/.test(cells[0]))
  )
    return false;
  const isHeader =
    input.head.includes(row.map((cell) => `"${cell}"`).join(gridOf(input).delimiter)) ||
    namesRoles(row) ||
    below.every((cells) => !isNumber(cells[1]));
  return areDistinct(index) && (isHeader || (countsUp(index) && endsByHeading(row, [], () => true) !== undefined));
}

function columnsNamed(names: readonly (string | number)[], headings: GridRow): EdgeColumns | undefined {
  const [u, v] = names.map((name) => {
    if (typeof name === "number") return name - 1;
    return headings.includes(name)
      ? headings.indexOf(name)
      : headings.findIndex((cell) => cell.toLowerCase() === name.toLowerCase());
  });
  return u < 0 || v < 0 ? undefined : [u, v];
}

/** How many rows are titles and a header with no known heading in it, and whether the last of them is a header. */
function rowsAbove(
  rows: readonly GridRow[],
  columns: EdgeColumns,
  header: boolean | undefined,
  isAlone: (cell: string) => boolean,
): [number, boolean] {
  const aboveNumbers = header === false ? undefined : wordsAboveNumbers(rows, columns, isAlone);
  if (aboveNumbers !== undefined) return aboveNumbers;
  const width = rows[rows.length >> 1]?.length;
  const end = Math.max(...columns) + 1;
  const isComment = (row: GridRow): boolean =>
    /^%/.test(row[0]) && (row.length !== width || row.slice(1).every(isAlone));
  const hasEdgeShape = (row: GridRow): boolean =>
    row.length === width || (row.length >= end && row.slice(end).every(isNumber));
  const isTitle = (row: GridRow): boolean => header !== false && !hasEdgeShape(row) && row.every(isAlone);
  const titles = Math.max(
    0,
    rows.slice(0, MAX_TITLES).findIndex((row) => !isComment(row) && !isTitle(row)),
  );
  const hasHeader = header ?? isHeader(rows[titles] ?? [], rows.slice(titles + 1), columns, isAlone);
  return [titles + Number(hasHeader), hasHeader];
}

/** Where the vertices are numbers, any words at the top are titles or a header. */
function wordsAboveNumbers(
  rows: readonly GridRow[],
  columns: EdgeColumns,
  isAlone: (cell: string) => boolean,
): [number, boolean] | undefined {
  const isNumbers = (row: GridRow): boolean => columns.every((c) => isNumber(row[c] ?? "") || isMissing(row[c] ?? ""));
  const above = rows.findIndex(isNumbers);
  if (above <= 0 || rows.filter(isNumbers).length < 0.9 * (rows.length - above)) return undefined;
  const isAsWide = (row: GridRow): boolean => row.length === rows[above].length && !row[0].startsWith("%");
  const isData = (row: GridRow): boolean =>
    row.every(isNumber) || (isAsWide(row) && columns.some((c) => isNumber(row[c]) && !isAlone(row[c])));
  const words = rows.slice(0, above);
  const titles = words.filter((row) => !row[0].startsWith("%"));
  if (titles.length > MAX_TITLES || titles.some(isData) || titles.filter(isAsWide).length > 2) return undefined;
  return [above, isAsWide(words[above - 1])];
}

/** A header has a word above a column of numbers, dates or a few labels, or names the ends by their roles. */
function isHeader(
  first: GridRow,
  rest: readonly GridRow[],
  columns: EdgeColumns,
  isAlone: (cell: string) => boolean,
): boolean {
  if (rest.length === 0) return false;
  const isValue = (cell = ""): boolean => isNumber(cell) || isMissing(cell) || /^\d+[-/.]\d+[-/.]\d/.test(cell);
  if (
    first.some(
      (cell, c) => !columns.includes(c) && cell !== "" && !isValue(cell) && rest.every((row) => isValue(row[c])),
    )
  )
    return true;
  const ends = columns.map((c) => first[c] ?? "");
  const stem = (cell: string): string => cell.replace(/\d{1,9}$/, "");
  const headsLabels = (cell: string, c: number): boolean => {
    const labels = new Set(rest.map((row) => stem(row[c] ?? "")));
    return !columns.includes(c) && !labels.has(stem(cell)) && !isValue(cell) && 3 * labels.size <= rest.length;
  };
  if (first.every(isAlone) && first.some(headsLabels)) return true;
  const stems = new Set(rest.flatMap((row) => columns.map((c) => stem(row[c] ?? ""))));
  return !ends.some((cell) => stems.has(stem(cell))) && namesRoles(ends);
}
