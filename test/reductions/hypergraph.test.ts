import { expect, test } from "vitest";
import { buildOnHypergraph, densest } from "../../reductions/densest.js";
import { edgesOf } from "../../src/graph/graph.js";
import { inspect } from "../../src/marriage/inspect.js";
import { subsetProblem } from "../../src/problems/subset-problem.js";
import { Random } from "../../src/support/random.js";
import { allInputs, randomInputs, verify } from "../../verify/verify.js";
import { namedGraph } from "../support/graphs.js";
import { edgesWithin, randomHypergraph } from "../support/hypergraphs.js";
import { plain } from "../support/instances.js";
import { subsets } from "../support/subgraphs.js";

/** Every hypergraph on n vertices whose edges are different triples, with each span up to 3. */
function allOfTriples(order) {
  const triples = subsets(order).filter((set) => set.length === 3);
  return subsets(triples.length).flatMap((chosen) =>
    [0, 1, 2, 3].map((span) => ({ order, edgeSize: 3, edges: chosen.map((i) => triples[i]), k: 1, span })),
  );
}

function randomInput(order, random) {
  const hypergraph = randomHypergraph(random, order, random.integer(3, Math.min(order, 5)), random.integer(0, 7));
  return { ...hypergraph, k: 1, span: random.integer(0, 4) };
}

/** It has no search of its own, so the verifier solves it by trying every set of vertices. */
const densestSubhypergraph = {
  ...subsetProblem({
    name: "densest-subhypergraph",
    flaw: ({ edges, edgeSize }) =>
      edges.every((edge) => edge.length === edgeSize) ? undefined : "the edges differ in size",
    choices: ({ order }) => order,
    check: (input, vertices) => (edgesWithin(input, vertices) >= input.span ? undefined : "it spans too few edges"),
    size: ({ order, edges, edgeSize }) => order + edges.length * edgeSize,
  }),
  source: {
    counts: ({ order, edges }) => [order, edges.length],
    small: allOfTriples,
    random: randomInput,
    smaller: (input) => input.edges.map((_, e) => ({ ...input, edges: input.edges.toSpliced(e, 1) })),
  },
};

/** `spanError` makes the reduction wrong, by building the instance for a larger span. */
const toBsm = (spanError = 0) => ({
  name: "hypergraph",
  from: densestSubhypergraph,
  to: "bsm",
  build(input) {
    const { instance, target, cliqueToMatching, matchingToClique } = buildOnHypergraph(
      input,
      input.k,
      input.span + spanError,
    );
    return { output: { instance, target }, forward: cliqueToMatching, backward: matchingToClique };
  },
});

test("the verifier finds the answers and both maps right on small hypergraphs", () => {
  const inputs = [
    ...allInputs(densestSubhypergraph, 4),
    ...randomInputs(densestSubhypergraph, { count: 100, seed: 1, vertices: [4, 7] }),
  ];
  const report = verify(inputs, { reduction: toBsm(), thorough: true });
  expect(report).toMatchObject({ failures: [], undecided: 0, skipped: 0 });
  expect(Math.min(report.yes, report.no)).toBeGreaterThan(300);
  expect(report.tested).toMatchObject({ "Same answer": report.checked, Forward: report.yes, Backward: report.yes });
});

test("the verifier notices an instance that asks for one edge more", () => {
  const { failures } = verify(allInputs(densestSubhypergraph, 3), { reduction: toBsm(1) });
  expect(failures.map(({ claim }) => claim)).toContain("Same answer");
});

test("the stated figures are those of the instance, and its names are all different", () => {
  const signs = new Set();
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const input = randomInput(random.integer(3, 7), random);
    const { instance, target, summary } = buildOnHypergraph(input, random.integer(1, 8), input.span);
    const { men, women, pairs, oM, oW, tMax } = inspect(instance, target);
    const stated = ["men", "women", "pairs", "oM", "oW", "kHat", "t"].map((key) => Number(summary[key]));
    expect([men, women, pairs, oM, oW, target, tMax]).toEqual(stated);
    expect(new Set(plain(instance).men.map(([name]) => name)).size).toBe(men);
    signs.add(summary.delta < 0n);
  }
  expect(signs.size).toBe(2);
});

test("the figures are those of the formulas in docs/compact.md", () => {
  // Every degree is 96, so δ = 2 · 180 · 97 + 2 · 2807 · 98 − 26 · 253.
  const edges = Array.from({ length: 2880 }, (_, e) => Array.from({ length: 12 }, (_, i) => (e % 30) * 12 + i));
  const { summary } = buildOnHypergraph({ order: 360, edgeSize: 12, edges }, 180, 73);
  expect(summary).toMatchObject({ delta: 578_514n, t: 6578n, men: 2n * (360n + 2880n) + 761n + 761n });
});

test("edges of two vertices give the graph's instance", () => {
  const graph = namedGraph("karate");
  const general = buildOnHypergraph({ order: graph.order, edgeSize: 2, edges: edgesOf(graph) }, 6, 12);
  expect(plain(general.instance)).toEqual(plain(densest(12).build(graph, 6).instance));
});
