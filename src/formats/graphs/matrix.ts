import { InputError } from "../../errors.js";
import { requireVerticesWithin } from "../../limits.js";
import { counted } from "../../text.js";
import { type Delimiter, eachRow, isNumber } from "../input/cells.js";
import { type Input, quoted } from "../input/input.js";
import { MAX_TITLES } from "../input/signatures.js";
import { type Choices, EdgeDraft, type GraphRead } from "./draft.js";

/** Where a matrix starts among a file's rows, and what surrounds its entries. */
export interface MatrixLayout {
  /** The rows above the entries, the header included. */
  readonly above: number;
  readonly order: number;
  /** The names above the columns. */
  readonly header?: readonly string[];
  readonly hasLabels: boolean;
  /** Whether the rows stop at the diagonal or start there, or some entry is neither 0 nor 1. */
  readonly isWeighted: boolean;
}

const isZero = (cell: string): boolean => /^(|-|0([.,]0*)?(e\+00)?|false)$/i.test(cell);
const isOne = (cell: string): boolean => /^(x|1([.,]0*)?(e\+00)?|true)$/i.test(cell);
const isBit = (cell: string): boolean => isZero(cell) || isOne(cell);
const isEntry = (cell: string): boolean => isBit(cell) || isNumber(cell);

/** Without the brackets of NumPy and MATLAB, and with a row such as 0110 taken apart. */
function entriesOf(cells: readonly string[]): readonly string[] {
  const bare = /^\[|^array\(/.test(cells[0] ?? "")
    ? cells.map((cell) => cell.replace(/^(array\()?\[*|[\]);]+$/g, "")).filter((cell) => cell !== "")
    : cells;
  return bare.length === 1 && /^[01]{2,}$/.test(bare[0]) ? [...bare[0]] : bare;
}

/** The layout under which the rows are a matrix, if there is one. With `forced`, it need not look like one. */
export function matrixLayout(head: readonly string[][], isWhole: boolean, forced = false): MatrixLayout | undefined {
  const rows = head.map(entriesOf);
  for (let above = 0; above < Math.min(MAX_TITLES, rows.length); above++) {
    const body = rows.slice(above);
    const top = rows[above - 1] ?? [];
    const labels = body.map((row) => row[0]);
    // Rows that are named as the columns are.
    for (const header of [top.slice(1), top]) {
      const named = new Set(header);
      const isNamed = header.length > 1 && named.size === header.length && labels.every((label) => named.has(label));
      if (!isNamed || new Set(labels).size < labels.length || !body.every((row) => row.slice(1).every(isEntry)))
        continue;
      if (body.some((row) => row.length > header.length + 1)) continue;
      const isWeighted = !body.every((row) => row.slice(1).every(isBit));
      const looksLikeOne = !header.every(isNumber) || (header.length > 2 && !isWeighted && body.length > 2);
      if (
        top[0] === "" ||
        (looksLikeOne && (!isWhole || body.length === header.length || !isWeighted) && body.length > 1)
      ) {
        return { above, order: header.length, header, hasLabels: true, isWeighted: false };
      }
    }
    const width = Math.max(...body.map((row) => row.length));
    const isSquare = (order: number): boolean => (isWhole ? body.length === order : body.length <= order);
    const isData =
      top.length > 1 &&
      top.every(isNumber) &&
      !(top.length === width && top.every((cell, c) => Number(cell) === Number(top[0]) + c));
    if (isData) return undefined;
    const header = (order: number): readonly string[] | undefined =>
      order > 1 && top.length === order && new Set(top).size === order ? top : undefined;
    if (body.every((row) => row.every(isBit)) && (isSquare(width) || (width > 2 && body.length > 1) || forced)) {
      if (width === 1 && (above > 0 || !isZero(body[0][0])) && !forced) return undefined;
      return { above, order: width, header: header(width), hasLabels: false, isWeighted: false };
    }
    const areLabelled =
      new Set(labels).size === labels.length && body.every((row) => row.length === width && row.slice(1).every(isBit));
    if (
      areLabelled &&
      width > 3 &&
      (isSquare(width - 1) || (width > 4 && body.length > 1)) &&
      !(body.length === width && labels.slice(1).every(isBit))
    ) {
      return { above, order: width - 1, hasLabels: true, isWeighted: false };
    }
    const isSymmetric = body.every(
      (row, r) =>
        row.length === width &&
        isZero(row[r] ?? "?") &&
        row.every((cell, c) => isEntry(cell) && cell === (body[c]?.[r] ?? cell)),
    );
    if (
      isSquare(width) &&
      body.length > 1 &&
      ((width > 2 && isSymmetric) || (forced && body.every((row) => row.every(isEntry))))
    ) {
      return { above, order: width, header: header(width), hasLabels: false, isWeighted: true };
    }
  }
  return undefined;
}

/** An adjacency matrix, in which every entry but 0 is an edge. */
export async function readMatrix(
  input: Input,
  delimiter: Delimiter,
  layout: MatrixLayout,
  { base }: Choices,
): Promise<GraphRead> {
  const { order, header, hasLabels } = layout;
  requireVerticesWithin(order);
  const names = header ? [...header] : Array.from({ length: order }, (_, v) => String(v + (base ?? 1)));
  const columns = new Map(header?.map((name, v) => [name, v]));
  const draft = new EdgeDraft(input);
  draft.isTwoWay = true;
  let above = layout.above;
  let row = 0;
  let lastLine = 0;
  await eachRow(input, delimiter, (cells) => {
    if (cells.length === 0 || above-- > 0) return;
    const entries = entriesOf(cells).slice(hasLabels ? 1 : 0);
    if (row === order) throw notSquare(order, "more rows");
    // Only a sheet with names around it can show zeros as empty cells.
    const mayBeShort = (header !== undefined && hasLabels && delimiter !== " ") || entries.length === row + 1;
    if (entries.length > order || (entries.length < order && !mayBeShort)) {
      throw notSquare(order, `${counted(entries.length, "entry", "entries")} in this row`);
    }
    const v = hasLabels && header ? columns.get(cells[0]) : row;
    if (v === undefined) throw new InputError(`the row ${quoted(cells[0])} has no column of its own`);
    if (hasLabels) names[v] = cells[0];
    if (hasLabels) columns.delete(cells[0]);
    entries.forEach((cell, u) => {
      if (cell === "0" || isZero(cell)) return;
      if (!isEntry(cell)) throw new InputError(`the entry in column ${u + 1} is ${quoted(cell)}; expected 0 or 1`);
      if (!isOne(cell)) input.note("the matrix has entries other than 0 and 1; each but 0 was read as an edge");
      draft.add(v, u);
    });
    row++;
    lastLine = input.line;
  });
  if (row < order)
    throw input.locate(notSquare(order, `only ${counted(row, "row")}; the file may be cut short`), lastLine);
  return { graph: draft.graph(names), format: "matrix", base: header || hasLabels ? undefined : (base ?? 1) };
}

function notSquare(order: number, fault: string): InputError {
  return new InputError(`an adjacency matrix is square, but this has ${counted(order, "column")} and ${fault}`);
}
