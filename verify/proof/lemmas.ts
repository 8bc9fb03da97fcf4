/**
 * The arithmetic of section 5, as statements about all integers.
 *
 * `evaluateFormulas` is the only part that comes from the builder. The lemmas are written out here as the paper states
 * them, so a change to the builder cannot change what is claimed of it.
 */
import type { Arithmetic, Operand } from "../../reductions/arithmetic.js";
import { costsAfter, optimaAndTarget, type QuestionCounts, type Terms } from "../../reductions/clique/terms.js";
import type { StatedReduction } from "../../reductions/clique/variants.js";
import { counted } from "../../src/support/text.js";

/** The integers that the lemmas speak of. */
export interface Unknowns<Term> extends QuestionCounts<Term> {
  /** The number of men, which is also the number of women. */
  readonly people: Term;
  /** The numbers of vertices and of edges that a stable matching swaps. */
  readonly u: Term;
  readonly s: Term;
  /** Any two integers. */
  readonly x: Term;
  readonly y: Term;
}

export const UNKNOWN_NAMES = ["n", "m", "maxDegree", "k", "span", "people", "u", "s", "x", "y"] as const;
export type UnknownName = (typeof UNKNOWN_NAMES)[number];

export function unknownsFrom<Term>(termOf: (name: UnknownName) => Term): Unknowns<Term> {
  return Object.fromEntries(UNKNOWN_NAMES.map((name) => [name, termOf(name)])) as Record<UnknownName, Term>;
}

/** `men` and `women` are the two sides' costs with u vertices and s edges swapped. */
export type FormulaName = "delta" | "oM" | "oW" | "kHat" | "men" | "women";

/** Is given each formula once, and returns the term to use for it from then on, such as its name. */
export type NameFormula<Term> = (name: FormulaName, term: Term) => Term;

/** A reduction's formulas. From densest subgraph the span is any number, and from CLIQUE it is k(k−1)/2. */
export interface ReductionFormulas {
  readonly terms: Terms;
  readonly isDensest: boolean;
}

export function formulasOfReduction({ terms, span }: StatedReduction): ReductionFormulas {
  return { terms, isDensest: span !== undefined };
}

export interface Lemma<Truth> {
  readonly name: string;
  /** What the lemma says, for a reader who has the formal statement beside it. */
  readonly meaning: string;
  readonly premises: readonly Truth[];
  /** Instances of the lemma `Products`. They are true of all integers, so they only save the solver time. */
  readonly hints?: Truth;
  readonly conclusion: Truth;
  /** What goes wrong with numbers for which the lemma is false. */
  failure(values: Unknowns<bigint>): string;
  /** Whether a counterexample needs u and s. */
  readonly isAboutSwaps?: boolean;
}

export interface Lemmas<Truth> {
  /** What is true of every graph and question. Each lemma assumes it, beside its own premises. */
  readonly domain: Truth;
  readonly lemmas: readonly Lemma<Truth>[];
}

/** The name of the lemma that padding can always meet the construction's assumptions. */
export const ASSUMPTIONS = "Assumptions";

/** The builder's own formulas, on these numbers. */
export function evaluateFormulas<Term, Truth>(
  arithmetic: Arithmetic<Term, Truth>,
  terms: Terms,
  unknowns: Omit<Unknowns<Term>, "x" | "y">,
  named: NameFormula<Term> = (_, term) => term,
): Record<FormulaName, Term> {
  const delta = named("delta", terms.delta(arithmetic, unknowns));
  const stated = optimaAndTarget(arithmetic, unknowns, unknowns.people, delta);
  const [oM, oW, kHat] = (["oM", "oW", "kHat"] as const).map((name) => named(name, stated[name]));
  const [men, women] = costsAfter(arithmetic, terms, unknowns, { oM, oW }, [unknowns.u, unknowns.s]);
  return { delta, oM, oW, kHat, men: named("men", men), women: named("women", women) };
}

