import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { AddFile, ManifestEntry } from "../../generate/manifest.js";
import { InputError } from "../../src/support/errors.js";
import { uninterrupted } from "../process/interrupt.js";
import { progress } from "../report/terminal.js";
import { FEW_FILES, StagedFiles } from "./staged-files.js";
import { withTemporary } from "./temporary.js";
import { explainingFailure } from "./write-failure.js";

export const MANIFEST = "manifest.json";
export const SUITE_FORMAT = "bsm-suite/1";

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
    const old = filesOfSuite(folder);
    if (old.size > 0 && !replace) throw new InputError(`${folder} already holds a suite; give --force to replace it`);
    if (old.size === 0) requireFree(folder, MANIFEST);
    if (!existed) mkdirSync(dirname(resolve(folder)), { recursive: true });

    const write = async (temporary: string): Promise<void> => {
      const staged = new StagedFiles(join(temporary, "files"), join(temporary, "spool"));
      await fill((name, chunks) => {
        if (!old.has(name)) requireFree(folder, name);
        return staged.add(name, chunks);
      });
      staged.unpack();
      if (!existed) return renameSync(staged.folder, folder);
      progress("putting the suite in place");
      const isLarge = old.size + staged.names.length > FEW_FILES;
      if (isLarge && holdsOnly(resolve(folder), old, temporary) && (await replaceFolder(folder, staged))) return;
      uninterrupted(() => replaceFiles(folder, old, staged));
    };
    await withTemporary(write, existed ? folder : dirname(resolve(folder)));
  });
}

function replaceFiles(folder: string, old: ReadonlySet<string>, staged: StagedFiles): void {
  for (const name of old) rmSync(join(folder, name), { force: true });
  for (const parent of new Set(staged.names.map(dirname))) mkdirSync(join(folder, parent), { recursive: true });
  for (const name of staged.names) renameSync(join(staged.folder, name), join(folder, name));
}

/** Takes two renames, however many files there are. False for a folder that cannot move, such as a mount point. */
async function replaceFolder(folder: string, staged: StagedFiles): Promise<boolean> {
  const place = realpathSync(folder);
  if ((process.cwd() + sep).startsWith(place + sep)) return false;
  chmodSync(staged.folder, statSync(place).mode);
  let isReplaced = false;
  await withTemporary((temporary) => {
    const aside = join(temporary, "old");
    uninterrupted(() => {
      try {
        renameSync(place, aside);
      } catch {
        return;
      }
      renameSync(join(aside, relative(folder, staged.folder)), place);
      isReplaced = true;
    });
  }, dirname(place));
  return isReplaced;
}

/** Whether the folder has nothing in it but these files, the folders that they are in, and `temporary`. */
function holdsOnly(folder: string, files: ReadonlySet<string>, temporary: string): boolean {
  const parents = new Set([".", ...[...files].map(dirname)]);
  const ours = new Set([temporary, ...[...files, ...parents].map((name) => join(folder, name))]);
  return [...parents].every((parent) =>
    readdirSync(join(folder, parent)).every((name) => ours.has(join(folder, parent, name))),
  );
}

function requireFree(folder: string, name: string): void {
  const path = join(folder, name);
  const isParentFree = statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory() ?? true;
  if (isParentFree && !existsSync(path)) return;
  throw new InputError(
    `${isParentFree ? path : dirname(path)} is in the way and is no part of a suite; move it, or choose another folder`,
  );
}

/** The manifest in the folder, and the files there that it names; none when there is no manifest of ours. */
function filesOfSuite(folder: string): Set<string> {
  try {
    const manifest: { format: string; instances: ManifestEntry[] } = JSON.parse(
      readFileSync(join(folder, MANIFEST), "utf8"),
    );
    if (manifest.format !== SUITE_FORMAT) return new Set();
    const named = new Set(
      manifest.instances.flatMap(({ file, womenFile, instance, witness }) => [file, womenFile, instance, witness]),
    );
    const present = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) =>
      name.replaceAll("\\", "/"),
    );
    return new Set([MANIFEST, ...present.filter((name) => named.has(name) && statSync(join(folder, name)).isFile())]);
  } catch {
    return new Set();
  }
}
