import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compactLists } from "../../../reductions/clique/compact.js";
import { compactFormulas } from "../../../reductions/clique/formulas.js";
import { compactTerms } from "../../../reductions/clique/terms.js";
import { asPrinted, compact, gadgetReduction, paper } from "../../../reductions/clique/variants.js";
import { buildOnHypergraph, densest } from "../../../reductions/densest.js";
import { reduce } from "../../../reductions/reduce.js";
import { fromGraph6, toGraph6 } from "../../../src/formats/graph6.js";
import { createGraph, edgesOf } from "../../../src/graph/graph.js";
import { shuffle } from "../../../src/marriage/transform.js";
import { Random } from "../../../src/support/random.js";
import { findIsomorphism } from "../../../verify/proof/isomorphism.js";
import { proveCase, proveInstance } from "../../../verify/proof/prove-instance.js";
import { POSET_SHAPE } from "../../../verify/proof/shape-claim.js";
import { anyGraph, namedGraph, seededGraph } from "../../support/graphs.js";
import { randomHypergraph } from "../../support/hypergraphs.js";
import { fromNames, irvingLeather } from "../../support/instances.js";
import { listsOf, mirrored, relabelled } from "./support.js";

const karate = namedGraph("karate");
const lastStep = ({ steps }) => steps.at(-1);
const cycles = (...lengths) => {
  const edges = [];
  for (const length of lengths) {
    const start = edges.length;
    for (let i = 0; i < length; i++) edges.push([start + i, start + ((i + 1) % length)]);
  }
  return createGraph(edges.length, edges);
};
const bare = (graph) => ({ order: graph.order, edges: edgesOf(graph) });

describe("a graph's instance", () => {
  test("is proved for every built-in case, and has the stated shape", () => {
    fc.assert(
      fc.property(anyGraph(6), fc.integer({ min: 1, max: 7 }), fc.nat(8), (graph, k, span) => {
        for (const reduction of [paper, compact, densest(span)]) {
          const reduced = reduction.build(graph, k);
          expect(proveCase({ graph, k, span: reduction.span }, reduced).status).toBe("proved");
          if (POSET_SHAPE.applies({ reduced })) expect(POSET_SHAPE.check({ reduced })).toBeUndefined();
        }
      }),
    );
  });

  test.each([
    ["karate", karate],
    ["a 6-cycle and two triangles, whose poset is a graph's from either end", cycles(6, 3, 3)],
    ["a sparse graph with isolated vertices and edges", seededGraph(3, 200, 0.01)],
  ])("is proved in any labelling, mirrored, and with a vertex adjacent to all: %s", (_, graph) => {
    const spokes = graph.mapNodes((v) => [Number(v), graph.order]);
    const withUniversal = createGraph(graph.order + 1, [...edgesOf(graph), ...spokes]);
    for (const { instance, target } of [compact.build(relabelled(graph, 1), 3), compact.build(withUniversal, 4)]) {
      const shuffled = shuffle(instance, 2).instance;
      for (const disguised of [shuffled, mirrored(shuffled)])
        expect(proveCase({ graph, k: 3 }, { instance: disguised, target }).status).toBe("proved");
    }
  });

  test("of another graph with the same degrees is not proved", () => {
    const built = compact.build(cycles(6), 3);
    const { status, steps } = proveCase({ graph: cycles(3, 3), k: 3 }, built);
    expect([status, steps.at(-2).detail]).toEqual(["refuted", "no bijection was found that takes G to H"]);
  });

  test("as printed, is refuted on 13 isolated vertices", () => {
    const graph = createGraph(13);
    expect(proveCase({ graph, k: 2 }, asPrinted.build(graph, 2))).toMatchObject({
      status: "refuted",
      counterexample: { n: 13, m: 0, k: 2, graph6: toGraph6(graph) },
    });
  });
});

