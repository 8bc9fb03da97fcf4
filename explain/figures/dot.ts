/** The figures that are graphs, as plain nodes and edges for Graphviz to place. */

import { markup, printable } from "../../src/support/html.js";
import { frameLookOf, lookOf, nameOf } from "../drawings/gadget-shapes.js";
import { COLOURS, type Look, paintOf } from "../drawings/looks.js";
import type { RotationNode } from "../drawings/poset.js";
import type { Gadget, Lesson, Letter, Swaps } from "../lesson.js";
import type { Label } from "../notation.js";

export function posetDot(nodes: readonly RotationNode[], caption: readonly Label[]): string {
  return document("digraph rotations", caption, [
    ...nodes.map(({ label, weights, look }, r) => `r${r + 1} [label=${quoted([label, weights])}, ${nodeStyle(look)}];`),
    ...nodes.flatMap(({ covers }, r) => covers.map((earlier) => `r${earlier + 1} -> r${r + 1};`)),
  ]);
}

export function gadgetsDot(lesson: Lesson, swaps: Swaps, caption: readonly Label[]): string {
  const person = (letter: Letter, number: number): string => {
    const { sub = "", sup } = lesson.termOf(letter, number);
    const scripts = sup !== undefined && markup`<SUP>${sup}</SUP><SUB>${sub}</SUB>`;
    return `${letter}${number} [label=<${markup`<I>${letter}</I>${scripts}`.source}>];`;
  };
  const gadgetCluster = (gadget: Gadget): string[] => {
    const couples = lesson.pairsOf(gadget).inner.map(([man, woman]) => {
      const together = (man !== woman) === swaps.has(gadget.id);
      return `m${man} -- w${woman} [${lineStyle(together ? "couple" : "faint")}];`;
    });
    const people = gadget.people.flatMap((number) => [person("m", number), person("w", number)]);
    // Left to itself, dot would uncross the swapped couples.
    const order = ["m", "w"].map(
      (letter) => `{ rank=same; ${gadget.people.map((p) => letter + p).join(" -- ")} [style=invis]; }`,
    );
    const title = `labelloc=${gadget.kind === "edge" ? "b" : "t"};`;
    return cluster(gadget.id, nameOf(gadget), frameLookOf(gadget, swaps), [title, ...people, ...order, ...couples]);
  };
  const wires = lesson.gadgets.flatMap((gadget) => lesson.pairsOf(gadget).outer);
  const graph = lesson.parts.map((part) => {
    const look = lookOf(part, swaps);
    if (part.kind === "edge") return `v${part.ends[0]} -- v${part.ends[1]} [${lineStyle(look)}];`;
    return `v${part.id} [label=${quoted([lesson.sketch.names[part.id] ?? part.label])}, ${nodeStyle(look)}];`;
  });
  const trivial = [person("m", 0), person("w", 0), `m0 -- w0 [${lineStyle("couple")}];`];
  return document("graph gadgets", caption, [
    ...cluster("graph", "the graph", "plain", graph),
    ...(lesson.gadgets.length === 0 ? trivial : lesson.gadgets.flatMap(gadgetCluster)),
    ...wires.map(([man, woman]) => `w${woman} -- m${man} [minlen=2, ${lineStyle("faint")}];`),
  ]);
}

function document(head: string, caption: readonly Label[], statements: readonly string[]): string {
  const lines = caption.map((label) => label.map((part) => (typeof part === "string" ? part : part.letter)).join(""));
  const defaults = [
    `graph [fontname=Helvetica, label=${quoted(lines)}];`,
    'node [fontname=Helvetica, shape=box, style="rounded,filled", fillcolor=white, width=0.4, height=0.4];',
  ];
  return `${block(head, [...defaults, ...statements]).join("\n")}\n`;
}

function cluster(id: number | string, title: string, look: Look, statements: readonly string[]): string[] {
  return block(`subgraph cluster_${id}`, [`graph [label=${quoted([title])}, ${nodeStyle(look)}];`, ...statements]);
}

function block(head: string, statements: readonly string[]): string[] {
  return [`${head} {`, ...statements.map((statement) => `  ${statement}`), "}"];
}

function nodeStyle(look: Look): string {
  const { stroke, weight, dash, fill, text = "ink" } = paintOf(look);
  const colours = `color="#${COLOURS[stroke]}", fillcolor="#${COLOURS[fill]}", fontcolor="#${COLOURS[text]}"`;
  return `style="rounded,filled${dash ? ",dashed" : ""}", penwidth=${weight}, ${colours}`;
}

function lineStyle(look: Look): string {
  const { stroke, weight, dash } = paintOf(look);
  return `${dash ? "style=dashed, " : ""}penwidth=${weight}, color="#${COLOURS[stroke]}"`;
}

/** Graphviz reads backslashes and HTML entities even in a quoted label. */
function quoted(lines: readonly string[]): string {
  const escaped = lines.map((line) => printable(line).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;"));
  return `"${escaped.join("\\n")}"`;
}
