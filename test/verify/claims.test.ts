import { describe, expect, test } from "vitest";
import { paperFormulas } from "../../reductions/clique/formulas.js";
import { paperLists } from "../../reductions/clique/paper.js";
import { asPrinted, compact, gadgetReduction, paper } from "../../reductions/clique/variants.js";
import { densest } from "../../reductions/densest.js";
import { createGraph } from "../../src/graph/graph.js";
import { allGraphs, randomGraphs } from "../../verify/core/graphs.js";
import { checkGraph, verify } from "../../verify/verify.js";
import { bruteForceCliqueNumber, namedGraph } from "../support/graphs.js";
import { fromNames, plain } from "../support/instances.js";

const GRAPHS = ["path", "diamond", "five-cycle", "k33"].map(namedGraph);

function falseClaims(reduction) {
  const results = GRAPHS.flatMap((graph) => checkGraph(graph, { reduction: { claims: paper.claims, ...reduction } }));
  return [...new Set(results.flatMap(({ claims }) => claims.filter((c) => c.outcome === "fails").map((c) => c.claim)))];
}

/** The paper's construction, with its result changed afterwards. */
const tampered = (change) => ({
  name: "tampered",
  build(graph, k) {
    const built = paper.build(graph, k);
    return built.gadgets === null ? built : { ...built, ...change(built) };
  },
});

/** The same, with its lists changed by name. */
const relisted = (edit) =>
  tampered(({ instance }) => {
    const byName = (side) => Object.fromEntries(side.map(([name, list]) => [name, list.map(([partner]) => partner)]));
    const { men, women } = plain(instance);
    const lists = { men: byName(men), women: byName(women) };
    edit(lists.men, lists.women);
    return { instance: fromNames(lists) };
  });

function withDelta(change) {
  const sizes = (shape, k) => {
    const { delta, pairs, stars } = paperFormulas.sizes(shape, k);
    const changed = delta + change(shape, delta);
    return { delta: changed, dummies: changed, stars, pairs: pairs + 2n * (changed - delta) };
  };
  return gadgetReduction("other δ", { ...paperFormulas, sizes }, paperLists);
}

const part = (men, women, man, woman) => {
  men[man] = men[man].filter((name) => name !== woman);
  women[woman] = women[woman].filter((name) => name !== man);
};

/** Each edge's man and this woman trade each other for dummies, which keeps every rank as it was. */
function untieSecondEndpoints(men, women) {
  for (const [i, man] of Object.keys(men)
    .filter((name) => name.startsWith("m_e"))
    .entries()) {
    const woman = men[man][2];
    const [dummyMan, dummyWoman] = [`m~${i + 3}`, `w~${i + 3}`];
    const spare = Object.keys(men).findLast((name) => name.startsWith("m~") && !men[name].includes(woman)) ?? dummyMan;
    men[man][2] = dummyWoman;
    women[dummyWoman].push(man);
    women[woman][women[woman].indexOf(man)] = spare;
    men[spare].push(woman);
  }
}

