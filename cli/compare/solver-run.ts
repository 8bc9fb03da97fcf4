import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type { ComparisonSettings, RunJudgement, ScoredRun } from "../../compare/comparison.js";
import type { SuiteManifest, SuiteTask } from "../../compare/tasks.js";
import type { OutputFormat } from "../../src/formats/write-instance.js";
import { isUsableFile } from "../files/file-status.js";
import { withTemporary } from "../files/temporary.js";
import { type ProgramResult, runProgram } from "../process/run-program.js";
import type { WorkerProcess } from "../process/worker-process.js";
import { printable } from "../report/print.js";
import { warn } from "../report/terminal.js";
import type { CheckerTasks } from "./checker-worker.js";
import { filled, formatsIn, type Placeholder } from "./command-line.js";
import type { RunnableSolver } from "./solvers.js";

/** What all the runs of one comparison share. */
export interface RunContext {
  /** The suite's folder. */
  readonly folder: string;
  readonly suite: SuiteManifest;
  readonly settings: ComparisonSettings;
  readonly checker: WorkerProcess<CheckerTasks>;
  readonly signal: AbortSignal;
}

interface CapturedRun extends ProgramResult {
  readonly stdout: Buffer;
  /** Only the end of it is kept. */
  readonly stderr: string;
}

/** Past this, a solver is printing without end. */
const MAX_OUTPUT_BYTES = 2 ** 27;
const TOO_LONG: RunJudgement = { outcome: "unreadable", detail: `printed over ${MAX_OUTPUT_BYTES / 2 ** 20} MiB` };
const ERROR_CHARACTERS_KEPT = 2000;
/** Competition solvers report their answer with these. */
const NORMAL_EXITS = [0, 10, 20, 30];
const SIGNAL_LAG_MS = 200;
/** What may follow `{out}` in the name of a solution file. Gurobi and CPLEX choose a file's format by its suffix. */
const SOLUTION_SUFFIXES = ["", ".sol", ".mst", ".json", ".txt"];

/** Runs solvers on one task. The task is converted to each format once, into `convertedFolder`. */
export class TaskRunner {
  private readonly files = new Map<OutputFormat, Promise<string[]>>();

  constructor(
    private readonly context: RunContext,
    private readonly task: SuiteTask,
    private readonly convertedFolder: string,
  ) {}

  /** Undefined if it was interrupted. */
  run(solver: RunnableSolver): Promise<ScoredRun | undefined> {
    return withTemporary((home) => this.runIn(home, solver));
  }

  /** Removes the converted files, which can be large. */
  close(): void {
    rmSync(this.convertedFolder, { recursive: true, force: true });
  }

  private async runIn(home: string, solver: RunnableSolver): Promise<ScoredRun | undefined> {
    const { folder, suite, settings, signal } = this.context;
    const { file, women, target, expected, step, men } = this.task;
    const [program, ...args] = solver.words;
    const out = join(home, "solution");
    const values: Partial<Record<Placeholder, string>> = {
      "": resolve(folder, file.name),
      women: women && resolve(folder, women.name),
      k: target?.toString(),
      out,
    };
    for (const format of formatsIn(args)) {
      const [first, second] = await this.filesIn(format);
      Object.assign(values, { [format]: first }, second && { women: second });
    }
    for (const [name, text] of Object.entries(solver.files ?? {})) writeFileSync(join(home, name), text);

    const limit = settings.timeLimit;
    const ended = await runCapturing([program, ...filled(args, values)], limit, solver.files && home, signal);
    // A scheduler ends a job by signalling all its processes. If the solver got the signal before bsm, it did not crash.
    if (ended.reason === "signal" && ended.signal === "SIGTERM") await pause(SIGNAL_LAG_MS);
    if (signal.aborted) return undefined;
    const judgement = await this.scoreRun(ended, out, formatsIn(args)[0] ?? suite.format);
    const seconds = judgement.outcome === "timeout" ? limit : Math.round(1000 * ended.seconds) / 1000;
    return { solver: solver.name, file: file.name, step, men, expected, seconds, ...judgement };
  }

  private filesIn(format: OutputFormat): Promise<string[]> {
    const files = this.files.get(format) ?? this.convert(format);
    this.files.set(format, files);
    return files;
  }

