/** The one check that the shards of a sweep or of a comparison belong together and are all there. */
import { InputError } from "../../src/support/errors.js";

/** Shard `index` of `count`, from 1, has every count-th input. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

/** A report as it was read, and what to call it in a message. */
export type NamedReport = readonly [name: string, report: unknown];

export interface ShardFile {
  readonly name: string;
  /** Absent for a whole run. */
  readonly shard?: Shard;
  /** Whether it was interrupted, and must be run again. */
  readonly isPartial: boolean;
  /** What all shards must agree on, by the name that a message gives it. */
  readonly settings: Readonly<Record<string, unknown>>;
}

const MOST_MISSING_NAMED = 20;

/** Throws an InputError that names every shard that is missing, repeated, partial or from another run. */
export function requireWholeSet(files: readonly ShardFile[]): void {
  if (files.length === 0) throw new InputError("there are no reports to merge");
  const first = files.find(({ isPartial }) => !isPartial) ?? files[0];
  const { count } = first.shard ?? WHOLE;
  const holders = new Map<number, string>();
  const faults = files.flatMap((file) => {
    const { index, count: outOf } = file.shard ?? WHOLE;
    const repeated = holders.has(index)
      ? `shard ${index}/${count} is repeated, in ${holders.get(index)} and ${file.name}`
      : [];
    if (outOf === count) holders.set(index, file.name);
    if (file.isPartial) return `${file.name} (shard ${index}/${outOf}) is partial`;
    if (outOf !== count)
      return `${file.name} is mismatched: it is one of ${outOf} shards, and ${first.name} one of ${count}`;
    return mismatch(file, first) ?? repeated;
  });
  faults.push(...missingShards(holders, count));
  if (faults.length > 0) throw new InputError(`cannot merge: ${faults.join("; ")}`);
}

/** A setting that one of the two leaves out is not compared. */
function mismatch({ name, settings }: ShardFile, first: ShardFile): string | undefined {
  const textOf = (value: unknown): string =>
    typeof value === "object" ? JSON.stringify(value) : String(value ?? "not set");
  const key = Object.keys(settings).find(
    (one) => one in first.settings && textOf(settings[one]) !== textOf(first.settings[one]),
  );
  return (
    key &&
    `${name} is mismatched: its ${key} is ${textOf(settings[key])}, but in ${first.name} it is ${textOf(first.settings[key])}`
  );
}

function missingShards(holders: ReadonlyMap<number, string>, count: number): string[] {
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < MOST_MISSING_NAMED; index++) {
    if (!holders.has(index)) missing.push(`${index}/${count}`);
  }
  const more = count - holders.size - missing.length;
  if (missing.length <= 1) return missing.map((shard) => `shard ${shard} is missing`);
  return [`shards ${missing.join(", ")}${more > 0 ? ` and ${more} more` : ""} are missing`];
}
