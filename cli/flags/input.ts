import { GRAPH_FORMATS, INSTANCE_FORMATS } from "../../src/formats/detect/known-formats.js";
import type { Flag } from "./command.js";
import { maxPairsFlag } from "./common.js";

function flag(describe: string, choices?: readonly string[]): Flag & { type: "string" } {
  return { type: "string", group: "Input (detected by default):", describe, choices };
}

const from = (formats: readonly string[]): ReturnType<typeof flag> => flag(`Format: ${formats.join(", ")}`, formats);
const base = (noun: string): ReturnType<typeof flag> => flag(`Number of the first ${noun}: 0 or 1`, ["0", "1"]);
const encoding = flag("Text encoding, such as windows-1250");

/** The flags that settle how a graph file is read. */
export const graphFlags = {
  from: from(GRAPH_FORMATS),
  base: base("vertex"),
  header: flag("Whether an edge list has a header: yes or no", ["yes", "no"]),
  columns: flag("The two columns that hold the ends, by heading or number, such as 2,3"),
  encoding,
};

/** The flags that settle how an instance file is read, and how large it may be. */
export const instanceFlags = {
  "max-pairs": maxPairsFlag,
  from: from(INSTANCE_FORMATS),
  base: base("person"),
  numbers: flag("What a table's numbers are: choices, ranks (lowest is best) or scores (highest is best)", [
    "choices",
    "ranks",
    "scores",
  ]),
  encoding,
};

/** For a command that takes a graph or an instance. */
export const graphOrInstanceFlags = {
  ...instanceFlags,
  ...graphFlags,
  from: from([...new Set([...GRAPH_FORMATS, ...INSTANCE_FORMATS])].sort()),
  base: base("vertex or person"),
};
