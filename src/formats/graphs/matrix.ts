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
  sample: [",Ana,Bo,Cy,Di\nAna,0,1,1,0\nBo,1,0,1,0\nCy,1,1,0,1\nDi,0,0,1,0\n"],
  recognise(input: Input): Recognition {
    const layout = layoutOf(input);
    // Three rows of three weights mirror each other too easily.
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
  let above = layout.above;
  let row = 0;
  let lastLine = 0;
  let isTriangle = true;
  await eachRow(input, (written) => {
    if (written.length === 0 || above-- > 0) return;
    const cells = matrixRow(written);
    const entries = cells.slice(hasLabels ? 1 : 0);
    if (row === order) throw notSquare(order, "more rows");
    // A row may be short in a lower triangle, and in a sheet with names around it, where zeros can be empty cells.
    isTriangle &&= entries.length === row + 1;
    const mayBeShort = isTriangle || (header !== undefined && hasLabels && delimiter !== " ");
    if (entries.length > order || (entries.length < order && !mayBeShort)) {
      throw notSquare(order, `${counted(entries.length, "entry", "entries")} in this row`);
    }
    const v = hasLabels && header ? columns.get(cells[0]) : row;
    if (v === undefined) throw new InputError(`the row ${quoted(cells[0])} has no column of its own`);
    if (hasLabels) names[v] = cells[0];
    if (hasLabels) columns.delete(cells[0]);
    entries.forEach((cell, u) => {
      if (cell === "0") return;
      if (u !== v && cell !== "-" && isMissing(cell)) input.note(`read ${cell} as a missing value, and so as no edge`);
      if (isZero(cell)) return;
      if (!isEntry(cell)) throw new InputError(`the entry in column ${u + 1} is ${quoted(cell)}; expected 0 or 1`);
      if (!isOne(cell)) input.note("the matrix has entries other than 0 and 1; each but 0 was read as an edge");
      builder.add(v, u);
    });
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
