/** A small market with one-letter names and complete lists. The men face the women, each with a list on the outside. */
import { choicesOf, type Instance } from "../../src/marriage/instance.js";
import type { Matching, Pair } from "../../src/marriage/matching.js";
import { type Drawing, line, pill, type Shape, textAt } from "./drawing.js";
import type { Point } from "./geometry.js";
import type { StyleName } from "./styles.js";

export interface MarketView {
  readonly matching: Matching;
  /** Drawn dashed: the blocking pairs, or a proposal that has just failed. */
  readonly dashed: readonly Pair[];
  /** Crossed out in both lists. */
  readonly refused?: readonly Pair[];
  /** Makes each person a button. The men are numbered from 0, and the women after them. */
  readonly selection?: { readonly person: number | null };
}

const CELL = 25;
const ROW = 46;
const TOP = 62;
const DISC = 32;
const BETWEEN_SIDES = 84;

/** 0 for the men and 1 for the women, as in a pair. */
type SideIndex = 0 | 1;

export function drawMarket(instance: Instance, view: MarketView): Drawing {
  const { men, women } = instance;
  const listWidth = men.count * CELL + 8;
  const width = 2 * (listWidth + DISC) + BETWEEN_SIDES;
  const couples: Pair[] = [...view.matching.entries()].filter(([, woman]) => woman >= 0);
  const placeOf = (side: SideIndex, person: number): Point => ({
    x: listWidth + DISC / 2 + side * (DISC + BETWEEN_SIDES),
    y: TOP + person * ROW,
  });
  const join = ([man, woman]: Pair, style: StyleName): Shape => line(placeOf(0, man), placeOf(1, woman), style);

  const sideShapes = (side: SideIndex): Shape[] => {
    const [own, other] = side === 0 ? [men, women] : [women, men];
    const xOf = (place: number): number => (side === 0 ? 2 : width - listWidth + 6) + (place + 0.5) * CELL;
    const heading = textAt(xOf((other.count - 1) / 2), 12, [side === 0 ? "men’s lists" : "women’s lists"]);
    const ranks = Array.from({ length: other.count }, (_, place) => textAt(xOf(place), 33, [String(place + 1)]));
    const rows = Array.from({ length: own.count }, (_, person) => {
      const centre = placeOf(side, person);
      const cells = [...choicesOf(own, person)].flatMap((choice, place) => {
        const pair: Pair = side === 0 ? [person, choice] : [choice, person];
        return listCell({ x: xOf(place), y: centre.y }, other.nameOf(choice), pair, view);
      });
      return [...cells, personDisc(centre, own.nameOf(person), side, side * men.count + person, view)];
    });
    return [heading, ...ranks, ...rows.flat()];
  };

  const named = couples.map(([man, woman]) => `${men.nameOf(man)} with ${women.nameOf(woman)}`);
  const lines = [...couples.map((pair) => join(pair, "couple")), ...view.dashed.map((pair) => join(pair, "blocking"))];
  return {
    title: `Men, women and their lists. Couples: ${named.join(", ") || "none"}`,
    width,
    height: TOP + (men.count - 0.5) * ROW,
    shapes: [...lines, ...sideShapes(0), ...sideShapes(1)],
  };
}

/** One name in a list. `pair` is the list's owner together with the person named. */
function listCell(
  at: Point,
  name: string,
  [man, woman]: Pair,
  { matching, dashed, refused = [] }: MarketView,
): Shape[] {
  const isIn = (pairs: readonly Pair[]): boolean => pairs.some(([m, w]) => m === man && w === woman);
  const style = matching[man] === woman ? "swapped" : isIn(dashed) ? "blocking" : "faint";
  const cell = { ...pill(at, CELL - 3, CELL, style, [name]), radius: 4 };
  return isIn(refused) ? [cell, line({ x: at.x - 9, y: at.y + 10 }, { x: at.x + 9, y: at.y - 10 }, "plain")] : [cell];
}

function personDisc(centre: Point, name: string, side: SideIndex, value: number, { selection }: MarketView): Shape {
  const pressed = selection?.person === value;
  const disc = pill(centre, DISC, DISC, pressed ? "chosen" : "plain", [name]);
  if (selection === undefined) return disc;
  const control = { action: "person", value, name: `${side === 0 ? "man" : "woman"} ${name}`, pressed };
  return { kind: "group", shapes: [disc], control };
}
