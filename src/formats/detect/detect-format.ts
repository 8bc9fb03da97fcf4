import { InputError, SizeLimitError } from "../../support/errors.js";
import { type Input, type ReadingFlags, UnknownLayoutError } from "../input/input.js";
import { hasRecordTypes } from "../tables/rows.js";
import { AmbiguityError, FIT, type Fit, type Format, type Reading } from "./format.js";

/** What detection must know of the thing that is read: a graph, or an instance. */
export interface ResultKind<Result> {
  /** A sentence that shows the simplest layout that works. */
  readonly simplestLayout: string;
  areSame(one: Result, other: Result): boolean;
  /** Its size, and its first edge or list. */
  preview(result: Result): string;
}

/** A way in which a format offers to read a file. */
export interface Candidate<Result> extends Reading {
  readonly format: Format<string, Result>;
  readonly fit: Fit;
  /** Whether it is read under its `flags`, rather than as the format would read the file by itself. */
  readonly usesFlags: boolean;
  /** Whether the file's name ends in one of the format's extensions. */
  readonly hasExtension: boolean;
}

/** A candidate that has read the file. */
export interface Detected<Result> extends Candidate<Result> {
  readonly result: Result;
  readonly notes: string[];
}

/** The file has several readings, or a doubtful one, and the user must choose with a flag. */
export class FlagNeededError extends InputError {}

/** A file up to this size is kept in memory even when one format fits, in case that format finds several readings. */
const KEPT_BYTES = 1 << 20;
const MAX_HELD_BYTES = 2 ** 30;

/** The readings that the formats offer, best first. With `--from`, only that format is asked, and it always offers one. */
export function candidatesOf<Result>(
  all: readonly Format<string, Result>[],
  files: readonly Input[],
): Candidate<Result>[] {
  const { from } = files[0].options;
  const formats = all.filter(({ name }) => from === undefined || name === from);
  const candidate = (format: Format<string, Result>, fit: Fit): Candidate<Result> => ({
    format,
    fit,
    what: format.what,
    flags: { from: format.name },
    usesFlags: fit === FIT.possible,
    hasExtension: format.extensions?.includes(files[0].extension) ?? false,
  });
  const candidates: Candidate<Result>[] = [];
  for (const format of formats) {
    const found = format.recognise(...files);
    if (found === FIT.marked) return [candidate(format, found)];
    if (typeof found === "number") candidates.push(candidate(format, found));
    else if (found !== undefined)
      candidates.push(...found.readings.map((each) => ({ ...candidate(format, found.fit), ...each, usesFlags: true })));
  }
  candidates.sort((one, other) => other.fit - one.fit);
  if (from === undefined) return hasRecordTypes(files[0]) ? [] : candidates;
  return candidates[0]?.fit > FIT.possible
    ? candidates
    : formats.slice(-1).map((last) => candidate(last, FIT.resembles));
}

/**
 * Reads the files with the candidates that fit best, and with those that the extension names. If they agree on one
 * result, that is returned. If they differ, the error asks for a flag.
 */
export async function detectFormat<Result>(
  subject: ResultKind<Result>,
  files: readonly Input[],
  candidates: readonly Candidate<Result>[],
): Promise<Detected<Result>> {
  const bestFit = candidates[0]?.fit;
  const tried = candidates.filter(({ fit, hasExtension }) => fit === bestFit || hasExtension);
  const { successes, failures, line } = await readWithEach(files, tried);
  const distinct = (some: Detected<Result>[]): Detected<Result>[] =>
    some.filter(({ result }, i) => !some.slice(0, i).some((other) => subject.areSame(result, other.result)));
  const all = distinct(successes);
  if (all.length === 1 && all[0].fit === bestFit && bestFit > FIT.possible) return all[0];
  // An extension chooses between results. It does not hide a fault in a file that another format fits better.
  if (all.length === 0 || (failures.length > 0 && all[0].fit < bestFit)) {
    const error = failures[0] ?? files[0].locate(new UnknownLayoutError("no format fits most of this file"), 0);
    if (error instanceof UnknownLayoutError) error.message += `. ${subject.simplestLayout}`;
    throw error;
  }
  const named = successes.filter(({ hasExtension }) => hasExtension);
  const picked = distinct(named.filter(({ fit }) => fit === named[0].fit));
  if (picked.length === 1) return picked[0];
  const readings = all.map(({ what, flags, result }) => ({ what: `${what} (${subject.preview(result)})`, flags }));
  throw flagNeeded(files[0], line, readings);
}

interface Outcomes<Result> {
  readonly successes: Detected<Result>[];
  readonly failures: InputError[];
  /** The line at which the readings part. */
  line: number;
}

async function readWithEach<Result>(files: readonly Input[], tried: Candidate<Result>[]): Promise<Outcomes<Result>> {
  const outcomes: Outcomes<Result> = { successes: [], failures: [], line: files[0].firstLine };
  const isTrusted = ({ fit, hasExtension }: Candidate<Result>): boolean => fit > FIT.possible || hasExtension;
  const isSure = tried.length === 1 && isTrusted(tried[0]);
  for (const file of tried[0]?.fit < FIT.marked ? files : [])
    await file.within(() => file.hold(isSure ? KEPT_BYTES : MAX_HELD_BYTES));
  const canReread = files.every((file) => file.isHeld);
  const takeError = (candidate: Candidate<Result>, error: unknown): void => {
    if (error instanceof AmbiguityError) {
      outcomes.line = error.line;
      if (!canReread || candidate.usesFlags) throw flagNeeded(files[0], error.line, error.readings);
      tried.push(...error.readings.map((reading) => ({ ...candidate, ...reading, usesFlags: true })));
    } else if (!isFaultInFile(error)) throw error;
    else if (isTrusted(candidate)) outcomes.failures.push(error);
  };
  for (const candidate of tried) {
    if (!isSure && !canReread) throw flagNeeded(files[0], outcomes.line, tried);
    const isCertain = candidate.fit === FIT.marked || files[0].options.from !== undefined;
    const copies = files.map((file) => file.reread(candidate.usesFlags ? candidate.flags : {}, isCertain));
    await copies[0]
      .within(() => candidate.format.read(...copies))
      .then(
        (result) => outcomes.successes.push({ ...candidate, result, notes: copies.flatMap(({ notes }) => notes) }),
        (error) => takeError(candidate, error),
      );
  }
  return outcomes;
}

/** Whether another format might read the file without this error. A size limit holds for all of them. */
export function isFaultInFile(error: unknown): error is InputError {
  return error instanceof InputError && !(error instanceof SizeLimitError);
}

function flagNeeded(file: Input, line: number, readings: readonly Reading[]): InputError {
  const flags = readings.map((reading) => asArguments(reading.flags)).join(" or ");
  const ways = readings.map(({ what }) => what).join(", or ");
  const message =
    readings.length > 1
      ? `this could be ${ways}; give ${flags}`
      : `no format accounts for all of this, but it could be ${ways}; if so, give ${flags}`;
  return file.locate(new FlagNeededError(message), line);
}

function asArguments(flags: ReadingFlags): string {
  const text = (value: unknown): string => (typeof value === "boolean" ? (value ? "yes" : "no") : String(value));
  return Object.entries(flags)
    .map(([name, value]) => `--${name} ${text(value)}`)
    .join(" ");
}
