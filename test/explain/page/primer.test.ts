import fc from "fast-check";
import { expect, it } from "vitest";
import { MARKET, proposals } from "../../../explain/page/primer/market.js";
import { PRIMER_ACTIONS, PRIMER_START, STABLE } from "../../../explain/page/primer/state.js";
import { manOptimalMatching, womanOptimalMatching } from "../../../src/marriage/gale-shapley.js";
import { checkMatching } from "../../../src/marriage/matching.js";
import { stableMatchings } from "../../../src/solve/enumerate.js";
import { anyInstance } from "../../support/instances.js";

it("ends its proposals where the library's Gale–Shapley does", () => {
  fc.assert(
    fc.property(anyInstance, (instance) => {
      expect([...proposals(instance, "men").at(-1).matching]).toEqual([...manOptimalMatching(instance)]);
      expect([...proposals(instance, "women").at(-1).matching]).toEqual([...womanOptimalMatching(instance)]);
    }),
  );
});

it("shows every stable matching of a market whose best is neither side's, and where both sides meet refusals", () => {
  expect(new Set(STABLE.map(String))).toEqual(new Set(Array.from(stableMatchings(MARKET), String)));
  expect(STABLE.map((matching) => checkMatching(MARKET, matching).balance)).toEqual([13, 8, 12]);
  expect(["men", "women"].map((side) => proposals(MARKET, side).at(-1).refused.length)).toEqual([2, 1]);
});

it("starts with couples that become stable after three blocking pairs have married", () => {
  let state = PRIMER_START;
  const blocking = () => checkMatching(MARKET, Int32Array.from(state.couples)).blockingPairs;
  for (let marriages = 0; marriages < 3; marriages++) {
    expect(blocking()).not.toEqual([]);
    const [[man, woman]] = blocking();
    for (const person of [man, 4 + woman]) state = { ...state, ...PRIMER_ACTIONS.person(state, String(person), "") };
  }
  expect(blocking()).toEqual([]);
});
