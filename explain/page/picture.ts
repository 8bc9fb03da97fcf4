import type { Box, Drawing, Group, Line } from "../drawings/drawing.js";
import { distance, type Point } from "../drawings/geometry.js";
import { svgElement, svgShapes } from "../figures/svg.js";
import { type Markup, markup } from "../markup.js";

/** Below this scale the subscripts are too small to read, so a picture scrolls instead. */
const LEAST_SCALE = 0.65;
const HALO = 4;

export function fits({ width }: Drawing, room: number): boolean {
  return width * LEAST_SCALE <= room;
}

/** A drawing whose controls are buttons. The arrow keys reach them all, and Tab the first or, with `tabs`, all. */
export function picture(drawing: Drawing, tabs = false): Markup {
  let controls = 0;
  const interactive = ({ control, gadgets, shapes }: Group, contents: Markup): Markup => {
    const lights = gadgets !== undefined && markup` data-gadgets="${gadgets.join(" ")}"`;
    if (control === undefined) return markup`<g${lights}>${contents}</g>`;
    const { action, value, name, pressed } = control;
    const tabIndex = tabs || controls++ === 0 ? 0 : -1;
    const body = markup`<title>${name}</title>${halo(shapes[0] as Box | Line)}${contents}`;
    return markup`<g role="button" tabindex="${tabIndex}" aria-label="${name}" aria-pressed="${String(pressed)}"
      data-action="${action}" data-value="${value}"${lights}>${body}</g>`;
  };
  const least = Math.floor(drawing.width * LEAST_SCALE);
  const attributes = markup`role="group" aria-label="${drawing.title}" style="--least: ${least}px"`;
  return svgElement(drawing, attributes, svgShapes(drawing.shapes, interactive));
}

/** An outline a little larger than the shape, which takes its clicks and shows when it is lit or focused. */
function halo(shape: Box | Line): Markup {
  if (shape.kind === "box") {
    return haloAt(shape.centre, shape.width + 2 * HALO, shape.height + 2 * HALO, shape.radius + HALO, 0);
  }
  const { from, to } = shape;
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return haloAt(middle, distance(from, to), 4 * HALO, 2 * HALO, degrees);
}

function haloAt({ x, y }: Point, width: number, height: number, radius: number, degrees: number): Markup {
  return markup`<rect class="halo" transform="translate(${x} ${y}) rotate(${degrees})"
    x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}" rx="${radius}"/>`;
}
