import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { bsm, call, scratch } from "../support/cli.js";

const DIAMOND = "explain examples/diamond.clq -k 3";
const GLASGOW = "2\n1: 1 2\n2: 2 1\n1: 2 1\n2: 1 2\n";

const dataOf = (page) => JSON.parse(page.match(/id="data">(.*?)<\/script>/)[1]);

describe("bsm explain", () => {
  it("writes the kind of file that the extension names, unless --to names another", async () => {
    const folder = scratch();
    for (const [name, start, ...flags] of [
      ["a.HTML", "<!doctype html>"],
      ["a.svg", "<?xml"],
      ["a.dot", "graph gadgets"],
      ["a.tex", "\\documentclass"],
      ["a.txt", "digraph rotations", "--to", "dot", "--figure", "poset"],
    ]) {
      expect(await call([...DIAMOND.split(" "), "-o", join(folder, name), ...flags])).toMatchObject({
        status: 0,
        stdout: "",
      });
      expect(readFileSync(join(folder, name), "utf8").slice(0, start.length)).toBe(start);
    }
  });

  it("passes on k and the construction, and says which case applied", async () => {
    const { stdout, stderr } = await call(`${DIAMOND} --reduction compact`);
    expect(dataOf(stdout)).toMatchObject({ k: 3, variant: "compact", plainGraph: { names: ["1", "2", "3", "4"] } });
    expect(stderr).toContain("case: padded with");
  });

  it.each([
    ["an edge list", "reduction", "a b\nb c\n"],
    ["a JSON graph", "reduction", '{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 1, "target": 2}]}'],
    ["a graph after megabytes of comments", "reduction", `p edge 2 1\n${"c padding\n".repeat(300_000)}e 1 2\n`],
    ["Glasgow text", "kernel", GLASGOW],
    ["gzipped Glasgow text", "kernel", gzipSync(GLASGOW)],
    ["a JSON instance", "kernel", '{"men": {"a": ["x"]}, "women": {"x": ["a"]}}'],
  ])("knows %s by its content, in a file and on standard input", async (_, kind, input) => {
    const file = join(scratch(), "input");
    writeFileSync(file, input);
    const fromFile = dataOf((await call(["explain", file, "-k", "2"])).stdout);
    expect(fromFile.kind).toBe(kind);
    expect(dataOf((await call("explain - -k 2", { input })).stdout)).toEqual(fromFile);
  });

  it("takes an instance in two files, and a target from the file", async () => {
    const [men, women] = ["men", "women"].map((name) => join(scratch(), name));
    writeFileSync(men, "a: x y\nb: y x\n");
    writeFileSync(women, "x: b a\ny: a b\n");
    expect((await call(["explain", men, women, "--to", "svg"])).stdout).toContain("R1 (+2 / −2) moves a, b");
    const input = '{"k": 7, "men": {"a": ["x"]}, "women": {"x": ["a"]}}';
    expect(dataOf((await call("explain -", { input })).stdout).k).toBe(7);
  });

  it.each([
    ["explain examples/diamond.clq", "-k, the size of the clique, is missing"],
    ["explain examples/diamond.clq -k 0", "k must be a whole number of at least 1"],
    ["explain examples/lists.json", "-k, the target balance, is missing"],
    ["explain examples/lists.json -k 9 --reduction compact", "--reduction is for a graph"],
    ["explain nowhere.clq -k 3", "there is no such file"],
    ["explain examples -k 3", "this is a folder"],
    [`${DIAMOND} --figure costs --to dot`, "DOT cannot hold a plot"],
    [`${DIAMOND} --blank`, "a blank figure is written as svg, dot or tex"],
    [`${DIAMOND} --reduction as-printed --to svg --figure gadgets`, "only paper and compact are drawn as gadgets"],
    [`${DIAMOND} --reduction ./nowhere.js`, "nowhere.js"],
    ["explain examples/karate.clq -k 30", "a lesson shows at most 160"],
    ["explain - -k 3", "empty", ""],
    ["explain - -k 3", "standard input:2:", "p edge 2 1\ne 1 x\n"],
    ["explain - -k 3", "nobody", '{"men": {"a": ["nobody"]}, "women": {"x": ["a"]}}'],
  ])("refuses %s with “%s”, and writes nothing", async (args, message, input = "") => {
    const folder = scratch();
    const { status, stderr } = await call([...args.split(" "), "-o", join(folder, "out.html")], { input });
    expect(stderr).toContain(message);
    expect([status, readdirSync(folder)]).toEqual([2, []]);
  });

  it("draws a student's reduction from its instance alone", async () => {
    const args = `${DIAMOND} --reduction examples/reductions/starter.js`;
    const { stdout } = await call(args);
    expect(dataOf(stdout)).toMatchObject({
      kind: "built",
      k: 3,
      notes: [],
      plainGraph: { names: ["1", "2", "3", "4"] },
    });
    expect(dataOf(stdout).instance.men.names).toContain("m_e0-1^1");
    expect(stdout).not.toContain("spouse$");
    expect((await call(`${args} --to svg`)).stdout).toContain("moves m_v0^1, m_v0^2");
  });

  it("keeps what a module prints out of the page, and reports one that fails", () => {
    const file = join(scratch(), "loud.mjs");
    writeFileSync(file, 'export default { name: "loud", build() { console.log("hello"); throw new Error("oops"); } };');
    const result = bsm([...DIAMOND.split(" "), "--reduction", file]);
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/hello.*oops/s) });
  });

  it("gives a terminal a summary and a hint in place of a page, unless it is asked for", async () => {
    const onTerminal = async (args) => {
      const before = process.stdout.isTTY;
      process.stdout.isTTY = true;
      const { stdout } = await call(args).finally(() => {
        process.stdout.isTTY = before;
      });
      return stdout;
    };
    expect(await onTerminal(DIAMOND)).toMatch(/^graph +4 vertices, 5 edges\n.*target +175\n.*Add -o page.html[^<]*$/s);
    expect(await onTerminal("explain examples/lists.json -k 9")).toMatch(/^instance +4 men, 4 women, 16 pairs\n[^<]*$/);
    expect(await onTerminal(`${DIAMOND} -o -`)).toMatch(/^<!doctype html>/);
    expect(await onTerminal(`${DIAMOND} --to dot`)).toMatch(/^graph gadgets/);
  });

  it("swaps nothing in a blank figure", async () => {
    expect((await call(`${DIAMOND} --to svg --blank`)).stdout).toContain("Nothing is swapped.");
  });

  it("does not write a page into a file of another kind", async () => {
    const { status, stderr } = await call([...DIAMOND.split(" "), "-o", join(scratch(), "figure.pdf")]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("cannot write a .pdf file")]);
  });
});
