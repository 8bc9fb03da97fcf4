import { InputError } from "../../support/errors.js";
import { requireVerticesWithin } from "../../support/limits.js";
import { counted } from "../../support/text.js";
import { AmbiguityError, FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { isMissing, isNumber, quoted } from "../input/text.js";
import type { EdgeColumns } from "../tables/edge-columns.js";
import { type EdgeLayout, edgeCells, edgeLayout } from "../tables/edge-layout.js";
import { eachRow, type GridRow, gridOf } from "../tables/grid.js";
import { areDistinct } from "../tables/rows.js";
import { type GraphRead, type GraphReader, NamedGraphBuilder } from "./edge-list-builder.js";

/** Two names or numbers a row, and perhaps an index, weights and other columns beside them. */
export const edgeList: GraphReader<"edgelist"> = {
  name: "edgelist",
  what: "an edge in each row",
  extensions: [".edgelist", ".ncol"],
  recognise,
  async read(input: Input): Promise<GraphRead> {
    const layout = edgeLayout(input);
    const reader = new EdgeListReader(input, layout);
    await eachRow(
      input,
      layout.above,
      (row, isAbove, line) => (isAbove ? reader.rowAbove(row) : reader.row(row, line)),
      (comment) => reader.comment(comment),
    );
    return reader.finish();
  },
};

/** KONECT's rows are the widest in common use: two ends, a weight and a time. */
const MAX_NUMBER_COLUMNS = 4;

function recognise(input: Input): Recognition {
  const layout = edgeLayout(input);
  const { columns, alternative, header } = layout;
  if (layout.isNamed) return FIT.checked;
  const { rows, hasTuples } = gridOf(input);
  const body = rows
    .slice(layout.above)
    .filter((row) => !row[0].startsWith("%") || row.length === 2)
    .map(edgeCells);
  const edges = body.filter((cells) => cells.length > Math.max(...columns));
  if (edges.length === 0) return header === undefined ? undefined : FIT.resembles;
  if (hasOtherStructure(rows, layout, edges))
    return edgeList.extensions?.includes(input.extension) ? FIT.possible : undefined;
  const vertices = new Set(edges.flatMap((cells) => columns.map((c) => cells[c])));
  const isStray = (cells: GridRow): boolean =>
    hasStrayCells(input, layout, cells, edges[0].length, (name) => vertices.has(name));
  const hasLoneNumbers =
    edges.length < body.length &&
    edges.every(([u]) => isNumber(u)) &&
    body.some((cells) => cells.length > 2 || !/^\d/.test(cells[0]));
  if (hasLoneNumbers || (alternative === undefined && edges.some(isStray))) return offerOfFirstColumns(input, body);
  if (input.options.from !== undefined || (alternative === undefined && !hasTuples)) return FIT.fits;
  const what = ([u, v]: EdgeColumns): string =>
    `edges between the ${hasTuples ? "tuples in " : ""}columns ${u + 1} and ${v + 1}`;
  const chosen = (pair: EdgeColumns) => ({ what: what(pair), flags: { columns: [pair[0] + 1, pair[1] + 1] as const } });
  return {
    fit: FIT.fits,
    readings:
      alternative === undefined
        ? [chosen(columns)]
        : [{ what: what(columns), flags: { from: "edgelist" } }, chosen(alternative)],
  };
}

/** Whether the rows are a matrix, stand below a count, or are pieces of lists. Reading them as edges would ignore that. */
function hasOtherStructure(
  rows: readonly GridRow[],
  { header, above, columns }: EdgeLayout,
  edges: readonly GridRow[],
): boolean {
  const bitRows = edges.filter((cells) => cells.filter((cell) => /^[01]$/.test(cell)).length > 2);
  if (edges.length > 2 && 2 * bitRows.length > edges.length) return true;
  if (header !== undefined) return false;
  const hasCounts = rows.slice(0, above + 1).some((row) => row.length === 1 && isNumber(row[0]));
  // Such a cell is the head of a list, or holds one half of a pair of brackets.
  const isPiece = (name: string): boolean =>
    /:(\s|$)|^\{.*[:}]| -[->] /.test(name) || /[[{(]/.test(name) !== /[\]})]/.test(name);
  return (
    hasCounts || 2 * edges.filter((cells) => [0, ...columns].some((c) => isPiece(cells[c]))).length >= edges.length
  );
}

/** Rows with unexplained cells are offered as edges only if nearly all have one width, as in a table. */
function offerOfFirstColumns(input: Input, body: readonly GridRow[]): Recognition {
  const widths = body.map((cells) => cells.length).sort((a, b) => a - b);
  const isTable = widths.filter((width) => width !== widths[widths.length >> 1]).length <= 1 + widths.length / 10;
  const isProse = areDistinct(body.flat()) && !isNumber(body[0][0]);
  return (isTable && !isProse) || edgeList.extensions?.includes(input.extension) ? FIT.possible : undefined;
}

/** Whether cells after the ends could be more ends, or the rest of a name, rather than weights and attributes. */
function hasStrayCells(
  input: Input,
  layout: EdgeLayout,
  cells: GridRow,
  width: number,
  isVertex: (name: string) => boolean,
): boolean {
  const end = Math.max(...layout.columns) + 1;
  if (layout.header !== undefined)
    return cells.length > Math.max(layout.header.length, end) && !isNumber(cells[cells.length - 1]);
  const extras = cells.slice(end).filter((cell) => !isMissing(cell));
  const isUsual = cells.length === width;
  const words = extras.filter((cell) => !isNumber(cell));
  if (words.some((cell) => gridOf(input).delimiter === " " || !isUsual || isVertex(cell))) return true;
  const areIds = isNumber(cells[end - 1]) && extras.every((cell) => /^(\d+|-1)$/.test(cell));
  return areIds && (!isUsual || 2 + extras.length > MAX_NUMBER_COLUMNS);
}

class EdgeListReader {
  private readonly builder: NamedGraphBuilder;
  /** Whether no flag says that the rows are edges. */
  private readonly isGuess: boolean;
  private rowsAbove = 0;
  private declaredOrder = 0;
  private firstEdge: { readonly line: number; readonly width: number } | undefined;
  private readonly loneNames = { count: 0, firstLine: 0 };
  private readonly rowsWithoutEnds = { count: 0, firstLine: 0 };

  constructor(
    private readonly input: Input,
    private readonly layout: EdgeLayout,
  ) {
    this.builder = new NamedGraphBuilder(input);
    this.isGuess = input.options.from === undefined && input.options.columns === undefined;
  }

  /** SNAP declares its counts in a comment. */
  comment(text: string): void {
    const counts = /^#\s*Nodes:\s*(\d+)[\s,;]+Edges:\s*(\d+)/i.exec(text);
    if (counts === null) return;
    this.declaredOrder = Number(counts[1]);
    requireVerticesWithin(this.declaredOrder);
    this.builder.declare(Number(counts[2]));
  }

  /** Takes a title or the header. */
  rowAbove(row: GridRow): void {
    const { input, layout } = this;
    if (layout.header !== undefined) {
      if (++this.rowsAbove === layout.above && !layout.isNamed) this.header(layout.header);
    } else if (!row[0].startsWith("%")) input.noteTitle(row.join(" "), "; if it is none, give --header no");
  }

  row(row: GridRow, line: string): void {
    const { input, layout, builder } = this;
    if (row.length === 0) return;
    const cells = edgeCells(row);
    if (row[0].startsWith("%") && cells.length !== 2 && gridOf(input).delimiter === " ") return;
    const u = cells[layout.columns[0]] ?? "";
    const v = cells[layout.columns[1]] ?? "";
    if (u !== "" && v !== "") this.edge(u, v, cells, line);
    else if (u === "" && v === "" && layout.header !== undefined) this.countRow(this.rowsWithoutEnds);
    else if (
      u === ""
        ? layout.header !== undefined
        : !this.holdsTwoEnds(u, line) && cells.length <= Math.max(...layout.columns)
    ) {
      builder.vertex(u || v);
      this.countRow(this.loneNames);
    } else
      throw new InputError(`expected the two ends of an edge, but found ${quoted(row.join(gridOf(input).delimiter))}`);
  }

  finish(): GraphRead {
    const { input, builder, firstEdge, loneNames, rowsWithoutEnds, layout } = this;
    const { vertices } = builder;
    if (firstEdge === undefined && input.options.columns !== undefined)
      throw new InputError("found no row with both of the columns that --columns gives");
    if (
      this.isGuess &&
      layout.header === undefined &&
      firstEdge !== undefined &&
      firstEdge.width > 2 + Number(gridOf(input).rows.at(-1)?.[0] === "")
    ) {
      const [u, v] = layout.columns;
      const which =
        u === 0 && v === 1
          ? "ignored the columns after each edge's two ends"
          : `took the columns ${u + 1} and ${v + 1} for the ends`;
      input.note(`${which}; --columns A,B chooses others`, firstEdge.line);
    }
    if (loneNames.count > 0)
      input.note(
        `read ${counted(loneNames.count, "line")} with a single name as a vertex, not an edge`,
        loneNames.firstLine,
      );
    if (rowsWithoutEnds.count > 0)
      input.note(
        `skipped ${counted(rowsWithoutEnds.count, "row")} with neither end of an edge`,
        rowsWithoutEnds.firstLine,
      );
    const { from, header, base = vertices.find("0") === undefined ? 1 : 0 } = input.options;
    if (layout.header === undefined && from === undefined && header === undefined) this.checkFirstEdge();
    for (let id: number = base; vertices.names.length < this.declaredOrder; id++) vertices.numberOf(String(id));
    return builder.finish();
  }

  private countRow(rows: { count: number; firstLine: number }): void {
    rows.count++;
    rows.firstLine ||= this.input.line;
  }

  private header(cells: GridRow): void {
    const [u, v] = this.layout.columns.map((c) => cells[c] ?? "");
    if (this.isGuess && /^id$/i.test(u) && /^(label|name)$/i.test(v)) {
      throw new InputError("this is a table of nodes; give the table of edges, whose columns are Source and Target");
    }
    if (cells.filter((cell) => cell !== "").length > 2) {
      this.input.note(
        `took the columns ${quoted(u)} and ${quoted(v)} for the ends; --columns A,B chooses others`,
        this.input.line,
      );
    }
  }

  private edge(u: string, v: string, cells: GridRow, line: string): void {
    const { input, builder, layout } = this;
    this.firstEdge ??= { line: input.line, width: cells.length };
    if (cells.length > 2 || this.firstEdge.width > 2) {
      if (
        this.isGuess &&
        hasStrayCells(input, layout, cells, this.firstEdge.width, (name) => builder.vertices.find(name) !== undefined)
      ) {
        throw new InputError(
          "this line holds more than two ends; quote names that hold spaces, or give --from edgelist to ignore the rest",
        );
      }
      builder.isDirected ||= cells.some((cell, c) => /^directed$/i.test(cell) && !layout.columns.includes(c));
    }
    const [isU, isV] = [builder.isName(u, line), builder.isName(v, line)];
    if (isU && isV) builder.add(builder.vertex(u), builder.vertex(v));
    else if (isU || isV) builder.vertex(isU ? u : v);
  }

  /** Whether a lone cell is an edge written with another delimiter. */
  private holdsTwoEnds(cell: string, line: string): boolean {
    const parts = cell.split(/[\s,;]+/);
    const hasHeader = this.layout.header !== undefined;
    const isKnown = (name: string): boolean => this.builder.vertices.find(name) !== undefined;
    if (parts.length < 2 || isKnown(cell) || (hasHeader && line.includes(gridOf(this.input).delimiter))) return false;
    if (gridOf(this.input).hasTuples && /^\([^()]*\)$/.test(cell)) return false;
    return !hasHeader && /[\t,;]/.test(cell) ? true : parts.length === 2 && parts.some(isKnown);
  }

  /** A first row could be a header or a title when its words come up nowhere else. */
  private checkFirstEdge(): void {
    const { names } = this.builder.vertices;
    const ends = this.builder.ends.view();
    if (ends.length <= 2 || ends[1] !== 1 || isNumber(names[0]) || names[0].startsWith("(") || ends.includes(0, 1))
      return;
    const isOnlyWord = ends.length > 4 && names.slice(1).every(isNumber);
    if (ends.includes(1, 2) && !isOnlyWord) return;
    const degrees = new Int32Array(names.length);
    for (const end of ends) degrees[end]++;
    const loneEdges = ends.filter((end, i) => i % 2 === 0 && degrees[end] + degrees[ends[i + 1]] === 2).length;
    const isLikeTheRest = loneEdges > 1 || names.every((name) => /^\p{L}\d*$/u.test(name));
    const words = `${quoted(names[0])} and ${quoted(names[1])}`;
    const line = this.firstEdge?.line ?? 0;
    if (isOnlyWord || !isLikeTheRest) {
      const readings = [
        { what: `edges below the header ${words}`, flags: { header: true } },
        { what: "edges from the first line on", flags: { header: false } },
      ];
      throw new AmbiguityError(readings, line);
    }
    this.input.note(`${words} could be a header or an edge, and were read as an edge; --header yes skips them`, line);
  }
}
