import { InputError } from "../../errors.js";
import type { GraphFormat } from "../format-names.js";
import { detectDelimiter, headRows, isWholeNumber } from "../input/cells.js";
import type { Input } from "../input/input.js";
import { MAX_TITLES } from "../input/signatures.js";
import { isNameColumn, isSideColumn, placeHeaded, sideHeaded, sideNamed } from "../instances/headings.js";
import { colonRows, readAdjacencyList } from "./adjacency-list.js";
import { readCounted, readMatrixMarket, readMetis } from "./counted.js";
import { type Choices, type GraphRead, notAGraph } from "./draft.js";
import { edgeCells, edgeLayout, readEdgeList } from "./edge-list.js";
import { matrixLayout, readMatrix } from "./matrix.js";

type Rows = readonly (readonly string[])[];

/** Reads the formats that no keyword gives away, which only the shape of their rows tells apart. */
export async function readTable(input: Input, choices: Choices): Promise<GraphRead> {
  const { from } = choices;
  const lists = from === undefined ? colonRows(input.head) : undefined;
  if (lists !== undefined) {
    if (hasTwoSides(lists) || hasSideHeadings(input.head))
      throw notAGraph(", or give --from adjlist if it lists neighbours");
    return readAdjacencyList(input);
  }
  const delimiter = detectDelimiter(input.head);
  const cells = headRows(input, delimiter);
  const matrix = from === "edgelist" ? undefined : matrixLayout(cells, input.headIsWhole, from === "matrix");
  if (matrix?.isWeighted && matrix.order === 3 && from === undefined) {
    throw ambiguous("a matrix of weights", "matrix", "three weighted edges");
  }
  if (matrix !== undefined) return readMatrix(input, delimiter, matrix, choices);
  if (from === "matrix") throw new InputError("this is not a square matrix of numbers");
  const rows = cells.map(edgeCells);
  const layout = edgeLayout(rows, choices.header);
  if (from === undefined) {
    if (isPreferenceSheet(rows) || hasSideHeadings(input.head))
      throw notAGraph(", or give --from edgelist if it lists edges");
    const data = rows.filter((row) => !/^(%|c$)/.test(row[0] ?? ""));
    const start = data.slice(0, MAX_TITLES).findIndex((row) => row.every(isWholeNumber));
    const isCountable =
      start >= 0 && choices.header === undefined && data.slice(start).every((row) => isWholeNumber(row[0]));
    const format = isCountable ? countedFormat(data.slice(start), input.headIsWhole) : undefined;
    if (format === "mtx") return readMatrixMarket(input, choices);
    if (format === "metis") return readMetis(input);
    if (format === "counted") return readCounted(input, choices);
    const body = rows.slice(layout.above);
    if (!layout.hasHeader && areRankings(body)) throw notAGraph(", or give --from edgelist if it lists edges");
    if (!layout.hasHeader && areNeighbourLists(body))
      throw ambiguous("each vertex with its neighbours", "adjlist", "edges with weights");
  }
  return readEdgeList(input, delimiter, layout, choices);
}

function ambiguous(reading: string, format: GraphFormat, asEdges: string): InputError {
  return new InputError(`this could be ${reading}, or ${asEdges}; give --from ${format} or --from edgelist`);
}

/** The format in which the first row is counts rather than an edge, if it is. */
function countedFormat(rows: Rows, isWhole: boolean): GraphFormat | undefined {
  const [top, ...rest] = rows;
  const [first, second, third] = top.map(Number);
  const ids = rest.flatMap((row) => row.slice(0, 2).map(Number));
  const fits = ids.every((id) => id <= first) && !(ids.includes(0) && ids.includes(first));
  const accountsFor = (count: number): boolean => (isWhole ? rest.length === count : rest.length < count);
  const allHave = (width: number): boolean => rest.every((row) => row.length === width);
  if (isGlasgow(rows)) throw notAGraph();
  if (top.length === 1) return rest.some((row) => row.length > 1) || rest.length === 0 ? "counted" : undefined;
  if (
    top.length === 3 &&
    first === second &&
    first > 0 &&
    (allHave(2) || (fits && (accountsFor(third) || first > 1)))
  ) {
    if (allHave(2) || accountsFor(third)) return "mtx";
    throw ambiguous("Matrix Market with a wrong count", "mtx", "weighted edges that open with a loop");
  }
  const entries = rest.reduce((total, row) => total + row.length, 0);
  const isMetis =
    (top.length === 2 || third === 0) &&
    rest.length <= first &&
    (isWhole ? entries === 2 * second : entries < 2 * second) &&
    rest.every((row) => row.every((id) => Number(id) >= 1 && Number(id) <= first));
  if (isMetis && !allHave(2) && !(allHave(3) && accountsFor(second))) return "metis";
  if (top.length !== 2) return undefined;
  if (rest.length === 0 && first > 2 ** 30 && second > 2 ** 30) return "counted";
  if (rest.length > 0 && allHave(3) && fits) return "counted";
  if (!fits || !(accountsFor(second) || (first === second && first > 1 && rest.length > 0))) return undefined;
  // A ring's METIS lines are pairs too, but name each vertex from its two neighbours' lines.
  const isRing = isMetis && rest.every((row, v) => row.every((id) => rest[Number(id) - 1]?.includes(String(v + 1))));
  if (isRing && rest.length > 3) throw ambiguous("METIS", "metis", "edges (with --from counted, below their counts)");
  if (first === second && accountsFor(second) && rest.length > 0) return "counted";
  throw ambiguous(
    `${first} vertices and ${second} edges counted on the first line`,
    "counted",
    "edges from the first line on",
  );
}

