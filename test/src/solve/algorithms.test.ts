import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  cyclic,
  doubling,
  instanceOf,
  linked,
  shuffled,
  sideBySide,
  upTo,
  withSwaps,
} from "../../../bench/support/markets.js";
import { compact } from "../../../reductions/clique/variants.js";
import { densest } from "../../../reductions/densest.js";
import { maximumClique } from "../../../src/graph/clique.js";
import { createGraph } from "../../../src/graph/graph.js";
import { mostEdges, productEdges, productOrder } from "../../../src/graph/products.js";
import { checkMatching } from "../../../src/marriage/matching.js";
import { shuffle } from "../../../src/marriage/transform.js";
import { ALGORITHM_NAMES, loadAlgorithm } from "../../../src/solve/algorithms.js";
import { stableMatchings } from "../../../src/solve/enumerate.js";
import { solve, solveAsync } from "../../../src/solve/solve.js";
import { Random } from "../../../src/support/random.js";
import { bruteForceBal } from "../../support/brute-force.js";
import { seededGraph } from "../../support/graphs.js";
import { fromLists, instanceKinds, irvingLeather, randomInstance } from "../../support/instances.js";

const ilp = await loadAlgorithm("ilp");

describe.each(ALGORITHM_NAMES)("%s", (name) => {
  test.each(Object.keys(instanceKinds))("agrees with brute force at Bal − 1, at Bal and on Bal: %s", async (kind) => {
    const algorithm = await loadAlgorithm(name);
    fc.assert(
      fc.property(instanceKinds[kind], (instance) => {
        const bal = bruteForceBal(instance);
        expect(solve(instance, { algorithm })).toMatchObject({
          status: "optimal",
          lowerBound: bal,
          witness: { balance: bal },
        });
        const { status, witness } = solve(instance, { algorithm, target: bal });
        expect([status, checkMatching(instance, witness.matching)]).toMatchObject([
          "yes",
          { stable: true, balance: bal },
        ]);
        if (bal > 0) expect(solve(instance, { algorithm, target: bal - 1 }).status).toBe("no");
      }),
      { numRuns: name === "ilp" ? 8 : 40 },
    );
  });
});

test("on instances past brute force, the default solver agrees with the enumerator", () => {
  for (let seed = 0; seed < 12; seed++) {
    const instance = randomInstance(seed, { men: 12 + (seed % 4), opposed: true, maxGap: seed % 2 ? 1 : 50 });
    const balances = Array.from(stableMatchings(instance), (matching) => checkMatching(instance, matching).balance);
    expect(solve(instance).witness.balance).toBe(balances.reduce((a, b) => Math.min(a, b)));
  }
});

test("on instances past enumeration, it agrees with HiGHS", () => {
  for (let seed = 0; seed < 2; seed++) {
    const instance = randomInstance(seed, { men: 14, opposed: true, maxGap: 1 + 9 * (seed % 2) });
    expect(solve(instance).witness.balance).toBe(solve(instance, { algorithm: ilp }).witness.balance);
  }
});

test("it decides shuffled reduced instances as the clique solver does, whichever side is the men", () => {
  for (let seed = 0; seed < 6; seed++) {
    const graph = seededGraph(seed, 30 + 3 * seed, [0.2, 0.5, 0.8][seed % 3]);
    const omega = maximumClique(graph).length;
    for (const k of [omega, omega + 1]) {
      const { instance, target } = compact.build(graph, k);
      const { men, women } = shuffle(instance, seed).instance;
      for (const sides of [
        { men, women },
        { men: women, women: men },
      ]) {
        expect(solve(sides, { target }).status).toBe(k === omega ? "yes" : "no");
      }
    }
  }
});

const swapped = ({ men, women }) => ({ men: women, women: men });

test.each([
  [[2, 2, 2, 2, 2], 13],
  [[3, 3, 4], 15],
])("the first vertices of the product %j span the most edges, as Harper and Lindsey showed", (cliques, k) => {
  const span = mostEdges(cliques)[k];
  const graph = createGraph(productOrder(cliques), productEdges(cliques).flat());
  for (const side of [(instance) => instance, swapped]) {
    const [yes, no] = [span, span + 1].map((edges) => densest(edges).build(graph, k));
    expect(solve(side(yes.instance), { target: yes.target }).status).toBe("yes");
    const refuted = solve(side(no.instance), { target: no.target });
    expect([refuted.status, refuted.nodes < 5000]).toEqual(["no", true]);
    expect(solve(side(no.instance)).lowerBound).toBeGreaterThan(no.target);
  }
});

