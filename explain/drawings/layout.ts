/** Where a graph's vertices go. The same graph always gets the same picture. */
import type { Edge } from "../../src/graph/graph.js";
import { distance, distanceToSegment, type Point } from "./geometry.js";
import { spread } from "./spread.js";

export const VERTEX_RADIUS = 15;

const MARGIN = VERTEX_RADIUS + 9;
const SPIRAL_SPOTS = 60;

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly places: readonly Point[];
}

/** Vertices that are close in the graph come close in the picture. */
export function layOut(n: number, edges: readonly Edge[]): Layout {
  const frame = frameFor(n);
  const places = spread(n, edges);
  const stretch = (axis: "x" | "y", length: number): number[] => {
    const values = places.map((place) => place[axis]);
    const [low, span] = [Math.min(...values), Math.max(...values) - Math.min(...values)];
    return values.map((value) => MARGIN + (length - 2 * MARGIN) * (span < 0.1 ? 0.5 : (value - low) / span));
  };
  const ys = stretch("y", frame.height);
  return uncrowded({ ...frame, places: stretch("x", frame.width).map((x, v) => ({ x, y: ys[v] })) }, edges);
}

/** The layout after an edit. `kept` gives each vertex's old number, or −1 for a new one, which starts in the middle. */
export function adjusted(old: Layout, kept: readonly number[], edges: readonly Edge[]): Layout {
  const { width, height } = frameFor(kept.length);
  const places = kept.map((v): Point => {
    if (v < 0) return { x: width / 2, y: height / 2 };
    return { x: (old.places[v].x * width) / old.width, y: (old.places[v].y * height) / old.height };
  });
  return uncrowded({ width, height, places }, edges);
}

function frameFor(n: number): Omit<Layout, "places"> {
  const side = 88 * Math.sqrt(n);
  return { width: Math.round(Math.max(340, side)), height: Math.round(Math.max(190, side)) };
}

/** Moves each vertex that touches another, or an edge not its own, to the best spot on a spiral around it. */
function uncrowded({ width, height, places: start }: Layout, edges: readonly Edge[]): Layout {
  const places = [...start];
  const crowding = (v: number, at: Point): number => {
    const lack = (gap: number, wanted: number): number => Math.max(0, wanted * VERTEX_RADIUS - gap) ** 2;
    let sum = 0;
    for (let w = 0; w < places.length; w++) if (w !== v) sum += 2 * lack(distance(at, places[w]), 3.4);
    for (const [a, b] of edges) {
      if (a !== v && b !== v) {
        sum += lack(distanceToSegment(at, places[a], places[b]), 1.6);
        continue;
      }
      for (let w = 0; w < places.length; w++) {
        if (w !== a && w !== b) sum += lack(distanceToSegment(places[w], at, places[a + b - v]), 1.6);
      }
    }
    return sum;
  };
  const within = (value: number, length: number): number => Math.min(Math.max(value, MARGIN), length - MARGIN);
  for (let round = 0; round < 8; round++) {
    for (const [v, centre] of places.entries()) {
      let least = crowding(v, centre);
      for (let turn = 1; turn <= SPIRAL_SPOTS && least > 0; turn++) {
        const [reach, angle] = [(4 * turn) / (1 + round), 2.4 * turn + round];
        const x = within(centre.x + reach * Math.cos(angle), width);
        const y = within(centre.y + reach * Math.sin(angle), height);
        const found = crowding(v, { x, y });
        if (found < least) [least, places[v]] = [found, { x, y }];
      }
    }
  }
  return { width, height, places };
}
