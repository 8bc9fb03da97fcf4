import { InputError } from "../../support/errors.js";
import { isMissing, isNumber, quoted } from "../input/text.js";
import type { NumberedGraphBuilder } from "./edge-list-builder.js";

export type MatrixShape = "full" | "lower" | "upper";

/** Takes the entries of a matrix whose shape a header has declared, one at a time and however the lines break. */
export class MatrixEntries {
  row = 0;
  private column = 0;

  /** In a two-mode network, the first `rows` vertices are the rows and the other vertices are the columns. */
  constructor(
    private readonly builder: NumberedGraphBuilder,
    private readonly shape: MatrixShape,
    private readonly hasDiagonal = true,
    private readonly rows = builder.order,
  ) {
    builder.isTwoWay = shape === "full" && rows === builder.order;
    this.column = this.firstColumn();
    this.advance();
  }

  add(entry: string): void {
    if (this.row >= this.rows)
      throw new InputError(`the matrix has more entries than ${this.builder.order} vertices call for`);
    if (!isNumber(entry) && !isMissing(entry)) throw new InputError(`the entry ${quoted(entry)} is not a number`);
    if (Number(entry)) this.builder.add(this.row + this.builder.base, this.column + this.builder.base);
    this.column++;
    this.advance();
  }

  addAll(entries: Iterable<string>): void {
    for (const entry of entries) this.add(entry);
  }

  requireAll(): void {
    if (this.row < this.rows)
      throw new InputError(`the matrix ends in row ${this.row + 1} of ${this.rows}; the file may be cut short`);
  }

  private firstColumn(): number {
    return this.shape === "upper" ? this.row : this.rows % this.builder.order || 0;
  }

  /** Moves on to the next place that holds an entry. */
  private advance(): void {
    while (this.row < this.rows) {
      if (!this.hasDiagonal && this.column === this.row) this.column++;
      if (this.column < (this.shape === "lower" ? this.row + 1 : this.builder.order)) return;
      this.row++;
      this.column = this.firstColumn();
    }
  }
}
