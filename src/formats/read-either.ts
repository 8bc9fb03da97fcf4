import { FlagNeededError, isFaultInFile } from "./detect/detect-format.js";
import { graphOrInstance } from "./detect/graph-or-instance.js";
import { GRAPH_FORMATS, INSTANCE_FORMATS } from "./detect/known-formats.js";
import type { ByteSource } from "./input/bytes.js";
import { filesOf, type ReadOptions, withOpen } from "./open.js";
import { type GraphFile, graphIn } from "./read-graph.js";
import { type InstanceFile, instanceIn } from "./read-instance.js";

export type EitherFile = ({ readonly holds: "graph" } & GraphFile) | ({ readonly holds: "instance" } & InstanceFile);

/** A larger file is read only as what its first lines show it to be. */
const HELD_BYTES = 1 << 26;

/** Reads a file that may hold a graph or an instance. What reads as both is a graph. */
export async function readGraphOrInstance(source: ByteSource, options: ReadOptions = {}): Promise<EitherFile> {
  const files = filesOf([source], options, [...new Set([...GRAPH_FORMATS, ...INSTANCE_FORMATS])]);
  const [input] = files;
  const mayBe = (formats: readonly string[]): boolean => formats.includes(input.options.from ?? formats[0]);
  const asInstance = async (): Promise<EitherFile> => ({ ...(await instanceIn(files)), holds: "instance" });
  return withOpen(files, async () => {
    const { instance, graphLead } = await input.within(async () => graphOrInstance(input));
    if (instance !== undefined || !mayBe(GRAPH_FORMATS)) return asInstance();
    await input.within(() => input.hold(HELD_BYTES));
    try {
      const file = await graphIn(input.reread({}));
      return { ...file, graph: file.graph, holds: "graph" };
    } catch (error) {
      if (!mayBe(INSTANCE_FORMATS) || !isFaultInFile(error) || !input.isHeld) throw error;
      return asInstance().catch((other) => {
        const hasReadings = other instanceof FlagNeededError && !(error instanceof FlagNeededError);
        throw graphLead < 0 || (graphLead === 0 && hasReadings) ? other : error;
      });
    }
  });
}
