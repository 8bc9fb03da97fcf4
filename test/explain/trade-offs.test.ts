import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { coversOf, latticeOf } from "../../explain/lattice.js";
import { MAX_PLOT_POINTS } from "../../explain/limits.js";
import { bestOf, rotationsOf, tradeOffsOf } from "../../explain/trade-offs.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { matchingAfter } from "../../src/marriage/rotations.js";
import { stableMatchings } from "../../src/solve/enumerate.js";
import { bruteForce } from "../support/brute-force.js";
import { anyGraph, bruteForceCliqueNumber, namedGraph, referenceValues, seededGraph } from "../support/graphs.js";
import { anyInstance, fromLists, irvingLeather } from "../support/instances.js";
import { gadgetMarketOf } from "./support.js";

const costsOf = (points) => [...new Set(points.map(({ menCost, womenCost }) => `${menCost} ${womenCost}`))].sort();
const unbeaten = (points) =>
  points.filter(
    (p) =>
      !points.some(
        (q) =>
          q.menCost <= p.menCost && q.womenCost <= p.womenCost && q.menCost + q.womenCost < p.menCost + p.womenCost,
      ),
  );
const boxIsFull = ({ lattice, construction }) =>
  tradeOffsOf(lattice).points.some(({ menCost, womenCost }) => Math.max(menCost, womenCost) <= construction.target);

describe("the points of the cost plot", () => {
  it("are the costs of the stable matchings that brute force finds", () => {
    fc.assert(
      fc.property(anyInstance, (instance) => {
        const all = bruteForce(instance);
        const { points, matchings } = tradeOffsOf(latticeOf(instance));
        expect(matchings).toBe(BigInt(all.length));
        expect(costsOf(points)).toEqual(costsOf(all));
        expect(costsOf(bestOf(points))).toEqual(costsOf(unbeaten(all)));
      }),
    );
  });

  it("each lead back to a stable matching with those costs", () => {
    fc.assert(
      fc.property(anyInstance, (instance) => {
        const lattice = latticeOf(instance);
        for (const point of tradeOffsOf(lattice).points) {
          const check = checkMatching(
            instance,
            matchingAfter(instance, lattice.extremes, lattice.poset, rotationsOf(point)),
          );
          expect(check).toMatchObject({ stable: true, menCost: point.menCost, womenCost: point.womenCost });
        }
      }),
    );
  });

  it("count the stable matchings as published", () => {
    expect(tradeOffsOf(latticeOf(irvingLeather(16))).matchings).toBe(195_472n);
    for (const { graph, k, stableMatchings } of referenceValues.paperReduction.filter((row) => row.stableMatchings)) {
      expect(tradeOffsOf(gadgetMarketOf(namedGraph(graph), k).lattice).matchings).toBe(BigInt(stableMatchings));
    }
  });

  it("are exactly the best trade-offs when there are many", () => {
    // Nine separate swaps whose weights are powers of two, in different orders, give 512 points.
    const swaps = Array.from({ length: 9 }, (_, i) => i);
    const side = (flip, gap) => [
      swaps.flatMap((i) => [0, 1].map((c) => [2 * i + (c ^ flip), 2 * i + (c ^ flip ^ 1)])),
      swaps.flatMap((i) => [0, 1].map(() => [1, 1 + gap(i)])),
    ];
    const [men, menRanks] = side(0, (i) => 2 ** i);
    const [women, womenRanks] = side(1, (i) => 2 ** ((4 * i) % 9));
    const instance = fromLists(men, women, menRanks, womenRanks);
    const all = [...stableMatchings(instance)].map((matching) => checkMatching(instance, matching));
    const { points, bestOnly } = tradeOffsOf(latticeOf(instance));
    expect(costsOf(all).length).toBeGreaterThan(MAX_PLOT_POINTS);
    expect(bestOnly).toBe(true);
    expect(costsOf(points)).toEqual(costsOf(unbeaten(all)));
  });

  it("fall in the box exactly when there is a clique", () => {
    fc.assert(
      fc.property(
        anyGraph(9),
        fc.integer({ min: 1, max: 5 }),
        fc.constantFrom("paper", "compact"),
        (graph, k, variant) => {
          expect(boxIsFull(gadgetMarketOf(graph, k, variant))).toBe(bruteForceCliqueNumber(graph) >= k);
        },
      ),
    );
  });

  it("do so too when only the best are kept, as for the karate club", () => {
    const [yes, no] = [5, 6].map((k) => gadgetMarketOf(namedGraph("karate"), k, "compact"));
    expect(tradeOffsOf(yes.lattice).bestOnly).toBe(true);
    expect([boxIsFull(yes), boxIsFull(no)]).toEqual([true, false]);
  });

  it("are found for dense graphs of 12 vertices", () => {
    for (const density of [0.6, 0.9, 1]) {
      expect(tradeOffsOf(gadgetMarketOf(seededGraph(1, 12, density), 12).lattice)).not.toBeNull();
    }
  });
});

it("leaves out of the Hasse diagram an arrow that others imply", () => {
  const predecessors = { offsets: Int32Array.of(0, 0, 1, 2, 4), items: Int32Array.of(0, 1, 0, 2) };
  expect(coversOf({ count: 4, predecessors })).toEqual([[], [0], [1], [2]]);
});
