import { expect, it } from "vitest";
import { gadgetLists } from "../../../explain/page/reduction/lists.js";
import { gadgetMarketOf, numberedGraph } from "../support.js";

/** Each row as "m^1_2: list | rank", with the partner in brackets. */
function rowsOf(market, swaps) {
  const { source } = gadgetLists(market, { swaps, matching: market.matchingWith(new Set(swaps)), blockingPairs: [] });
  return source.match(/<tr .*?<\/tr>/g).map((row) =>
    row
      .replace(/<span class="partner".*?> /, (partner) => `[${partner.trim()}] `)
      .replace(/<sup>(?!<)/g, "^")
      .replace(/<sub>(?!<)/g, "_")
      .replace("</th>", ": ")
      .replace('<td class="rank">', "| ")
      .replace(/<.*?>/g, ""),
  );
}

it("gives the lists of section 5.1, with the dummies folded", () => {
  expect(rowsOf(gadgetMarketOf(numberedGraph("diamond"), 3), [0])).toEqual(
    expect.arrayContaining([
      "m^1_1: w^1_1 w̃^1 w̃^2 [w^2_1] | 4",
      "w^2_1: [m^1_1] m^2_{1,2} m^2_{1,3} m̃^1…m̃^3 (3) m^2_1 | 1",
      "m^2_{2,4}: [w^2_{2,4}] w^2_2 w^2_4 w^1_{2,4} | 1",
      "w^1_{2,4}: m^2_{2,4} m̃^1…m̃^20 (20) [m^1_{2,4}] | 22",
      "m^*: w̃^1…w̃^60 (60) [w^*] | 61",
      "w̃^1: [m̃^1] m^* m^1_1…m^2_4 (8) | 1",
    ]),
  );
});

it("shows the one couple of the trivial case", () => {
  expect(rowsOf(gadgetMarketOf(numberedGraph("diamond"), 5), [])).toEqual(["m: [w] | 1", "w: [m] | 1"]);
});
