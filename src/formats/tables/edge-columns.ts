import { isMissing, isNumber, isWholeNumber, withoutFloatSuffix } from "../input/text.js";
import type { GridRow } from "./grid.js";
import { placeHeaded } from "./headings.js";
import { areDistinct, countsUp, transposed } from "./rows.js";

/** Which two columns of a table hold the ends of its edges. */
export type EdgeColumns = readonly [source: number, target: number];

export interface Ends {
  readonly columns: EdgeColumns;
  /** Other columns that could as well hold the ends. */
  readonly alternative?: EdgeColumns;
}

const MAX_COLUMNS = 30;
const SUFFIX = "[ _.-]?(node|vertex)?[ _.-]?(id|name|label)?$";
const ending = (words: string): RegExp => new RegExp(`^:?(${words})${SUFFIX}`, "i");

/** Pairs of headings for an edge's two ends, the surest first. Start and end come last, since they could be times. */
const HEADINGS = [
  [/^source$/i, /^target$/i],
  [ending("source|src|from"), ending("target|tgt|dst|dest|destination|to")],
  [ending("source|src|from|start|tail|origin"), ending("target|tgt|dst|dest|destination|to|end|head")],
];
const VALUE = /^(year|month|day|date|time(stamp)?|season|week|round|weight|count|cost|length|distance|score)$/i;
const ROLE =
  /^(node|vertex|id|name|person|user|actor|end(point)?|city|gene|protein|friend|label|neighbou?r|follower|parent|child|first|second|left|right|col(umn)?|v|x(?=\d))[ _.-]?(id)?[ _.-]?([012abuvij]|one|two)?$/i;

export function namesRoles(headings: GridRow): boolean {
  return headings.every((cell) => ROLE.test(cell)) || /^(u v|i j)$/i.test(headings.slice(0, 2).join(" "));
}

/** Whether a vertex comes up in both columns, and they are more than copies of each other. */
function shareVertex(rows: readonly GridRow[], [a, b]: EdgeColumns): boolean {
  const others = rows.filter((row) => row[a] !== row[b]);
  const seen = new Set(
    others.map((row) => withoutFloatSuffix(row[a] ?? "")).filter((cell) => cell !== "" && !isMissing(cell)),
  );
  return others.some((row) => seen.has(withoutFloatSuffix(row[b] ?? "")));
}

/** The ends that a header names, such as Source and Target. Of several pairs, one that shares a vertex is taken. */
export function endsByHeading(
  row: GridRow,
  below: readonly GridRow[],
  isAlone: (cell: string) => boolean,
): EdgeColumns | undefined {
  const cells = row.slice(0, MAX_COLUMNS).map((cell) => cell.toLowerCase());
  const matching = (pattern: RegExp): number[] => cells.flatMap((cell, c) => (pattern.test(cell) ? [c] : []));
  const [sure, likely, doubtful] = HEADINGS.map(([from, to]) =>
    matching(from).flatMap((a) => matching(to).map((b) => [a, b] as const)),
  );
  const stems = new Set(
    below.flatMap((cells) => cells.slice(0, MAX_COLUMNS).map((cell) => cell.toLowerCase().replace(/\d+$/, ""))),
  );
  const numberedPairs = matching(/^\D{2,}(1|[ _.-]a)$/)
    .map((c) => [c, cells.indexOf(cells[c].replace(/1$/, "2").replace(/a$/, "b"))] as const)
    .filter(([a, b]) => b >= 0 && row.length > 2 && !placeHeaded(cells[a]) && !stems.has(cells[a].replace(/\d+$/, "")));
  const roles =
    namesRoles(row.slice(0, 2)) && sure.length + likely.length + doubtful.length > 0 ? [[0, 1] as const] : [];
  const pairs = [
    ...sure,
    ...likely,
    ...numberedPairs,
    ...(doubtful.some(([a]) => a < 2) ? [] : roles),
    ...doubtful,
  ].filter((pair) => /^(source|from)$/.test(cells[pair[0]]) || pair.every((c) => isAlone(row[c])));
  // The exact words Source and Target count, even where each edge joins two sorts of vertex.
  return pairs.find((pair) => shareVertex(below, pair) || (pair === sure[0] && sure.length === 1)) ?? pairs[0];
}

type ColumnKind = "whole" | "word" | "value";

