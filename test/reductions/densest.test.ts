import fc from "fast-check";
import { expect, test } from "vitest";
import { statedCosts } from "../../reductions/clique/construction.js";
import { compact, paper } from "../../reductions/clique/variants.js";
import { densest, withSpan } from "../../reductions/densest.js";
import { reduce } from "../../reductions/reduce.js";
import { createGraph } from "../../src/graph/graph.js";
import { inspect } from "../../src/marriage/inspect.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { stableMatchings } from "../../src/solve/enumerate.js";
import { bruteForceBal } from "../support/brute-force.js";
import { anyGraph, namedGraph } from "../support/graphs.js";
import { plain } from "../support/instances.js";
import { labelledGraphs, spanned, subsets } from "../support/subgraphs.js";

test("every graph on up to 4 vertices, every k and every span: the answer, the figures and both maps", () => {
  const signs = new Set();
  const distinct = new Map(labelledGraphs(4).map((g) => [String(g.mapNodes((v) => g.degree(v)).sort()), g]));
  for (const graph of distinct.values()) {
    for (let k = 1; k <= graph.order + 2; k++) {
      for (let span = 0; span <= graph.size + 1; span++) {
        const reduction = densest(span);
        const { instance, target, summary, cliqueToMatching, matchingToClique } = reduction.build(graph, k);
        const isDense = (set) => set.length <= k && spanned(graph, set) >= span;
        const isWithin = (matching) => {
          const { stable, balance } = checkMatching(instance, matching);
          return stable && balance <= target;
        };
        const sets = subsets(graph.order).filter(isDense);
        const matchings = [...stableMatchings(instance)].filter(isWithin);
        expect(matchings.length > 0).toBe(sets.length > 0);
        expect(sets.map(cliqueToMatching).every(isWithin)).toBe(true);
        expect(matchings.map(matchingToClique).every(isDense)).toBe(true);

        const { men, women, pairs, oM, oW, tMax } = inspect(instance, target);
        const stated = ["men", "women", "pairs", "oM", "oW", "kHat", "t"].map((key) => Number(summary[key]));
        expect([men, women, pairs, oM, oW, target, tMax]).toEqual(stated);
        expect(tMax).toBeLessThanOrEqual(reduction.parameterBound(k));
        signs.add(summary.case === "trivial" ? "trivial" : Math.sign(Number(summary.delta)));
      }
    }
  }
  expect(signs).toEqual(new Set(["trivial", -1, 0, 1]));
});

test("a negative δ, which is added to the women's cost, by the definition of stability alone", () => {
  const edge = createGraph(2, [[0, 1]]);
  const [yes, no] = [2, 1].map((k) => densest(1).build(edge, k));
  expect([yes.summary.delta, no.summary.delta]).toEqual([-18n, -8n]);
  expect(bruteForceBal(yes.instance)).toBe(yes.target);
  expect(bruteForceBal(no.instance)).toBeGreaterThan(no.target);
});

test("a clique's span gives the compact instance", () => {
  const [general, clique] = [densest(10), compact].map((reduction) => reduction.build(namedGraph("karate"), 5));
  expect(plain(general.instance)).toEqual(plain(clique.instance));
  expect(general.summary).toEqual({ ...clique.summary, span: 10 });
});

test("any vertices and edges give a stable matching with the stated costs, shuffled and completed too", () => {
  fc.assert(
    fc.property(anyGraph(6), fc.integer({ min: 1, max: 7 }), fc.nat(), fc.boolean(), (graph, k, seed, complete) => {
      const reduction = densest(seed % (graph.size + 1));
      const { instance, matchingOf } = reduce(graph, k, { reduction, complete, shuffleSeed: seed });
      const costsOf = statedCosts(reduction.terms, reduction.build(graph, k));
      const vertices = subsets(graph.order)[seed % 2 ** graph.order];
      const edges = seed % (spanned(graph, vertices) + 1);
      const costs = costsOf(vertices.length, edges);
      expect(checkMatching(instance, matchingOf(vertices, edges))).toMatchObject({ stable: true, ...costs });
    }),
  );
});

test("a huge k or span costs nothing", () => {
  const graph = namedGraph("karate");
  expect(densest(78).summarize(graph, 1e15).men).toBe(densest(78).summarize(graph, 34).men);
  expect(densest(1e15).summarize(graph, 5).case).toBe("trivial");
});

test("only the compact variant takes a span", () => {
  expect(withSpan(paper, undefined)).toBe(paper);
  expect(withSpan(compact, 0).span).toBe(0);
  expect(() => withSpan(paper, 3)).toThrow("--span is for the compact reduction, not for paper");
  expect(() => densest(-1)).toThrow("the span must be a whole number");
});
