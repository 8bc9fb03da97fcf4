import { InputError, SizeLimitError } from "../support/errors.js";
import { candidatesOf } from "./detect/detect-format.js";
import { FIT } from "./detect/format.js";
import { GRAPH_FORMATS, GRAPH_TABLE, INSTANCE_FORMATS, INSTANCE_TABLE } from "./detect/known-formats.js";
import type { Source } from "./input/bytes.js";
import { filesOf, open, type ReadOptions } from "./open.js";
import { type GraphFile, graphIn, NotAGraphError } from "./read-graph.js";
import { type InstanceFile, instanceIn } from "./read-instance.js";

export type EitherFile = ({ readonly holds: "graph" } & GraphFile) | ({ readonly holds: "instance" } & InstanceFile);

/** A larger file is read only as what its first lines show it to be. */
const HELD_BYTES = 1 << 26;

/** Reads a file that may hold a graph or an instance. What reads as both is a graph. */
export async function readGraphOrInstance(source: Source, options: ReadOptions = {}): Promise<EitherFile> {
  const [input] = filesOf([source], options, [...new Set([...GRAPH_FORMATS, ...INSTANCE_FORMATS])]);
  const mayBe = (names: readonly string[]): boolean => names.includes(input.options.from ?? names[0]);
  try {
    await open([input]);
    const [isOurs] = mayBe(INSTANCE_FORMATS)
      ? candidatesOf(INSTANCE_TABLE, [input]).map(({ fit }) => fit === FIT.marked)
      : [];
    let failure: InputError | undefined;
    if (mayBe(GRAPH_FORMATS) && !isOurs) {
      await input.within(() => input.hold(HELD_BYTES));
      try {
        const file = await graphIn(input.reread({}));
        return { ...file, graph: file.graph, holds: "graph" };
      } catch (error) {
        const canRetry = error instanceof InputError && !(error instanceof SizeLimitError) && input.isHeld;
        if (!mayBe(INSTANCE_FORMATS) || !(error instanceof NotAGraphError || canRetry)) throw error;
        const [graph, instance] = [candidatesOf(GRAPH_TABLE, [input]), candidatesOf(INSTANCE_TABLE, [input])];
        if ((graph[0]?.fit ?? 0) >= (instance[0]?.fit ?? 0) && !(error instanceof NotAGraphError))
          failure = error as InputError;
      }
    }
    const file = await instanceIn([input]).catch((error): never => {
      throw failure ?? error;
    });
    return { ...file, holds: "instance" };
  } finally {
    await input.bytes.close();
  }
}
