import type { Instance } from "../marriage/instance.js";
import type { Model, ModelKind } from "../solve/models/model.js";
import { modelOf } from "../solve/models/model-of.js";
import { InputError } from "../support/errors.js";
import { chunked } from "./chunks.js";
import { programOf } from "./models/integer-program.js";
import { cnfPieces } from "./models/write/cnf.js";
import { lpPieces } from "./models/write/lp.js";
import { mpsPieces } from "./models/write/mps.js";
import { mznPieces } from "./models/write/mzn.js";
import { opbPieces } from "./models/write/opb.js";
import { writeBare } from "./write-bare.js";
import { writeCsv } from "./write-csv.js";
import { writeGlasgow } from "./write-glasgow.js";
import { type JsonExtras, writeJson } from "./write-json.js";

export type OutputFormat = "json" | "glasgow" | "bare" | "csv" | "lp" | "mps" | "opb" | "opb24" | "cnf" | "mzn";

/** How to write an instance. */
export interface WriteOptions extends JsonExtras {
  /** By default `json`. */
  readonly format?: OutputFormat;
  readonly target?: number;
  /** By default `pair`, or `rotation` for `cnf`. */
  readonly model?: ModelKind;
  /** Told of what a solver may not be able to read. */
  readonly onWarning?: (message: string) => void;
}

export interface Writer {
  readonly extension: string;
  /** For a model: the kind that it holds by default. Other formats hold the lists. */
  readonly model?: ModelKind;
  /** Lists in which people are known only by number. */
  readonly isNumbered?: boolean;
  /** Whether the file states the target. */
  readonly holdsTarget: boolean;
  /** The text of its one file, or of the men's and the women's. */
  write(instance: Instance, options: WriteOptions): Iterable<string>[];
}

/** A model can be solved exactly when Bal ≤ target. Without a target, its minimum is Bal. */
function modelWriter(
  extension: string,
  model: ModelKind,
  pieces: (model: Model, options: WriteOptions) => Iterable<string>,
): Writer {
  return {
    extension,
    model,
    holdsTarget: true,
    write: (instance, options) => [chunked(pieces(modelOf(instance, options.model ?? model), options))],
  };
}

export const WRITERS: Readonly<Record<OutputFormat, Writer>> = {
  json: { extension: ".json", holdsTarget: true, write: (...given) => [writeJson(...given)] },
  glasgow: { extension: ".txt", isNumbered: true, holdsTarget: true, write: (...given) => [writeGlasgow(...given)] },
  bare: { extension: ".bare", isNumbered: true, holdsTarget: false, write: writeBare },
  csv: { extension: ".csv", holdsTarget: false, write: (instance) => [writeCsv(instance)] },
  lp: modelWriter(".lp", "pair", (model, { target }) => lpPieces(programOf(model, target))),
  mps: modelWriter(".mps", "pair", (model, { target }) => mpsPieces(programOf(model, target))),
  opb: modelWriter(".opb", "pair", (model, o) => opbPieces(programOf(model, o.target), 2016, o.onWarning)),
  opb24: modelWriter(".opb", "pair", (model, o) => opbPieces(programOf(model, o.target), 2024, o.onWarning)),
  cnf: modelWriter(".cnf", "rotation", (model, { target }) => cnfPieces(model, target)),
  mzn: modelWriter(".mzn", "pair", (model, { target }) => mznPieces(programOf(model, target))),
};

export const OUTPUT_FORMATS = Object.keys(WRITERS) as OutputFormat[];

export interface InstanceText {
  /** What follows the stem of the file's name, before the extension: nothing, or `-men` and `-women`. */
  readonly suffix: string;
  readonly chunks: Iterable<string>;
}

/** The file or files that hold the instance. */
export function instanceFiles(instance: Instance, options: WriteOptions = {}): InstanceText[] {
  const { format = "json" } = options;
  if (!Object.hasOwn(WRITERS, format))
    throw new InputError(`there is no format "${format}"; choose from ${OUTPUT_FORMATS.join(", ")}`);
  const texts = WRITERS[format].write(instance, options);
  return texts.map((chunks, i) => ({ suffix: texts.length === 1 ? "" : ["-men", "-women"][i], chunks }));
}

/**
 * Writes an instance as text, or as a model for other solvers.
 *
 * @param instance The instance.
 * @param options The format, which is JSON by default, and the target.
 * @returns Chunks of about 64 KB, to be joined or streamed. A format of two files gives the men's, an empty line, and
 *   the women's.
 * @throws {InputError} If the format is unknown or cannot hold the instance, as Glasgow text cannot hold ranks with gaps.
 * @example
 * const text = [...writeInstance(instance, { format: "glasgow" })].join("");
 */
export function writeInstance(instance: Instance, options: WriteOptions = {}): Iterable<string> {
  return joined(instanceFiles(instance, options));
}

function* joined(files: readonly InstanceText[]): Generator<string> {
  for (const [i, { chunks }] of files.entries()) {
    if (i > 0) yield "\n";
    yield* chunks;
  }
}
