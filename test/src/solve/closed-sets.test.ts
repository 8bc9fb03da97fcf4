import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { branchAndBound, DEAD_END } from "../../../src/solve/closed-sets/branch-and-bound.js";
import { bundled } from "../../../src/solve/closed-sets/bundles.js";
import { Chains } from "../../../src/solve/closed-sets/chains.js";
import { ClosedSetSolver } from "../../../src/solve/closed-sets/closed-set-solver.js";
import { CountRange } from "../../../src/solve/closed-sets/count-range.js";
import { CountingBound } from "../../../src/solve/closed-sets/counting-bound.js";
import { KeyGraph } from "../../../src/solve/closed-sets/key-graph.js";
import { byCounting, byShares, keySearch } from "../../../src/solve/closed-sets/key-search.js";
import { chooseOptions, mergeFronts } from "../../../src/solve/closed-sets/knapsack.js";
import { closedSets } from "../../../src/solve/closed-sets/listing.js";
import { outwardSearch } from "../../../src/solve/closed-sets/outward-search.js";
import { pricedSearch } from "../../../src/solve/closed-sets/priced-search.js";
import { Prober } from "../../../src/solve/closed-sets/probing.js";
import { total, WorkMeter } from "../../../src/solve/closed-sets/problem.js";
import { Relaxation } from "../../../src/solve/closed-sets/relaxation.js";
import { mirrored } from "../../../src/solve/closed-sets/restatement.js";
import { DROPPED, OPEN, Selection, TAKEN } from "../../../src/solve/closed-sets/selection.js";
import { ShareBound } from "../../../src/solve/closed-sets/share-bound.js";
import { tabuSearch } from "../../../src/solve/closed-sets/tabu-search.js";
import { Random } from "../../../src/support/random.js";
import {
  anyPoset,
  closedSetsOf,
  countedPoset,
  edgeGoals,
  finish,
  firstOf,
  keyedPoset,
  layeredPoset,
  meets,
  mostlyPlainPoset,
  posetOf,
} from "../../support/posets.js";

const meter = (slice?) => new WorkMeter({ nodes: 0 }, slice);
const RUNS = { numRuns: Number(process.env.BSM_TEST_RUNS ?? 60) };
const eitherEnd = fc.oneof(
  anyPoset,
  anyPoset.map((problem) => mirrored(problem).problem),
);
const nameOf = (items) => items.toSorted((a, b) => a - b).join();

/** Runs `check` on each goal at the edge of what the poset allows, with the closed sets that meet it. */
function forEdgeGoals(posets, check) {
  fc.assert(
    fc.property(posets, (problem) => {
      const sets = closedSetsOf(problem);
      for (const goal of edgeGoals(sets)) check(problem, goal, sets.filter(meets(goal)));
    }),
    RUNS,
  );
}

const agreesWith =
  ({ status }) =>
  (items) =>
    status.every((state, item) => state === OPEN || (state === TAKEN) === items.includes(item));

function fixSome(selection, random) {
  for (let item = 0; item < selection.problem.count; item++) {
    if (selection.status[item] === OPEN && random.integer(0, 7) === 0)
      selection[random.integer(0, 2) ? "take" : "drop"](item);
  }
  return selection;
}

/** A random partial choice of keys, and the keys of each solution that agrees with it. */
function someKeysFixed(graph, goal, solutions, random) {
  const selection = fixSome(new Selection(graph.keys, goal), random);
  const keysOf = ({ items }) => [...graph.itemOfKey.keys()].filter((key) => items.includes(graph.itemOfKey[key]));
  return { selection, keySets: solutions.map(keysOf).filter(agreesWith(selection)) };
}

const under = (Bound, examine) => (problem, currentGoal) => {
  const graph = new KeyGraph(problem);
  const selection = new Selection(graph.keys, currentGoal());
  const bound = new Bound(graph, selection);
  return branchAndBound(selection, currentGoal, meter(), () => examine(graph, selection, bound, meter()));
};

/** The priced search finishes what the outward search gives up. */
function* outwardOrPriced(problem, currentGoal) {
  const ending = yield* outwardSearch(problem, currentGoal, meter());
  if (ending === "gave up") yield* pricedSearch(problem, currentGoal, meter());
}

