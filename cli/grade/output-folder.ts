/** The folder of `-o`: a gradebook, and a page for each student. */
import { accessSync, constants, existsSync, mkdirSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../src/support/errors.js";
import { writeFile } from "../files/output.js";
import { withTemporary } from "../files/temporary.js";
import { explainingFailure } from "../files/write-failure.js";
import { uninterrupted } from "../process/interrupt.js";

export const GRADEBOOK = "grades.csv";

/** Names that every file system takes, and tells apart even if it ignores case. */
export function pageNames(students: readonly string[]): string[] {
  const taken = new Set<string>();
  return students.map((student) => {
    const letters = [...student.normalize().replace(/[^\p{L}\p{M}\p{N}_-]+/gu, "_")];
    const stem = letters
      .slice(0, 50)
      .join("")
      .replace(/^(-|(con|prn|aux|nul|com\d|lpt\d)$|$)/i, "_$&");
    let name = stem;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}-${copy}`;
    taken.add(name.toLowerCase());
    return `${name}.html`;
  });
}

/** Throws an InputError if the files could not be written. It is called before the marking, which takes minutes. */
export async function requireWritable(folder: string, names: readonly string[], replace = false): Promise<void> {
  if (folder === "-") throw new InputError("-o names a folder, for the gradebook and the pages");
  await explainingFailure(folder, () => {
    if (existsSync(folder) && !statSync(folder).isDirectory())
      throw new InputError(`${folder} is a file; -o names a folder`);
    for (const path of [GRADEBOOK, ...names].map((name) => join(folder, name)).filter((path) => existsSync(path))) {
      if (statSync(path).isDirectory()) throw new InputError(`${path} is a folder, and is in the way`);
      if (!replace) throw new InputError(`${path} is there already; give --force to replace it`);
    }
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });
}

/** The files appear together, so a gradebook is never beside the pages of another run. */
export async function writeTogether(folder: string, files: ReadonlyMap<string, string>): Promise<void> {
  await explainingFailure(folder, () =>
    withTemporary((staging) => {
      for (const [name, text] of files) writeFile(join(staging, name), [text]);
      uninterrupted(() => {
        for (const name of files.keys()) renameSync(join(staging, name), join(folder, name));
      });
    }, folder),
  );
}
