import type { Instance } from "../marriage/instance.js";
import type { Matching } from "../marriage/matching.js";
import { type ByteSource, ByteStream } from "./input/bytes.js";
import { Input, type InputOptions } from "./input/input.js";
import { json, literal } from "./input/json.js";
import { NameTable } from "./input/name-table.js";
import { MatchingBuilder } from "./matchings/couples.js";
import { readTreePairs } from "./matchings/json.js";
import { readTextPairs } from "./matchings/text.js";
import { readSolverOutput } from "./models/read-solution.js";

/** A matching, and the format that it was in. */
export interface MatchingFile {
  readonly matching: Matching;
  readonly format: string;
  /** Warnings for the user, each with its file and line. */
  readonly notes: string[];
}

/**
 * Reads a matching from JSON, from a couple on each line, or from the output of `bsm solve` or of another solver.
 *
 * @param source The file's content.
 * @param instance The instance whose people the file names.
 * @param options The file's name and encoding.
 * @returns The matching, the format, and any warnings. Whether it is stable is left to `checkMatching`.
 * @throws {InputError} If a name is unknown, someone is matched twice, or a couple do not list each other.
 */
export async function readMatching(
  source: ByteSource,
  instance: Instance,
  options: InputOptions = {},
): Promise<MatchingFile> {
  const input = new Input(source, options);
  return input.read(async () => {
    const text = await input.text("the file is longer than 256 MiB");
    const solved = readSolverOutput(text, instance);
    if (solved !== undefined) return { ...solved, notes: input.notes };
    input.requireContent();
    const couples = new MatchingBuilder(instance);
    // A couple in curly brackets on each line is text.
    const syntax = [json, literal].find((each) => each.recognise(input) && !/^\{[^:]*\},?$/.test(input.head[1] ?? ""));
    if (syntax !== undefined) {
      input.bytes = new ByteStream(text);
      readTreePairs(await syntax.parse(input, new NameTable()), couples);
      return { matching: couples.matching, format: syntax.name, notes: input.notes };
    }
    const format = readTextPairs(input, text, couples);
    return { matching: couples.matching, format, notes: input.notes };
  });
}
