import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { isNumber, wholeNumber } from "../input/text.js";
import { eachRow, type GridRow, gridOf } from "../tables/grid.js";
import { type GraphRead, type GraphReader, NamedGraphBuilder } from "./edge-list-builder.js";

/** networkx's multiline adjacency list: a vertex and its degree, then a line for each neighbour. */
export const multiline: GraphReader<"multiline"> = {
  name: "multiline",
  what: "a multiline adjacency list",
  extensions: [".adjlist", ".multiline_adjlist"],
  recognise,
  read,
};

/** networkx leaves the spaces in a name unquoted, so it runs up to the degree, or up to the edge's data. */
function nameIn(row: GridRow): string {
  const data = row.findIndex((cell) => cell.startsWith("{"));
  const hasWeight = row.length > 1 && isNumber(row[row.length - 1]);
  return row.slice(0, data > 0 ? data : hasWeight ? -1 : undefined).join(" ");
}

/** Each degree must lead to the next vertex, and every neighbour must be one of them, unless its data marks it. */
function recognise(input: Input): Recognition {
  const { rows } = gridOf(input);
  const hasData = rows.find((row) => !/^\d+$/.test(row.at(-1) ?? ""))?.some((cell) => cell.startsWith("{"));
  const owners = new Set<string>();
  const neighbours: string[] = [];
  let r = 0;
  while (r < rows.length) {
    const [owner, degree] = [nameIn(rows[r]), Number(rows[r].at(-1))];
    if (!/. \d+(\.0+)?$/.test(rows[r].join(" ")) || owners.has(owner)) return undefined;
    const names = rows.slice(r + 1, r + 1 + degree).map((row) => nameIn(row));
    if (!hasData && (names.includes(owner) || rows.slice(r, r + 1 + degree).some((row) => row.length > 2)))
      return undefined;
    owners.add(owner);
    neighbours.push(...names);
    r += 1 + degree;
  }
  if (hasData) return FIT.checked;
  if (!input.headIsWhole) return rows.some((row) => row.length === 1) && owners.size > 1 ? FIT.checked : FIT.possible;
  const isWhole = r === rows.length && neighbours.length > 0 && neighbours.every((name) => owners.has(name));
  return isWhole ? FIT.checked : undefined;
}

async function read(input: Input): Promise<GraphRead> {
  const builder = new NamedGraphBuilder(input);
  let vertex = 0;
  let left = 0;
  await eachRow(input, 0, (row) => {
    if (row.length === 0) return;
    if (left > 0) {
      builder.add(vertex, builder.vertex(nameIn(row)));
      left--;
    } else [left, vertex] = [wholeNumber(row.slice(1).at(-1), "the vertex's degree"), builder.vertex(nameIn(row))];
  });
  if (left > 0)
    throw new InputError("the multiline adjacency list ends among a vertex's neighbours; it may be cut short");
  return builder.finish();
}
