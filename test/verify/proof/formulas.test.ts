import { afterAll, beforeAll, expect, test } from "vitest";
import { EXACT } from "../../../reductions/arithmetic.js";
import { compactLists } from "../../../reductions/clique/compact.js";
import { compactSizes, formulasOf, paperSizes } from "../../../reductions/clique/formulas.js";
import { paperLists } from "../../../reductions/clique/paper.js";
import { compactTerms, paperTerms } from "../../../reductions/clique/terms.js";
import { compact, gadgetReduction, paper } from "../../../reductions/clique/variants.js";
import { densest } from "../../../reductions/densest.js";
import { lemmasOf } from "../../../verify/proof/lemmas.js";
import { proveFormulas, theoryOf } from "../../../verify/proof/prove-formulas.js";
import { SMT } from "../../../verify/proof/smt.js";
import { type Prover, withZ3 } from "../../../verify/proof/z3.js";
import { namedGraph } from "../../support/graphs.js";

let z3: Prover;
let release: () => void;
let closed: Promise<unknown>;
beforeAll(async () => {
  z3 = await new Promise((lend, fail) => {
    closed = withZ3(
      Infinity,
      (prover) =>
        new Promise((done) => {
          release = done;
          lend(prover);
        }),
    ).catch(fail);
  });
});
afterAll(() => {
  release();
  return closed;
});

const failed = ({ steps }) => steps.filter(({ status }) => status !== "proved").map(({ name }) => name);
const withDelta = (terms, change) => ({
  ...terms,
  delta: (arithmetic, figures) => arithmetic.plus(terms.delta(arithmetic, figures), change(arithmetic, figures)),
});

test("the compact variant is proved, from CLIQUE and from densest subgraph", async () => {
  for (const reduction of [compact, densest(0)]) {
    const { status, steps, trusted } = await proveFormulas(reduction, z3);
    expect([status, steps.map(({ name }) => name)]).toEqual([
      "proved",
      ["Lemma 5.4", "Products", "Lemma 5.5", "Lemma 5.6"],
    ]);
    expect(trusted.at(-1)).toContain("Z3");
  }
});

test("the paper's construction is proved, with its dummies", async () => {
  const { status, steps } = await proveFormulas(paper, z3);
  expect([status, steps[0].name]).toEqual(["proved", "Dummies"]);
});

test.each([paper, compact, densest(10)])(
  "the premises of $name are those of a real case, so none is empty",
  (reduction) => {
    const { men } = reduction.summarize(namedGraph("karate"), 5);
    const values = { n: 34n, m: 78n, maxDegree: 17n, k: 5n, span: 10n, people: men, u: 5n, s: 10n, x: 1n, y: 2n };
    for (const { premises, conclusion } of lemmasOf(EXACT, theoryOf(reduction), values))
      expect([...premises.map(([, truth]) => truth), conclusion]).not.toContain(false);
  },
);

test("a δ that is one too low loses Lemma 5.5, and the builder is wrong with it", async () => {
  const terms = withDelta(compactTerms, () => -1n);
  const proof = await proveFormulas(gadgetReduction("low", formulasOf(terms, compactSizes), compactLists), z3);
  expect([proof.status, failed(proof)]).toEqual(["refuted", ["Lemma 5.5", "Solvers"]]);
  expect(proof.steps.at(-1)).toMatchObject({
    status: "refuted",
    detail: expect.stringContaining("-clique, but Bal >"),
  });
});

test("a δ that is two too high loses Lemma 5.6", async () => {
  const terms = withDelta(compactTerms, () => 2n);
  const proof = await proveFormulas(gadgetReduction("high", formulasOf(terms, compactSizes), compactLists), z3);
  const { k, u, s } = proof.counterexample;
  expect([proof.status, failed(proof)[0]]).toEqual(["refuted", "Lemma 5.6"]);
  expect([u, s]).not.toEqual([k, (k * (k - 1)) / 2]);
});

test("the paper's δ with 5k in the place of 4k is refuted", async () => {
  const terms = withDelta(paperTerms, ({ times }, { k }) => times(-1n, k, k));
  const lemma55 = {
    ...z3,
    check: (text) => (text.includes("that many vertices") ? z3.check(text) : { status: "unknown" }),
  };
  const proof = await proveFormulas(gadgetReduction("5k", formulasOf(terms, paperSizes), paperLists), lemma55);
  expect([proof.status, proof.steps.at(-1).status]).toEqual(["refuted", "refuted"]);
});

test("an unknown is no proof, a false model no refutation, and unreadable text an error", async () => {
  const saying = (answer) => proveFormulas(compact, { name: "solver", check: async () => answer });
  expect(await saying({ status: "unknown", reason: "tired" })).toMatchObject({ status: "unknown", trusted: [] });
  await expect(saying({ status: "sat", model: new Map() })).rejects.toThrow("failed its check");
  await expect(z3.check("(assert false) (assert (> x 0))")).rejects.toThrow("cannot read");
  expect((await z3.check("(declare-const x Int) (assert (= (+ x 3) 0))")).model.get("x")).toBe(-3n);
});

test("Z3 and the builder mean the same by each operation", async () => {
  const sample = ({ plus, minus, times, max, atLeast, equal, implies, all }, a, b) =>
    all(equal(max(times(a, b, 2n), plus(minus(a, b), 1n, a)), 12n), implies(atLeast(b, plus(a)), equal(a, 0n)), all());
  for (const [a, b] of [
    [3n, 2n],
    [2n, 3n],
    [-2n, -3n],
    [5n, -1n],
    [5n, 0n],
  ])
    expect((await z3.check(`(assert ${sample(SMT, a, b)})`)).status).toBe(sample(EXACT, a, b) ? "sat" : "unsat");
});
