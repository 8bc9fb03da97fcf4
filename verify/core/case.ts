/** A case as a report holds it: plain data, from which the input can be made again. */
import { fromGraph6, toGraph6 } from "../../src/formats/graph6.js";
import { createGraph } from "../../src/graph/graph.js";
import {
  fromPlainInput,
  type GraphData,
  type PlainInput,
  toPlainInput,
} from "../../src/problems/inputs/plain-input.js";
import type { Source, SourceInput } from "../../src/problems/problem.js";

/** One input, with its k. It has `graph6` if the input is only a graph and k, and otherwise `input`. */
export interface Case {
  readonly graph6?: string;
  /** For a set system, its elements. */
  readonly vertices: number;
  /** For a set system, its sets. */
  readonly edges: number;
  readonly k: number;
  readonly input?: PlainInput;
  /** The input as its problem prints it, if that has a way of its own. */
  readonly text?: string;
}

/** A case before its graph is written as graph6, which takes room that grows with n². */
export interface PlainCase extends Omit<Case, "graph6"> {
  readonly input: PlainInput;
  readonly isGraphOnly: boolean;
}

export function plainCaseOf(source: Source, input: SourceInput): PlainCase {
  const [vertices, edges] = source.counts(input);
  const isGraphOnly = source.fromGraph !== undefined;
  return { vertices, edges, k: input.k, input: toPlainInput(input), text: source.print?.(input), isGraphOnly };
}

export function fromPlainCase({ isGraphOnly, ...plain }: PlainCase): Case {
  if (!isGraphOnly) return plain;
  const { vertices, edges, k, input } = plain;
  return { graph6: toGraph6(createGraph(vertices, (input.graph as GraphData).edges)), vertices, edges, k };
}

export function caseOf(source: Source, input: SourceInput): Case {
  return fromPlainCase(plainCaseOf(source, input));
}

/** The input of a case, as plain data. It needs no knowledge of the problem. */
export function plainInputOf({ graph6 = "?", k, input }: Case): PlainInput {
  return input ?? toPlainInput({ graph: fromGraph6(graph6), k });
}

export function inputOf(at: Case): SourceInput {
  return fromPlainInput(plainInputOf(at)) as SourceInput;
}

export function compareCases(a: Case, b: Case): number {
  const keyOf = ({ graph6, input }: Case): string => graph6 ?? JSON.stringify(input);
  return a.vertices - b.vertices || a.edges - b.edges || a.k - b.k || compareSizeThenText(keyOf(a), keyOf(b));
}

function compareSizeThenText(a: string, b: string): number {
  return a.length - b.length || compareText(a, b);
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
