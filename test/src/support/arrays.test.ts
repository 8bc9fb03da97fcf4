import { expect, test } from "vitest";
import { asPrinted, compact, paper } from "../../../reductions/clique/variants.js";
import { createGraph } from "../../../src/graph/graph.js";
import { ints, recycling } from "../../../src/support/arrays.js";
import { checkGraph } from "../../../verify/verify.js";
import { seededGraph } from "../../support/graphs.js";

const arena = recycling(() => ints(1).buffer);

/** The buffers of the typed arrays that can be reached from a value. */
function buffersIn(value, seen = new Set()) {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  if (typeof value !== "object" || value === null || seen.has(value)) return [];
  seen.add(value);
  return Object.values(value).flatMap((inner) => buffersIn(inner, seen));
}

test("arrays are cut from one buffer within the call alone, and come zeroed", () => {
  expect(recycling(() => ints(4).fill(7).buffer)).toBe(arena);
  expect(recycling(() => [...ints(4)])).toEqual([0, 0, 0, 0]);
  expect(ints(4).buffer).not.toBe(arena);
});

test.each([
  [paper, seededGraph(1, 7, 0.5)],
  [compact, seededGraph(1, 7, 0.5)],
  [asPrinted, createGraph(13, [])],
])("no result of a case outlives its memory: $0.name", (reduction, graph) => {
  const results = checkGraph(graph, { reduction });
  const copy = structuredClone(results);
  checkGraph(seededGraph(2, 8, 0.6), { reduction });
  expect(results).toEqual(copy);
  expect(buffersIn(results).includes(arena)).toBe(false);
});

test("a user's reduction may keep what it builds", () => {
  const kept = [];
  const build = (graph, k) => kept[kept.push(compact.build(graph, k)) - 1];
  checkGraph(seededGraph(1, 6, 0.5), { reduction: { ...compact, build } });
  const buffers = buffersIn(kept);
  expect([buffers.length > 0, buffers.includes(arena)]).toEqual([true, false]);
});
