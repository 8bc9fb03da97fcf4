import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { BUILT_IN_REDUCTIONS } from "../../reductions/clique/variants.js";
import type { Reduction } from "../../reductions/reduction.js";
import { InputError } from "../../src/support/errors.js";
import type { ClaimedReduction } from "../../verify/claim.js";
import { loadModule } from "./load-module.js";

export function builtInReduction(name: string): Reduction | undefined {
  return BUILT_IN_REDUCTIONS.find((reduction) => reduction.name === name.toLowerCase());
}

/** The SHA-256 of a module's file; undefined for a built-in name. */
export function moduleDigest(nameOrPath: string): string | undefined {
  if (builtInReduction(nameOrPath) !== undefined) return undefined;
  try {
    return createHash("sha256").update(readFileSync(nameOrPath)).digest("hex");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EISDIR") throw new InputError(`cannot load ${nameOrPath}: it is a folder; give the module's file`);
    if (code !== "ENOENT" && code !== "ENOTDIR")
      throw new InputError(
        `cannot load ${nameOrPath}: ${code === "EACCES" ? "no permission to read this file" : code}`,
      );
    const names = BUILT_IN_REDUCTIONS.map(({ name }) => name).join(", ");
    throw new InputError(`--reduction must be ${names} or a module, but there is no file "${nameOrPath}"`);
  }
}

/** A built-in reduction, or a module's. Nothing guards a module here; a Runner does. */
export async function loadReduction(nameOrPath: string): Promise<ClaimedReduction> {
  const reduction = builtInReduction(nameOrPath) ?? ((await loadModule(nameOrPath)) as ClaimedReduction | undefined);
  if (typeof reduction?.build !== "function") {
    throw new InputError(`${nameOrPath} must export by default an object with a name and a function build(graph, k)`);
  }
  return reduction;
}
