import { type Box, type Drawing, type Group, type Line, rounded } from "../drawings/drawing.js";
import { distance } from "../drawings/geometry.js";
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
    return markup`<g role="button" tabindex="${tabIndex}" aria-label="${name}" aria-pressed="${String(pressed)}"
      data-action="${action}" data-value="${value}"${lights}><title>${name}</title>${halo(shapes[0] as Box | Line)}${contents}</g>`;
  };
  const attributes = markup`role="group" aria-label="${drawing.title}" style="--least: ${Math.floor(drawing.width * LEAST_SCALE)}px"`;
  return svgElement(drawing, attributes, svgShapes(drawing.shapes, interactive));
}

/** An outline a little larger than the shape, which takes its clicks and shows when it is lit or focused. */
function halo(shape: Box | Line): Markup {
  const frame = (x: number, y: number, width: number, height: number, radius: number): Markup =>
    markup`class="halo" x="${rounded(x)}" y="${rounded(y)}" width="${rounded(width)}" height="${rounded(height)}" rx="${radius}"`;
  if (shape.kind === "box") {
    const [width, height] = [shape.width + 2 * HALO, shape.height + 2 * HALO];
    return markup`<rect ${frame(shape.centre.x - width / 2, shape.centre.y - height / 2, width, height, shape.radius + HALO)}/>`;
  }
  const { from, to } = shape;
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  const turned = `rotate(${degrees.toFixed(2)} ${rounded(from.x)} ${rounded(from.y)})`;
  return markup`<rect ${frame(from.x, from.y - 2 * HALO, distance(from, to), 4 * HALO, 2 * HALO)} transform="${turned}"/>`;
}
