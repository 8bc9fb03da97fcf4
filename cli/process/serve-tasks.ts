/** The worker's side of a WorkerProcess. */
import { Worker } from "node:worker_threads";
import { InputError, messageOf, placeOf } from "../../src/support/errors.js";

/** The worker's one argument, as JSON. */
export interface WorkerStart<Settings = object> {
  readonly settings: Settings;
  readonly megabytes?: number;
}

export interface TaskRequest {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** An error loses its class between processes, so it comes back as a message that is fit to show. */
export type TaskReply = { readonly result: unknown } | { readonly error: string };

const CRASHED = "a worker crashed, so there is no result";

/** Answers requests in turn, with the tasks that `start` gives at the first of them. */
export function serveTasks<Settings>(start: (settings: Settings) => object | Promise<object>): void {
  const { settings, megabytes }: WorkerStart<Settings> = JSON.parse(process.argv[2]);
  const send: (reply: TaskReply) => void = (process.send as NonNullable<typeof process.send>).bind(process);
  // So that a module's own messages are not taken for replies.
  process.send = undefined;
  // Node would queue what a busy module prints to a pipe, and it would never arrive.
  for (const stream of [process.stdout, process.stderr]) Reflect.get(stream, "_handle")?.setBlocking?.(true);
  const workerData = { megabytes: megabytes ?? Infinity, parent: process.ppid };
  new Worker(new URL("./memory-watchdog.js", import.meta.url), { workerData, execArgv: [] }).unref();

  // What a module throws from a timer, say.
  process.on("uncaughtException", (error) => {
    send({ error: `${CRASHED}: a throw${placeOf(error)}: ${messageOf(error)}` });
  });
  process.on("disconnect", () => process.exit());

  let tasks: Promise<object> | undefined;
  let previous = Promise.resolve();
  const answer = async ({ name, args }: TaskRequest): Promise<void> => {
    try {
      tasks ??= Promise.resolve(start(settings));
      const task = Reflect.get(await tasks, name) as (...given: unknown[]) => unknown;
      send({ result: await task.apply(await tasks, [...args]) });
    } catch (error) {
      const trace = error instanceof Error ? error.stack : String(error);
      send({ error: error instanceof InputError ? error.message : `${CRASHED}: ${trace}` });
    }
  };
  process.on("message", (request: TaskRequest) => {
    previous = previous.then(() => answer(request));
  });
}
