/** Ctrl-C, for commands. A command that uses none of this is stopped at once, and the supervisor cleans up. */
import { channel, STOP_LOCK } from "./channel.js";
import { cleanUp, type Resource } from "./cleanup.js";

/**
 * For work with a partial result. Ctrl-C or SIGTERM sets `signal`, and the command then has about half a second to start
 * printing. After that, or at a second signal, it is stopped.
 */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  channel.send({ kind: "interruptible", isInterruptible: true });
  try {
    return await work(channel.interruption.signal);
  } finally {
    channel.send({ kind: "interruptible", isInterruptible: false });
  }
}

/** Sets the text that the supervisor prints if the command is stopped before it prints anything more. */
export function setPartialOutput(text: string): void {
  channel.send({ kind: "partial output", text });
}

/** Runs a short step that must happen whole or not at all. A signal waits for it. */
export function uninterrupted<Result>(step: () => Result): Result {
  const { stopLock } = channel;
  if (Atomics.load(stopLock, 0) === STOP_LOCK.command) return step();
  // The supervisor gives the lock back after Ctrl-Z. After any other signal, this waits until the thread is stopped.
  while (Atomics.compareExchange(stopLock, 0, STOP_LOCK.free, STOP_LOCK.command) !== STOP_LOCK.free) {
    Atomics.wait(stopLock, 0, STOP_LOCK.supervisor);
  }
  try {
    return step();
  } finally {
    Atomics.store(stopLock, 0, STOP_LOCK.free);
  }
}

/** Has a resource cleaned up however bsm ends. Returns a function that cleans it up sooner. */
export function registerCleanup(resource: Resource): () => void {
  channel.send({ kind: "acquire", resource });
  return (): void => {
    cleanUp([resource]);
    channel.send({ kind: "release", resource });
  };
}
