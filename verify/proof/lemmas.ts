/** The arithmetic of section 5 as statements about all integers, made from a reduction's own formulas. */
import type { Arithmetic, Operand } from "../../reductions/arithmetic.js";
import {
  costsAfter,
  optimaAndTarget,
  type QuestionCounts,
  swapBudget,
  type Terms,
} from "../../reductions/clique/terms.js";

/** What the lemmas range over. A stable matching swaps u vertices and s edges, among so many `people` a side. */
export interface Unknowns<Term> extends Omit<QuestionCounts<Term>, "edgeSize"> {
  readonly people: Term;
  readonly u: Term;
  readonly s: Term;
  /** Any two integers. */
  readonly x: Term;
  readonly y: Term;
}

export const UNKNOWNS = ["n", "m", "maxDegree", "k", "span", "people", "u", "s", "x", "y"] as const;

export interface Lemma<Truth> {
  readonly name: string;
  readonly statement: string;
  /** Each with its meaning in words. */
  readonly premises: readonly (readonly [meaning: string, truth: Truth])[];
  readonly conclusion: Truth;
}

/** A reduction's formulas, and whether its span is free or a clique's. */
export interface Theory {
  readonly terms: Terms;
  readonly isDensest: boolean;
}

/** `define` may put a name in the place of a long term. */
export function lemmasOf<Term, Truth>(
  arithmetic: Arithmetic<Term, Truth>,
  { terms, isDensest }: Theory,
  unknowns: Unknowns<Term>,
  define: (name: string, term: Term) => Term = (_, term) => term,
): Lemma<Truth>[] {
  const { minus, times, max, atLeast, equal, all } = arithmetic;
  const { n, m, maxDegree, k, span, people, u, s } = unknowns;
  const upTo = (term: Operand<Term>, most: Term): Truth => all(atLeast(term, 0n), atLeast(most, term));
  const fitsOn = (edges: Term, vertices: Term): Truth => upTo(times(2n, edges), times(vertices, minus(vertices, 1n)));

  const delta = define("delta", terms.delta(arithmetic, unknowns));
  const stated = optimaAndTarget(arithmetic, unknowns, people, delta);
  const [oM, oW, kHat] = (["oM", "oW", "kHat"] as const).map((name) => define(name, stated[name]));
  const isWithin = (swaps: readonly [Term, Term]): Truth =>
    all(...costsAfter(arithmetic, terms, unknowns, { oM, oW }, swaps).map((cost) => atLeast(kHat, cost)));
  const t = minus(kHat, max(oM, oW));
  const bound = swapBudget(arithmetic, k, span);

  const given: Lemma<Truth>["premises"] = [
    ["a graph has n vertices, m edges and this largest degree", all(atLeast(n, 0n), fitsOn(m, n), upTo(maxDegree, m))],
    isDensest
      ? ["k and the span are natural numbers", all(atLeast(k, 0n), atLeast(span, 0n))]
      : ["k ≥ 1, and the span is a clique's", all(atLeast(k, 1n), equal(times(2n, span), times(k, minus(k, 1n))))],
    ["the reduction's assumptions", terms.assumes(arithmetic, unknowns, delta)],
  ];
  const edges = isDensest ? "span" : "C";
  const lastDummy = terms.lastDummy?.(arithmetic, unknowns);
  const dummiesExist = lastDummy === undefined ? [] : [atLeast(delta, lastDummy)];
  const built = [...given, ...dummiesExist.map((truth) => ["the lists can be written", truth] as const)];
  const rules = [
    "the rules of Products",
    productRules(arithmetic, unknowns, terms.savings(arithmetic, unknowns)),
  ] as const;

  return [
    ...dummiesExist.map((conclusion) => ({
      name: "Dummies",
      statement: "the lists name only dummies who exist",
      premises: given,
      conclusion,
    })),
    {
      name: "Lemma 5.4",
      statement: `t ${isDensest ? "≤" : "="} 6(k + ${edges})`,
      premises: built,
      conclusion: isDensest ? atLeast(bound, t) : equal(t, bound),
    },
    {
      name: "Products",
      statement: "three rules hold for any integers, so the next two lemmas may use them",
      premises: [],
      conclusion: productRules(arithmetic, unknowns, [unknowns.x, unknowns.y]),
    },
    {
      name: "Lemma 5.5",
      statement: `both sides are within k̂ if u = k and s = ${edges}`,
      premises: [...built, ["the graph has that many vertices and edges", all(atLeast(n, k), atLeast(m, span))], rules],
      conclusion: isWithin([k, span]),
    },
    {
      name: "Lemma 5.6",
      statement: `both sides are within k̂ only if ${isDensest ? "u ≤ k and s ≥ span" : "u = k and s = C"}`,
      premises: [
        ...built,
        ["a matching swaps u of the vertices, and s edges among them", all(upTo(u, n), upTo(s, m), fitsOn(s, u))],
        ["both sides are within the target", isWithin([u, s])],
        rules,
      ],
      conclusion: isDensest ? all(atLeast(k, u), atLeast(s, span)) : all(equal(u, k), equal(s, span)),
    },
  ];
}

/** These are true of all integers, so they assume nothing. Left to find them itself, a solver can take minutes. */
function productRules<Term, Truth>(
  { plus, minus, times, atLeast, equal, implies, all }: Arithmetic<Term, Truth>,
  { k, span, u, s }: Unknowns<Term>,
  [vertex, edge]: readonly [Term, Term],
): Truth {
  const edgeSavesMore = all(atLeast(vertex, 1n), atLeast(edge, plus(vertex, 1n)));
  const noMoreSwaps = atLeast(plus(k, span), plus(u, s));
  const noLessSaved = atLeast(plus(times(minus(u, k), vertex), times(minus(s, span), edge)), 0n);
  const [twiceC, twiceRoom] = [k, u].map((vertices) => times(vertices, minus(vertices, 1n)));
  return all(
    implies(all(edgeSavesMore, noMoreSwaps, noLessSaved), all(atLeast(s, span), implies(equal(s, span), equal(u, k)))),
    implies(all(atLeast(u, 0n), atLeast(k, u)), atLeast(twiceC, twiceRoom)),
    implies(equal(times(2n, span), twiceC), equal(times(2n, span, edge), times(twiceC, edge))),
  );
}
