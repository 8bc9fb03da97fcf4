import { MAX_TITLES } from "../input/input.js";
import { isMissing, isNumber } from "../input/text.js";
import type { GridRow } from "./grid.js";
import { areDistinct, countsUp } from "./rows.js";

/** Where a matrix starts among a file's rows, and what surrounds its entries. */
export interface MatrixLayout {
  /** The rows above the entries, the header included. */
  readonly above: number;
  readonly order: number;
  /** The names above the columns. */
  readonly header?: readonly string[];
  /** Whether each row opens with its name. */
  readonly hasLabels?: boolean;
  /** Whether only its symmetry shows it to be a matrix. */
  readonly isWeighted?: boolean;
}

/** A place where the entries may start: `body` is the rows from there on, and `top` the row above them. */
interface MatrixStart {
  readonly top: GridRow;
  readonly body: readonly GridRow[];
  readonly width: number;
  /** Whether the body could be the rows of a matrix of this order. */
  isSquare(order: number): boolean;
}

type MatrixShape = (start: MatrixStart) => Omit<MatrixLayout, "above"> | undefined;

export const isZero = (cell: string): boolean =>
  cell === "0" || /^(|0([.,]0*)?(e\+00)?|false)$/i.test(cell) || isMissing(cell);
export const isOne = (cell: string): boolean => cell === "1" || /^(x|1([.,]0*)?(e\+00)?|true)$/i.test(cell);
export const isEntry = (cell: string): boolean => isBit(cell) || isNumber(cell);
const isBit = (cell: string): boolean => isZero(cell) || isOne(cell);

/** A row without NumPy's brackets or a colon after its name, and with a run such as 0110 taken apart. */
export function matrixRow(cells: GridRow): GridRow {
  const [first = "", ...rest] = cells;
  if (/^(array\()?\[/.test(first) && /\][);]*$/.test(cells[cells.length - 1])) {
    return cells.map((cell) => cell.replace(/^(array\()?\[*|[\]);]{1,4}$/g, "")).filter((cell) => cell !== "");
  }
  if (rest.length === 0) return /^[01]{2,}$/.test(first) ? [...first] : cells;
  return /.:$/.test(first) ? [first.slice(0, -1), ...rest] : cells;
}

/** The layout under which a file's first rows are a matrix, if there is one. With `forced`, any numbers will do. */
export function matrixLayout(head: readonly GridRow[], isWhole: boolean, forced: boolean): MatrixLayout | undefined {
  // A count such as 10 above the matrix is not a row of bits.
  const rows = head.map((row, r) =>
    r === 0 && row.length === 1 && Number(row[0]) === matrixRow(head[1] ?? []).length ? row : matrixRow(row),
  );
  for (const shape of [namedBothWays, bits, namedRows, symmetric, ...(forced ? [anyNumbers] : [])]) {
    for (let above = 0; above < Math.min(MAX_TITLES, rows.length); above++) {
      const top = rows[above - 1] ?? [];
      const body = rows.slice(above);
      const width = body.reduce((most, row) => Math.max(most, row.length), 0);
      const isSquare = (order: number): boolean => (isWhole ? body.length === order : body.length <= order);
      const isData = top.length > 1 && top.slice(1).every(isEntry);
      const layout = shape({ top, body, width, isSquare });
      if (layout !== undefined && (!isData || layout.header !== undefined)) return { above, ...layout };
      if (isData) break;
    }
  }
  return undefined;
}

function headerOf({ top, width }: MatrixStart): GridRow | undefined {
  const isHeader = top.length === width && width > 1 && areDistinct(top);
  return isHeader && (!top.every(isNumber) || (width > 2 && countsUp(top))) ? top : undefined;
}

/** Rows that are named as the columns are. The header may or may not have a cell in the corner. */
function namedBothWays({ top, body, isSquare }: MatrixStart): ReturnType<MatrixShape> {
  const labels = body.map((row) => row[0]);
  const badRows = body.filter((row) => !row.slice(1).every(isEntry)).length;
  if (!areDistinct(labels) || badRows > Number(top[0] === "" && top.length > 3)) return undefined;
  const areBits = body.every((row) => row.slice(1).every(isBit));
  const header = [top.slice(1), top].find((names) => {
    const named = new Set(names);
    const fits = labels.every((label) => named.has(label)) && body.every((row) => row.length <= names.length + 1);
    if (named.size < names.length || named.has("") || !fits) return false;
    if (top[0] === "") return areBits || names.length > 2 || !names.every(isNumber);
    if (names.every(isNumber)) return areBits && body.length > 2;
    return body.length > 1 && body.some((row) => row.length > 2) && (areBits || isSquare(names.length));
  });
  return header && { order: header.length, header, hasLabels: true };
}

/** A table of zeros and ones. One that is not square or has a typing error counts too, so that reading names the fault. */
function bits(start: MatrixStart): ReturnType<MatrixShape> {
  const { top, body, width, isSquare } = start;
  if (body.slice(0, MAX_TITLES).filter((row) => !row.every(isBit)).length > 1) return undefined;
  const others = body.flatMap((row) => row.filter((cell) => !isBit(cell)));
  const hasTypo = others.length === 1 && !isNumber(others[0]) && width > 2 && body.length > 2;
  if (others.length > 0 && (!hasTypo || body[0].includes(others[0]))) return undefined;
  if (!body.some((row) => row.some((cell) => /^0|^false/i.test(cell))) && !(width > 2 && isSquare(width)))
    return undefined;
  const isMatrix =
    width === 1 ? top.length === 0 && body.length === 1 : width === 2 ? isSquare(2) && top.length < 2 : body.length > 1;
  return isMatrix ? { order: width, header: headerOf(start) } : undefined;
}

function namedRows({ body, width, isSquare }: MatrixStart): ReturnType<MatrixShape> {
  const labels = body.map((row) => row[0]);
  const fits = areDistinct(labels) && body.every((row) => row.length === width && row.slice(1).every(isBit));
  return fits && width > 3 && body.length > 1 && (isSquare(width - 1) || width > 4)
    ? { order: width - 1, hasLabels: true }
    : undefined;
}

/** Weights, symmetric about a diagonal of zeros. */
function symmetric(start: MatrixStart): ReturnType<MatrixShape> {
  const { body, width, isSquare } = start;
  const isMirrored = (row: GridRow, r: number): boolean =>
    row.length === width && isZero(row[r]) && row.every((cell, c) => isEntry(cell) && cell === (body[c]?.[r] ?? cell));
  const fits = width > 2 && body.length > 1 && isSquare(width) && body.every(isMirrored);
  return fits ? { order: width, header: headerOf(start), isWeighted: true } : undefined;
}

function anyNumbers(start: MatrixStart): ReturnType<MatrixShape> {
  const isTitle = start.body[0].length < start.width || !start.body[0].every(isEntry);
  return isTitle ? undefined : { order: start.width, header: headerOf(start) };
}
