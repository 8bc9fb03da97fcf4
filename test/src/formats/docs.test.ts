import { describe, expect, it } from "vitest";
import { GRAPH_FORMATS, INSTANCE_FORMATS } from "../../../src/formats/detect/known-formats.js";
import { readGraph } from "../../../src/formats/read-graph.js";
import { readInstance } from "../../../src/formats/read-instance.js";
import { readMatching } from "../../../src/formats/read-matching.js";
import { edgesOf } from "../../../src/graph/graph.js";
import { examples } from "./support.js";

describe("the manual's example", () => {
  it.each(examples("Graphs"))("of %s is the graph", async (format, [text]) => {
    for (const from of [undefined, format]) {
      const { graph, notes, ...file } = await readGraph(text, { from });
      expect([file.format, graph.order, edgesOf(graph).join(" "), notes]).toEqual([format, 4, "0,1 0,2 1,2 2,3", []]);
    }
  });

  it.each(examples("Instances"))("of %s is the instance", async (format, texts) => {
    for (const from of [undefined, format]) {
      const { instance, notes, ...file } = await readInstance(texts, { from });
      const lists = `${instance.men.partners} ${instance.women.partners}`;
      expect([file.format, lists, notes]).toEqual([format, "0,1,1,0 1,0,0,1", []]);
      expect(file.target).toBe(/\bk\b/.test(texts[0]) ? 4 : undefined);
    }
  });
});

describe("docs/formats.md", () => {
  it.each([
    ["Graphs", GRAPH_FORMATS.filter((name) => name !== "dimacs-binary")],
    ["Instances", INSTANCE_FORMATS],
  ])("has an example of every format for %s", (heading, formats) => {
    expect([...new Set(examples(heading).map(([format]) => format))].sort()).toEqual(formats);
  });

  it.each(examples("Matchings"))("shows a matching as %s", async (format, [text]) => {
    const { instance } = await readInstance(examples("Instances")[0][1]);
    expect(await readMatching(text, instance)).toEqual({ format, matching: Int32Array.of(0, 1), notes: [] });
  });
});
