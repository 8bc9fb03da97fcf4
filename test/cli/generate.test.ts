import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { FEW_FILES } from "../../dist/cli/files/staged-files.js";
import { writeSuiteFolder } from "../../dist/cli/files/suite-folder.js";
import { OUTPUT_FORMATS } from "../../src/formats/write-instance.js";
import { call, scratch, start } from "../support/cli.js";

const namesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
const contents = (folder) =>
  namesIn(folder)
    .filter((name) => name.includes("."))
    .map((name) => [name, readFileSync(join(folder, name), "utf8")]);
const sha256Of = (data) => createHash("sha256").update(data).digest("hex");

test.each(OUTPUT_FORMATS)("a %s suite has checksums, and witnesses that check accepts", async (format) => {
  const cwd = scratch();
  const generate = () => call(`generate -o . --preset easy --count 2 --seed 1 --to ${format} --force --json`, { cwd });
  await generate();
  const { instances } = (await generate()).json;
  expect(JSON.parse(readFileSync(join(cwd, "manifest.json"), "utf8")).instances).toEqual(instances);
  expect(instances.map(({ answer }) => answer).sort()).toEqual(["no", "yes"]);
  for (const entry of instances) {
    const { file, instance = file, witness, answer, kHat } = entry;
    for (const [name, sum] of [
      [file, entry.sha256],
      [entry.womenFile, entry.womenSha256],
      [entry.instance, entry.instanceSha256],
    ]) {
      expect(name && sha256Of(readFileSync(join(cwd, name)))).toBe(sum);
    }
    expect((await call(["solve", instance, "--json"], { cwd })).json).toMatchObject({ status: answer, k: kHat });
    if (answer === "yes") expect((await call(["check", instance, witness], { cwd })).status).toBe(0);
  }
});

test.each([
  ["--preset easy --to glasgow", { family: "mixed" }],
  ["--cliques 4x3 --break-symmetry", { family: "product", cliques: [3, 4], k: 6, vertices: 12, breakSymmetry: true }],
  ["--edge-size 4", { family: "hypergraph", vertices: 8, edgeSize: 4, layers: 32, k: 4 }],
  ["--preset twins --vertices 12", { family: "hypergraph", edgeSize: 6, layers: 32, k: 6, shuffle: true }],
  ["--men 9 --to lp", { family: "uniform", men: 9 }],
  ["--phi 0.9 --men 9 --shuffle", { family: "mallows", phi: 0.9 }],
  ["--family urn", { men: 64, alpha: 0.1 }],
  ["--dimensions 3 --men 9", { family: "euclidean", dimensions: 3 }],
  ["--family irving-leather --men 8", { men: 8 }],
])("%s --optimize writes no target, and gives Bal with a witness", async (flags, settings) => {
  const cwd = scratch();
  const { json } = await call(`generate -o . ${flags} --count 2 --seed 1 --optimize --json`, { cwd });
  expect(json).toMatchObject({ ...settings, optimize: true });
  for (const { file, instance = file, witness, balance, knownBy, answer, kHat } of json.instances) {
    expect([answer, kHat, typeof knownBy]).toEqual([undefined, undefined, "string"]);
    expect((await call(["solve", instance, "--json"], { cwd })).json).toMatchObject({ status: "optimal", balance });
    expect((await call(["check", instance, witness, "--json"], { cwd })).json).toMatchObject({ stable: true, balance });
  }
});

// The first five sums are of the files that the first release wrote.
test.each([
  ["--preset easy", "457084f4973a9a55"],
  ["--preset hard --count 2", "cfe7502931302ab5"],
  ["--family partite --count 2", "ae96e2cd5e04118d"],
  ["--family planted --count 2", "f6f530bb88437584"],
  ["--family threshold --count 2", "83b616b2a718dc47"],
  ["--preset frontier --count 2", "26618b4721f9a2c1"],
  ["--preset ladder --count 10", "89b307e0303f38bc"],
  ["--family hypergraph --count 2", "bcb36eb654f97e65"],
  ["--men 12", "5922fd85c3b11511"],
  ["--family mallows --men 12", "6edfcfc06c609b82"],
  ["--family urn --men 12", "5aad54763eaa6548"],
  ["--family euclidean --men 12", "507a7aa9ecab5823"],
])("%s keeps its bytes", async (flags, sum) => {
  const { instances } = (await call(`generate -o . ${flags} --seed 1 --json`, { cwd: scratch() })).json;
  expect(sha256Of(instances.map(({ sha256, answer }) => sha256 + answer).join("")).slice(0, 16)).toBe(sum);
});

