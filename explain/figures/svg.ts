import { type Markup, markup } from "../../src/support/html.js";
import {
  type Box,
  bendOf,
  type Drawing,
  FONT_SIZE,
  type Group,
  type Line,
  type Note,
  rounded,
  SCRIPT_SCALE,
  type Shape,
} from "../drawings/drawing.js";
import type { Point } from "../drawings/geometry.js";
import { COLOURS, type Colour, type Look, paintOf } from "../drawings/looks.js";
import type { Label, Term } from "../notation.js";

/** What the page does differently from a file: its groups are interactive, and its colours follow the theme. */
export interface Pen {
  readonly group: (group: Group, contents: Markup) => Markup;
  readonly colour: (colour: Colour) => string;
}

const PRINT: Pen = { group: (_, contents) => contents, colour: (colour) => `#${COLOURS[colour]}` };

export function toSvg(drawing: Drawing): string {
  const backdrop = markup`<title>${drawing.title}</title>\n<rect width="100%" height="100%" fill="#fff"/>\n`;
  const svg = svgElement(drawing, markup`role="img"`, markup`${backdrop}${svgShapes(drawing.shapes)}`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svg.source}\n`;
}

export function svgElement(drawing: Drawing, attributes: Markup, contents: Markup): Markup {
  const [width, height] = [Math.ceil(drawing.width), Math.ceil(drawing.height)];
  const size = markup`width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const font = markup`font-family="Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}"`;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} ${attributes}>\n${contents}</svg>`;
}

export function svgShapes(shapes: readonly Shape[], pen: Pen = PRINT): Markup {
  const write = (shape: Shape): Markup => {
    if (shape.kind === "box") return box(shape, pen);
    if (shape.kind === "line") return curve(shape, pen);
    if (shape.kind === "note") return text(shape.at, shape.label, shape.anchor, pen.colour("ink"));
    const contents = pen.group(shape, svgShapes(shape.shapes, pen));
    return shape.offset ? markup`<g transform="translate(${pair(shape.offset)})">\n${contents}</g>\n` : contents;
  };
  return markup`${shapes.map(write)}`;
}

function box({ centre, width, height, radius, look, label }: Box, pen: Pen): Markup {
  const { fill, text: colour = "ink" } = paintOf(look);
  const place = markup`x="${rounded(centre.x - width / 2)}" y="${rounded(centre.y - height / 2)}"`;
  const size = markup`width="${rounded(width)}" height="${rounded(height)}" rx="${radius}"`;
  const rect = markup`<rect ${place} ${size} fill="${pen.colour(fill)}" ${stroke(look, pen)}/>\n`;
  return label ? markup`${rect}${text(centre, label, "middle", pen.colour(colour))}` : rect;
}

function curve(line: Line, pen: Pen): Markup {
  const { from, to, along, arrow, look } = line;
  const path = along ? `M${pair(from)} C${[...bendOf(line), to].map(pair).join(" ")}` : `M${pair(from)} L${pair(to)}`;
  const head = `M${pair(to)} ${along === "x" ? "l-7,-3.5 v7" : "l-3.5,-7 h7"} z`;
  const tip = arrow === true && markup`<path d="${head}" fill="${pen.colour(paintOf(look).stroke)}"/>\n`;
  return markup`<path d="${path}" fill="none" ${stroke(look, pen)}/>\n${tip}`;
}

function stroke(look: Look, pen: Pen): Markup {
  const { stroke, weight, dash } = paintOf(look);
  const dashes = dash !== undefined && markup` stroke-dasharray="${dash.join(" ")}"`;
  return markup`class="${look}" stroke="${pen.colour(stroke)}" stroke-width="${weight}"${dashes}`;
}

function text({ x, y }: Point, label: Label, anchor: Note["anchor"], colour: string): Markup {
  const parts = label.map((part) => (typeof part === "string" ? part : term(part)));
  const place = markup`x="${rounded(x)}" y="${rounded(y + 0.33 * FONT_SIZE)}" text-anchor="${anchor}"`;
  return markup`<text ${place} fill="${colour}">${parts}</text>\n`;
}

/** The subscript steps back by one digit to stand under the superscript. Only a label's last term may have either. */
function term({ letter, sub, sup }: Term): Markup {
  const size = rounded(FONT_SIZE * SCRIPT_SCALE);
  const raised = sup !== undefined && markup`<tspan dy="-5" font-size="${size}">${sup}</tspan>`;
  const step = raised ? markup`dx="${rounded(-0.55 * size)}" dy="9"` : markup`dy="4"`;
  const lowered = sub !== undefined && markup`<tspan ${step} font-size="${size}">${sub}</tspan>`;
  return markup`<tspan font-family="Georgia, serif" font-style="italic">${letter}</tspan>${raised}${lowered}`;
}

function pair({ x, y }: Point): string {
  return `${rounded(x)},${rounded(y)}`;
}
