import fc from "fast-check";
import { expect, it } from "vitest";
import { distance, distanceToSegment } from "../../../explain/drawings/geometry.js";
import { layOutGraph, layoutAfterEdit, VERTEX_RADIUS } from "../../../explain/drawings/graph-layout.js";
import { edgesOf } from "../../../src/graph/graph.js";
import { anyGraph, namedGraph } from "../../support/graphs.js";

function expectClear({ width, height, places }, edges) {
  for (const [v, place] of places.entries()) {
    const toFrame = Math.min(place.x, place.y, width - place.x, height - place.y);
    const toVertices = places.slice(0, v).map((other) => distance(place, other) - VERTEX_RADIUS);
    const toEdges = edges
      .filter((edge) => !edge.includes(v))
      .map(([a, b]) => distanceToSegment(place, places[a], places[b]));
    expect(Math.min(toFrame, ...toVertices, ...toEdges)).toBeGreaterThan(VERTEX_RADIUS);
  }
}

it("keeps each vertex of a small graph clear of the frame, the other vertices and the other edges", () => {
  const check = (graph) => expectClear(layOutGraph(graph.order, edgesOf(graph)), edgesOf(graph));
  fc.assert(fc.property(anyGraph(9), check), {
    numRuns: 40,
    examples: [[namedGraph("petersen")], [namedGraph("k33")]],
  });
});

it("finds room for a new vertex, and leaves the far ones where they were", () => {
  const edges = edgesOf(namedGraph("diamond"));
  const before = layOutGraph(4, edges);
  const after = layoutAfterEdit(before, [0, 1, 2, 3, -1], edges);
  expectClear(after, edges);
  expect(distance(after.places[0], before.places[0])).toBeLessThan(VERTEX_RADIUS);
});
