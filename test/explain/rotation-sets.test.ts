import fc from "fast-check";
import { expect, it } from "vitest";
import { latticeOf } from "../../explain/lattice.js";
import { isClosed, rotationLabels, rotationsIn, withToggled } from "../../explain/rotation-sets.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { matchingAfter } from "../../src/marriage/rotations.js";
import { irvingLeather } from "../support/instances.js";
import { gadgetMarketOf, numberedGraph } from "./support.js";

it("keeps the matching stable whichever rotations are clicked, and finds them again in it", () => {
  const lattice = latticeOf(irvingLeather(8));
  const { instance, extremes, poset } = lattice;
  fc.assert(
    fc.property(fc.array(fc.nat(poset.count - 1), { maxLength: 6 }), (clicks) => {
      let taken = [];
      for (const click of clicks) {
        const was = taken.includes(click);
        taken = withToggled(poset, taken, click);
        expect([taken.includes(click), isClosed(poset, taken)]).toEqual([!was, true]);
      }
      const matching = matchingAfter(instance, extremes, poset, taken);
      expect(checkMatching(instance, matching).stable).toBe(true);
      expect(rotationsIn(lattice, matching, Infinity)).toEqual(taken);
    }),
  );
  expect(isClosed(poset, [poset.count - 1])).toBe(false);
});

it("names rotations after their men where that tells them apart", () => {
  expect(rotationLabels(gadgetMarketOf(numberedGraph("diamond"), 3).lattice, 9)).toEqual(
    expect.arrayContaining(["m_v1", "m_e2-4"]),
  );
  expect(rotationLabels(latticeOf(irvingLeather(4)), 3)).toEqual(["R1", "R2", "R3"]);
});
