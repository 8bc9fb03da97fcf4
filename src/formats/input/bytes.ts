import { InputError } from "../../support/errors.js";

/** The content of a file: its text, its bytes, a Blob or File, or its bytes in chunks, such as a stream gives. */
export type ByteSource =
  string | ArrayBuffer | ArrayBufferView | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

export const LF = 10;
export const CR = 13;

const CHUNK_BYTES = 1 << 18;

/**
 * Chunks of bytes, of which the first can be looked at before they are read. A source may fill one buffer again and
 * again, so whoever keeps part of a chunk past the next must copy it.
 */
export class ByteStream implements AsyncIterable<Uint8Array> {
  private readonly rest: AsyncGenerator<Uint8Array>;
  private ahead: Uint8Array = new Uint8Array(0);

  constructor(source: ByteSource) {
    this.rest = chunksOf(source);
  }

  /** The next `length` bytes, or as many as there are. */
  async peek(length: number): Promise<Uint8Array> {
    const parts = [this.ahead];
    for (let held = this.ahead.length; held < length; ) {
      const { done, value } = await this.rest.next();
      if (done) break;
      parts.push(value.slice());
      held += value.length;
    }
    this.ahead = joined(parts);
    return this.ahead.subarray(0, length);
  }

  /** Reads the next `length` bytes, or as many as there are. */
  async take(length: number): Promise<Uint8Array> {
    const bytes = await this.peek(length);
    this.ahead = this.ahead.subarray(bytes.length);
    return bytes;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    try {
      while (this.ahead.length > 0) yield await this.take(Math.min(this.ahead.length, CHUNK_BYTES));
      yield* this.rest;
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.rest.return(undefined);
  }
}

async function* chunksOf(source: ByteSource): AsyncGenerator<Uint8Array> {
  for await (const part of partsOf(source)) {
    const bytes = typeof part === "string" ? new TextEncoder().encode(part) : part;
    for (let at = 0; at < bytes.byteLength; at += CHUNK_BYTES) {
      yield new Uint8Array(bytes.buffer, bytes.byteOffset + at, Math.min(CHUNK_BYTES, bytes.byteLength - at));
    }
  }
}

// Sources are told by what they can do, since `instanceof` fails on those from another frame or worker.
function partsOf(source: ByteSource): Iterable<string | ArrayBufferView> | AsyncIterable<Uint8Array> {
  if (typeof source === "string" || ArrayBuffer.isView(source)) return [source];
  if (typeof source === "object" && source !== null) {
    if ("byteLength" in source) return [new Uint8Array(source)];
    if ("getReader" in source) return streamed(source);
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return source as AsyncIterable<Uint8Array>;
    if ("stream" in source) return streamed(source.stream());
  }
  throw new InputError("a reader takes a string, bytes, a Blob or a stream of bytes");
}

/** Not every browser can loop over a stream. */
async function* streamed(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const filled = parts.filter((part) => part.length > 0);
  if (filled.length === 1) return filled[0];
  const whole = new Uint8Array(filled.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of filled) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** One character for each byte, for matching the start of a file against a pattern. */
export function asCharacters(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}
