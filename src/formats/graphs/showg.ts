import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { quoted, wholeNumber } from "../input/text.js";
import { type GraphRead, type GraphReader, type GraphStream, NumberedGraphBuilder } from "./edge-list-builder.js";
import { MatrixEntries } from "./matrix-entries.js";

/** What nauty's showg and listg print: lists, a matrix or its upper triangle, edges, or input for dreadnaut. */
export const showg: GraphReader<"showg"> = {
  name: "showg",
  what: "the output of showg",
  recognise,
  read,
};

const BANNER = /^Graph \d+, order (\d+)\.$/i;
const DREADNAUT = /^;?(?:d )?n ?=? ?(\d+) ?(?:\$ ?= ?(\d+) ?)?d? ?g(?![a-z])/i;
const BITS = /^[01]( ?[01])*$/;

/** With -q there is no banner, and only a count stands above the lists, the edges or the triangle. */
function recognise({ head }: Input): Recognition {
  if (head.slice(0, 4).some((line) => BANNER.test(line) || DREADNAUT.test(line))) return FIT.marked;
  const [top, ...rest] = head;
  if (/^\d+ \d+$/.test(top)) return /^\d+ \d+( {2}\d+ \d+)+$/.test(rest[0] ?? "") ? FIT.marked : undefined;
  if (!/^\d+$/.test(top)) return undefined;
  const order = Number(top);
  const widths = rest.slice(0, order).map((line) => (BITS.test(line) ? line.replaceAll(" ", "").length : 0));
  const isTriangle =
    order > 2 && rest.length > 1 && widths.slice(0, order - 1).every((width, r) => width === order - 1 - r);
  const areMatrices =
    order > 1 && widths.every((width) => width === order) && /^\d+$/.test(rest[order] ?? "") && rest.length > order + 1;
  const areLists = /^\d+ :[\d ]*;?$/.test(rest[0] ?? "") && rest.some((line) => line.endsWith(";"));
  return isTriangle || areMatrices || areLists ? FIT.marked : undefined;
}

/** Takes the lines of one graph, and says when it is whole. */
interface Body {
  take(line: string): boolean;
  readonly builder: NumberedGraphBuilder;
}

async function read(input: Input): Promise<GraphStream> {
  let order: number | undefined;
  let body: Body | undefined;
  let titles = Math.max(
    0,
    input.head.slice(0, 4).findIndex((line) => BANNER.test(line) || DREADNAUT.test(line)),
  );
  const cutShort = (): InputError => new InputError("the graph ends too soon; the file may be cut short");
  /** Takes the order that stands above a graph. Returns the graph if that is all of it. */
  const takeOrder = (count: string): GraphRead | undefined => {
    if (order !== undefined) throw cutShort();
    // A graph with no pair of vertices is known from its order alone.
    if (Number(count) < 2) return new NumberedGraphBuilder(input, Number(count), 0).finish();
    order = Number(count);
    return undefined;
  };
  /** Returns the graph that this line completes, if any. */
  const takeLine = (line: string): GraphRead | undefined => {
    const banner = BANNER.exec(line) ?? (order === undefined ? /^(\d+)$/.exec(line) : null);
    if (banner !== null) return takeOrder(banner[1]);
    if (order === undefined && /^(\d+ : ;|[01] 0)$/.test(line)) return undefined;
    if (order !== undefined && DREADNAUT.test(line)) throw cutShort();
    const [current, data] = body === undefined ? bodyOf(input, order, line) : [body, line];
    [order, body] = [current.builder.order, current];
    if (!current.take(data)) return undefined;
    [order, body] = [undefined, undefined];
    return current.builder.finish();
  };
  function* graphsIn(lines: Iterable<string>): Generator<GraphRead> {
    for (const line of lines) {
      const graph = titles-- > 0 || /^(!|\$\$|>[AZ] )/.test(line) ? undefined : takeLine(line);
      if (graph !== undefined) yield graph;
    }
  }
  async function* batches(): AsyncGenerator<Iterable<GraphRead>> {
    for await (const block of input.blocks()) yield graphsIn(input.contentLinesOf(block));
    if (order !== undefined) throw cutShort();
  }
  return { input, batches: batches() };
}

/** The layout that a graph's first line shows, and what is left of that line. */
function bodyOf(input: Input, order: number | undefined, line: string): [Body, string] {
  const [command, size, first] = DREADNAUT.exec(line) ?? [];
  if (command !== undefined)
    return [listsOf(input, Number(size), first === undefined ? undefined : Number(first)), line.slice(command.length)];
  const counts = /^(\d+) +(\d+)( \d+)?$/.exec(line);
  if (order !== undefined && line.includes(":")) return [listsOf(input, order, Number.parseInt(line, 10)), line];
  if (order !== undefined && BITS.test(line)) return [matrixOf(input, order, line), line];
  if (counts !== null) return [edgesOf(input, Number(counts[1]), Number(counts[2])), ""];
  throw new InputError(`expected a graph as showg prints it, but found ${quoted(line)}`);
}

/** A semicolon moves on to the next vertex, and a full stop ends the graph. The compact form hides its first number. */
function listsOf(input: Input, order: number, first: number = input.options.base ?? 0): Body {
  const builder = new NumberedGraphBuilder(input, order, first === 0 ? 0 : 1);
  const shift = Math.max(first - 1, 0);
  let vertex = first;
  const addNeighbour = (id: number): void => {
    if (id === order && first === 0)
      throw new InputError(`there is no vertex ${order}; if the vertices count from 1, give --base 1`);
    builder.add(vertex - shift, id - shift);
    builder.isTwoWay ||= id < vertex;
  };
  const take = (line: string): boolean => {
    for (const [token, id, colon] of line.matchAll(/(\d+)\s*(:)?|[^\s,]/g)) {
      if (token === ".") return true;
      if (token === ";") vertex++;
      else if (colon !== undefined) vertex = Number(id);
      else addNeighbour(wholeNumber(id ?? token, "a neighbour"));
    }
    return vertex >= first + order && order > 0;
  };
  return { take, builder };
}

function matrixOf(input: Input, order: number, firstRow: string): Body {
  const builder = new NumberedGraphBuilder(input, order, input.options.base ?? 0);
  const isFull = firstRow.replaceAll(" ", "").length === order;
  const entries = new MatrixEntries(builder, isFull ? "full" : "upper", isFull);
  const take = (line: string): boolean => {
    entries.addAll(line.replaceAll(" ", ""));
    return entries.row === order;
  };
  return { take, builder };
}

function edgesOf(input: Input, order: number, size: number): Body {
  const builder = new NumberedGraphBuilder(input, order);
  builder.usualBase = 0;
  const take = (line: string): boolean => {
    const ends = line.match(/\S+/g) ?? [];
    for (let i = 0; i < ends.length; i += 2) builder.addWords(ends.slice(i, i + 2));
    return builder.listed >= size;
  };
  return { take, builder };
}
