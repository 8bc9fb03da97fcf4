import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { InputError } from "../../src/support/errors.js";
import { registerCleanup, uninterrupted } from "../process/interrupt.js";
import { writeFailureInWords } from "./write-failure.js";

/**
 * Lends a new, empty folder, and removes it afterwards, on a signal too. It is made in `parent`, so that a file can be
 * renamed from there into its place. By default it is made in the system's folder for temporary files.
 */
export async function withTemporary<Result>(
  use: (folder: string) => Promise<Result> | Result,
  parent?: string,
): Promise<Result> {
  const [folder, remove] = uninterrupted(() => {
    const made = parent === undefined ? makeInSystemFolder() : mkdtempSync(join(resolve(parent), ".bsm-"));
    return [made, registerCleanup({ folder: made })] as const;
  });
  try {
    return await use(folder);
  } finally {
    remove();
  }
}

function makeInSystemFolder(): string {
  try {
    // The path is made absolute, since programs that get it run in other folders.
    return mkdtempSync(join(resolve(tmpdir()), "bsm-"));
  } catch (error) {
    const cause = writeFailureInWords(error, { ENOENT: "it does not exist", ENOTDIR: "it is not a folder" });
    throw new InputError(`cannot make temporary files in ${tmpdir()}: ${cause}; set TMPDIR to another folder`);
  }
}
