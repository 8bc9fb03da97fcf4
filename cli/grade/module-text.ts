/** Which of a student's modules is the work. It is told from their text and names, and never from how they do. */
import { readFileSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import { isUsableFile } from "../files/file-status.js";
import type { ProblemPair } from "./claims.js";
import {
  isExamplesFolder,
  parseUploadName,
  soundsLikeHandout,
  soundsLikeMainWork,
  soundsLikeScratch,
  stemOf,
  withoutUploadCount,
} from "./file-names.js";
import type { Entry } from "./workspace.js";

/** What a module's text shows. Nothing is run to find it out. */
export interface ModuleText {
  readonly entry: Entry;
  /** Whole paths without their extensions, which an import may leave out or change. */
  readonly imports: readonly string[];
  readonly hasExports: boolean;
  readonly hasDefaultExport: boolean;
  readonly definesBuild: boolean;
  /** How many of its functions only throw an error such as "yours to write". */
  readonly stubs: number;
  readonly problems: ProblemPair;
}

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](\.\.?\/[^"'`\n]*)/g;
const STUB = /\bthrow\b.{0,80}(yours to write|todo|not (yet )?implemented|implement me)/gi;

export function readModuleText(entry: Entry): ModuleText {
  const whole = isUsableFile(entry.path, "read") ? readFileSync(entry.path, "utf8") : "";
  const text = whole.replace(/^[ \t]*\/\/.*/gm, "");
  const declared = (field: string): string | undefined => text.match(`\\b${field}:\\s*["'\`]([\\w-]+)`)?.[1];
  return {
    entry,
    imports: Array.from(text.matchAll(RELATIVE_IMPORT), ([, to]) => stemOf(resolve(dirname(entry.path), to))),
    hasExports: /\bexports?\b/.test(text),
    hasDefaultExport: /\bexport\s+(default\b|\{\s*default\b)|\bas\s+default\b|\bmodule\.exports\s*=/.test(text),
    definesBuild: /(?<!\.)\bbuild\s*[(:,}=]|\bexports\.build\b|\.\.\.\w+,\s*name\b/.test(text),
    stubs: text.match(STUB)?.length ?? 0,
    problems: { from: declared("from") ?? "clique", to: declared("to") ?? "bsm" },
  };
}

export const looksLikeReduction = (module: ModuleText): boolean => module.hasDefaultExport && module.definesBuild;

export function isImported({ entry }: ModuleText, importers: readonly ModuleText[]): boolean {
  const stem = stemOf(resolve(entry.path));
  const names = [stem, basename(stem) === "index" && dirname(stem)];
  if (entry.uploadOrder !== undefined) names.push(stemOf(withoutUploadCount(resolve(entry.path))));
  return importers.some((other) => other.entry !== entry && other.imports.some((name) => names.includes(name)));
}

/** A script that imports a reduction only to try it out. */
export function isTrialScript(module: ModuleText, others: readonly ModuleText[]): boolean {
  if (module.hasExports || module.definesBuild) return false;
  return others.some((other) => looksLikeReduction(other) && isImported(other, [module]));
}

/** The modules that could be the student's work, the likeliest first. `home` is where the student's files start. */
export function rankedAsWork(modules: readonly ModuleText[], home: string, assigned: ProblemPair): ModuleText[] {
  const ownPath = ({ entry }: ModuleText): string[] => {
    const folders = relative(home, dirname(entry.origin)).split(sep);
    return [...folders.filter((folder) => folder !== ".." && folder !== "" && !parseUploadName(folder)), entry.name];
  };
  const isScratch = (module: ModuleText): boolean => soundsLikeScratch(ownPath(module).join(" "));
  const isAttempt = (module: ModuleText): boolean =>
    module.hasDefaultExport ||
    module.definesBuild ||
    (soundsLikeMainWork(module.entry.name) && !isTrialScript(module, modules));
  const importers = modules.filter((module) => isAttempt(module) && module.hasExports && !isScratch(module));
  // An earlier doubt outweighs all later ones.
  const doubtsAbout = (module: ModuleText): number[] =>
    [
      isImported(module, importers),
      ownPath(module).some(isExamplesFolder),
      !isAttempt(module),
      isScratch(module),
      module.stubs >= 2,
      // The student's starter is there to be filled in, and the others to be read.
      soundsLikeHandout(ownPath(module).join(" ").replace("student-starter", "")),
      Number(module.problems.from !== assigned.from) + Number(module.problems.to !== assigned.to),
      soundsLikeHandout(module.entry.name),
      !looksLikeReduction(module) && !soundsLikeMainWork(module.entry.name) && module.imports.length === 0,
      module.stubs,
      -(module.entry.uploadOrder ?? 0),
      !soundsLikeMainWork(module.entry.name),
      ownPath(module).length,
    ].map(Number);
  const ranked = modules
    .map((module) => ({ module, doubts: doubtsAbout(module) }))
    .sort((a, b) => a.doubts.map((doubt, i) => doubt - b.doubts[i]).find((difference) => difference !== 0) ?? 0)
    .map(({ module }) => module);
  return ranked.filter(
    (module, place) => place === 0 || (looksLikeReduction(module) && !isImported(module, importers)),
  );
}
