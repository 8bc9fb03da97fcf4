import type { LinearTerms } from "../../../solve/models/model.js";
import type { IntegerProgram } from "../integer-program.js";

const OBJECTIVE = "obj";

/** Free MPS. Its fields are aligned so that it is valid fixed MPS too, as long as no name has more than 8 characters. */
export function* mpsPieces(program: IntegerProgram): Generator<string> {
  const { heading, binaries, balance, ceiling, nameOf } = program;
  const rows = [...program.rows()];
  const columns = columnsOf(rows, (balance ?? binaries - 1) + 1);

  yield `* ${heading}\nNAME          BSM\nROWS\n N  ${OBJECTIVE}\n`;
  for (const { relation, label } of rows) yield ` ${relation === "=" ? "E" : "G"}  ${label}\n`;
  yield `COLUMNS\n${marker("INTORG")}`;
  for (const [variable, column] of columns.entries()) {
    const name = nameOf(variable);
    if (variable === balance) yield dataLine("", name, OBJECTIVE, 1);
    for (let i = 0; i < column.length; i += 2) yield dataLine("", name, rows[column[i]].label, column[i + 1]);
  }
  yield `${marker("INTEND")}RHS\n`;
  for (const { label, bound } of rows) if (bound !== 0) yield dataLine("", "RHS", label, bound);
  // Readers differ on the default bounds of an integer, so each is stated.
  yield "BOUNDS\n";
  for (const variable of columns.keys())
    yield dataLine("UP", "BND", nameOf(variable), variable === balance ? ceiling : 1);
  yield "ENDATA\n";
}

/** For each variable, a flat list of pairs: the number of a row, and the variable's coefficient there. */
function columnsOf(rows: readonly LinearTerms[], count: number): number[][] {
  const columns = Array.from({ length: count }, (): number[] => []);
  for (const [r, { variables, coefficients }] of rows.entries()) {
    for (const [i, variable] of variables.entries()) columns[variable].push(r, coefficients[i]);
  }
  return columns;
}

function dataLine(code: string, first: string, second: string, value: number): string {
  return ` ${code.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${String(value).padStart(12)}\n`;
}

function marker(word: string): string {
  return `    MARKER    'MARKER'                 '${word}'\n`;
}