function kindOf(cells: GridRow, heading = ""): ColumnKind {
  const filled = cells.filter((cell) => cell !== "" && !isMissing(cell));
  const most = (test: (cell: string) => boolean): boolean => 2 * filled.filter(test).length > filled.length;
  if (most(isNumber))
    return filled.every((cell) => isWholeNumber(cell) || !isNumber(cell)) && !VALUE.test(heading) ? "whole" : "value";
  return most((cell) => /^\d+[-/.:]\d+[-/.:]\d|^(true|false)$/i.test(cell)) ? "value" : "word";
}

/**
 * The ends are the first two columns from `start`, unless one is an index, a value or a label and two others have
 * vertices in common. Where either pair could be meant, the second is the `alternative`.
 */
export function endsByContent(all: readonly GridRow[], start: number): Ends {
  const width = all[all.length >> 1]?.length ?? 0;
  const [top = [], ...below] = all.filter((row) => row.length === width);
  // The first row of the usual width may be a header.
  const isHeaded = top.some((cell, c) => !isNumber(cell) && isNumber(below[0]?.[c] ?? ""));
  const rows = isHeaded || below.length > 3 ? below : [top, ...below];
  if (width < start + 3 || 2 * rows.length < all.length - 2) return { columns: [start, start + 1] };
  return endsInTable(isHeaded ? top : [], rows, start);
}

function endsInTable(header: GridRow, rows: readonly GridRow[], start: number): Ends {
  const first: EdgeColumns = [start, start + 1];
  const cells = transposed(rows).slice(0, MAX_COLUMNS);
  const kinds = cells.map((column, c) => kindOf(column, header[c]));
  const areAlike = ([a, b]: EdgeColumns): boolean => kinds[a] === kinds[b] && kinds[a] !== "value";
  const isIndex = rows.length > 1 + Number(header.length === 0) && countsUp(cells[start]);
  const others = cells
    .flatMap((_, b) => cells.slice(0, b).map((_, a) => [a, b] as const))
    .filter(
      ([a, b]) => a >= start + Number(isIndex) && b > start + 1 && areAlike([a, b]) && areEdges(rows, [a, b], kinds[a]),
    );
  // In a path, the first ends count up as an index does. But an index goes past the last vertex, or would make loops.
  const looksLikeIndex = (ends: EdgeColumns): boolean =>
    ends.every((c) => cells[c].every((cell) => Number(cell) < Number(cells[start].at(-1)))) ||
    !areEdges(rows, first, kinds[start]) ||
    /id$/i.test(header[start] ?? "");
  const found = others.find((pair) => shareVertex(rows, pair));
  const next = found ?? others.find(([a, b]) => b === a + 1);
  if (next === undefined) return { columns: first };
  const areWords = kinds[next[0]] === "word";
  const isMixed = areWords && !areAlike(first);
  const orMaybe = (isPossible: boolean): Ends => ({ columns: first, alternative: isPossible ? next : undefined });
  const isNoVertex = (c: number): boolean => kinds[c] === "value" || (isIndex && isMixed);
  if (first.some(isNoVertex)) return { columns: next };
  if (found === undefined) return orMaybe(isMixed);
  if (shareVertex(rows, first)) {
    return orMaybe(isIndex && looksLikeIndex(found));
  }
  if (!areWords) return orMaybe(!areAlike(first) || (kinds[start] === "whole" && (isIndex || rows.length > 4)));
  return isMixed || areLabels(cells, first, found) ? { columns: found } : orMaybe(true);
}

/** Columns of numbers share values by chance, so they must make a simple graph. Names may repeat an edge. */
function areEdges(rows: readonly GridRow[], [a, b]: EdgeColumns, kind: ColumnKind): boolean {
  const distinct = new Set(rows.filter((row) => row[a] !== row[b]).map((row) => [row[a], row[b]].join("\n")));
  return distinct.size >= (kind === "word" ? 0.6 : 1) * rows.length;
}

/** Whether the `first` columns hold a key that differs in every row, or a label with few values, rather than vertices. */
function areLabels(columns: readonly GridRow[], first: EdgeColumns, found: EdgeColumns): boolean {
  const stems = (cells: GridRow): number => new Set(cells.map((cell) => cell.replace(/(?<=\D)\d+$/, ""))).size;
  const isKey = (cells: GridRow): boolean => cells.length > 3 && areDistinct(cells);
  return first.some(
    (c) =>
      !found.includes(c) && (3 * stems(columns[c]) <= columns[c].length + 1 || (c === first[0] && isKey(columns[c]))),
  );
}
