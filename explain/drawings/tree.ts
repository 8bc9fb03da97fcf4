import type { TracedCall } from "../../src/above-min/trace.js";
import { grouped } from "../../src/support/text.js";
import { type Drawing, line, pill, type Shape, textAt, widthOf } from "./drawing.js";

export interface TreeRow {
  readonly label: string;
  readonly call: TracedCall;
}

const ROW = 30;
const NODE = 24;
const INDENT = 22;
const LEAST_BUDGET_WIDTH = 44;
const ENDINGS = { stuck: "✗ no choice", blocked: "✗ blocked", costly: "✗ too costly", accepted: "✓ YES" };

/** The calls of Branch, each indented below its parent, beside the budget left. The last row is highlighted. */
export function drawTree(rows: readonly TreeRow[]): Drawing {
  const budgetWidth = Math.max(LEAST_BUDGET_WIDTH, widthOf([grouped(rows[0].call.left)]) + 18);
  const shapes: Shape[] = [textAt(budgetWidth - 12, 12, ["left"], "end"), textAt(budgetWidth, 12, ["call"], "start")];
  const yAtDepth: number[] = [];
  let width = 300;
  for (const [index, { label, call }] of rows.entries()) {
    const depth = call.pairs.length;
    const [x, y] = [budgetWidth + depth * INDENT, 40 + index * ROW];
    yAtDepth[depth] = y;
    if (depth > 0) {
      const corner = { x: x - INDENT / 2, y };
      shapes.push(
        line({ x: corner.x, y: yAtDepth[depth - 1] + NODE / 2 }, corner, "plain"),
        line(corner, { x, y }, "plain"),
      );
    }
    const isLast = index === rows.length - 1;
    const across = widthOf([label]) + 16;
    const node = pill({ x: x + across / 2, y }, across, NODE, isLast ? "chosen" : depth > 0 ? "plain" : "swapped", [
      label,
    ]);
    const control = { action: "call", value: index, name: `${label}, ${grouped(call.left)} left`, pressed: isLast };
    const ending = call.end ? ENDINGS[call.end.kind] : "";
    shapes.push(textAt(budgetWidth - 12, y, [grouped(call.left)], "end"), textAt(x + across + 8, y, [ending], "start"));
    shapes.push({ kind: "group", shapes: [{ ...node, radius: 6 }], control, revealed: isLast });
    width = Math.max(width, x + across + widthOf([ending]) + 12);
  }
  return { title: "The calls of Branch so far", width, height: 28 + rows.length * ROW, shapes };
}
