import type { Constraint, LinearTerms } from "../../../solve/models/model.js";
import { grouped } from "../../../support/text.js";
import type { IntegerProgram } from "../integer-program.js";

/** clasp keeps a constraint's weights, and their sum, in 32-bit integers. */
const CLASP_LIMIT = 2 ** 31 - 1;

/** OPB has only 0/1 variables, so without a target the balance is written in binary, after them, lowest bit first. */
export function balanceBits(ceiling: number): number {
  return ceiling.toString(2).length;
}

/**
 * The pseudo-Boolean competition's format. Since 2024 its first line also gives the number of equalities, and the bits
 * that the largest constraint needs. clasp 3.3 refuses that line, so it is written only for `header` 2024.
 */
export function opbPieces(
  program: IntegerProgram,
  header: 2016 | 2024,
  warn?: (message: string) => void,
): Iterable<string> {
  const { heading, binaries, balance, ceiling } = program;
  const bits = Array.from({ length: balance === undefined ? 0 : balanceBits(ceiling) }, (_, bit) => bit);
  const objective = { variables: bits.map((bit) => binaries + bit), coefficients: bits.map((bit) => 2 ** bit) };
  function* constraints(): Generator<Constraint> {
    for (const row of program.rows()) {
      if (row.variables.at(-1) !== balance) yield row;
      else {
        const variables = [...row.variables.slice(0, -1), ...objective.variables];
        yield { ...row, variables, coefficients: [...row.coefficients.slice(0, -1), ...objective.coefficients] };
      }
    }
  }

  let [count, equalities, largest, largestForClasp] = [0, 0, 0, 0];
  for (const { coefficients, relation, bound } of constraints()) {
    const sum = coefficients.reduce((total, coefficient) => total + Math.abs(coefficient), 0);
    count++;
    if (relation === "=") equalities++;
    largest = Math.max(largest, sum + Math.abs(bound));
    largestForClasp = Math.max(largestForClasp, sum, Math.abs(bound));
  }
  if (largestForClasp > CLASP_LIMIT) {
    warn?.(
      `a constraint's coefficients or bound come to ${grouped(largestForClasp)}, and clasp holds at most ` +
        `${grouped(CLASP_LIMIT)}; use a solver with wider integers, or --to cnf`,
    );
  }

  function* pieces(): Generator<string> {
    yield `* #variable= ${binaries + bits.length} #constraint= ${count}`;
    if (header === 2024) yield ` #equal= ${equalities} intsize= ${largest.toString(2).length}`;
    yield `\n* ${heading}\n`;
    if (balance !== undefined) yield* ["min: ", ...termPieces(objective), ";\n"];
    for (const constraint of constraints()) {
      yield* termPieces(constraint);
      yield `${constraint.relation} ${constraint.bound} ;\n`;
    }
  }
  return pieces();
}

function termPieces({ variables, coefficients }: LinearTerms): string[] {
  return variables.map((variable, i) => `${coefficients[i] < 0 ? "" : "+"}${coefficients[i]} x${variable + 1} `);
}
