/** The lemmas in ordinary notation. They are printed from the expressions that Z3 gets, so the two cannot differ. */
import type { Arithmetic, Operand } from "../../reductions/arithmetic.js";
import { type FormulaName, lemmasOf, type ReductionFormulas, type UnknownName, unknownsFrom } from "./lemmas.js";

/** From the loosest to the tightest. */
const BINDING = { implication: 0, conjunction: 1, comparison: 2, sum: 3, product: 4, symbol: 5 } as const;

interface Expression {
  readonly text: string;
  readonly binding: number;
}

const symbol = (text: string): Expression => ({ text, binding: BINDING.symbol });

/** In parentheses, unless it binds at least as tightly as `least`. */
function written(operand: Operand<Expression>, least: number): string {
  if (typeof operand === "bigint") return operand < 0n ? `(−${-operand})` : String(operand);
  return operand.binding < least ? `(${operand.text})` : operand.text;
}

function joined(operands: readonly Operand<Expression>[], sign: string, binding: number): Expression {
  return { text: operands.map((operand) => written(operand, binding)).join(sign), binding };
}

/** Factors stand side by side, with a dot where two would run together as in 2·3, and a square for a repeated one. */
function product(...factors: Operand<Expression>[]): Expression {
  const texts = factors.map((factor) => written(factor, BINDING.product));
  const isSquare = (i: number): boolean => /^\p{L}$/u.test(texts[i]) && texts[i] === texts[i - 1] && !isSquare(i - 1);
  const parts = texts.map((text, i) => {
    if (isSquare(i)) return "²";
    return i > 0 && /^(\d|[a-z]{3}\()/.test(text) ? `·${text}` : text;
  });
  return { text: parts.join(""), binding: BINDING.product };
}

export const NOTATION: Arithmetic<Expression, Expression> = {
  plus: (...terms: Operand<Expression>[]): Expression => joined(terms, " + ", BINDING.sum),
  minus: (left: Operand<Expression>, right: Operand<Expression>): Expression => ({
    text: `${written(left, BINDING.sum)} − ${written(right, BINDING.product)}`,
    binding: BINDING.sum,
  }),
  times: product,
  max: (...terms: Operand<Expression>[]): Expression => symbol(`max(${joined(terms, ", ", BINDING.sum).text})`),
  atLeast: (...terms: Operand<Expression>[]): Expression => joined(terms, " ≥ ", BINDING.comparison),
  equal: (...terms: Operand<Expression>[]): Expression => joined(terms, " = ", BINDING.comparison),
  implies: (...truths: Expression[]): Expression => ({
    text: joined(truths, " ⇒ ", BINDING.conjunction).text,
    binding: BINDING.implication,
  }),
  all: (...truths: Expression[]): Expression =>
    truths.length === 0 ? symbol("true") : joined(truths, " and ", BINDING.conjunction),
};

const FORMULA_SYMBOLS: Record<FormulaName, string> = {
  delta: "δ",
  oM: "O_M",
  oW: "O_W",
  kHat: "k̂",
  men: "men",
  women: "women",
};

export interface LemmaTexts {
  /** The builder's formulas, such as `k̂ = |M| + …`. */
  readonly formulas: readonly string[];
  /** What every lemma assumes of the graph and the question. */
  readonly domain: string;
  /** In the order of `lemmasOf`. */
  readonly statements: readonly string[];
}

export function lemmaTexts(reduction: ReductionFormulas): LemmaTexts {
  const symbols: Partial<Record<UnknownName, string>> = {
    maxDegree: "Δ",
    span: reduction.isDensest ? "S" : "C",
    people: "|M|",
  };
  const unknowns = unknownsFrom((name) => symbol(symbols[name] ?? name));
  const formulas: string[] = [];
  const { domain, lemmas } = lemmasOf(NOTATION, reduction, unknowns, (name, { text }) => {
    formulas.push(`${FORMULA_SYMBOLS[name]} = ${text}`);
    return symbol(FORMULA_SYMBOLS[name]);
  });
  const statements = lemmas.map(({ premises, conclusion }) =>
    premises.length === 0 ? conclusion.text : `if ${NOTATION.all(...premises).text}, then ${conclusion.text}`,
  );
  return { formulas, domain: domain.text, statements };
}
