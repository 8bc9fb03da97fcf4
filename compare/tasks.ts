import { OUTPUT_FORMATS, type OutputFormat, WRITERS } from "../src/formats/write-instance.js";
import type { ModelKind } from "../src/solve/models/model.js";
import { InputError } from "../src/support/errors.js";
import { type InstanceSize, isModelKind, type TaskAnswer } from "./comparison.js";

export interface SuiteFile {
  /** Its path, relative to the suite's folder. */
  readonly name: string;
  readonly sha256?: string;
}

/** One question of a suite. */
export interface SuiteTask extends InstanceSize {
  readonly file: SuiteFile;
  /** The women's lists, in a format that has a file for each side. */
  readonly women?: SuiteFile;
  /** The file that has its lists and target, which may be `file`. */
  readonly lists: SuiteFile;
  /** Absent when the task is to find Bal. */
  readonly target?: number;
  readonly expected: TaskAnswer;
}

export interface SuiteManifest {
  readonly format: OutputFormat;
  /** Present only if the suite was generated with `--model`. */
  readonly model?: ModelKind;
  readonly tasks: readonly SuiteTask[];
}

/** The questions in the text of a `manifest.json`, whose format must be `expectedFormat`. */
export function suiteOf(text: string, name: string, expectedFormat: string): SuiteManifest {
  const damaged = (what: string): InputError => new InputError(`${name} is damaged: ${what}`);
  let manifest: unknown;
  try {
    manifest = JSON.parse(text);
  } catch {
    throw damaged("it is not whole JSON in UTF-8");
  }
  const { format, to, model, instances } = Object(manifest);
  if (format !== expectedFormat) {
    const isLater = /^bsm-suite\/\d+$/.test(String(format));
    throw new InputError(`${name} ${isLater ? `is in ${format}; update bsm to read it` : "is not a suite's manifest"}`);
  }
  if (!OUTPUT_FORMATS.includes(to)) throw damaged('"to" names no format that this bsm knows');
  if (model !== undefined && !isModelKind(model)) throw damaged('"model" names no model');
  if (!Array.isArray(instances) || instances.length === 0) throw damaged("it lists no instances");

  const tasks = instances.map((entry, i): SuiteTask => {
    const { answer, kHat, balance, ...files } = Object(entry);
    const fileAt = (key: string, sumKey: string): SuiteFile | undefined =>
      typeof files[key] === "string" ? { name: files[key], sha256: files[sumKey] } : undefined;
    const file = fileAt("file", "sha256");
    if (typeof file?.sha256 !== "string") throw damaged(`instance ${i + 1} lacks its file or its sha256`);
    const lists = fileAt("instance", "instanceSha256") ?? file;
    if (lists === file && WRITERS[to as OutputFormat].model !== undefined) {
      throw damaged(`instance ${i + 1} is a model, and its lists are not named`);
    }
    const [step, men] = [files.step, files.men].map((value) => (Number.isSafeInteger(value) ? value : undefined));
    const task = { file, women: fileAt("womenFile", "womenSha256"), lists, step, men };
    if (["yes", "no"].includes(answer) && Number.isSafeInteger(kHat))
      return { ...task, target: kHat, expected: answer };
    if (answer === undefined && Number.isSafeInteger(balance)) return { ...task, expected: balance };
    throw damaged(`instance ${i + 1} has neither an answer with its kHat nor a balance`);
  });
  if (new Set(tasks.map(({ file }) => file.name)).size < tasks.length) throw damaged("it lists a file twice");
  return { format: to, model, tasks };
}
