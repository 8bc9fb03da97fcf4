import { type Content, joined, type Markup, markup } from "../../../src/support/html.js";
import type { Drawing } from "../../drawings/drawing.js";
import { adjusted, type Layout, layOut } from "../../drawings/layout.js";
import type { Sketch } from "../../lesson.js";
import { nameKey } from "../../notation.js";
import { named } from "./parts.js";
import { picture } from "./picture.js";

/** A graph, with the key to any names that were too long for its discs. */
export function graphPicture(drawing: Drawing, names: readonly string[], caption: Content, tools?: Content): Markup {
  const entries = nameKey(names).map(named);
  const key = entries.length > 0 && markup`<p id="key" class="hint pane" tabindex="0">${joined(entries, "; ")}</p>`;
  return markup`${picture("graph", drawing, caption, tools)}${key}`;
}

const layouts = new Map<string, Layout>();

export function layoutOf(sketch: Sketch): Layout {
  const key = JSON.stringify(sketch);
  if (!layouts.has(key)) layouts.set(key, layOut(sketch.names.length, sketch.edges));
  return layouts.get(key) as Layout;
}

/** Has the vertices of a slightly changed graph stay where they were. */
export function keepingPlaces(before: Sketch, after: Sketch): Sketch {
  const oldNumbers = after.names.map((name) => before.names.indexOf(name));
  layouts.set(JSON.stringify(after), adjusted(layoutOf(before), oldNumbers, after.edges));
  return after;
}
