// Whatever is called proved or refuted is held against brute force on both sides.
import { expect, test } from "vitest";
import { compact } from "../../../reductions/clique/variants.js";
import { buildOnHypergraph } from "../../../reductions/densest.js";
import { reduce } from "../../../reductions/reduce.js";
import { fromGraph6 } from "../../../src/formats/graph6.js";
import { createGraph, edgesOf } from "../../../src/graph/graph.js";
import { checkMatching } from "../../../src/marriage/matching.js";
import { stableMatchings } from "../../../src/solve/enumerate.js";
import { Random } from "../../../src/support/random.js";
import { identify } from "../../../verify/proof/identity.js";
import { proveCase, proveInstance } from "../../../verify/proof/prove-instance.js";
import { bruteForce } from "../../support/brute-force.js";
import { seededGraph } from "../../support/graphs.js";
import { denseSets, randomHypergraph } from "../../support/hypergraphs.js";
import { randomInstance } from "../../support/instances.js";
import { someSetSpans } from "../../support/subgraphs.js";
import { mirrored, mutated, relabelled, weighted } from "./support.js";

/** BSM_TEST_ROUNDS=100 makes each test a hundred times as long. */
const ROUNDS = Number(process.env.BSM_TEST_ROUNDS ?? 1);
const cliqueEdges = (k) => (k * (k - 1)) / 2;
const drawGraph = (random, most) => seededGraph(random.integer(0, 1e9), random.integer(0, most), random.fraction());

const enumerated = (instance) =>
  Array.from(stableMatchings(instance), (matching) => checkMatching(instance, matching, 0));

/** Runs `trial` so many times, and counts what it returns. */
function tally(count, trial) {
  const counts = {};
  for (let seed = 0; seed < count * ROUNDS; seed++) {
    for (const outcome of [trial(new Random(seed))].flat()) counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  return counts;
}

/** Tries the targets at which the answer or the question may change. */
function checkQuestions(instance, matchings) {
  const bal = Math.min(...matchings.map(({ balance }) => balance));
  return [Math.max(bal - 1, 0), bal, bal + 3].map((target) => {
    const { status, graph6, vertices, hyperedges, k, span, answer } = proveInstance(instance, target);
    if (status !== "proved") return status;
    const isYes = hyperedges
      ? denseSets({ order: vertices, edges: hyperedges }, k, span).length > 0
      : someSetSpans(fromGraph6(graph6), k, span);
    expect(isYes).toBe(bal <= target);
    expect([undefined, bal <= target ? "yes" : "no"]).toContain(answer);
    return answer ?? "open";
  });
}

test("gadgets of any weights, either way round, always ask a question with the instance's answer", () => {
  const counts = tally(60, (random) => {
    const upright = weighted(
      drawGraph(random, 5),
      [0, 0, 0, 0].map(() => random.integer(0, 9)),
    );
    const instance = random.integer(0, 1) ? upright : mirrored(upright);
    return checkQuestions(instance, instance.men.count <= 8 ? bruteForce(instance) : enumerated(instance));
  });
  expect(Object.keys(counts).sort()).toEqual(["no", "open", "yes"]);
});

test("instances on hypergraphs, either way round and with a changed list", () => {
  const counts = tally(80, (random) => {
    const edgeSize = random.integer(3, 4);
    const hypergraph = randomHypergraph(random, random.integer(edgeSize, 6), edgeSize, random.integer(2, 5));
    const built = buildOnHypergraph(hypergraph, random.integer(1, 6), random.integer(0, 2)).instance;
    const instance = [built, mirrored(built), mutated(built, random)][random.integer(0, 2)];
    return checkQuestions(instance, enumerated(instance));
  });
  expect(Math.min(counts.yes, counts.no, counts.open)).toBeGreaterThan(10);
});

test("random markets", () => {
  const counts = tally(400, (random) => {
    const [men, women, maxGap] = [random.integer(1, 6), random.integer(4, 6), random.integer(1, 2)];
    const instance = randomInstance(random.integer(0, 1e9), { men, women, maxGap, density: 0.8, opposed: true });
    return checkQuestions(instance, bruteForce(instance));
  });
  expect(Math.min(counts.yes, counts.no, counts.unknown)).toBeGreaterThan(20);
});

test("built instances with a changed list, target or graph", () => {
  const counts = tally(300, (random) => {
    const graph = drawGraph(random, 5);
    const k = random.integer(1, 4);
    const span = random.integer(0, 1) ? undefined : random.integer(0, graph.size);
    const builtOn = random.integer(0, 3) ? graph : seededGraph(random.integer(0, 1e9), graph.order, 0.7);
    const built = reduce(builtOn, k, { reduction: compact, span });
    if (built.summary.paddedVertices > 7) return "too many matchings";
    const instance = random.integer(0, 1) ? built.instance : mutated(built.instance, random);
    const target = Math.max(0, built.target + [0, 0, -1, 1, 2, 6, -6][random.integer(0, 6)]);

    const matchings = enumerated(instance);
    const graphIsYes = someSetSpans(graph, span === undefined ? k : Math.min(k, graph.order), span ?? cliqueEdges(k));
    const agree = graphIsYes === matchings.some(({ balance }) => balance <= target);
    const { status } = proveCase({ graph, k, span }, { instance, target });
    expect(status).not.toBe(agree ? "refuted" : "proved");
    checkQuestions(instance, matchings);
    return status;
  });
  expect(Math.min(counts.proved, counts.refuted, counts.unknown)).toBeGreaterThan(20);
});

test("two questions are called the same only when their answers are, whatever was added or taken away", () => {
  const changes = [
    (n, edges) => [n, edges],
    (n, edges) => [n + 1, edges],
    (n, edges) => [n + 2, [...edges, [n, n + 1]]],
    (n, edges) => [n + 1, [...edges, ...Array.from({ length: n }, (_, v) => [v, n])]],
    (n, edges) => [n, edges.slice(1)],
  ];
  const counts = tally(2500, (random) => {
    const base = drawGraph(random, 4);
    const k = random.integer(1, 4);
    const span = random.integer(0, 1) ? undefined : random.integer(0, 4);
    const [g, h] = [1, 2].map((count) => {
      let graph = base;
      for (let i = 0; i < count; i++)
        graph = createGraph(...changes[random.integer(0, 4)](graph.order, edgesOf(graph)));
      const size = k + random.integer(0, 1);
      const question = {
        order: graph.order,
        edges: edgesOf(relabelled(graph, k)),
        k: size,
        span: span ?? cliqueEdges(size),
      };
      return { question, isYes: someSetSpans(graph, size, question.span) };
    });
    const { status, detail } = identify(g.question, h.question);
    expect(status).not.toBe(g.isYes === h.isYes ? "refuted" : "proved");
    return [status, ...(detail.match(/bijection that|adjacent to all|too small/g) ?? [])];
  });
  expect(Object.keys(counts)).toHaveLength(6);
});