describe("an instance alone", () => {
  test("gives up its graph and question, shuffled and completed", () => {
    for (const span of [undefined, 8, 11]) {
      const { instance, target } = reduce(karate, 5, { reduction: compact, span, shuffleSeed: 1, complete: true });
      const proof = proveInstance(instance, target);
      expect(proof).toMatchObject({ status: "proved", vertices: 34, edges: 78, k: 5, span: span ?? 10 });
      expect(findIsomorphism(bare(fromGraph6(proof.graph6)), bare(karate))).toBeDefined();
    }
  });

  test("asks another question when its target is changed", () => {
    const { instance, target } = compact.build(karate, 5);
    const asked = (change) => proveInstance(instance, target + change);
    expect(asked(1)).toMatchObject({ k: 5, span: 10 });
    expect(asked(2)).toMatchObject({ k: 6, span: 9, answer: undefined });
    expect(asked(-1)).toMatchObject({ status: "proved", k: 1, span: 1, answer: "no" });
    expect(asked(target)).toMatchObject({ k: 34, span: 0, answer: "yes" });
  });

  test("gives up its hypergraph, with repeated edges, and is never taken for a graph's instance", () => {
    const hypergraph = randomHypergraph(new Random(1), 6, 4, 20);
    const built = buildOnHypergraph(hypergraph, 5, 10);
    const proof = proveInstance(built.instance, built.target);
    expect(proof).toMatchObject({ status: "proved", vertices: 6, edges: 20, edgeSize: 4, k: 5, span: 10 });
    expect([proof.hyperedges, proof.graph6, proof.answer]).toEqual([hypergraph.edges, undefined, undefined]);
    expect(proof.statement).toMatch(/20 edges of 4 vertices each, has 5 vertices that span at least 10 edges$/);
    expect(lastStep(proveCase({ graph: karate, k: 5, span: 10 }, built))).toMatchObject({
      name: "Identity",
      status: "unknown",
    });
  });

  test("of a regular graph gives up that graph when mirrored, not the hypergraph of its edges", () => {
    const { instance, target } = densest(5).build(namedGraph("petersen"), 5);
    expect(proveInstance(mirrored(instance), target)).toMatchObject({ vertices: 10, edges: 15, k: 5, span: 5 });
  });

  test("is not proved when its poset is no graph's", () => {
    expect(lastStep(proveInstance(irvingLeather(4), 10))).toMatchObject({ name: "Shape", status: "unknown" });
  });
});

describe("one changed entry loses the proof", () => {
  const built = compact.build(karate, 5);
  const edited = (edit) => {
    const lists = listsOf(built.instance);
    edit(lists);
    return { ...built, instance: fromNames(lists) };
  };
  const toFront = (list, name) => list.unshift(...list.splice(list.indexOf(name), 1));
  const toEnd = (list, name) => list.push(...list.splice(list.indexOf(name), 1));

  test.each([
    [
      "an edge's man forgets an end",
      "Shape",
      ({ men }) => ["1", "2"].map((i) => toEnd(men[`m_e1-2^${i}`], `w_v1^${i}`)),
    ],
    ["a vertex costs less", "Weights", ({ men }) => toEnd(men["m_v3^1"], "w~1")],
    ["an edge saves less", "Weights", ({ women }) => toFront(women["w_e1-2^2"], "m~1")],
    ["δ is one less", "Identity", ({ men, women }) => toEnd(women["w~1"], "m~1") && toFront(men["m*1"], "w*1")],
  ])("%s", (_, step, edit) => {
    const reduced = edited(edit);
    const { status, steps } = proveCase({ graph: karate, k: 5 }, reduced);
    expect([status === "proved", steps.find((s) => s.status !== "proved").name]).toEqual([false, step]);
    expect(POSET_SHAPE.check({ reduced })).toEqual(expect.any(String));
  });

  test("the claim holds the measured savings against the formulas", () => {
    const terms = { ...compactTerms, savings: () => [36n, 40n] };
    const reduced = gadgetReduction("other", { ...compactFormulas, terms }, compactLists).build(karate, 5);
    expect(POSET_SHAPE.check({ reduced })).toMatch(/^with μ_M the sides pay 3881 and 4531, not 3881 and 4687/);
  });
});

test("a bijection is found between relabelled graphs, however symmetric", () => {
  const cube = createGraph(
    64,
    [...Array(64 * 6).keys()].map((i) => [i % 64, (i % 64) ^ (1 << (i >> 6))]),
  );
  for (const graph of [cube, cycles(3, 4, 3, 5, 4, 12), cycles(...Array(40).fill(3)), seededGraph(1, 60, 0.5)]) {
    const other = relabelled(graph, 7);
    const image = findIsomorphism(bare(graph), bare(other));
    expect(new Set(image).size).toBe(graph.order);
    expect(edgesOf(graph).every(([u, v]) => other.hasEdge(image[u], image[v]))).toBe(true);
  }
});
