import fc from "fast-check";
import { expect, it } from "vitest";
import { reductionPage } from "../../../explain/page/reduction/page.js";
import { fromFragment, toFragment } from "../../../explain/page/shell/link.js";
import { toPlainGraph } from "../../../explain/plain-graph.js";
import { awkwardGraph, numberedGraph } from "../support.js";

const { fields, start } = reductionPage({ plainGraph: toPlainGraph(numberedGraph("diamond")), k: 3, variant: "paper" });
const changed = {
  step: "target",
  graph: toPlainGraph(awkwardGraph()),
  delta: 0,
  swaps: [4, 0],
  zoomed: true,
  answers: ["a&b=#%+ é"],
};
const fragment = toFragment(fields, { ...start, ...changed }, start, "page");

it("carries what was changed and nothing else, through a browser's address", () => {
  expect(toFragment(fields, start, start, "page")).toBe("");
  expect(fromFragment(fields, new URL(fragment, "file:///lesson.html").hash, "page")).toEqual(changed);
});

it("has a field for all of the state", () => {
  expect(Object.keys(fields).sort()).toEqual(Object.keys(start).sort());
});

it("refuses a link that is cut short, has lost a character, or is another page's", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: fragment.length - 1 }), (at) => {
      expect(() => fromFragment(fields, fragment.slice(0, at), "page")).toThrow();
      expect(() => fromFragment(fields, fragment.slice(0, at) + fragment.slice(at + 1), "page")).toThrow();
    }),
  );
  expect(() => fromFragment(fields, fragment, "other")).toThrow();
});

it("takes a link written by hand, if each value is sound", () => {
  expect(fromFragment(fields, "#step=gadgets&k=4&swaps=0-1", "page")).toEqual({ step: "gadgets", k: 4, swaps: [0, 1] });
  const unsound = [
    "k=-1",
    "k=1e9",
    "swaps=1--2",
    "view=x",
    "toString=1",
    "__proto__=1",
    "answers=[1]",
    "graph=[[1],[]]",
    'graph=[["a"],[[0,1]]]',
    "%",
  ];
  for (const query of unsound) expect(() => fromFragment(fields, `#${query}`, "page"), query).toThrow();
});
