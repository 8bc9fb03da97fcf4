/** Arithmetic whose terms are SMT-LIB text. */
import type { Arithmetic, Operand } from "../../reductions/arithmetic.js";

/** SMT-LIB has no negative numerals, so −3 is written `(- 3)`. */
const written = (operand: Operand<string>): string =>
  typeof operand === "bigint" && operand < 0n ? `(- ${-operand})` : String(operand);

const applied = (operator: string, operands: readonly Operand<string>[]): string =>
  `(${operator} ${operands.map(written).join(" ")})`;

/** SMT-LIB's `+`, `*` and `and` take at least two operands, so a lone one stands by itself. */
const chained = (operator: string, operands: readonly Operand<string>[]): string =>
  operands.length === 1 ? written(operands[0]) : applied(operator, operands);

export const SMT: Arithmetic<string, string> = {
  plus: (...terms: Operand<string>[]): string => chained("+", terms),
  minus: (...terms: Operand<string>[]): string => applied("-", terms),
  times: (...terms: Operand<string>[]): string => chained("*", terms),
  max: (...terms: Operand<string>[]): string => applied("ite", [applied(">=", terms), ...terms]),
  atLeast: (...terms: Operand<string>[]): string => applied(">=", terms),
  equal: (...terms: Operand<string>[]): string => applied("=", terms),
  implies: (...truths: string[]): string => applied("=>", truths),
  all: (...truths: string[]): string => (truths.length === 0 ? "true" : chained("and", truths)),
};
