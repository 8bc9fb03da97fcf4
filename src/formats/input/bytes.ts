/** The content of a file: its text, its bytes, or its bytes in chunks, such as a Node stream gives. */
export type Source = string | Uint8Array | AsyncIterable<Uint8Array>;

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

  constructor(source: Source) {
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
      if (this.ahead.length > 0) yield await this.take(this.ahead.length);
      yield* this.rest;
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.rest.return(undefined);
  }
}

async function* chunksOf(source: Source): AsyncGenerator<Uint8Array> {
  for await (const part of typeof source === "string" || ArrayBuffer.isView(source) ? [source] : source) {
    const bytes = typeof part === "string" ? new TextEncoder().encode(part) : part;
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      yield new Uint8Array(bytes.buffer, bytes.byteOffset + at, Math.min(CHUNK_BYTES, bytes.length - at));
    }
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
