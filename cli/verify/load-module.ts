import { accessSync, constants } from "node:fs";
import { register } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError, messageOf } from "../../src/support/errors.js";
import { isFolder, isUsableFile } from "../files/file-status.js";

const ENTRIES = ["bsm", "bsm/reductions", "bsm/verify", "bsm/explain"];

/** How Node refuses a file that is correct, but written for another system of modules. */
const FOREIGN_CODES = /^(ERR_UNKNOWN_FILE_EXTENSION|(ERR_)?MODULE_NOT_FOUND|ERR_REQUIRE_|ERR_UNSUPPORTED_)/;

/**
 * The default export of an ES, CommonJS or TypeScript module, or its named exports when it has none. The module runs as
 * the user's own code, with no sandbox, and may import "bsm" from any folder.
 */
export async function loadModule(path: string): Promise<unknown> {
  requireReadable(path);
  const url = pathToFileURL(resolve(path)).href;
  try {
    register(import.meta.resolve("#cli/verify/resolve-bsm.js"));
    // Node's own loader is tried first, since compiling takes longer than many sweeps.
    const exported = await import(url).catch((error: unknown) => {
      if (!isForeign(error)) throw error;
      return compiled(url);
    });
    return exported?.default?.default ?? exported?.default ?? exported;
  } catch (error) {
    const [cause] = messageOf(error).split("\nRequire stack:");
    throw new InputError(`cannot load ${path}: ${cause.replace(/\s+/g, " ").trim()}`);
  }
}

/** Throws an InputError with the real cause if a module's file cannot be read. */
export function requireReadable(path: string, ifMissing = `cannot load ${path}: there is no such file`): void {
  if (isUsableFile(path, "read")) return;
  if (isFolder(path)) throw new InputError(`cannot load ${path}: it is a folder; give the module's file`);
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") throw new InputError(ifMissing);
    throw new InputError(
      `cannot load ${path}: ${code === "EACCES" ? "no permission to read this file" : messageOf(error)}`,
    );
  }
  throw new InputError(`cannot load ${path}: it is not a plain file`);
}

function isForeign(error: unknown): boolean {
  return (
    error instanceof SyntaxError ||
    FOREIGN_CODES.test((error as NodeJS.ErrnoException | null)?.code ?? "") ||
    (error instanceof ReferenceError && error.message.includes("in ES module scope"))
  );
}

async function compiled(url: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const loaded = await Promise.all(ENTRIES.map(async (entry) => [entry, await import(entry)]));
  const options = { virtualModules: Object.fromEntries(loaded), fsCache: false, interopDefault: true };
  return createJiti(url, options).import(fileURLToPath(url));
}
