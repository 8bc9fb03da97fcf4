/** The figures that are graphs, as plain nodes and edges for Graphviz to place. */

import { markup, printable } from "../../src/support/html.js";
import { gadgetFrameStyle, gadgetName, gadgetStyle } from "../drawings/gadget-shapes.js";
import type { RotationNode } from "../drawings/poset.js";
import { COLOURS, type StyleName, styleOf } from "../drawings/styles.js";
import type { Gadget, GadgetMarket, Letter, Swaps } from "../gadget-market.js";
import type { Label } from "../notation.js";

export function posetDot(nodes: readonly RotationNode[], caption: readonly Label[]): string {
  return dotFile("digraph rotations", caption, [
    ...nodes.map(
      ({ label, weights, style }, r) => `r${r + 1} [label=${quoted([label, weights])}, ${nodeStyle(style)}];`,
    ),
    ...nodes.flatMap(({ covers }, r) => covers.map((earlier) => `r${earlier + 1} -> r${r + 1};`)),
  ]);
}

export function gadgetsDot(market: GadgetMarket, swaps: Swaps, caption: readonly Label[]): string {
  const person = (letter: Letter, number: number): string => {
    const { sub = "", sup } = market.termOf(letter, number);
    const scripts = sup !== undefined && markup`<SUP>${sup}</SUP><SUB>${sub}</SUB>`;
    return `${letter}${number} [label=<${markup`<I>${letter}</I>${scripts}`.source}>];`;
  };
  const gadgetCluster = (gadget: Gadget): string[] => {
    const couples = market.pairsOf(gadget).inner.map(([man, woman]) => {
      const together = (man !== woman) === swaps.has(gadget.id);
      return `m${man} -- w${woman} [${lineStyle(together ? "couple" : "faint")}];`;
    });
    const people = gadget.people.flatMap((number) => [person("m", number), person("w", number)]);
    // Invisible edges fix the order of the people. Without them, dot would uncross the swapped couples.
    const order = ["m", "w"].map(
      (letter) => `{ rank=same; ${gadget.people.map((p) => letter + p).join(" -- ")} [style=invis]; }`,
    );
    const title = `labelloc=${gadget.kind === "edge" ? "b" : "t"};`;
    return cluster(gadget.id, gadgetName(gadget), gadgetFrameStyle(gadget, swaps), [
      title,
      ...people,
      ...order,
      ...couples,
    ]);
  };
  const crossLinks = market.gadgets.flatMap((gadget) => market.pairsOf(gadget).outer);
  const graph = market.parts.map((part) => {
    const style = gadgetStyle(part, swaps);
    if (part.kind === "edge") return `v${part.ends[0]} -- v${part.ends[1]} [${lineStyle(style)}];`;
    return `v${part.id} [label=${quoted([market.plainGraph.names[part.id] ?? part.label])}, ${nodeStyle(style)}];`;
  });
  const trivial = [person("m", 0), person("w", 0), `m0 -- w0 [${lineStyle("couple")}];`];
  return dotFile("graph gadgets", caption, [
    ...cluster("graph", "the graph", "plain", graph),
    ...(market.gadgets.length === 0 ? trivial : market.gadgets.flatMap(gadgetCluster)),
    ...crossLinks.map(([man, woman]) => `w${woman} -- m${man} [minlen=2, ${lineStyle("faint")}];`),
  ]);
}

function dotFile(head: string, caption: readonly Label[], statements: readonly string[]): string {
  const lines = caption.map((label) => label.map((part) => (typeof part === "string" ? part : part.letter)).join(""));
  const defaults = [
    `graph [fontname=Helvetica, label=${quoted(lines)}];`,
    'node [fontname=Helvetica, shape=box, style="rounded,filled", fillcolor=white, width=0.4, height=0.4];',
  ];
  return `${block(head, [...defaults, ...statements]).join("\n")}\n`;
}

function cluster(id: number | string, title: string, style: StyleName, statements: readonly string[]): string[] {
  return block(`subgraph cluster_${id}`, [`graph [label=${quoted([title])}, ${nodeStyle(style)}];`, ...statements]);
}

function block(head: string, statements: readonly string[]): string[] {
  return [`${head} {`, ...statements.map((statement) => `  ${statement}`), "}"];
}

function nodeStyle(style: StyleName): string {
  const { stroke, weight, dash, fill, text = "ink" } = styleOf(style);
  const colours = `color="#${COLOURS[stroke]}", fillcolor="#${COLOURS[fill]}", fontcolor="#${COLOURS[text]}"`;
  return `style="rounded,filled${dash ? ",dashed" : ""}", penwidth=${weight}, ${colours}`;
}

function lineStyle(style: StyleName): string {
  const { stroke, weight, dash } = styleOf(style);
  return `${dash ? "style=dashed, " : ""}penwidth=${weight}, color="#${COLOURS[stroke]}"`;
}

/** Graphviz reads backslashes and HTML entities even in a quoted label. */
function quoted(lines: readonly string[]): string {
  const escaped = lines.map((line) => printable(line).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;"));
  return `"${escaped.join("\\n")}"`;
}
