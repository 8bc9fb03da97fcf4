/** From all that one student handed in to the one module that is marked, or the reason why there is none. */
import { basename, join } from "node:path";
import { InputError } from "../../src/support/errors.js";
import { someOf } from "../report/print.js";
import type { ProblemPair } from "./claims.js";
import { isModule, withoutTxt, withoutUploadCount } from "./file-names.js";
import { rankedAsWork, readModuleText } from "./module-text.js";
import { type Entry, isContainer, type Workspace } from "./workspace.js";

/** Why a submission could not be run to its end. It fails the claim Runs. */
export interface RunFailure {
  readonly reason: "no-module" | "unreadable" | "other-problems" | "crashed" | "time-limit" | "output-limit";
  readonly message: string;
}

export interface Submission {
  /** From the name of the file or folder. No two are alike. */
  readonly student: string;
  /** Where the instructor finds the module, or else what was handed in. */
  readonly file: string;
  readonly work: StudentModule | RunFailure;
  /** The student's other modules that look like reductions, and are not marked. */
  readonly alternatives: readonly string[];
}

export interface StudentModule {
  /** Where it is run from. That may be a temporary copy. */
  readonly path: string;
  /** What the student called it. */
  readonly ownName: string;
}

/** All that one student handed in. */
export interface HandIn {
  readonly student: string;
  readonly entries: readonly Entry[];
  /** The instructor's modules beside them, which they may import. */
  readonly shared?: readonly Entry[];
  readonly isOnlineText?: boolean;
}

export interface FileListing {
  readonly files: Entry[];
  /** Why some folders or zips could not be opened. */
  readonly errors: string[];
}

/** Every file in these entries, however deep in folders and zips. */
export function filesIn(entries: readonly Entry[], workspace: Workspace): FileListing {
  const listing: FileListing = { files: [], errors: [] };
  const visit = (entry: Entry): void => {
    try {
      if (isContainer(entry)) workspace.entriesOf(entry).forEach(visit);
      else listing.files.push(entry);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      listing.errors.push(error.message);
    }
  };
  entries.forEach(visit);
  return listing;
}

export function submissionOf(handIn: HandIn, assigned: ProblemPair, workspace: Workspace): Submission {
  const { student, entries } = handIn;
  const { files, errors } = filesIn(entries, workspace);
  const modules = withOwnNames(files, handIn, workspace).filter(({ name }) => isModule(name));
  const [chosen, ...others] = rankedAsWork(modules.map(readModuleText), entries[0].origin, assigned);
  const unmarkable = (reason: RunFailure["reason"], message: string, file = entries[0].origin): Submission => ({
    student,
    file,
    work: { reason, message },
    alternatives: [],
  });
  if (errors.length > 0 && !chosen?.hasDefaultExport && !chosen?.definesBuild)
    return unmarkable("unreadable", errors[0]);
  if (chosen === undefined) {
    const names = handIn.isOnlineText ? ["online text"] : files.map(({ name }) => name);
    const instead = names.length > 0 ? `, only ${someOf(names, names.length, 5)}` : "";
    return unmarkable("no-module", `no JavaScript or TypeScript module was handed in${instead}`);
  }
  const { path, origin, name } = chosen.entry;
  if (workspace.withheld.has(path))
    return unmarkable("unreadable", `cannot unpack ${name}: ${workspace.withheld.get(path)}`, origin);
  return {
    student,
    file: origin,
    work: { path, ownName: name },
    alternatives: others.map(({ entry }) => entry.origin),
  };
}

/**
 * Where an upload has changed a name, the files are copied under the names that their imports expect. Of several uploads
 * of one file, the last is kept.
 */
function withOwnNames(files: readonly Entry[], { entries, shared = [] }: HandIn, workspace: Workspace): Entry[] {
  const isRenamed = ({ path, name }: Entry): boolean => basename(path) !== withoutTxt(name);
  if (!files.some(isRenamed)) return [...files];
  const folder = workspace.newFolder();
  for (const entry of shared) {
    for (const file of filesIn([entry], workspace).files)
      workspace.copied(file, join(folder, entry.name, file.origin.slice(entry.origin.length)));
  }
  const copies = new Map<string, Entry>();
  const keep = (file: Entry, path: string): void => {
    copies.set(path, { ...workspace.copied(file, path), name: basename(path) });
  };
  const uploads = entries.filter((entry) => !isContainer(entry) && isImportable(entry));
  for (const upload of uploads.toSorted((a, b) => (a.uploadOrder ?? 0) - (b.uploadOrder ?? 0))) {
    const path = join(folder, withoutTxt(upload.name));
    const firstPath =
      upload.uploadOrder === undefined ? path : join(folder, withoutTxt(withoutUploadCount(upload.name)));
    // A name such as part-1.js may be the student's own, so the file can be imported by both names.
    for (const copy of [path, firstPath]) workspace.copied(upload, copy);
    keep(upload, copies.has(firstPath) || !isModule(path) ? firstPath : path);
  }
  for (const container of entries.filter(isContainer)) {
    const home = workspace.newFolder();
    for (const file of filesIn([container], workspace).files.filter(isImportable))
      keep(file, join(home, withoutTxt(file.origin.slice(container.origin.length))));
  }
  return [...copies.values()];
}

function isImportable({ name }: Entry): boolean {
  return /\.([cm]?[jt]s|json|txt)$/i.test(name);
}
