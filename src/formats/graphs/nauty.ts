import { InputError } from "../../support/errors.js";
import { requireVerticesWithin } from "../../support/limits.js";
import { FIT, type Recognition } from "../detect/format.js";
import { type Input, MAX_TITLES } from "../input/input.js";
import {
  EdgeListBuilder,
  type GraphRead,
  type GraphReader,
  type GraphStream,
  requireEdgesWithin,
} from "./edge-list-builder.js";

export const BIAS = 63;
const MAX_LINE_BYTES = 1 << 28;
const BANNER = /^>>(graph|sparse|digraph)6<</i;
/** What geng says on standard error. */
const MESSAGE = /^>[AZ] /;

export const graph6: GraphReader<"graph6"> = { name: "graph6", what: "graph6", recognise, read };
export const sparse6: GraphReader<"sparse6"> = {
  name: "sparse6",
  what: "sparse6",
  recognise,
  read,
};

/** A banner, or lines in nauty's alphabet whose lengths are right for their orders. */
function recognise({ head }: Input): Recognition {
  const codes = head
    .filter((line) => !MESSAGE.test(line))
    .slice(0, MAX_TITLES)
    .map(codeIn);
  if (codes.some((code) => BANNER.test(code))) return FIT.marked;
  const isCode = (code: string): boolean => /^[:;&]?[?-~]+$/.test(code) && !/^[[\]{}]{2,}$/.test(code);
  const isSound = (code: string): boolean => {
    const order = code.charCodeAt(0) - BIAS;
    return isCode(code) && (order < 0 || order === 63 || code.length === 1 + Math.ceil((order * (order - 1)) / 12));
  };
  const first = codes.findIndex(isSound);
  const body = codes.slice(Math.max(first, 0));
  const share = body.filter(isCode).length / body.length;
  if (first < 0) return share === 1 ? FIT.resembles : undefined;
  // The header of a sheet is no title, and the short names below it are no graphs.
  const areTitles = first <= 2 && !codes.slice(0, first).some((line) => /[,;]\S/.test(line));
  return (first > 0 ? areTitles && body.every(isSound) : share > 0.6) ? FIT.marked : undefined;
}

/** A line without what a spreadsheet puts around it. */
function codeIn(line: string): string {
  let end = line.length;
  while (end > 0 && '",;'.includes(line[end - 1])) end--;
  return line.slice(line.startsWith('"') ? 1 : 0, end);
}

/** A graph a line, in either code. Each line is checked at once, but graph6 is decoded only when asked for. */
async function read(input: Input): Promise<GraphStream> {
  let titles = input.head.slice(0, 3).findIndex((line) => !/\s/.test(line));
  function* graphsIn(lines: Iterable<string>): Generator<GraphRead | string> {
    for (const line of lines) {
      const code = titles-- > 0 || MESSAGE.test(line) ? "" : codeIn(line).replace(BANNER, "");
      if (code !== "") yield graphOf(input, code);
    }
  }
  async function* batches(): AsyncGenerator<Iterable<GraphRead | string>> {
    for await (const block of input.blocks(MAX_LINE_BYTES)) yield graphsIn(input.contentLinesOf(block));
  }
  return { input, batches: batches() };
}

function graphOf(input: Input, code: string): GraphRead | string {
  if (/^[;&]/.test(code))
    throw new InputError(
      "digraph6 and incremental sparse6 are not read; convert them with nauty's underlyingg or copyg",
    );
  if (code.startsWith(":")) return readSparse6(input, code);
  const { next } = checkGraph6(code);
  if (code.length > 1 << 20) requireEdgesWithin(countBits(code, next));
  return code;
}

/** Throws unless the line is graph6. Returns the number of vertices, and where the edges begin. */
export function checkGraph6(text: string): { order: number; next: number } {
  requireAlphabet(text, 0, "graph6");
  const { order, next } = readOrder(text, 0);
  const expected = next + Math.ceil((order * (order - 1)) / 12);
  if (text.length !== expected) {
    throw new InputError(`graph6 for ${order} vertices has ${expected} characters, but this has ${text.length}`);
  }
  return { order, next };
}

function requireAlphabet(text: string, start: number, format: string): void {
  const stray = start + text.slice(start).search(/[^?-~]/);
  if (stray >= start) {
    throw new InputError(`${format} cannot hold ${JSON.stringify(text[stray])} (character ${stray + 1})`);
  }
}

/** The number of vertices written at `start`, and where what follows it begins. */
function readOrder(text: string, start: number): { order: number; next: number } {
  const marks = text.startsWith("~~", start) ? 2 : text.startsWith("~", start) ? 1 : 0;
  const next = start + marks + [1, 3, 6][marks];
  if (text.length < next) throw new InputError("the line ends before its number of vertices");
  let order = 0;
  for (let at = start + marks; at < next; at++) order = 64 * order + text.charCodeAt(at) - BIAS;
  requireVerticesWithin(order);
  return { order, next };
}

function countBits(code: string, start: number): number {
  let count = 0;
  for (let at = start; at < code.length; at++) {
    for (let bits = code.charCodeAt(at) - BIAS; bits > 0; bits &= bits - 1) count++;
  }
  return count;
}

/** After the order come pairs of a bit, which moves on to the next vertex, and a number: a jump, or a neighbour. */
function readSparse6(input: Input, code: string): GraphRead {
  requireAlphabet(code, 1, "sparse6");
  const { order, next } = readOrder(code, 1);
  const width = order > 1 ? 32 - Math.clz32(order - 1) : 0;
  const builder = new EdgeListBuilder(input);
  let position = 6 * next;
  const take = (bits: number): number => {
    let value = 0;
    for (const end = position + bits; position < end; position++) {
      value = 2 * value + (((code.charCodeAt(Math.floor(position / 6)) - BIAS) >> (5 - (position % 6))) & 1);
    }
    return value;
  };
  for (let v = 0; position + width < 6 * code.length; ) {
    v += take(1);
    const x = take(width);
    if (x >= order || v >= order) break;
    if (x > v) v = x;
    else builder.add(x, v);
  }
  if (6 * code.length - position >= 6)
    throw new InputError("the sparse6 line is damaged: it goes on past its last vertex");
  return { ...builder.graph(Array.from({ length: order }, (_, v) => String(v))), format: "sparse6" };
}
