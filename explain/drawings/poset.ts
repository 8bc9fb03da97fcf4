import { counted, grouped } from "../../src/support/text.js";
import type { GadgetMarket, Swaps } from "../gadget-market.js";
import { coversOf, type Lattice } from "../lattice.js";
import { type Drawing, LINE_HEIGHT, line, pill, type Shape, textAt, widthOf } from "./drawing.js";
import { gadgetButton, gadgetStyle } from "./gadget-shapes.js";
import type { Point } from "./geometry.js";
import type { StyleName } from "./styles.js";

/** A rotation in a Hasse diagram. */
export interface RotationNode {
  readonly label: string;
  /** What it does to the men's and the women's cost. */
  readonly weights: string;
  readonly style: StyleName;
  /** The rotations that it directly waits for. */
  readonly covers: readonly number[];
  /** Wraps the node's shapes, for example in a button. */
  readonly wrap?: (shapes: Shape[]) => Shape;
}

const NODE_HEIGHT = 26;
const GAP = 10;

export function rotationNodes({ poset }: Lattice): RotationNode[] {
  return coversOf(poset).map((covers, rotation) => ({
    label: `R${rotation + 1}`,
    weights: `+${grouped(poset.cost[rotation])} / −${grouped(poset.saving[rotation])}`,
    style: "plain",
    covers,
  }));
}

/** The rotations of a gadget market, each labelled with the gadget whose men it moves. */
export function gadgetRotationNodes(market: GadgetMarket, swaps: Swaps): RotationNode[] {
  return rotationNodes(market.lattice).map((node, rotation) => {
    const gadget = market.gadgetOfRotation(rotation);
    const wrap = (shapes: Shape[]): Shape => gadgetButton(gadget, swaps, shapes);
    return { ...node, label: gadget.label, style: gadgetStyle(gadget, swaps), wrap };
  });
}

/** Each level is a row, or a column when `upright`. An arrow leads from a rotation to one that needs it. */
export function drawPoset(nodes: readonly RotationNode[], upright = false): Drawing {
  if (nodes.length === 0) {
    const title = "No rotations: one stable matching";
    const across = widthOf([title]);
    return { title, width: across, height: 2 * LINE_HEIGHT, shapes: [textAt(across / 2, LINE_HEIGHT, [title])] };
  }
  const levels = levelsOf(nodes);
  const width = Math.max(44, ...nodes.map(({ label }) => widthOf([label]) + 14));
  const longest = Math.max(...levels.map((level) => level.length));
  const length = longest * ((upright ? NODE_HEIGHT : width) + GAP);
  const depth = upright ? width : NODE_HEIGHT;
  const between = upright ? 110 : Math.min(200, 34 + length / 10);
  const point = (along: number, across: number): Point => (upright ? { x: across, y: along } : { x: along, y: across });
  const placeOf = (rotation: number, facing: number): Point => {
    const row = levels.findIndex((level) => level.includes(rotation));
    const along = ((levels[row].indexOf(rotation) + 0.5) * length) / levels[row].length;
    return point(along + GAP / 2, GAP + row * (depth + between) + ((1 + facing) * depth) / 2);
  };

  const arrows = nodes.flatMap(({ covers }, rotation) =>
    covers.map(
      (earlier): Shape => ({
        ...line(placeOf(earlier, 1), placeOf(rotation, -1), "plain"),
        along: upright ? "x" : "y",
        arrow: true,
      }),
    ),
  );
  const pills = nodes.map(({ label, style, wrap }, rotation) => {
    const shape = pill(placeOf(rotation, 0), width, NODE_HEIGHT, style, [label]);
    return wrap?.([shape]) ?? shape;
  });
  const size = point(length + GAP, 2 * GAP + levels.length * (depth + between) - between);
  return {
    title: `The poset of ${counted(nodes.length, "rotation")}`,
    width: size.x,
    height: size.y,
    shapes: [...arrows, ...pills],
  };
}

/** Puts each rotation one level below its deepest predecessor, and sorts each level so that few arrows cross. */
function levelsOf(nodes: readonly RotationNode[]): number[][] {
  const levels: number[][] = [];
  const depths: number[] = [];
  for (const [rotation, { covers }] of nodes.entries()) {
    depths.push(Math.max(0, ...covers.map((earlier) => depths[earlier] + 1)));
    levels[depths[rotation]] ??= [];
    levels[depths[rotation]].push(rotation);
  }
  const shareOf = (rotation: number): number => {
    const level = levels[depths[rotation]];
    return (level.indexOf(rotation) + 0.5) / level.length;
  };
  const middleOf = (rotation: number): number =>
    nodes[rotation].covers.reduce((sum, earlier) => sum + shareOf(earlier), 0) / nodes[rotation].covers.length;
  for (const level of levels.slice(1)) level.sort((a, b) => middleOf(a) - middleOf(b));
  return levels;
}
