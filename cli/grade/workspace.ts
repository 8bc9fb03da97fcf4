/** The files of a class, with zips unpacked and names restored in a temporary folder. The originals are only read. */
import { mkdirSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { type UnzipFileInfo, unzipSync } from "fflate/browser";
import { InputError, messageOf } from "../../src/support/errors.js";
import { grouped } from "../../src/support/text.js";
import { isFolder, isUsableFile } from "../files/file-status.js";
import { isClutter, isZip } from "./file-names.js";

/** The first two are for one student's zips together, or for the zip of a class. */
export const ZIP_LIMITS = { files: 10_000, megabytes: 500, megabytesPerFile: 20, depth: 4 };
const MEGABYTE = 2 ** 20;

/** A file or folder that was handed in. */
export interface Entry {
  /** Where it can be read. */
  readonly path: string;
  /** Where the instructor finds it, such as class.zip/ann/work.js. */
  readonly origin: string;
  /** The name by which it is judged and imported. */
  readonly name: string;
  /** How many zips it lies in. */
  readonly depth: number;
  /** What the zips in it may still unpack to. Entries of one student share it. */
  readonly allowance: Allowance;
  /** Greater for a later upload. */
  readonly uploadOrder?: number;
}

interface Allowance {
  files: number;
  bytes: number;
}

export const freshAllowance = (): Allowance => ({ files: ZIP_LIMITS.files, bytes: ZIP_LIMITS.megabytes * MEGABYTE });

export const isContainer = ({ path, name }: Entry): boolean => isFolder(path) || isZip(name);

const byName = new Intl.Collator("en", { numeric: true }).compare;

export class Workspace {
  /** The origins of the zip entries whose paths lead out of their zip. They are not written. */
  readonly escaping: string[] = [];
  /** For each file that was left empty and not unpacked, why. */
  readonly withheld = new Map<string, string>();
  private readonly unpacked = new Map<string, string | InputError>();
  private folders = 0;

  constructor(private readonly root: string) {}

  /** What a folder or zip holds, without clutter. Throws an InputError that says why it cannot be opened. */
  entriesOf(container: Entry): Entry[] {
    const folder = this.folderOf(container);
    const depth = container.depth + Number(folder !== container.path);
    return this.namesIn(container)
      .filter((name) => !isClutter(name) && !leadsBackUp(join(folder, name)))
      .sort(byName)
      .map((name) => ({ ...container, path: join(folder, name), origin: join(container.origin, name), name, depth }));
  }

  /** With clutter. */
  namesIn(container: Entry): string[] {
    const folder = this.folderOf(container);
    try {
      return readdirSync(folder);
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code === "EACCES" ? "no permission" : messageOf(error);
      throw new InputError(`cannot read the folder ${container.name}: ${cause}`);
    }
  }

  newFolder(): string {
    const folder = join(this.root, String(++this.folders));
    mkdirSync(folder);
    return folder;
  }

  /** A copy at `path`, in place of what was there. A file that cannot be read stays where it is, to be reported. */
  copied(entry: Entry, path: string): Entry {
    if (!isUsableFile(entry.path, "read") || this.withheld.has(entry.path)) return entry;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, readFileSync(entry.path));
    return { ...entry, path };
  }

  private folderOf(container: Entry): string {
    if (isFolder(container.path)) return container.path;
    const folder = this.unpacked.get(container.path) ?? this.unpack(container);
    this.unpacked.set(container.path, folder);
    if (folder instanceof InputError) throw folder;
    return folder;
  }

  private unpack(zip: Entry): string | InputError {
    const folder = this.newFolder();
    try {
      if (this.withheld.has(zip.path)) throw new InputError(this.withheld.get(zip.path));
      if (zip.depth >= ZIP_LIMITS.depth) throw new InputError(`zips are nested more than ${ZIP_LIMITS.depth} deep`);
      if (!isUsableFile(zip.path, "read")) throw new InputError("it is no file that can be read");
      if (statSync(zip.path).size > ZIP_LIMITS.megabytes * MEGABYTE) throw overLimit(`${ZIP_LIMITS.megabytes} MB`);
      const bytes = readFileSync(zip.path);
      // The sizes are checked first, so that nothing is inflated from a zip that is over a limit.
      const admitted = new Set(listingOf(bytes).flatMap((file) => (this.admit(file, zip, folder) ? file.name : [])));
      const files = unzipSync(bytes, { filter: ({ name }) => admitted.has(name) });
      for (const [name, data] of Object.entries(files)) writeUnder(folder, partsOf(name), data);
      return folder;
    } catch (error) {
      const isSystemError = (error as NodeJS.ErrnoException).syscall !== undefined;
      const isExplained = error instanceof InputError || isSystemError;
      const cause = isExplained ? messageOf(error).replaceAll(folder + sep, "") : "it is damaged, encrypted or no zip";
      return new InputError(`cannot unpack ${zip.name}: ${cause}`);
    }
  }

  /** Whether to inflate this file. Folders, and empty files in place of those withheld, are made here. */
  private admit(file: UnzipFileInfo, { allowance, origin }: Entry, folder: string): boolean {
    const parts = partsOf(file.name);
    if (parts.includes("..") || /^([/\\]|[a-z]:)/i.test(file.name)) {
      this.escaping.push(`${origin}${sep}${file.name}`);
      return false;
    }
    const clutter = parts.findIndex(isClutter);
    if (clutter >= 0) {
      // An empty folder still shows that a student or a repository is there.
      mkdirSync(join(folder, ...parts.slice(0, clutter + Number(parts[clutter] === ".git"))), { recursive: true });
      return false;
    }
    if (--allowance.files < 0) throw overLimit(`${grouped(ZIP_LIMITS.files)} files`);
    if (/[/\\]$/.test(file.name) || parts.length === 0) {
      mkdirSync(join(folder, ...parts), { recursive: true });
      return false;
    }
    const size = Math.max(file.size, file.originalSize);
    const most = isZip(file.name) ? ZIP_LIMITS.megabytes : ZIP_LIMITS.megabytesPerFile;
    if (size > most * MEGABYTE) {
      this.withheld.set(writeUnder(folder, parts, new Uint8Array()), `it is larger than the limit of ${most} MB`);
      return false;
    }
    allowance.bytes -= size;
    if (allowance.bytes < 0) throw overLimit(`${ZIP_LIMITS.megabytes} MB`);
    return true;
  }
}

