import { encode, literalOf } from "../../../solve/models/cnf/encode.js";
import type { Model } from "../../../solve/models/model.js";
import { InputError } from "../../../support/errors.js";
import { headingOf } from "../integer-program.js";

/** DIMACS CNF. */
export function cnfPieces(model: Model, target: number | undefined): Iterable<string> {
  if (target === undefined) {
    throw new InputError("CNF states a decision problem and needs a target; to find Bal, use lp, mps, opb or mzn");
  }
  const { variableCount, clauseCount, clauses } = encode(model, target);
  function* pieces(): Generator<string> {
    yield `c ${headingOf(model, target)}\n`;
    if (model.size > 0) {
      const last = model.size - 1;
      yield `c Variables ${literalOf(0)} to ${literalOf(last)} are ${model.nameOf(0)} to ${model.nameOf(last)}\n`;
    }
    yield `p cnf ${variableCount} ${clauseCount}\n`;
    for (const literal of clauses) yield literal === 0 ? "0\n" : `${literal} `;
  }
  return pieces();
}
