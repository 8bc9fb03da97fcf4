import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { explainGraph, explainInstance } from "../../dist/api/explain.js";
import { irvingLeather } from "../support/instances.js";
import { AWKWARD_NAMES, awkwardGraph, awkwardInstance, numberedGraph } from "./support.js";

const scriptsOf = (page) => [...page.matchAll(/<script.*?>(.*?)<\/script/gis)].map(([, text]) => text);

it("carries names into a page as data that cannot end its element", () => {
  const [graphData, instanceData] = [explainGraph(awkwardGraph(), 3), explainInstance(awkwardInstance(), 22)].map(
    (page) => scriptsOf(page)[0],
  );
  expect(graphData + instanceData).not.toContain("<");
  expect(JSON.parse(graphData).plainGraph.names).toEqual(AWKWARD_NAMES);
  expect(JSON.parse(instanceData).instance.women.names).toEqual(AWKWARD_NAMES);
});

it("lets a page run its one script, which keeps its licences, and load nothing", () => {
  const page = explainGraph(numberedGraph("diamond"), 3);
  const [, script, ...others] = scriptsOf(page);
  expect(others).toEqual([]);
  expect(page).toContain(
    `default-src 'none'; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}';`,
  );
  expect(script).toMatch(/includes graphology:.*Permission is hereby granted/s);
});

it("writes each format", () => {
  const starts = { html: "<!doctype html>", svg: "<?xml", dot: "digraph", tex: "\\documentclass" };
  for (const [format, start] of Object.entries(starts)) {
    expect(explainInstance(irvingLeather(4), 10, { format }).slice(0, start.length)).toBe(start);
  }
});

it.each([
  [0, {}, "k must be a whole number of at least 1"],
  [3, { format: "png" }, "the format is html, svg, dot or tex, not png"],
  [3, { format: "svg", figure: "bars" }, "the figure is gadgets, poset or costs, not bars"],
  [3, { figure: "poset" }, "the poset figure is written as svg, dot or tex"],
  [3, { blank: true }, "a blank figure is written as svg, dot or tex"],
  [3, { reduction: "constructor" }, "the reduction is paper or compact"],
])("refuses k = %i with %j", (k, options, message) => {
  expect(() => explainGraph(numberedGraph("diamond"), k, options)).toThrow(message);
});

it("refuses an instance too large for a page", () => {
  expect(() => explainInstance(irvingLeather(64), 10)).toThrow(
    "4,096 pairs; a page shows at most 200 people and 2,500 pairs",
  );
});

it("gives nothing away in a blank figure", () => {
  const figure = (name, options) => explainGraph(numberedGraph(name), 3, { format: "svg", ...options });
  for (const kind of ["gadgets", "poset", "costs"]) {
    const telling = /class="(chosen|swapped|hit)"|clique|box (is|holds)/;
    for (const name of ["diamond", "five-cycle"]) {
      expect(figure(name, { figure: kind })).toMatch(telling);
      expect(figure(name, { figure: kind, blank: true })).not.toMatch(telling);
    }
  }
});
