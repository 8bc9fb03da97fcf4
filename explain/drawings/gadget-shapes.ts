import type { Gadget, Swaps } from "../lesson.js";
import type { Group, Shape } from "./drawing.js";
import type { Look } from "./looks.js";

/** "vertex 3", "padding edge {+1,+2}". */
export function nameOf({ kind, label, padding }: Gadget): string {
  return `${padding ? "padding " : ""}${kind} ${label}`;
}

export function lookOf({ id, padding }: Gadget, swaps: Swaps): Look {
  if (swaps.has(id)) return "chosen";
  return padding ? "padding" : "plain";
}

export function frameLookOf({ id, padding }: Gadget, swaps: Swaps): Look {
  if (swaps.has(id)) return "swapped";
  return padding ? "padding" : "faint";
}

/** Shapes that stand for a gadget: on the page they light up with it, and a click on them swaps it. */
export function standingFor(gadget: Gadget, swaps: Swaps, shapes: readonly Shape[]): Group {
  const control = { action: "gadget", value: gadget.id, name: nameOf(gadget), pressed: swaps.has(gadget.id) };
  return { kind: "group", shapes, gadgets: [gadget.id], control };
}
