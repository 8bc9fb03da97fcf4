import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { EXACT } from "../../../reductions/arithmetic.js";
import { compactLists } from "../../../reductions/clique/compact.js";
import { compactSizes, formulasOf, paperSizes } from "../../../reductions/clique/formulas.js";
import { paperLists } from "../../../reductions/clique/paper.js";
import { compactTerms, paperTerms } from "../../../reductions/clique/terms.js";
import { compact, gadgetReduction, paper } from "../../../reductions/clique/variants.js";
import { densest } from "../../../reductions/densest.js";
import { createGraph, edgesOf } from "../../../src/graph/graph.js";
import { lemmaTexts, NOTATION } from "../../../verify/proof/lemma-text.js";
import { formulasOfReduction } from "../../../verify/proof/lemmas.js";
import { proveFormulas } from "../../../verify/proof/prove-formulas.js";
import { SMT } from "../../../verify/proof/smt.js";
import { type SmtSolver, withZ3 } from "../../../verify/proof/z3.js";
import { fromNames } from "../../support/instances.js";
import { listsOf } from "./support.js";

let z3: SmtSolver;
let release: () => void;
let closed: Promise<unknown>;
beforeAll(async () => {
  z3 = await new Promise((resolve, fail) => {
    closed = withZ3(
      Infinity,
      (solver) =>
        new Promise((done) => {
          release = done;
          resolve(solver);
        }),
    ).catch(fail);
  });
});
afterAll(() => {
  release();
  return closed;
});

/** For tests of what Z3 has no part in. It says that every lemma is true. */
const AGREEING_SOLVER: SmtSolver = { name: "solver", check: async () => ({ status: "unsat" }) };

const stepsWith = (wanted, { steps }) => steps.filter(({ status }) => status === wanted).map(({ name }) => name);
const compactWith = (changes) =>
  gadgetReduction("changed", formulasOf({ ...compactTerms, ...changes }, compactSizes), compactLists);
const deltaPlus = (terms, change) => ({
  delta: (arithmetic, counts) => arithmetic.plus(terms.delta(arithmetic, counts), change(arithmetic, counts)),
});

test.each([
  ["compact", compact],
  ["densest subgraph", densest(0)],
])("%s is proved", async (_, reduction) => {
  const proof = await proveFormulas(reduction, z3);
  expect([proof.status, stepsWith("proved", proof)]).toEqual([
    "proved",
    ["Assumptions", "Lemma 5.4", "Products", "Lemma 5.5", "Lemma 5.6", "Lists"],
  ]);
  expect(proof.steps.at(-1).detail).toMatch(/^checked on every graph with up to 5 vertices .* and on no others/);
  expect(proof.trusted.at(-1)).toContain("Z3");
});

test("the printed formulas and statements are the paper's", () => {
  const { formulas, statements } = lemmaTexts(formulasOfReduction(paper));
  expect(formulas).toContain("δ = 2(n + m + nm + nm²) − k(4 + 4k + 2m + (k − 1)nm)");
  expect(statements).toContain("if m ≥ 1 and δ ≥ nm, then k̂ − max(O_M, O_W) = 6(k + C)");
});

test("the notation keeps the parentheses that matter", () => {
  const { plus, minus, times, max, equal, implies, all } = NOTATION;
  const same = equal(1n, 1n);
  expect(minus(minus(1n, 2n), plus(3n, -4n)).text).toBe("1 − 2 − (3 + (−4))");
  expect(times(2n, 3n, plus(4n, 5n), max(6n, 7n)).text).toBe("2·3(4 + 5)·max(6, 7)");
  expect(all(same, implies(implies(same, same), same)).text).toBe("1 = 1 and ((1 = 1 ⇒ 1 = 1) ⇒ 1 = 1)");
});

describe("broken formulas lose the proof", () => {
  test("a δ that is one too low loses Lemma 5.5, and gives a wrong answer", async () => {
    const proof = await proveFormulas(compactWith(deltaPlus(compactTerms, () => -1n)), z3);
    expect([proof.status, stepsWith("refuted", proof)]).toEqual(["refuted", ["Lemma 5.5", "Solvers"]]);
    expect(proof.steps.at(-1).detail).toContain("-clique, but Bal >");
  });

  test("a δ that is two too high loses Lemma 5.6", async () => {
    const proof = await proveFormulas(compactWith(deltaPlus(compactTerms, () => 2n)), z3);
    const { k, u, s } = proof.counterexample;
    expect([proof.status, stepsWith("refuted", proof)[0]]).toEqual(["refuted", "Lemma 5.6"]);
    expect([u, s]).not.toEqual([k, (k * (k - 1)) / 2]);
  });

  test("the paper's δ with 5k in the place of 4k loses Lemma 5.5", async () => {
    const terms = { ...paperTerms, ...deltaPlus(paperTerms, ({ times }, { k }) => times(-1n, k, k)) };
    const onlyLemma55 = {
      ...z3,
      check: (text) => (text.includes("(assert (and (= u k)") ? z3 : AGREEING_SOLVER).check(text),
    };
    const proof = await proveFormulas(gadgetReduction("5k", formulasOf(terms, paperSizes), paperLists), onlyLemma55);
    expect([proof.status, stepsWith("refuted", proof)]).toEqual(["refuted", ["Lemma 5.5", "Solvers"]]);
  });

  test("an edge that saves no more than a vertex loses Lemma 5.6", async () => {
    const proof = await proveFormulas(compactWith({ savings: ({ plus }) => [plus(10n, 0n), plus(10n, 0n)] }), z3);
    expect([proof.status, stepsWith("refuted", proof)[0]]).toEqual(["refuted", "Lemma 5.6"]);
  });

  test("savings that satisfy every lemma, but are not those of the lists, lose the step Lists", async () => {
    const savings = ({ plus, times }, { maxDegree }) => [1n, 3n].map((more) => times(2n, plus(maxDegree, more)));
    const proof = await proveFormulas(compactWith({ savings }), z3);
    expect([proof.status, stepsWith("refuted", proof)]).toEqual(["refuted", ["Lists"]]);
    expect(proof.steps.at(-1).detail).toContain("saving from an edge's swap is 6, but the formulas say 8");
  });
});

