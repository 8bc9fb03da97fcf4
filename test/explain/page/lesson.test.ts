import fc from "fast-check";
import { expect, it } from "vitest";
import { GadgetMarket } from "../../../explain/gadget-market.js";
import { growthOf } from "../../../explain/growth.js";
import { kernelPage } from "../../../explain/page/kernel/page.js";
import { reductionPage } from "../../../explain/page/reduction/page.js";
import { toPlainInstance } from "../../../explain/page-data.js";
import { toPlainGraph } from "../../../explain/plain-graph.js";
import { extremesOf } from "../../../src/marriage/gale-shapley.js";
import { anyGraph } from "../../support/graphs.js";
import { numberedGraph, trap } from "../support.js";
import { plainText, simulatedPage, valueOfSum } from "./support.js";

const pageOn = (graph, k, variant = "paper") => reductionPage({ plainGraph: toPlainGraph(graph), k, variant });
const diamond = () => simulatedPage(pageOn(numberedGraph("diamond"), 3));

it("tells the proof in the diamond's numbers", () => {
  expect(diamond().go("target").text).toContain("337 − 3·12 − 3·42 = 175");
  expect(diamond().go("parameter").text).toMatch(/t = 175 − 79 = 96.*t = 175 − 139 = 36/);
  expect(diamond().go("matching-to-clique").text).toMatch(/save at least 162.*4·12 \+ 2·42 = 132/);
});

it("does only true sums, on any graph and in either construction", () => {
  let sums = 0;
  const cases = [anyGraph(7), fc.integer({ min: 1, max: 4 }), fc.constantFrom("paper", "compact")];
  fc.assert(
    fc.property(...cases, (graph, k, variant) => {
      const { steps, start } = pageOn(graph, k, variant);
      const own = steps.filter(({ chapter, id }) => chapter === "Reduction" && id !== "gap");
      const text = plainText(own.map((step) => step.text(start)));
      expect(text).not.toMatch(/NaN|undefined/);
      for (const [, left, right] of text.matchAll(/([\d,·]+(?: [+−] [\d,·]+)+) = (\d[\d,]*)/g)) {
        sums++;
        expect(valueOfSum(left)).toBe(valueOfSum(right));
      }
    }),
    { numRuns: 60 },
  );
  expect(sums).toBeGreaterThan(100);
});

const SHARED = "rank matching stable blocking cost balance target parameter tractable market Bal μM μW OM OW";

it.each([
  [
    `${SHARED} clique graph vertices edges reduction rotation parameterized gadget swap k̂ dummies starred δ poset compact`,
    pageOn(numberedGraph("diamond"), 3),
  ],
  [`${SHARED} kernel happy sad M′ budget calls Branch O*`, kernelPage({ instance: toPlainInstance(trap("F")), k: 9 })],
])("defines each term in the first step that uses it: %s", (terms, definition) => {
  const pages = definition.steps.map(({ id }) => {
    const { text, html } = simulatedPage(definition).go(id);
    return {
      id,
      text,
      defined: plainText(
        Array.from(html.matchAll(/<dfn>.*?<\/dfn>/gs), ([dfn]) => dfn.replace(/<.*?>/g, "")).join(" "),
      ),
    };
  });
  const late = terms.split(" ").flatMap((term) => {
    const uses = (text) =>
      text.split(/[^\p{L}\p{M}′*]+/u).some((glossaryLink) => [term, `${term}s`].includes(glossaryLink));
    const first = pages.find(({ text }) => uses(text));
    return uses(first.defined) ? [] : [`${term} in ${first.id}`];
  });
  expect(late).toEqual([]);
});

const LESSONS = [
  ["reduction", pageOn(numberedGraph("diamond"), 3)],
  ["kernel", kernelPage({ instance: toPlainInstance(trap("F")), k: 9 })],
];

it.each(LESSONS)("opens the %s lesson with a market to play with, two terms and few words", (_, definition) => {
  const page = simulatedPage(definition);
  expect(page.html.match(/<dfn>.*?<\/dfn>/g)).toEqual(["<dfn>blocking pair</dfn>", "<dfn>stable</dfn>"]);
  expect(page.text.match(/\p{L}{2,}/gu).length).toBeLessThan(110);
  expect(page.html.match(/data-action="person"/g)).toHaveLength(8);
});

it.each(LESSONS)("ends the %s lesson with a recap that leads back to its steps", (_, definition) => {
  const recap = definition.steps.at(-1);
  const links = Array.from(recap.text(definition.start).source.matchAll(/"go" data-value="(.*?)"/g), ([, id]) => id);
  expect(links.length).toBeGreaterThan(4);
  expect(definition.steps.map(({ id }) => id)).toEqual(expect.arrayContaining(links));
  expect(simulatedPage(definition).go(recap.id).text).toMatch(/Close to both: easy.*Close to one: hard.*Zehavi/);
});

it("says that a task is done only once it is", () => {
  const isDone = (page) => page.html.includes('class="task done"');
  const swapping = (page, ...ids) => ids.reduce((now, id) => now.act("gadget", id), page);
  const tasks = {
    stability: (page) => page.act("person", 0).act("person", 4),
    balance: (page) => page.act("stable", 1),
    question: (page) => page.act("target", -5),
    gadgets: (page) => swapping(page, 0),
    lists: (page) => swapping(page, 0, 4),
    edges: (page) => swapping(page.act("lone-edge"), 0, 1),
    target: (page) => swapping(page, 0, 1, 2, 4, 5, 6),
    conditions: (page) => page.act("cover-example", 7),
    gap: (page) => swapping(page, 0, 1, 2),
  };
  for (const [id, work] of Object.entries(tasks))
    expect([id, isDone(diamond().go(id)), isDone(work(diamond().go(id)))]).toEqual([id, false, true]);
  expect(isDone(diamond().go("edges").act("lone-edge"))).toBe(false);
  expect(isDone(swapping(diamond().go("target"), 0, 1, 2, 3, 4, 5))).toBe(false);
});

it("states all three conditions, and shows n − k growing while t stays", () => {
  const page = diamond().go("conditions");
  expect(page.text).toMatch(/answer stays the same.*function of k.*time f\(k\) times a polynomial.*k into n − k/);
  expect(page.text).toMatch(/✓ t = 36.*✗ n−k = 2/);
  expect(page.act("cover-example", 9).text).toMatch(/✓ t = 36.*✗ n−k = 6/);
});

it("shows the counterexample's own k, and gives the reader's back", () => {
  const page = simulatedPage(pageOn(numberedGraph("diamond"), 4))
    .go("gadgets")
    .act("gadget", 1);
  const fieldK = () => page.html.match(/id="k".*?value="(\d+)"/s)[1];
  page.take({ step: "gap", example: "edgeless" });
  expect([fieldK(), page.text]).toEqual(["2", expect.stringContaining("δ = 2 and k̂ = 49")]);
  page.act("gadget", 7).go("gadgets");
  expect([fieldK(), page.state.swaps]).toEqual(["4", [1]]);
});

it("plots the parameters that the built instances have, as the graph is grown", () => {
  for (const variant of ["paper", "compact"]) {
    const page = simulatedPage(pageOn(numberedGraph("diamond"), 3, variant)).go("parameter");
    for (const { vertices, aboveMax, aboveMin } of growthOf(page.state.graph, 3, variant).slice(0, 5)) {
      const { instance, target } = GadgetMarket.of(page.state.graph, 3, variant).construction;
      const { oM, oW } = extremesOf(instance);
      expect([vertices, aboveMax, aboveMin]).toEqual([page.state.graph.names.length, target - oM, target - oW]);
      page.act("grow");
    }
  }
});
