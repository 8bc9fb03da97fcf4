import { InputError } from "../../support/errors.js";
import { requireVerticesWithin } from "../../support/limits.js";
import { counted } from "../../support/text.js";
import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { isMissing, quoted } from "../input/text.js";
import { eachRow, gridOf } from "../tables/grid.js";
import { isEntry, isOne, isZero, type MatrixLayout, matrixLayout, matrixRow } from "../tables/matrix-layout.js";
import { EdgeListBuilder, type GraphRead, type GraphReader } from "./edge-list-builder.js";

export const matrix: GraphReader<"matrix"> = {
  name: "matrix",
  what: "an adjacency matrix",
  recognise(input: Input): Recognition {
    const layout = layoutOf(input);
    // Three rows of three weights are too often symmetric by chance.
    if (layout !== undefined) return layout.isWeighted && layout.order === 3 ? FIT.fits : FIT.checked;
    const { rows } = gridOf(input);
    const bitRows = rows.filter((row) => row.filter((cell) => cell === "0" || cell === "1").length > 2);
    return bitRows.length > 2 && 2 * bitRows.length > rows.length ? FIT.resembles : undefined;
  },
  read,
};

function layoutOf(input: Input): MatrixLayout | undefined {
  return matrixLayout(gridOf(input).rows, input.headIsWhole, input.options.from === "matrix");
}

/** Every entry but 0 is an edge. */
async function read(input: Input): Promise<GraphRead> {
  const layout = layoutOf(input);
  if (layout === undefined) {
    throw new InputError(
      "found no adjacency matrix whose rows match its columns; " +
        "remove any totals and extra columns, or give --from edgelist if the rows are edges",
    );
  }
  const { base } = input.options;
  const { delimiter } = gridOf(input);
  const { order, header, hasLabels } = layout;
  requireVerticesWithin(order);
  const names = header ? [...header] : Array.from({ length: order }, (_, v) => String(v + (base ?? 1)));
  const columns = new Map(header?.map((name, v) => [name, v]));
  const builder = new EdgeListBuilder(input);
  let row = 0;
  let lastLine = 0;
  let isTriangle = true;
  const addEntry = (v: number, u: number, cell: string): void => {
    if (cell === "0") return;
    if (u !== v && cell !== "-" && isMissing(cell)) input.note(`read ${cell} as a missing value, and so as no edge`);
    if (isZero(cell)) return;
    if (!isEntry(cell)) throw new InputError(`the entry in column ${u + 1} is ${quoted(cell)}; expected 0 or 1`);
    if (!isOne(cell)) input.note("the matrix has entries other than 0 and 1; each but 0 was read as an edge");
    builder.add(v, u);
  };
  const vertexLabelled = (label: string): number => {
    const v = header ? columns.get(label) : row;
    if (v === undefined) throw new InputError(`the row ${quoted(label)} has no column of its own`);
    names[v] = label;
    columns.delete(label);
    return v;
  };
  // A row may be short in a lower triangle, and in a sheet with names around it, where zeros can be empty cells.
  const hasEmptyCells = header !== undefined && hasLabels && delimiter !== " ";
  await eachRow(input, layout.above, (written, isAbove) => {
    if (written.length === 0 || isAbove) return;
    const cells = matrixRow(written);
    const entries = cells.slice(Number(hasLabels ?? false));
    if (row === order) throw notSquare(order, "more rows");
    isTriangle &&= entries.length === row + 1;
    if (entries.length > order || (entries.length < order && !isTriangle && !hasEmptyCells))
      throw notSquare(order, `${counted(entries.length, "entry", "entries")} in this row`);
    const v = hasLabels ? vertexLabelled(cells[0]) : row;
    for (let u = 0; u < entries.length; u++) addEntry(v, u, entries[u]);
    row++;
    lastLine = input.line;
  });
  if (row < order)
    throw input.locate(notSquare(order, `only ${counted(row, "row")}; the file may be cut short`), lastLine);
  builder.isTwoWay = !isTriangle;
  return { ...builder.graph(names), base: header || hasLabels ? undefined : (base ?? 1) };
}

function notSquare(order: number, fault: string): InputError {
  return new InputError(`an adjacency matrix is square, but this has ${counted(order, "column")} and ${fault}`);
}
