import { InputError, SizeLimitError } from "../../support/errors.js";
import { counted } from "../../support/text.js";
import type { Input, ReadingFlags } from "../input/input.js";
import { quoted } from "../input/text.js";
import { gridOf } from "../tables/grid.js";
import { AmbiguityError, FIT, type Fit, type Format, type Reading } from "./format.js";

/** What the judge must know of graphs, or of instances. */
export interface Kind<Result> {
  readonly noun: string;
  readonly table: readonly Format<string, Result>[];
  areSame(one: Result, other: Result): boolean;
  /** Its size, and its first edge or list. */
  preview(result: Result): string;
}

export interface Candidate<Result> extends Reading {
  readonly format: Format<string, Result>;
  readonly fit: Fit;
  /** Whether it must be read with its `choices`, rather than as the format would by itself. */
  readonly isChosen: boolean;
}

export interface Detected<Result> {
  readonly result: Result;
  readonly format: string;
  readonly notes: string[];
}

/** A file up to this size is kept while it is read, so that a AmbiguityError can be shown with its readings. */
const KEPT_BYTES = 1 << 20;
const MAX_HELD_BYTES = 2 ** 30;

/** The readings that the formats claim, best first. With `--from`, there is always one, and only of that format. */
export function candidatesOf<Result>(table: Kind<Result>["table"], files: readonly Input[]): Candidate<Result>[] {
  const { from } = files[0].options;
  const formats = table.filter(({ name }) => from === undefined || name === from);
  const asItself = (format: Format<string, Result>, fit: Fit): Candidate<Result> => {
    return { format, fit, as: format.what, choices: { from: format.name }, isChosen: fit === FIT.possible };
  };
  const candidates: Candidate<Result>[] = [];
  for (const format of formats) {
    const claim = format.recognise(...files);
    if (claim === FIT.marked) return [asItself(format, claim)];
    if (typeof claim === "number") candidates.push(asItself(format, claim));
    else
      candidates.push(...(claim?.readings.map((each) => ({ ...each, format, fit: claim.fit, isChosen: true })) ?? []));
  }
  candidates.sort((one, other) => other.fit - one.fit);
  if (from === undefined || candidates[0]?.fit > FIT.possible) return candidates;
  return [asItself(formats[formats.length - 1], FIT.resembles)];
}

/** Reads the files by the best candidates. One result is the answer, several are a question, and none is an error. */
export async function detectFormat<Result>(
  kind: Kind<Result>,
  files: readonly Input[],
  candidates: readonly Candidate<Result>[] = candidatesOf(kind.table, files),
): Promise<Detected<Result>> {
  const isNamed = ({ format }: Candidate<Result>): boolean => format.extensions?.includes(files[0].extension) ?? false;
  const heard = candidates.filter((each) => each.fit === candidates[0].fit || isNamed(each));
  if (heard.length === 0) throw unrecognised(kind, files[0]);
  const isSure = heard.length === 1 && (heard[0].fit > FIT.possible || isNamed(heard[0]));
  if (heard[0].fit < FIT.marked)
    for (const file of files) await file.within(() => file.hold(isSure ? KEPT_BYTES : MAX_HELD_BYTES));
  const canRepeat = files.every((file) => file.isHeld);

  const verdicts: [Candidate<Result>, Detected<Result>][] = [];
  const failures: InputError[] = [];
  let line = files[0].firstLine;
  for (const candidate of heard) {
    if (!isSure && !canRepeat) throw question(files[0], line, heard);
    const copies = files.map((file) => file.reread(candidate.isChosen ? candidate.choices : {}));
    try {
      const result = await copies[0].within(() => candidate.format.read(...copies));
      verdicts.push([
        candidate,
        { result, format: candidate.format.name, notes: copies.flatMap((copy) => copy.notes) },
      ]);
    } catch (error) {
      if (error instanceof AmbiguityError) {
        line = error.line;
        if (!canRepeat || candidate.isChosen) throw question(files[0], line, error.readings);
        heard.push(...error.readings.map((reading) => ({ ...candidate, ...reading, isChosen: true })));
      } else if (!(error instanceof InputError) || error instanceof SizeLimitError) throw error;
      else if (candidate.fit > FIT.possible || isNamed(candidate)) failures.push(error);
    }
  }

  const distinct = (some: typeof verdicts): typeof verdicts =>
    some.filter(([, { result }], i) => !some.slice(0, i).some(([, other]) => kind.areSame(result, other.result)));
  const all = distinct(verdicts);
  if (all.length === 1 && all[0][0].fit === candidates[0].fit && all[0][0].fit > FIT.possible) return all[0][1];
  // An extension chooses between results. It does not hide the fault in a file that is better explained otherwise.
  if (all.length === 0 || (failures.length > 0 && all[0][0].fit < candidates[0].fit)) {
    throw failures[0] ?? unrecognised(kind, files[0]);
  }
  const named = verdicts.filter(([each]) => isNamed(each));
  const picked = distinct(named.filter(([{ fit }]) => fit === named[0][0].fit));
  if (picked.length === 1) return picked[0][1];
  const readings = all.map(([{ as, choices }, { result }]) => ({ as: `${as} (${kind.preview(result)})`, choices }));
  throw question(files[0], line, readings);
}

function question(file: Input, line: number, readings: readonly Reading[]): InputError {
  const flags = readings.map(({ choices }) => flagsOf(choices)).join(" or ");
  const ways = readings.map(({ as }) => as).join(", or ");
  if (readings.length > 1) return file.errorAt(line, `this could be ${ways}; give ${flags}`);
  return file.errorAt(line, `no format accounts for all of this, but it could be ${ways}; if so, give ${flags}`);
}

function flagsOf(choices: ReadingFlags): string {
  const text = (value: unknown): string => (typeof value === "boolean" ? (value ? "yes" : "no") : String(value));
  return Object.entries(choices)
    .map(([name, value]) => `--${name} ${text(value)}`)
    .join(" ");
}

function unrecognised({ noun }: Kind<unknown>, file: Input): InputError {
  const widths = gridOf(file).rows.map((row) => row.length);
  const [least, most] = [Math.min(...widths), Math.max(0, ...widths)];
  const lines = `${file.headIsWhole ? "" : "over "}${counted(file.head.length, "line")}`;
  const seen = `${lines} of ${least < most ? `${least} to ` : ""}${counted(most, "cell")}`;
  return file.errorAt(
    file.firstLine,
    `found no ${noun} in a known format, only ${seen}, the first ${quoted(file.head[0] ?? "")}; --help lists the formats`,
  );
}
