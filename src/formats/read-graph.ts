import { createGraph, type Edge, type Graph } from "../graph/graph.js";
import { counted } from "../support/text.js";
import { candidatesOf, detectFormat, type ResultKind } from "./detect/detect-format.js";
import { FIT } from "./detect/format.js";
import { graphOrInstance } from "./detect/graph-or-instance.js";
import { GRAPH_FORMATS, GRAPH_READERS, type GraphFormat } from "./detect/known-formats.js";
import { fromGraph6 } from "./graph6.js";
import type { GraphRead, GraphStream } from "./graphs/edge-list-builder.js";
import type { ByteSource } from "./input/bytes.js";
import type { Input, InputOptions } from "./input/input.js";
import { quoted } from "./input/text.js";
import { filesOf, open, withOpen } from "./open.js";

/** How to read a graph. */
export interface GraphOptions extends InputOptions {
  /** By default the format is detected from the content. */
  readonly from?: GraphFormat;
  /** The number of the first vertex, in the formats that declare how many there are. */
  readonly base?: 0 | 1;
  /** Whether the first row of an edge list names its columns. */
  readonly header?: boolean;
  /** The columns of an edge list that hold the ends: headings, or positions from 1. */
  readonly columns?: readonly [string | number, string | number];
}

/** A graph, and what else its file says. Each vertex's id or name in the file is its `name` attribute. */
export interface GraphFile {
  /** From graph6, it is built when it is first asked for. */
  readonly graph: Graph;
  /** The graph's line, when the format is graph6. */
  readonly graph6?: string;
  readonly format: GraphFormat;
  /** The number of the first vertex, when the file numbers them. */
  readonly base?: 0 | 1;
  /** Warnings for the user, each with its file and line. */
  readonly notes: string[];
}

const GRAPHS: ResultKind<GraphRead | GraphStream> = {
  simplestLayout: 'The simplest layout is a line for each edge, such as "1 2" or "Ana,Bo"',
  areSame(one: GraphRead | GraphStream, other: GraphRead | GraphStream): boolean {
    if ("batches" in one || "batches" in other) return true;
    const areEqual = (a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean =>
      a.length === b.length && Array.prototype.every.call(a, (item, i) => item === b[i]);
    if (one.names.length !== other.names.length || one.codes.length !== other.codes.length) return false;
    // The same vertices may have come up in another order.
    const places = new Map(other.names.map((name, v) => [name, v]));
    const moved = one.names.map((name) => places.get(name) ?? Number.NaN);
    const codes = Float64Array.from(
      edgesIn(one),
      ([u, v]) => Math.min(moved[u], moved[v]) * moved.length + Math.max(moved[u], moved[v]),
    );
    return !moved.includes(Number.NaN) && areEqual(codes.sort(), other.codes);
  },
  preview(read: GraphRead | GraphStream): string {
    if ("batches" in read) return "any number of graphs";
    const first = read.first.map((v) => quoted(read.names[v])).join("–");
    return `${counted(read.names.length, "vertex", "vertices")} and ${counted(read.codes.length, "edge")}${first && `, the first ${first}`}`;
  },
};

/**
 * Reads a file that holds one graph. docs/formats.md lists the formats.
 *
 * @param source The file's content.
 * @param options The file's name, and the flags that settle how it is read.
 * @returns The graph, the format, and any warnings, such as for a loop that was dropped.
 * @throws {InputError} If the layout is unknown, has several readings, or holds a fault.
 * @example
 * const { graph } = await readGraph("p edge 3 2\ne 1 2\ne 2 3\n");
 */
export async function readGraph(source: ByteSource, options: GraphOptions = {}): Promise<GraphFile> {
  const [input] = filesOf([source], options, GRAPH_FORMATS);
  return withOpen([input], () => graphIn(input));
}

/**
 * Reads each graph of a file. A stream of graph6, of sparse6 or from showg may be of any length.
 *
 * @param source The file's content. It is read only as far as graphs are asked for.
 * @param options As for `readGraph`.
 * @returns The graphs, in the file's order.
 * @throws {InputError} When the next graph cannot be read.
 */
export async function* readGraphs(source: ByteSource, options: GraphOptions = {}): AsyncGenerator<GraphFile> {
  const [input] = filesOf([source], options, GRAPH_FORMATS);
  try {
    await open([input]);
    for await (const batch of batchesIn(input)) for (const file of batch) yield file;
  } finally {
    await input.bytes.close();
  }
}

/** The one graph of an opened file. */
export async function graphIn(input: Input): Promise<GraphFile> {
  let only: GraphFile | undefined;
  for await (const batch of batchesIn(input)) {
    for (const file of batch) {
      if (only !== undefined) {
        const remedy = only.format === "showg" ? "pick one with showg -p1" : "pick a line with sed -n 1p";
        throw input.errorAt(0, `the file holds several graphs in ${only.format}, and one is needed here; ${remedy}`);
      }
      only = file;
    }
  }
  if (only === undefined) throw input.errorAt(0, "the file holds no graph");
  return only;
}

/** The graphs of an opened file, unless it is better explained as preferences. */
async function* batchesIn(input: Input): AsyncGenerator<Iterable<GraphFile>> {
  const { from, columns } = input.options;
  const formats = GRAPH_READERS.filter(({ name }) => columns === undefined || name === "edgelist");
  const candidates = await input.within(async () => candidatesOf(formats, [input]));
  const { instance } = from === undefined ? graphOrInstance(input, candidates) : {};
  if (instance !== undefined) {
    const mayBeGraph = candidates.length > 0 && instance.fit < FIT.marked;
    const flag = mayBeGraph ? `, or give --from ${candidates[0].format.name} if it is a graph` : "";
    throw input.errorAt(0, `this looks like a marriage instance, not a graph; bsm solve reads it${flag}`);
  }
  const { result, notes, ...detected } = await detectFormat(GRAPHS, [input], candidates);
  const format = detected.format.name;
  if (!("batches" in result)) return yield [fileOf(result, format, notes)];
  const stream = result.input;
  function* filesIn(batch: Iterable<GraphRead | string>): Generator<GraphFile> {
    try {
      for (const read of batch) {
        const newNotes = stream.notes.length > 0 ? stream.notes.splice(0) : [];
        yield typeof read === "string" ? new Graph6File(read, newNotes) : fileOf(read, format, newNotes);
      }
    } catch (error) {
      throw stream.locate(error);
    }
  }
  try {
    for await (const batch of result.batches) yield filesIn(batch);
  } catch (error) {
    throw stream.locate(error);
  }
}

function fileOf(read: GraphRead, format: string, notes: string[]): GraphFile {
  const graph = createGraph(read.names, edgesIn(read));
  return { graph, format: (read.format ?? format) as GraphFormat, base: read.base, notes };
}

function* edgesIn({ names, codes }: GraphRead): Generator<Edge> {
  for (const code of codes) yield [Math.floor(code / names.length), code % names.length];
}

class Graph6File implements GraphFile {
  readonly format = "graph6";
  #graph: Graph | undefined;

  constructor(
    readonly graph6: string,
    readonly notes: string[],
  ) {}

  get graph(): Graph {
    this.#graph ??= fromGraph6(this.graph6);
    return this.#graph;
  }
}
