/** Where a graph's vertices go. The same graph always gets the same picture. */
import type { Edge } from "../../src/graph/graph.js";
import { distance, distanceToSegment, type Point } from "./geometry.js";
import { stressLayout } from "./stress-layout.js";

export const VERTEX_RADIUS = 15;

const MARGIN = VERTEX_RADIUS + 9;
const SPIRAL_SPOTS = 60;

export interface GraphLayout {
  readonly width: number;
  readonly height: number;
  readonly places: readonly Point[];
}

/** Vertices that are close in the graph come close in the picture. */
export function layOutGraph(n: number, edges: readonly Edge[]): GraphLayout {
  const frame = frameFor(n);
  const places = stressLayout(n, edges);
  const stretch = (axis: "x" | "y", length: number): number[] => {
    const values = places.map((place) => place[axis]);
    const [low, span] = [Math.min(...values), Math.max(...values) - Math.min(...values)];
    return values.map((value) => MARGIN + (length - 2 * MARGIN) * (span < 0.1 ? 0.5 : (value - low) / span));
  };
  const ys = stretch("y", frame.height);
  return withoutOverlaps({ ...frame, places: stretch("x", frame.width).map((x, v) => ({ x, y: ys[v] })) }, edges);
}

/** The vertices in order round a circle, so that two graphs on the same vertices can be compared. */
export function layOutCircle(n: number): GraphLayout {
  const radius = 80;
  const middle = radius + MARGIN;
  const places = Array.from({ length: n }, (_, v): Point => {
    const angle = (2 * Math.PI * v) / n;
    return { x: middle + radius * Math.sin(angle), y: middle - radius * Math.cos(angle) };
  });
  return { width: 2 * middle, height: 2 * middle, places };
}

/** The layout after an edit. `kept` gives each vertex's old number, or −1 for a new one, which starts in the middle. */
export function layoutAfterEdit(old: GraphLayout, kept: readonly number[], edges: readonly Edge[]): GraphLayout {
  const { width, height } = frameFor(kept.length);
  const places = kept.map((v): Point => {
    if (v < 0) return { x: width / 2, y: height / 2 };
    return { x: (old.places[v].x * width) / old.width, y: (old.places[v].y * height) / old.height };
  });
  return withoutOverlaps({ width, height, places }, edges);
}

function frameFor(n: number): Omit<GraphLayout, "places"> {
  const side = 88 * Math.sqrt(n);
  return { width: Math.round(Math.max(340, side)), height: Math.round(Math.max(190, side)) };
}

/** Moves each vertex that touches another vertex, or an edge not its own, to the best spot on a spiral around it. */
function withoutOverlaps({ width, height, places: start }: GraphLayout, edges: readonly Edge[]): GraphLayout {
  const places = [...start];
  const within = (value: number, length: number): number => Math.min(Math.max(value, MARGIN), length - MARGIN);
  for (let round = 0; round < 8; round++) {
    for (const [v, centre] of places.entries()) {
      let least = overlapAt(centre, v, places, edges);
      for (let turn = 1; turn <= SPIRAL_SPOTS && least > 0; turn++) {
        const [reach, angle] = [(4 * turn) / (1 + round), 2.4 * turn + round];
        const x = within(centre.x + reach * Math.cos(angle), width);
        const y = within(centre.y + reach * Math.sin(angle), height);
        const found = overlapAt({ x, y }, v, places, edges);
        if (found < least) [least, places[v]] = [found, { x, y }];
      }
    }
  }
  return { width, height, places };
}

/** How badly vertex v, if put at `at`, and its edges would crowd the rest of the picture. It is 0 when all is clear. */
function overlapAt(at: Point, v: number, places: readonly Point[], edges: readonly Edge[]): number {
  const lack = (gap: number, radii: number): number => Math.max(0, radii * VERTEX_RADIUS - gap) ** 2;
  let sum = places.reduce((total, place, w) => (w === v ? total : total + 2 * lack(distance(at, place), 3.4)), 0);
  for (const [a, b] of edges) {
    if (a !== v && b !== v) {
      sum += lack(distanceToSegment(at, places[a], places[b]), 1.6);
      continue;
    }
    const otherEnd = places[a === v ? b : a];
    sum = places.reduce(
      (total, place, w) => (w === a || w === b ? total : total + lack(distanceToSegment(place, at, otherEnd), 1.6)),
      sum,
    );
  }
  return sum;
}
