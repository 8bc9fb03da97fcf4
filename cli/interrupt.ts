import { runInNewContext } from "node:vm";

/** Runs `work` with a signal that the first Ctrl-C or SIGTERM sets. A second one ends the process as usual. */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const signals = ["SIGINT", "SIGTERM"] as const;
  const abort = (): void => controller.abort();
  for (const signal of signals) process.once(signal, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of signals) process.off(signal, abort);
  }
}

/** Ctrl-C came during `stoppable`. */
export class Interrupted extends Error {}

/**
 * Runs work that never returns to the event loop, and so would never see a signal. Ctrl-C ends it with Interrupted, and
 * the other signals end the process, as they do when nobody listens.
 */
export function stoppable<Result>(work: () => Result): Result {
  const setAside = (["SIGTERM", "SIGHUP"] as const).flatMap((signal) =>
    process.listeners(signal).map((listener) => [signal, listener] as const),
  );
  for (const [signal, listener] of setAside) process.off(signal, listener);
  try {
    return runInNewContext("work()", { work }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED" ? new Interrupted() : error;
  } finally {
    for (const [signal, listener] of setAside) process.once(signal, listener);
  }
}
