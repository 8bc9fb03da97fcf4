import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { GRAPH_FORMATS, INSTANCE_FORMATS } from "../../../src/formats/format-names.js";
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

describe("docs/formats.md", () => {
  it("has an example of each text format", () => {
    const shown = (heading) => new Set(examples(heading).map(([format]) => format));
    expect(shown("Graphs").add("dimacs-binary")).toEqual(new Set(GRAPH_FORMATS));
    expect(shown("Instances")).toEqual(new Set(INSTANCE_FORMATS));
  });

  it.each(examples("Graphs"))("shows the graph as %s", async (format, text) => {
    for (const from of [undefined, format]) {
      const file = await readGraph(text, { from });
      expect([file.format, file.graph.order, edgesOf(file.graph).join(" "), file.notes]).toEqual([
        format,
        4,
        "0,1 0,2 1,2 2,3",
        [],
      ]);
    }
  });

  it.each(examples("Instances"))("shows the instance as %s", async (format, text) => {
    for (const from of [undefined, format]) {
      const { instance, notes, ...file } = await readInstance(text, { from });
      expect([file.format, `${instance.men.partners} ${instance.women.partners}`, notes]).toEqual([
        format,
        "0,1,1,0 1,0,0,1",
        [],
      ]);
      expect(file.target).toBe(/\bk\b/.test(text) ? 4 : undefined);
    }
  });

  it.each(examples("Matchings"))("shows a matching as %s", async (format, text) => {
    const { instance } = await readInstance(examples("Instances")[0][1]);
    expect(await readMatching(text, instance)).toEqual({ format, matching: Int32Array.of(0, 1), notes: [] });
  });
});
