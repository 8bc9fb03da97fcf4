/**
 * A model and a target as clauses. Variables that weigh the same in both costs are counted once, and the two bounds
 * share those counts, so that what one bound forces, the other sees at once.
 */
import type { Constraint, Model } from "../model.js";
import { atLeast, countOf } from "./counter.js";
import { Formula, type Literal } from "./formula.js";
import { requireAtMost } from "./weighted-sum.js";

/** Variable 1 is true in the rotation model and false in the pair model, so that a solution says which it is for. */
export const KIND_VARIABLE = 1;

/** The literal for one of the model's own variables, which are numbered after KIND_VARIABLE. */
export function literalOf(variable: number): Literal {
  return variable + 2;
}

/** Up to so many variables, "at most one" is written as a clause for each pair. */
const MOST_FOR_PAIRWISE = 6;

/** Satisfiable exactly when some solution of the model has both costs within the target. */
export function encode(model: Model, target: number): Formula {
  const formula = new Formula(model.size + 1);
  formula.add([model.kind === "rotation" ? KIND_VARIABLE : -KIND_VARIABLE]);
  const costs = [model.menCost, model.womenCost].map(({ constant, variables, coefficients }) => {
    const weights = new Float64Array(model.size);
    for (const [i, variable] of variables.entries()) weights[variable] = coefficients[i];
    return { weights, room: target - constant };
  });

  const choices: (readonly number[])[] = [];
  for (const constraint of model.constraints()) {
    addConstraint(formula, constraint);
    if (constraint.relation === "=") choices.push(constraint.variables);
  }
  // The men's choices come first, then as many of the women's. Each person pays at least for the best of them.
  for (const [i, variables] of choices.entries()) {
    const cost = costs[2 * i < choices.length ? 0 : 1];
    const least = variables.reduce((min, variable) => Math.min(min, cost.weights[variable]), Infinity);
    for (const variable of variables) cost.weights[variable] -= least;
    cost.room -= least;
  }

  const [men, women] = costs;
  const classes = new Map<string, number[]>();
  for (let variable = 0; variable < model.size; variable++) {
    const key = `${men.weights[variable]} ${women.weights[variable]}`;
    if (key !== "0 0" && !classes.get(key)?.push(variable)) classes.set(key, [variable]);
  }
  const counted = Array.from(classes.values(), (members) => {
    // No weight is negative for the men, so their room alone limits a class.
    const weight = men.weights[members[0]];
    const most = weight > 0 ? Math.max(0, Math.floor(men.room / weight)) : members.length;
    const count = countOf(formula, members.map(literalOf), most + 1);
    formula.add([-atLeast(count, most + 1)]);
    return { example: members[0], count: count.slice(0, most) };
  });
  for (const { weights, room } of costs) {
    const terms = counted.map(({ example, count }) => ({ weight: weights[example], count }));
    requireAtMost(formula, terms, room);
  }
  return formula;
}

/** Each constraint of a model is a clause, or says that exactly one of its variables is 1. */
function addConstraint(formula: Formula, { variables, coefficients, relation }: Constraint): void {
  const literals = variables.map((variable, i) => coefficients[i] * literalOf(variable));
  formula.add(literals);
  if (relation !== "=") return;
  if (literals.length > MOST_FOR_PAIRWISE) formula.add([-atLeast(countOf(formula, literals, 2), 2)]);
  else for (const [i, a] of literals.entries()) for (const b of literals.slice(0, i)) formula.add([-a, -b]);
}