describe.each([
  ["the key search by counting", under(CountingBound, byCounting)],
  ["the key search by shares", under(ShareBound, byShares)],
  [
    "the key search by whichever suits the goal",
    (problem, currentGoal) => keySearch(new KeyGraph(problem), currentGoal, meter()),
  ],
  ["the priced search", (problem, currentGoal) => pricedSearch(problem, currentGoal, meter())],
  [
    "the priced search by branching alone",
    (problem, currentGoal) => pricedSearch(problem, currentGoal, meter(), false),
  ],
  ["the outward search", outwardOrPriced],
  ["all in turn", (problem, currentGoal) => new ClosedSetSolver(problem, meter(1)).solutions(currentGoal)],
])("%s agrees with enumeration", (_, search) => {
  test("on goals at the edge", () => {
    forEdgeGoals(eitherEnd, (problem, goal, solutions) => {
      const found = firstOf(search(problem, () => goal));
      if (found === undefined) return expect(solutions.length).toBe(0);
      const name = nameOf(found);
      expect(solutions.some(({ items }) => items.join() === name)).toBe(true);
    });
  });

  test("when the goal is made stricter after each solution", () => {
    fc.assert(
      fc.property(eitherEnd, (problem) => {
        const gap = Math.floor(0.8 * total(problem.saving));
        const balanceOf = (items) => Math.max(total(problem.cost, items), gap - total(problem.saving, items));
        let best = gap;
        let goal = { budget: best - 1, need: 1 };
        let rounds = 0;
        for (const items of search(problem, () => goal)) {
          if (items === undefined) continue;
          best = Math.min(best, balanceOf(items));
          goal = { budget: best - 1, need: gap - best + 1 };
          expect(++rounds).toBeLessThan(10_000);
        }
        expect(best).toBe(closedSetsOf(problem).reduce((least, { items }) => Math.min(least, balanceOf(items)), gap));
      }),
      RUNS,
    );
  });
});

test("the tabu search yields only solutions, and finds most that there are", () => {
  const seen = { solvable: 0, solved: 0 };
  forEdgeGoals(fc.oneof(keyedPoset, layeredPoset), (problem, goal, solutions) => {
    const search = tabuSearch(new KeyGraph(problem), () => goal, meter(2000));
    const found = search.next().value ?? search.next().value;
    if (solutions.length > 0) seen.solvable++;
    if (found === undefined) return;
    expect(solutions.map(({ items }) => items.join())).toContain(nameOf(found));
    seen.solved++;
  });
  expect(seen.solved).toBeGreaterThan(0.6 * seen.solvable);
});

test.each([undefined, 0, 60])("listing gives each solution once, with a patience of %s steps", (patience) => {
  fc.assert(
    fc.property(anyPoset, fc.nat(100), fc.nat(100), (problem, spent, saved) => {
      const goal = {
        budget: Math.floor((spent * total(problem.cost)) / 100),
        need: Math.floor((spent * saved * total(problem.saving)) / 9000),
      };
      const listed = [];
      for (const selection of closedSets(problem, goal, meter(), patience))
        if (selection) listed.push(nameOf(selection.taken));
      const expected = closedSetsOf(problem).filter(meets(goal));
      expect(listed.sort().join(" ")).toBe(
        expected
          .map(({ items }) => items.join())
          .sort()
          .join(" "),
      );
    }),
    { numRuns: RUNS.numRuns / 2 },
  );
});

test("bundles have the same pairs of cost and saving as the items that they stand for", () => {
  const pairOf = ({ cost, saving }) => `${cost} ${saving}`;
  let shrunk = 0;
  fc.assert(
    fc.property(mostlyPlainPoset, (problem) => {
      const { problem: small, lift } = bundled(problem);
      if (small === problem) return;
      shrunk++;
      const pairs = new Map(closedSetsOf(problem).map((set) => [set.items.join(), pairOf(set)]));
      const sets = closedSetsOf(small);
      expect(new Set(sets.map(pairOf))).toEqual(new Set(pairs.values()));
      const some = new Random(1).shuffle(sets).slice(0, 30);
      expect(some.map(({ items }) => pairs.get(nameOf(lift(items))))).toEqual(some.map(pairOf));
    }),
    RUNS,
  );
  expect(shrunk).toBeGreaterThan(10);
});

