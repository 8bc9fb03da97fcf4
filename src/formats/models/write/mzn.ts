import { BALANCE, type IntegerProgram } from "../integer-program.js";
import { sumPieces } from "./lp.js";

/** One MiniZinc model, with no data file and no output item, so that each of MiniZinc's output modes gives every value. */
export function* mznPieces(program: IntegerProgram): Generator<string> {
  const { heading, binaries, balance, ceiling, nameOf } = program;
  yield `% ${heading}\n`;
  for (let variable = 0; variable < binaries; variable++) yield `var 0..1: ${nameOf(variable)};\n`;
  if (balance !== undefined) yield `var 0..${ceiling}: ${BALANCE};\n`;
  for (const row of program.rows()) {
    yield "constraint";
    yield* sumPieces(row, program, { times: " * ", firstPlus: "" });
    yield ` ${row.relation} ${row.bound};\n`;
  }
  yield balance === undefined ? "solve satisfy;\n" : `solve minimize ${BALANCE};\n`;
}
