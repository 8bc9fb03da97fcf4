import { createHash } from "node:crypto";
import { edgesOf, type Graph, vertexNames } from "../../src/graph/graph.js";
import { type SeriesName, seriesOf } from "../../verify/graph-sources.js";
import type { Shard } from "../../verify/merge.js";
import { type LoadOptions, loadGraphs } from "../files/input.js";
import type { GraphRef } from "./tasks.js";

/** The graphs of one shard. */
export interface Source {
  readonly graphs: AsyncIterable<GraphRef> | Iterable<GraphRef>;
  /** How many, when that is known beforehand. */
  readonly length?: number;
  /** The same for every shard of a sweep, once all the graphs have been taken. */
  describe(): string;
  /** Whether all the shards together have just one graph, once all have been taken. */
  isSingle(): boolean;
}

/** For a run of the audit alone. */
export const NO_SOURCE: Source = { graphs: [], describe: (): string => "--audit", isSingle: (): boolean => false };

export function refOf(graph: Graph): Exclude<GraphRef, number | string> {
  return { names: vertexNames(graph), edges: edgesOf(graph) };
}

export function seriesSource(name: SeriesName, { index, count }: Shard): Source {
  const { length } = seriesOf(name);
  async function* graphs(): AsyncGenerator<GraphRef> {
    for (let place = index - 1; place < length; place += count) yield place;
  }
  return {
    graphs: graphs(),
    length: Math.ceil((length - index + 1) / count),
    describe: (): string =>
      "random" in name
        ? `--random ${name.random.count} --vertices ${name.random.vertices?.join("..")}`
        : `--exhaustive ${name.exhaustive}`,
    isSingle: (): boolean => length === 1,
  };
}

export function fileSource(paths: readonly string[], options: LoadOptions, { index, count }: Shard): Source {
  const hash = createHash("sha256");
  let place = 0;
  async function* graphs(): AsyncGenerator<GraphRef> {
    for (const path of paths) {
      for await (const file of loadGraphs(path, options)) {
        const ref = file.graph6 ?? refOf(file.graph);
        hash.update(`${typeof ref === "string" ? ref : JSON.stringify([ref.names.length, ref.edges])}\n`);
        if (place++ % count === index - 1) yield ref;
      }
    }
  }
  return {
    graphs: graphs(),
    describe: (): string => `sha256:${hash.copy().digest("hex")}`,
    isSingle: (): boolean => place === 1,
  };
}
