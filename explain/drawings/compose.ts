import type { Label } from "../notation.js";
import { type Drawing, LINE_HEIGHT, placed, textAt, widthOf } from "./drawing.js";

const MARGIN = 12;
const LONGEST_ENTRY = 120;
const LINE_WIDTH = 620;

export function sideBySide(left: Drawing, right: Drawing): Drawing {
  const height = Math.max(left.height, right.height);
  const offset = left.width + 2 * MARGIN;
  return {
    title: `${left.title}. ${right.title}`,
    width: offset + right.width,
    height,
    shapes: [placed(left, 0, (height - left.height) / 2), placed(right, offset, (height - right.height) / 2)],
  };
}

/** The drawing in a margin, with lines of text below it. */
export function captioned(drawing: Drawing, caption: readonly Label[]): Drawing {
  const width = 2 * MARGIN + Math.max(drawing.width, ...caption.map(widthOf));
  const top = drawing.height + 2 * MARGIN;
  const lines = caption.map((label, i) => textAt(width / 2, top + (i + 0.5) * LINE_HEIGHT, label));
  const shapes = [placed(drawing, (width - drawing.width) / 2, MARGIN), ...lines];
  return { title: drawing.title, width, height: top + caption.length * LINE_HEIGHT + MARGIN, shapes };
}

/** The entries of a key, such as "A = Alice", packed into lines that fit a slide. */
export function keyLines(entries: readonly string[], separator = "; "): Label[] {
  const lines: string[] = [];
  for (const whole of entries) {
    const characters = [...whole];
    const entry = characters.length > LONGEST_ENTRY ? `${characters.slice(0, LONGEST_ENTRY).join("")}…` : whole;
    const longer = `${lines.at(-1)}${separator}${entry}`;
    if (lines.length > 0 && widthOf([longer]) <= LINE_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(entry);
  }
  return lines.map((text) => [text]);
}
