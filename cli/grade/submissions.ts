/** Who is in a class, and what each student handed in. In doubt there is a row, so that nobody is silently left out. */
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { InputError } from "../../src/support/errors.js";
import { isFolder } from "../files/file-status.js";
import type { ProblemPair } from "./claims.js";
import {
  couldNameStudent,
  isModule,
  isOtherWork,
  isZip,
  parseUploadName,
  soundsLikeClass,
  soundsLikeScratch,
  stemOf,
  type UploadName,
  withoutTxt,
} from "./file-names.js";
import { isImported, isTrialScript, looksLikeReduction, type ModuleText, readModuleText } from "./module-text.js";
import { GRADEBOOK } from "./output-folder.js";
import { filesIn, type HandIn, type Submission, submissionOf } from "./student-work.js";
import { type Entry, freshAllowance, isContainer, Workspace } from "./workspace.js";

export interface ClassList {
  readonly submissions: readonly Submission[];
  /** What lies directly in a class and is nobody's work, and zip entries that lead out of their zip. */
  readonly ignored: readonly string[];
}

/** The entries of a class, divided into students' and others. */
interface ClassifiedEntries {
  readonly handIns: readonly HandIn[];
  readonly ignored: readonly Entry[];
}

/** `temporary` is an empty folder, which must last until the submissions have been run. */
export function findSubmissions(paths: readonly string[], assigned: ProblemPair, temporary: string): ClassList {
  const workspace = new Workspace(temporary);
  const { handIns, ignored } = new ClassReader(workspace).ofNamed(paths.map(namedEntry));
  const byFile = new Map<string, Submission>();
  for (const handIn of handIns) {
    const [first] = handIn.entries;
    const submission = isPlainlyNamed(handIn, paths)
      ? {
          student: handIn.student,
          file: first.origin,
          work: { path: first.path, ownName: first.name },
          alternatives: [],
        }
      : submissionOf(handIn, assigned, workspace);
    // A file that is named twice is marked once, but each link to it is someone's submission.
    byFile.set(join(realpathSync(dirname(first.path)), basename(first.path)), submission);
  }
  if (byFile.size === 0) throw new InputError(`there is no JavaScript or TypeScript module in ${paths.join(", ")}`);
  return {
    submissions: withDistinctNames([...byFile.values()]),
    ignored: [...ignored.map(({ origin }) => origin), ...workspace.escaping],
  };
}

function namedEntry(path: string): Entry {
  if (!existsSync(path)) throw new InputError(`there is no file or folder "${path}"`);
  return { path, origin: path, name: basename(resolve(path)), depth: 0, allowance: freshAllowance() };
}

/** A file that the instructor names is run as it is, whatever its extension. */
function isPlainlyNamed({ entries: [first] }: HandIn, paths: readonly string[]): boolean {
  return paths.includes(first.path) && !isContainer(first) && basename(first.path) === withoutTxt(first.name);
}

function joinedEntries(parts: readonly ClassifiedEntries[]): ClassifiedEntries {
  return { handIns: parts.flatMap(({ handIns }) => handIns), ignored: parts.flatMap(({ ignored }) => ignored) };
}

/** In one folder, ann.js and ann.zip are from the same student. */
function mergedByName(handIns: readonly HandIn[]): HandIn[] {
  const byName = new Map<string, HandIn>();
  for (const handIn of handIns) {
    const entries = [...(byName.get(handIn.student)?.entries ?? []), ...handIn.entries];
    byName.set(handIn.student, { ...handIn, entries });
  }
  return [...byName.values()];
}

function oneStudent(entry: Entry, shared?: readonly Entry[]): ClassifiedEntries {
  const student = isFolder(entry.path) ? entry.name : stemOf(entry.name);
  return { handIns: [{ student, entries: [entry], shared }], ignored: [] };
}

class ClassReader {
  constructor(private readonly workspace: Workspace) {}

