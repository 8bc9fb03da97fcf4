import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { loadGraph, loadGraphs, loadInstance, loadMatching } from "../../cli/files/input.js";
import { lists, refusal, sketch } from "../src/formats/support.js";

const folder = mkdtempSync(join(tmpdir(), "bsm-input-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

let printed = "";
beforeEach(() => {
  printed = "";
  vi.spyOn(process.stderr, "write").mockImplementation((text) => {
    printed += text.replaceAll(join(folder, "/"), "");
    return true;
  });
});
afterEach(() => vi.restoreAllMocks());

describe("loading", () => {
  it("says what it detected, and then warns", async () => {
    const path = file("g.clq", "p edge 2 2\ne 1 2\ne 2 2\n");
    await loadGraph(path);
    expect(printed).toBe("g.clq: read as dimacs, vertices numbered from 1\nwarning: g.clq: dropped 1 loop\n");
  });

  it("reads standard input, and says its format once", async () => {
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from("Bw\nA"), Buffer.from("_\n")]));
    const lines = [];
    for await (const { graph6 } of loadGraphs("-")) lines.push(graph6);
    expect([lines, printed]).toEqual([["Bw", "A_"], "standard input: read as graph6\n"]);
  });

  it("reads two files and a matching of them", async () => {
    const { instance } = await loadInstance([file("m.txt", "0 1\n1 0\n"), file("w.txt", "1 0\n1 0\n")]);
    expect(lists(instance)).toBe("0:0,1 1:1,0 / 0:1,0 1:1,0");
    expect([...(await loadMatching(file("p.txt", "0 1\n"), instance, { from: "bare" })).matching]).toEqual([1, -1]);
    expect(printed).toBe("m.txt and w.txt: read as bare, people numbered from 0\np.txt: read as pairs\n");
  });

  it("reads a file of many chunks", async () => {
    const names = Array.from({ length: 12_000 }, (_, v) => `vertex-é-${v}`);
    const { graph } = await loadGraph(file("star.csv", names.map((name) => `hub,${name}\r\n`).join("")));
    expect(graph.mapNodes((_, { name }) => name).join()).toBe(`hub,${names}`);
  });

  it("takes the flags as the command line gives them", async () => {
    const path = file("counts.txt", "3 1\n1 2\n");
    expect(sketch((await loadGraph(path, { from: "COUNTED", base: "0" })).graph)).toBe("1-2 0");
    expect(sketch((await loadGraph(path, { header: "yes" })).graph)).toBe("1-2");
    expect(sketch((await loadGraph(file("c.csv", "a,b,c\n1,2,3\n"), { columns: "c, 1" })).graph)).toBe("1-3");
    expect(await refusal(loadInstance([file("i.txt", "a: x, y\nx: a\ny: a\n")], { maxPairs: "1" }))).toContain(
      "--max-pairs",
    );
  });

  it.each([
    [{ base: "2" }, /^--base must be one of 0, 1, not "2"/],
    [{ from: ["json", "dimacs"] }, /^--from must be one of/],
    [{ header: "maybe" }, /^--header must be one of yes, no/],
    [{ columns: "1,2,3" }, /^--columns takes two/],
    [{ encoding: "klingon" }, /no encoding called "klingon"/],
  ])("refuses the flags %j", async (flags, message) => {
    expect(await refusal(loadGraph(file("e.txt", "1 2\n"), flags))).toMatch(message);
  });

  it.each([
    ["a missing file", () => join(folder, "none"), "there is no such file"],
    ["a folder", () => folder, "this is a folder; give a file"],
    ["an empty file", () => file("empty", ""), "the file is empty, or holds only blank lines and comments"],
  ])("names %s", async (_, make, cause) => {
    const path = make();
    const { instance } = await loadInstance([file("one.txt", "a: x\nx: a\n")]);
    for (const load of [
      loadGraph,
      (p) => loadInstance([p]),
      (p) => loadInstance([file("men.txt", "a: x\n"), p]),
      (p) => loadMatching(p, instance),
    ]) {
      expect(await refusal(load(path))).toBe(`${path}: ${cause}`);
    }
  });

  it("refuses three files, and standard input twice", async () => {
    expect(await refusal(loadInstance(["a", "b", "c"]))).toContain("3 were given");
    expect(await refusal(loadInstance(["-", "-"]))).toContain("only one of the two");
  });
});
