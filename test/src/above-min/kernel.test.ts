import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { kernelize } from "../../../src/above-min/kernel.js";
import { isFunctional, pairCount } from "../../../src/marriage/instance.js";
import { checkMatching } from "../../../src/marriage/matching.js";
import { stableMatchings } from "../../../src/solve/enumerate.js";
import { InputError, SizeLimitError } from "../../../src/support/errors.js";
import { Random } from "../../../src/support/random.js";
import { bruteForce, bruteForceBal } from "../../support/brute-force.js";
import { anyInstance, fromNames, instanceKinds, plain, randomInstance } from "../../support/instances.js";
import { expectSolution, parameterOf, swaps, trap } from "./support.js";

const near = fc.constantFrom(-3, -2, -1, 0, 1, 4);
const ranksOf = (instance) => Object.values(plain(instance)).flatMap((side) => side.map(([, list]) => list));
const namesOf = (instance) => Object.values(plain(instance)).flatMap((side) => side.map(([name]) => name));

/** The question after a step has this answer. Its parameter is still `t`, or after Rule 7 at most `t`. */
function expectSafe(step, answer, t) {
  // Brute force is too slow for dozens of dummies.
  const after = step.rule < 9 ? bruteForceBal(step.instance) : Math.min(...balancesOf(step.instance));
  expect(after <= step.k, `rule ${step.rule}`).toBe(answer);
  if (step.rule < 9) expect(step.t).toBe(parameterOf(step.instance, step.k));
  if (step.rule === 7) expect(step.t).toBeLessThanOrEqual(t);
  else expect(step.t).toBe(t);
}

