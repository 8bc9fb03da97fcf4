/** Completes an assignment that leaves some of a model's variables without a value, as a SAT solver's may. */
import type { Constraint, Model } from "../../../solve/models/model.js";

type KnownValues = Map<number, boolean>;

/**
 * The variables that are 1, once the constraints have forced all that they can and every other variable is set to 0.
 * For example, a rotation that is 1 forces those that it needs. Nothing is searched, so no solver's work is done for it.
 */
export function completedOnes(model: Model, given: ReadonlyMap<number, boolean>): Set<number> {
  const known: KnownValues = new Map(given);
  if (known.size < model.size) propagate(model, known);
  return new Set([...known.keys()].filter((variable) => known.get(variable)));
}

function propagate(model: Model, known: KnownValues): void {
  const constraintsOn = Array.from({ length: model.size }, (): Constraint[] => []);
  const waiting = new Set(model.constraints());
  for (const constraint of waiting) {
    for (const variable of constraint.variables) constraintsOn[variable].push(constraint);
  }
  // The loop also visits the constraints that it puts back.
  for (const constraint of waiting) {
    waiting.delete(constraint);
    for (const [variable, value] of forcedBy(constraint, known)) {
      known.set(variable, value);
      for (const affected of constraintsOn[variable]) waiting.add(affected);
    }
  }
}

/** A constraint is a clause, whose negated variables have the coefficient -1, or says that exactly one variable is 1. */
function forcedBy({ variables, coefficients, relation }: Constraint, known: KnownValues): [number, boolean][] {
  const open = [...variables.keys()].filter((i) => !known.has(variables[i]));
  const isSatisfied = variables.some((variable, i) => known.get(variable) === coefficients[i] > 0);
  if (isSatisfied) return relation === "=" ? open.map((i) => [variables[i], false]) : [];
  return open.length === 1 ? [[variables[open[0]], coefficients[open[0]] > 0]] : [];
}
