import { existsSync, renameSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import {
  type InstanceText,
  instanceFiles,
  OUTPUT_FORMATS,
  type OutputFormat,
  WRITERS,
  type WriteOptions,
  writeInstance,
} from "../../src/formats/write-instance.js";
import type { Instance } from "../../src/marriage/instance.js";
import { MODEL_KINDS, type ModelKind } from "../../src/solve/models/model.js";
import { InputError } from "../../src/support/errors.js";
import { choiceFlag, switchFlag } from "../flags/common.js";
import { uninterrupted } from "../process/interrupt.js";
import { note, warn } from "../report/terminal.js";
import { isSameFile } from "./file-status.js";
import { writeFile, writeOutput } from "./output.js";
import { withTemporary } from "./temporary.js";
import { explainingFailure } from "./write-failure.js";

/** The flags of every command that writes instances for other solvers. */
export const exportFlags = {
  to: choiceFlag("--to", "The format (default: from -o, else json)", OUTPUT_FORMATS),
  model: choiceFlag("--model", "The model for a general solver (default: pair, but rotation for cnf)", MODEL_KINDS),
  complete: switchFlag("Append everyone else to each list"),
  shuffle: switchFlag("Hide names, roles and order"),
};

/** The format that `--to` names, or else the one that the file's extension suggests. */
export function outputFormat({ to, model }: { to?: OutputFormat; model?: ModelKind }, path?: string): OutputFormat {
  const extension = extname(path ?? "").toLowerCase();
  const isSuggested = (name: OutputFormat): boolean => [WRITERS[name].extension, `.${name}`].includes(extension);
  const format = to ?? OUTPUT_FORMATS.find(isSuggested) ?? "json";
  if (model !== undefined && WRITERS[format].model === undefined) {
    const models = OUTPUT_FORMATS.filter((name) => WRITERS[name].model !== undefined);
    throw new InputError(`--model is for --to ${models.join(", ")}, but the output is ${format}`);
  }
  return format;
}

/**
 * Writes to `path` or standard output. Two files for `a.bare` are named `a-men.bare` and `a-women.bare`; neither may be
 * one of the command's `inputs`.
 */
export async function writeInstanceTo(
  path: string | undefined,
  instance: Instance,
  given: WriteOptions & { readonly format: OutputFormat },
  inputs: readonly string[] = [],
): Promise<void> {
  const options = { ...given, onWarning: warn };
  if (path === undefined || path === "-") await writeOutput(path, writeInstance(instance, options));
  else {
    const extension = extname(path);
    const stem = path.slice(0, path.length - extension.length);
    const files = instanceFiles(instance, options).map((file) => ({ ...file, name: stem + file.suffix + extension }));
    await (files.length === 1 ? writeOutput(path, files[0].chunks) : writeBoth(files[0], files[1], inputs));
  }
  if (given.target !== undefined && !WRITERS[given.format].holdsTarget) {
    warn(`${given.format} has no place for the target; give -k ${given.target} when you solve or check it`);
  }
}

type NamedText = InstanceText & { readonly name: string };

/** Both files appear, or neither. */
async function writeBoth(men: NamedText, women: NamedText, inputs: readonly string[]): Promise<void> {
  for (const { name } of [men, women]) {
    if (inputs.some((input) => isSameFile(input, name)))
      throw new InputError(`-o would replace ${name}, which is the input; give another name`);
    if (existsSync(name) && statSync(name).isDirectory()) throw new InputError(`cannot write ${name}: it is a folder`);
  }
  await explainingFailure(men.name, () =>
    withTemporary((folder) => {
      const [his, hers] = [join(folder, "men"), join(folder, "women")];
      writeFile(his, men.chunks);
      writeFile(hers, women.chunks);
      uninterrupted(() => {
        renameSync(his, men.name);
        renameSync(hers, women.name);
      });
    }, dirname(men.name)),
  );
  note(`wrote ${men.name} and ${women.name}`);
}
