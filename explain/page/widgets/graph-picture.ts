import { type Content, joined, type Markup, markup } from "../../../src/support/html.js";
import type { Drawing } from "../../drawings/drawing.js";
import { type GraphLayout, layOutGraph, layoutAfterEdit } from "../../drawings/graph-layout.js";
import { nameKey } from "../../notation.js";
import type { PlainGraph } from "../../plain-graph.js";
import { named } from "./inline.js";
import { picture } from "./picture.js";

/** A graph, with the key to any names that were too long for its discs. */
export function graphPicture(drawing: Drawing, names: readonly string[], caption: Content, tools?: Content): Markup {
  const entries = nameKey(names).map(named);
  const key = entries.length > 0 && markup`<p id="key" class="hint pane" tabindex="0">${joined(entries, "; ")}</p>`;
  return markup`${picture("graph", drawing, caption, tools)}${key}`;
}

const layouts = new Map<string, GraphLayout>();

export function layoutOf(plainGraph: PlainGraph): GraphLayout {
  const key = JSON.stringify(plainGraph);
  if (!layouts.has(key)) layouts.set(key, layOutGraph(plainGraph.names.length, plainGraph.edges));
  return layouts.get(key) as GraphLayout;
}

/** Returns `after`, having stored a layout for it in which the vertices of `before` stay where they were. */
export function keepingPlaces(before: PlainGraph, after: PlainGraph): PlainGraph {
  const oldNumbers = after.names.map((name) => before.names.indexOf(name));
  layouts.set(JSON.stringify(after), layoutAfterEdit(layoutOf(before), oldNumbers, after.edges));
  return after;
}