  ofNamed(entries: readonly Entry[]): ClassifiedEntries {
    const { uploads, others } = groupUploads(entries);
    // With nothing else to mark, a class that cannot be opened is the instructor's error, and no student's.
    if (entries.length === 1 && others.some(isContainer)) this.workspace.entriesOf(entries[0]);
    const parts = others.map((entry) => (isContainer(entry) ? this.ofNamedContainer(entry) : oneStudent(entry)));
    return joinedEntries([...parts, { handIns: uploads, ignored: [] }]);
  }

  /** It is a class, unless it is plainly one student's repository or zip. */
  private ofNamedContainer(container: Entry): ClassifiedEntries {
    const entries = this.opened(container);
    if (entries === undefined) return oneStudent(container);
    const classified = this.ofClass(container, entries);
    const students = studentsIn(classified).length;
    if (classified.handIns.length === 0 || this.holdsUploads(container)) return classified;
    const names = this.workspace.namesIn(container);
    const isProject = students === 0 && (names.includes("package.json") || names.includes("src"));
    const isRepository = students <= 1 && names.includes(".git") && !entries.some((entry) => this.isRepository(entry));
    const isOwnZip = isZip(container.name) && students <= 1 && !soundsLikeClass(container.name);
    return isProject || isRepository || isOwnZip ? oneStudent(container) : classified;
  }

  private ofClass(container: Entry, given: readonly Entry[]): ClassifiedEntries {
    const entries = given.map((entry) => ({ ...entry, allowance: freshAllowance() }));
    const { uploads, others } = groupUploads(entries);
    const inner = uploads.length === 0 ? this.ofWrappedClass(container, others) : undefined;
    if (inner !== undefined) return inner;

    const modules = new Map(entries.map((entry) => [entry, this.modulesIn(entry)]));
    const modulesBeside = (entry: Entry): ModuleText[] =>
      entries.flatMap((other) => (other === entry ? [] : (modules.get(other) ?? [])));
    const shared = others.filter((entry) => modules.get(entry)?.some((one) => isImported(one, modulesBeside(entry))));
    const sections = others.map((entry) => this.ofSection(entry));
    const parts = others
      .filter((_, i) => sections[i] === undefined)
      .map((entry): ClassifiedEntries => {
        const own = modules.get(entry) ?? [];
        const isHelper = shared.includes(entry) && !own.some(looksLikeReduction);
        const isWork = !isHelper && this.isStudentWork(entry, own, modulesBeside(entry), others);
        return isWork
          ? oneStudent(
              entry,
              shared.filter((other) => other !== entry),
            )
          : { handIns: [], ignored: [entry] };
      });
    const { handIns, ignored } = joinedEntries(parts);
    const all = [...mergedByName(handIns), ...uploads.map((handIn) => ({ ...handIn, shared }))];
    return joinedEntries([{ handIns: all, ignored }, ...sections.flatMap((section) => section ?? [])]);
  }

  /** A download among others has several students. A lone name such as hw_1_2_final.js is a student's own. */
  private ofSection(entry: Entry): ClassifiedEntries | undefined {
    const classified = this.holdsUploads(entry) ? this.ofClass(entry, this.opened(entry) ?? []) : undefined;
    return classified !== undefined && classified.handIns.length > 1 ? classified : undefined;
  }

  /** A download often has the whole class in one more folder or zip. */
  private ofWrappedClass(outer: Entry, entries: readonly Entry[]): ClassifiedEntries | undefined {
    const [only, ...more] = entries.filter((entry) => !this.isMarksFolder(entry) && isWorkLike(entry));
    const inside = only !== undefined && more.length === 0 && isContainer(only) ? this.opened(only) : undefined;
    if (inside === undefined || this.isRepository(only)) return undefined;
    const classified = this.ofClass({ ...only, name: isZip(outer.name) ? outer.name : only.name }, inside);
    // In a folder on the disk, a lone sub-folder of modules is one student's.
    const mayBeFiles = isZip(outer.name) || soundsLikeClass(only.name);
    const students = studentsIn(classified).filter(({ entries: [first] }) => mayBeFiles || isContainer(first));
    const ignored = entries.filter((entry) => entry !== only);
    return students.length >= 2 || this.holdsUploads(only)
      ? joinedEntries([classified, { handIns: [], ignored }])
      : undefined;
  }

