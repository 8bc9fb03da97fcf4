import { describe, expect, test } from "vitest";
import { PRESETS } from "../../generate/presets.js";
import { generateSuite } from "../../generate/suite.js";
import { degreesOf, edgesOf } from "../../src/graph/graph.js";
import { mostEdges, productEdges, productOrder } from "../../src/graph/products.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { solve } from "../../src/solve/solve.js";
import { Random } from "../../src/support/random.js";

const SMALL = [
  [2, 3],
  [2, 2, 2],
  [2, 4],
  [3, 3],
  [2, 5],
  [3, 4],
  [2, 2, 3],
  [3, 5],
  [2, 2, 2, 2],
  [2, 2, 4],
  [4, 4],
  [2, 3, 3],
];
const suite = (options) => [...generateSuite({ family: "product", count: 2, seed: 1, shuffle: true, ...options })];
const keyOf = (benchmarks) => benchmarks.map(({ witness }) => Number(witness !== null)).join("");

/** The most edges that k vertices span, for each k, by trying every set. */
function bruteForceProfile(order, edges) {
  const ones = (bits) => (bits === 0 ? 0 : 1 + ones(bits & (bits - 1)));
  const neighbours = new Int32Array(order);
  for (const [u, v] of edges) neighbours[Math.max(u, v)] |= 1 << Math.min(u, v);
  const spans = new Uint8Array(2 ** order);
  const most = new Array(order + 1).fill(0);
  for (let set = 1; set < spans.length; set++) {
    const last = 31 - Math.clz32(set);
    spans[set] = spans[set ^ (1 << last)] + ones(set & neighbours[last]);
    most[ones(set)] = Math.max(most[ones(set)], spans[set]);
  }
  return most;
}

/** The triangles, the 4-cycles, and the most neighbours that two vertices share. */
function shortCycles(graph) {
  const shared = new Map();
  graph.forEachNode((between) => {
    const ends = graph.neighbors(between);
    for (const u of ends) for (const v of ends) if (u < v) shared.set(`${u} ${v}`, (shared.get(`${u} ${v}`) ?? 0) + 1);
  });
  const sum = (count) => [...shared].reduce((total, [pair, n]) => total + count(n, pair.split(" ")), 0);
  return {
    triangles: sum((n, pair) => (graph.hasEdge(...pair) ? n : 0)) / 3,
    squares: sum((n) => (n * (n - 1)) / 2) / 2,
    mostShared: Math.max(...shared.values()),
  };
}

describe("the theorem", () => {
  test("two vertices of a product are adjacent when they differ in one digit", () => {
    const digits = (v) => [Math.floor(v / 12), Math.floor(v / 4) % 3, v % 4];
    const pairs = Array.from({ length: 24 * 24 }, (_, i) => [Math.floor(i / 24), i % 24]);
    const adjacent = pairs.filter(([u, v]) => u < v && digits(u).filter((d, i) => d !== digits(v)[i]).length === 1);
    expect(productEdges([2, 3, 4]).flat().map(String).sort()).toEqual(adjacent.map(String).sort());
  });

  test.each(SMALL.map((cliques) => [cliques]))("holds for %j, with its symmetry and without", (cliques) => {
    for (const matchingsFrom of [undefined, new Random(1), new Random(2)]) {
      const edges = productEdges(cliques, matchingsFrom).flat();
      const most = bruteForceProfile(productOrder(cliques), edges);
      expect(mostEdges(cliques)).toEqual(most);
      expect(most.map((_, k) => edges.filter((edge) => Math.max(...edge) < k).length)).toEqual(most);
    }
  });
});

describe.each([false, true])("with the symmetry broken: %s", (breakSymmetry) => {
  test.each(SMALL.slice(1, 8).map((cliques) => [cliques]))("%j has true answers and optima at every k", (cliques) => {
    const largest = cliques.at(-1);
    for (let k = largest + 1; k < productOrder(cliques) - largest; k++) {
      const pair = suite({ cliques, k, breakSymmetry, optimize: true });
      expect(["01", "10"]).toContain(keyOf(pair));
      for (const { graph, span, instance, target, witness, optimum } of pair) {
        expect(bruteForceProfile(graph.order, edgesOf(graph))[k] >= span).toBe(witness !== null);
        expect(optimum.knownBy).toBe(witness === null ? "lindsey" : "reduction");
        expect(optimum.balance).toBe(solve(instance).witness.balance);
        expect(optimum.balance <= target).toBe(witness !== null);
        expect(checkMatching(instance, optimum.matching)).toMatchObject({ stable: true, balance: optimum.balance });
      }
    }
  });
});

