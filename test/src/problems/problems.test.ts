import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createGraph, edgesOf } from "../../../src/graph/graph.js";
import { PROBLEMS } from "../../../src/problems/known-problems.js";
import { subsetProblem } from "../../../src/problems/subset-problem.js";
import { Random } from "../../../src/support/random.js";
import { withK } from "../../../verify/core/inputs.js";
import { allInputs } from "../../../verify/verify.js";

const NO_LIMIT = { deadline: Infinity };
const upTo = (n) => Array.from({ length: n }, (_, i) => i);
const inside = (graph, set) => edgesOf(graph).filter((ends) => ends.every((v) => set.includes(v))).length;
const touched = (graph, set) => edgesOf(graph).filter((ends) => ends.some((v) => set.includes(v))).length;
const isClique = ({ graph, k }, set) => set.length === k && inside(graph, set) === (k * (k - 1)) / 2;

/** Each problem's definition, written apart from its own check. */
const DEFINITIONS = {
  clique: isClique,
  "regular-clique": isClique,
  "multicolored-clique": (input, set) =>
    isClique(input, set) && new Set(set.map((v) => input.colors[v])).size === input.k,
  "independent-set": ({ graph, k }, set) => set.length === k && inside(graph, set) === 0,
  "vertex-cover": ({ graph }, set) => touched(graph, set) === graph.size,
  "partial-vertex-cover": ({ graph, covered }, set) => touched(graph, set) >= covered,
  "dominating-set": ({ graph }, set) => upTo(graph.order).every((v) => set.some((u) => u === v || graph.hasEdge(u, v))),
  "densest-subgraph": ({ graph, span }, set) => inside(graph, set) >= span,
  "set-cover": ({ elements, sets }, set) => new Set(set.flatMap((i) => sets[i])).size === elements,
  "hitting-set": ({ sets }, set) => sets.every((one) => one.some((element) => set.includes(element))),
};

describe.each(Object.entries(DEFINITIONS))("%s", (name, isSolution) => {
  const problem = PROBLEMS[name];

  test("solves, lists and checks as brute force does", () => {
    const property = fc.property(fc.integer({ min: 1, max: 7 }), fc.nat(1e6), fc.nat(5), (n, seed, k) => {
      const drawn = problem.source.random(n, new Random(seed), seed);
      const input = k === 0 && name === "multicolored-clique" ? drawn : withK(problem.source, drawn, k);
      const count = problem.choices(input);
      const subsets = upTo(2 ** count).map((bits) => upTo(count).filter((i) => (bits >> i) & 1));
      const expected = subsets
        .filter((set) => set.length <= input.k && isSolution(input, set))
        .map(String)
        .sort();

      expect(problem.flaw(input)).toBeUndefined();
      expect([...problem.solutions(input, NO_LIMIT)].map(String).sort()).toEqual(expected);
      expect(
        subsets
          .filter((set) => !problem.check(input, set.toReversed(), 0))
          .map(String)
          .sort(),
      ).toEqual(expected);
      const found = problem.solve(input, NO_LIMIT);
      expect(found === null ? expected.length === 0 : expected.includes(String(found))).toBe(true);
    });
    fc.assert(property, { numRuns: 120 });
  });

  test("has only well-formed inputs in its families, and among its relabellings", () => {
    const random = new Random(1);
    const { growing, tight, large, slow = [], hard = [], lookalikes } = problem.source.families;
    const inputs = [growing, tight, large, slow, hard]
      .flat()
      .map((family) => family.at(family.sizes?.[0] ?? 13, 4, random));
    const all = [...inputs, ...lookalikes(random), ...problem.source.relabellings(inputs[0], random)];
    expect(all.map(problem.flaw).filter(Boolean)).toEqual([]);
  });

  test("has both answers among its large and its tight inputs", () => {
    const { tight, large } = problem.source.families;
    const answers = (inputs) => new Set(inputs.map((input) => problem.solve(input, NO_LIMIT) !== null));
    expect(answers(tight.map((family) => family.at(6, 6, new Random(1)))).size).toBe(2);
    expect(answers(large.map((family) => family.at(family.sizes[0], family.k, new Random(1)))).size).toBe(2);
  });
});

test("the labelled regular graphs are as many as OEIS A295193 says", () => {
  const upToSize = [1, 2, 3, 4, 5, 6, 7].map((n) => allInputs("regular-clique", n).length);
  expect(upToSize.map((count, i) => count - (upToSize[i - 1] ?? 0))).toEqual([1, 2, 2, 8, 14, 172, 932]);
});

test("--exhaustive lists each set system once", () => {
  const texts = [...allInputs("set-cover", 3)].map((input) => JSON.stringify(input));
  // 2^(elements · sets), for 1 to 3 of each.
  expect([texts.length, new Set(texts).size]).toEqual([682, 682]);
});

test("a search that runs out of time gives no answer", () => {
  const never = subsetProblem({ name: "never", flaw() {}, choices: () => 60, check: () => "no", size: () => 1 });
  expect(never.solve({ k: 30 }, { deadline: performance.now() + 5 })).toBeUndefined();
  expect(never.solve({ k: 2 }, NO_LIMIT)).toBeNull();
});

const path = createGraph(3, [
  [0, 1],
  [1, 2],
]);

test.each([
  ["clique", { graph: path, k: -1 }, "k is -1"],
  ["clique", { graph: [[0, 1]], k: 1 }, "not a graphology graph"],
  ["regular-clique", { graph: path, k: 1 }, "not regular"],
  ["multicolored-clique", { graph: path, k: 2, colors: [0, 1, 2] }, "colour of vertex 2"],
  ["partial-vertex-cover", { graph: path, k: 1 }, "covered is undefined"],
  ["set-cover", { elements: 2, sets: [[0, 2]], k: 1 }, "set 0"],
  ["hitting-set", { elements: 2, sets: [new Set([0])], k: 1 }, "set 0 is not an array"],
])("a malformed input of %s is named: %#", (name, input, flaw) => {
  expect(PROBLEMS[name].flaw(input)).toContain(flaw);
});

test.each([
  [["0", "1"], "whole numbers"],
  [[1, 1], "1 twice"],
  [[1, 3], "3 does not exist"],
  [[0, 1, 2], "more than 2"],
])("%j is no vertex cover", (set, reason) => {
  expect(PROBLEMS["vertex-cover"].check({ graph: path, k: 2 }, set, 0).reason).toContain(reason);
});
