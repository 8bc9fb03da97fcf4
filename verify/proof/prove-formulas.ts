/** `bsm prove` with no file: Z3 proves the lemmas of the builder's formulas, and built instances are held against them. */
import { EXACT } from "../../reductions/arithmetic.js";
import { cliqueEdges } from "../../reductions/clique/formulas.js";
import type { StatedReduction } from "../../reductions/clique/variants.js";
import { densest } from "../../reductions/densest.js";
import { checkLists, LISTS, type ReductionForSpan } from "./check-lists.js";
import { confirmCounterexample } from "./confirm.js";
import { lemmaTexts } from "./lemma-text.js";
import {
  ASSUMPTIONS,
  formulasOfReduction,
  lemmasOf,
  type ReductionFormulas,
  type Unknowns,
  unknownsFrom,
} from "./lemmas.js";
import { type Proof, proved, ROTATIONS_TRUSTED, refuted, type Step, type StepResult, unknown } from "./proof.js";
import { negatedLemmas } from "./smt-script.js";
import type { SmtSolver } from "./z3.js";

/** An attempt to prove the lemmas, with what their symbols mean. */
export interface FormulasProof extends Proof {
  /** The builder's formulas, in ordinary notation. */
  readonly formulas: readonly string[];
  /** What the lemmas assume of every graph and question. */
  readonly domain: string;
}

/** One lemma: its place in `lemmasOf`, and its negation in SMT-LIB. */
interface LemmaTask {
  readonly index: number;
  readonly name: string;
  readonly assertions: string;
}

/** A counterexample is sought with each number of vertices up to this in turn, so that it is small enough to build. */
const MOST_COUNTEREXAMPLE_VERTICES = 24n;

/** A lemma's premises must be met with this k, the least for which CLIQUE is more than counting. */
const EXAMPLE_K = 3n;
const MOST_EXAMPLE_VERTICES = 100n;

/**
 * Proves a reduction's lemmas for all n, m, k and spans, or gives numbers for which one is false.
 * For a reduction from densest subgraph, `withSpan` gives the same reduction with other spans.
 */
export async function proveFormulas(
  reduction: StatedReduction,
  solver: SmtSolver,
  withSpan: ReductionForSpan = densest,
): Promise<FormulasProof> {
  const stated = formulasOfReduction(reduction);
  const { formulas, domain, statements } = lemmaTexts(stated);
  const results: StepResult[] = [];
  for (const [index, negated] of negatedLemmas(stated).entries()) {
    const { step, counterexample } = await proveLemma(stated, { index, ...negated }, solver);
    results.push({ step: { ...step, statement: statements[index] }, counterexample });
  }

  const falseLemma = results.findLast(({ counterexample }) => counterexample !== undefined)?.counterexample;
  // Without the lemma Assumptions, the builder's search for padding might never end.
  const canBuild = results.some(({ step }) => step.name === ASSUMPTIONS && step.status === "proved");
  if (results.every(({ step }) => step.status === "proved"))
    results.push(checkLists(stated.isDensest ? withSpan : () => reduction));
  else results.push({ step: unknown(LISTS, "not checked, because a lemma was not proved") });
  if (falseLemma !== undefined && canBuild) results.push(confirmCounterexample(reduction, falseLemma));

  const steps = results.map(({ step }) => step);
  const range = stated.isDensest ? "n, m, k and spans" : "n, m and k";
  const statement = `the arithmetic of ${reduction.name} is right for all ${range}, and fits the lists checked`;
  const proof = { statement, formulas, domain, steps, trusted: [] };
  const counterexample = results.findLast((result) => result.counterexample !== undefined)?.counterexample;
  if (counterexample !== undefined) return { status: "refuted", ...proof, counterexample };
  if (steps.some(({ status }) => status !== "proved")) return { status: "unknown", ...proof };
  const trusted = [
    `that on other graphs too the lists match the formulas, and ${stated.isDensest ? "the trivial case keeps" : "the trivial case and padding keep"} the answer; bsm prove GRAPH checks one graph`,
    ROTATIONS_TRUSTED[0],
    `${solver.name}, the code that states the lemmas to it, and the code that measures the instances`,
  ];
  return { status: "proved", ...proof, trusted };
}

async function proveLemma(reduction: ReductionFormulas, task: LemmaTask, solver: SmtSolver): Promise<StepResult> {
  const { index, name, assertions } = task;
  const answer = await solver.check(assertions);
  if (answer.status === "unknown") return { step: unknown(name, answer.reason) };
  if (answer.status === "unsat") return { step: stepForTrueLemma(reduction, task) };

  const values = await smallestCounterexample(solver, assertions, valuesOf(answer.model));
  const { lemma, applies } = lemmaAt(reduction, index, values);
  if (!applies || lemma.conclusion) throw new Error(`${solver.name}'s counterexample to ${name} failed its check`);
  const { n, m, k, u, s } = values;
  const swaps = lemma.isAboutSwaps ? { u: Number(u), s: Number(s) } : {};
  return {
    step: refuted(name, `false for n = ${n}, m = ${m}, k = ${k}: ${lemma.failure(values)}`),
    counterexample: { n: Number(n), m: Number(m), k: Number(k), ...swaps },
  };
}

/** A lemma whose premises nothing meets is true and says nothing. So it counts as proved only with a graph that does. */
function stepForTrueLemma(reduction: ReductionFormulas, { index, name }: LemmaTask): Step {
  for (let n = EXAMPLE_K; n <= MOST_EXAMPLE_VERTICES; n++) {
    const { lemma, applies } = lemmaAt(reduction, index, cliqueInCompleteGraph(n));
    if (!applies) continue;
    const example = lemma.premises.length === 0 ? "" : ` (premises met by K${n}, k = ${EXAMPLE_K})`;
    return proved(name, lemma.meaning + example);
  }
  const graphs = `no complete graph with up to ${MOST_EXAMPLE_VERTICES} vertices`;
  return unknown(name, `true, but it may say nothing: ${graphs} meets the premises with k = ${EXAMPLE_K}`);
}

/** The complete graph on n vertices, with one clique of it swapped. */
function cliqueInCompleteGraph(n: bigint): Unknowns<bigint> {
  const [m, span] = [n, EXAMPLE_K].map(cliqueEdges);
  return { n, m, maxDegree: n - 1n, k: EXAMPLE_K, span, people: 2n * (n + m), u: EXAMPLE_K, s: span, x: 1n, y: 2n };
}

/** A lemma on these numbers, in the builder's own exact arithmetic, and whether they meet its premises. */
function lemmaAt(reduction: ReductionFormulas, index: number, values: Unknowns<bigint>) {
  const { domain, lemmas } = lemmasOf(EXACT, reduction, values);
  const lemma = lemmas[index];
  return { lemma, applies: lemma.premises.length === 0 || EXACT.all(domain, ...lemma.premises) };
}

/** A solver's model leaves out the unknowns that do not matter. */
function valuesOf(model: ReadonlyMap<string, bigint>): Unknowns<bigint> {
  return unknownsFrom((name) => model.get(name) ?? 0n);
}

async function smallestCounterexample(
  solver: SmtSolver,
  assertions: string,
  found: Unknowns<bigint>,
): Promise<Unknowns<bigint>> {
  for (let n = 0n; n < found.n && n <= MOST_COUNTEREXAMPLE_VERTICES; n++) {
    const answer = await solver.check(`${assertions}(assert (= n ${n}))\n`);
    if (answer.status === "sat") return valuesOf(answer.model);
  }
  return found;
}
