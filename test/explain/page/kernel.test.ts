import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { changesOn } from "../../../explain/page/kernel/changes.js";
import { kernelPage } from "../../../explain/page/kernel/page.js";
import { runKernel } from "../../../explain/page/kernel/snapshots.js";
import { fromPlainInstance, toPlainInstance } from "../../../explain/page-data.js";
import { traceAboveMin } from "../../../src/above-min/trace.js";
import { traceLines } from "../../../src/above-min/trace-text.js";
import { bruteForceBal } from "../../support/brute-force.js";
import { anyInstance, fromNames, irvingLeather, plain } from "../../support/instances.js";
import { trap } from "../support.js";
import { simulatedPage } from "./support.js";

it("carries any instance into the page unchanged", () => {
  fc.assert(
    fc.property(anyInstance, (instance) => {
      expect(plain(fromPlainInstance(JSON.parse(JSON.stringify(toPlainInstance(instance)))))).toEqual(plain(instance));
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
      const { snapshots } = runKernel(instance, bruteForceBal(instance) + slack);
      for (let step = 1; step < snapshots.length; step++) {
        for (const side of ["men", "women"]) {
          const people = changesOn(side, snapshots[step - 1], snapshots[step]);
          expect(without(people, "added", (c) => c.oldRank ?? c.rank)).toEqual(
            plain(snapshots[step - 1].instance)[side],
          );
          expect(without(people, "removed", (c) => c.rank)).toEqual(plain(snapshots[step].instance)[side]);
        }
      }
    }),
  );
});

it("stops before Rule 9 when the dummies would be too many to show", () => {
  expect(runKernel(trap("A"), 42).snapshots.map(({ rule }) => rule)).toEqual([0, 9]);
  expect(runKernel(trap("A"), 1e12)).toMatchObject({ stoppedEarly: true, snapshots: [{ rule: 0 }] });
});

it("steps through the calls that solve --trace prints, with the same budgets", () => {
  const instance = irvingLeather(4);
  const page = simulatedPage(kernelPage({ instance: toPlainInstance(instance), k: 9 })).go("tree");
  const printed = traceLines(traceAboveMin(instance, 9)).slice(2, -1);
  expect(printed.length).toBeGreaterThan(20);
  for (const line of printed) {
    const [, left, call, end = ""] = line.match(/^ *(\d+) [ │├└─]*(.*?)(?:: (.*))?$/);
    const { text } = page;
    expect(text).toContain(`Budget left ${left} of`);
    expect(text).toContain(`${call}. ${end && `✗ ${end}`}`);
    if (line !== printed.at(-1)) page.act("call", "next");
  }
  expect(page.text).toContain("NO, after");
});

it("draws every step for any instance and target", () => {
  fc.assert(
    fc.property(anyInstance, fc.integer({ min: -2, max: 2 }), (instance, slack) => {
      const k = Math.max(0, bruteForceBal(instance) + slack);
      const page = simulatedPage(kernelPage({ instance: toPlainInstance(instance), k }));
      const texts = [page.go("kernel").act("rule", "last").text, page.go("sets").text, page.go("tree").text];
      expect(texts.join()).not.toMatch(/NaN|undefined|Infinity/);
    }),
    { numRuns: 40 },
  );
});

it("offers a target that needs a search when this one needs none", () => {
  const page = simulatedPage(kernelPage({ instance: toPlainInstance(irvingLeather(4)), k: 16 })).go("tree");
  expect(page.text).toMatch(/No branching is needed.*See a search, with k = 15/);
  expect(page.act("retarget", 15).text).toContain("Budget left");
});

it("has a documented example whose tree forks, and says why the kernel's target differs from k", () => {
  const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
  const [, file, k] = read("docs/teaching.md").match(/bsm explain (examples\S+\.json) -k (\d+)/);
  const instance = fromNames(JSON.parse(read(file)));
  expect(traceLines(traceAboveMin(instance, Number(k))).join()).toContain("├─");
  const page = simulatedPage(kernelPage({ instance: toPlainInstance(instance), k: Number(k) }));
  for (const step of ["sets", "tree"]) expect(page.go(step).text).toContain("target is 11. Rule 8 took 2 off k = 13");
  expect(page.go("kernel").act("rule", 3).text).toMatch(/Rule 8.*Took 2 off k/);
});