describe("a construction broken on purpose is caught", () => {
  test("and one that is only rebuilt is not", () => {
    expect(falseClaims(relisted(() => {}))).toEqual([]);
    expect(falseClaims(withDelta(() => 0n))).toEqual([]);
  });

  test.each([
    ["δ too small by one", withDelta(() => -1n), ["Lemma 5.5", "Lemma 5.1"]],
    ["δ large enough for a false YES", withDelta(({ n, m }) => 2n * n * m), ["Lemma 5.6", "Lemma 5.1"]],
    ["an edge tied to only one endpoint", relisted(untieSecondEndpoints), ["Lemma 5.6", "Lemma 5.1"]],
    ["a man's list swapped", relisted((men) => men["m_v1^1"].reverse()), ["Lemma 5.2"]],
    ["a woman's list swapped", relisted((_, women) => women["w_v1^1"].reverse()), ["Lemma 5.3", "Corollary 5.1"]],
    [
      "a dummy who prefers m*",
      relisted((_, women) => women["w~3"].reverse()),
      ["Observation 6", "Observation 7", "Observation 8"],
    ],
    [
      "m* who skips a dummy",
      relisted((men, women) => part(men, women, "m*", "w~3")),
      ["Corollary 5.1", "Lemma 5.4", "Sizes"],
    ],
    ["a choice that is not returned", relisted((men) => men["m*"].shift()), ["Well-formed"]],
    ["one more woman", relisted((_, women) => Object.assign(women, { extra: [] })), ["Equal sides"]],
    ["k̂ one too large", tampered(({ target }) => ({ target: target + 1 })), ["Lemma 5.4"]],
    ["k̂ one too small", tampered(({ target }) => ({ target: target - 1 })), ["Lemma 5.4", "Lemma 5.5", "Lemma 5.1"]],
    [
      "edges swapped without their ends",
      tampered(({ gadgets }) => ({ cliqueToMatching: () => gadgets.swapping([], [0]) })),
      ["Lemma 5.5"],
    ],
    ["a clique read back wrongly", tampered(() => ({ matchingToClique: () => [0, 0] })), ["Lemma 5.6"]],
    ["a map that throws", tampered(() => ({ matchingToClique: () => null.length })), ["Lemma 5.6"]],
    ["no target", tampered(() => ({ target: undefined })), ["Builds"]],
    ["no result", { name: "none", build() {} }, ["Builds"]],
    ["a build that throws", { name: "throws", build: () => null.length }, ["Builds"]],
    ["plain objects for an instance", tampered(() => ({ instance: { men: {}, women: {} } })), ["Well-formed"]],
  ])("%s", (_, reduction, claims) => {
    expect(falseClaims(reduction)).toEqual(expect.arrayContaining(claims));
  });

  test.each([
    ["a repeat", ({ men }) => men.partners.fill(men.partners[0], 0, 2), "twice"],
    ["a wrong mirror", ({ men }) => men.mirror.fill(0, 0, 2), "does not list him back"],
    ["a gap", ({ men }) => Object.assign(men, { ranks: Float64Array.from(men.partners, (_, i) => i + 2) }), "gap"],
    ["offsets that fall", ({ women }) => women.offsets.fill(99, 1, 2), "offsets"],
  ])("arrays with %s", (_, damage, message) => {
    const [{ claims }] = checkGraph(GRAPHS[0], { k: 2, reduction: tampered(({ instance }) => void damage(instance)) });
    expect(claims.at(-1)).toMatchObject({
      claim: "Well-formed",
      counterexample: { message: expect.stringContaining(message) },
    });
  });

  test("with the blocking pair by name", () => {
    const reduction = tampered(({ gadgets }) => ({ cliqueToMatching: () => gadgets.swapping([], [0]) }));
    const [failure] = verify([GRAPHS[1]], { reduction }).failures;
    expect(failure).toMatchObject({ claim: "Lemma 5.5", vertices: 1, k: 1, blockingPair: ["m_e2-3^1", "w_v2^1"] });
  });
});

test.each([paper, compact])(
  "$name passes on every labelled graph up to 4 vertices, with the right counts",
  (reduction) => {
    const graphs = [...allGraphs(4)];
    const yes = graphs.reduce((sum, graph) => sum + bruteForceCliqueNumber(graph), 0);
    // One NO for each of the 1 + 2 + 8 + 64 graphs. It is trivial for the four complete and three other edgeless ones.
    expect(verify(graphs, { reduction })).toMatchObject({
      yes,
      no: 75,
      checked: yes + 75,
      trivial: 7,
      undecided: 0,
      failures: [],
    });
  },
);

test("the karate club is YES for 5 and NO for 6", () => {
  const [five, six] = [5, 6].flatMap((k) => checkGraph(namedGraph("karate"), { k }));
  expect([five, six]).toMatchObject([
    { men: 365_525, bsmAnswer: "yes", t: 90 },
    { bsmAnswer: "no", t: 126 },
  ]);
  expect([five, six].flatMap(({ claims }) => claims).filter(({ outcome }) => outcome === "fails")).toEqual([]);
});

