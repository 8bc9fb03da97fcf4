import { describe, expect, test } from "vitest";
import { checkedHypergraph, drawHypergraph } from "../../generate/families/hypergraph.js";
import { leastUnlikelySpan, spanBounds } from "../../generate/families/span-bound.js";
import { PRESETS } from "../../generate/presets.js";
import { generateSuite } from "../../generate/suite.js";
import { vertexDegrees } from "../../reductions/hypergraph.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { solve } from "../../src/solve/solve.js";
import { Random } from "../../src/support/random.js";
import { proveInstance } from "../../verify/proof/prove-instance.js";
import { denseSets, edgesWithin } from "../support/hypergraphs.js";
import { subsets } from "../support/subgraphs.js";

const suite = (options) => [...generateSuite({ family: "hypergraph", count: 4, seed: 1, shuffle: true, ...options })];

/** Every way to split `vertices` into edges of this size. */
function partitions(vertices, edgeSize) {
  if (vertices.length === 0) return [[]];
  const [first, ...others] = vertices;
  return subsets(others.length)
    .filter((places) => places.length === edgeSize - 1)
    .flatMap((places) => {
      const edge = [first, ...places.map((place) => others[place])];
      const rest = others.filter((v) => !edge.includes(v));
      return partitions(rest, edgeSize).map((layer) => [edge, ...layer]);
    });
}

describe("the bound on the chance that a NO is wrong", () => {
  test.each([
    { vertices: 6, edgeSize: 3, layers: 3, k: 3 },
    { vertices: 6, edgeSize: 3, layers: 3, k: 4 },
    { vertices: 6, edgeSize: 3, layers: 2, k: 5 },
    { vertices: 6, edgeSize: 2, layers: 3, k: 4 },
    { vertices: 8, edgeSize: 4, layers: 2, k: 5 },
    { vertices: 8, edgeSize: 2, layers: 1, k: 6 },
    { vertices: 9, edgeSize: 3, layers: 1, k: 6 },
  ])("is the mean number of dense sets over all hypergraphs with %j", (size) => {
    const sets = subsets(size.vertices).filter((set) => set.length === size.k);
    const layers = partitions([...Array(size.vertices).keys()], size.edgeSize).map((edges) =>
      sets.map((set) => edgesWithin({ edges }, set)),
    );
    // Each hypergraph is given by the number of edges that each set spans in it.
    let all = [sets.map(() => 0)];
    for (let i = 0; i < size.layers; i++) {
      all = all.flatMap((spans) => layers.map((layer) => spans.map((span, set) => span + layer[set])));
    }
    const everySpan = all.flat();
    const bounds = [...spanBounds(size)];
    expect(bounds.at(-1).span).toBe(everySpan.reduce((a, b) => Math.max(a, b)));
    for (const { span, numerator, denominator } of bounds) {
      const dense = everySpan.filter((spanned) => spanned >= span).length;
      expect(numerator * BigInt(all.length)).toBe(BigInt(dense) * denominator);
    }
  });

  test("has its closed form when k vertices are one edge", () => {
    // One set of three is an edge of a layer with chance 1/10, and there are 20 sets.
    const size = { vertices: 6, edgeSize: 3, layers: 21, k: 3 };
    expect(leastUnlikelySpan(size, 64)).toEqual({ span: 21, bound: 2e-20 });
    expect(leastUnlikelySpan({ ...size, layers: 20 }, 64)).toBeUndefined();
  });

  test("gives the spans of a separate implementation", () => {
    const spanOf = (vertices) => leastUnlikelySpan({ vertices, edgeSize: 12, layers: 96, k: vertices / 2 }, 64).span;
    expect([240, 360, 480].map(spanOf)).toEqual([50, 73, 95]);
  });
});

