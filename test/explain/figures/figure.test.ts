import fc from "fast-check";
import { expect, it } from "vitest";
import * as figures from "../../../explain/figures/figure.js";
import { createGraph, edgesOf } from "../../../src/graph/graph.js";
import { anyGraph, seededGraph } from "../../support/graphs.js";
import { anyInstance, irvingLeather } from "../../support/instances.js";
import { AWKWARD_NAMES, awkwardGraph, awkwardInstance, gadgetMarketOf, numberedGraph, readXml } from "../support.js";

const graphFigure = (market, figure, format) => figures.graphFigure(market, { figure, format });
const instanceFigure = (instance, k, figure, format) => figures.instanceFigure(instance, k, { figure, format });

const SVG_TAGS = ["svg", "title", "rect", "g", "path", "text", "tspan"];

it("keeps names as text in SVG", () => {
  const market = gadgetMarketOf(awkwardGraph(), 3);
  for (const svg of [
    graphFigure(market, "gadgets", "svg"),
    graphFigure(market, "poset", "svg"),
    instanceFigure(awkwardInstance(), 22, "poset", "svg"),
  ]) {
    const { tags, text } = readXml(svg);
    expect(SVG_TAGS).toEqual(expect.arrayContaining([...tags]));
    for (const name of AWKWARD_NAMES) expect(text).toContain(name);
  }
});

it("writes well-formed SVG for any names, control characters and halves of surrogate pairs too", () => {
  const name = fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code % 3 ? code : code % 128)) });
  fc.assert(
    fc.property(fc.array(name, { minLength: 1, maxLength: 3 }), (names) => {
      expect(readXml(graphFigure(gadgetMarketOf(createGraph(names), 4), "gadgets", "svg")).tags).toContain("text");
    }),
  );
});

it("draws every figure of every case with finite coordinates", () => {
  const faults = /NaN|Infinity|undefined|(width|height)="-/;
  fc.assert(
    fc.property(
      anyGraph(5),
      fc.integer({ min: 1, max: 4 }),
      fc.constantFrom("paper", "compact"),
      anyInstance,
      (graph, k, variant, instance) => {
        const market = gadgetMarketOf(graph, k, variant);
        for (const figure of ["gadgets", "poset", "costs"])
          expect(graphFigure(market, figure, "svg")).not.toMatch(faults);
        for (const figure of ["poset", "costs"])
          expect(instanceFigure(instance, 3 * k, figure, "svg")).not.toMatch(faults);
      },
    ),
    { numRuns: 25 },
  );
});

it("captions a figure with the instance's own numbers", () => {
  const textOf = (k, figure) => readXml(graphFigure(gadgetMarketOf(numberedGraph("diamond"), k), figure, "svg")).text;
  expect(textOf(3, "gadgets")).toContain("k = 3, δ = 60, k̂ = 175, t = 36.");
  expect(textOf(3, "poset")).toContain("each vertex +6 / −12, each edge +6 / −42");
  expect(textOf(3, "costs")).toContain("72 stable matchings; 14 distinct points. The box holds 1 point");
  expect(textOf(4, "costs")).toContain("The box is empty");
  expect(textOf(4, "gadgets")).toContain("padding: 2 extra edges");
  expect(textOf(5, "gadgets")).toContain("the trivial NO instance");
});

it("says why when a figure cannot be drawn", () => {
  expect(() => graphFigure(gadgetMarketOf(numberedGraph("diamond"), 3), "costs", "dot")).toThrow(
    "DOT cannot hold a plot",
  );
  expect(() => graphFigure(gadgetMarketOf(seededGraph(1, 15, 1), 3, "compact"), "costs", "svg")).toThrow(
    "3,000,000 steps",
  );
  expect(() => instanceFigure(irvingLeather(4), 10, "gadgets", "svg")).toThrow("has no gadgets");
  expect(() => instanceFigure(irvingLeather(32), 10, "poset", "svg")).toThrow("496 rotations");
  const widest = createGraph(
    Array.from({ length: 20 }, (_, v) => `WW${String.fromCharCode(65 + v)}`),
    edgesOf(seededGraph(1, 20, 1)).slice(0, 140),
  );
  expect(() => graphFigure(gadgetMarketOf(widest, 3, "compact"), "gadgets", "tex")).toThrow(
    "larger than a page of TeX",
  );
});