export function lemmasOf<Term, Truth>(
  arithmetic: Arithmetic<Term, Truth>,
  { terms, isDensest }: ReductionFormulas,
  unknowns: Unknowns<Term>,
  named?: NameFormula<Term>,
): Lemmas<Truth> {
  const { plus, minus, times, max, atLeast, equal, all } = arithmetic;
  const { n, m, maxDegree, k, span, u, s } = unknowns;
  const { delta, oM, oW, kHat, men, women } = evaluateFormulas(arithmetic, terms, unknowns, named);
  const fromZeroTo = (term: Operand<Term>, most: Term): Truth => all(atLeast(most, term), atLeast(term, 0n));
  const twicePairsOf = (vertices: Term): Term => times(vertices, minus(vertices, 1n));

  const isGraph = all(atLeast(n, 0n), atLeast(twicePairsOf(n), times(2n, m)), fromZeroTo(maxDegree, m));
  const isQuestion = isDensest
    ? all(atLeast(k, 0n), atLeast(span, 0n))
    : all(atLeast(k, 1n), equal(times(2n, span), twicePairsOf(k)));
  const assumptions = terms.assumes(arithmetic, unknowns, delta);
  const hasRoom = all(atLeast(n, k), atLeast(m, span));
  // Adding k² + 2 disjoint edges to a graph with at least k vertices makes this true.
  const isPadded = all(atLeast(n, plus(k, times(2n, k, k))), atLeast(m, plus(times(k, k), 2n)));
  const swapsAnswer = all(equal(u, k), equal(s, span));
  const isWithinTarget = all(atLeast(kHat, men), atLeast(kHat, women));
  const t = minus(kHat, max(oM, oW));
  const paperParameter = times(6n, plus(k, span));
  const hints = productRules(arithmetic, unknowns, terms.savings(arithmetic, unknowns));
  const lastDummy = terms.lastDummy?.(arithmetic, unknowns);
  const dummiesExist = lastDummy === undefined ? [] : [atLeast(delta, lastDummy)];

  const lemmas: Lemma<Truth>[] = [
    ...dummiesExist.map((conclusion) => ({
      name: "Dummies",
      meaning: "the lists name only dummies who exist",
      premises: [assumptions],
      conclusion,
      failure: () => "the lists name a dummy who does not exist",
    })),
    {
      name: ASSUMPTIONS,
      meaning: `they hold for any graph ${isDensest ? "outside the trivial case" : "with enough padding"}`,
      premises: [isDensest ? hasRoom : isPadded],
      conclusion: assumptions,
      failure: () => "the construction's assumptions do not hold",
    },
    {
      name: "Lemma 5.4",
      meaning: "the parameter t does not grow with the graph",
      premises: [assumptions],
      conclusion: isDensest ? atLeast(paperParameter, t) : equal(t, paperParameter),
      failure: () => "the formulas give another t",
    },
    {
      name: "Products",
      meaning: "three rules about products, which the next two lemmas use",
      premises: [],
      conclusion: productRules(arithmetic, unknowns, [unknowns.x, unknowns.y]),
      failure: () => "one of the rules is broken",
    },
    {
      name: "Lemma 5.5",
      meaning: "a solution in the graph gives a matching within k̂",
      premises: [assumptions, hasRoom, swapsAnswer],
      hints,
      conclusion: isWithinTarget,
      failure: (values) => `${swapsInWords(values)} leaves one side above k̂`,
    },
    {
      name: "Lemma 5.6",
      meaning: "a matching within k̂ gives a solution in the graph",
      premises: [
        assumptions,
        ...dummiesExist,
        fromZeroTo(u, n),
        fromZeroTo(s, m),
        atLeast(twicePairsOf(u), times(2n, s)),
        isWithinTarget,
      ],
      hints,
      conclusion: isDensest ? all(atLeast(k, u), atLeast(s, span)) : swapsAnswer,
      failure: (values) =>
        `${swapsInWords(values)} keeps both sides within k̂, though they are no ${isDensest ? "solution" : `${values.k}-clique`}`,
      isAboutSwaps: true,
    },
  ];
  return { domain: all(isGraph, isQuestion), lemmas };
}

function swapsInWords({ u, s }: Unknowns<bigint>): string {
  return `swapping ${counted(Number(u), "vertex", "vertices")} and ${counted(Number(s), "edge")}`;
}

/** `vertex` and `edge` stand for what the women save by each kind of swap. Without these rules Z3 can take minutes. */
function productRules<Term, Truth>(
  { plus, minus, times, atLeast, equal, implies, all }: Arithmetic<Term, Truth>,
  { k, span, u, s }: Unknowns<Term>,
  [vertex, edge]: readonly [Term, Term],
): Truth {
  const edgeSavesMore = all(atLeast(vertex, 1n), atLeast(edge, plus(vertex, 1n)));
  const noMoreSwaps = atLeast(plus(k, span), plus(u, s));
  const noLessSaved = atLeast(plus(times(minus(u, k), vertex), times(minus(s, span), edge)), 0n);
  const [twicePairsOfK, twicePairsOfU] = [k, u].map((vertices) => times(vertices, minus(vertices, 1n)));
  return all(
    implies(all(edgeSavesMore, noMoreSwaps, noLessSaved), all(atLeast(s, span), implies(equal(s, span), equal(u, k)))),
    implies(all(atLeast(u, 0n), atLeast(k, u)), atLeast(twicePairsOfK, twicePairsOfU)),
    implies(equal(times(2n, span), twicePairsOfK), equal(times(2n, span, edge), times(twicePairsOfK, edge))),
  );
}
