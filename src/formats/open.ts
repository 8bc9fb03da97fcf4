import { InputError } from "../support/errors.js";
import { oneOf } from "../support/one-of.js";
import type { ByteSource } from "./input/bytes.js";
import { Input, type InputOptions, type ReadingFlags } from "./input/input.js";

export type ReadOptions = Omit<InputOptions, "name"> &
  ReadingFlags & { readonly name?: string | readonly string[]; readonly maxPairs?: number };

/** The files of one graph or instance, unopened, with the options checked. `from` must be among `formats`. */
export function filesOf(sources: readonly ByteSource[], options: ReadOptions, formats: readonly string[]): Input[] {
  const { columns } = options;
  const isColumn = (column: unknown): boolean =>
    typeof column === "string" ? column !== "" : Number.isInteger(column) && Number(column) > 0;
  if (columns !== undefined && !(columns.length === 2 && columns.every?.(isColumn) && columns[0] !== columns[1])) {
    throw new InputError("--columns takes two different columns, by heading or by number from 1, such as 2,3");
  }
  const choices = {
    from: oneOf("--from", options.from, formats),
    base: oneOf("--base", options.base, [0, 1] as const),
    numbers: oneOf("--numbers", options.numbers, ["choices", "ranks", "scores"] as const),
  };
  if (columns !== undefined && (choices.from ?? "edgelist") !== "edgelist") {
    throw new InputError(`--columns is for an edge list, not for --from ${choices.from}`);
  }
  const names = [options.name ?? (sources.length === 2 ? ["men", "women"] : [])].flat();
  return sources.map((source, i) => new Input(source, { ...options, ...choices, name: names[i] ?? names[0] }));
}

/** Reads each file as far as its first lines. */
export async function open(files: readonly Input[]): Promise<void> {
  for (const file of files) await file.within(() => file.open().then(() => file.requireContent()));
}

/** Opens the files, runs `read`, and closes them. */
export async function withOpen<Result>(files: readonly Input[], read: () => Promise<Result>): Promise<Result> {
  try {
    return await open(files).then(read);
  } finally {
    for (const file of files) await file.bytes.close();
  }
}