describe("a lattice with a few irregular rotations takes few nodes", () => {
  const costsOf = (instance) => Array.from(stableMatchings(instance), (matching) => checkMatching(instance, matching));

  test.each([1, 2, 3, 4, 5, 6])("apart from them, where the parts' costs add up: seed %i", (seed) => {
    const small = shuffled(7, new Random(seed));
    // The men of the doubling market pay any even sum from 64 to 64², and the two sides together 64 · 65.
    const balances = costsOf(instanceOf(small)).flatMap(({ menCost, womenCost }) =>
      upTo(2017).map((i) => Math.max(menCost + 64 + 2 * i, womenCost + 64 * 64 - 2 * i)),
    );
    const { lowerBound, nodes } = solve(instanceOf(sideBySide([doubling(64), small])));
    expect([lowerBound, nodes < 100]).toEqual([Math.min(...balances), true]);
  });

  test.each([1, 2, 3, 4, 5, 6])("linked to them: seed %i", (seed) => {
    const random = new Random(seed);
    const disturbed = (n) => instanceOf(withSwaps(linked(doubling(n), cyclic(3), 2, random), 1, random));
    const small = disturbed(8);
    expect(solve(small).lowerBound).toBe(Math.min(...costsOf(small).map(({ balance }) => balance)));
    const { status, nodes } = solve(disturbed(64));
    expect([status, nodes < 100]).toEqual(["optimal", true]);
  });
});

test("Irving and Leather's instance of size 16 has its published Bal of 136", () => {
  expect(solve(irvingLeather(16))).toMatchObject({ status: "optimal", lowerBound: 136 });
});

test("costs past 2^31 are exact, and HiGHS refuses them rather than guess", () => {
  const big = 2 ** 40;
  const swaps = [
    [0, 1],
    [1, 0],
    [2, 3],
    [3, 2],
  ];
  const ranks = (a, b) => [
    [1, a],
    [1, a],
    [1, b],
    [1, b],
  ];
  const instance = fromLists(
    swaps,
    swaps.map((list) => list.toReversed()),
    ranks(big, big + 1),
    ranks(big + 3, big),
  );
  expect(solve(instance).witness.balance).toBe(bruteForceBal(instance));
  expect(() => solve(instance, { algorithm: ilp })).toThrow("too large for HiGHS");
});

describe("a search that is stopped gives a stable matching and true bounds", () => {
  const instance = randomInstance(1, { men: 60, opposed: true, maxGap: 1000 });
  const bal = solve(instance).lowerBound;
  const expectBounds = ({ status, lowerBound, witness }) => {
    expect(status).toBe("unknown");
    expect([lowerBound <= bal, witness.balance >= bal, checkMatching(instance, witness.matching).stable]).toEqual([
      true,
      true,
      true,
    ]);
  };

  test.each(ALGORITHM_NAMES)("by the time limit: %s", async (name) => {
    expectBounds(solve(instance, { algorithm: await loadAlgorithm(name), timeLimit: 0 }));
  });

  test("by a signal, after reporting progress", async () => {
    const controller = new AbortController();
    const algorithm = await loadAlgorithm("enumerate");
    expectBounds(
      await solveAsync(instance, { algorithm, signal: controller.signal, onProgress: () => controller.abort() }),
    );
  });
});

test("ilp passes on each better matching while it runs, with true bounds", async () => {
  const instance = randomInstance(1, { men: 11, opposed: true, maxGap: 9 });
  const bal = solve(instance).lowerBound;
  const [checkpoints, reports] = [[], []];
  await solveAsync(instance, {
    algorithm: ilp,
    onCheckpoint: (s) => checkpoints.push(s),
    onProgress: (p) => reports.push(p),
  });
  const balances = checkpoints.map(({ witness }) => checkMatching(instance, witness.matching).balance);
  expect([balances[0] > bal, balances.at(-1)]).toEqual([true, bal]);
  expect(checkpoints.every(({ lowerBound }) => lowerBound <= bal)).toBe(true);
  expect(reports.at(-1).upperBound).toBe(bal);
});

test("a wrong witness never leaves the solver", () => {
  const instance = irvingLeather(4);
  const liar = (search) => [search.found(4, () => Int32Array.of(1, 2, 3, 0))];
  expect(() => solve(instance, { algorithm: liar })).toThrow("failed its check");
});
