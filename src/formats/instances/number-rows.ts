import { InputError } from "../../support/errors.js";
import { CR, LF } from "../input/bytes.js";
import { isComment, withoutTrailingComment } from "../input/comments.js";
import type { Input } from "../input/input.js";
import { IntList } from "../input/int-list.js";
import { isMissing, isWholeNumber, quoted, trimLine, wordsOf } from "../input/text.js";
import type { SideLimit } from "./side-builder.js";

const [TAB, QUOTE, COMMA, COLON, SEMICOLON] = [9, 34, 44, 58, 59];
const MAX_LINE_BYTES = 1 << 29;
const MAX_TEXT_BYTES = 1 << 16;
const MAX_TEXTS = 1000;
const MAX_ID = 2 ** 31 - 1;
const TARGET = /^target k ?= ?(\S*)$/i;

/** What fills a short list out to the width of an array. */
export function isPadding(word: string): boolean {
  return word === "-1" || isMissing(word);
}

/** A line that is not a row of numbers. */
export interface TextLine {
  /** How many rows come before it. */
  readonly row: number;
  readonly line: number;
  readonly text: string;
}

/** The rows of numbers in a file, read at the speed of a bare scan. What they mean is decided afterwards. */
export class NumberRows {
  readonly values = new IntList();
  /** Row r is `values` from `offsets[r]` to `offsets[r + 1]`. */
  readonly offsets = new IntList();
  readonly lines = new IntList();
  /** For each row, how many of its numbers stand before a colon. */
  readonly labelled = new IntList();
  readonly texts: TextLine[] = [];
  target: number | undefined;

  constructor(readonly input: Input) {
    this.offsets.push(0);
  }

  get count(): number {
    return this.lines.length;
  }

  row(r: number): Int32Array {
    return this.values.items.subarray(this.offsets.items[r], this.offsets.items[r + 1]);
  }

  width(r: number): number {
    return this.offsets.items[r + 1] - this.offsets.items[r];
  }

  first(r: number): number {
    return this.values.items[this.offsets.items[r]];
  }

  lineOf(r: number): number {
    return this.lines.items[r];
  }

  hasColon(r: number): boolean {
    return this.labelled.items[r] > 0;
  }

  /** Whether the line above the row is blank, a comment or words. */
  followsGap(r: number): boolean {
    return this.lineOf(r) > this.lineOf(r - 1) + 1;
  }

  errorAt(r: number, message: string): InputError {
    return this.input.errorAt(this.lineOf(r), message);
  }

  async read(limit: SideLimit): Promise<this> {
    for await (const block of this.input.blocks(MAX_LINE_BYTES)) {
      this.values.reserve(block.length >> 1);
      const view = viewOf(block);
      for (let at = 0; at < block.length; ) {
        this.input.line++;
        const start = at;
        at = this.scanRow(block, view, at);
        if (at < 0) at = this.readText(block, start);
        at += block[at] === CR && block[at + 1] === LF ? 2 : 1;
      }
      // A row may hold an id and a capacity beside its choices. Each side is held to the limit exactly later on.
      limit.require((this.count - 3) >> 1, this.values.length / 2 - this.count);
    }
    this.input.line = 0;
    return this;
  }

  /** Adds the row at `start` and returns where its line ends, or returns −1 if the line holds anything else. */
  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: This loop takes most of the time of reading a large instance.
  private scanRow(bytes: Uint8Array, view: DataView, start: number): number {
    const { items, length } = this.values;
    let used = length;
    let labelled = 0;
    let at = start;
    // The bytes of 0 to 9 and the space are written out: once bundled, a named constant is a variable to look up.
    for (let byte = bytes[at]; ; byte = bytes[++at]) {
      if (byte >= 48 && byte <= 57) {
        const first = at;
        let value = 0;
        // Up to four digits at once, since the processor cannot predict a branch on a number's length.
        if (at + 4 < bytes.length) {
          const four = view.getInt32(at, true) ^ 0x30303030;
          const nonDigits = ((four + 0x76767676) | 0 | four) & 0x80808080;
          const digitCount = (32 - Math.clz32(((nonDigits - 1) | 0) & ~nonDigits)) >> 3;
          const digits = four << (32 - 8 * digitCount);
          const pairs = (Math.imul(10, digits) + (digits >>> 8)) & 0x00ff00ff;
          value = 100 * (pairs & 0xff) + (pairs >>> 16);
          at += digitCount;
          byte = bytes[at];
        }
        for (; byte >= 48 && byte <= 57; byte = bytes[++at]) value = (Math.imul(10, value) + byte - 48) | 0;
        if (at - first > 9 && Number(this.input.decode(bytes.subarray(first, at))) > MAX_ID) return -1;
        items[used++] = value;
      }
      if (byte === 32) continue;
      if (byte === LF || byte === CR) break;
      if (byte === COLON && used > length) labelled = used - length;
      else if (byte !== TAB && byte !== COMMA && byte !== SEMICOLON && byte !== QUOTE) return -1;
    }
    if (used > length) {
      this.values.length = used;
      this.offsets.push(used);
      this.lines.push(this.input.line);
      this.labelled.push(labelled);
    }
    return at;
  }

  /** Takes a line that `scanRow` would not, and returns where it ends. */
  private readText(bytes: Uint8Array, start: number): number {
    let end = start;
    while (bytes[end] !== LF && bytes[end] !== CR) end++;
    const isWhole = end - start <= MAX_TEXT_BYTES;
    const line = new TextDecoder().decode(bytes.subarray(start, Math.min(end, start + MAX_TEXT_BYTES)));
    const text = trimLine(withoutTrailingComment(line));
    if (text === "" || isComment(text)) return end;
    // Numbers written as 3.0, or set apart by no-break spaces or padded with NA, are still a row.
    const written = wordsOf(text.replaceAll(":", " : "));
    const words = written.slice(0, written.findLastIndex((word) => !isPadding(word)) + 1);
    if (isWhole && words.length > 0 && words.every((word) => word === ":" || isWholeNumber(word))) {
      if (words.length < written.length) this.input.note(`read ${written.at(-1)} as a missing value`);
      const plain = words.map((word) => (word === ":" ? word : Number(word))).join(" ");
      const row = new TextEncoder().encode(`${plain}\n`);
      if (this.scanRow(row, viewOf(row), 0) >= 0) return end;
    }
    const target = TARGET.exec(wordsOf(text).join(" "))?.[1];
    if (target !== undefined) this.setTarget(target);
    else if (this.texts.length < MAX_TEXTS) this.texts.push({ row: this.count, line: this.input.line, text });
    return end;
  }

  private setTarget(text: string): void {
    if (!/^\d+$/.test(text) || !Number.isSafeInteger(Number(text))) {
      throw new InputError(`the target must be a whole number, not ${quoted(text)}`);
    }
    if (this.target !== undefined && this.target !== Number(text)) throw new InputError("a second target; keep one");
    this.target = Number(text);
  }
}

function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}
