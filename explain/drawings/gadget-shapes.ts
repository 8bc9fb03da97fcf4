import type { Gadget, Swaps } from "../gadget-market.js";
import type { Shape, ShapeGroup } from "./drawing.js";
import type { StyleName } from "./styles.js";

/** Such as "vertex 3" or "padding edge {+1,+2}". */
export function gadgetName({ kind, label, padding }: Gadget): string {
  return `${padding ? "padding " : ""}${kind} ${label}`;
}

export function gadgetStyle({ id, padding }: Gadget, swaps: Swaps): StyleName {
  if (swaps.has(id)) return "chosen";
  return padding ? "padding" : "plain";
}

export function gadgetFrameStyle({ id, padding }: Gadget, swaps: Swaps): StyleName {
  if (swaps.has(id)) return "swapped";
  return padding ? "padding" : "faint";
}

/** Groups the shapes that stand for a gadget. On a page they are highlighted with it, and a click on them swaps it. */
export function gadgetButton(gadget: Gadget, swaps: Swaps, shapes: readonly Shape[]): ShapeGroup {
  const control = { action: "gadget", value: gadget.id, name: gadgetName(gadget), pressed: swaps.has(gadget.id) };
  return { kind: "group", shapes, gadgets: [gadget.id], control };
}
