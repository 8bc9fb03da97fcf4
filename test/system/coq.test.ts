import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { allGraphs, randomGraphs } from "../../api/verify.js";
import { toGraph6 } from "../../src/formats/graph6.js";
import { createGraph, edgesOf } from "../../src/graph/graph.js";
import { call, ROOT, scratch } from "../support/cli.js";

const PROOF = join(ROOT, "verify/coq");

/** Coq prints slowly, so each person is one machine integer, whose digits in this base are the fields of their label. */
const BASE = 10_000;
const PRINTER = `
From Coq Require Import List Uint63 ZArith.
From BSM Require Import Definitions.
Import ListNotations.
Set Printing Depth 100000000.
Set Printing Width 100000000.
Definition number n := of_Z (Z.of_nat n).
Definition superscript i := match i with one => 1 | two => 2 end.
Definition fields x :=
  match x with
  | Vertex i v => [0; v; superscript i] | Edge i (u, v) => [1; u; v; superscript i] | Dummy j => [2; j] | Star s => [3; s]
  end.
Definition code x := fold_right (fun field rest => number field + ${BASE} * rest)%uint63 0%uint63 (fields x).
Definition side list_of := map (fun x => map code (x :: list_of x)).
Definition show I := (number (target I), side (his_list I) (men I), side (her_list I) (women I)).
Open Scope uint63_scope.
`;

/** What Coq computes from Definitions.v for each case: the target, and each person followed by their list. */
function computedByCoq(reduction, cases) {
  const cwd = scratch();
  const coqc = (file) => execFileSync("coqc", ["-Q", ".", "BSM", file], { cwd, encoding: "utf8", maxBuffer: 1 << 28 });
  const commands = cases.map(({ graph, k }) => {
    const edges = edgesOf(graph).map(([u, v]) => `(${u}, ${v})`);
    const record = `{| order := ${graph.order}; edges := [${edges.join("; ")}] |}`;
    return `Eval vm_compute in show (reduce ${reduction} ${record} ${k})%nat.\n`;
  });
  copyFileSync(join(PROOF, "Definitions.v"), join(cwd, "Definitions.v"));
  writeFileSync(join(cwd, "Cases.v"), PRINTER + commands.join(""));
  coqc("Definitions.v");
  const results = coqc("Cases.v").matchAll(/= \((.*)\)/g);
  return Array.from(results, ([, triple]) => JSON.parse(`[${triple.replaceAll(";", ",")}]`));
}

/** The same, under the names that `bsm reduce` writes. */
function withNames([k, men, women]) {
  // A lone starred couple has no number, and the trivial instance's couple has no star.
  const stars = men.filter(([code]) => code % BASE === 3).length;
  const star = (s) => (men.length === 1 ? "" : `*${stars === 1 ? "" : s}`);
  const suffixes = [(v, i) => `_v${v + 1}^${i}`, (u, v, i) => `_e${u + 1}-${v + 1}^${i}`, (j) => `~${j}`, star];
  const name = (letter, code) => {
    const [kind, ...fields] = [0, 1, 2, 3].map((place) => Math.floor(code / BASE ** place) % BASE);
    return letter + suffixes[kind](...fields);
  };
  const side = (rows, own, other) =>
    rows.map(([person, ...list]) => [name(own, person), list.map((partner) => name(other, partner))]);
  return { k, men: side(men, "m", "w"), women: side(women, "w", "m") };
}

const everyK = (graph) => Array.from({ length: graph.order + 1 }, (_, i) => ({ graph, k: i + 1 }));

test.each([
  ["paper", [5, 7]],
  ["compact", [5, 14]],
])("Coq's definitions give the lists and the target that bsm reduce writes for %s", async (reduction, vertices) => {
  const graphs = [createGraph(0), ...allGraphs(4), ...randomGraphs({ count: 7, seed: 51, vertices })];
  const cases = graphs.flatMap(everyK);
  const computed = computedByCoq(reduction, cases);
  expect(computed).toHaveLength(cases.length);
  for (const [index, { graph, k }] of cases.entries()) {
    const input = toGraph6(graph);
    const { json } = await call(`reduce - --from graph6 -k ${k} --reduction ${reduction}`, { input });
    const written = { k: json.k, men: Object.entries(json.men), women: Object.entries(json.women) };
    expect(written, `${input} with k = ${k}`).toEqual(withNames(computed[index]));
  }
});

describe("the check of the proof", () => {
  const THEOREM = "Theorem claim : 0 = 0.\nProof. reflexivity. Qed.\nPrint Assumptions claim.\n";

  function check(files) {
    const folder = scratch();
    for (const [name, text] of Object.entries({ _CoqProject: "Theorems.v\n", ...files }))
      writeFileSync(join(folder, name), text);
    return spawnSync(process.execPath, [join(PROOF, "check.js"), folder], { encoding: "utf8" });
  }

  test("accepts a whole proof, and shows its assumptions", () => {
    expect(check({ "Theorems.v": THEOREM })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Print Assumptions claim: Closed under the global context"),
    });
  });

  test.each([
    ["a wrong proof", THEOREM.replace("0 = 0", "0 = 1"), "coqc Theorems.v failed"],
    ["an admitted theorem", THEOREM.replace("reflexivity. Qed", "Admitted"), "rests on an axiom"],
    ["an axiom", `Axiom same : 0 = 0.\n${THEOREM.replace("reflexivity", "exact same")}`, "rests on an axiom"],
    ["an unused axiom", `Axiom spare : False.\n${THEOREM}`, "BSM.Theorems.spare"],
    ["an unused admitted lemma", `Lemma spare : False.\nAdmitted.\n${THEOREM}`, "BSM.Theorems.spare"],
    ["an axiom of the standard library", `Require Import Classical.\n${THEOREM}`, "Classical_Prop.classic"],
    [
      "a recursion that need not end",
      `Unset Guard Checking.\nFixpoint loop (n : nat) : False := loop n.\nSet Guard Checking.\n${THEOREM}`,
      "BSM.Theorems.loop",
    ],
    ["a theorem whose assumptions are not printed", THEOREM.replace("Print Assumptions claim.", ""), "lacks Print"],
  ])("refuses %s", (_, text, message) => {
    expect(check({ "Theorems.v": text })).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });

  test("refuses a file that the project leaves out", () => {
    expect(check({ "Theorems.v": THEOREM, "Spare.v": "" }).stderr).toContain("Spare.v is not in _CoqProject");
  });
});
