/** Questions about a path that never throw. */
import { accessSync, constants, realpathSync, statSync } from "node:fs";

function isTrueWithoutError(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

/** Goes by device and inode, since on macOS and Windows Lists.json and lists.json name one file. */
export function isSameFile(a: string, b: string): boolean {
  return isTrueWithoutError(() => {
    const [first, second] = [a, b].map((path) => statSync(path, { bigint: true }));
    if (a === "-" || !first.isFile()) return false;
    // Some network drives give every file the inode 0.
    if (first.ino === 0n) return realpathSync.native(a) === realpathSync.native(b);
    return first.dev === second.dev && first.ino === second.ino;
  });
}

export function isFolder(path: string): boolean {
  return isTrueWithoutError(() => statSync(path).isDirectory());
}

/** Whether this is a plain file that we may read or run. A dead link is not, and nor is a named pipe. */
export function isUsableFile(path: string, use: "read" | "run"): boolean {
  return isTrueWithoutError(() => {
    accessSync(path, use === "read" ? constants.R_OK : constants.X_OK);
    return statSync(path).isFile();
  });
}
