/** What the command's thread and the supervisor, in the main thread, say to each other and share. */
import type { MessagePort } from "node:worker_threads";
import type { Resource } from "./cleanup.js";

export type CommandMessage =
  | { readonly kind: "acquire" | "release"; readonly resource: Resource }
  | { readonly kind: "interruptible"; readonly isInterruptible: boolean }
  | { readonly kind: "partial output"; readonly text: string }
  | { readonly kind: "progress"; readonly text: string }
  | { readonly kind: "write"; readonly stream: "stdout" | "stderr"; readonly data: string | Uint8Array }
  | { readonly kind: "read" }
  | { readonly kind: "done"; readonly exitCode: number };

/** Each write to standard output is answered with `written`, in order. */
export type SupervisorMessage =
  | { readonly kind: "interrupted" }
  | { readonly kind: "written"; readonly error?: Pick<NodeJS.ErrnoException, "code" | "syscall" | "message"> };

/** The states of the stop lock. While the command holds it, the supervisor waits before it stops the thread. */
export const STOP_LOCK = { free: 0, command: 1, supervisor: 2 } as const;

/** What the command's thread starts with. */
export interface ThreadData {
  readonly args: readonly string[];
  readonly port: MessagePort;
  readonly stopLock: Int32Array;
  /** The shared state of a PausableClock. */
  readonly clockState: BigInt64Array;
  /** Of standard output. */
  readonly terminal: Pick<NodeJS.WriteStream, "isTTY" | "columns">;
}

/** The command's end of the channel. */
export interface Channel {
  send(message: CommandMessage): void;
  /** One of STOP_LOCK, in memory that both threads see. */
  stopLock: Int32Array;
  readonly interruption: AbortController;
}

/** Where there is no supervisor, as in a test or a worker process, messages are dropped. */
export const channel: Channel = {
  send: (): void => undefined,
  stopLock: new Int32Array(1),
  interruption: new AbortController(),
};
