import fc from "fast-check";
import { UndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { fromGraph6, toGraph6 } from "../../../src/formats/graph6.js";
import { findClique, largestClique, maximumClique } from "../../../src/graph/clique.js";
import { createGraph, edgesOf, isClique, vertexNames } from "../../../src/graph/graph.js";
import { anyGraph, bruteForceCliqueNumber, namedGraph, seededGraph } from "../../support/graphs.js";

function expectCliqueNumber(graph, size) {
  const largest = maximumClique(graph);
  expect(largest).toHaveLength(size);
  expect(isClique(graph, largest)).toBe(true);
  for (let k = 1; k <= size; k++) {
    expect(findClique(graph, k)).toHaveLength(k);
    expect(isClique(graph, findClique(graph, k))).toBe(true);
  }
  expect(findClique(graph, size + 1)).toBeNull();
}

test("the clique solver agrees with trying every set", () => {
  fc.assert(
    fc.property(anyGraph(12), (graph) => expectCliqueNumber(graph, bruteForceCliqueNumber(graph))),
    { numRuns: 300 },
  );
  const wide = seededGraph(1, 100, 0.45);
  expectCliqueNumber(wide, bruteForceCliqueNumber(wide));
});

test("a deadline that passes is reported", () => {
  expect(largestClique(200, edgesOf(seededGraph(1, 200, 0.9)), { deadline: 0 }).complete).toBe(false);
});

test("a graphology graph may have any keys", () => {
  const graph = new UndirectedGraph();
  graph.mergeEdge("z", "y");
  graph.mergeEdge("x", "z");
  expect(edgesOf(graph)).toEqual([
    [0, 1],
    [0, 2],
  ]);
  expect(vertexNames(graph)).toEqual(["z", "y", "x"]);
  expect([[0, 2], [1, 2], [0, 0], [5]].map((set) => isClique(graph, set))).toEqual([true, false, false, false]);
});

test("graph6 matches the example in nauty's format description, and reads back", () => {
  expect(
    toGraph6(
      createGraph(5, [
        [0, 2],
        [0, 4],
        [1, 3],
        [3, 4],
      ]),
    ),
  ).toBe("DQc");
  for (const graph of [createGraph(0), namedGraph("karate"), seededGraph(2, 70, 0.3)]) {
    expect(fromGraph6(toGraph6(graph)).order).toBe(graph.order);
    expect(edgesOf(fromGraph6(toGraph6(graph)))).toEqual(edgesOf(graph));
  }
});
