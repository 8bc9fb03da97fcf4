import { type Markup, markup } from "../../src/support/html.js";
import {
  type Box,
  controlPointsOf,
  type Drawing,
  FONT_SIZE,
  type Line,
  rounded,
  SCRIPT_SCALE,
  type Shape,
  type ShapeGroup,
  type Text,
} from "../drawings/drawing.js";
import type { Point } from "../drawings/geometry.js";
import { COLOURS, type Colour, type StyleName, styleOf } from "../drawings/styles.js";
import type { Label, Term } from "../notation.js";

/** How groups and colours are written. On a page, unlike in a file, groups are buttons and colours follow the theme. */
export interface SvgOptions {
  readonly group: (group: ShapeGroup, contents: Markup) => Markup;
  readonly colour: (colour: Colour) => string;
}

const FOR_FILE: SvgOptions = { group: (_, contents) => contents, colour: (colour) => `#${COLOURS[colour]}` };

/** A whole SVG file, on a white background. */
export function toSvg(drawing: Drawing): string {
  const backdrop = markup`<title>${drawing.title}</title>\n<rect width="100%" height="100%" fill="#fff"/>\n`;
  const svg = svgElement(drawing, markup`role="img"`, markup`${backdrop}${svgShapes(drawing.shapes)}`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svg.source}\n`;
}

/** The `<svg>` element, to put inside HTML. `contents` usually comes from `svgShapes`. */
export function svgElement(drawing: Drawing, attributes: Markup, contents: Markup): Markup {
  const [width, height] = [Math.ceil(drawing.width), Math.ceil(drawing.height)];
  const size = markup`width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const font = markup`font-family="Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}"`;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} ${attributes}>\n${contents}</svg>`;
}

export function svgShapes(shapes: readonly Shape[], options: SvgOptions = FOR_FILE): Markup {
  const write = (shape: Shape): Markup => {
    if (shape.kind === "box") return box(shape, options);
    if (shape.kind === "line") return curve(shape, options);
    if (shape.kind === "text") return text(shape.at, shape.label, shape.anchor, options.colour("ink"));
    const contents = options.group(shape, svgShapes(shape.shapes, options));
    return shape.offset ? markup`<g transform="translate(${pair(shape.offset)})">\n${contents}</g>\n` : contents;
  };
  return markup`${shapes.map(write)}`;
}

function box({ centre, width, height, radius, style, label }: Box, options: SvgOptions): Markup {
  const { fill, text: colour = "ink" } = styleOf(style);
  const place = markup`x="${rounded(centre.x - width / 2)}" y="${rounded(centre.y - height / 2)}"`;
  const size = markup`width="${rounded(width)}" height="${rounded(height)}" rx="${radius}"`;
  const rect = markup`<rect ${place} ${size} fill="${options.colour(fill)}" ${stroke(style, options)}/>\n`;
  return label ? markup`${rect}${text(centre, label, "middle", options.colour(colour))}` : rect;
}

function curve(line: Line, options: SvgOptions): Markup {
  const { from, to, along, arrow, style } = line;
  const path = along
    ? `M${pair(from)} C${[...controlPointsOf(line), to].map(pair).join(" ")}`
    : `M${pair(from)} L${pair(to)}`;
  const head = `M${pair(to)} ${along === "x" ? "l-7,-3.5 v7" : "l-3.5,-7 h7"} z`;
  const tip = arrow === true && markup`<path d="${head}" fill="${options.colour(styleOf(style).stroke)}"/>\n`;
  return markup`<path d="${path}" fill="none" ${stroke(style, options)}/>\n${tip}`;
}

function stroke(style: StyleName, options: SvgOptions): Markup {
  const { stroke, weight, dash } = styleOf(style);
  const dashes = dash !== undefined && markup` stroke-dasharray="${dash.join(" ")}"`;
  return markup`class="${style}" stroke="${options.colour(stroke)}" stroke-width="${weight}"${dashes}`;
}

function text({ x, y }: Point, label: Label, anchor: Text["anchor"], colour: string): Markup {
  const parts = label.map((part) => (typeof part === "string" ? part : term(part)));
  const place = markup`x="${rounded(x)}" y="${rounded(y + 0.33 * FONT_SIZE)}" text-anchor="${anchor}"`;
  return markup`<text ${place} fill="${colour}">${parts}</text>\n`;
}

/**
 * The subscript is moved left by one digit, to stand under the superscript. The baseline is not restored afterwards,
 * so only the last term of a label may have a subscript or a superscript.
 */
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
