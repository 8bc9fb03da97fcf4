import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { expect, test } from "vitest";
import { call, ROOT, scratch, start } from "../support/cli.js";

function withModule(source) {
  const cwd = scratch();
  writeFileSync(join(cwd, "mine.mjs"), `import { compact } from "bsm/reductions";\n${source}`);
  return cwd;
}

test("for one graph, it prints both answers, the figures and each claim", async () => {
  const { status, stdout } = await call("verify examples/diamond.clq -k 3");
  expect(status).toBe(0);
  for (const line of [
    /^δ +60$/m,
    /^k̂ +175$/m,
    /^t +36$/m,
    /^Lemma 5.6 +holds/m,
    /^read back +\{(1, 2, 3|2, 3, 4)\}$/m,
    /^CLIQUE +YES\nBSM +YES$/m,
  ]) {
    expect(stdout).toMatch(line);
  }
});

test("running out of time is exit 3", async () => {
  const { status, json } = await call(
    "verify examples/karate.clq -k 6 --reduction compact --algorithm enumerate --time-limit 0.05 --json",
  );
  expect([status, json.undecided, json.no]).toEqual([3, 1, 0]);
});

test("Ctrl-C prints the report so far, marked as partial, even when a worker hangs", async () => {
  const cwd = withModule(`import { writeFileSync } from "node:fs";
    export default { name: "x", build(g, k) {
      if (g.order === 4) for (writeFileSync("hung", ""); ; );
      return compact.build(g, k);
    } };`);
  const { child, ended } = start("verify --exhaustive 4 --reduction ./mine.mjs --jobs 1 --json", { cwd });
  while (!existsSync(join(cwd, "hung"))) await pause(10);
  child.kill("SIGINT");
  const { status, stdout } = await ended;
  expect([status, JSON.parse(stdout).partial, JSON.parse(stdout).graphs > 0]).toEqual([130, true, true]);
});

test("a report is the same for any --jobs, and shards merge into it or are named", async () => {
  const cwd = scratch();
  const sweep = `verify --random 30 --seed 3 --vertices 3..7 --reduction as-printed --json`;
  const whole = (await call(`${sweep} --jobs 1`)).stdout;
  expect((await call(`${sweep} --jobs 3`)).stdout).toBe(whole);
  for (const i of [1, 2, 3]) writeFileSync(join(cwd, `${i}`), (await call(`${sweep} --jobs 1 --shard ${i}/3`)).stdout);
  expect(await call("merge 3 1 2 --json", { cwd })).toMatchObject({ status: 1, stdout: whole });

  const third = readFileSync(join(cwd, "3"), "utf8");
  const altered = {
    partial: third.replace('"partial":false', '"partial":true'),
    other: third.replace('"seed":3', '"seed":4'),
    cut: third.slice(0, 99),
    damaged: third.replace(/"yes":\d+/, '"yes":0'),
  };
  for (const [name, text] of Object.entries(altered)) writeFileSync(join(cwd, name), text);
  for (const [files, message] of [
    ["1 3", "shard 2/3 is missing"],
    ["1 2 2 3", "shard 2/3 is repeated"],
    ["1 2 partial", "partial (shard 3/3) is partial"],
    ["1 2 other", "its seed is 4"],
    ["1 2 cut", "cut: this is not whole JSON"],
    ["1 2 damaged", "damaged is damaged"],
  ]) {
    expect(await call(`merge ${files}`, { cwd })).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  }
});

test("shards of different streams do not merge", async () => {
  const cwd = scratch();
  for (const [i, input] of ["Bw\nBo\nB?\n", "Bw\nBo\nBG\n"].entries()) {
    writeFileSync(join(cwd, `${i + 1}`), (await call(`verify - --shard ${i + 1}/2 --json`, { input })).stdout);
  }
  expect((await call("merge 1 2", { cwd })).stderr).toContain("its source is");
});

test("a released shard merges with a new one, and the whole claims no more than both know", async () => {
  const cwd = scratch();
  const sweep = "verify --exhaustive 3 --jobs 1 --json --shard";
  const { claims, largestT, ...released } = (await call(`${sweep} 1/2`)).json;
  writeFileSync(join(cwd, "1"), JSON.stringify(released));
  writeFileSync(join(cwd, "2"), (await call(`${sweep} 2/2`)).stdout);
  const { status, json } = await call("merge 1 2 --json", { cwd });
  expect([status, json.checked, largestT[1], json.largestT, json.claims]).toEqual([0, 31, 6, undefined, undefined]);
});

test("a sweep gives each lemma a row, with the cases that tested it", async () => {
  const { stdout } = await call("verify --exhaustive 4");
  for (const row of [
    /^Lemma 5.5 +holds +171 +a clique gives/m,
    /^Lemma 5.4 +holds +239 /m,
    /^largest t +6 +18 +36 +60$/m,
  ]) {
    expect(stdout).toMatch(row);
  }
});

test("a claim that no case tested does not hold", async () => {
  const { status, stdout } = await call("verify --exhaustive 2 -k 3");
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^Lemma 5.5 +untested +0 [\s\S]*^Not tested: [\s\S]*Lemma 5.5/m),
  ]);
  expect(stdout).not.toContain("Every claim holds");
});

test("a counterexample has one numbering, that of the instance's names", async () => {
  const cwd = withModule(
    "export default { build: (g, k) => ({ ...compact.build(g, k), ...(k === 2 && { matchingToClique: () => [0, 0] }) }) };",
  );
  const { stdout } = await call("verify --exhaustive 2 --reduction mine.mjs --no-audit --jobs 1", { cwd });
  expect(stdout).toMatch(/edges +1-2\n[\s\S]*to \{1, 1\}[\s\S]*\(m_v[1-9]\^1, w_v[1-9]\^2\)/);
});

const textbook = (name) => `--reduction ${join(ROOT, "examples/textbook", name)}.js`;

test("the shards of a sweep between set problems merge into the whole", async () => {
  const cwd = scratch();
  const sweep = `verify --random 20 --seed 1 ${textbook("exercise-3")} --no-audit --jobs 1 --json`;
  for (const i of [1, 2]) writeFileSync(join(cwd, `${i}`), (await call(`${sweep} --shard ${i}/2`)).stdout);
  const whole = await call(sweep);
  expect(whole.json).toMatchObject({ from: "set-cover", to: "dominating-set", graphs: 20 });
  expect((await call("merge 2 1 --json", { cwd })).stdout).toBe(whole.stdout);
});

test("an input that is more than a graph is read as JSON", async () => {
  const input = '{"elements": 2, "sets": [[0], [1]], "k": 1}';
  const { status, stdout } = await call(`verify - ${textbook("hitting-set-to-set-cover")} --no-audit`, { input });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^HITTING-SET +NO\nSET-COVER +NO$/m)]);
});

test.each([
  [`verify examples/diamond.clq ${textbook("hitting-set-to-set-cover")}`, "more than a graph and k"],
  [`verify --random 5 --algorithm ilp ${textbook("exercise-1")}`, "--algorithm needs a reduction to bsm"],
  [`reduce examples/diamond.clq -k 2 ${textbook("exercise-1")}`, "needs a reduction to bsm"],
])("a flag, file or command that does not fit the problems says so: %#", async (args, message) => {
  expect(await call(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
