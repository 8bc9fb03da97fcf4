import { readFileSync } from "node:fs";
import { SaxesParser } from "saxes";
import { GadgetMarket } from "../../explain/gadget-market.js";
import { toPlainGraph } from "../../explain/plain-graph.js";
import { createGraph, edgesOf } from "../../src/graph/graph.js";
import { namedGraph } from "../support/graphs.js";
import { fromNames } from "../support/instances.js";

/** Names that mean something to HTML, XML, Graphviz, TeX or JavaScript. */
export const AWKWARD_NAMES = [
  "</script>",
  "a_b%",
  '"',
  "\\",
  "__proto__",
  "<b>&amp;<!--",
  "\\N{$x^~#}--'`]",
  "Zoë",
  "αβΩ",
  "Жук",
  "日本😀",
];

/** A path through the awkward names, with one triangle. */
export function awkwardGraph(names = AWKWARD_NAMES) {
  return createGraph(names, [[0, 2], ...names.slice(1).map((_, v) => [v, v + 1])]);
}

/** Each awkward name is a man and a woman, in one cycle with two stable matchings. */
export function awkwardInstance() {
  const lists = (first, second) =>
    Object.fromEntries(
      AWKWARD_NAMES.map((name, i) => [
        name,
        [first, second].map((step) => AWKWARD_NAMES[(i + step) % AWKWARD_NAMES.length]),
      ]),
    );
  return fromNames({ men: lists(0, 1), women: lists(AWKWARD_NAMES.length - 1, 0) });
}

/** A reference graph with its vertices named from 1. */
export function numberedGraph(name) {
  const graph = namedGraph(name);
  return createGraph(
    graph.nodes().map((_, v) => String(v + 1)),
    edgesOf(graph),
  );
}

export function gadgetMarketOf(graph, k, variant = "paper") {
  return GadgetMarket.of(toPlainGraph(graph), k, variant);
}

export function trap(letter) {
  return fromNames(JSON.parse(readFileSync(new URL("../data/kernel-traps.json", import.meta.url), "utf8"))[letter]);
}

/** The tags and the text of an XML document. Throws unless it is well formed. */
export function readXml(xml) {
  const parser = new SaxesParser();
  const found = { tags: new Set(), text: "" };
  parser.on("opentag", ({ name }) => found.tags.add(name));
  parser.on("text", (text) => {
    found.text += text;
  });
  parser.write(xml).close();
  return found;
}
