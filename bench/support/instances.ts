import { existsSync } from "node:fs";
import { join } from "node:path";
import { compact } from "../../api/reductions.js";
import { type FinalInstance, reduce } from "../../reductions/reduce.js";
import { writeInstance } from "../../src/formats/write-instance.js";
import type { Graph } from "../../src/graph/graph.js";
import type { Instance } from "../../src/marriage/instance.js";
import { save } from "./processes.js";

export function glasgowFile(instance: Instance, target?: number): string {
  return save("instance.txt", writeInstance(instance, { format: "glasgow", target }));
}

export const shuffledCompact = (graph: Graph, k: number): FinalInstance =>
  reduce(graph, k, { reduction: compact, shuffleSeed: 1 });

/** A graph of the DIMACS clique challenge, from the folder that BSM_DIMACS names. They are not ours to ship. */
export function dimacsPath(name: string): string | undefined {
  const paths = [".clq", ".clq.b"].map((extension) => join(process.env.BSM_DIMACS ?? ".", name + extension));
  const path = paths.find(existsSync);
  if (path === undefined) console.error(`skipping ${name}: set BSM_DIMACS to a folder that holds ${name}.clq`);
  return path;
}
