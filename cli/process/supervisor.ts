import { setTimeout as pause } from "node:timers/promises";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { type CommandMessage, STOP_LOCK, type SupervisorMessage, type ThreadData } from "./channel.js";
import { cleanUp, keyOf, type Resource, treesAmong } from "./cleanup.js";
import { EXIT } from "./exit-codes.js";
import { PausableClock } from "./pausable-clock.js";
import { signalTrees } from "./process-tree.js";
import { Screen } from "./screen.js";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** How long a command has, after a signal, to start printing a partial result, and between its pieces. */
const GRACE_MS = 650;
/** How long a thread has to stop, grace included. One that is inside a system call may never stop. */
const STOP_MS = 850;
const PARTIAL_OUTPUT_MS = 100;

/**
 * Runs a command in a worker thread, and is the one owner of signals and the terminal. However the command ends, the
 * supervisor ends the programs that it started and removes its temporary folders.
 */
export class Supervisor {
  private readonly stopLock = new Int32Array(new SharedArrayBuffer(4));
  private readonly clock = new PausableClock();
  private readonly screen = new Screen();
  private readonly resources = new Map<string, Resource>();
  private readonly port: MessagePort;
  private readonly thread: Worker;
  /** How many calls of `interruptibly` are under way. */
  private interruptibleSteps = 0;
  private partialOutput = "";
  private isInputPiped = false;
  private isOver = false;
  private graceTimer: NodeJS.Timeout | undefined;

  constructor(script: URL, args: readonly string[]) {
    // Before the thread starts, so that no signal finds a command that nobody will clean up after.
    for (const signal of STOP_SIGNALS) process.on(signal, () => this.interrupt(signal));
    const { port1, port2: port } = new MessageChannel();
    const { isTTY, columns } = process.stdout;
    const shared = { stopLock: this.stopLock, clockState: this.clock.state };
    const workerData: ThreadData = { args, port, ...shared, terminal: { isTTY, columns } };
    this.port = port1;
    this.thread = new Worker(script, { workerData, transferList: [port], stdin: true });
  }

  start(): void {
    // A failed write is dealt with where it is made, so that a closed pipe does not change the exit code.
    for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
    if (process.platform !== "win32") process.on("SIGTSTP", () => this.suspend()).on("SIGCONT", () => this.resume());
    process.on("exit", () => this.cleanUpAll());
    this.port.on("message", (message: CommandMessage) => this.handle(message)).unref();
    this.thread.on("exit", () => this.fail("the command ended before it had a result"));
    this.thread.on("error", (error: NodeJS.ErrnoException) =>
      this.fail(
        error?.code === "ERR_WORKER_OUT_OF_MEMORY"
          ? "out of memory; NODE_OPTIONS=--max-old-space-size=MEGABYTES allows more"
          : `internal error: ${error?.stack ?? error}`,
      ),
    );
    this.screen.start();
  }

  private handle(message: CommandMessage): void {
    switch (message.kind) {
      case "acquire":
        this.resources.set(keyOf(message.resource), message.resource);
        break;
      case "release":
        this.resources.delete(keyOf(message.resource));
        break;
      case "interruptible":
        this.interruptibleSteps += message.isInterruptible ? 1 : -1;
        break;
      case "partial output":
        this.partialOutput = message.text;
        break;
      case "progress":
        this.screen.status = message.text;
        break;
      case "write":
        this.write(message.stream, message.data);
        break;
      case "read":
        this.pipeInput();
        break;
      case "done":
        this.finish(message.exitCode);
    }
  }

  /** Handles the messages that the command has sent and the event loop has not yet delivered. */
  private handlePending(): void {
    for (let next = receiveMessageOnPort(this.port); next; next = receiveMessageOnPort(this.port)) {
      this.handle(next.message);
    }
  }

  private send(message: SupervisorMessage): void {
    this.port.postMessage(message);
  }

