// test/system/audit.test.ts puts the whole zoo through the whole audit.
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkMatching, createGraph, stableMatchings } from "../../dist/api/index.js";
import { verify } from "../../dist/api/verify.js";
import { matchingsWithin } from "../../dist/src/problems/bsm/matchings-within.js";
import { checkAnyK } from "../../dist/verify/audit/any-k.js";
import { checkAnyLabelling } from "../../dist/verify/audit/any-labelling.js";
import { AuditContext } from "../../dist/verify/audit/context.js";
import { checkEveryBackward, checkEveryForward } from "../../dist/verify/audit/every-solution.js";
import { checkGrowth } from "../../dist/verify/audit/growth.js";
import { checkLargeInputs } from "../../dist/verify/audit/large-inputs.js";
import { checkLeavesTheWork } from "../../dist/verify/audit/leaves-the-work.js";
import { checkRepeatable } from "../../dist/verify/audit/repeatable.js";
import { prepareSubject } from "../../dist/verify/prepare.js";
import { asReduction, gadgets, RIGHT, WRONG } from "./zoo.js";

function failuresOf(check, entry) {
  const context = new AuditContext(prepareSubject(asReduction("mine", entry)), { seed: 1 });
  context.begin(0);
  return check(context).flatMap(({ failure }) => failure ?? []);
}

test.each([
  [
    "Parameter",
    "t grows with log n",
    checkGrowth,
    { measurements: expect.arrayContaining([expect.objectContaining({ vertices: 64, t: 108 })]) },
  ],
  ["Size", "2^n people", checkGrowth, {}],
  ["Leaves the work to BSM", "solves CLIQUE", checkLeavesTheWork, {}],
  ["Any k", "YES for k past the degrees", checkAnyK, { vertices: 1, k: 3, smallest: true }],
  [
    "Every clique",
    "forgets the edges that it dropped",
    checkEveryForward,
    { vertices: 4, edges: 4, k: 2, smallest: true },
  ],
  ["Every matching", "reads a free gadget as a vertex", checkEveryBackward, { vertices: 1 }],
  ["Every matching", "recalls its own last clique", checkEveryBackward, { vertices: 1 }],
  ["Any labelling", "takes the last vertex for the busiest", checkAnyLabelling, {}],
  ["Large graphs", "a 32-bit mask", checkLargeInputs, { vertices: 33 }],
  ["Repeatable", "a cache by degrees", checkRepeatable, {}],
  ["Repeatable", "maps that use the latest instance", checkRepeatable, { flaky: true }],
])("%s is false of a reduction with the fault: %s", (claim, name, check, expected) => {
  expect(failuresOf(check, WRONG[claim][name])).toMatchObject([{ claim, ...expected }]);
});

test("a right reduction passes all nine claims, with mirrored and unequal sides, a free gadget and no bound", () => {
  const build = (graph, k) => gadgets(graph, k, { mirrored: true, bachelors: 1, spare: true });
  const { audit, ...report } = verify([], { reduction: { name: "odd", build }, audit: true });
  expect(report).toMatchObject({ checked: 0, failures: [] });
  expect(audit.claims.map(({ outcome }) => outcome)).toEqual(new Array(9).fill("holds"));
  expect(report.claims).toEqual(expect.arrayContaining([...Object.keys(WRONG), "Lemma 5.1"]));
});

test.each([
  ["a sound cache", checkRepeatable],
  ["lists at random", checkRepeatable],
])("%s is no fault", (name, check) => {
  expect(failuresOf(check, RIGHT[name])).toEqual([]);
});

test("a claim whose cases were all skipped is not said to hold", () => {
  const { audit, claims } = verify([], { reduction: { name: "idle", build: () => null }, audit: true });
  expect([audit.cases, claims, new Set(audit.claims.map(({ outcome }) => outcome))]).toEqual([
    0,
    [],
    new Set(["silent"]),
  ]);
});

test("the matchings within a target are those that enumeration finds", () => {
  const edges = fc.subarray(["01", "02", "12", "23"]);
  const property = fc.property(
    edges,
    fc.integer({ min: 1, max: 3 }),
    fc.nat(8),
    fc.boolean(),
    (pairs, k, slack, mirrored) => {
      const graph = createGraph(
        4,
        pairs.map((pair) => [...pair].map(Number)),
      );
      const { instance, target } = gadgets(graph, k, { mirrored });
      const within = [...stableMatchings(instance)].filter(
        (mu) => checkMatching(instance, mu).balance <= target + slack,
      );
      expect(
        matchingsWithin(instance, target + slack)
          .map(String)
          .sort(),
      ).toEqual(within.map(String).sort());
    },
  );
  fc.assert(property, { numRuns: 30 });
});
