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
import { plainText, simulatedPage } from "./support.js";

const pageOn = (graph, k, variant = "paper") => reductionPage({ plainGraph: toPlainGraph(graph), k, variant });
const diamond = () => simulatedPage(pageOn(numberedGraph("diamond"), 3));

it("tells the proof in the diamond's numbers", () => {
  expect(diamond().go("target").text).toContain("337 − 3·12 − 3·42 = 175");
  expect(diamond().go("parameter").text).toMatch(/t = 175 − 139 = 36.*t = 175 − 79 = 96/);
  expect(diamond().go("matching-to-clique").text).toMatch(/save at least 162.*4·12 \+ 2·42 = 132/);
});

it("does only true sums, on any graph and in either construction", () => {
  const number = (text) => Number(text.replaceAll(",", ""));
  const termOf = (text) =>
    text
      .replace("−", "-")
      .replace(" ", "")
      .split("·")
      .map(number)
      .reduce((a, b) => a * b);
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
        expect(left.split(/ (?=[+−])/).reduce((sum, term) => sum + termOf(term), 0)).toBe(number(right));
      }
    }),
    { numRuns: 60 },
  );
  expect(sums).toBeGreaterThan(100);
});

const SHARED = "rank matching stable block cost balance target floor parameter market rotation Bal μM μW OM OW";

it.each([
  [
    `${SHARED} clique graph vertices edges gadget swap k̂ dummies starred δ poset compact`,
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
