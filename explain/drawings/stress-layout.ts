import type { Edge } from "../../src/graph/graph.js";
import { cross, distance, type Point } from "./geometry.js";

const ROUNDS = 60;

/** The length of the shortest path between each two vertices. */
type Hops = readonly (readonly number[])[];

/** Places the vertices so that distances in the plane are close to path lengths. It keeps the best of a few tries. */
export function stressLayout(n: number, edges: readonly Edge[]): readonly Point[] {
  const hops = hopsBetween(n, edges);
  // Two edges that cross are penalised as much as one distance that is wrong by 100%.
  const penaltyOf = (places: readonly Point[]): number => {
    const errors = hops.flatMap((row, u) =>
      row.slice(0, u).map((length, v) => distance(places[u], places[v]) / length - 1),
    );
    const crossings = edges.flatMap(([a, b], e) =>
      edges.slice(0, e).filter(([c, d]) => cross(places[a], places[b], places[c], places[d])),
    );
    return crossings.length + errors.reduce((sum, error) => sum + error ** 2, 0);
  };
  const tries = Array.from({ length: n <= 40 ? 12 : 2 }, (_, attempt) => {
    const angleOf = (v: number): number => (2 * Math.PI * v) / n + attempt * v * v;
    return withLessStress(
      hops,
      hops.map((_, v) => ({ x: -Math.cos(angleOf(v)), y: -Math.sin(angleOf(v)) })),
    );
  });
  const penalties = tries.map(penaltyOf);
  return rotatedLandscape(tries[penalties.findIndex((found) => found < Math.min(...penalties) + 0.01)]);
}

/** Path lengths, with vertices in different components a little further apart than any others. */
function hopsBetween(n: number, edges: readonly Edge[]): Hops {
  const hops = Array.from({ length: n }, (_, u) =>
    Array.from({ length: n }, (_, v): number => (u === v ? 0 : Infinity)),
  );
  for (const [u, v] of edges) hops[u][v] = hops[v][u] = 1;
  for (let via = 0; via < n; via++) {
    for (const row of hops) for (let v = 0; v < n; v++) row[v] = Math.min(row[v], row[via] + hops[via][v]);
  }
  const apart = 1 + hops.flat().reduce((most, length) => (length < Infinity ? Math.max(most, length) : most), 0);
  return hops.map((row) => row.map((length) => Math.min(length, apart)));
}

/** Stress majorization: each vertex in turn moves to the weighted mean of the places that the others ask for. */
function withLessStress(hops: Hops, places: Point[]): Point[] {
  for (let round = 0; round < ROUNDS && hops.length > 1; round++) {
    for (const [u, row] of hops.entries()) {
      let [x, y, total] = [0, 0, 0];
      for (const [v, other] of places.entries()) {
        if (v === u) continue;
        const weight = 1 / (row[v] * row[v]);
        const pull = row[v] / (distance(places[u], other) || 1);
        x += weight * (other.x + pull * (places[u].x - other.x));
        y += weight * (other.y + pull * (places[u].y - other.y));
        total += weight;
      }
      places[u] = { x: x / total, y: y / total };
    }
  }
  return places;
}

/** Rotates the picture so that it is wide rather than tall: two places that are about furthest apart become level. */
function rotatedLandscape(places: readonly Point[]): readonly Point[] {
  if (places.length < 2) return places;
  let [a, b] = places;
  for (const p of places) for (const q of places) if (distance(p, q) > 1.01 * distance(a, b)) [a, b] = [p, q];
  const [cos, sin] = [(b.x - a.x) / distance(a, b), (b.y - a.y) / distance(a, b)];
  return places.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}