describe("each rule loses no solution, and does prune", () => {
  test("the best rate, rounded by the common divisors", () => {
    let pruned = 0;
    forEdgeGoals(anyPoset, (problem, goal, solutions) => {
      if (!new ClosedSetSolver(problem, meter()).isOutOfReach(goal)) return;
      expect(solutions).toEqual([]);
      if (goal.budget > 0) pruned++;
    });
    expect(pruned).toBeGreaterThan(5);
    expect(
      new ClosedSetSolver(
        posetOf([
          [2, 2],
          [2, 2],
          [2, 2],
        ]),
        meter(),
      ).isOutOfReach({ budget: 3, need: 3 }),
    ).toBe(true);
  });

  test("the counting bound, from any partial choice of keys", () => {
    const seen = { deadEnd: 0, dropped: 0, colourList: 0, single: 0 };
    const kindOf = ({ items, exhaustive }) => (exhaustive ? (items.length === 0 ? "deadEnd" : "colourList") : "single");
    const random = new Random(1);
    forEdgeGoals(keyedPoset, (problem, goal, solutions) => {
      const graph = new KeyGraph(problem);
      const { selection, keySets } = someKeysFixed(graph, goal, solutions, random);
      const larger = keySets.filter((keys) => keys.length > selection.taken.length);
      const before = selection.mark;
      const bound = new CountingBound(graph, selection);
      bound.update();
      if (keySets.length > larger.length) expect(bound.mayFinish()).toBe(true);

      const { items, exhaustive } = bound.branches();
      expect(larger.every(agreesWith(selection))).toBe(true);
      if (exhaustive) expect(larger.every((keys) => items.some((key) => keys.includes(key)))).toBe(true);
      if (selection.mark > before) seen.dropped++;
      seen[kindOf({ items, exhaustive })]++;
    });
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
  });

  test("the bound by shares, from any partial choice of keys", () => {
    const seen = { deadEnd: 0, fixed: 0 };
    const random = new Random(1);
    forEdgeGoals(anyPoset, (problem, goal, solutions) => {
      const graph = new KeyGraph(problem);
      const { selection, keySets } = someKeysFixed(graph, goal, solutions, random);
      const { mark, budget } = selection;
      if (new ShareBound(graph, selection).branches() === DEAD_END) {
        expect(keySets).toEqual([]);
        if (budget >= 0) seen.deadEnd++;
      } else if (selection.mark > mark) seen.fixed++;
      expect(keySets.every(agreesWith(selection))).toBe(true);
    });
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
  });

  test("the relaxation and its chains, from any partial choice", () => {
    const seen = { deadEnd: 0, taken: 0, dropped: 0 };
    const random = new Random(1);
    forEdgeGoals(anyPoset, (problem, goal, all) => {
      const selection = fixSome(new Selection(problem, goal), random);
      const solutions = all.map(({ items }) => items).filter(agreesWith(selection));
      const count = (state) => selection.status.filter((s) => s === state).length;
      const before = { taken: count(TAKEN), dropped: count(DROPPED) };
      const relaxation = new Relaxation(selection, meter());
      const slack = finish(relaxation.slack());
      if (slack < 0 || !new Chains(selection).fix(relaxation, slack)) {
        expect(solutions).toEqual([]);
        if (slack > -Infinity) seen.deadEnd++;
        return;
      }
      expect(solutions.every(agreesWith(selection))).toBe(true);
      seen.taken += count(TAKEN) - before.taken;
      seen.dropped += count(DROPPED) - before.dropped;
    });
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
  });

  test("the whole number of items, and probing under its bound, from any partial choice", () => {
    const seen = { deadEnd: 0, charged: 0, fixed: 0 };
    const random = new Random(1);
    forEdgeGoals(fc.oneof(countedPoset, anyPoset), (problem, goal, all) => {
      const selection = fixSome(new Selection(problem, goal), random);
      const solutions = all.map(({ items }) => items).filter(agreesWith(selection));
      const relaxation = new Relaxation(selection, meter());
      const plain = { relaxation, slack: finish(relaxation.slack()) };
      if (plain.slack < 0) return;
      const range = new CountRange(selection, meter());
      finish(range.narrow(plain));
      const { least, most, charge } = range.counts;
      expect(solutions.filter(({ length }) => length < least || length > most)).toEqual([]);
      const bound = finish(range.bound(plain));
      if (bound.slack < 0) {
        seen.deadEnd++;
        return expect(solutions).toEqual([]);
      }
      const { mark } = selection;
      finish(new Prober(selection, meter()).fix(bound.relaxation, bound.slack));
      expect(solutions.every(agreesWith(selection))).toBe(true);
      seen.charged += Number(charge !== 0);
      seen.fixed += Number(selection.mark > mark);
    });
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
  });
});

