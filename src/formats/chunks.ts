const CHUNK_LENGTH = 1 << 16;

/** Joins small pieces of text into chunks of about 64 KB. */
export function* chunked(pieces: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = "";
    }
  }
  if (chunk !== "") yield chunk;
}

/** How to write one side's lists: for each person the opening, each choice, and the closing. */
interface ListStyle {
  opening(person: number): string;
  choice(entry: number, first: boolean): string;
  readonly closing: string;
}

/** One side's lists in chunks of about 64 KB, which may end inside a list. */
export function* chunkedLists(offsets: Int32Array, style: ListStyle): Generator<string> {
  let chunk = "";
  for (let person = 0; person + 1 < offsets.length; person++) {
    const start = offsets[person];
    const end = offsets[person + 1];
    chunk += style.opening(person);
    for (let entry = start; ; entry++) {
      if (chunk.length >= CHUNK_LENGTH) {
        yield chunk;
        chunk = "";
      }
      if (entry === end) break;
      chunk += style.choice(entry, entry === start);
    }
    chunk += style.closing;
  }
  if (chunk !== "") yield chunk;
}
