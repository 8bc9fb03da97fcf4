import type { LinearTerms } from "../../../solve/models/model.js";
import { BALANCE, type IntegerProgram } from "../integer-program.js";

/** CPLEX allows 510 characters to a line. */
const TERMS_PER_LINE = 10;

/** CPLEX LP. */
export function* lpPieces(program: IntegerProgram): Generator<string> {
  const { heading, binaries, balance, nameOf } = program;
  yield `\\ ${heading}\n`;
  yield `Minimize\n objective: ${balance === undefined ? `0 ${nameOf(0)}` : BALANCE}\nSubject To\n`;
  for (const row of program.rows()) {
    yield ` ${row.label}:`;
    yield* sumPieces(row, program, { times: " ", firstPlus: "+ " });
    yield ` ${row.relation} ${row.bound}\n`;
  }
  yield "Binary\n";
  for (let variable = 0; variable < binaries; variable++) yield ` ${nameOf(variable)}\n`;
  yield balance === undefined ? "End\n" : `General\n ${BALANCE}\nEnd\n`;
}

/** Such as " + 3 a - b". `times` follows a coefficient, and `firstPlus` is the sign of a positive first term. */
export function* sumPieces(
  { variables, coefficients }: LinearTerms,
  program: IntegerProgram,
  { times, firstPlus }: { readonly times: string; readonly firstPlus: string },
): Generator<string> {
  for (const [i, variable] of variables.entries()) {
    const size = Math.abs(coefficients[i]);
    const lead = i > 0 && i % TERMS_PER_LINE === 0 && variable !== program.balance ? "\n  " : " ";
    const sign = coefficients[i] < 0 ? "- " : i === 0 ? firstPlus : "+ ";
    yield `${lead}${sign}${size === 1 ? "" : size + times}${program.nameOf(variable)}`;
  }
}