  private async convert(format: OutputFormat): Promise<string[]> {
    const { folder, settings, checker } = this.context;
    const { task } = this;
    mkdirSync(join(this.convertedFolder, format), { recursive: true });
    const stem = join(this.convertedFolder, format, parse(task.lists.name).name);
    const { paths, warnings } = await checker.run("convert", { folder, task, format, model: settings.model, stem });
    for (const warning of warnings) warn(`${printable(task.file.name)}: ${warning}`);
    return paths;
  }

  private async scoreRun(ended: CapturedRun, out: string, format: OutputFormat): Promise<RunJudgement> {
    const { reason, detail, exitCode, stderr } = ended;
    const crash = (how: string): RunJudgement => ({ outcome: "crash", detail: [how, ...errorLine(stderr)].join(": ") });
    if (reason === "not-started")
      return crash(`could not be started (${detail}); ${START_FAILURES[detail] ?? "check the command"}`);
    if (reason === "exit") {
      const judgement = await this.scoreOutput(ended, out, format);
      const hasFailed = !NORMAL_EXITS.includes(exitCode ?? 0);
      return judgement.outcome === "unreadable" && hasFailed ? crash(detail) : judgement;
    }
    if (reason === "output") return TOO_LONG;
    const stopped: RunJudgement = reason === "time" ? { outcome: "timeout" } : crash(`ended by ${detail}`);
    if (this.task.target !== undefined) return stopped;
    // A heuristic that printed its matchings as it found them keeps the credit for the last one.
    const { balance, gap } = await this.scoreOutput(ended, out, format);
    return { ...stopped, balance, gap };
  }

  private async scoreOutput({ stdout, reason }: CapturedRun, out: string, format: OutputFormat): Promise<RunJudgement> {
    const paths = SOLUTION_SUFFIXES.map((suffix) => out + suffix);
    const path = paths.find((one) => isUsableFile(one, "read") && statSync(one).size > 0);
    if (path !== undefined && statSync(path).size > MAX_OUTPUT_BYTES) return TOO_LONG;
    const textOf = (bytes: Buffer): string => new TextDecoder().decode(bytes);
    const output = { printed: textOf(stdout), file: path && textOf(readFileSync(path)), isCutOff: reason !== "exit" };
    const { folder, checker } = this.context;
    return checker.run("score", { folder, task: this.task, format, output });
  }
}

/** The likely cause of each error. The program was there and executable when the comparison began. */
const START_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: "it is gone, or the interpreter in its first line does not exist, or that line has a Windows line end",
  EACCES: "it or the interpreter in its first line may not be run",
  ENOTDIR: "the path in its first line leads through a file",
  ELOOP: "its first line or its links lead in a circle",
  ETXTBSY: "another program is still writing it",
  E2BIG: "its arguments are too long",
};

async function runCapturing(
  command: readonly string[],
  seconds: number,
  cwd: string | undefined,
  interruption: AbortSignal,
): Promise<CapturedRun> {
  const stop = new AbortController();
  const chunks: Buffer[] = [];
  let bytes = 0;
  let stderr = "";
  const onOutput = (chunk: Buffer, stream: "stdout" | "stderr"): void => {
    if (stream === "stderr") stderr = (stderr + chunk).slice(-ERROR_CHARACTERS_KEPT);
    else bytes += chunk.length;
    if (bytes > MAX_OUTPUT_BYTES) stop.abort("output");
    else if (stream === "stdout") chunks.push(chunk);
  };
  const signal = AbortSignal.any([interruption, stop.signal]);
  const result = await runProgram(command, { cwd, seconds, signal, onOutput });
  // The last of the output can arrive after the program has ended by itself.
  const reason = stop.signal.aborted ? "output" : result.reason;
  return { ...result, reason, stdout: Buffer.concat(reason === "output" ? [] : chunks), stderr };
}

/** The line of standard error that best says what went wrong, if there is one. */
function errorLine(stderr: string): string[] {
  const lines = stderr.split("\n").map((line) => line.trim().slice(0, 200));
  const line = lines.findLast((one) => /^\S*(error|exception)\b/i.test(one)) ?? lines.findLast(Boolean);
  return line === undefined ? [] : [line];
}
