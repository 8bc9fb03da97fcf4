import {
  closeSync,
  fchmodSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { progress } from "../report/terminal.js";
import { withTemporary } from "./temporary.js";
import { explainingFailure } from "./write-failure.js";

/** A stream that the shell has opened, which may be a file that it appends to. */
const DESCRIPTOR = /^\/(dev\/(stdout|stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/;

/** Writes to standard output for no path or `-`. A file appears whole or not at all, and an old one stays until then. */
export async function writeOutput(path: string | undefined, chunks: Iterable<string>): Promise<void> {
  if (path === undefined || path === "-" || path === "/dev/stdout") {
    return explainingFailure("to standard output", () => writeStandardOutput(chunks));
  }
  await explainingFailure(path, async () => {
    const old = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, and a folder fails to open with the right message.
    if ((old !== undefined && !old.isFile()) || path.endsWith("/") || DESCRIPTOR.test(path))
      return writeFile(path, chunks);
    const destination = followLinks(path);
    if (old !== undefined) closeSync(openSync(destination, "r+"));
    await withTemporary((folder) => {
      const temporary = join(folder, "output");
      writeFile(temporary, withProgress(path, chunks), old?.mode);
      renameSync(temporary, destination);
    }, dirname(destination));
  });
}

function* withProgress(path: string, chunks: Iterable<string>): Generator<string> {
  let length = 0;
  for (const chunk of chunks) {
    length += chunk.length;
    progress(`writing ${path}, ${Math.round(length / 1e6)} MB`);
    yield chunk;
  }
}

/** Unlike `realpathSync`, also to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

async function writeStandardOutput(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) {
    if (process.stdout.destroyed) return;
    await new Promise<void>((done, fail) => process.stdout.write(chunk, (error) => (error ? fail(error) : done())));
  }
}

/** Appends to a file. */
export function writeFile(path: string, chunks: Iterable<string>, mode?: number): void {
  const descriptor = openSync(path, "a");
  try {
    if (mode !== undefined) fchmodSync(descriptor, mode);
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
  } finally {
    closeSync(descriptor);
  }
}
