import fc from "fast-check";
import { expect, it } from "vitest";
import { deltaRange } from "../../explain/delta.js";
import { pairCount } from "../../src/marriage/instance.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { anyGraph } from "../support/graphs.js";
import { gadgetMarketOf, numberedGraph } from "./support.js";

it("changes the women's slack by just the change in δ, and nothing else", () => {
  const cases = [anyGraph(5), fc.integer({ min: 1, max: 3 }), fc.constantFrom("paper", "compact"), fc.nat(300)];
  const slacks = (market) => {
    const { instance, target } = market.construction;
    const { menCost, womenCost } = checkMatching(instance, market.matchingWith(new Set([0])));
    return [target - menCost, target - womenCost];
  };
  fc.assert(
    fc.property(...cases, (graph, k, variant, rise) => {
      const standard = gadgetMarketOf(graph, k, variant);
      fc.pre(standard.gadgets.length > 0);
      const delta = deltaRange(standard.construction)[0] + rise;
      const changed = standard.withDelta(delta);
      const [men, women] = slacks(standard);
      expect(slacks(changed)).toEqual([men, women + delta - Number(standard.construction.summary.delta)]);
      expect(changed.lattice.poset.count).toBe(standard.lattice.poset.count);
      const { instance, summary } = changed.construction;
      expect([instance.men.count, pairCount(instance)]).toEqual([summary.men, summary.pairs].map(Number));
    }),
    { numRuns: 60 },
  );
});

it("refuses a δ with fewer dummies than the lists name", () => {
  expect(() => gadgetMarketOf(numberedGraph("diamond"), 3).withDelta(19)).toThrow("δ must be from 20 to 10,060");
});