test.each([
  { vertices: 6 },
  { vertices: 8 },
  { vertices: 9, k: 7, layers: 150 },
  { vertices: 12, edgeSize: 3, complete: true },
])("%j has true answers, by trying every set and by the solver", (settings) => {
  for (const { hypergraph, k, span, instance, target, witness, knownBy, errorBound } of suite(settings)) {
    const isYes = witness !== null;
    expect(denseSets(hypergraph, k, span).length > 0).toBe(isYes);
    expect(solve(instance, { target }).status).toBe(isYes ? "yes" : "no");
    expect(proveInstance(instance, target)).toMatchObject({ status: "proved", k, span });
    if (isYes) expect(checkMatching(instance, witness)).toMatchObject({ stable: true, balance: target });
    expect([knownBy, errorBound < 2 ** -64]).toEqual(isYes ? ["witness", false] : ["union-bound", true]);
  }
});

test("a YES and a NO have the same size, target and degrees, in an order that depends on the seed and the size", () => {
  const benchmarks = suite({ vertices: 27, count: 6 });
  const lengths = ({ offsets }) =>
    offsets
      .subarray(1)
      .map((end, person) => end - offsets[person])
      .sort();
  const looks = benchmarks.map(({ instance, target, hypergraph }) =>
    [target, lengths(instance.men), lengths(instance.women), vertexDegrees(27, hypergraph.edges)].join(),
  );
  expect(new Set(looks).size).toBe(1);

  const keyOf = (options) => suite({ count: 16, ...options }).map(({ witness }) => Number(witness !== null));
  const keys = [{ vertices: 6 }, { vertices: 6, seed: 2 }, { vertices: 8 }].map(keyOf);
  expect(new Set(keys.map(String)).size).toBe(3);
  for (const key of keys) expect(key.filter(Boolean)).toHaveLength(8);
});

describe("a YES of the preset twins", () => {
  const size = checkedHypergraph(PRESETS.twins);
  const { order, edges, hidden } = drawHypergraph(size, true, new Random(1));
  const isHidden = new Set(hidden);
  const outsideIn = edges.map((edge) => edge.filter((v) => !isHidden.has(v)).length);
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

  test("has two outside vertices share as many edges as any two vertices do", () => {
    const outside = order - size.k;
    const shared = (mean(outsideIn.map((count) => count * (count - 1))) * edges.length) / (outside * (outside - 1));
    expect(shared).toBeCloseTo((size.layers * (size.edgeSize - 1)) / (order - 1), 1);
  });

  test("has its hidden vertices and planted edges anywhere in the numbering", () => {
    const planted = [...edges.keys()].filter((e) => outsideIn[e] === 0);
    const outside = [...Array(order).keys()].filter((v) => !isHidden.has(v));
    expect(planted.length).toBeGreaterThanOrEqual(size.span);
    expect(Math.abs(mean(planted) / edges.length - 0.5)).toBeLessThan(0.1);
    expect(Math.abs(mean(outside) / order - 0.5)).toBeLessThan(0.1);
  });
});

test.each([
  [{ vertices: 5 }, "at least 6"],
  [{ vertices: 13 }, "cannot be split into equal edges"],
  [{ vertices: 20, edgeSize: 3 }, "20 vertices cannot be split into two or more edges of 3"],
  [{ vertices: 20, edgeSize: 2 }, "the edge size must be a whole number of at least 3"],
  [{ vertices: 27, k: 8 }, "k must be from the edge size, 9, to 26"],
  [{ vertices: 27, k: 27 }, "k must be from"],
  [{ vertices: 27, k: 26 }, "give a smaller -k"],
  [{ vertices: 27, layers: 2 }, "more --layers"],
  [{ vertices: 27, layers: 1e6 }, "the limit is"],
  [{ vertices: 9000, edgeSize: 3 }, "too long to compute"],
  [{ vertices: 1e6 }, "may have 20,000 vertices"],
])("%j is refused", (settings, message) => {
  expect(() => suite(settings)).toThrow(message);
});
