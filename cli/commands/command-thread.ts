/** The thread in which a command runs. Its standard streams lead to the supervisor, in order and without waiting. */
import { workerData } from "node:worker_threads";
import { type CommandMessage, channel, type SupervisorMessage, type ThreadData } from "../process/channel.js";
import { PausableClock } from "../process/pausable-clock.js";
import { runCommandLine } from "./dispatch.js";

type OnWritten = (error?: Error | null) => void;

const { args, port, stopLock, clockState, terminal }: ThreadData = workerData;
const unanswered: (OnWritten | undefined)[] = [];

channel.stopLock = stopLock;
channel.send = (message: CommandMessage): void => port.postMessage(message);
port.on("message", (message: SupervisorMessage) => {
  if (message.kind === "interrupted") return channel.interruption.abort();
  unanswered.shift()?.(message.error && Object.assign(new Error(), message.error));
  if (unanswered.length === 0) port.unref();
});
port.unref();

// Every time limit, in the library too, reads this clock. So none of them counts time spent under Ctrl-Z.
const clock = new PausableClock(clockState);
performance.now = (): number => clock.now();

for (const stream of ["stdout", "stderr"] as const) {
  process[stream].write = (data: string | Uint8Array, ...rest: unknown[]): boolean => {
    const onWritten = rest.find((arg): arg is OnWritten => typeof arg === "function");
    channel.send({ kind: "write", stream, data });
    if (stream === "stderr") onWritten?.();
    else if (unanswered.push(onWritten) === 1) port.ref();
    return true;
  };
}
Object.assign(process.stdout, terminal);

// Standard input is left alone unless it is asked for: it may belong to a shell's loop.
const read = process.stdin._read;
process.stdin._read = (size: number): void => {
  channel.send({ kind: "read" });
  process.stdin._read = read;
  process.stdin._read(size);
};

void runCommandLine(args).then((exitCode) => channel.send({ kind: "done", exitCode }));