describe("the rules", () => {
  it("are each safe, never raise t, and all ten fire", () => {
    const fired = new Set();
    fc.assert(
      fc.property(anyInstance, near, (instance, offset) => {
        const bal = bruteForceBal(instance);
        const k = Math.max(0, bal + offset);
        const result = kernelize(instance, k, { trace: "snapshots" });
        let t = parameterOf(instance, k);
        for (const step of result.trace) {
          fired.add(step.rule);
          expectSafe(step, bal <= k, t);
          t = step.t;
        }
        if (result.status !== "kernel") expect(result.status).toBe(bal <= k ? "yes" : "no");
      }),
      { numRuns: 600 },
    );
    expect([...fired].sort((a, b) => a - b)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });
});

function balancesOf(instance) {
  return Array.from(stableMatchings(instance), (matching) => checkMatching(instance, matching).balance);
}

describe.each(Object.entries(instanceKinds))("the kernel of a %s instance", (_, kind) => {
  /** Runs `check` on each case that the rules leave open, and makes sure that there were some. */
  const forKernels = (options, check) => {
    let kernels = 0;
    fc.assert(
      fc.property(kind, near, (instance, offset) => {
        const k = Math.max(0, bruteForceBal(instance) + offset);
        const result = kernelize(instance, k, options);
        if (result.status === "yes") expectSolution(instance, result.matching, k);
        if (result.status !== "kernel") return;
        kernels++;
        check(result, instance, k);
      }),
      { numRuns: 150 },
    );
    expect(kernels).toBeGreaterThan(5);
  };

  it("has at most 2t people a side and ranks up to t + 1 when functional, and its solutions lift", () => {
    forKernels({ functional: true }, ({ instance: kernel, target, t, lift }, instance, k) => {
      expect(t).toBe(parameterOf(kernel, target));
      expect(Math.max(kernel.men.count, kernel.women.count)).toBeLessThanOrEqual(2 * t);
      expect(Math.max(...ranksOf(kernel).flatMap((list) => list.map(([, rank]) => rank)))).toBeLessThanOrEqual(t + 1);
      const lifted = bruteForce(kernel)
        .filter(({ balance }) => balance <= target)
        .map(({ matching }) => [...lift(Int32Array.from(matching))]);
      const solutions = bruteForce(instance).filter(({ balance }) => balance <= k);
      expect(lifted.sort()).toEqual(solutions.map(({ matching }) => matching).sort());
    });
  });

  it("has at most 3t people a side and plain lists of at most 2t + 1, and its solutions lift", () => {
    forKernels({}, ({ instance: kernel, target, t, lift }, instance, k) => {
      expect(isFunctional(kernel)).toBe(false);
      expect(Math.max(kernel.men.count, kernel.women.count)).toBeLessThanOrEqual(3 * t);
      expect(Math.max(...ranksOf(kernel).map((list) => list.length))).toBeLessThanOrEqual(2 * t + 1);
      const solutions = [...stableMatchings(kernel)].filter((m) => checkMatching(kernel, m).balance <= target);
      expect(solutions.length).toBe(bruteForce(instance).filter(({ balance }) => balance <= k).length);
      for (const matching of solutions) expectSolution(instance, lift(matching), k);
    });
  });
});

describe("kernelize", () => {
  it("leaves its input as it was", () => {
    fc.assert(
      fc.property(anyInstance, (instance) => {
        const before = plain(instance);
        kernelize(instance, bruteForceBal(instance) + 2);
        expect(plain(instance)).toEqual(before);
      }),
    );
  });

  it("knows the list kernel's exact size beforehand", () => {
    const { instance } = kernelize(trap("G"), 12);
    expect(kernelize(trap("G"), 12, { maxPairs: pairCount(instance) }).status).toBe("kernel");
    expect(() => kernelize(trap("G"), 12, { maxPairs: pairCount(instance) - 1 })).toThrow(SizeLimitError);
    expect(() => kernelize(trap("A"), 2 ** 52)).toThrow(/list kernel at t = .*--functional gives one of 4 pairs/);
  });

  it("lowers huge ranks in one step", () => {
    const big = 2 ** 48;
    const instance = fromNames({
      men: { a: { x: big, y: big + 1 }, b: ["y", "x"], c: { z: big } },
      women: { x: ["b", "a"], y: ["a", "b"], z: { c: 2 * big } },
    });
    const kernel = kernelize(instance, 2 * big + 4, { functional: true, trace: true });
    expect(kernel).toMatchObject({ status: "kernel", target: 5, t: 3, trace: [{ rule: 6 }, { rule: 8 }] });
  });

  it("needs only a few rounds of Rule 7 on large instances", () => {
    const random = new Random(1);
    const cost = () => random.integer(1, 10 ** 6);
    const instances = [
      randomInstance(1, { men: 100, opposed: true, maxGap: 1000 }),
      swaps(Array.from({ length: 2000 }, () => [cost(), cost()])),
      swaps(Array.from({ length: 2000 }, (_, i) => (i % 2 === 0 ? [cost(), 1] : [1, cost()]))),
    ];
    const rounds = instances.flatMap((instance) =>
      Array.from({ length: 12 }, (_, i) => {
        const { trace } = kernelize(instance, 100_000 * (i + 1), { functional: true, trace: true });
        return trace.filter(({ rule }) => rule === 7).length;
      }),
    );
    expect(Math.max(...rounds)).toBeGreaterThan(2);
    expect(Math.max(...rounds)).toBeLessThan(12);
  });

  it("gives dummies names that nobody in the input has, even someone whom it removed", () => {
    const instance = fromNames({
      men: { "dummy-m1": ["x", "y"], b: ["y", "x"], "dummy2-w1": [] },
      women: { x: ["b", "dummy-m1"], y: ["dummy-m1", "b"] },
    });
    const dummies = namesOf(kernelize(instance, 4).instance).filter((name) => !namesOf(instance).includes(name));
    expect(dummies).toEqual(["dummy3-m1", "dummy3-m2", "dummy3-w1", "dummy3-w2"]);
  });

  it("lifts only solutions of the kernel", () => {
    const { lift } = kernelize(trap("B"), 7, { functional: true });
    expect(() => lift(Int32Array.of(0))).toThrow(InputError);
    expect(() => lift(Int32Array.of(-1, -1, -1, -1))).toThrow("not stable");
    expect(() => lift(Int32Array.of(0, 1, 2, 3))).toThrow("above the kernel's target");
  });

  it.each([-1, 2.5, Number.NaN])("refuses k = %s", (k) => {
    expect(() => kernelize(trap("A"), k)).toThrow(InputError);
  });
});

describe("the trace", () => {
  it("is kept only when asked for, and instances only with snapshots", () => {
    expect(kernelize(trap("G"), 12).trace).toEqual([]);
    expect(kernelize(trap("G"), 12, { trace: true }).trace[0]).not.toHaveProperty("instance");
    const { instance, trace } = kernelize(trap("G"), 12, { trace: "snapshots" });
    expect(trace.at(-1).instance).toBe(instance);
  });

  it("names who was affected", () => {
    const texts = (letter, k) => kernelize(trap(letter), k, { trace: true }).trace.map(({ text }) => text);
    expect(texts("F", 12)).toMatchInlineSnapshot(`
      [
        "Deleted 5 pairs, (c, z), (d, u), (d, x), (d, y) and 1 more, ranked below someone's worst stable partner.",
        "Removed e, single in every stable matching.",
        "Removed 2 happy pairs, (c, u) and (d, z), and moved the cost onto a (+4) and x (+2).",
        "Took 2 off k, off the men's ranks (a) and off the women's (x).",
        "Added t = 8 dummy couples who rank each other first, and raised k by 8.",
        "Filled 4 gaps in the ranks of a, x and y with dummies, which leaves plain lists.",
      ]
    `);
    expect(texts("H", 5)).toMatchInlineSnapshot(`
      [
        "Deleted 2 pairs, (a, x) and (b, x), ranked below someone's worst stable partner.",
        "Removed 1 happy pair, (c, x), and moved the cost onto a (+1) and y (+3).",
        "Deleted 2 pairs, (a, y) and (b, z), costing the women more than the 0 they can spare.",
        "Nobody is sad, and the only stable matching has balance 5, within k = 5: YES.",
      ]
    `);
    expect(texts("C", 5)).toMatchInlineSnapshot(`
      [
        "Deleted 2 pairs, (a, x) and (b, x), ranked below someone's worst stable partner.",
        "Removed 1 happy pair, (c, x), and moved the cost onto a (+1) and y (+2).",
        "Took 1 off k, off the men's ranks (a) and off the women's (y).",
        "Added t = 2 dummy couples who rank each other first, and raised k by 2.",
        "Filled 2 gaps in the ranks of b and y with dummies, which leaves plain lists.",
      ]
    `);
  });

  it("counts the rest when there are many", () => {
    const { trace } = kernelize(randomInstance(1, { men: 200 }), 4000, { trace: true });
    expect(trace[0].text).toMatch(/^Deleted [\d,]+ pairs, (\(m\d+, w\d+\),? ){4}and [\d,]+ more, /);
    for (const { text } of trace) expect(text.length).toBeLessThan(200);
  });
});
