import { isNumber } from "../input/cells.js";
import { endColumns, MAX_TITLES } from "../input/signatures.js";

type Row = readonly string[];
type Columns = readonly [source: number, target: number];

/** Where the edges start among a file's rows, and which columns hold their ends. */
export interface EdgeLayout {
  /** The rows above the edges, the header included. */
  readonly above: number;
  readonly columns: Columns;
  readonly hasHeader: boolean;
}

const ARROW = /^(<?--?>?|[–—→↔])$/;
const ROLE =
  /^(node|vertex|id|name|person|user|actor|end(point)?|city|gene|protein|friend|label|neighbou?r|follower|parent|child|first|second|left|right|col(umn)?|v)[ _.-]?(id)?[ _.-]?([012abuvij]|one|two)?$/i;

/** The cells of an edge, without the arrow of `a -> b` and networkx's `{'weight': 1}`. */
export function edgeCells(cells: Row): Row {
  // Among tabs, a line of numbers may have been typed with a space.
  if (cells.length === 1 && /^\d+ +\d+$/.test(cells[0])) return cells[0].split(/ +/);
  if (cells.length < 3) return cells;
  if (cells[2].startsWith("{")) return cells.slice(0, 2);
  return ARROW.test(cells[1]) ? [cells[0], ...cells.slice(2)] : cells;
}

/** Finds the titles and the header above the edges. `header` is the user's word on whether there is one. */
export function edgeLayout(rows: readonly Row[], header: boolean | undefined): EdgeLayout {
  const mentions = new Map<string, number>();
  for (const row of rows) for (const cell of row) mentions.set(cell, (mentions.get(cell) ?? 0) + 1);
  const isAlone = (cell: string): boolean => cell === "" || mentions.get(cell) === 1;
  const known = header === false ? undefined : knownHeader(rows, isAlone);
  if (known !== undefined) return known;
  const layout = guessLayout(rows, header, isAlone);
  const twins = layout.hasHeader ? twinColumns(rows[layout.above - 1] ?? []) : undefined;
  return { ...layout, columns: twins ?? layout.columns };
}

function guessLayout(
  rows: readonly Row[],
  header: boolean | undefined,
  isAlone: (cell: string) => boolean,
): EdgeLayout {
  const indent = Math.max(0, rows.at(-1)?.findIndex((cell) => cell !== "") ?? 0);
  const start = rows.slice(rows.length >> 1).every((row) => row[0] === "") ? indent : 0;
  const columns = [start, start + 1] as const;
  const aboveNumbers = header === false ? undefined : wordsAboveNumbers(rows, columns, isAlone);
  if (aboveNumbers !== undefined) return aboveNumbers;

  const width = rows[rows.length >> 1]?.length;
  const isComment = (row: Row): boolean => /^%/.test(row[0]) && (row.length !== width || row.slice(1).every(isAlone));
  const hasEdgeShape = (row: Row): boolean =>
    row.length === width || (row.length > start + 1 && row.slice(start + 2).every(isNumber));
  const isTitle = (row: Row): boolean => header !== false && !hasEdgeShape(row) && row.every(isAlone);
  const above = Math.max(
    0,
    rows.slice(0, MAX_TITLES).findIndex((row) => !isComment(row) && !isTitle(row)),
  );
  const hasHeader = header ?? isHeader(rows[above] ?? [], rows.slice(above + 1), columns);
  return { above: above + Number(hasHeader), columns, hasHeader };
}

/** `Source,Target` and its like, or whatever pandas and R write above a column of row numbers. */
function knownHeader(rows: readonly Row[], isAlone: (cell: string) => boolean): EdgeLayout | undefined {
  for (const [r, row] of rows.slice(0, MAX_TITLES).entries()) {
    const below = rows.slice(r + 1);
    const isIndexed =
      below.length > 0 && below.every((cells, i) => Number(cells[0] || "?") === Number(below[0][0]) + i);
    const named = endColumns(row);
    const isUsual = named !== undefined && /^(source|from)$/i.test(row[named[0]]);
    if (named !== undefined && (isUsual || named.every((c) => isAlone(row[c])))) {
      const shift = Number(isIndexed && below.every((cells) => cells.length === row.length + 1));
      return { above: r + 1, columns: [named[0] + shift, named[1] + shift], hasHeader: true };
    }
    if (row[0] === "" && row.length > 2 && below.length > 0 && below.every((cells) => isNumber(cells[0] ?? ""))) {
      return { above: r + 1, columns: [1, 2], hasHeader: true };
    }
  }
  return undefined;
}

/** Where the vertices are numbers, any words at the top are titles or a header. */
function wordsAboveNumbers(
  rows: readonly Row[],
  columns: Columns,
  isAlone: (cell: string) => boolean,
): EdgeLayout | undefined {
  const isNumbers = (row: Row): boolean => columns.every((c) => isNumber(row[c] ?? ""));
  const above = rows.findIndex(isNumbers);
  if (above <= 0 || rows.filter(isNumbers).length < 0.9 * (rows.length - above)) return undefined;
  const isAsWide = (row: Row): boolean => row.length === rows[above].length && !row[0].startsWith("%");
  const isData = (row: Row): boolean =>
    row.every(isNumber) || (isAsWide(row) && columns.some((c) => isNumber(row[c]) && !isAlone(row[c])));
  const words = rows.slice(0, above);
  const titles = words.filter((row) => !row[0].startsWith("%"));
  if (titles.length > MAX_TITLES || titles.some(isData) || titles.filter(isAsWide).length > 2) return undefined;
  return { above, columns, hasHeader: isAsWide(words[above - 1]) };
}

/** Two headings such as `Gene A` and `Gene B`, or `user1` and `user2`. */
function twinColumns(header: Row): Columns | undefined {
  const cells = header.slice(0, 50).map((cell) => cell.toLowerCase());
  for (const [c, cell] of cells.entries()) {
    const twin = /^\D{2,}(1|[ _.-]a)$/.test(cell) ? cells.indexOf(cell.replace(/1$/, "2").replace(/a$/, "b")) : -1;
    if (twin >= 0) return [c, twin];
  }
  return undefined;
}

/** A header has a word above a column of weights, or names the ends by their roles. */
function isHeader(first: Row, rest: readonly Row[], columns: Columns): boolean {
  if (rest.length === 0) return false;
  const headsNumbers = (cell: string, c: number): boolean =>
    !isNumber(cell) && rest.every((row) => isNumber(row[c] ?? ""));
  if (first.some((cell, c) => c > columns[1] && cell !== "" && headsNumbers(cell, c))) return true;
  const twins = first.length > 2 ? twinColumns(first) : undefined;
  const ends = (twins ?? columns).map((c) => first[c] ?? "");
  const stem = (cell: string): string => cell.replace(/\d{1,9}$/, "");
  const stems = new Set(rest.flatMap((row) => (twins ?? columns).map((c) => stem(row[c] ?? ""))));
  if (ends.some((cell) => stems.has(stem(cell)))) return false;
  return twins !== undefined || ends.every((cell) => ROLE.test(cell)) || /^(u v|i j)$/i.test(ends.join(" "));
}
