import { InputError } from "../../errors.js";
import { requireVerticesWithin } from "../../limits.js";
import { counted } from "../../text.js";
import { type Delimiter, eachRow, isNumber, isWholeNumber } from "../input/cells.js";
import { type Input, quoted } from "../input/input.js";
import { endColumns, MAX_TITLES } from "../input/signatures.js";
import { type Choices, EdgeDraft, type GraphRead, VertexNames } from "./draft.js";

/** Where the edges start among a file's rows, and which columns hold their ends. */
export interface EdgeLayout {
  /** The rows above the edges, the header included. */
  readonly above: number;
  readonly columns: readonly [number, number];
  readonly hasHeader: boolean;
}

const ARROW = /^(--?|[-<]->?|->|[–—→↔])$/;
const END_HEADING =
  /^(node|vertex|id|name|person|user|actor|endpoint|end|point|city|gene|protein)[ _.-]?(id)?[ _.-]?([12abuvij]|one|two)?$/i;

/** The cells of an edge, without the decoration of `a -- b`, `1-2`, `(1, 2)` and networkx's `{'weight': 1}`. */
export function edgeCells(cells: readonly string[]): readonly string[] {
  if (cells.length === 1) return /^(\d+)\s*(?:--?|->|–)\s*(\d+)[,;]?$/.exec(cells[0])?.slice(1) ?? cells;
  if (cells.length === 2) {
    return /^[([{]\s*(\d+),? (\d+)\s*[)\]}],?$/.exec(cells.join(" "))?.slice(1) ?? cells;
  }
  if (cells[2]?.startsWith("{")) return cells.slice(0, 2);
  return ARROW.test(cells[1] ?? "") ? [cells[0], ...cells.slice(2)] : cells;
}

