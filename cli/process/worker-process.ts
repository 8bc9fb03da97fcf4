/** A process of bsm's own that does tasks under limits. A thread would not do: a module can make V8 abort a process. */
import type { ChildProcess } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../../src/support/errors.js";
import { grouped } from "../../src/support/text.js";
import { withTemporary } from "../files/temporary.js";
import { type ActiveCall, CallJournal } from "./call-journal.js";
import { type EndReason, type ProgramOptions, type ProgramResult, runProgram } from "./run-program.js";
import type { TaskReply, TaskRequest, WorkerStart } from "./serve-tasks.js";

/** What a user's module gets for its process, unless it is told otherwise. */
export const DEFAULT_MEGABYTES = 2048;

const POLL_MILLISECONDS = 100;

/** How a process ends when the memory watchdog, the system or V8 refuses it memory. */
const MEMORY_SIGNALS = ["SIGKILL", "SIGABRT", "SIGTRAP", "SIGILL"];

export interface WorkerOptions extends Pick<ProgramOptions, "onOutput"> {
  /** The worker's script, which calls `serveTasks`. It is named through the `imports` of package.json. */
  readonly script: `#cli/${string}`;
  /** What the script starts with. It must survive JSON. */
  readonly settings?: object;
  /** The path of the user's module that the worker runs, if any. */
  readonly module?: string;
  /** By default, DEFAULT_MEGABYTES with a module and no limit without one. */
  readonly megabytes?: number;
}

/** The worker ended during a call into a user's module. The message says what the call did. */
export class CallEndedError extends InputError {
  constructor(
    message: string,
    readonly reason: EndReason,
    readonly context: unknown,
  ) {
    super(message);
  }
}

type AnyTask = (...args: never[]) => unknown;
type ArgumentsOf<Tasks, Name extends keyof Tasks> = Parameters<Extract<Tasks[Name], AnyTask>>;
type ResultOf<Tasks, Name extends keyof Tasks> = Awaited<ReturnType<Extract<Tasks[Name], AnyTask>>>;

/** The parent's side of one worker, which does its tasks in turn. */
export class WorkerProcess<Tasks> {
  private readonly stop = new AbortController();
  private readonly waiting: ((reply: TaskReply | Error) => void)[] = [];
  private readonly megabytes: number | undefined;
  private child: ChildProcess | undefined;
  private ending: Error | undefined;

  constructor(private readonly options: WorkerOptions) {
    this.megabytes = options.megabytes ?? (options.module === undefined ? undefined : DEFAULT_MEGABYTES);
    void withTemporary((folder) => this.runUntilEnd(folder))
      .catch((error: Error) => error)
      .then((ending) => {
        this.ending = ending;
        for (const settle of this.waiting.splice(0)) settle(ending);
      });
  }

  /** How many tasks are not yet done. */
  get load(): number {
    return this.waiting.length;
  }

  /** Rejects with a CallEndedError when a module ends the worker, and with an InputError on any other fault. */
  async run<Name extends keyof Tasks & string>(
    name: Name,
    ...args: ArgumentsOf<Tasks, Name>
  ): Promise<ResultOf<Tasks, Name>> {
    const reply = await new Promise<TaskReply | Error>((settle) => {
      if (this.ending !== undefined) return settle(this.ending);
      this.waiting.push(settle);
      // A worker that has died cannot be written to, and its exit says why.
      this.child?.send({ name, args } satisfies TaskRequest, () => undefined);
    });
    if (reply instanceof Error) throw reply;
    if ("error" in reply) throw new InputError(reply.error);
    return reply.result as ResultOf<Tasks, Name>;
  }

  /** Ending a large process takes a moment, so it waits until a command that was interrupted has begun to print. */
  close(): void {
    setImmediate(() => this.stop.abort());
  }

  /** Resolves to the error that every later task gets. */
  private async runUntilEnd(folder: string): Promise<Error> {
    const journal = new CallJournal(openSync(join(folder, "calls"), "w+"));
    const poll = setInterval(() => journal.isOverdue() && this.stop.abort("time"), POLL_MILLISECONDS);
    const onStart = (child: ChildProcess): void => {
      this.child = child.on("message", (reply: TaskReply) => this.waiting.shift()?.(reply));
    };
    try {
      const { onOutput } = this.options;
      const descriptors = ["ipc", journal.descriptor] as const;
      const result = await runProgram(this.command(), { descriptors, signal: this.stop.signal, onOutput, onStart });
      return this.errorFor(result, journal.activeCall());
    } finally {
      clearInterval(poll);
      closeSync(journal.descriptor);
    }
  }

  private command(): string[] {
    const { script, settings = {} } = this.options;
    const start: WorkerStart = { settings, megabytes: this.megabytes };
    return [
      process.execPath,
      "--no-warnings",
      // A sweep makes much short-lived garbage, and fewer collections are faster.
      "--max-semi-space-size=32",
      // Above the watchdog's limit, since V8 prints a long report when it reaches its own.
      `--max-old-space-size=${2 * (this.megabytes ?? DEFAULT_MEGABYTES)}`,
      ...(process.platform === "win32" ? [] : ["--stack-size=4000"]),
      fileURLToPath(import.meta.resolve(script)),
      JSON.stringify(start),
    ];
  }

  private errorFor({ reason: given, signal, detail }: ProgramResult, call: ActiveCall | undefined): Error {
    if (given === "not-started") return new InputError(`cannot start a worker: ${detail}`);
    const reason = given === "signal" && MEMORY_SIGNALS.includes(signal ?? "") ? "memory" : given;
    if (call === undefined) {
      const guess = reason === "memory" ? ", perhaps for lack of memory" : "";
      return new InputError(`a worker crashed, so there is no result: it ended with ${detail}${guess}`);
    }
    const endings: Partial<Record<EndReason, string>> = {
      time: `did not return within ${call.seconds} s`,
      memory: `ran out of memory, with a limit of ${grouped(this.megabytes ?? DEFAULT_MEGABYTES)} MB`,
    };
    const message = `${call.what} ${endings[reason] ?? `ended its process with ${detail}`}`;
    if (call.isLoading) return new InputError(`cannot load ${this.options.module}: ${message}`);
    return new CallEndedError(message, reason, call.context);
  }
}
