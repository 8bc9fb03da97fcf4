import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bsm, call, ROOT, scratch } from "../support/cli.js";

const ISOLATED_13 = `L${"?".repeat(13)}`;

test("a graph's proof has its keys", async () => {
  expect(await call("prove examples/diamond.clq -k 4 --json")).toMatchObject({
    status: 0,
    json: { status: "proved", reduction: "paper", vertices: 4, edges: 5, k: 4, span: 6, graph6: expect.any(String) },
  });
  const { json } = await call("prove examples/petersen.clq -k 6 --span 7 --json");
  expect(json).toMatchObject({ status: "proved", reduction: "compact", k: 6, span: 7 });
  expect(json.steps.map(({ name }) => name)).toEqual(["Shape", "Weights", "Arithmetic", "Identity"]);
});

test("an instance is read from its lists, whatever its source says, and -k replaces its target", async () => {
  const { json: file } = await call("reduce examples/karate.clq -k 5 --reduction compact");
  const input = JSON.stringify({ ...file, source: { ...file.source, k: 3 } });
  expect((await call("prove - --json", { input })).json).toMatchObject({ vertices: 34, edges: 78, k: 5, span: 10 });
  const { stdout } = await call(`prove - -k ${file.k + 2}`, { input });
  expect(stdout.replace(/\s+/g, " ")).toMatch(/PROVED that .* has 6 vertices that span at least 9 edges Trusted:/);
});

test("exit 1 is refuted and 3 is neither, with the step", async () => {
  expect(await call("prove - -k 2 --reduction as-printed --json", { input: ISOLATED_13 })).toMatchObject({
    status: 1,
    json: { status: "refuted", counterexample: { n: 13, m: 0, k: 2 } },
  });
  expect(await call("prove examples/diamond.clq -k 4 --reduction as-printed --json")).toMatchObject({
    status: 3,
    json: { status: "unknown", steps: [{ name: "Builds", status: "unknown" }] },
  });
  expect(await call("prove examples/lists.json -k 12")).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/\? Shape .*NOT PROVED/s),
  });
});

test("a module's instance is proved", async () => {
  const { status, json } = await call(
    "prove examples/petersen.clq -k 3 --reduction examples/reductions/starter.js --json",
  );
  expect([status, json.reduction, json.status]).toEqual([0, "starter", "proved"]);
});

test("names from a file cannot steer the terminal", async () => {
  const input = readFileSync(join(ROOT, "examples/lists.json"), "utf8").replaceAll('"a"', '"a\\u001b[2J"');
  expect((await call("prove - -k 12", { input })).stdout).toContain("moves a\\u001b[2J");
});

test.each([
  ["prove -k 3", "-k needs a graph or an instance"],
  ["prove examples/diamond.clq", "-k, the size of the clique, is missing"],
  ["prove examples/diamond.clq -k 0", "at least 1"],
  ["prove examples/diamond.clq -k 3 --smt x.smt2", "--smt is for the proof about all graphs"],
  ["prove examples/lists.json", "the file has no target"],
  ["prove examples/lists.json -k 12 --span 3", "--span is for a graph"],
  ["prove --reduction examples/reductions/starter.js", "for a module, give a graph and -k"],
  ["prove --reduction as-printed --span 3", "--span is for the compact reduction"],
])("%s is refused", async (args, message) => {
  expect(await call(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("when the time runs out, Z3's threads end with the command", () => {
  expect(bsm("prove --time-limit 0.001 --json")).toMatchObject({ status: 3, json: { status: "unknown" } });
});

test("without z3-solver, the lemmas are written and the message says how to get it", () => {
  const home = scratch();
  for (const part of ["dist/bin", "package.json"]) cpSync(join(ROOT, part), join(home, part), { recursive: true });
  mkdirSync(join(home, "node_modules"));
  for (const name of readdirSync(join(ROOT, "node_modules")).filter((name) => name !== "z3-solver"))
    symlinkSync(join(ROOT, "node_modules", name), join(home, "node_modules", name));
  const words = ["dist/bin/bsm.js", "prove", "--smt", "lemmas.smt2"];
  const { status, stderr } = spawnSync(process.execPath, words, { cwd: home, encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("npm install z3-solver")]);
  expect(readFileSync(join(home, "lemmas.smt2"), "utf8").match(/\(check-sat\)/g)).toHaveLength(6);
});