describe("posets built to make one bound prune", () => {
  const nodesToRefute = (search) => {
    const counter = meter();
    expect(firstOf(search(counter))).toBeUndefined();
    return counter.tally.nodes;
  };
  const pairsWhere = (keys, isLinked) => {
    const items = Array.from({ length: keys }, () => [1, 100]);
    for (let v = 0; v < keys; v++) for (let u = 0; u < v; u++) if (isLinked(u, v)) items.push([1, 101, u, v]);
    return new KeyGraph(posetOf(items));
  };
  const keysAndLeaves = (keys, leaves) => ({ budget: keys + leaves, need: 100 * keys + 101 * leaves });

  test.each([
    ["colours, with no slack", pairsWhere(60, (u, v) => (u - v) % 5 !== 0), keysAndLeaves(6, 15)],
    ["colours, with slack", pairsWhere(60, (u, v) => (u - v) % 3 !== 0), keysAndLeaves(6, 13)],
    ["shares", pairsWhere(61, (u, v) => v - u === 1 || v - u === 60), keysAndLeaves(20, 21)],
  ])("%s", (_, graph, goal) => {
    expect(nodesToRefute((counter) => keySearch(graph, () => goal, counter))).toBe(1);
  });

  test("the minimum cut, where good items hide behind a bad one", () => {
    const chain = posetOf(
      Array.from({ length: 400 }, (_, i) => (i === 0 ? [50, 1] : i % 2 ? [1, 60, i - 1] : [50, 1, i - 1])),
    );
    expect(nodesToRefute((counter) => pricedSearch(chain, () => ({ budget: 5100, need: 6101 }), counter, false))).toBe(
      1,
    );
  });

  test("the divisor of what is left, once the irregular items are fixed", () => {
    const lattice = Array.from({ length: 90 }, (_, i) => [
      2,
      2,
      ...(i < 9 ? [] : [i - 9, i - 9 + ((i + 1) % 9) - (i % 9)]),
    ]);
    const problem = posetOf([...lattice, [5, 3, 40], [3, 1]]);
    expect(
      nodesToRefute((counter) => pricedSearch(problem, () => ({ budget: 91, need: 91 }), counter, false)),
    ).toBeLessThan(8);
  });

  test("the knapsack over components, where parity stands in the way", () => {
    const items = Array.from({ length: 200 }, (_, i) => (i % 2 ? [1, 3, i - 1] : [3, 1]));
    expect(nodesToRefute((counter) => pricedSearch(posetOf(items), () => ({ budget: 202, need: 202 }), counter))).toBe(
      1,
    );
  });
});

describe("the knapsack", () => {
  const NOTHING = { cost: 0, saving: 0, loss: 0 };
  const add = (a, b) => ({ cost: a.cost + b.cost, saving: a.saving + b.saving, loss: a.loss + b.loss });
  const sumOf = (fronts, choices) => fronts.map((front, i) => front[choices[i]]).reduce(add, NOTHING);
  const weight = fc.integer({ min: 1, max: 30 });
  const front = fc
    .array(fc.record({ cost: weight, saving: weight, loss: fc.nat(5) }), { maxLength: 4 })
    .map((options) => options.reduce((merged, option) => mergeFronts(merged, [option]), [NOTHING]));

  // A table of one state is full at once, so every group is then searched depth first.
  test.each([undefined, 4, 1])("agrees with enumeration, with a table of %s states", (maxStates) => {
    fc.assert(
      fc.property(fc.array(front, { maxLength: 6 }), (fronts) => {
        const sums = fronts.reduce((all, f) => all.flatMap((sum) => f.map((o) => add(sum, o))), [NOTHING]);
        for (const goal of edgeGoals(sums)) {
          const solutions = sums.filter(meets(goal));
          const slack = Math.max(0, ...solutions.map(({ loss }) => loss));
          const choices = finish(chooseOptions(fronts, { ...goal, slack }, meter(), maxStates));
          expect(choices !== null && meets(goal)(sumOf(fronts, choices))).toBe(solutions.length > 0);
          expect(choices === null).toBe(solutions.length === 0);
        }
      }),
      RUNS,
    );
  });

  test("solves a subset sum that has more states than its table holds", () => {
    const random = new Random(1);
    const weights = Array.from({ length: 20 }, () => 2 * random.integer(2 ** 39, 2 ** 40));
    const fronts = weights.map((w) => [NOTHING, { cost: w, saving: w, loss: 0 }]);
    const choose = (sum) => finish(chooseOptions(fronts, { budget: sum, need: sum, slack: 0 }, meter(), 1000));
    const planted = weights.map((_, i) => i % 2);
    const { cost } = sumOf(fronts, planted);
    expect(choose(cost)).toEqual(planted);
    expect(choose(cost + 1)).toBeNull();
  });
});
