import { atMost, type Constraint, type Model } from "../../solve/models/model.js";

/** The variable that is minimised when there is no target. */
export const BALANCE = "balance";

/** An instance with one stable matching has no variables. Its file gets this one, since every constraint needs a term. */
export const SPARE_VARIABLE = "unused";

export interface LabelledConstraint extends Constraint {
  readonly label: string;
}

/** A model with its question, as an integer program. No user's text is in it. */
export interface IntegerProgram {
  readonly heading: string;
  /** The 0/1 variables are numbered below this, and there is at least one. */
  readonly binaries: number;
  /** Without a target: the number of BALANCE, which is `binaries`. */
  readonly balance?: number;
  /** No stable matching's balance is above this. */
  readonly ceiling: number;
  nameOf(variable: number): string;
  /** Each has at least one term. */
  rows(): Iterable<LabelledConstraint>;
}

export function programOf(model: Model, target: number | undefined): IntegerProgram {
  const binaries = Math.max(1, model.size);
  const balance = target === undefined ? binaries : undefined;
  return {
    heading: headingOf(model, target),
    binaries,
    balance,
    ceiling: model.ceiling,
    nameOf(variable: number): string {
      if (variable === balance) return BALANCE;
      return model.size === 0 ? SPARE_VARIABLE : model.nameOf(variable);
    },
    *rows(): Generator<LabelledConstraint> {
      let count = 0;
      for (const constraint of model.constraints()) yield { ...constraint, label: `c${++count}` };
      for (const [label, cost] of Object.entries({ men: model.menCost, women: model.womenCost })) {
        const row = { ...atMost(cost, target ?? 0), label, ...(model.size === 0 && ZERO_TERM) };
        if (balance === undefined) yield row;
        else yield { ...row, variables: [...row.variables, balance], coefficients: [...row.coefficients, 1] };
      }
    },
  };
}

/** The term "0 unused", for a cost that is a constant. */
const ZERO_TERM = { variables: [0], coefficients: [0] };

export function headingOf({ kind }: Model, target: number | undefined): string {
  return `Balanced stable marriage, ${kind} model: ${target === undefined ? "find Bal" : `is Bal <= ${target}?`}`;
}
