import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { instanceOf, ofRotations, upTo } from "../../../bench/support/markets.js";
import { readInstance } from "../../../src/formats/read-instance.js";
import { extremesOf } from "../../../src/marriage/gale-shapley.js";
import { rotationPoset } from "../../../src/marriage/rotations.js";
import { solve } from "../../../src/solve/solve.js";
import { Random } from "../../../src/support/random.js";
import { rowOf } from "../../../src/support/rows.js";

const ROUNDS = Math.ceil(Number(process.env.BSM_TEST_RUNS ?? 60) / 30);

// HiGHS and CP-SAT reach the first two optima. The third comes from a separate program that adds up each part's
// trade-offs.
test.each([
  ["near-equal-wide-300", 18_074_630],
  ["correlated-300", 1_053_399],
  ["many-parts-300", 206_486],
])("%s has its known Bal, and takes few nodes", async (name, bal) => {
  const { instance } = await readInstance(readFileSync(new URL(`../../data/slow/${name}.json`, import.meta.url)));
  const { status, value, nodes } = solve(instance);
  expect([status, value]).toEqual(["optimal", bal]);
  expect(nodes).toBeLessThan(3000);
});

/** Keeps the pairs of cost and saving that no other beats. */
function undominated(pairs) {
  let best = -1;
  return pairs
    .sort((a, b) => a[0] - b[0] || b[1] - a[1])
    .filter(([, saving]) => {
      const isBetter = saving > best;
      best = Math.max(best, saving);
      return isBetter;
    });
}

/** The cost and saving of every closed set of one part, whose rotations are `members`. */
function pairsOfPart({ cost, saving, predecessors }, members) {
  const sets = [{ bits: 0, pair: [0, 0] }];
  for (const [place, item] of members.entries()) {
    const needs = rowOf(predecessors, item).reduce((bits, needed) => bits | (1 << members.indexOf(needed)), 0);
    for (const { bits, pair } of sets.filter((set) => (set.bits & needs) === needs)) {
      sets.push({ bits: bits | (1 << place), pair: [pair[0] + cost[item], pair[1] + saving[item]] });
    }
  }
  return sets.map(({ pair }) => pair);
}

/** Bal of an instance of separate parts, by listing every closed set of each part and adding the lists up. */
function balByParts(instance, partSize) {
  const poset = rotationPoset(instance);
  const partOf = (rotation) => Math.floor(instance.men.partners[rowOf(poset.moves, rotation)[0]] / (2 * partSize));
  let sums = [[0, 0]];
  for (let part = 0; part < poset.count / partSize; part++) {
    const members = upTo(poset.count).filter((rotation) => partOf(rotation) === part);
    const pairs = undominated(pairsOfPart(poset, members));
    sums = undominated(sums.flatMap((sum) => pairs.map((pair) => [sum[0] + pair[0], sum[1] + pair[1]])));
  }
  const { menCost, womenCost } = extremesOf(instance).manOptimal;
  return sums.reduce((bal, [cost, saving]) => Math.min(bal, Math.max(menCost + cost, womenCost - saving)), Infinity);
}

describe("on posets far too large to enumerate, it agrees with adding up the parts", () => {
  const aboveCost = (cost) => [cost, cost + 30];
  const KEYS = 4;
  const PART_SIZE = 11;
  test.each([
    ["nearly equal weights", (random) => [10_000 + random.integer(0, 40), 10_000 + random.integer(0, 40)]],
    ["better leaves", (random, isLeaf) => [1000 + random.integer(0, 9), (isLeaf ? 1300 : 1000) + random.integer(0, 9)]],
    ["savings that follow costs", (random) => aboveCost(random.integer(9, 60))],
  ])("%s", (_, weigh) => {
    for (let seed = 0; seed < ROUNDS; seed++) {
      const random = new Random(seed);
      const rotations = upTo(7 * PART_SIZE).map((item) => {
        const first = item - (item % PART_SIZE);
        const isLeaf = item - first >= KEYS;
        const [cost, saving] = weigh(random, isLeaf);
        return { cost, saving, needs: isLeaf ? upTo(2).map(() => first + random.integer(0, KEYS - 1)) : [] };
      });
      const instance = instanceOf(ofRotations(rotations, 0.2 + 0.6 * random.fraction()));
      const bal = balByParts(instance, PART_SIZE);
      expect(solve(instance)).toMatchObject({ status: "optimal", value: bal });
      expect([bal - 1, bal].map((target) => solve(instance, { target }).status)).toEqual(["no", "yes"]);
    }
  });
});
