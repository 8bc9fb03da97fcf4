import type { Costs } from "../../src/marriage/matching.js";
import { counted, grouped } from "../../src/support/text.js";
import type { Term } from "../notation.js";
import { bestOf, type CostPoint, type TradeOffs } from "../trade-offs.js";
import { type Drawing, line, pill, type Shape, textAt, widthOf } from "./drawing.js";
import type { Point } from "./geometry.js";

export interface PlotView {
  readonly target: number;
  /** What the target is called, such as k̂. */
  readonly targetName: Term | string;
  readonly width: number;
  readonly height?: number;
  /** Shows only the points near the box's corner, where a miss can be too narrow to see. */
  readonly zoomed?: boolean;
  /** Only the axes and the box, for a student to fill in. */
  readonly blank?: boolean;
  /** The costs of a stable matching to ring. */
  readonly current?: Costs;
}

const HEIGHT = 330;
const TOP = 30;
const BOTTOM_MARGIN = 46;
const RIGHT_MARGIN = 28;

function isWithin({ menCost, womenCost }: CostPoint, target: number): boolean {
  return Math.max(menCost, womenCost) <= target;
}

/** What the plot shows, in a sentence or two. */
export function describePlot({ points, bestOnly, matchings }: TradeOffs, target: number): string[] {
  const inside = points.filter((point) => isWithin(point, target)).length;
  const shown = bestOnly
    ? `only the ${grouped(points.length)} best trade-offs`
    : counted(points.length, "distinct point");
  return [
    `${counted(matchings, "stable matching")}; ${shown}.`,
    inside === 0 ? "The box is empty." : `The box holds ${counted(inside, "point")} (square).`,
  ];
}

/** The men's cost against the women's, with the box in which both are at most the target. */
export function drawCosts(tradeOffs: TradeOffs, view: PlotView): Drawing {
  const { target, targetName, width, height = HEIGHT, zoomed, blank, current } = view;
  const bottom = height - BOTTOM_MARGIN;
  const framed = zoomed ? nearCorner(tradeOffs.points, target) : tradeOffs.points;
  const women = axisOver(
    [target, ...framed.map(({ womenCost }) => womenCost)],
    Math.min(7, Math.floor((bottom - TOP) / 24)),
  );
  const left = 14 + Math.max(...women.ticks.map((tick) => widthOf([grouped(tick)])));
  const right = width - RIGHT_MARGIN;
  const ticksThatFit = Math.max(1, Math.floor((right - left) / (widthOf([grouped(target)]) + 24)));
  const men = axisOver([target, ...framed.map(({ menCost }) => menCost)], Math.min(7, ticksThatFit));
  const xOf = (cost: number): number => left + men.shareOf(cost) * (right - left);
  const yOf = (cost: number): number => bottom - women.shareOf(cost) * (bottom - TOP);
  const placeOf = ({ menCost, womenCost }: CostPoint): Point => ({ x: xOf(menCost), y: yOf(womenCost) });
  const isShown = ({ menCost, womenCost }: CostPoint): boolean =>
    [men.shareOf(menCost), women.shareOf(womenCost)].every((share) => share >= 0 && share <= 1);

  const corner = { x: xOf(target), y: yOf(target) };
  const centre = { x: (left + corner.x) / 2, y: (corner.y + bottom) / 2 };
  const shapes: Shape[] = [
    { kind: "box", centre, width: corner.x - left, height: bottom - corner.y, radius: 0, style: "target" },
    line({ x: left, y: TOP }, { x: left, y: bottom }, "plain"),
    line({ x: left, y: bottom }, { x: right, y: bottom }, "plain"),
    textAt(2, 11, ["women’s cost"], "start"),
    textAt(width - 2, 11, ["box: both ≤ ", targetName, ` = ${grouped(target)}`], "end"),
    textAt((left + right) / 2, height - 11, ["men’s cost"]),
  ];
  for (const tick of men.ticks) {
    const x = xOf(tick);
    shapes.push(line({ x, y: bottom }, { x, y: bottom + 4 }, "plain"), textAt(x, bottom + 15, [grouped(tick)]));
  }
  for (const tick of women.ticks) {
    const y = yOf(tick);
    shapes.push(line({ x: left - 4, y }, { x: left, y }, "plain"), textAt(left - 8, y, [grouped(tick)], "end"));
  }
  if (blank) return { title: "Axes for the men’s and the women’s cost", width, height, shapes };
  if (current && isShown(current)) shapes.push(pill(placeOf(current), 20, 20, "swapped"));

  const best = new Set(bestOf(tradeOffs.points));
  const size = framed.length > 60 ? 4 : 6;
  const markFor = (point: CostPoint): Shape =>
    isWithin(point, target)
      ? { ...pill(placeOf(point), 10, 10, "hit"), radius: 0 }
      : pill(placeOf(point), size, size, best.has(point) ? "couple" : "plain");
  const points = tradeOffs.points.flatMap((point, value): Shape[] => {
    const name = `men ${grouped(point.menCost)}, women ${grouped(point.womenCost)}`;
    const pressed = point.menCost === current?.menCost && point.womenCost === current.womenCost;
    const control = { action: "point", value, name, pressed };
    return isShown(point) ? [{ kind: "group", shapes: [markFor(point)], control }] : [];
  });
  return { title: describePlot(tradeOffs, target).join(" "), width, height, shapes: [...shapes, ...points] };
}

/** The two best trade-offs on each side of the line at which the men pay the target. */
function nearCorner(points: readonly CostPoint[], target: number): CostPoint[] {
  const best = bestOf(points);
  const affordable = best.filter(({ menCost }) => menCost <= target).length;
  return best.slice(Math.max(0, affordable - 2), affordable + 2);
}

interface Axis {
  readonly ticks: readonly number[];
  /** From 0 at the start of the axis to 1 at its end. */
  shareOf(value: number): number;
}

function axisOver(values: readonly number[], mostTicks: number): Axis {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const slack = Math.max(0.5, (most - least) / 14);
  const [low, span] = [least - slack, most - least + 2 * slack];
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / mostTicks)));
  const step = power * ([1, 2, 5].find((factor) => factor * power * mostTicks >= span) ?? 10);
  const ticks: number[] = [];
  for (let tick = Math.max(0, Math.ceil(low / step)) * step; tick <= low + span; tick += step) ticks.push(tick);
  return { ticks, shareOf: (value: number): number => (value - low) / span };
}
