import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { GRAPH_TABLE, INSTANCE_TABLE } from "../../../src/formats/detect/known-formats.js";
import { readGraph } from "../../../src/formats/read-graph.js";
import { readInstance } from "../../../src/formats/read-instance.js";
import { readMatching } from "../../../src/formats/read-matching.js";
import { edgesOf } from "../../../src/graph/graph.js";

const page = readFileSync(new URL("../../../docs/formats.md", import.meta.url), "utf8");

/** [format, text] for each example under a heading of the page. */
function examples(heading) {
  const section = page.split(/^## /m).find((part) => part.startsWith(heading));
  return section
    .split(/^### /m)
    .flatMap((part) => [...part.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, text]) => [part.split("`")[1], text]));
}

const samplesOf = (table) => table.filter(({ sample }) => sample.length > 0).map(({ name, sample }) => [name, sample]);

describe("the table's sample", () => {
  it.each(samplesOf(GRAPH_TABLE))("of %s is the graph", async (format, [text]) => {
    for (const from of [undefined, format]) {
      const { graph, notes, ...file } = await readGraph(text, { from });
      expect([file.format, graph.order, edgesOf(graph).join(" "), notes]).toEqual([format, 4, "0,1 0,2 1,2 2,3", []]);
    }
  });

  it.each(samplesOf(INSTANCE_TABLE))("of %s is the instance", async (format, texts) => {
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
    ["Graphs", GRAPH_TABLE],
    ["Instances", INSTANCE_TABLE],
  ])("shows the table's samples of %s", (heading, table) => {
    const samples = samplesOf(table).flatMap(([name, texts]) => texts.map((text) => [name, text]));
    expect(examples(heading).sort()).toEqual(samples.sort());
  });

  it.each(examples("Matchings"))("shows a matching as %s", async (format, text) => {
    const { instance } = await readInstance(examples("Instances")[0][1]);
    expect(await readMatching(text, instance)).toEqual({ format, matching: Int32Array.of(0, 1), notes: [] });
  });
});
