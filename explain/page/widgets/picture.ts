import { type Content, type Markup, markup } from "../../../src/support/html.js";
import type { Box, Drawing, Line, ShapeGroup } from "../../drawings/drawing.js";
import { distance, type Point } from "../../drawings/geometry.js";
import { svgElement, svgShapes, toSvg } from "../../figures/svg.js";
import { button, revealIf } from "./inline.js";

/** Below this scale the subscripts are too small to read, so a picture scrolls instead. */
const LEAST_SCALE = 0.65;
const OUTLINE_MARGIN = 4;

/** The size of the wide panel when the page was last drawn. */
export const widePanelSize = { width: 800, height: 330 };

/** The latest drawing under each name, for Save SVG. */
const drawn = new Map<string, Drawing>();

export function fits({ width }: Drawing): boolean {
  return width * LEAST_SCALE <= widePanelSize.width;
}

/** A drawing that fills its panel, with a caption and a button that saves it. `name` is its id and its file's name. */
export function picture(name: string, drawing: Drawing, caption: Content, tools: Content = false): Markup {
  drawn.set(name, drawing);
  let controls = 0;
  // Tab reaches the first control, and the arrow keys the others.
  const interactive = ({ control, gadgets, shapes, revealed }: ShapeGroup, contents: Markup): Markup => {
    const marks = [gadgets !== undefined && markup` data-gadgets="${gadgets.join(" ")}"`, revealIf(revealed === true)];
    if (control === undefined) return markup`<g${marks}>${contents}</g>`;
    const { action, value, name, pressed } = control;
    const body = markup`<title>${name}</title>${outline(shapes[0] as Box | Line)}${contents}`;
    return markup`<g role="button" tabindex="${controls++ === 0 ? 0 : -1}" aria-label="${name}"
      aria-pressed="${String(pressed)}" data-action="${action}" data-value="${value}"${marks}>${body}</g>`;
  };
  const shapes = svgShapes(drawing.shapes, { group: interactive, colour: (colour) => `var(--${colour})` });
  const size = `--width: ${Math.ceil(drawing.width)}px; --height: ${Math.ceil(drawing.height)}px; --least: ${LEAST_SCALE}`;
  const attributes = markup`role="${controls > 0 ? "group" : "img"}" aria-label="${drawing.title}" style="${size}"`;
  const save = button("save", "Save SVG", { value: name, name: `Save SVG of the ${name}` });
  return markup`<figure id="${name}">
    <div class="pane"${controls === 0 && markup` tabindex="0"`}>${svgElement(drawing, attributes, shapes)}</div>
    <figcaption><span>${caption}</span><span class="row">${tools}${save}</span></figcaption>
  </figure>`;
}

/** Downloads the picture as it stands, in the colours of print. */
export function savePicture(name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([toSvg(drawn.get(name) as Drawing)], { type: "image/svg+xml" }));
  link.download = `${name}.svg`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** An outline a little larger than the shape, which takes its clicks and shows when it is highlighted or focused. */
function outline(shape: Box | Line): Markup {
  if (shape.kind === "box") {
    return outlineAt(
      shape.centre,
      shape.width + 2 * OUTLINE_MARGIN,
      shape.height + 2 * OUTLINE_MARGIN,
      shape.radius + OUTLINE_MARGIN,
      0,
    );
  }
  const { from, to } = shape;
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return outlineAt(middle, distance(from, to), 4 * OUTLINE_MARGIN, 2 * OUTLINE_MARGIN, degrees);
}

function outlineAt({ x, y }: Point, width: number, height: number, radius: number, degrees: number): Markup {
  return markup`<rect class="outline" transform="translate(${x} ${y}) rotate(${degrees})"
    x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}" rx="${radius}"/>`;
}