describe("broken assumptions lose the proof", () => {
  const alsoAssuming = (extra) =>
    compactWith({
      assumes: (arithmetic, counts, delta) =>
        arithmetic.all(compactTerms.assumes(arithmetic, counts, delta), extra(arithmetic, counts)),
    });

  test.each([
    ["no numbers meet", ({ atLeast }, { m }) => atLeast(0n, m)],
    ["no graph meets", ({ atLeast, times }, { n, m }) => atLeast(m, times(n, n))],
    ["only k ≤ 2 meets", ({ atLeast }, { k }) => atLeast(2n, k)],
  ])("if %s them, the lemmas that assume them are not called proved", async (_, extra) => {
    const proof = await proveFormulas(alsoAssuming(extra), z3);
    expect([proof.status, stepsWith("proved", proof)]).toEqual(["refuted", ["Products"]]);
    expect(proof.steps[1].detail).toContain("it may say nothing");
  });

  test.each([
    ["large graphs", ({ atLeast }, { n }) => atLeast(1000n, n)],
    ["a large k", ({ atLeast }, { k }) => atLeast(50n, k)],
  ])("if they leave out %s", async (_, extra) => {
    const proof = await proveFormulas(alsoAssuming(extra), z3);
    expect([proof.status, stepsWith("refuted", proof)]).toEqual(["refuted", ["Assumptions"]]);
  });

  test("if they allow a negative δ", async () => {
    const proof = await proveFormulas(compactWith({ assumes: ({ atLeast }, { m }) => atLeast(m, 1n) }), z3);
    expect([proof.status, stepsWith("refuted", proof)]).toEqual(["refuted", ["Lemma 5.4"]]);
  });
});

describe("broken lists lose the proof", () => {
  const building = (reduction, build) => ({ ...reduction, terms: reduction.terms, build });

  /** The reduction with `edit` applied to the lists of each instance that has gadgets and passes `when`. */
  const editing = (reduction, edit, when = (_graph, _k) => true) =>
    building(reduction, (graph, k) => {
      const built = reduction.build(graph, k);
      if (built.case === "trivial" || !when(graph, k)) return built;
      const lists = listsOf(built.instance);
      edit(lists);
      return { ...built, instance: fromNames(lists) };
    });
  const strikeOut = ({ men, women }, man, woman) => {
    men[man] = men[man].filter((name) => name !== woman);
    women[woman] = women[woman].filter((name) => name !== man);
  };
  const named = (side, pattern) => Object.keys(side).filter((name) => pattern.test(name));

  const EDITS = {
    "the men of vertices list one dummy too few": (lists) => {
      for (const man of named(lists.men, /^m_v/)) strikeOut(lists, man, "w~2");
    },
    "the women of edges list one dummy too few": (lists) => {
      for (const woman of named(lists.women, /^w_e/)) strikeOut(lists, "m~1", woman);
    },
    "an edge does not wait for one of its ends": (lists) => {
      for (const man of named(lists.men, /^m_e/)) strikeOut(lists, man, lists.men[man][2]);
    },
    "the women of vertices rank their men the other way round": ({ women }) => {
      for (const woman of named(women, /^w_v/)) women[woman].reverse();
    },
    "the starred men put their own women first": ({ men }) => {
      for (const man of named(men, /^m\*/)) men[man].reverse();
    },
  };
  const oneEdit = EDITS["the men of vertices list one dummy too few"];

  async function expectListsRefuted(reduction, withSpan?) {
    const proof = await proveFormulas(reduction, AGREEING_SOLVER, withSpan);
    expect([proof.status, stepsWith("refuted", proof), proof.trusted]).toEqual(["refuted", ["Lists"], []]);
    return proof.counterexample;
  }

  test.each(Object.entries(EDITS))("when %s", async (_, edit) => {
    for (const reduction of [paper, compact]) await expectListsRefuted(editing(reduction, edit));
    const withSpan = (span) => editing(densest(span), edit);
    await expectListsRefuted(withSpan(0), withSpan);
  });

  test.each([
    ["one graph with 5 vertices", (graph) => graph.order === 5 && graph.size === 10, { n: 5, m: 10, graph6: "D~{" }],
    ["larger graphs", (graph) => graph.order > 8, {}],
    ["k = 4", (_, k) => k === 4, { k: 4 }],
  ])("when they are wrong only for %s", async (_, when, counterexample) => {
    expect(await expectListsRefuted(editing(compact, oneEdit, when))).toMatchObject(counterexample);
  });

  const raisingTargetIf = (isTrivial) => (graph, k) => {
    const built = compact.build(graph, k);
    return (built.case === "trivial") === isTrivial ? { ...built, target: built.target + 1 } : built;
  };
  test.each([
    ["the target is one too high", raisingTargetIf(false)],
    ["the trivial instance is YES", raisingTargetIf(true)],
    ["an edge is left out", (graph, k) => compact.build(createGraph(graph.order, edgesOf(graph).slice(1)), k)],
    ["no instance is built", () => null],
  ])("when %s", async (_, build) => {
    await expectListsRefuted(building(compact, build));
  });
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
