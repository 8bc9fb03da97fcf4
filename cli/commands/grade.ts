import { availableParallelism } from "node:os";
import { join } from "node:path";
import { PROBLEM_NAMES } from "../../src/problems/known-problems.js";
import { InputError } from "../../src/support/errors.js";
import { counted, grouped } from "../../src/support/text.js";
import { VERSION } from "../../src/support/version.js";
import { sourceProblem } from "../../verify/prepare.js";
import { withTemporary } from "../files/temporary.js";
import { defineCommand } from "../flags/command.js";
import {
  freshSeed,
  integerFlag,
  jsonFlag,
  outputFlag,
  seedFlag,
  switchFlag,
  timeLimitFlag,
  type ValueFlag,
  valueFlag,
} from "../flags/common.js";
import { moduleFlags } from "../flags/reduction.js";
import { didYouMean } from "../flags/suggest.js";
import { feedbackPage } from "../grade/feedback.js";
import { type Assignment, asArgument, type MarkedSubmission, mark, shortcomingsWithoutCase } from "../grade/mark.js";
import { GRADEBOOK, pageNames, requireWritable, writeTogether } from "../grade/output-folder.js";
import { type ClassList, findSubmissions } from "../grade/submissions.js";
import { claimsIn, gradebook, outcomeOf, tableText } from "../grade/table.js";
import { EXIT } from "../process/exit-codes.js";
import { interruptibly } from "../process/interrupt.js";
import { mapLimit } from "../process/map-limit.js";
import { print, printable, printJson, someOf } from "../report/print.js";
import { doubtful, note, progressOf } from "../report/terminal.js";
import { failureJson } from "../verify/print-failure.js";

const INPUTS = 100;
/** The audit goes on to larger inputs. */
const VERTICES = [1, 10] as const;
const SECONDS = 120;

export const command = defineCommand({
  usage: "FILE_OR_FOLDER…",
  about:
    "Runs the sweep and the audit of bsm verify on each student's module, from a folder or a zip, with one seed, in processes of its own with limits on " +
    "time and memory. It is no security sandbox: a submission can do whatever you can, so mark code that you do not " +
    "trust in a container.",
  files: [1, Infinity],
  flags: {
    source: problemFlag("--source", "The problem that the assignment reduces from (default: clique)"),
    target: problemFlag("--target", "The problem that it reduces to (default: bsm)"),
    skips: switchFlag("Let a reduction skip cases (the default; with --no-skips, a skipped case is a failure)"),
    output: { ...outputFlag, describe: `A folder for ${GRADEBOOK} and a page of feedback for each student` },
    force: switchFlag("Replace the files of an earlier marking there"),
    seed: seedFlag,
    random: integerFlag("--random", `Random inputs for each submission (default: ${INPUTS})`, 1),
    "time-limit": timeLimitFlag(`Seconds for each submission (default: ${SECONDS})`),
    ...moduleFlags,
    jobs: integerFlag("--jobs", "Submissions at a time (default: all cores)", 1, 1024),
    json: jsonFlag,
  },
  examples: [
    ["bsm grade submissions/ -o marks", "A file or a folder for each student; write a gradebook and feedback"],
    ["bsm grade download.zip --source hitting-set --target set-cover --no-skips", "Another assignment, from a zip"],
    ["bsm grade class/*/reduction.ts --seed 1 --json", "Just these files, on graphs that can be drawn again"],
  ],

  async run(paths, flags): Promise<number> {
    const { source: from = "clique", target: to = "bsm", skips: allowsSkips = true } = flags;
    const { seed = freshSeed(), random: count = INPUTS, jobs = availableParallelism() } = flags;
    const { "time-limit": timeLimit = SECONDS, "memory-limit": memoryLimit } = flags;
    if (isKnownProblem(from)) sourceProblem(from, "--source");
    const assignment = { from, to, allowsSkips, random: { count, seed, vertices: VERTICES }, timeLimit, memoryLimit };
    return withTemporary((temporary) =>
      markClass(findSubmissions(paths, assignment, temporary), assignment, { ...flags, seed, jobs }),
    );
  },
});

function isKnownProblem(name: string): boolean {
  return PROBLEM_NAMES.some((known) => known === name);
}

function problemFlag(flag: string, describe: string): ValueFlag<string> {
  return { ...valueFlag(flag, describe, String), choices: PROBLEM_NAMES };
}

