import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";
import type { ReadOptions } from "../../src/formats/open.js";
import type { EitherFile } from "../../src/formats/read-either.js";
import type { GraphFile, GraphOptions } from "../../src/formats/read-graph.js";
import type { InstanceFile, InstanceOptions } from "../../src/formats/read-instance.js";
import type { MatchingFile } from "../../src/formats/read-matching.js";
import type { Instance } from "../../src/marriage/instance.js";
import { InputError, messageOf } from "../../src/support/errors.js";
import { oneOf } from "../../src/support/one-of.js";
import { note, warn } from "../report/terminal.js";

/** The parsed flags of cli/flags/input.ts. */
export interface LoadOptions {
  readonly from?: unknown;
  readonly base?: unknown;
  readonly header?: unknown;
  readonly columns?: unknown;
  readonly numbers?: unknown;
  readonly encoding?: unknown;
  /** A number, or the text of one. */
  readonly maxPairs?: unknown;
}

const CHUNK_BYTES = 1 << 18;
const MAX_NOTES = 20;

const OS_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "this is a folder; give a file",
  EACCES: "no permission to read this file",
  EPERM: "no permission to read this file",
};

/** The one graph in a file, or in standard input for `-`. */
export async function loadGraph(path: string, options: LoadOptions = {}): Promise<GraphFile> {
  const { readGraph } = await import("../../src/formats/read-graph.js");
  const file = await readGraph(chunksOf(path), optionsOf(nameOf(path), options) as GraphOptions);
  report(nameOf(path), file, "vertices");
  return file;
}

/** Each graph in a file, or in standard input for `-`. */
export async function* loadGraphs(path: string, options: LoadOptions = {}): AsyncGenerator<GraphFile> {
  const { readGraphs } = await import("../../src/formats/read-graph.js");
  let isFirst = true;
  let notes = 0;
  for await (const file of readGraphs(chunksOf(path), optionsOf(nameOf(path), options) as GraphOptions)) {
    if (isFirst) report(nameOf(path), file, "vertices");
    else if (file.notes.length > 0 && notes++ < MAX_NOTES) for (const text of file.notes) warn(text);
    isFirst = false;
    yield file;
  }
}

/** The instance in one file, or in the men's and then the women's. */
export async function loadInstance(paths: readonly string[], options: LoadOptions = {}): Promise<InstanceFile> {
  if (paths.length !== 1 && paths.length !== 2) {
    throw new InputError(`an instance is one file, or the men's and then the women's, but ${paths.length} were given`);
  }
  if (paths[0] === "-" && paths[1] === "-") throw new InputError("only one of the two files can be standard input");
  const { readInstance } = await import("../../src/formats/read-instance.js");
  const [first, second] = paths.map(chunksOf);
  const file = await readInstance(
    second === undefined ? first : [first, second],
    optionsOf(paths.map(nameOf), options) as InstanceOptions,
  );
  report(paths.map(nameOf).join(" and "), file, "people");
  return file;
}

/** The matching of `instance` in a file. Of the flags, only `--encoding` bears on it. */
export async function loadMatching(path: string, instance: Instance, options: LoadOptions = {}): Promise<MatchingFile> {
  const { readMatching } = await import("../../src/formats/read-matching.js");
  const file = await readMatching(chunksOf(path), instance, {
    name: nameOf(path),
    encoding: optionsOf(path, options).encoding,
  });
  report(nameOf(path), file, "people");
  return file;
}

/** Whichever of the two the files hold. Two files are an instance. A pipe is read only once. */
export async function loadGraphOrInstance(paths: readonly string[], options: LoadOptions = {}): Promise<EitherFile> {
  if (paths.length !== 1) return { holds: "instance", ...(await loadInstance(paths, options)) };
  const { readGraphOrInstance } = await import("../../src/formats/read-either.js");
  const file = await readGraphOrInstance(chunksOf(paths[0]), optionsOf(nameOf(paths[0]), options));
  report(nameOf(paths[0]), file, file.holds === "graph" ? "vertices" : "people");
  return file;
}

/** The flags as the readers' options. The readers themselves check `from`, `base` and `numbers`. */
function optionsOf(name: string | string[], { from, base, numbers, ...flags }: LoadOptions): ReadOptions {
  const given = <Value>(flag: unknown, parse: (text: string) => Value): Value | undefined =>
    flag === undefined ? undefined : parse(String(flag));
  const columnOf = (text: string): string | number => (/^\d+$/.test(text) ? Number(text) : text);
  return {
    name,
    from,
    base,
    numbers,
    header: given(flags.header, (text) => oneOf("--header", text, ["yes", "no"]) === "yes"),
    columns: given(flags.columns, (text) => text.split(",").map((column) => columnOf(column.trim()))),
    encoding: given(flags.encoding, String),
    maxPairs: given(flags.maxPairs, Number),
  } as ReadOptions;
}

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

function report(
  name: string,
  { format, base, notes }: { format: string; base?: number; notes: readonly string[] },
  numbered: string,
): void {
  const numbering = base === undefined ? "" : `, ${numbered} numbered from ${base}`;
  note(`${name}: read as ${format}${numbering}`);
  for (const text of notes) warn(text);
}

/** The readers put the file's name in front of these errors. */
export async function* chunksOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === "-" ? process.stdin : fileChunks(path);
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code ?? "";
    throw new InputError(OS_FAULTS[code] ?? `cannot be read (${messageOf(error)})`);
  }
}

// A plain file is read without Node's streams, which are slow to load and add much to the time of a large file.
async function* fileChunks(path: string): AsyncGenerator<Uint8Array> {
  // A pipe may keep its reader waiting, which must not hold up workers or Ctrl-C.
  if (!statSync(path).isFile()) return yield* createReadStream(path);
  const descriptor = openSync(path, "r");
  try {
    const buffer = new Uint8Array(CHUNK_BYTES);
    for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer)) {
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}
