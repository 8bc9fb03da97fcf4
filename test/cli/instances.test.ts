import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { toGraph6 } from "../../src/formats/graph6.js";
import { writeInstance } from "../../src/formats/write-instance.js";
import { bsm, scratch, start } from "../support/cli.js";
import { referenceValues, seededGraph } from "../support/graphs.js";
import { irvingLeather } from "../support/instances.js";

describe("reduce", () => {
  test("--dry-run gives the reference figures under their keys", () => {
    const { graph, hasClique, ...figures } = referenceValues.paperReduction.find((row) => row.graph === "karate");
    expect(bsm("reduce examples/karate.clq -k 5 --dry-run --json").json).toEqual({
      reduction: "paper",
      women: figures.men,
      ...figures,
    });
  });

  test("--dry-run is exact past 2^53, where building is refused", () => {
    const graph = seededGraph(1, 400, 0.9);
    const m = BigInt(graph.size);
    const input = `p edge 1000000 ${m}\n${graph.mapEdges((_e, _a, u, v) => `e ${+u + 1} ${+v + 1}\n`).join("")}`;
    const delta = 2n * 999_997n * (m + 1n) + 2n * (m - 3n) * (1_000_000n * m + 1n) - 36n;
    expect(delta > 2n ** 53n).toBe(true);
    expect(bsm("reduce - -k 3 --dry-run --json", { input }).stdout).toContain(`"delta":${delta},`);
    expect(bsm("reduce - -k 30", { input: toGraph6(seededGraph(1, 125, 0.9)) })).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("compact would have"),
    });
  });

  test("writes roles and the source, which --shuffle leaves out", () => {
    const { json, stderr } = bsm("reduce examples/diamond.clq -k 4");
    expect(json).toMatchObject({
      format: "bsm/1",
      k: 327,
      source: { k: 4, reduction: "paper" },
      women: { "w*": ["m*"] },
    });
    expect(stderr).toContain("padded with 2 disjoint edges");
    const shuffled = bsm("reduce examples/diamond.clq -k 4 --shuffle");
    const [, seed] = /seed +(\d+)/.exec(shuffled.stderr);
    expect(shuffled.stdout).not.toMatch(/source|[~*^]/);
    expect(bsm(`reduce examples/diamond.clq -k 4 --shuffle --seed ${seed}`).stdout).toBe(shuffled.stdout);
  });

  test.each(["--to glasgow", "--complete --shuffle --to glasgow", "--reduction compact"])(
    "%s keeps the answer",
    (flags) => {
      const decide = (k) =>
        bsm("solve - --json", { input: bsm(`reduce examples/diamond.clq -k ${k} ${flags}`).stdout }).json.status;
      expect([decide(3), decide(4)]).toEqual(["yes", "no"]);
    },
  );

  test("an interrupted write leaves the old file, and nothing else", async () => {
    const folder = scratch();
    writeFileSync(join(folder, "out.json"), "old");
    const { child, ended } = start(["reduce", "-", "-k", "5", "-o", join(folder, "out.json")]);
    child.stdin.end(toGraph6(seededGraph(1, 32, 0.5)));
    while (readdirSync(folder).length === 1) await pause(5);
    child.kill("SIGINT");
    expect((await ended).status).toBe(130);
    expect([readdirSync(folder), readFileSync(join(folder, "out.json"), "utf8")]).toEqual([["out.json"], "old"]);
  });
});

describe("solve, inspect and check", () => {
  const awkward = JSON.stringify({
    men: { "<b>": ["=1+1"], "a\u001b": ["=1+1"] },
    women: { "=1+1": ["<b>", "a\u001b"] },
  });
  const hard = [...writeInstance(irvingLeather(32))].join("");

  test("give their keys", () => {
    expect(bsm("solve - --json", { input: awkward }).json).toMatchObject({
      status: "optimal",
      oM: 1,
      oW: 1,
      balance: 1,
      menCost: 1,
      womenCost: 1,
      matching: [["<b>", "=1+1"]],
      unmatched: { men: ["a\u001b"] },
    });
    expect(bsm("inspect examples/lists.json -k 12 --json").json).toMatchObject({
      men: 4,
      women: 4,
      pairs: 16,
      oM: 4,
      oW: 4,
      sadMen: 4,
      rotations: 6,
      tMin: 8,
      tMax: 8,
    });
    expect(bsm("solve examples/lists.json -k 9 --json --algorithm above-min")).toMatchObject({
      status: 0,
      json: { status: "no", t: 5 },
    });
  });

  test("a name cannot steer the terminal", () => {
    expect(bsm("solve -", { input: awkward }).stdout).toMatch(/unmatched men +a\\u001b\n/);
  });

  test("--optimize ignores the file's target", () => {
    const input = bsm("reduce examples/diamond.clq -k 4").stdout;
    expect(bsm("solve - --optimize --json", { input }).json).toMatchObject({ status: "optimal", balance: 339 });
  });

  test("check exits 1 for a blocking pair or a missed target", () => {
    const check = (input, flags = "") => bsm(`check examples/lists.json - --json${flags}`, { input });
    const best = bsm("solve examples/lists.json --json").stdout;
    expect(check(best)).toMatchObject({ status: 0, json: { stable: true, blockingPairs: [], balance: 10 } });
    expect(check(best, " -k 9")).toMatchObject({ status: 1, json: { stable: true, withinTarget: false } });
    expect(check("a w\nb x\nc y\n")).toMatchObject({
      status: 1,
      json: { stable: false, blockingPairs: expect.arrayContaining([["d", "z"]]) },
    });
  });

  test("check reads the JSON that the highs package returns", () => {
    const input = JSON.stringify({ Status: "Optimal", Columns: { r1: { Primal: 1 }, r2: { Primal: 0 } } });
    expect(bsm("check examples/lists.json - --json", { input }).json).toMatchObject({ stable: true, menCost: 6 });
  });

  test("the time limit gives exit 3, with the best matching and bound", () => {
    const { status, json } = bsm("solve - --algorithm enumerate --time-limit 0.05 --json", { input: hard });
    expect([status, json.status, json.matching.length, json.lowerBound <= 528 && json.balance >= 528]).toEqual([
      3,
      "unknown",
      32,
      true,
    ]);
  });

  test.each(["enumerate", "ilp"])("so does Ctrl-C, with exit 130: %s", async (algorithm) => {
    const { child, output, ended } = start(`solve - --algorithm ${algorithm}`);
    child.stdin.end(bsm("reduce - -k 9 --reduction compact", { input: toGraph6(seededGraph(1, 45, 0.5)) }).stdout);
    while (!output.stderr.includes("read as")) await pause(10);
    await pause(2000);
    child.kill("SIGINT");
    expect(await ended).toMatchObject({
      status: 130,
      stdout: expect.stringMatching(/^matching\n.*UNKNOWN, stopped at [\d,]+ ≤ Bal ≤ /s),
    });
  });
});