describe("frontier", () => {
  test("has four NO instances, of at least 64 vertices and at most 1,400 men", () => {
    const benchmarks = [...generateSuite({ ...PRESETS.frontier, seed: 1 })];
    expect(benchmarks.filter(({ witness }) => witness === null)).toHaveLength(4);
    for (const { graph, instance } of benchmarks) expect([graph.order, instance.men.count]).toEqual([128, 1164]);
  });

  test("its YES and NO instances have the same target, list lengths and degrees, and their cycles are alike", () => {
    const benchmarks = suite({ ...PRESETS.frontier, count: 16 });
    const lengths = ({ offsets }) =>
      offsets
        .slice(1)
        .map((end, i) => end - offsets[i])
        .sort();
    const looks = benchmarks.map(({ graph, target, instance: { men, women } }) =>
      String([target, lengths(men), lengths(women), degreesOf(graph.order, edgesOf(graph))]),
    );
    expect(new Set(looks).size).toBe(1);
    const [yes, no] = [true, false].map((isYes) =>
      benchmarks.filter(({ witness }) => (witness !== null) === isYes).map(({ graph }) => shortCycles(graph)),
    );
    for (const { triangles, mostShared } of [...yes, ...no]) expect([triangles, mostShared]).toEqual([0, 2]);
    const squares = (all) => all.map((cycles) => cycles.squares);
    expect(Math.min(...squares(yes))).toBeLessThan(Math.max(...squares(no)));
    expect(Math.min(...squares(no))).toBeLessThan(Math.max(...squares(yes)));
    expect(new Set(squares(no)).size).toBeGreaterThan(4);
  });
});

test("the ladder has a YES and a NO of one size at each of 20 growing steps, and ends at the frontier", () => {
  const benchmarks = [...generateSuite({ ...PRESETS.ladder, seed: 1 })];
  expect(keyOf(benchmarks)).toMatch(/^(01|10){20}$/);
  const sizes = benchmarks.map(({ step, instance, target }) => [step, instance.men.count, target]);
  for (let i = 0; i < 40; i += 2) {
    expect(sizes[i]).toEqual([i / 2 + 1, ...sizes[i + 1].slice(1)]);
    if (i > 0) expect(sizes[i][1]).toBeGreaterThan(sizes[i - 1][1]);
  }
  expect(PRESETS.frontier).toMatchObject(PRESETS.ladder.steps.at(-1));
  expect(suite({ ...PRESETS.ladder, count: 4 }).map(({ step }) => step)).toEqual([5, 10, 15, 20]);
});

test("one seed gives each new suite an answer key of its own", () => {
  const suites = [
    PRESETS.easy,
    { family: "product", cliques: [3, 3] },
    { family: "product", cliques: [3, 3], k: 4 },
    { family: "product", cliques: [3, 3], breakSymmetry: true },
    { family: "product", steps: PRESETS.ladder.steps.slice(0, 2) },
    PRESETS.frontier,
    { family: "uniform", men: 3 },
    { family: "uniform", men: 4 },
    { family: "urn", men: 4 },
  ];
  expect(new Set(suites.map((options) => keyOf(suite({ ...options, count: 20 })))).size).toBe(suites.length);
});

test.each([
  [{ cliques: [5] }, "two cliques or more"],
  [{ cliques: [1, 3] }, "the size of a clique must be"],
  [{ cliques: [2, 3] }, "too small"],
  [{ cliques: [3, 3], k: 3 }, "k must be from 4 to 5"],
  [{ cliques: Array(30).fill(2) }, "1,073,741,824 vertices"],
  [{ cliques: [300, 300] }, "the limit is"],
])("%j is refused", (options, message) => {
  expect(() => suite(options)).toThrow(message);
});
