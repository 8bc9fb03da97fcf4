import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compact } from "../../../reductions/clique/variants.js";
import { kernelize } from "../../../src/above-min/kernel.js";
import { extremesOf } from "../../../src/marriage/gale-shapley.js";
import { aboveMinSearch } from "../../../src/solve/above-min-search.js";
import { enumerationSearch } from "../../../src/solve/enumerate.js";
import { SearchState } from "../../../src/solve/search-state.js";
import { solve, solveAsync } from "../../../src/solve/solve.js";
import { InputError } from "../../../src/support/errors.js";
import { bruteForceBal } from "../../support/brute-force.js";
import { seededGraph } from "../../support/graphs.js";
import { instanceKinds, irvingLeather, randomInstance } from "../../support/instances.js";
import { expectSolution, swaps } from "../above-min/support.js";

const aboveMin = (instance, options = {}) => solve(instance, { algorithm: aboveMinSearch, ...options });
const shortTrial = (search) => aboveMinSearch(search, { trial: 1000, total: 2 ** 28 });

/** Checks the answer for one target, and the size of the search. Returns its nodes. */
function checkedNodes(instance, target, bal) {
  const { status, witness, nodes, kernelT, oM, oW } = aboveMin(instance, { target });
  expect(status).toBe(target < bal ? "no" : "yes");
  if (status === "yes") expectSolution(instance, witness.matching, target);
  if (nodes === 0) return 0;
  expect(kernelT).toBe(kernelize(instance, target, { functional: true }).t);
  expect(kernelT).toBeLessThanOrEqual(target - Math.min(oM, oW));
  expect(nodes).toBeLessThanOrEqual(8 ** kernelT);
  return nodes;
}

describe.each(Object.entries(instanceKinds))("the above-min algorithm on a %s instance", (_, kind) => {
  it("agrees with brute force at Bal − 1, at Bal and on the optimum, within 8^t nodes", () => {
    let branched = 0;
    fc.assert(
      fc.property(kind, (instance) => {
        const bal = bruteForceBal(instance);
        for (const target of bal === 0 ? [0] : [bal - 1, bal])
          branched += Number(checkedNodes(instance, target, bal) > 0);
        expect(aboveMin(instance)).toMatchObject({ status: "optimal", lowerBound: bal, witness: { balance: bal } });
      }),
      { numRuns: 120 },
    );
    expect(branched).toBeGreaterThan(2);
  });
});

describe("the above-min algorithm", () => {
  it("finds the optimum of instances too large for brute force", () => {
    const instances = [1, 2, 3].flatMap((seed) => [
      randomInstance(seed, { men: 16 }),
      randomInstance(seed, { men: 8, opposed: true, maxGap: 3 }),
    ]);
    for (const instance of [irvingLeather(8), ...instances]) {
      expect(aboveMin(instance).witness.balance).toBe(
        solve(instance, { algorithm: enumerationSearch }).witness.balance,
      );
    }
  });

  it("finds the optimum with huge ranks, and so a huge t, when few men are sad", () => {
    const cost = fc.noBias(fc.integer({ min: 1, max: 2 ** 46 }));
    fc.assert(
      fc.property(fc.array(fc.tuple(cost, cost), { minLength: 2, maxLength: 4 }), (costs) => {
        const instance = swaps(costs);
        expect(aboveMin(instance).witness.balance).toBe(bruteForceBal(instance));
      }),
      { numRuns: 10 },
    );
  });

  it("answers for many sad men and a huge t when the rules decide", () => {
    const instance = swaps(Array.from({ length: 3000 }, (_, i) => (i % 2 === 0 ? [1, 10 ** 9] : [10 ** 9, 1])));
    expect(aboveMin(instance, { target: 7500 })).toMatchObject({ status: "no", nodes: 0 });
    expect(aboveMin(instance, { target: 10 ** 6 })).toMatchObject({ status: "yes", nodes: 0 });
  });

  it("goes on past its trial when the end is in sight", () => {
    // There is no way to split 11 equal swaps evenly.
    const instance = swaps(Array.from({ length: 11 }, () => [1000, 1000]));
    const { status, nodes } = solve(instance, { target: 22 + 11 * 1000 + 999, algorithm: shortTrial });
    expect(status).toBe("no");
    expect(nodes).toBeGreaterThan(1_000_000);
  });

  it("skips the k that are far below Bal once they are slow, and still proves the last itself", () => {
    const instance = swaps(Array.from({ length: 9 }, () => [1000, 1000]));
    const algorithm = (search) => aboveMinSearch(search, { trial: 1000, total: 2 ** 23 });
    const last = solve(instance, { target: 18 + 10_000 - 1, algorithm });
    const { lowerBound, nodes } = solve(instance, { algorithm });
    expect([last.status, lowerBound]).toEqual(["no", 18 + 10_000]);
    expect([nodes >= last.nodes, nodes < 2 * last.nodes]).toEqual([true, true]);
  });

  it("refuses a hopeless optimum after one trial, however many k below it could be refuted", () => {
    const { instance } = compact.build(seededGraph(1, 14, 0.5), 4);
    const search = new SearchState(instance, extremesOf(instance), undefined, Infinity);
    expect(() => [...aboveMinSearch(search, { trial: 2 ** 19, total: 2 ** 32 })]).toThrow("too large");
    expect(search.nodes).toBeLessThan(2 ** 20);
  });

  describe("when t is too large", () => {
    const { instance, target } = compact.build(seededGraph(1, 14, 0.5), 4);
    const { oM, oW } = extremesOf(instance);

    it("gives t and points to the default solver", () => {
      const t = (target - Math.min(oM, oW)).toLocaleString("en");
      expect(() => solve(instance, { target, algorithm: shortTrial })).toThrow(
        expect.objectContaining({
          constructor: InputError,
          message: expect.stringMatching(`^t = ${t} .* too large .* --algorithm rotations`),
        }),
      );
    });

    it("tries until the time limit, if there is one", () => {
      expect(solve(instance, { target, timeLimit: 0.1, algorithm: shortTrial }).status).toBe("unknown");
    });

    it("can be stopped, and gives what it has", async () => {
      const stop = new AbortController();
      const options = { algorithm: aboveMinSearch, signal: stop.signal, onProgress: () => stop.abort() };
      const { status, nodes, witness } = await solveAsync(instance, options);
      expect(status).toBe("unknown");
      expect(nodes).toBeGreaterThan(0);
      expectSolution(instance, witness.matching, witness.balance);
    });
  });
});
