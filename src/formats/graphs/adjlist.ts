import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { plainText, quoted } from "../input/text.js";
import { cellsOf, type Delimiter, detectDelimiter, eachRow, type GridRow, gridOf } from "../tables/grid.js";
import { areDistinct } from "../tables/rows.js";
import { type GraphRead, type GraphReader, NamedGraphBuilder } from "./edge-list-builder.js";

/** Each line is a vertex and its neighbours, with or without a colon or an arrow between them. */
export const adjlist: GraphReader<"adjlist"> = {
  name: "adjlist",
  what: "each vertex with its neighbours",
  extensions: [".adjlist", ".adj"],
  recognise,
  read,
};

/** A colon with no space after it may be part of a name, such as a time or a URL. */
const COLON = /^([^:,;\t]+):(\s.*|$|[^:/]*$)/s;
const ARROW = /^([^,;\t]+?)\s*(?:--?>?|→)(\s(?!.*(?:->|--|→)).*|$)/s;

/** What stands after the vertex on most lines. */
function markOf({ head }: Input): RegExp | undefined {
  const most = (pattern: RegExp): boolean =>
    2 * head.filter((line) => pattern.test(line.slice(0, 200))).length > head.length;
  return most(/^[^:,;\t{]+:(\s|$)|^\d+:\d+( \d+)*$/) ? COLON : most(/^\S+ (--|->|→)( |$)/) ? ARROW : undefined;
}

function rowReader(input: Input, mark: RegExp): (line: string) => GridRow | undefined {
  const unwrap = (list: string): string => list.replace(/^\s*[[{](.*)[\]}],?$/s, "$1").replace(/(?<=\S);$/, "");
  const lists = input.head.map((line) => unwrap(mark.exec(line)?.[2] ?? "").trim());
  const delimiter: Delimiter = detectDelimiter(lists.filter((list) => /[,;]/.test(list)));
  const unquote = (cell: string): string => cell.replace(/^'(.+)'$/, "$1");
  return (line) => {
    const parts = mark.exec(line);
    return parts
      ? [
          plainText(parts[1])
            .trim()
            .replace(/^"(.+)"$/, "$1"),
          ...cellsOf(unwrap(parts[2]), delimiter),
        ].map(unquote)
      : undefined;
  };
}

function recognise(input: Input): Recognition {
  const mark = markOf(input);
  if (mark === COLON) return FIT.fits;
  const rows =
    mark === undefined ? gridOf(input).rows : input.head.map(rowReader(input, mark)).filter((row) => row !== undefined);
  const neighbours = new Map(rows.map((row) => [row[0], new Set(row.slice(1))]));
  const byExtension = adjlist.extensions?.includes(input.extension) ? FIT.possible : undefined;
  // Each vertex has one row, and rows of two are edges.
  if (neighbours.size < rows.length || !rows.some((row) => row.length > 2)) return byExtension;
  const areChains = rows.every((row) => row.length === 3) && !input.head[0].includes(",");
  if (mark === ARROW && !areDistinct(rows.flat()) && !areChains) return FIT.fits;
  // With no colon or arrow, lists of neighbours can be told from other rows only in that they name each other.
  const isMutual = ([vertex, ...others]: GridRow): boolean =>
    others.every((other) => other !== vertex && (neighbours.get(other)?.has(vertex) ?? !input.headIsWhole));
  const isOwner = (cell: string): boolean => neighbours.has(cell);
  if (rows.length > 2 && rows.some((row) => row.slice(2).some(isOwner)) && rows.every(isMutual)) return FIT.fits;
  const listed = rows.flatMap((row) => row.slice(1));
  return 2 * listed.filter(isOwner).length >= listed.length && rows.every(areDistinct) ? FIT.possible : byExtension;
}

async function read(input: Input): Promise<GraphRead> {
  const mark = markOf(input);
  const builder = new NamedGraphBuilder(input);
  const rowOf = mark && rowReader(input, mark);
  // A vertex that has a line is declared, even if its name is NA.
  const owners = (rowOf ? input.head.map(rowOf) : gridOf(input).rows).map((row) => `"${row?.[0]}"`).join();
  const addRow = (row: GridRow): void => {
    const [vertex, ...neighbours] = row.filter((cell) => cell !== "");
    if (vertex !== undefined) builder.addNeighbours(vertex, neighbours, owners);
  };
  builder.isTwoWay = mark !== undefined;
  const takeLine = (line: string): void => {
    const row = rowOf?.(line);
    if (row !== undefined) addRow(row);
    else if (builder.vertices.names.length === 0) input.noteTitle(line);
    else throw new InputError(`expected a vertex, a colon and its neighbours, but found ${quoted(line)}`);
  };
  await (rowOf === undefined ? eachRow(input, 0, addRow) : input.eachContentLine(takeLine));
  return builder.finish();
}
