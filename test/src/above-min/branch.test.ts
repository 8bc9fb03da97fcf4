import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BranchSearch } from "../../../src/above-min/branch.js";
import { kernelize } from "../../../src/above-min/kernel.js";
import { Stage } from "../../../src/above-min/stage.js";
import { sadMenOf } from "../../../src/marriage/gale-shapley.js";
import { choicesOf, rankAt } from "../../../src/marriage/instance.js";
import { bruteForce, bruteForceBal } from "../../support/brute-force.js";
import { anyInstance, fromLists, instanceKinds } from "../../support/instances.js";
import { expectSolution, functionalKernel, swaps, trap } from "./support.js";

/** Section 4 word for word, on a kernel, whose sad men come first. Each flag puts one of the paper's errors back. */
function literal({ instance, k, extremes }, printed = {}) {
  const { men } = instance;
  const everyone = Array.from({ length: men.count }, (_, man) => man);
  const rank = (man, j) => rankAt(men, man, men.offsets[man] + j);
  const solutions = bruteForce(instance).filter(({ balance }) => balance <= k);
  const r = k - extremes.oM;
  const run = { yes: false, calls: 0, mostCalls: 0, sets: [] };
  const complete = (movers, pairs) => {
    const keepers = printed.moversKeep ? movers : everyone.filter((man) => !movers.includes(man));
    const all = [...pairs, ...keepers.map((man) => [man, choicesOf(men, man)[0]])];
    const is = ({ matching }) => all.length === men.count && all.every(([man, woman]) => matching[man] === woman);
    run.sets.push({ women: all.map(([, woman]) => woman), cost: all.reduce((sum, [, , cost = 0]) => sum + cost, 0) });
    run.yes ||= solutions.some(is);
  };
  const laterChoices = (man) =>
    Array.from(choicesOf(men, man).slice(1, r + 1), (woman, i) => {
      const cost = rank(man, i + 1) - rank(man, 0);
      return { pair: [man, woman, cost], charged: printed.costsJ ? i + 1 : cost };
    });
  const depthOfLeaves = (movers) => movers.length + (printed.endsLate ? 1 : 0);
  const branch = (movers, pairs, left) => {
    run.calls++;
    if (left < 0) return;
    if (pairs.length === depthOfLeaves(movers)) return complete(movers, pairs);
    if (pairs.length === movers.length) return;
    for (const { pair, charged } of laterChoices(movers[pairs.length])) {
      if (charged <= left || printed.prunesOnEntry) branch(movers, [...pairs, pair], left - charged);
    }
  };
  for (let bits = 0; bits < 2 ** sadMenOf(extremes).length; bits++) {
    const movers = everyone.filter((man) => (bits >> man) & 1);
    const before = run.calls;
    branch(movers, [], r);
    run.mostCalls = Math.max(run.mostCalls, run.calls - before);
  }
  return run;
}

function branched(kernel, steps = Infinity) {
  const tree = new BranchSearch(kernel);
  let result = "paused";
  while (result === "paused") result = tree.advance(steps);
  return { result, calls: tree.calls };
}

/** Runs `check` on the functional kernels at Bal − 1 and Bal, and makes sure that there were some. */
function forKernels(kind, check) {
  let kernels = 0;
  fc.assert(
    fc.property(kind, fc.constantFrom(-1, 0), (instance, offset) => {
      const kernel = functionalKernel(instance, bruteForceBal(instance) + offset);
      if (kernel === null || kernel.instance.men.count > 5) return;
      kernels++;
      check(kernel);
    }),
    { numRuns: 300 },
  );
  expect(kernels).toBeGreaterThan(20);
}

describe("Branch", () => {
  it("gives the answer of section 4 with no more calls: 2^r for a set of men, and 8^t in all", () => {
    forKernels(anyInstance, (kernel) => {
      const { result, calls } = branched(kernel);
      const expected = literal(kernel);
      expect(result !== "none").toBe(expected.yes);
      if (expected.yes) expectSolution(kernel.instance, result, kernel.k);
      expect(calls).toBeLessThanOrEqual(expected.calls);
      expect(expected.mostCalls).toBeLessThanOrEqual(2 ** (kernel.k - kernel.extremes.oM));
      expect(expected.calls).toBeLessThanOrEqual(8 ** kernel.t);
    });
  });

  it("does the same wherever it pauses", () => {
    forKernels(instanceKinds["many-matching"], (kernel) => expect(branched(kernel, 1)).toEqual(branched(kernel)));
  });

  it("knows what share of the sets of men it has passed", () => {
    // Five equal swaps cannot be split evenly, so the search runs to its end.
    const tree = new BranchSearch(functionalKernel(swaps(Array.from({ length: 5 }, () => [1, 1])), 15));
    const shares = [];
    while (tree.advance(1) === "paused") shares.push(tree.progress);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    // The first set without the first man comes after half of them, and the last has only the last man.
    expect(shares).toContain(1 / 2);
    expect([shares[0], shares.at(-1)]).toEqual([0, 1 - 2 ** -9]);
  });

  it("goes deeper than the call stack would", () => {
    // The women come within k only when all 12,000 men move one place along a circle.
    const n = 12_000;
    const people = Array.from({ length: n }, (_, person) => person);
    const circle = fromLists(
      people.map((man) => [man, (man + n - 1) % n]),
      people.map((woman) => [(woman + 1) % n, woman]),
      undefined,
      people.map(() => [1, 3]),
    );
    expect([...branched(functionalKernel(circle, 2 * n)).result]).toEqual(people.map((man) => (man + n - 1) % n));
  });
});

describe("the errata of section 4", () => {
  it("1: the men outside M′ keep their partners, not those in it", () => {
    const kernel = functionalKernel(trap("A"), 4);
    expect(literal(kernel, { moversKeep: true }).yes).toBe(false);
    expectSolution(kernel.instance, branched(kernel).result, kernel.k);
  });

  it("2: Branch ends at i = p", () => {
    const kernel = functionalKernel(trap("B"), 7);
    expect(literal(kernel, { endsLate: true }).yes).toBe(false);
    expectSolution(kernel.instance, branched(kernel).result, kernel.k);
  });

  it("3: a call over budget is not made", () => {
    const kernel = functionalKernel(trap("B"), 6);
    expect(8 ** kernel.t).toBe(64);
    const lists = kernelize(trap("B"), 6);
    expect(literal(Stage.start(lists.instance, lists.target), { prunesOnEntry: true }).calls).toBe(66);
    expect(branched(kernel).result).toBe("none");
    expect(branched(kernel).calls).toBeLessThanOrEqual(64);
  });

  it("4: a set from Branch need not be a matching", () => {
    const kernel = functionalKernel(trap("B"), 7);
    expect(literal(kernel).sets.some(({ women }) => new Set(women).size < women.length)).toBe(true);
    expect(new Set(branched(kernel).result).size).toBe(4);
  });

  it("4: where ranks have gaps, the j-th woman costs more than j", () => {
    const kernel = functionalKernel(swaps([[3, 3]]), 7);
    const r = kernel.k - kernel.extremes.oM;
    expect(literal(kernel, { costsJ: true }).sets.some(({ cost }) => cost > r)).toBe(true);
    expect(branched(kernel).result).toBe("none");
  });
});