  private write(stream: "stdout" | "stderr", data: string | Uint8Array): void {
    if (stream === "stderr") {
      this.screen.write(stream, data);
      return;
    }
    this.partialOutput = "";
    this.graceTimer?.refresh();
    this.screen.write(stream, data, (failure?: NodeJS.ErrnoException | null) => {
      const error = failure ? { code: failure.code, syscall: failure.syscall, message: failure.message } : undefined;
      this.send({ kind: "written", error });
    });
  }

  private pipeInput(): void {
    this.isInputPiped = true;
    this.screen.isPaused = process.stdin.isTTY === true;
    process.stdin.once("end", () => {
      this.screen.isPaused = false;
    });
    process.stdin.on("error", () => this.thread.stdin?.end()).pipe(this.thread.stdin as NodeJS.WritableStream);
  }

  private fail(cause: string): void {
    this.handlePending();
    if (this.isOver) return;
    this.finish(EXIT.badInput);
    process.stderr.write(`bsm: ${cause}\n`);
  }

  /** Lets the process end by itself, so that all its output is written. */
  private finish(exitCode: number): void {
    if (this.isOver) return;
    this.isOver = true;
    this.screen.stop();
    process.exitCode = exitCode;
    void this.stopThread();
  }

  private stopThread(): Promise<unknown> {
    if (this.isInputPiped) process.stdin.destroy();
    return this.thread.terminate();
  }

  private cleanUpAll(): void {
    this.handlePending();
    cleanUp([...this.resources.values()]);
    this.resources.clear();
  }

  /** Ctrl-Z. The programs that the command started are in other sessions, so the terminal does not stop them. */
  private async suspend(): Promise<void> {
    // A program that is just being started would be missed.
    await this.takeStopLock();
    this.handlePending();
    signalTrees(treesAmong(this.resources.values()), "SIGSTOP");
    this.clock.pause();
    process.kill(process.pid, "SIGSTOP");
    if (this.isOver) return;
    Atomics.store(this.stopLock, 0, STOP_LOCK.free);
    Atomics.notify(this.stopLock, 0);
  }

  private resume(): void {
    this.clock.resume();
    signalTrees(treesAmong(this.resources.values()), "SIGCONT");
  }

  private interrupt(signal: NodeJS.Signals): void {
    this.handlePending();
    if (this.interruptibleSteps === 0 || this.graceTimer !== undefined || this.isOver) {
      void this.stopNow(signal);
      return;
    }
    this.graceTimer = setTimeout(() => this.stopNow(signal), GRACE_MS).unref();
    this.send({ kind: "interrupted" });
  }

  /** Waits until the command is outside any step that must happen whole, and keeps it from starting another. */
  private async takeStopLock(): Promise<void> {
    while (Atomics.compareExchange(this.stopLock, 0, STOP_LOCK.free, STOP_LOCK.supervisor) === STOP_LOCK.command) {
      await pause(1);
    }
  }

  private async stopNow(signal: NodeJS.Signals): Promise<void> {
    await this.takeStopLock();
    this.isOver = true;
    const wait = this.graceTimer === undefined ? STOP_MS : STOP_MS - GRACE_MS;
    const hasStopped = await Promise.race([this.stopThread().then(() => true), pause(wait, false)]);
    this.cleanUpAll();
    this.screen.stop();
    const { partialOutput } = this;
    this.partialOutput = "";
    if (partialOutput !== "") {
      await Promise.race([new Promise((done) => process.stdout.write(partialOutput, done)), pause(PARTIAL_OUTPUT_MS)]);
    }
    if (hasStopped) process.exit(EXIT.interrupted);
    // `exit` would wait for the thread. A shell reports death by SIGINT as 130 too, and SIGQUIT would dump core.
    const fatal = signal === "SIGQUIT" ? "SIGINT" : signal;
    process.removeAllListeners(fatal);
    process.kill(process.pid, fatal);
  }
}
