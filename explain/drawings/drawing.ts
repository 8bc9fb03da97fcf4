/** Pictures as plain shapes, so that the page, the SVG and the TikZ show the same thing. The y axis points down. */
import type { Label } from "../notation.js";
import type { Point } from "./geometry.js";
import type { StyleName } from "./styles.js";

export interface Drawing {
  /** What the picture shows, in a sentence, for a screen reader. */
  readonly title: string;
  readonly width: number;
  readonly height: number;
  /** Back to front. */
  readonly shapes: readonly Shape[];
}

export type Shape = Box | Line | Text | ShapeGroup;

export interface Box {
  readonly kind: "box";
  readonly centre: Point;
  readonly width: number;
  readonly height: number;
  readonly radius: number;
  readonly style: StyleName;
  readonly label?: Label;
}

export interface Line {
  readonly kind: "line";
  readonly from: Point;
  readonly to: Point;
  readonly style: StyleName;
  /** Makes it an S-curve that leaves and arrives along this axis. */
  readonly along?: "x" | "y";
  readonly arrow?: boolean;
}

export interface Text {
  readonly kind: "text";
  readonly at: Point;
  readonly label: Label;
  readonly anchor: "start" | "middle" | "end";
}

export interface ShapeGroup {
  readonly kind: "group";
  readonly shapes: readonly Shape[];
  readonly offset?: Point;
  /** On a page, the group is highlighted while the pointer is on one of these gadgets. */
  readonly gadgets?: readonly number[];
  /** On a page, the group is scrolled into view. */
  readonly revealed?: boolean;
  /** On a page, the group is a button. */
  readonly control?: Control;
}

/** A click calls the page's `action` with `value`. `name` is what a screen reader calls the button. */
export interface Control {
  readonly action: string;
  readonly value: number;
  readonly name: string;
  readonly pressed: boolean;
}

export const FONT_SIZE = 13;
export const SCRIPT_SCALE = 0.75;
export const LINE_HEIGHT = 19;

/** A box with round ends: a disc, when it is as wide as it is high. */
export function pill(centre: Point, width: number, height: number, style: StyleName, label?: Label): Box {
  return { kind: "box", centre, width, height, radius: height / 2, style, label };
}

export function line(from: Point, to: Point, style: StyleName): Line {
  return { kind: "line", from, to, style };
}

export function textAt(x: number, y: number, label: Label, anchor: Text["anchor"] = "middle"): Text {
  return { kind: "text", at: { x, y }, label, anchor };
}

/** The shapes of a drawing, moved so that its top left corner is at (x, y). */
export function placed({ shapes }: Drawing, x: number, y: number): ShapeGroup {
  return { kind: "group", shapes, offset: { x, y } };
}

/** The two inner control points of a line's Bézier curve. */
export function controlPointsOf({ from, to, along }: Line): [Point, Point] {
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const towards = (end: Point): Point => (along === "x" ? { x: middle.x, y: end.y } : { x: end.x, y: middle.y });
  return along === undefined ? [middle, middle] : [towards(from), towards(to)];
}

/** The width of a label in points. It errs on the wide side, since the reader's font is unknown. */
export function widthOf(label: Label): number {
  const ems = (text = ""): number => {
    const widths = [...text.replace(/\p{M}/gu, "")].map((c) =>
      /[ ,.:;il]/.test(c) ? 0.34 : /[mw%@A-Z]|[^ -\u024f]/.test(c) ? 0.95 : 0.63,
    );
    return widths.reduce((sum, width) => sum + width, 0);
  };
  const partEms = (part: Label[number]): number =>
    typeof part === "string" ? ems(part) : ems(part.letter) + SCRIPT_SCALE * Math.max(ems(part.sub), ems(part.sup));
  return FONT_SIZE * label.reduce((sum, part) => sum + partEms(part), 0);
}

/** A tenth of a point is finer than any screen or printer shows. */
export function rounded(length: number): number {
  return Math.round(10 * length) / 10;
}