/** Finds the titles and the header above the edges. */
export function edgeLayout(rows: readonly (readonly string[])[], header: boolean | undefined): EdgeLayout {
  const top = rows.slice(0, MAX_TITLES);
  const mentions = new Map<string, number>();
  for (const row of rows) for (const cell of row) mentions.set(cell, (mentions.get(cell) ?? 0) + 1);
  const isAlone = (cell: string): boolean => cell === "" || mentions.get(cell) === 1;
  const named = header === false ? -1 : top.findIndex((row) => endColumns(row)?.some((c) => isAlone(row[c])));
  if (named >= 0) return { above: named + 1, columns: endColumns(rows[named]) ?? [0, 1], hasHeader: true };
  const indent = Math.min(...rows.map((row) => row.findIndex((cell) => cell !== "")), 8);
  const columns = [Math.max(indent, 0), Math.max(indent, 0) + 1] as const;
  const isNumbers = (row: readonly string[]): boolean => columns.every((c) => isNumber(row[c] ?? ""));
  const numbered = top.findIndex(isNumbers);
  const isWords = (row: readonly string[]): boolean =>
    !isNumber(row[columns[0]] ?? "") || (row.length > 2 && !isNumber(row[columns[1]]));
  if (
    header !== false &&
    numbered > 0 &&
    top.slice(0, numbered).every(isWords) &&
    10 * rows.slice(numbered).filter(isNumbers).length >= 9 * (rows.length - numbered)
  ) {
    const isEdge = (row: readonly string[]): boolean =>
      row.length === rows[numbered].length && columns.some((c) => !isAlone(row[c]) && !/^[%#]/.test(row[0]));
    if (!top.slice(0, numbered).some(isEdge))
      return {
        above: numbered,
        columns,
        hasHeader: top[numbered - 1].length === rows[numbered].length && !top[numbered - 1][0].startsWith("%"),
      };
  }
  const width = rows[rows.length >> 1]?.length;
  const isTitle = (row: readonly string[]): boolean =>
    (/^%/.test(row[0]) && (row.length !== width || row.slice(1).every(isAlone))) ||
    (row.length !== width && row.every(isAlone) && row.length !== columns[1] + 1);
  const above = Math.max(
    0,
    top.findIndex((row) => !isTitle(row)),
  );
  const [first = [], ...rest] = rows.slice(above);
  const ends = columns.map((c) => first[c] ?? "");
  const namesNumbers = first.some(
    (cell, c) => c > columns[1] && !isNumber(cell) && rest.length > 0 && rest.every((row) => isNumber(row[c] ?? "")),
  );
  const hasHeader =
    header ?? (namesNumbers || ends.every((cell) => END_HEADING.test(cell) && !rest.some((row) => row.includes(cell))));
  return { above: above + Number(hasHeader), columns, hasHeader };
}

/** Two names or numbers a row. Further columns, such as weights, are ignored. */
export async function readEdgeList(
  input: Input,
  delimiter: Delimiter,
  layout: EdgeLayout,
  choices: Choices,
): Promise<GraphRead> {
  const vertices = new VertexNames();
  const draft = new EdgeDraft(input);
  const [source, target] = layout.columns;
  const vertexOf = (cell: string): number =>
    vertices.numberOf(/^\d+\.0+$|e\+\d\d$/.test(cell) && isWholeNumber(cell) ? String(Number(cell)) : cell);
  let above = layout.above;
  let width = 0;
  let firstLine = 0;
  let declaredOrder = 0;
  const lone = { count: 0, line: 0 };
  const readRow = (row: string[]): void => {
    if (row.length === 0) return;
    if (above-- > 0) {
      const isHeader = layout.hasHeader && above === 0;
      if (!isHeader && !layout.hasHeader && !row[0].startsWith("%"))
        input.note(`skipped ${quoted(row.join(" "))} as a title`, input.line);
      return;
    }
    const cells = edgeCells(
      delimiter === "\t" && row.length === 1 && /^\d+ +\d+$/.test(row[0]) ? row[0].split(/ +/) : row,
    );
    if (row[0].startsWith("%") && delimiter === " " && cells.length !== 2) return;
    const [u = "", v = ""] = [cells[source], cells[target]];
    if (u === "" || v === "") {
      if (
        v !== "" ||
        u === "" ||
        /[\t,;]/.test(u) ||
        (/\s/.test(u) && u.split(/\s+/).some((word) => vertices.find(word) !== undefined))
      ) {
        throw new InputError(`expected the two ends of an edge, but found ${quoted(row.join(delimiter))}`);
      }
      vertexOf(u);
      lone.count++;
      lone.line ||= input.line;
      return;
    }
    if (!layout.hasHeader && choices.from === undefined)
      requireEdgeShape(cells, delimiter, width || cells.length, target, vertices);
    if (cells.length > 2 && layout.hasHeader)
      draft.isDirected ||= cells.some((cell, c) => c > target && /^directed$/i.test(cell));
    width ||= cells.length;
    firstLine ||= input.line;
    draft.add(vertexOf(u), vertexOf(v));
  };
  await eachRow(input, delimiter, readRow, (comment) => {
    const snap = /^#\s*Nodes:\s*(\d+)[\s,;]+Edges:\s*(\d+)/i.exec(comment);
    if (snap === null) return;
    declaredOrder = Number(snap[1]);
    requireVerticesWithin(declaredOrder);
    draft.declare(Number(snap[2]));
  });
  const { names } = vertices;
  if (draft.listed === 0 && choices.from === undefined && !layout.hasHeader) {
    throw input.errorAt(lone.line, "found no edges, and no graph format that is known; see --from for the formats");
  }
  if (lone.count > 0)
    input.note(`read ${counted(lone.count, "line")} with a single name as a vertex, not an edge`, lone.line);
  if (!layout.hasHeader && choices.header === undefined && couldBeHeader(draft, names)) {
    input.note(
      `read ${quoted(names[0])}, ${quoted(names[1])} as an edge; if that is a header, give --header yes`,
      firstLine,
    );
  }
  for (let id = vertices.find("0") === undefined && choices.base !== 0 ? 1 : 0; names.length < declaredOrder; id++)
    vertices.numberOf(String(id));
  return finishNamed(input, draft, names, "edgelist");
}

/** An adjacency list, or names with spaces in them, must not pass for edges with extra columns. */
function requireEdgeShape(
  cells: readonly string[],
  delimiter: Delimiter,
  width: number,
  target: number,
  vertices: VertexNames,
): void {
  const extras = cells.slice(target + 1);
  const isWeight = (cell: string): boolean => isNumber(cell) && (!/^\d+$/.test(cell) || !isNumber(cells[target]));
  const isDoubtful =
    cells.length === width
      ? extras.some((cell) => !isNumber(cell) && (delimiter === " " || vertices.find(cell) !== undefined))
      : !(extras.every(isWeight) && (extras.length > 0 || !isNumber(cells[target])));
  if (isDoubtful) {
    throw new InputError(
      "the lines hold more than two ends; give --from adjlist if each lists a vertex's neighbours, " +
        "or --from edgelist to ignore the other columns (quote names that hold spaces)",
    );
  }
}

/** Whether the first edge is made of two words that come up nowhere else. */
function couldBeHeader(draft: EdgeDraft, names: readonly string[]): boolean {
  const ends = draft.ends.view();
  return ends.length > 2 && ends[1] === 1 && !isNumber(names[0]) && ends.subarray(2).every((end) => end > 1);
}

/** Numbered vertices are put in order, and named ones stay in the order in which they came. */
export function finishNamed(
  input: Input,
  draft: EdgeDraft,
  names: readonly string[],
  format: "edgelist" | "adjlist",
): GraphRead {
  noteOddNames(input, names);
  if (names.length === 0 || !names.every((name) => /^\d+$/.test(name))) return { graph: draft.graph(names), format };
  const values = Float64Array.from(names, Number);
  const sorted = new Int32Array(names.length).map((_, v) => v).sort((u, v) => values[u] - values[v]);
  const places = new Int32Array(names.length);
  for (let place = 0; place < sorted.length; place++) places[sorted[place]] = place;
  const graph = draft.graph(
    Array.from(sorted, (v) => names[v]),
    (v) => places[v],
  );
  const least = values[sorted[0]];
  return { graph, format, base: least === 0 || least === 1 ? least : undefined };
}

/** Typing slips make new vertices without a word, so the likely ones are pointed out. */
function noteOddNames(input: Input, names: readonly string[]): void {
  const words = names.filter((name) => !isNumber(name));
  if (words.length > 0 && 2 * words.length < names.length) {
    input.note(`most vertices are numbers, but ${quoted(words[0])} is not; start its line with # if it is no edge`);
  }
  const spellings = new Map<string, string>();
  for (const name of names) {
    if (/^[1-9]\d*$/.test(name) && !spellings.has(name)) continue;
    const key = name.toLowerCase().replace(/^0+(?=\d)/, "");
    const other = spellings.get(key);
    if (other !== undefined) {
      input.note(`${quoted(other)} and ${quoted(name)} were read as two vertices; spell them alike if they are one`);
      return;
    }
    spellings.set(key, name);
  }
}