/** Counts, then rows whose ids run from 1 twice over. */
function isGlasgow(rows: Rows): boolean {
  const start = rows.findIndex((row, r) => r > 0 && row.length > 1);
  const [men, women = men] = rows.slice(0, start).flat().map(Number).slice(-2);
  const lists = rows.slice(start);
  return (
    start > 0 &&
    lists.some((row) => row.length > 2) &&
    lists.length === men + women &&
    lists.every((row, r) => Number(row[0]) === (r < men ? r : r - men) + 1)
  );
}

/** Whether the rows put the same three or more items in different orders, perhaps after a name. */
function areRankings(rows: Rows): boolean {
  const ranked = (skipped: number, some: Rows): boolean => {
    const sets = some.map((row) => row.slice(skipped).sort().join("\n"));
    const items = some[0]?.slice(skipped) ?? [];
    const orders = new Set(some.map((row) => row.slice(skipped).join("\n")));
    return (
      orders.size > 1 &&
      items.length > 2 &&
      new Set(items).size === items.length &&
      sets.every((set) => set === sets[0])
    );
  };
  return [0, 1].some(
    (skipped) => ranked(skipped, rows) || (rows.length > 5 && ranked(skipped, rows.slice(0, rows.length >> 1))),
  );
}

/** Whether each row's extra cells are the first cells of rows that name it in turn. */
function areNeighbourLists(rows: Rows): boolean {
  const byFirst = new Map(rows.map((row) => [row[0], row]));
  const isMutual = (row: readonly string[]): boolean =>
    row.slice(1).every((cell) => cell !== row[0] && (byFirst.get(cell)?.includes(row[0], 1) ?? false));
  return rows.length > 2 && byFirst.size === rows.length && rows.every((row) => row.length > 2 && isMutual(row));
}

/** Whether names repeat, or the lists fall into two blocks that name only each other. */
function hasTwoSides(lists: Rows): boolean {
  const places = new Map(lists.map((row, r) => [row[0], r]));
  if (places.size < lists.length) return true;
  const cut = lists.findIndex((row, r) => row.slice(1).some((name) => (places.get(name) ?? Infinity) < r));
  const crosses = (row: readonly string[], r: number): boolean =>
    row.slice(1).every((name) => (places.get(name) ?? -1) >= cut === r < cut);
  const listsOnlyStrangers =
    lists.length > 1 && lists.every((row) => row.length > 2 && row.slice(1).every((name) => !places.has(name)));
  return listsOnlyStrangers || (cut > 1 && cut < lists.length - 1 && lists.every(crosses));
}

function hasSideHeadings(lines: readonly string[]): boolean {
  return [0, 1].every((s) => lines.some((line) => sideHeaded(line) === s));
}

function isPreferenceSheet(rows: Rows): boolean {
  const isHeader = (row: readonly string[]): boolean =>
    (isSideColumn(row[0] ?? "") || isNameColumn(row[0] ?? "")) &&
    row
      .slice(1)
      .some(
        (cell, c) => placeHeaded(cell) === 1 && (c + 2 < row.length ? placeHeaded(row[c + 2]) === 2 : cell !== "1"),
      );
  const body = rows.slice(1);
  return (
    rows.slice(0, MAX_TITLES).some(isHeader) ||
    (body.length > 1 && body.every((row) => row.length > 2 && row[0].length > 1 && sideNamed(row[0]) !== undefined))
  );
}
