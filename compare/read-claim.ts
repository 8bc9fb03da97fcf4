/** Finds what a solver claims: in a verdict of its own, such as a line YES, or else in a library's log or solution file. */
import { readSolverAnswer, type SearchEnding, type SolverAnswer } from "../src/formats/models/read-solution.js";
import type { Instance } from "../src/marriage/instance.js";
import type { Matching } from "../src/marriage/matching.js";
import { InputError } from "../src/support/errors.js";
import { findMatching } from "./find-matching.js";

export interface SolverOutput {
  /** Its standard output. */
  readonly printed: string;
  /** What it wrote at `{out}`, if anything. */
  readonly file?: string;
  /** Whether it was ended from outside, perhaps in the middle of a matching. */
  readonly isCutOff?: boolean;
}

/**
 * - `no`: there is no matching within the target.
 * - `yes`: its matching is within the target or, if there is none, the best.
 * - `solution`: its values satisfy the model, and so are within any target, but may not be the best.
 * - `values`: it listed values without a status. They are judged as a solution only if they can be read.
 * - `stable`: its matching is stable.
 * - `nothing`: it gave up, though it may have left a matching.
 */
export type ClaimKind = "no" | "yes" | "solution" | "values" | "stable" | "nothing";

export interface SolverClaim {
  readonly kind: ClaimKind;
  /** Whether it is the status that a library gave, and not a verdict of the solver's own. */
  readonly isFromLibrary: boolean;
  /** Throws an InputError if there is none that can be read. */
  matching(): Matching | Promise<Matching>;
}

/** The claim that decides. Throws an InputError if the output holds none. */
export function readClaim({ printed, file = "" }: SolverOutput, instance: Instance): SolverClaim {
  const inFile = verdictsIn(file).at(-1);
  if (inFile !== undefined) return ownClaim(inFile.word, [inFile.matchingText], instance);
  const verdict = verdictsIn(printed).at(-1);
  if (verdict !== undefined) return ownClaim(verdict.word, [verdict.matchingText, file], instance);
  return libraryClaim(printed, file, instance);
}

/** The output without its last verdict and what follows that. Undefined if there is no verdict before the last. */
export function withoutLastVerdict({ printed, file = "" }: SolverOutput): SolverOutput | undefined {
  const text = verdictsIn(file).length > 0 ? file : printed;
  const verdicts = verdictsIn(text);
  return verdicts.length < 2 ? undefined : { printed: text.slice(0, verdicts[verdicts.length - 1].start) };
}

interface OwnVerdict {
  readonly word: string;
  readonly start: number;
  /** The part of the output in which its matching should be. */
  readonly matchingText: string;
}

const KIND_OF_WORD: Readonly<Record<string, ClaimKind>> = {
  yes: "yes",
  optimal: "yes",
  "bal =": "yes",
  feasible: "stable",
  no: "no",
  infeasible: "no",
  unknown: "nothing",
};

const VERDICT = new RegExp(
  [
    // A HiGHS solution file has such a word under each of these headings, and it is the library's.
    String.raw`^(?:Model status|# (?:Primal|Dual) solution values)\s+\w+`,
    String.raw`^[ \t]*(?<alone>yes|no|optimal|(?:in)?feasible|unknown)[ \t]*$`,
    // These two are what `bsm solve` prints, without and with --json.
    `^answer +(?<inReport>YES(?=,|$)|NO(?=,|$)|Bal =|UNKNOWN)`,
    String.raw`^[ \t]*\{\s*"status": ?"(?<inJson>yes|no|optimal|feasible|unknown)"`,
  ].join("|"),
  "gim",
);

function verdictsIn(text: string): OwnVerdict[] {
  return [...text.matchAll(VERDICT)].flatMap(({ 0: found, index: start, groups = {} }): OwnVerdict[] => {
    const { alone, inReport, inJson } = groups;
    if (alone !== undefined) return [{ word: alone, start, matchingText: text.slice(start + found.length) }];
    if (inJson !== undefined) return [{ word: inJson, start, matchingText: leadingJson(text.slice(start)) }];
    if (inReport === undefined) return [];
    const heading = [...text.slice(0, start).matchAll(/^matching$/gm)].at(-1);
    return [{ word: inReport, start, matchingText: text.slice(heading?.index ?? start, start) }];
  });
}

/** JSON on one line may have a log after it. */
function leadingJson(text: string): string {
  return /^.*\}(?=[ \t]*[\r\n])/.exec(text)?.[0] ?? text;
}

/** `places` are the texts that may hold the matching. */
function ownClaim(word: string, places: readonly string[], instance: Instance): SolverClaim {
  return {
    kind: KIND_OF_WORD[word.toLowerCase()],
    isFromLibrary: false,
    async matching(): Promise<Matching> {
      const found = await findMatching(places, instance);
      if (found === undefined) throw new InputError(`said ${word.toUpperCase()}, but printed no couples after it`);
      return found;
    },
  };
}

const KIND_OF_ENDING: Readonly<Record<SearchEnding, ClaimKind>> = {
  optimal: "yes",
  feasible: "solution",
  infeasible: "no",
  stopped: "nothing",
};

function libraryClaim(printed: string, file: string, instance: Instance): SolverClaim {
  const hasFile = file.trim() !== "";
  const answer = readSolverAnswer(hasFile ? file : printed, instance);
  if (answer === undefined && !hasFile) throw noVerdict(printed);
  // A solution file that has only couples hands them in, as FEASIBLE does.
  if (answer === undefined) return ownClaim("feasible", [file], instance);
  // Gurobi's solution file has no status, and its log has no values.
  const ending = answer.ending ?? (hasFile ? loggedEnding(printed, answer, instance) : undefined);
  if (ending === undefined && !answer.hasValues) throw new InputError("printed a log with neither a status nor values");
  return {
    kind: ending === undefined ? "values" : KIND_OF_ENDING[ending],
    isFromLibrary: true,
    matching: answer.matching,
  };
}

/** A log that cannot be read is no fault here, and nor is one that denies the file's solution: it is another model's. */
function loggedEnding(log: string, { hasValues }: SolverAnswer, instance: Instance): SearchEnding | undefined {
  try {
    const ending = readSolverAnswer(log, instance)?.ending;
    return ending === "infeasible" && hasValues ? undefined : ending;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function noVerdict(printed: string): InputError {
  const first = printed.trim().split("\n", 1)[0].slice(0, 60);
  return new InputError(first === "" ? "printed nothing" : `printed neither YES nor NO, but ${JSON.stringify(first)}`);
}
