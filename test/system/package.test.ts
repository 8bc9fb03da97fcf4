import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../support/cli.js";

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

const TYPED_USE = `
import { createGraph, createInstance, type Solution, solve } from "bsm";
import { explainGraph } from "bsm/explain";
import { compact, kernelize, type Reduction } from "bsm/reductions";
import { verify } from "bsm/verify";

const reduction: Reduction = compact;
const instance = createInstance({ men: { a: ["x"] }, women: { x: ["a"] } });
export const solution: Solution = solve(instance);
export const results: [string, number, string] = [
  kernelize(instance, 1).status,
  verify([createGraph(3, [[0, 1]])], { reduction }).checked,
  explainGraph(createGraph(3, [[0, 1]]), 2),
];
// @ts-expect-error A target is a number.
solve(instance, { target: "1" });
`;

/** A clone, so that building does not replace the dist/ that other tests are using. */
function cloned() {
  const clone = scratch();
  run(clone, "git", "clone", "--quiet", ROOT, ".");
  return clone;
}

function packed() {
  const clone = cloned();
  return join(clone, run(clone, "npm", "pack", "--silent").trim().split("\n").at(-1));
}

function installedGlobally(args, cwd = scratch()) {
  const prefix = scratch();
  run(cwd, "npm", "install", "--global", "--prefix", prefix, ...args);
  return join(prefix, "bin/bsm");
}

test.each([
  ["a fresh clone", () => installedGlobally(["."], cloned())],
  ["a git URL", () => installedGlobally(["--install-links", `git+${pathToFileURL(ROOT)}`])],
])("the last commit installs globally from %s", (_, install) => {
  expect(run(scratch(), install(), "verify", "--random", "10")).toContain("Every claim holds");
});

// Paths of other releases of Node, with ":" between them.
const OTHER_NODES = process.env.BSM_TEST_NODES?.split(":") ?? [];

test.runIf(OTHER_NODES.length > 0)("a package that one release of Node has packed runs on others", () => {
  const bin = installedGlobally([packed()]);
  const cwd = scratch();
  const gml = 'graph [ node [ id 1 label "A &amp; B" ] node [ id 2 label "C" ] edge [ source 1 target 2 ] ]';
  writeFileSync(join(cwd, "graph.gml"), gml);
  for (const node of OTHER_NODES) {
    expect(run(cwd, node, "--version").trim()).not.toBe(process.version);
    expect(run(cwd, node, bin, "solve", join(ROOT, "examples/lists.json"))).toContain("Bal = 10");
    expect(run(cwd, node, bin, "verify", "graph.gml", "-k", "2")).toContain("A & B");
  }
});

test.each([
  ["npm pack", packed],
  ["a git URL", () => `git+${pathToFileURL(ROOT)}`],
])("the last commit installs from %s, as a command and as a typed library", (_, source) => {
  const cwd = scratch();
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  run(cwd, "npm", "install", source());
  const bsm = (args) => run(cwd, join(cwd, "node_modules/.bin/bsm"), ...args.split(" "));
  const examples = "node_modules/bsm/examples";

  expect(bsm(`verify ${examples}/diamond.clq -k 3`)).toContain("Both sides say YES");
  expect(bsm(`solve ${examples}/lists.json --algorithm ilp`)).toContain("Bal = 10");
  bsm(`explain ${examples}/diamond.clq -k 3 -o lesson.html`);
  expect(readFileSync(join(cwd, "lesson.html"), "utf8")).toContain("<script");
  copyFileSync(join(cwd, examples, "reductions/starter.js"), join(cwd, "mine.js"));
  expect(bsm("verify --exhaustive 3 --reduction ./mine.js")).toContain("Every claim holds");

  copyFileSync(join(cwd, examples, "library.js"), join(cwd, "library.js"));
  expect(run(cwd, "node", "library.js")).toContain("yes: balance 175 of 175");
  writeFileSync(join(cwd, "use.ts"), TYPED_USE);
  expect(run(cwd, join(ROOT, "node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "use.ts")).toBe(
    "",
  );
});
