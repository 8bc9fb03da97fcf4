import { availableParallelism } from "node:os";
import { join } from "node:path";
import { counted, grouped } from "../../src/support/text.js";
import { VERSION } from "../../src/support/version.js";
import { defineCommand } from "../flags/command.js";
import { freshSeed, integerFlag, jsonFlag, outputFlag, seedFlag, switchFlag, timeLimitFlag } from "../flags/common.js";
import { moduleFlags } from "../flags/reduction.js";
import { feedbackPage, pageNames, requireWritable, writeTogether } from "../grade/feedback.js";
import { type Mark, mark, outcomeOf, RUNS } from "../grade/mark.js";
import { findSubmissions, GRADEBOOK } from "../grade/submissions.js";
import { claimsIn, gradebook, tableText } from "../grade/table.js";
import { EXIT } from "../process/exit-codes.js";
import { interruptibly } from "../process/interrupt.js";
import { mapLimit } from "../process/map-limit.js";
import { print, printable, printJson, someOf } from "../report/print.js";
import { doubtful, note, progressOf } from "../report/terminal.js";
import { failureJson } from "../verify/print-failure.js";

const GRAPHS = 100;
/** The audit goes on to larger graphs. */
const VERTICES = [1, 10] as const;
const SECONDS = 120;

export const command = defineCommand({
  usage: "FILE_OR_FOLDER…",
  about:
    "Runs the sweep and the audit of bsm verify on each module, with one seed, in processes of its own with limits on " +
    "time and memory. It is no security sandbox: a submission can do whatever you can, so mark code that you do not " +
    "trust in a container.",
  files: [1, Infinity],
  flags: {
    output: { ...outputFlag, describe: `A folder for ${GRADEBOOK} and a page of feedback for each student` },
    force: switchFlag("Replace the files of an earlier marking there"),
    seed: seedFlag,
    random: integerFlag("--random", `Random graphs for each submission (default: ${GRAPHS})`, 1),
    "time-limit": timeLimitFlag(`Seconds for each submission (default: ${SECONDS})`),
    ...moduleFlags,
    jobs: integerFlag("--jobs", "Submissions at a time (default: all cores)", 1, 1024),
    json: jsonFlag,
  },
  examples: [
    ["bsm grade submissions/ -o marks", "A file or a folder for each student; write a gradebook and feedback"],
    ["bsm grade class/*/reduction.ts --seed 1 --json", "Just these files, on graphs that can be drawn again"],
  ],

  async run(paths, flags): Promise<number> {
    const { output: folder, seed = freshSeed(), random: count = GRAPHS, jobs = availableParallelism() } = flags;
    const { "time-limit": timeLimit = SECONDS, "memory-limit": memoryLimit } = flags;
    const { submissions, ignored } = findSubmissions(paths);
    const names = pageNames(submissions);
    if (folder !== undefined) await requireWritable(folder, names, flags.force);
    if (ignored.length > 0)
      note(`note: not marked, as helpers or not modules: ${someOf(ignored, ignored.length, 100)}`);

    const terms = { random: { count, seed, vertices: VERTICES }, timeLimit, memoryLimit };
    const marks = await interruptibly((signal) =>
      mapWithProgress(submissions, (submission) => mark(submission, terms, signal), {
        jobs,
        noun: "submissions",
        signal,
      }),
    );
    const partial = marks.length < submissions.length;

    if (flags.json) {
      const claims = claimsIn(marks);
      const results = marks.map((marked) => resultJson(marked, claims));
      await printJson({ seed, partial, claims, results, ignored, version: VERSION });
    } else {
      await print(`${marks.length > 0 ? `${tableText(marks)}\n` : ""}${verdict(marks, submissions.length, seed)}\n`);
    }
    if (partial) return EXIT.interrupted;
    if (folder !== undefined) {
      const pages = await mapWithProgress(marks, feedbackPage, { jobs, noun: "pages" });
      const files = new Map(names.map((name, i) => [name, pages[i]]));
      await writeTogether(folder, files.set(GRADEBOOK, gradebook(marks, names, seed)));
      note(`Wrote ${printable(join(folder, GRADEBOOK))} and ${counted(names.length, "page")} of feedback.`);
    }
    return EXIT.done;
  },
});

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

function resultJson(marked: Mark, claims: readonly string[]): object {
  const { student, file, passed, report, trouble } = marked;
  const failures = [
    ...(trouble === undefined ? [] : [{ claim: RUNS, message: trouble }]),
    ...(report?.failures.map((failure) => failureJson(failure, report)) ?? []),
  ];
  const outcomes = Object.fromEntries(claims.map((claim) => [claim, outcomeOf(marked, claim)]));
  return { student, file, passed, failures, claims: outcomes, checked: report?.checked, skipped: report?.skipped };
}

function verdict(marks: readonly Mark[], total: number, seed: number): string {
  const passed = marks.filter((marked) => marked.passed).length;
  const stopped =
    marks.length < total ? `${doubtful("PARTIAL")}, stopped with ${grouped(total - marks.length)} left. ` : "";
  return `${stopped}${grouped(passed)} of ${counted(marks.length, "submission")} passed, with seed ${seed}.`;
}