test("random graphs include the awkward kinds", () => {
  const graphs = [...randomGraphs({ count: 100, seed: 1 })];
  const pairs = ({ order }) => (order * (order - 1)) / 2;
  const kinds = [
    (graph) => graph.size === 0,
    (graph) => graph.size === pairs(graph),
    (graph) => graph.size > 3 && graph.someNode((v) => graph.degree(v) === 0),
    (graph) => graph.size === pairs(graph) - 1,
  ];
  expect(kinds.map((isKind) => graphs.some(isKind))).toEqual([true, true, true, true]);
});

test("a case that runs out of time is undecided, not a pass", () => {
  expect(verify([namedGraph("five-cycle")], { k: 3, timeLimit: 0 })).toMatchObject({ checked: 1, no: 0, undecided: 1 });
});

test("a sweep of the construction as printed finds errata 1 and 2, and shrinks them", () => {
  const graphs = [...randomGraphs({ count: 14, seed: 1, vertices: [1, 6] }), createGraph(4), createGraph(15)];
  const { failures, skipped, smallestSkipped } = verify(graphs, { reduction: asPrinted });
  const edgeless = { vertices: 13, edges: 0, k: 2, found: { vertices: 15 }, smallest: false };
  expect([skipped > 0, smallestSkipped.k]).toEqual([true, 1]);
  expect(failures).toMatchObject([
    { claim: "Lemma 5.1", ...edgeless },
    { claim: "Lemma 5.6", ...edgeless },
    { claim: "Well-formed", vertices: 4, k: 1, smallest: true, message: expect.stringContaining("there are only 0") },
  ]);
});

test("t is held to a declared bound in every case, above the maximum or the minimum", () => {
  expect(verify(GRAPHS, { reduction: compact })).toMatchObject({
    failures: [],
    largestT: { 1: 6, 2: 18, 3: 36, 4: 60 },
  });
  const falseOf = (options) =>
    verify([GRAPHS[1]], options).failures.map(({ claim, message }) => `${claim}: ${message}`);
  const declaring = (parameterBound) => falseOf({ reduction: { ...compact, parameterBound } });
  expect(declaring((k) => 6 * k)).toEqual(["Parameter: t is 18, over parameterBound(2) = 12"]);
  expect(declaring(() => NaN)).toEqual(["Parameter: parameterBound(1) must return a number, not NaN"]);
  expect(falseOf({ parameter: "above-min" })).toEqual([expect.stringMatching(/^Parameter: t is/)]);
});

test("the poset's shape is checked for a single graph, and not in a sweep", () => {
  const [{ claims }] = checkGraph(GRAPHS[1], { k: 3 });
  expect(claims).toContainEqual(expect.objectContaining({ claim: "Poset shape", outcome: "holds" }));
  expect(verify([GRAPHS[1]]).claims).toEqual(expect.not.arrayContaining(["Poset shape"]));
});

test("what a reduction keeps is not in memory that the verifier reuses", () => {
  const kept = [];
  const build = (graph, k) => {
    const built = compact.build(graph, k);
    kept.push([built.instance.men.partners, [...built.instance.men.partners]]);
    return built;
  };
  verify(GRAPHS, { reduction: { ...compact, build } });
  expect(kept.length).toBeGreaterThan(4);
  for (const [array, copy] of kept) expect([...array]).toEqual(copy);
});

test.each([0, 3])("a span of %i is swept against every set of vertices", (span) => {
  const graphs = [...allGraphs(4)];
  const isYes = (graph, k) =>
    Array.from({ length: 2 ** graph.order }, (_, set) => graph.filterNodes((v) => (set >> Number(v)) & 1)).some(
      (set) => set.length <= k && graph.filterEdges((_, __, u, v) => set.includes(u) && set.includes(v)).length >= span,
    );
  const yes = graphs.flatMap((graph) => [1, 2, 3, 4, 5].filter((k) => k <= graph.order + 1 && isYes(graph, k))).length;
  expect(verify(graphs, { reduction: densest(span) })).toMatchObject({ yes, undecided: 0, failures: [] });
  const { failures } = verify(graphs, { reduction: { ...densest(span + 1), span } });
  expect(failures.map(({ claim }) => claim)).toContain("Lemma 5.1");
});
