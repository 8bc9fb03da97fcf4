/** The one way in which bsm starts another program: a solver, or one of its own worker processes. */
import { type ChildProcess, type IOType, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { withTemporary } from "../files/temporary.js";
import { registerCleanup, uninterrupted } from "./interrupt.js";
import { afterSeconds } from "./pausable-clock.js";

/** Why a run ended. After `exit` or `signal` the program ended by itself. The last four are limits and Ctrl-C. */
export type EndReason = "exit" | "signal" | "not-started" | "time" | "memory" | "output" | "interrupted";

export interface ProgramResult {
  readonly reason: EndReason;
  /** How it ended, to follow "it ended with": "exit code 1", "SIGSEGV", or the error that kept it from starting. */
  readonly detail: string;
  readonly exitCode: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Wall time, less any time under Ctrl-Z. */
  readonly seconds: number;
}

export interface ProgramOptions {
  readonly cwd?: string;
  readonly seconds?: number;
  /** Ends the program. The result has the signal's reason if that is `time` or `output`, and else `interrupted`. */
  readonly signal?: AbortSignal;
  /** Takes what the program prints. By default that goes to bsm's standard error. */
  readonly onOutput?: (chunk: Buffer, stream: "stdout" | "stderr") => void;
  /** What the program gets as descriptors 3, 4 and so on. */
  readonly descriptors?: readonly (number | IOType | "ipc")[];
  readonly onStart?: (child: ChildProcess) => void;
}

/** How long to wait for the end of the output, which a process that we could not end may hold open for ever. */
const DRAIN_MS = 2000;

/**
 * Runs a program without a shell, and with a temporary folder of its own as TMPDIR. When it ends, or reaches a limit,
 * all its descendants are ended and the folder is removed.
 */
export function runProgram(command: readonly string[], options: ProgramOptions = {}): Promise<ProgramResult> {
  return withTemporary(async (folder) => {
    const start = performance.now();
    try {
      const [child, endTree] = uninterrupted(() => startProgram(command, folder, options));
      return await waitForEnd(child, endTree, start, options);
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (!syscall?.startsWith("spawn")) throw error;
      return { reason: "not-started", detail: String(code), exitCode: null, signal: null, seconds: 0 };
    }
  });
}

function startProgram(
  [program, ...args]: readonly string[],
  folder: string,
  { cwd, onOutput, descriptors = [], onStart }: ProgramOptions,
): [child: ChildProcess, endTree: () => void] {
  const marker = `BSM_RUN_${randomUUID().replaceAll("-", "")}`;
  const output = onOutput === undefined ? 2 : "pipe";
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, TMPDIR: folder, TMP: folder, TEMP: folder, [marker]: "1" },
    stdio: ["ignore", output, output, ...descriptors],
    serialization: "advanced",
    detached: process.platform !== "win32",
  });
  if (child.pid === undefined) return [child, (): void => undefined];
  const endTree = registerCleanup({ pid: child.pid, marker });
  for (const stream of ["stdout", "stderr"] as const) child[stream]?.on("data", (chunk) => onOutput?.(chunk, stream));
  onStart?.(child);
  return [child, endTree];
}

function waitForEnd(
  child: ChildProcess,
  endTree: () => void,
  start: number,
  { seconds: limit = Infinity, signal: stop }: ProgramOptions,
): Promise<ProgramResult> {
  let stopReason: EndReason | undefined;
  let seconds: number | undefined;
  let drainTimer: NodeJS.Timeout | undefined;
  const end = (reason?: EndReason): void => {
    if (seconds !== undefined) return;
    seconds = (performance.now() - start) / 1000;
    stopReason = reason ?? (seconds > limit ? "time" : undefined);
    endTree();
    const closePipes = (): void => void [child.stdout, child.stderr].map((pipe) => pipe?.destroy());
    drainTimer = setTimeout(closePipes, stopReason === undefined ? DRAIN_MS : 0).unref();
  };
  const onAbort = (): void => end(["time", "output"].includes(stop?.reason) ? stop?.reason : "interrupted");
  const cancelTimer = afterSeconds(limit, () => end("time"));
  stop?.addEventListener("abort", onAbort);
  if (stop?.aborted) onAbort();

  return new Promise<ProgramResult>((resolve, reject) => {
    child.on("error", reject).once("exit", () => end());
    child.once("close", (exitCode, signal) => {
      const reason = stopReason ?? (signal === null ? "exit" : "signal");
      resolve({ reason, detail: signal ?? `exit code ${exitCode}`, exitCode, signal, seconds: seconds ?? 0 });
    });
  }).finally(() => {
    cancelTimer();
    clearTimeout(drainTimer);
    stop?.removeEventListener("abort", onAbort);
  });
}
