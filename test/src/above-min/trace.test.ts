import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { traceAboveMin } from "../../../src/above-min/trace.js";
import { traceJson, traceLines } from "../../../src/above-min/trace-text.js";
import { aboveMinSearch } from "../../../src/solve/above-min-search.js";
import { solve } from "../../../src/solve/solve.js";
import { bruteForce, bruteForceBal } from "../../support/brute-force.js";
import { anyInstance, irvingLeather, plain } from "../../support/instances.js";
import { expectSolution, swaps, trap } from "./support.js";

const callsOf = ({ sets }) => sets.flatMap(({ calls }) => calls);

/** Each call has the right budget left, and each leaf says what brute force says of its matching. */
function expectTrueCalls({ instance, k, r }, calls) {
  const { men, women } = instance;
  const lists = plain(instance).men.map(([, list]) => list);
  const stable = bruteForce(instance);
  const extra = ([man, woman]) => new Map(lists[man]).get(women.nameOf(woman)) - lists[man][0][1];
  for (const { pairs, left, end } of calls) {
    expect(left).toBe(pairs.reduce((rest, pair) => rest - extra(pair), r));
    if (end === undefined || end.kind === "stuck") continue;
    const wifeOf = (man) => new Map(pairs).get(man) ?? men.partners[men.offsets[man]];
    const found = stable.find(({ matching }) => matching.every((woman, man) => woman === wifeOf(man)));
    expect(end.kind).toBe(!found ? "blocked" : found.balance > k ? "costly" : "accepted");
  }
}

describe("the trace of Branch", () => {
  it("has the solver's nodes, the right answer, and the truth at each leaf", () => {
    const endings = new Set();
    fc.assert(
      fc.property(anyInstance, fc.constantFrom(-1, 0), (instance, offset) => {
        const k = Math.max(0, bruteForceBal(instance) + offset);
        const trace = traceAboveMin(instance, k, 10 ** 6);
        expect(trace.answer).toBe(bruteForceBal(instance) <= k ? "yes" : "no");
        if (trace.answer === "yes") expectSolution(instance, trace.matching, k);
        expect(callsOf(trace).length).toBe(solve(instance, { target: k, algorithm: aboveMinSearch }).nodes);
        for (const call of callsOf(trace)) endings.add(call.end?.kind);
        if (trace.kernel !== undefined) expectTrueCalls(trace.kernel, callsOf(trace));
      }),
      { numRuns: 200 },
    );
    expect([...endings].sort()).toEqual(["accepted", "blocked", "costly", "stuck", undefined]);
  });

  it("is cut at the limit, and shows the same calls as far as it goes", () => {
    const whole = callsOf(traceAboveMin(irvingLeather(4), 10));
    for (let limit = 1; limit <= whole.length; limit++) {
      const trace = traceAboveMin(irvingLeather(4), 10, limit);
      expect(callsOf(trace)).toEqual(whole.slice(0, limit));
      expect(trace.answer).toBe(limit < whole.length ? "unknown" : "yes");
    }
  });

  it("stays small where the search would never end", () => {
    const lines = traceLines(traceAboveMin(swaps(Array.from({ length: 101 }, () => [1, 1])), 303));
    expect(lines).toHaveLength(503);
    expect(lines.at(-1)).toMatch(/^The tree goes on; these are its first 500 calls/);
  });

  it("is drawn as a tree", () => {
    expect(traceLines(traceAboveMin(irvingLeather(4), 10, 13)).join("\n")).toMatchInlineSnapshot(`
      "Is Bal ≤ 10? The kernel has 4 sad men, its own target k = 10, and t = 6. The men's budget is r = k − O_M = 6.
      left  call
         6  M′ = ∅: stable, but the women pay 16
         6  M′ = {m1}: m1 cannot pay for any free woman
         6  M′ = {m1, m2}
         5  └─ m1 takes w2 (+1)
         4     └─ m2 takes w1 (+1): stable, but the women pay 14
         6  M′ = {m1, m2, m3}
         5  ├─ m1 takes w2 (+1)
         4  │  ├─ m2 takes w1 (+1): m3 cannot pay for any free woman
         2  │  └─ m2 takes w3 (+3)
         0  │     └─ m3 takes w1 (+2): (m2, w4) blocks
         4  └─ m1 takes w3 (+2)
         3     └─ m2 takes w1 (+1)
         0        └─ m3 takes w2 (+3): (m3, w4) blocks
      The tree goes on; these are its first 13 calls for 4 sets."
    `);
  });

  it("says why there is no tree", () => {
    expect([traceLines(traceAboveMin(trap("A"), 4)), traceLines(traceAboveMin(trap("D"), 4))]).toMatchInlineSnapshot(`
      [
        [
          "Is Bal ≤ 4? No branching is needed. μ_M has balance 4, within k = 4: YES.",
        ],
        [
          "Is Bal ≤ 4? After Rules 2, 6 and 7, Rule 1 answers with no branching. Even at their best the men pay 5, which is more than k = 4: NO.",
        ],
      ]
    `);
  });

  it("names people in JSON", () => {
    const { sets, ...rest } = JSON.parse(JSON.stringify(traceJson(traceAboveMin(irvingLeather(4), 10))));
    expect(rest).toMatchObject({ k: 10, answer: "yes", kernel: { sadMen: 4, k: 10, t: 6, r: 6 } });
    expect(sets[2].men).toEqual(["m1", "m2"]);
    expect(sets[2].calls.slice(1)).toEqual([
      { depth: 1, pair: ["m1", "w2"], cost: 1, left: 5 },
      { depth: 2, pair: ["m2", "w1"], cost: 1, left: 4, end: "costly", text: "stable, but the women pay 14" },
    ]);
  });
});