function listingOf(zip: Uint8Array): UnzipFileInfo[] {
  const files: UnzipFileInfo[] = [];
  const filter = (file: UnzipFileInfo): boolean => {
    files.push(file);
    return false;
  };
  unzipSync(zip, { filter });
  return files;
}

function overLimit(limit: string): InputError {
  return new InputError(`it holds more than the limit of ${limit}`);
}

/** Zips from Windows may have backslashes. Those from macOS have names in UTF-8 and do not say so. */
function partsOf(name: string): string[] {
  const asUtf8 = Buffer.from(name, "latin1").toString();
  const decoded = Buffer.from(asUtf8).toString("latin1") === name ? asUtf8 : name;
  return decoded.split(/[/\\]/).filter((part) => part !== "" && part !== ".");
}

/** It writes only plain files, so no link in a zip can lead a later entry out of the folder. */
function writeUnder(folder: string, parts: readonly string[], data: Uint8Array): string {
  const path = join(folder, ...parts);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, data);
  return path;
}

/** Whether this is a link to a folder that the path has already passed through, or to one above such a folder. */
function leadsBackUp(path: string): boolean {
  if (!isFolder(path)) return false;
  const target = join(realpathSync(path), sep);
  for (let above = dirname(path); ; above = dirname(above)) {
    if (join(realpathSync(above), sep).startsWith(target)) return true;
    if (above === dirname(above)) return false;
  }
}
