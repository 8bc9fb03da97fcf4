import { SizeLimitError } from "../../src/support/errors.js";
import {
  type Box,
  controlPointsOf,
  type Drawing,
  FONT_SIZE,
  type Line,
  rounded,
  type Shape,
} from "../drawings/drawing.js";
import type { Point } from "../drawings/geometry.js";
import { COLOURS, type StyleName, styleOf } from "../drawings/styles.js";
import { texFallbacks, texLabel } from "./tex-text.js";

/** In points. TeX allows no length above 16,383 points. */
const LARGEST_PAGE = 16_000;

const ANCHORS = { start: "mid west", middle: "mid", end: "mid east" };

/** A LaTeX document whose one page is the size of the picture. Its `tikzpicture` also works in another document. */
export function toTikz({ width, height, shapes }: Drawing): string {
  if (Math.max(width, height) > LARGEST_PAGE) {
    throw new SizeLimitError("the figure is larger than a page of TeX can be; write it as svg");
  }
  const styles = new Set<StyleName>();
  const body = shapes.flatMap((shape) => commandsFor(shape, styles));
  const size = { x: Math.ceil(width), y: Math.ceil(height) };
  return [
    "\\documentclass{article}",
    "\\usepackage[T1]{fontenc}",
    "\\usepackage{lmodern,tikz}",
    `\\usepackage[papersize={${size.x + 2}pt,${size.y + 2}pt},margin=0pt]{geometry}`,
    ...texFallbacks(body.join("")),
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    `\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, font=\\sffamily\\fontsize{${FONT_SIZE}}{${FONT_SIZE}}\\selectfont]`,
    ...Object.entries(COLOURS).map(([name, hex]) => `\\definecolor{bsm-${name}}{HTML}{${hex.toUpperCase()}}`),
    ...[...styles].map(styleDefinition),
    `\\useasboundingbox (0,0) rectangle ${pair(size)};`,
    ...body,
    "\\end{tikzpicture}",
    "\\end{document}",
    "",
  ].join("\n");
}

function styleDefinition(style: StyleName): string {
  const { stroke, weight, dash } = styleOf(style);
  const dashes = dash ? `, dash pattern=on ${dash[0]}pt off ${dash[1]}pt` : "";
  return `\\tikzset{${style}/.style={draw=bsm-${stroke}, line width=${weight}pt${dashes}}}`;
}

/** Adds each style that the shape uses to `styles`, so that only those are defined. */
function commandsFor(shape: Shape, styles: Set<StyleName>): string[] {
  if (shape.kind === "text") {
    return [`\\node[anchor=${ANCHORS[shape.anchor]}, text=bsm-ink] at ${pair(shape.at)} {${texLabel(shape.label)}};`];
  }
  if (shape.kind === "group") {
    const commands = shape.shapes.flatMap((inner) => commandsFor(inner, styles));
    return shape.offset ? [`\\begin{scope}[shift={${pair(shape.offset)}}]`, ...commands, "\\end{scope}"] : commands;
  }
  styles.add(shape.style);
  return shape.kind === "box" ? box(shape) : [curve(shape)];
}

function box({ centre, width, height, radius, style, label }: Box): string[] {
  const { fill, text = "ink" } = styleOf(style);
  const corner = pair({ x: centre.x - width / 2, y: centre.y - height / 2 });
  const options = `${style}, fill=bsm-${fill}, rounded corners=${radius}pt`;
  const outline = `\\path[${options}] ${corner} rectangle +${pair({ x: width, y: height })};`;
  return label ? [outline, `\\node[anchor=mid, text=bsm-${text}] at ${pair(centre)} {${texLabel(label)}};`] : [outline];
}

function curve(line: Line): string {
  const route = line.along ? `.. controls ${controlPointsOf(line).map(pair).join(" and ")} ..` : "--";
  return `\\path[${line.style}${line.arrow ? ", -latex" : ""}] ${pair(line.from)} ${route} ${pair(line.to)};`;
}

function pair({ x, y }: Point): string {
  return `(${rounded(x)},${rounded(y)})`;
}
