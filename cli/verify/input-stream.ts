/** The inputs of one shard of a sweep, from a series or from files. */
import { createHash } from "node:crypto";
import { edgesOf, type Graph, vertexNames } from "../../src/graph/graph.js";
import type { PlainInput } from "../../src/problems/inputs/plain-input.js";
import { InputError } from "../../src/support/errors.js";
import type { SeriesName } from "../../verify/core/inputs.js";
import type { Shard } from "../../verify/core/shards.js";
import { type LoadOptions, loadGraphs } from "../files/input.js";
import { loadJson } from "../files/json.js";
import type { InputRef, ReductionInfo } from "./tasks.js";

export interface InputStream {
  readonly inputs: AsyncIterable<InputRef> | Iterable<InputRef>;
  /** How many, when that is known beforehand. */
  readonly length?: number;
  /** The same for every shard of a sweep, once all the inputs have been taken. */
  describe(): string;
  /** Whether all the shards together have just one input, once all have been taken. */
  isSingle(): boolean;
}

/** For a run of the audit alone. */
export const NO_INPUTS: InputStream = { inputs: [], describe: (): string => "--audit", isSingle: (): boolean => false };

/** A graph with its vertices' names, and k. */
export function plainGraphInput(graph: Graph, k: number): PlainInput {
  return { graph: { vertices: vertexNames(graph), edges: edgesOf(graph) }, k };
}

export function seriesStream(name: SeriesName, length: number, { index, count }: Shard): InputStream {
  function* inputs(): Generator<InputRef> {
    for (let place = index - 1; place < length; place += count) yield place;
  }
  return {
    inputs: inputs(),
    length: Math.ceil((length - index + 1) / count),
    describe: (): string =>
      "random" in name
        ? `--random ${name.random.count} --vertices ${name.random.vertices?.join("..")}`
        : `--exhaustive ${name.exhaustive}`,
    isSingle: (): boolean => length === 1,
  };
}

/** An input, and the text by which shards can tell that they have read the same. */
type ReadInput = readonly [ref: InputRef, text: string];

export function fileStream(
  paths: readonly string[],
  info: ReductionInfo,
  options: LoadOptions,
  { index, count }: Shard,
): InputStream {
  const hash = createHash("sha256");
  let place = 0;
  async function* inputs(): AsyncGenerator<InputRef> {
    for (const path of paths) {
      for await (const [ref, text] of info.takesGraphs ? graphsIn(path, options) : jsonInputsIn(path, info.from)) {
        hash.update(`${text}\n`);
        if (place++ % count === index - 1) yield ref;
      }
    }
  }
  return {
    inputs: inputs(),
    describe: (): string => `sha256:${hash.copy().digest("hex")}`,
    isSingle: (): boolean => place === 1,
  };
}

async function* graphsIn(path: string, options: LoadOptions): AsyncGenerator<ReadInput> {
  for await (const file of loadGraphs(path, options)) {
    if (file.graph6 !== undefined) yield [file.graph6, file.graph6];
    else yield [{ input: plainGraphInput(file.graph, 1) }, JSON.stringify([file.graph.order, edgesOf(file.graph)])];
  }
}

/** A JSON file holds one input, or a list of them. Each is checked with its own k. */
async function* jsonInputsIn(path: string, problem: string): AsyncGenerator<ReadInput> {
  const advice = `an input of ${problem} is more than a graph and k, so give it as JSON with its fields and k, or use --random or --exhaustive`;
  for (const input of [await loadJson(path, advice)].flat()) {
    const { k } = Object(input);
    if (!Number.isSafeInteger(k) || k < 1)
      throw new InputError(`${path}: an input has no whole k of at least 1; ${advice}`);
    yield [{ input: input as PlainInput, k }, JSON.stringify(input)];
  }
}