  private isStudentWork(entry: Entry, own: ModuleText[], beside: ModuleText[], siblings: readonly Entry[]): boolean {
    const stem = stemOf(entry.name);
    if (isContainer(entry)) return !this.isMarksFolder(entry) && (couldNameStudent(stem) || own.length > 0);
    if (own.length === 0) {
      const hasNamesake = siblings.some((other) => other !== entry && stemOf(other.name) === stem && isWorkLike(other));
      return isOtherWork(entry.name) && couldNameStudent(stem) && !hasNamesake;
    }
    const isScratch = !own[0].hasExports && soundsLikeScratch(stem) && !couldNameStudent(stem);
    return !isScratch && !isTrialScript(own[0], beside);
  }

  private modulesIn(entry: Entry): ModuleText[] {
    const { files } = filesIn([entry], this.workspace);
    return files.filter(({ name }) => isModule(name)).map(readModuleText);
  }

  /** Whether most of what is in it, or in the one folder in it, has names from Canvas or Moodle. */
  private holdsUploads(entry: Entry): boolean {
    const entries = (isContainer(entry) && this.opened(entry)) || [];
    const { others } = groupUploads(entries);
    return others.length < entries.length / 2 || (entries.length === 1 && this.holdsUploads(entries[0]));
  }

  private isRepository(entry: Entry): boolean {
    const names = isContainer(entry) && this.opened(entry) !== undefined ? this.workspace.namesIn(entry) : [];
    return names.includes(".git") || names.includes("src");
  }

  private isMarksFolder({ path }: Entry): boolean {
    return existsSync(join(path, GRADEBOOK));
  }

  /** Undefined if it cannot be opened. Its student's row then says why. */
  private opened(container: Entry): Entry[] | undefined {
    try {
      return this.workspace.entriesOf(container);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}

const isWorkLike = (entry: Entry): boolean => isContainer(entry) || isModule(entry.name);

function studentsIn({ handIns }: ClassifiedEntries): HandIn[] {
  return handIns.filter(({ student }) => couldNameStudent(student));
}

/** Gathers the entries that Canvas or Moodle named, by student, and gives them back their own names. */
function groupUploads(entries: readonly Entry[]): { uploads: HandIn[]; others: Entry[] } {
  const parsed = entries.map(({ name }) => parseUploadName(name));
  // Canvas gives each file a number of its own, so hw_1_2_ann.js and hw_1_2_bob.js are not from Canvas.
  const sharesFileId = (one: UploadName): boolean =>
    one.fileId !== undefined &&
    parsed.some(
      (other) =>
        other !== one &&
        other?.fileId === one.fileId &&
        other?.student === one.student &&
        other.studentId === one.studentId,
    );
  const groups = new Map<string, { upload: UploadName; entry: Entry }[]>();
  const others: Entry[] = [];
  for (const [i, entry] of entries.entries()) {
    const upload = parsed[i];
    if (upload === undefined || sharesFileId(upload)) {
      others.push(entry);
      continue;
    }
    const key = `${upload.student}_${upload.studentId}`;
    const group = groups.get(key) ?? [];
    const { allowance } = group[0]?.entry ?? entry;
    const renamed = { ...entry, name: upload.ownName || entry.name, uploadOrder: upload.fileId, allowance };
    groups.set(key, [...group, { upload, entry: renamed }]);
  }
  const names = [...groups.values()].map(([{ upload }]) => upload.student);
  const uploads = [...groups].map(([key, group], i) => ({
    student: names.indexOf(names[i]) === names.lastIndexOf(names[i]) ? names[i] : key,
    entries: group.map(({ entry }) => entry),
    isOnlineText: group.every(({ upload }) => upload.isOnlineText),
  }));
  return { uploads, others };
}

/** Where names are alike, as with a `reduction.js` for each student, they become the part of the path that differs. */
function withDistinctNames(submissions: readonly Submission[]): Submission[] {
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
