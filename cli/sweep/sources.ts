import { createHash } from "node:crypto";
import { edgesOf, vertexNames } from "../../src/graph/graph.js";
import { allGraphs, type GraphSeries, randomGraphs } from "../../verify/graph-sources.js";
import type { Shard } from "../../verify/merge.js";
import { type LoadOptions, loadGraphs } from "../input.js";
import type { GraphRef, SeriesName } from "./tasks.js";

/** The graphs of one shard. */
export interface Source {
  readonly graphs: AsyncGenerator<GraphRef>;
  /** How many, when that is known beforehand. */
  readonly length?: number;
  /** The same for every shard of a sweep, once all the graphs have been taken. */
  describe(): string;
}

export function seriesOf(name: SeriesName): GraphSeries {
  return "random" in name ? randomGraphs(name.random) : allGraphs(name.exhaustive);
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
  };
}

export function fileSource(paths: readonly string[], options: LoadOptions, { index, count }: Shard): Source {
  const hash = createHash("sha256");
  async function* graphs(): AsyncGenerator<GraphRef> {
    let place = 0;
    for (const path of paths) {
      for await (const file of loadGraphs(path, options)) {
        const ref = file.graph6 ?? { names: vertexNames(file.graph), edges: edgesOf(file.graph) };
        hash.update(`${typeof ref === "string" ? ref : JSON.stringify([ref.names.length, ref.edges])}\n`);
        if (place++ % count === index - 1) yield ref;
      }
    }
  }
  return { graphs: graphs(), describe: (): string => `sha256:${hash.copy().digest("hex")}` };
}
