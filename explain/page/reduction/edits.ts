/** Changes to a graph, and the graph as text that a student can type. */

import { readTypedEdges, typedName } from "../../../src/formats/graphs/typed-edges.js";
import { createGraph, type Edge, edgesOf } from "../../../src/graph/graph.js";
import type { PlainGraph } from "../../plain-graph.js";

export function withVertex({ names, edges }: PlainGraph): PlainGraph {
  let number = names.length + 1;
  while (names.includes(String(number))) number++;
  return { names: [...names, String(number)], edges };
}

export function withoutVertex({ names, edges }: PlainGraph, gone: number): PlainGraph {
  const renumbered = (v: number): number => (v > gone ? v - 1 : v);
  return {
    names: names.filter((_, v) => v !== gone),
    edges: edges.filter((edge) => !edge.includes(gone)).map(([u, v]): Edge => [renumbered(u), renumbered(v)]),
  };
}

/** Adds the edge, or removes it if it is there. */
export function withEdgeToggled({ names, edges }: PlainGraph, u: number, v: number): PlainGraph {
  const others = edges.filter((edge) => !(edge.includes(u) && edge.includes(v)));
  return { names, edges: others.length < edges.length ? others : [...edges, [u, v]] };
}

/** A line for each edge, and one for each vertex that has none. */
export function toLines({ names, edges }: PlainGraph): string[] {
  const written = names.map(typedName);
  const joined = new Set(edges.flat());
  return [...edges.map(([u, v]) => `${written[u]}-${written[v]}`), ...written.filter((_, v) => !joined.has(v))];
}

/** The vertices come in the order of their names, so that the order of the lines does not matter. */
export function fromText(text: string): PlainGraph {
  const typed = readTypedEdges(text);
  const names = [...typed.names].sort(new Intl.Collator("en", { numeric: true }).compare);
  const numbers = new Map(names.map((name, v) => [name, v]));
  const numberOf = (v: number): number => numbers.get(typed.names[v]) as number;
  const edges = typed.edges.map(([u, v]): Edge => [numberOf(u), numberOf(v)]);
  return { names, edges: edgesOf(createGraph(names, edges)) };
}
