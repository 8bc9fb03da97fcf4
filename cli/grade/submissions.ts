/** Which files are submissions, and whose. In doubt a file is marked, so that no student is silently left out. */

import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { InputError, messageOf } from "../../src/support/errors.js";
import { isFolder, isUsableFile } from "../files/file-status.js";

export interface Submission {
  /** From the name of the file or folder. No two are alike. */
  readonly student: string;
  /** A module, or else a student's folder that holds none. */
  readonly file: string;
}

export interface Found {
  readonly submissions: readonly Submission[];
  /** What lies directly in a given folder and is not marked: helpers, and files that are no modules. */
  readonly ignored: readonly string[];
}

export const GRADEBOOK = "grades.csv";

const MODULE = /\.[cm]?[jt]s$/i;
const TOOLING = /\.(d|test|spec|config)\.[cm]?[jt]s$/;
const CLUTTER = /^(\.|node_modules$|__MACOSX$)/;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](\.\.?\/[^"'`\n]*)/g;

/** What a module's text shows. Nothing is run to find it out. */
interface Source {
  readonly file: string;
  /** Whole paths without their extensions, which an import may leave out or change. */
  readonly imports: readonly string[];
  readonly exports: boolean;
  readonly looksLikeReduction: boolean;
}

export function findSubmissions(paths: readonly string[]): Found {
  const ignored: string[] = [];
  const byFile = new Map<string, Submission>();
  for (const path of paths) {
    if (!existsSync(path)) throw new InputError(`there is no file or folder "${path}"`);
    const found = isFolder(path) ? inFolder(path, ignored) : [{ student: stemOf(basename(path)), file: path }];
    // A file that is named twice is marked once, but each link to it is someone's submission.
    for (const one of found) byFile.set(join(realpathSync(dirname(one.file)), basename(one.file)), one);
  }
  if (byFile.size === 0) throw new InputError(`there is no JavaScript or TypeScript module in ${paths.join(", ")}`);
  return { submissions: toldApart([...byFile.values()]), ignored };
}

function inFolder(folder: string, ignored: string[]): Submission[] {
  const entries = entriesOf(folder).map((path) => ({ path, sources: modulesUnder(path).map(sourceOf) }));
  return entries.flatMap(({ path, sources }): Submission[] => {
    const others = entries.flatMap((entry) => (entry.path === path ? [] : entry.sources));
    const isShared = sources.some((source) => isImported(source, others));
    const isHelper = isShared && !sources.some(({ looksLikeReduction }) => looksLikeReduction);
    if (!isHelper && isFolder(path) && !entriesOf(path).includes(join(path, GRADEBOOK)))
      return ofStudent(path, sources);
    if (!isHelper && sources.length > 0 && !isFolder(path)) return [{ student: stemOf(basename(path)), file: path }];
    ignored.push(path);
    return [];
  });
}

/** In one student's folder, whatever another of its modules imports is a helper, even a copy of the starter. */
function ofStudent(folder: string, sources: readonly Source[]): Submission[] {
  const student = basename(folder);
  if (sources.length === 0) return [{ student, file: folder }];
  // A script that only tries the reduction out does not make it a helper.
  const modules = sources.filter(({ exports }) => exports);
  const roots = sources.filter((source) => !isImported(source, modules));
  const files = (roots.length > 0 ? roots : sources).map(({ file }) => file);
  return files.map((file) => ({
    student: files.length === 1 ? student : posix(stemOf(join(student, relative(folder, file)))),
    file,
  }));
}

function isImported({ file }: Source, importers: readonly Source[]): boolean {
  const stem = stemOf(resolve(file));
  const names = basename(stem) === "index" ? [stem, dirname(stem)] : [stem];
  return importers.some((other) => other.file !== file && other.imports.some((name) => names.includes(name)));
}

function sourceOf(file: string): Source {
  const text = isUsableFile(file, "read") ? readFileSync(file, "utf8") : "";
  const imports = Array.from(text.matchAll(RELATIVE_IMPORT), ([, to]) => stemOf(resolve(dirname(file), to)));
  const hasDefault = /\bexport\s+default\b|\bas\s+default\b|\bmodule\.exports\s*=/.test(text);
  const looksLikeReduction = hasDefault && /\bbuild\s*[(:,}]|\.\.\.\w+,\s*name\b/.test(text);
  return { file, imports, exports: /\bexports?\b/.test(text), looksLikeReduction };
}

function entriesOf(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => !CLUTTER.test(name));
    return names.sort(new Intl.Collator("en", { numeric: true }).compare).map((name) => join(folder, name));
  } catch (error) {
    throw new InputError(`cannot read the folder ${folder}: ${messageOf(error)}`);
  }
}

function modulesUnder(path: string, above: readonly string[] = []): string[] {
  if (!isFolder(path)) return MODULE.test(path) && !TOOLING.test(path) ? [path] : [];
  // A link may lead back up.
  const real = realpathSync(path);
  if ([...above, realpathSync(dirname(path))].some((folder) => `${folder}${sep}`.startsWith(`${real}${sep}`)))
    return [];
  return entriesOf(path).flatMap((entry) => modulesUnder(entry, [...above, real]));
}

/** Where names are alike, as with a `reduction.js` for each student, they become the part of the path that differs. */
function toldApart(submissions: readonly Submission[]): Submission[] {
  const taken = new Set<string>();
  return submissions.map((submission) => {
    const alike = submissions.filter(({ student }) => student === submission.student);
    const partsOf = ({ file }: Submission): string[] => resolve(file).split(sep);
    let parts = partsOf(submission);
    const isCommon = (at: number): boolean => alike.every((other) => partsOf(other).at(at) === parts.at(at));
    const from = parts.findIndex((_, at) => !isCommon(at));
    parts = parts.slice(from, isCommon(-1) && from < parts.length - 1 ? -1 : undefined);
    const wanted = alike.length === 1 ? submission.student : parts.join("/");
    const student = taken.has(wanted) ? submission.file : wanted;
    taken.add(student);
    return { ...submission, student };
  });
}

function stemOf(path: string): string {
  return path.replace(MODULE, "");
}

function posix(path: string): string {
  return path.replaceAll(sep, "/");
}
