import fc from "fast-check";
import { expect, it } from "vitest";
import { explainBuilt } from "../../dist/explain/built.js";
import { builtPage } from "../../explain/page/built/page.js";
import { manOptimalMatching } from "../../src/marriage/gale-shapley.js";
import { seededGraph } from "../support/graphs.js";
import { anyInstance, fromNames, irvingLeather } from "../support/instances.js";
import { simulatedPage } from "./page/support.js";
import { gadgetMarketOf, numberedGraph } from "./support.js";

const open = (built) => simulatedPage(builtPage(JSON.parse(explainBuilt(built).match(/id="data">(.*?)<\/script>/)[1])));
const diamond = gadgetMarketOf(numberedGraph("diamond"), 3);
const { instance, target } = diamond.construction;
const withMen = (change) => ({ ...instance, men: { ...instance.men, ...change } });

it("opens with the offending matching, and explains the pair that is pointed out", () => {
  const { mE, wV } = diamond.construction.gadgets;
  const matching = diamond.matchingWith(new Set([4]));
  const page = open({ instance, target, matching, blockingPair: [mE(0, 2), wV(1, 2)], graph: diamond.graph, k: 3 });
  expect(page.text).toMatch(
    /4 vertices and 5 edges, and a 3-clique.*4 blocking pairs\. m_e1-2\^2 prefers w_v2\^2 \(rank 3\) to w_e1-2\^1 \(rank 4\)/,
  );
  expect(page.act("source", "women").text).toContain("Women pay 79");
});

it.each([
  [{ instance: null }, "The instance is not shown: it is not an instance"],
  [{ instance: withMen({ offsets: instance.men.offsets.toReversed() }) }, "its offsets do not divide"],
  [{ instance: withMen({ partners: instance.men.partners.map(() => 999) }) }, "lists someone who does not exist"],
  [{ instance, target: Number.NaN }, "The target is not shown: it is NaN"],
  [{ instance, target: 175n }, "The target is not shown: it is of type bigint"],
  [{ instance, matching: [0] }, "the matching is for 1 men"],
  [{ instance, matching: null }, "it is not a list of women’s numbers"],
  [{ instance, matching: new Array(79).fill(0) }, "The matching is not shown"],
  [{ instance, blockingPair: [-5, 1e9] }, "The blocking pair is not shown"],
  [{ instance, graph: seededGraph(1, 18, 1), k: 3 }, "The graph is not shown: the graph has 18 vertices"],
  [{ instance: fromNames({ men: {}, women: {} }), target: 0 }, "0 men, 0 women and 0 pairs"],
])("says what is wrong with odd input %#, and keeps the rest", (built, sentence) => {
  const { text } = open({ ...built, messages: ["Lemma 5.5 fails"] });
  expect(text).toContain(sentence);
  expect(text).toContain("Lemma 5.5 fails");
});

it("gives the figures of an instance that is too large to carry", () => {
  const large = irvingLeather(512);
  const { text } = open({ instance: large, target: 7, matching: manOptimalMatching(large) });
  expect(text).toMatch(
    /262,144 pairs; a page shows at most.*men pay 512 and the women 262,144\. It has 0 blocking pairs/,
  );
});

it("draws the first rotations of a large poset, and still reaches μ_W", () => {
  const page = open({ instance: irvingLeather(32), target: 528 });
  expect(page.act("rotation", 159).text).toMatch(/first 160 of 496.*Stable/);
  expect(page.act("source", "women").text).toContain("Women pay 32");
  expect(page.act("view", "costs").text).toContain("too many");
});

it("holds no code, and keeps text as text", () => {
  const secret = () => "SECRET";
  const nameOf = (person) => {
    if (person === 0) throw new Error("SECRET");
    return secret;
  };
  const html = explainBuilt({
    instance: { ...withMen({ nameOf, secret }), secret },
    target: secret,
    title: "</title><i>",
    messages: ["<img src=x>"],
  });
  expect(html).not.toMatch(/SECRET|<img|<\/title><i>/);
  expect(html).toContain("&lt;img src=x&gt;");
});

it("shows any instance, with singles, gaps in its ranks or unequal sides", () => {
  fc.assert(
    fc.property(anyInstance, (any) => {
      const page = open({ instance: any, target: 5, matching: new Array(any.men.count).fill(-1) });
      const texts = [page.text, page.act("source", "women").text, page.act("view", "costs").html];
      expect(texts.join()).not.toMatch(/NaN|undefined|Infinity|not shown/);
    }),
    { numRuns: 40 },
  );
});
