import { execSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { BIN, bsm, call, ROOT, scratch } from "../support/cli.js";

const STARTER = readFileSync(join(ROOT, "examples/reductions/starter.js"), "utf8");
const IMPORT = 'import { compact } from "bsm/reductions";';

function folderWith(files) {
  const cwd = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  return cwd;
}

const sweep = (source, flags = "") =>
  call(`verify --exhaustive 3 --reduction mine.mjs --no-audit --jobs 1 --json ${flags}`.trim(), {
    cwd: folderWith({ "mine.mjs": `${IMPORT}\n${source}` }),
  });

test.each([
  [
    "TypeScript that imports TypeScript",
    "mine.ts",
    {
      "mine.ts": `import type { Reduction } from "bsm/reductions"; import { build } from "./parts.js";
        export default { name: "x", build } satisfies Reduction;`,
      "parts.ts": `${IMPORT} import type { Graph } from "bsm"; export const build = (g: Graph, k: number) => compact.build(g, k);`,
    },
  ],
  ["CommonJS", "mine.cjs", { "mine.cjs": 'module.exports = { ...require("bsm/reductions").compact };' }],
  ["the starter in a CommonJS folder", "mine.js", { "mine.js": STARTER, "package.json": '{"type": "commonjs"}' }],
  ["named exports", "mine.mjs", { "mine.mjs": `${IMPORT} export const build = compact.build;` }],
])("%s loads", async (_, path, files) => {
  const run = await call(`verify --exhaustive 2 --reduction ${path} --no-audit --jobs 1 --json`, {
    cwd: folderWith(files),
  });
  expect(run).toMatchObject({ status: 0, json: { checked: 7 } });
});

test.each([
  [
    "export default { name: 'x', build: (g, k) => (g.order > 2 ? process.exit(0) : compact.build(g, k)) };",
    "a worker crashed",
  ],
  ["export default 3;", "must export by default"],
  ["export default { ...compact, claims: [1] };", "the claims of"],
  ["throw new Error('not today');", "cannot load mine.mjs: not today"],
])("%s is an error, never a pass", async (source, message) => {
  expect(await sweep(source)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a throw is reported with the smallest graph, and what is logged stays out of the report", () => {
  const cwd = folderWith({
    "mine.mjs": `${IMPORT} export default { name: "x", build(g, k) {
      console.log("noise");
      if (g.size >= 2) throw new Error("too many edges");
      return compact.build(g, k);
    } };`,
  });
  const { status, json } = bsm("verify --random 3 --seed 1 --reduction ./mine.mjs --no-audit --jobs 1 --json", { cwd });
  const smallest = { vertices: 3, edges: 2, k: 1, smallest: true, edgeList: [expect.any(Array), expect.any(Array)] };
  expect([status, json.failures]).toMatchObject([
    1,
    [{ claim: "Builds", ...smallest, message: "build threw at mine.mjs:3: too many edges" }],
  ]);
});

describe("a call that has to be cut off is a failure that names the case", () => {
  const onTriangle = { graph6: "Bw", k: 3, halted: true };

  test("a map that never returns", async () => {
    const run = await sweep(
      "export default { build: (g, k) => ({ ...compact.build(g, k), ...(k === 3 && { matchingToClique() { for (;;); } }) }) };",
      "--time-limit 2",
    );
    const message = "matchingToClique did not return within 2 s";
    expect(run).toMatchObject({
      status: 1,
      json: { partial: true, failures: [{ claim: "Lemma 5.6", ...onTriangle, message }] },
    });
  });

  test("a cache that fills up, which the case alone does not", async () => {
    const source =
      "const kept = []; export default { build: (g, k) => kept.push(new Uint8Array(3e7).fill(1)) && compact.build(g, k) };";
    const { status, json } = await sweep(source, "--memory-limit 300");
    expect([status, json.failures]).toMatchObject([1, [{ claim: "Builds", halted: true, flaky: true }]]);
  });

  test("a build that eats memory outside the heap", async () => {
    const run = await sweep(
      `export default { build(g, k) {
        for (const kept = []; g.size === 3 && k === 3; ) kept.push(new Uint8Array(1e7).fill(1));
        return compact.build(g, k);
      } };`,
      "--memory-limit 300",
    );
    const message = "build ran out of memory, with a limit of 300 MB";
    expect(run).toMatchObject({ status: 1, json: { failures: [{ claim: "Builds", ...onTriangle, message }] } });
  });
});

test("a failure that needs earlier cases says so", async () => {
  const { json } = await sweep(`let calls = 0;
    export default { build: (g, k) => (++calls > 25 ? undefined : compact.build(g, k)) };`);
  expect(json.failures).toMatchObject([{ claim: "Builds", flaky: true, smallest: false }]);
});

test("a module that skips every case does not pass", async () => {
  expect(await sweep("export default { build: () => null };")).toMatchObject({
    status: 3,
    json: { checked: 0, skipped: 31, smallestSkipped: { vertices: 1, k: 1 } },
  });
});

const rerun = (command, cwd) =>
  execSync(`${command.replace("bsm verify", `node '${BIN}' verify`)} || true`, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  });

test("a failure's command shows it again, with the span, and --explain draws it", async () => {
  const cwd = folderWith({
    "mine.mjs": `import { densest } from "${pathToFileURL(join(ROOT, "dist/reductions/densest.js"))}";
    export default { ...densest(3), span: 2 };`,
  });
  const { status, json } = await call(
    "verify --exhaustive 3 --span 2 --reduction mine.mjs --no-audit --jobs 1 --json --explain why.html",
    { cwd },
  );
  const [failure] = json.failures;
  expect([status, json.span, failure]).toMatchObject([1, 2, { claim: "Lemma 5.1", vertices: 3, edges: 2, k: 3 }]);
  expect(rerun(failure.command, cwd)).toContain(failure.message);
  expect(readFileSync(join(cwd, "why.html"), "utf8")).toContain("is false on a graph of 3 vertices, 2 edges");
});

test("a module is audited unasked, in the first shard alone, and the command shows the failure again", async () => {
  const cwd = folderWith({
    "mine.mjs": `import { WRONG } from "${pathToFileURL(join(ROOT, "test/verify/zoo.js"))}";
    export default { build: WRONG.Size["2^n people"] };`,
  });
  const sweep = "verify --exhaustive 2 --reduction mine.mjs --jobs 1 --json";
  const whole = await call(sweep, { cwd });
  expect(whole).toMatchObject({ status: 1, json: { checked: 7, failures: [{ claim: "Size", audit: true }] } });
  expect(rerun(whole.json.failures[0].command, cwd)).toContain(whole.json.failures[0].message);
  for (const i of [1, 2]) writeFileSync(join(cwd, `${i}`), (await call(`${sweep} --shard ${i}/2`, { cwd })).stdout);
  expect(readFileSync(join(cwd, "2"), "utf8")).not.toContain("audit");
  expect((await call("merge 2 1 --json", { cwd })).stdout).toBe(whole.stdout);
});
