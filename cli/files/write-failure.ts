import { InputError, messageOf } from "../../src/support/errors.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "no permission",
  EPERM: "no permission",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** Why the operating system refused a write. `causes` replaces the words for some error codes. */
export function writeFailureInWords(error: unknown, causes: typeof CAUSES = {}): string {
  const { code = "" } = error as NodeJS.ErrnoException;
  return causes[code] ?? CAUSES[code] ?? messageOf(error);
}

/** Turns the operating system's errors into one message about `path`. A closed pipe is no error. */
export async function explainingFailure(path: string, write: () => Promise<void> | void): Promise<void> {
  try {
    await write();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    if (code === "EPIPE") return;
    throw new InputError(`cannot write ${path}: ${writeFailureInWords(error)}`);
  }
}
