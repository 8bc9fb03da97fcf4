import type { Pair } from "../../src/marriage/matching.js";
import type { Gadget, GadgetMarket, Letter, Swaps } from "../gadget-market.js";
import type { Label } from "../notation.js";
import { type Box, type Drawing, type Line, line, type Shape, textAt, widthOf } from "./drawing.js";
import { GadgetLayout, PERSON_HEIGHT } from "./gadget-layout.js";
import { gadgetButton, gadgetFrameStyle } from "./gadget-shapes.js";
import type { Point } from "./geometry.js";
import type { StyleName } from "./styles.js";

export interface GadgetView {
  readonly swaps: Swaps;
  readonly blockingPairs: readonly Pair[];
  /** Two columns for a narrow screen, in place of two rows. */
  readonly upright: boolean;
  /** Saves width: a person's subscript only repeats the title of the gadget. */
  readonly omitSubscripts: boolean;
}

/** The vertex gadgets in one row and the edge gadgets in another, so that the edges' men face the vertices' women. */
export function drawGadgets(market: GadgetMarket, view: GadgetView): Drawing {
  const { gadgets } = market;
  if (gadgets.length === 0) return drawTrivialCouple();
  const widths = gadgets.flatMap(({ label, people }) => [
    widthOf([label]) / 2,
    widthOf(labelOf(market, view, "m", people[0])) + 6,
  ]);
  const layout = new GadgetLayout(market, Math.max(PERSON_HEIGHT, ...widths), view.upright);
  const shapes = [
    ...gadgets.flatMap((gadget) => gadgetShapes(market, view, layout, gadget)),
    ...crossLinks(market, view, layout),
  ];
  return { title: "The two men and two women of each vertex and edge, with their couples", ...layout.size, shapes };
}

function gadgetShapes(market: GadgetMarket, view: GadgetView, layout: GadgetLayout, gadget: Gadget): Shape[] {
  const couples = market.pairsOf(gadget).inner.map(([man, woman]) => {
    const together = (man !== woman) === view.swaps.has(gadget.id);
    return line(layout.port("m", man, 1), layout.port("w", woman, -1), together ? "couple" : "faint");
  });
  const people = (["m", "w"] as const).flatMap((letter, side) =>
    gadget.people.map((person) => {
      const style = view.blockingPairs.some((pair) => pair[side] === person) ? "blocking" : "plain";
      return personBox(
        layout.port(letter, person, 0),
        layout.personWidth,
        style,
        labelOf(market, view, letter, person),
      );
    }),
  );
  const { x, y } = layout.titleOf(gadget);
  const frame = [layout.frameOf(gadget, gadgetFrameStyle(gadget, view.swaps)), textAt(x, y, [gadget.label])];
  // The people are drawn over the button and not inside it, so that its visible text matches its accessible name.
  return [gadgetButton(gadget, view.swaps, frame), { kind: "group", shapes: [...faintFirst(couples), ...people] }];
}

/** The acceptable pairs between an edge's men and its endpoints' women. */
function crossLinks(market: GadgetMarket, { blockingPairs, upright }: GadgetView, layout: GadgetLayout): Shape[] {
  const lines = market.gadgets.flatMap((gadget) =>
    market.pairsOf(gadget).outer.map(([man, woman]) => {
      const style = blockingPairs.some(([m, w]) => m === man && w === woman) ? "blocking" : "faint";
      const crossLink = line(layout.port("m", man, -1), layout.port("w", woman, 1), style);
      return { ...crossLink, gadgets: [gadget.id, (market.ownerOf(woman) as Gadget).id] };
    }),
  );
  const along = upright ? "x" : "y";
  return faintFirst(lines).map(({ gadgets, ...crossLink }) => ({
    kind: "group",
    gadgets,
    shapes: [{ ...crossLink, along }],
  }));
}

function faintFirst<Item extends Line>(lines: readonly Item[]): Item[] {
  return [...lines.filter(({ style }) => style === "faint"), ...lines.filter(({ style }) => style !== "faint")];
}

function labelOf(market: GadgetMarket, { omitSubscripts }: GadgetView, letter: Letter, person: number): Label {
  const term = market.termOf(letter, person);
  return [omitSubscripts ? { ...term, sub: undefined } : term];
}

function personBox(centre: Point, width: number, style: StyleName, label: Label): Box {
  return { kind: "box", centre, width, height: PERSON_HEIGHT, radius: 7, style, label };
}

function drawTrivialCouple(): Drawing {
  const [man, woman] = [30, 110].map((x) => ({ x, y: 24 }));
  const shapes = [
    line(man, woman, "couple"),
    personBox(man, PERSON_HEIGHT, "plain", [{ letter: "m" }]),
    personBox(woman, PERSON_HEIGHT, "plain", [{ letter: "w" }]),
  ];
  return { title: "The one couple of the trivial NO instance", width: 140, height: 48, shapes };
}
