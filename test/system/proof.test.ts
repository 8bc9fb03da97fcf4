import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bsm, ROOT, scratch } from "../support/cli.js";

const z3 = (input) => execFileSync("z3", ["-in"], { input, encoding: "utf8" }).trim().split("\n");

const refutedSteps = ({ steps }) => steps.filter(({ status }) => status === "refuted").map(({ name }) => name);

function prove(flags) {
  const path = join(scratch(), "lemmas.smt2");
  const { status, json } = bsm(["prove", ...flags.split(" "), "--smt", path, "--json"]);
  return { status, json, script: readFileSync(path, "utf8") };
}

test.each([
  ["--reduction paper", 6],
  ["--reduction compact", 5],
  ["--span 7", 5],
])("bsm prove %s is proved, and Debian's z3 agrees", (flags, lemmas) => {
  const { status, json, script } = prove(flags);
  expect([status, json.status, json.steps.length]).toEqual([0, "proved", lemmas + 1]);
  expect(z3(script)).toEqual(Array(lemmas).fill("unsat"));
  expect(z3(script.replaceAll(/\(define-fun delta \(\) Int (.*)\)/g, "(define-fun delta () Int (- $1 1))"))).toContain(
    "sat",
  );
});

test("each lemma is printed with the statement that was proved, and a graph that meets its premises", () => {
  expect(bsm("prove --reduction compact").stdout).toMatch(
    /✓ Lemma 5.4 .*premises met by K\d+, k = 3\)\n +if m ≥ 1 and δ ≥ 0, then k̂ − max\(O_M, O_W\) = 6\(k \+ C\)\n/,
  );
});

test("as printed, both refute the same two lemmas, and the solver confirms the counterexample", () => {
  const { status, json, script } = prove("--reduction as-printed");
  expect([status, json.counterexample]).toEqual([1, { n: 13, m: 0, k: 2, u: 3, s: 0, graph6: `L${"?".repeat(13)}` }]);
  expect(refutedSteps(json)).toEqual(["Dummies", "Lemma 5.6", "Solvers"]);
  expect(z3(script)).toEqual(["sat", "unsat", "unsat", "unsat", "unsat", "sat"]);
});

test("Lemma 5.4 is refuted when the builder's cost of a swap is changed to 4", () => {
  const cwd = scratch();
  for (const part of ["dist", "package.json"]) cpSync(join(ROOT, part), join(cwd, part), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"));
  const terms = join(cwd, "dist/reductions/clique/terms.js");
  writeFileSync(terms, readFileSync(terms, "utf8").replace(/function swapCost\(.*\{/, "$& return 4n;"));
  writeFileSync(
    join(cwd, "prove.js"),
    `import { compact } from "./dist/api/reductions.js";
    import { proveFormulas } from "./dist/verify/proof/prove-formulas.js";
    import { withZ3 } from "./dist/verify/proof/z3.js";
    console.log(JSON.stringify(await withZ3(600, (z3) => proveFormulas(compact, z3))));`,
  );
  const proof = JSON.parse(execFileSync(process.execPath, ["prove.js"], { cwd, encoding: "utf8" }));
  expect([proof.status, refutedSteps(proof)[0]]).toEqual(["refuted", "Lemma 5.4"]);
});
