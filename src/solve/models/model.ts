import type { Matching } from "../../marriage/matching.js";

/** The sum of `coefficients[i]` times variable `variables[i]`. */
export interface LinearTerms {
  readonly variables: readonly number[];
  readonly coefficients: readonly number[];
}

export interface Constraint extends LinearTerms {
  readonly relation: ">=" | "=";
  readonly bound: number;
}

export interface Cost extends LinearTerms {
  readonly constant: number;
}

/** A 0/1 program whose solutions are the stable matchings of an instance. */
export interface Model {
  readonly kind: ModelKind;
  readonly size: number;
  /** Letters, digits and underscores; never a user's text. */
  nameOf(variable: number): string;
  /** Each is a clause, or an equality that makes one person choose one partner: first the men's, then the women's. */
  constraints(): Iterable<Constraint>;
  readonly menCost: Cost;
  readonly womenCost: Cost;
  /** No stable matching's balance is above this. */
  readonly ceiling: number;
  /** The matching in which these variables are 1. It is stable if they meet the constraints. */
  matchingOf(ones: Iterable<number>): Matching;
}

export const MODEL_KINDS = ["pair", "rotation"] as const;

/** `pair`: a variable for each couple. `rotation`: a variable for each rotation. */
export type ModelKind = (typeof MODEL_KINDS)[number];

/** cost ≤ k, in the form that every output format has. */
export function atMost({ variables, coefficients, constant }: Cost, k: number): Constraint {
  return { variables, coefficients: coefficients.map((c) => -c), relation: ">=", bound: constant - k };
}
