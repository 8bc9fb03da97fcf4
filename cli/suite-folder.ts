import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../src/errors.js";
import { explainingFailure, withTemporary, writeFile } from "./output.js";

export const MANIFEST = "manifest.json";

/** Writes one file of a suite, and resolves to its SHA-256. */
export type AddFile = (name: string, chunks: Iterable<string>) => Promise<string>;

/**
 * Lets `fill` write a suite, which appears in `folder` only when it is whole. With `replace`, the files of the suite
 * that was there go; any other file stays.
 */
export async function writeSuiteFolder(
  folder: string,
  replace: boolean,
  fill: (add: AddFile) => Promise<void>,
): Promise<void> {
  await explainingFailure(folder, async () => {
    const existed = existsSync(folder);
    if (existed && !statSync(folder).isDirectory()) throw new InputError(`${folder} is a file; -o names a folder`);
    const hasSuite = existsSync(join(folder, MANIFEST));
    if (hasSuite && !replace) throw new InputError(`${folder} already holds a suite; give --force to replace it`);
    if (!existed) mkdirSync(dirname(resolve(folder)), { recursive: true });

    await withTemporary(existed ? join(folder, "suite") : resolve(folder), async (staging) => {
      const names: string[] = [];
      await fill(async (name, chunks) => {
        if (!replace && existsSync(join(folder, name))) {
          throw new InputError(`${join(folder, name)} already exists; give --force to replace it`);
        }
        names.push(name);
        return writeHashed(join(staging, name), chunks);
      });
      if (!existed) return renameSync(staging, folder);
      // Nothing from here on waits, so a signal cannot come between the old suite and the new.
      for (const name of hasSuite ? filesOfSuite(folder) : []) rmSync(join(folder, name));
      for (const name of names) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        renameSync(join(staging, name), join(folder, name));
      }
    });
  });
}

async function writeHashed(path: string, chunks: Iterable<string>): Promise<string> {
  const hash = createHash("sha256");
  function* hashed(): Generator<string> {
    for (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
  }
  mkdirSync(dirname(path), { recursive: true });
  await writeFile(path, hashed());
  return hash.digest("hex");
}

/** The files in the folder that its manifest names. A manifest that cannot be read names none. */
function filesOfSuite(folder: string): string[] {
  try {
    const { instances }: { instances: Record<string, unknown>[] } = JSON.parse(
      readFileSync(join(folder, MANIFEST), "utf8"),
    );
    const named = new Set(instances.flatMap(({ file, instance, witness }) => [file, instance, witness]));
    return readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
      named.has(name.replaceAll("\\", "/")),
    );
  } catch {
    return [];
  }
}