test.each([
  ["--family uniform --vertices 9", "--vertices is for --family mixed"],
  ["--preset easy --men 9", "--men is for --family uniform"],
  ["--phi 0.5 --alpha 1", "--alpha is for --family urn, not mallows"],
  ["--men 9 -k 3", "--men is for"],
  ["--preset ladder -k 9", "each step of the ladder"],
  ["--preset frontier --reduction paper", "only --reduction compact"],
  ["--preset twins --reduction paper", "only --reduction compact"],
  ["--preset hard --layers 9", "--layers is for --family hypergraph"],
  ["--cliques 3+3", "such as 3x3x4"],
  ["--phi 2", "--phi must be a number from 0 to 1"],
  ["--men 5 --optimize --to cnf", "target"],
])("%s is refused, and leaves nothing", async (flags, message) => {
  const cwd = scratch();
  expect(await call(`generate -o a ${flags}`, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(namesIn(cwd)).toEqual([]);
});

test("twins have the same figures in the manifest, and the NO has its bound", async () => {
  const cwd = scratch();
  const { instances } = (await call("generate -o . --preset twins --count 2 --seed 1 --to glasgow --json", { cwd }))
    .json;
  const [yes, no] = ["yes", "no"].map((answer) => instances.find((entry) => entry.answer === answer));
  expect(yes).toMatchObject({ men: 5554, k: 1265, span: 98, kHat: no.kHat, knownBy: "witness" });
  expect(no).toMatchObject({ men: 5554, k: 1265, span: 98, t: yes.t, knownBy: "union-bound" });
  expect([yes.errorBound, no.errorBound > 0, no.errorBound < 2 ** -64]).toEqual([undefined, true, true]);
  expect((await call(["check", yes.file, yes.witness], { cwd })).status).toBe(0);
});

test("a suite is replaced only when asked, and other files stay", async () => {
  const cwd = scratch();
  const generate = (flags) => call(`generate --preset easy ${flags}`, { cwd });
  await generate("-o a --seed 1 --count 4");
  writeFileSync(join(cwd, "a/notes.txt"), "mine");
  const before = contents(join(cwd, "a"));
  expect(await generate("-o a --seed 2")).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect((await generate("-o a --force --density 0.99")).status).toBe(2);
  expect(contents(join(cwd, "a"))).toEqual(before);

  await generate("-o a --seed 2 --count 2 --force");
  await generate("-o b --seed 2 --count 2");
  writeFileSync(join(cwd, "b/notes.txt"), "mine");
  expect(contents(join(cwd, "a"))).toEqual(contents(join(cwd, "b")));
});

test.each(["manifest.json", "001.json", "witnesses"])(
  "someone else's %s is never replaced, even with --force",
  async (name) => {
    const cwd = scratch();
    writeFileSync(join(cwd, name), "{}");
    expect(await call("generate -o . --preset easy --force", { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("in the way"),
    });
    expect([readdirSync(cwd), readFileSync(join(cwd, name), "utf8")]).toEqual([[name], "{}"]);
  },
);

describe("a suite of many files", () => {
  const files = [
    ...Array.from({ length: FEW_FILES + 50 }, (_, i) => [`${i}.txt`, `é${i}`]),
    ["empty.txt", ""],
    ["witnesses/long.txt", "k̂".repeat(1 << 20)],
  ];

  test.each([undefined, "witnesses/notes.txt"])("replaces the old one, and keeps %s", async (own) => {
    const cwd = scratch();
    const folder = join(cwd, "real");
    mkdirSync(folder);
    chmodSync(folder, 0o750);
    symlinkSync(folder, join(cwd, "link"));
    await call("generate -o link --preset easy", { cwd });
    if (own) writeFileSync(join(folder, own), "mine");
    const before = namesIn(folder).length;
    await writeSuiteFolder(join(cwd, "link"), true, async (add) => {
      for (const [name, text] of files) expect(await add(name, [text])).toBe(sha256Of(text));
      // What Ctrl-C would have to remove.
      expect(namesIn(folder).length - before).toBeLessThan(FEW_FILES + 5);
    });
    expect(new Map(contents(folder))).toEqual(new Map([...files, ...(own ? [[own, "mine"]] : [])]));
    expect([readdirSync(cwd).sort(), statSync(folder).mode & 0o777]).toEqual([["link", "real"], 0o750]);
  });
});

test.each([
  ["writing", "--count 100000"],
  ["drawing a graph", "--vertices 300 -k 40"],
])("a run that is interrupted while %s leaves nothing", async (_, flags) => {
  const cwd = scratch();
  const { child, ended } = start(`generate -o suites/first ${flags}`, { cwd });
  while (readdirSync(cwd).length === 0) await pause(5);
  await pause(300);
  child.kill("SIGINT");
  expect([(await ended).status, readdirSync(join(cwd, "suites"))]).toEqual([130, []]);
});
