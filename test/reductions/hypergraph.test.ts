import { expect, test } from "vitest";
import { buildOnHypergraph, densest } from "../../reductions/densest.js";
import { edgesOf } from "../../src/graph/graph.js";
import { inspect } from "../../src/marriage/inspect.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { stableMatchings } from "../../src/solve/enumerate.js";
import { Random } from "../../src/support/random.js";
import { namedGraph } from "../support/graphs.js";
import { denseSets, randomHypergraph } from "../support/hypergraphs.js";
import { plain } from "../support/instances.js";

test("small hypergraphs: the answer, both maps and the figures agree with enumeration", () => {
  const seen = new Set();
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    const edgeSize = random.integer(3, 5);
    const hypergraph = randomHypergraph(random, random.integer(edgeSize, 7), edgeSize, random.integer(0, 6));
    const [k, span] = [random.integer(1, 8), random.integer(0, 3)];
    const { instance, target, summary, cliqueToMatching, matchingToClique } = buildOnHypergraph(hypergraph, k, span);
    const isWithin = (matching) => {
      const { stable, balance } = checkMatching(instance, matching);
      return stable && balance <= target;
    };
    const sets = denseSets(hypergraph, k, span);
    const matchings = [...stableMatchings(instance)].filter(isWithin);
    expect(matchings.length > 0).toBe(sets.length > 0);
    expect(sets.map(cliqueToMatching).every(isWithin)).toBe(true);
    for (const matching of matchings) expect(sets).toContainEqual(matchingToClique(matching));

    const { men, women, pairs, oM, oW, tMax } = inspect(instance, target);
    const stated = ["men", "women", "pairs", "oM", "oW", "kHat", "t"].map((key) => Number(summary[key]));
    expect([men, women, pairs, oM, oW, target, tMax]).toEqual(stated);
    expect(new Set(plain(instance).men.map(([name]) => name)).size).toBe(men);
    seen.add(`${sets.length > 0 ? "YES" : "NO"}, δ ${summary.delta < 0n ? "<" : "≥"} 0`);
  }
  expect(seen.size).toBe(4);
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
