import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { BIN, bsm, ROOT, scratch, start } from "../support/cli.js";

function withModule(source) {
  const cwd = scratch();
  writeFileSync(join(cwd, "mine.mjs"), `import { compact } from "bsm/reductions";\n${source}`);
  return cwd;
}

test("for one graph, it prints both answers, the figures and each claim", () => {
  const { status, stdout } = bsm("verify examples/diamond.clq -k 3");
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

test("running out of time is exit 3", () => {
  const { status, json } = bsm(
    "verify examples/karate.clq -k 6 --reduction compact --algorithm enumerate --time-limit 0.05 --json",
  );
  expect([status, json.undecided, json.no]).toEqual([3, 1, 0]);
});

describe("a user's module", () => {
  test("the starter passes, with its own claim", () => {
    expect(bsm("verify --exhaustive 4 --reduction examples/reductions/starter.js --json")).toMatchObject({
      status: 0,
      json: { graphs: 75, failures: [] },
    });
    expect(bsm("verify examples/diamond.clq -k 3 --reduction examples/reductions/starter.js").stdout).toMatch(
      /Small parameter +holds/,
    );
  });

  test.each([
    [1, "Lemma 5.5", 2],
    [2, "Lemma 5.6", 3],
    [3, "Lemma 5.1", 2],
    [4, "Lemma 5.6", 2],
  ])("exercise %i breaks %s on %i vertices, and the printed command shows it again", (number, claim, vertices) => {
    const { status, json } = bsm(`verify --exhaustive 4 --reduction examples/reductions/exercise-${number}.js --json`);
    const failure = json.failures.find((found) => found.claim === claim);
    expect([status, failure.vertices]).toEqual([1, vertices]);
    const again = execSync(`${failure.command.replace("| bsm", `| node '${BIN}'`)} || true`, {
      cwd: ROOT,
      encoding: "utf8",
      stdio: "pipe",
    });
    expect(again).toContain(`FAILS  ${failure.message}`);
  });

  test("one that throws is reported with the smallest graph, and what it logs stays out of the report", () => {
    const cwd = withModule(`export default { name: "x", build(g, k) {
      console.log("noise");
      if (g.size >= 4) throw new Error("too many edges");
      return compact.build(g, k);
    } };`);
    const { status, json } = bsm("verify --random 10 --seed 1 --reduction ./mine.mjs --json", { cwd });
    expect([status, json.failures]).toMatchObject([
      1,
      [{ claim: "Builds", vertices: 4, edges: 4, k: 1, message: "build threw at mine.mjs:4: too many edges" }],
    ]);
  });

  test.each([
    [
      "export default { name: 'x', build: (g, k) => (g.order > 3 ? process.exit(0) : compact.build(g, k)) };",
      "a worker crashed",
    ],
    ["export default 3;", "must export by default"],
    ["export default { ...compact, claims: [1] };", "the claims of"],
    ["syntax error", "cannot load"],
  ])("%s is an error, never a pass", (source, message) => {
    const run = bsm("verify --exhaustive 4 --reduction ./mine.mjs", { cwd: withModule(source) });
    expect(run).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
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

test("a report is the same for any --jobs, and shards merge into it or are named", () => {
  const cwd = scratch();
  const sweep = `verify --random 40 --seed 3 --vertices 3..7 --reduction ${join(ROOT, "examples/reductions/exercise-1.js")} --json`;
  const whole = bsm(`${sweep} --jobs 1`).stdout;
  expect(bsm(`${sweep} --jobs 3`).stdout).toBe(whole);
  for (const i of [1, 2, 3]) writeFileSync(join(cwd, `${i}`), bsm(`${sweep} --shard ${i}/3`).stdout);
  expect(bsm("merge 3 1 2 --json", { cwd })).toMatchObject({ status: 1, stdout: whole });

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
    expect(bsm(`merge ${files}`, { cwd })).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  }
});

test("shards of different streams do not merge", () => {
  const cwd = scratch();
  for (const [i, input] of ["Bw\nBo\nB?\n", "Bw\nBo\nBG\n"].entries()) {
    writeFileSync(join(cwd, `${i + 1}`), bsm(`verify - --shard ${i + 1}/2 --json`, { input }).stdout);
  }
  expect(bsm("merge 1 2", { cwd }).stderr).toContain("its source is");
});
