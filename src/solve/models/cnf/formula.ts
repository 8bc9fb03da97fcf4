import { SizeLimitError } from "../../../support/errors.js";
import { grouped } from "../../../support/text.js";

/** As in DIMACS: a variable's number, from 1, or its negative. The two constants are each other's negatives too. */
export type Literal = number;

export const TRUE: Literal = Infinity;
export const FALSE: Literal = -Infinity;

/** So many literals make a file of about 4 GB. */
const MAX_LITERALS = 500_000_000;

/** A formula in conjunctive normal form, as it is built. */
export class Formula {
  clauseCount = 0;
  private literals = new Int32Array(1024);
  private length = 0;

  /** The formula starts with `variableCount` variables. It must have at least one, to stand in for an empty clause. */
  constructor(public variableCount: number) {}

  newVariable(): Literal {
    return ++this.variableCount;
  }

  add(clause: readonly Literal[]): void {
    if (clause.includes(TRUE)) return;
    const start = this.length;
    for (const literal of clause) if (literal !== FALSE) this.push(literal);
    // Some solvers refuse an empty clause.
    if (this.length === start) {
      this.add([1]);
      this.push(-1);
    }
    this.push(0);
    this.clauseCount++;
  }

  /** Every clause in turn, each ended by 0. */
  get clauses(): Int32Array {
    return this.literals.subarray(0, this.length);
  }

  private push(literal: Literal): void {
    if (this.length === MAX_LITERALS) {
      throw new SizeLimitError(
        `the formula would have over ${grouped(MAX_LITERALS)} literals; use --to opb or --to lp`,
      );
    }
    if (this.length === this.literals.length) {
      const larger = new Int32Array(Math.min(2 * this.length, MAX_LITERALS));
      larger.set(this.literals);
      this.literals = larger;
    }
    this.literals[this.length++] = literal;
  }
}
