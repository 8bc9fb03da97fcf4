import type { Input } from "../input/input.js";
import { hasEmptyColumn } from "../tables/rows.js";
import { type Candidate, candidatesOf } from "./detect-format.js";
import { FIT } from "./format.js";
import { GRAPH_READERS, INSTANCE_READERS } from "./known-formats.js";

/** What a file's first lines say of whether it holds a graph or an instance. */
export interface GraphOrInstance {
  /** The best format for preferences, if it is confirmed and fits better than any format for graphs. */
  readonly instance?: Candidate<unknown>;
  /** The best format for graphs, if it accounts for the file. */
  readonly graph?: Candidate<unknown>;
  /** How much better graphs fit than preferences: above 0 for a graph, below 0 for an instance, and 0 for a draw. */
  readonly graphLead: number;
}

/** `graphs` are the file's candidates among the formats for graphs. */
export function graphOrInstance(
  input: Input,
  [graph]: readonly Candidate<unknown>[] = candidatesOf(GRAPH_READERS, [input]),
): GraphOrInstance {
  const graphFit = graph?.fit ?? FIT.possible;
  if (graphFit === FIT.marked) return { graph, graphLead: FIT.marked };
  const instances = candidatesOf(INSTANCE_READERS, [input]);
  // JSON, YAML and literals can hold either, so that the syntax alone is no sign of preferences.
  const instance = instances.find(
    ({ fit, format }) => fit === FIT.marked || !GRAPH_READERS.some(({ name }) => name === format.name),
  );
  // Any sheet passes for an edge list, but one that has not been filled in is no sign of a graph.
  const isGraph = graphFit >= FIT.checked || (graphFit === FIT.fits && !hasEmptyColumn(input));
  return {
    instance: instance !== undefined && instance.fit > Math.max(graphFit, FIT.fits) ? instance : undefined,
    graph: isGraph ? graph : undefined,
    graphLead: graphFit - (instances[0]?.fit ?? FIT.possible),
  };
}
