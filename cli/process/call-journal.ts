/**
 * A file in which a worker process notes each call into a user's module before it makes it. A worker that hangs cannot
 * answer, and one that V8 aborts leaves nothing else behind, so this is how its parent learns which call was to blame.
 */
import { fstatSync, readSync, writeSync } from "node:fs";

/** The worker's descriptor for the file: after the three standard streams and the channel for messages. */
const DESCRIPTOR = 4;
/** The file starts with a header of this width: the call's serial number and its time limit, or blanks between calls. */
const HEADER_WIDTH = 48;

/** A call that a worker has begun and not finished. */
export interface ActiveCall<Context = unknown> {
  /** What is called, as the subject of a sentence. */
  readonly what: string;
  readonly seconds: number;
  /** Whether the module is being loaded. */
  readonly isLoading?: boolean;
  /** What the parent needs to report the call, such as its input. It must survive JSON. */
  readonly context?: Context;
}

let serial = 0;

/** In the worker, before a call. */
export function beginCall(call: ActiveCall): void {
  writeSync(DESCRIPTOR, `${`${++serial} ${call.seconds}`.padEnd(HEADER_WIDTH)}${JSON.stringify(call)}\n`, 0);
}

/** In the worker, after a call. */
export function endCall(): void {
  writeSync(DESCRIPTOR, " ".repeat(HEADER_WIDTH), 0);
}

/** The parent's view of the file. */
export class CallJournal {
  private lastSeen = { header: "", since: 0 };

  constructor(readonly descriptor: number) {}

  /** Whether one call has been under way for longer than its limit, counted from when this first saw it. */
  isOverdue(): boolean {
    const header = this.read(HEADER_WIDTH).trim();
    if (header !== this.lastSeen.header) this.lastSeen = { header, since: performance.now() };
    return header !== "" && performance.now() - this.lastSeen.since > 1000 * Number(header.split(" ")[1]);
  }

  /** The call that the worker was in when it ended, if any. */
  activeCall(): ActiveCall | undefined {
    const text = this.read(fstatSync(this.descriptor).size);
    if (text.slice(0, HEADER_WIDTH).trim() === "") return undefined;
    try {
      return JSON.parse(text.slice(HEADER_WIDTH, text.indexOf("\n")));
    } catch {
      // The worker ended in the middle of writing it.
      return undefined;
    }
  }

  private read(length: number): string {
    const buffer = Buffer.alloc(length);
    return buffer.toString("utf8", 0, readSync(this.descriptor, buffer, 0, length, 0));
  }
}
