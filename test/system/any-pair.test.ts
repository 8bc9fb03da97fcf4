import { execSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, bsm, ROOT, scratch } from "../support/cli.js";

const TEXTBOOK = "examples/textbook";
const RIGHT = readdirSync(join(ROOT, TEXTBOOK)).filter((file) => file.includes("-to-"));
const verified = (file, flags = "") =>
  bsm(`verify --random 100 --seed 2 --reduction ${TEXTBOOK}/${file} ${flags}`.trim());

test.each(RIGHT)("%s passes a sweep and the whole audit", (file) => {
  const { status, json } = verified(file, "--json");
  expect([status, json.failures, json.undecided]).toEqual([0, [], 0]);
  expect(json.audit.claims.map(({ outcome }) => outcome)).toEqual(new Array(9).fill("holds"));
});

test.each([
  ["exercise-1.js", ["Parameter"]],
  ["exercise-2.js", ["Every solution forward", "Forward", "Same answer"]],
  ["exercise-3.js", ["Every solution backward"]],
])("%s breaks %j, and each command shows its failure again", (file, claims) => {
  const page = join(scratch(), "why.html");
  const { status, json } = verified(file, `--json --explain ${page}`);
  expect([status, json.failures.map(({ claim }) => claim)]).toEqual([1, expect.arrayContaining(claims)]);
  for (const { command, claim } of json.failures) {
    const again = execSync(`${command.replace("bsm verify", `node '${BIN}' verify`)} --json || true`, {
      cwd: ROOT,
      stdio: "pipe",
    });
    expect(JSON.parse(again).failures.map((failure) => failure.claim)).toContain(claim);
  }
  expect(readFileSync(page, "utf8")).toMatch(/Input: .*Output: /s);
});

const complement = `import { createGraph, edgesOf, findClique } from "bsm";
import right from "${join(ROOT, TEXTBOOK, "clique-to-independent-set.js")}";`;

test.each([
  [
    "Leaves the work",
    `build({ graph, k }) {
      const clique = findClique(graph, k);
      return { output: { graph: createGraph(1), k: clique ? 1 : 2 }, forward: () => [0], backward: () => clique };
    }, parameterBound: () => 2`,
  ],
  [
    "Every solution backward",
    "build: (input) => ({ ...right.build(input), backward: (set) => set.filter((v) => v >= set[0]) })",
  ],
  ["Large inputs", "build: (input) => ({ ...right.build(input), backward: (set) => set.map((v) => v % 100) })"],
  ["Any k", "build: (input) => right.build({ ...input, k: input.k === 27 ? 26 : input.k })"],
  [
    "Size",
    `build(input) {
      const built = right.build(input);
      const { graph } = built.output;
      const n = graph.order;
      for (let v = n; input.k > 1 && v < n + 1.5 ** n / 50; v++) {
        graph.addNode(v);
        for (let u = 0; u < v; u++) graph.addEdge(u, v);
      }
      return built;
    }`,
  ],
])("the audit finds that %s is false between two graph problems", (claim, fields) => {
  const cwd = scratch();
  writeFileSync(join(cwd, "mine.mjs"), `${complement}\nexport default { ...right, ${fields} };`);
  const { status, json } = bsm("verify --audit --reduction mine.mjs --json", { cwd });
  expect([status, json.failures.map((failure) => failure.claim)]).toEqual([1, expect.arrayContaining([claim])]);
});
