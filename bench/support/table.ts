export type BenchCell = string | number;
export type BenchRow = readonly BenchCell[];

/** What a section's `run` gives. */
export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly BenchRow[];
}

function rounded(value: number): string {
  return Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en", { maximumFractionDigits: 6 });
}

export function inSeconds(seconds: number, limit?: number): string {
  return seconds === Infinity ? `> ${limit} s` : `${rounded(seconds)} s`;
}

export function times(ratio: number): string {
  return `${rounded(ratio)}×`;
}
