import fc from "fast-check";
import { expect, it } from "vitest";
import { changesOn } from "../../../explain/page/kernel/changes.js";
import { runKernel } from "../../../explain/page/kernel/steps.js";
import { instanceFrom, plainInstance } from "../../../explain/page-data.js";
import { bruteForceBal } from "../../support/brute-force.js";
import { anyInstance, plain } from "../../support/instances.js";
import { trap } from "../support.js";

it("carries any instance into the page unchanged", () => {
  fc.assert(
    fc.property(anyInstance, (instance) => {
      expect(plain(instanceFrom(JSON.parse(JSON.stringify(plainInstance(instance)))))).toEqual(plain(instance));
    }),
  );
});

it("shows at each step the lists both before and after it", () => {
  const without = (people, change, rankOf) =>
    people
      .filter((person) => person.change !== change)
      .map(({ name, choices }) => [name, choices.filter((c) => c.change !== change).map((c) => [c.name, rankOf(c)])]);
  fc.assert(
    fc.property(anyInstance, fc.nat(3), (instance, slack) => {
      const { moments } = runKernel(instance, bruteForceBal(instance) + slack);
      for (let step = 1; step < moments.length; step++) {
        for (const side of ["men", "women"]) {
          const people = changesOn(side, moments[step - 1], moments[step]);
          expect(without(people, "added", (c) => c.oldRank ?? c.rank)).toEqual(plain(moments[step - 1].instance)[side]);
          expect(without(people, "removed", (c) => c.rank)).toEqual(plain(moments[step].instance)[side]);
        }
      }
    }),
  );
});

it("stops before Rule 9 when the dummies would be too many to show", () => {
  expect(runKernel(trap("A"), 42).moments.map(({ rule }) => rule)).toEqual([0, 9]);
  expect(runKernel(trap("A"), 1e12)).toMatchObject({ stoppedEarly: true, moments: [{ rule: 0 }] });
});