/** Modules may define a problem of their own, such as biclique, so a name counts as misspelt only if none uses it. */
function refuseMisspelling(flag: string, name: string, marks: readonly MarkedSubmission[]): void {
  const suggestion = isKnownProblem(name) ? undefined : didYouMean(name, PROBLEM_NAMES);
  if (suggestion === undefined || marks.some(({ report }) => report !== undefined)) return;
  throw new InputError(`${flag} "${name}" is no built-in problem, and no module is for this assignment${suggestion}`);
}

interface MarkingOptions {
  readonly seed: number;
  readonly jobs: number;
  readonly output?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

async function markClass(list: ClassList, assignment: Assignment, options: MarkingOptions): Promise<number> {
  const { submissions, ignored } = list;
  const { seed, jobs, output: folder } = options;
  const names = pageNames(submissions.map(({ student }) => student));
  if (folder !== undefined) await requireWritable(folder, names, options.force);
  noteChoices(list, assignment);

  const marks = await interruptibly((signal) =>
    mapWithProgress(submissions, (one) => mark(one, assignment, signal), { jobs, noun: "submissions", signal }),
  );
  const partial = marks.length < submissions.length;
  if (!partial) {
    refuseMisspelling("--source", assignment.from, marks);
    refuseMisspelling("--target", assignment.to, marks);
  }
  if (options.json) {
    const claims = claimsIn(marks);
    const results = marks.map((marked) => resultJson(marked, claims));
    const { from: source, to: target } = assignment;
    await printJson({ seed, source, target, partial, claims, results, ignored, version: VERSION });
  } else {
    await print(`${marks.length > 0 ? `${tableText(marks)}\n` : ""}${summary(marks, submissions.length, seed)}\n`);
  }
  if (partial) return EXIT.interrupted;
  if (folder !== undefined) {
    const pages = await mapWithProgress(marks, (marked) => feedbackPage(marked, assignment), { jobs, noun: "pages" });
    const files = new Map(names.map((name, i) => [name, pages[i]]));
    await writeTogether(folder, files.set(GRADEBOOK, gradebook(marks, names, seed)));
    note(`Wrote ${printable(join(folder, GRADEBOOK))} and ${counted(names.length, "page")} of feedback.`);
  }
  return EXIT.done;
}

/** Tells the instructor of each guess that could be wrong. */
function noteChoices({ submissions, ignored }: ClassList, { from, to }: Assignment): void {
  for (const name of [from, to].filter((name) => !isKnownProblem(name)))
    note(`note: ${printable(name)} is no built-in problem, so each module must define it`);
  if (ignored.length > 0) note(`note: not marked, as no student's work: ${someOf(ignored, ignored.length, 100)}`);
  for (const { file, alternatives } of submissions) {
    if (alternatives.length > 0) note(`note: marking ${printable(file)}, and not ${someOf(alternatives)}`);
  }
}

/** `mapLimit`, with a bar of progress. */
function mapWithProgress<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
  { jobs, noun, signal }: { jobs: number; noun: string; signal?: AbortSignal },
): Promise<Result[]> {
  let done = 0;
  progressOf(done, items.length, noun);
  return mapLimit(items, jobs, (item) => work(item).finally(() => progressOf(++done, items.length, noun)), signal);
}

function resultJson(marked: MarkedSubmission, claims: readonly string[]): object {
  const { student, file, work, status, report, alternatives } = marked;
  // A temporary copy is gone by the time that a command is run.
  const reduction = "path" in work && work.path !== file ? asArgument(work.ownName) : asArgument(file);
  const withCase = report?.failures.map((failure) => failureJson(failure, { ...report, reduction })) ?? [];
  const untested = marked.claims.filter(({ outcome }) => outcome === "untested");
  return {
    student,
    file,
    passed: status === "passed",
    status,
    failures: [...shortcomingsWithoutCase(marked), ...withCase],
    claims: Object.fromEntries(claims.map((claim) => [claim, outcomeOf(marked, claim)])),
    untested: Object.fromEntries(untested.map(({ name, why }) => [name, why])),
    checked: report?.checked,
    skipped: report?.skipped,
    alternatives,
  };
}

function summary(marks: readonly MarkedSubmission[], total: number, seed: number): string {
  const passed = marks.filter(({ status }) => status === "passed").length;
  const stopped =
    marks.length < total ? `${doubtful("PARTIAL")}, stopped with ${grouped(total - marks.length)} left. ` : "";
  return `${stopped}${grouped(passed)} of ${counted(marks.length, "submission")} passed, with seed ${seed}.`;
}
