import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { instanceOf, ofRotations } from "../../../bench/support/markets.js";
import { entryOf, rankAt } from "../../../src/marriage/instance.js";
import { checkMatching } from "../../../src/marriage/matching.js";
import { loadAlgorithm } from "../../../src/solve/algorithms.js";
import { stableMatchings } from "../../../src/solve/enumerate.js";
import { OBJECTIVES } from "../../../src/solve/objectives.js";
import { solve, solveAsync } from "../../../src/solve/solve.js";
import { Random } from "../../../src/support/random.js";
import { bruteForce } from "../../support/brute-force.js";
import { fromLists, instanceKinds, irvingLeather, randomInstance } from "../../support/instances.js";

/** Each objective's value for a matching, straight from its definition. */
function valuesOf({ men, women }, matching) {
  const couples = [...matching.entries()].filter(([, woman]) => woman >= 0);
  const his = couples.map(([man, woman]) => rankAt(men, man, entryOf(men, man, woman)));
  const hers = couples.map(([man, woman]) => rankAt(women, woman, entryOf(women, woman, man)));
  const [menCost, womenCost] = [his, hers].map((ranks) => ranks.reduce((sum, rank) => sum + rank, 0));
  return {
    balance: Math.max(menCost, womenCost),
    egalitarian: menCost + womenCost,
    regret: Math.max(0, ...his, ...hers),
    "sex-equal": Math.abs(menCost - womenCost),
  };
}

/** Checks the optimum of each objective, and the targets on both sides of it, against all the stable matchings. */
function expectOptima(instance, matchings, algorithm?) {
  const values = matchings.map((matching) => valuesOf(instance, matching));
  for (const objective of OBJECTIVES) {
    const least = values.reduce((best, value) => Math.min(best, value[objective]), Infinity);
    const optimum = solve(instance, { objective, algorithm });
    expect(optimum).toMatchObject({ status: "optimal", objective, value: least, lowerBound: least });
    expect(valuesOf(instance, optimum.witness.matching)[objective]).toBe(least);
    expect(solve(instance, { objective, algorithm, target: least })).toMatchObject({ status: "yes", value: least });
    if (least === 0) continue;
    const refuted = solve(instance, { objective, algorithm, target: least - 1 });
    expect([refuted.status, refuted.lowerBound, refuted.value]).toEqual(["no", least, undefined]);
  }
}

describe.each(["rotations", "enumerate"])("%s agrees with brute force on every objective", (name) => {
  test.each(Object.keys(instanceKinds))("%s", async (kind) => {
    const algorithm = await loadAlgorithm(name);
    fc.assert(
      fc.property(instanceKinds[kind], (instance) => {
        const matchings = bruteForce(instance).map(({ matching }) => matching);
        expectOptima(instance, matchings, algorithm);
      }),
      { numRuns: 30 },
    );
  });
});

test.each([1, 50, 2 ** 40])(
  "past brute force, it agrees with enumeration, with gaps in the ranks up to %i",
  (maxGap) => {
    for (let seed = 0; seed < 8; seed++) {
      const instance = randomInstance(seed, { men: 13, women: 13 + (seed % 2), opposed: true, maxGap });
      expectOptima(instance, [...stableMatchings(instance)]);
    }
  },
);

test("a gain of one unit is not lost among huge weights", () => {
  for (let seed = 0; seed < 10; seed++) {
    const random = new Random(seed);
    const rotations = Array.from({ length: 10 }, (_, i) => ({
      cost: 2 ** 45 + random.integer(0, 3),
      saving: 2 ** 45 + random.integer(0, 3),
      needs: i < 2 ? [] : [random.integer(0, i - 1)],
    }));
    const instance = instanceOf(ofRotations(rotations, 0.5));
    expectOptima(instance, [...stableMatchings(instance)]);
  }
});

test("no matching of this instance is both balanced and sex-equal", () => {
  // Two couples can swap. The men and women pay 2 and 12 before the swap, and 14 and 10 after it.
  const instance = fromLists(
    [
      [0, 1],
      [1, 0],
    ],
    [
      [1, 0],
      [0, 1],
    ],
    [
      [1, 7],
      [1, 7],
    ],
    [
      [5, 6],
      [5, 6],
    ],
  );
  expect(bruteForce(instance)).toHaveLength(2);
  expect(solve(instance)).toMatchObject({ value: 12, witness: { menCost: 2, womenCost: 12 } });
  expect(solve(instance, { objective: "sex-equal" })).toMatchObject({
    value: 4,
    witness: { menCost: 14, balance: 14 },
  });
});

test("Irving and Leather's market needs no branching for any objective", () => {
  // Each couple's ranks add up to n + 1, and everyone can be given one of the two middle choices.
  const optima = OBJECTIVES.map((objective) => solve(irvingLeather(64), { objective }));
  expect(optima.map(({ value }) => value)).toEqual([32 * 65, 64 * 65, 33, 0]);
  expect(optima.map(({ nodes }) => nodes)).toEqual([0, 0, 0, 0]);
});

test("a sex-equal search that is stopped gives a stable matching, its value, and a true bound", async () => {
  const instance = randomInstance(1, { men: 24, opposed: true, maxGap: 100_000 });
  const objective = "sex-equal";
  const least = solve(instance, { objective }).value;
  for (const { status, value, lowerBound, witness } of [
    solve(instance, { objective, timeLimit: 0 }),
    await solveAsync(instance, { objective, signal: AbortSignal.abort() }),
  ]) {
    expect([status, checkMatching(instance, witness.matching).stable]).toEqual(["unknown", true]);
    expect(value).toBe(Math.abs(witness.menCost - witness.womenCost));
    expect(lowerBound).toBeLessThanOrEqual(least);
  }
});

test.each(["above-min", "ilp"])("%s refuses another objective, even when there is nothing to search", async (name) => {
  const algorithm = await loadAlgorithm(name);
  expect(() => solve(fromLists([[0]], [[0]]), { algorithm, objective: "regret" })).toThrow(
    `the ${name} algorithm minimises only balance; for regret, use the default, rotations`,
  );
});

test("an unknown objective is refused", () => {
  expect(() => solve(irvingLeather(2), { objective: "fair" })).toThrow("must be one of balance, egalitarian");
});
