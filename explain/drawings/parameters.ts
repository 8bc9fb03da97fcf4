import type { Label } from "../notation.js";
import { type Drawing, line, type Shape, textAt } from "./drawing.js";
import type { StyleName } from "./styles.js";

const [LOWER, HIGHER, TARGET] = [70, 226, 312];
const AXIS = 96;

/** The two parameters, as distances from the two sides' least costs to the target. */
export function drawParameters(): Drawing {
  const mark = (x: number, top: number, label: Label): Shape[] => [
    line({ x, y: top }, { x, y: AXIS + 5 }, "padding"),
    textAt(x, AXIS + 18, label),
  ];
  const span = (from: number, y: number, style: StyleName, label: string): Shape[] => [
    line({ x: from, y }, { x: TARGET, y }, style),
    textAt(TARGET - 5, y - 14, [label], "end"),
  ];
  const shapes = [
    { ...line({ x: 4, y: AXIS }, { x: 346, y: AXIS }, "plain"), along: "x" as const, arrow: true },
    ...mark(LOWER, 28, ["one side’s least cost"]),
    ...mark(HIGHER, 68, ["the other’s"]),
    ...mark(TARGET, 28, ["target"]),
    ...span(LOWER, 28, "blocking", "t above the minimum"),
    ...span(HIGHER, 68, "chosen", "t above the maximum"),
  ];
  const title = "A line of costs. The target is far above one side’s least cost, and a little above the other’s";
  return { title, width: 350, height: AXIS + 30, shapes };
}
