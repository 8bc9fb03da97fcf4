import { grouped } from "../../src/support/text.js";
import type { Growth } from "../growth.js";
import { type Drawing, line, pill, type Shape, textAt, widthOf } from "./drawing.js";
import type { Point } from "./geometry.js";

const TOP = 30;
const BOTTOM_MARGIN = 44;
const SERIES = [
  { key: "aboveMin", style: "blocking", name: "t above the minimum", offset: -14 },
  { key: "aboveMax", style: "chosen", name: "t above the maximum", offset: 14 },
] as const;

/** Both parameters against the number of vertices, on a scale of powers of ten, with a ring at `current` vertices. */
export function drawGrowth(growth: readonly Growth[], current: number, width: number, height: number): Drawing {
  const [first, last] = [growth[0], growth[growth.length - 1]];
  // A third of a power below the flat line is kept free for its label.
  const low = Math.floor(Math.log10(first.aboveMax) - 1 / 3);
  const high = Math.ceil(Math.log10(Math.max(...growth.map(({ aboveMin }) => aboveMin))));
  const [left, right, bottom] = [14 + widthOf([grouped(10 ** high)]), width - 16, height - BOTTOM_MARGIN];
  const xOf = (n: number): number =>
    left + ((n - first.vertices + 0.6) / (last.vertices - first.vertices + 0.6)) * (right - left);
  const yOf = (t: number): number => bottom - ((Math.log10(t) - low) / (high - low)) * (bottom - TOP);

  const shapes: Shape[] = [textAt((left + right) / 2, height - 10, ["vertices in the graph"])];
  for (let power = low; power <= high; power++) {
    const y = yOf(10 ** power);
    shapes.push(line({ x: left, y }, { x: right, y }, power === low ? "plain" : "faint"));
    shapes.push(textAt(left - 8, y, [grouped(10 ** power)], "end"));
  }
  const every = Math.ceil((growth.length * 34) / (right - left));
  for (const { vertices } of growth)
    if (vertices % every === 0) shapes.push(textAt(xOf(vertices), bottom + 14, [String(vertices)]));

  for (const { key, style, name, offset } of SERIES) {
    const places = growth.map((point): Point => ({ x: xOf(point.vertices), y: yOf(point[key]) }));
    shapes.push(...places.slice(1).map((place, j) => line(places[j], place, style)));
    const ring = places[growth.findIndex(({ vertices }) => vertices === current)];
    if (ring) shapes.push(pill(ring, 14, 14, "swapped"));
    shapes.push(textAt(right, yOf(last[key]) + offset, [`${name}: ${grouped(last[key])}`], "end"));
  }
  const title =
    `From ${first.vertices} to ${last.vertices} vertices, t above the maximum stays ${last.aboveMax}, ` +
    `and t above the minimum goes from ${grouped(first.aboveMin)} to ${grouped(last.aboveMin)}`;
  return { title, width, height, shapes };
}
