import fc from "fast-check";
import { expect, it } from "vitest";
import { GadgetMarket } from "../../explain/gadget-market.js";
import { coversOf } from "../../explain/lattice.js";
import { shortNames } from "../../explain/notation.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { solve } from "../../src/solve/solve.js";
import { anyGraph, seededGraph } from "../support/graphs.js";
import { gadgetMarketOf, numberedGraph } from "./support.js";

const anyMarket = fc
  .tuple(anyGraph(6), fc.integer({ min: 1, max: 4 }), fc.constantFrom("paper", "compact"))
  .map(([graph, k, variant]) => gadgetMarketOf(graph, k, variant));

it("makes a stable matching of some swaps exactly when each swapped edge has its endpoints", () => {
  fc.assert(
    fc.property(anyMarket, fc.infiniteStream(fc.boolean()), (market, coins) => {
      const swapped = market.gadgets.filter(() => coins.next().value);
      const swaps = new Set(swapped.map(({ id }) => id));
      const matching = market.matchingWith(swaps);
      const missing = swapped.flatMap(({ ends }) => ends).filter((v) => !swaps.has(v));
      expect(checkMatching(market.construction.instance, matching).blockingPairCount).toBe(2 * missing.length);
      expect(market.swapsIn(matching)).toEqual(swaps);
    }),
  );
});

it("finds one rotation for each gadget, an edge's after its endpoints'", () => {
  fc.assert(
    fc.property(anyMarket, (market) => {
      const covers = coversOf(market.lattice.poset);
      const idOf = (rotation) => market.gadgetOfRotation(rotation).id;
      const found = new Map(covers.map((before, rotation) => [idOf(rotation), new Set(before.map(idOf))]));
      expect(found).toEqual(new Map(market.gadgets.map(({ id, ends }) => [id, new Set(ends)])));
    }),
  );
});

it("marks the padding, and nothing else, as padding", () => {
  const padding = gadgetMarketOf(numberedGraph("diamond"), 4).gadgets.filter((gadget) => gadget.padding);
  expect(padding.map(({ label }) => label)).toEqual(["+1", "+2", "+3", "+4", "{+1,+2}", "{+3,+4}"]);
});

it("has a counterexample that is YES without a clique", () => {
  const market = GadgetMarket.edgeless();
  expect(market.cliqueSwaps()).toBeNull();
  expect(solve(market.construction.instance, { target: market.construction.target }).witness.balance).toBe(49);
});

it("refuses a graph that is too large, or would be with its padding", () => {
  expect(() => gadgetMarketOf(seededGraph(1, 18, 1), 3)).toThrow(
    "has 18 vertices and 153 edges; a lesson shows at most 160",
  );
  expect(() => gadgetMarketOf(seededGraph(1, 30, 0), 30)).toThrow("with the padding that k = 30 needs");
});

it("calls vertices by short names, else by initials, else by numbers", () => {
  expect(shortNames(["0", "b", "Zoë"])).toEqual(["0", "b", "Zoë"]);
  expect(shortNames(["Alice", "Bob", "Жук"])).toEqual(["A", "B", "Ж"]);
  expect(shortNames(["Alice", "Adam"])).toEqual(["1", "2"]);
  expect(shortNames(["a", '"'])).toEqual(["1", "2"]);
});
