import { InputError, SizeLimitError } from "../../support/errors.js";
import { asCharacters, type ByteSource, ByteStream, CR, joined, LF } from "./bytes.js";
import { hasHashedNames, hasTrailingComments, isComment, withoutTrailingComment } from "./comments.js";
import { fromEither, fromUtf8, markedEncoding, refuseOtherFiles, transcoded } from "./encoding.js";
import { isBlank, quoted, trimLine } from "./text.js";

/** What every reader takes. */
export interface InputOptions {
  /** The file's name, for messages. Its extension chooses between formats that fit equally. */
  readonly name?: string;
  /** A WHATWG label such as `windows-1250`. By default UTF-8, UTF-16 and Windows-1252 are told apart. */
  readonly encoding?: string;
}

/** The flags that settle how a file is read, by their names. */
export interface ReadingFlags {
  readonly from?: string;
  readonly base?: 0 | 1;
  readonly header?: boolean;
  readonly columns?: readonly [string | number, string | number];
  readonly numbers?: "choices" | "ranks" | "scores";
}

type Options = InputOptions & ReadingFlags & { readonly maxPairs?: number };

/** No format fits most of the file, so that no single row is to blame. */
export class UnknownLayoutError extends InputError {
  constructor(reason: string) {
    super(`unknown layout: ${reason}`);
  }
}

/** How many lines of titles and notes may stand above the data. */
export const MAX_TITLES = 12;

const HEAD_BYTES = 1 << 16;
const MAX_HEAD_BYTES = 1 << 22;
/** Formats are detected from the whole of a short file, whose counts can then be checked, and a sample of a long one. */
const WHOLE_LINES = 2000;
const SAMPLE_LINES = 250;
const SAMPLE_LENGTH = 1 << 13;
const MAX_LINE_BYTES = 1 << 23;
const MAX_TEXT_LENGTH = 1 << 28;
const LINE_END = /\r\n|\r|\n/;

/** Binary DIMACS opens with the length of a preamble of `c` and `p` lines. */
const BINARY_DIMACS = /^ *\d+ *\r?\n(c\s|p +(edges?|col|clq) +\d)/;

const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;

const located = new WeakSet<Error>();

/** A file being read: unpacked, in UTF-8 or Windows-1252, with its first lines at hand and a place for messages. */
export class Input {
  readonly name: string;
  notes: string[] = [];
  /** The line being read, from 1; 0 before and after. An InputError thrown meanwhile is reported there. */
  line = 0;
  bytes: ByteStream;
  /** The first lines, as they are written. */
  top: string[] = [];
  /** The first lines that are neither blank nor `#` comments, trimmed. */
  head: string[] = [];
  /** Whether `head` reaches the end of the file. */
  headIsWhole = false;
  isBinaryDimacs = false;
  private hasHashedNames = false;
  private hasTrailingComments = false;
  /** Whether a flag or a banner has settled the format. */
  private isCertain = false;
  private whole: Uint8Array | undefined;

  constructor(
    source: ByteSource,
    readonly options: Options,
  ) {
    this.name = options.name ?? "input";
    this.bytes = new ByteStream(source);
  }

  /** In lower case, with its dot, and without `.gz`. */
  get extension(): string {
    return /(\.\w+?)(\.gz)?$/.exec(this.name.toLowerCase())?.[1] ?? "";
  }

  /** The number of the line that opens `head`. */
  get firstLine(): number {
    return this.top.findIndex((line) => trimLine(line) === this.head[0]) + 1;
  }

  get isHeld(): boolean {
    return this.whole !== undefined;
  }

  /** Keeps the file in memory if it is no longer than this, so that it can be read more than once. */
  async hold(maxBytes: number): Promise<void> {
    const bytes = this.whole ?? (await this.bytes.peek(maxBytes + 1));
    if (bytes.length <= maxBytes) this.whole = bytes;
  }

  /** The opened file for another reader, under further flags. Unless it is held, only one of them may read it. */
  reread(flags: ReadingFlags, isCertain = false): Input {
    const options = { ...this.options, ...flags };
    const bytes = this.whole === undefined ? this.bytes : new ByteStream(this.whole);
    return Object.assign(new Input("", options), this, { options, bytes, isCertain, notes: [...this.notes] });
  }

  /** In a file that shows names such as #tag, only a # with a space after it opens a comment. */
  isComment(trimmedLine: string): boolean {
    return isComment(trimmedLine) && !(this.hasHashedNames && /^#[^\s#]/.test(trimmedLine));
  }

  /** Whether the line is neither blank nor a comment. */
  isContent(trimmedLine: string): boolean {
    return !isBlank(trimmedLine) && !this.isComment(trimmedLine);
  }

  /** Opens the file, runs `read`, and closes it. */
  async read<Result>(read: () => Promise<Result>): Promise<Result> {
    try {
      return await this.within(() => this.open().then(read));
    } finally {
      await this.bytes.close();
    }
  }

  /** Runs `work`, and reports its errors in this file. */
  async within<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      throw this.locate(error);
    }
  }

  async open(): Promise<void> {
    for (let layers = 0; asCharacters(await this.bytes.peek(2)) === "\x1f\x8b"; layers++) {
      if (layers > 0) throw new InputError("this is packed with gzip twice; unpack it first");
      const { gunzip } = await import("./gzip.js");
      this.bytes = new ByteStream(gunzip(this.bytes, (message) => this.note(message)));
    }
    const start = await this.bytes.peek(512);
    refuseOtherFiles(start);
    this.isBinaryDimacs = BINARY_DIMACS.test(asCharacters(start));
    if (this.isBinaryDimacs) return;
    const encoding = this.options.encoding ?? markedEncoding(start);
    if (encoding !== undefined) this.bytes = new ByteStream(transcoded(this.bytes, encoding));
    while (asCharacters(await this.bytes.peek(3)) === "\xef\xbb\xbf") await this.bytes.take(3);
    for (let length = HEAD_BYTES; ; length *= 8) {
      const bytes = await this.bytes.peek(length);
      const isEnough = this.takeHead(bytes, bytes.length < length);
      if (isEnough || bytes.length < length || length >= MAX_HEAD_BYTES) return;
    }
  }

  /** Sets `top` and `head` from the first bytes. Returns whether these hold enough data to tell the format. */
  private takeHead(bytes: Uint8Array, isWholeFile: boolean): boolean {
    if (bytes.includes(0)) throw new InputError("this is not a text file, or it is damaged: it holds zero bytes");
    const written = (fromUtf8(bytes) ?? fromEither(bytes)).split(LINE_END);
    if (!isWholeFile && written.length > 2) written.pop();
    this.hasTrailingComments = hasTrailingComments(written);
    this.top = this.hasTrailingComments ? written.map(withoutTrailingComment) : written;
    const lines = this.top.map(trimLine);
    this.hasHashedNames = hasHashedNames(lines);
    const filled = lines.filter((line) => this.isContent(line));
    // A long run of comments in DIMACS or Matrix Market must not crowd out what follows it.
    const first = filled.findIndex((line) => !/^(c(\s|$)|%)/i.test(line));
    const start = Math.max(first, 0);
    this.headIsWhole = isWholeFile && filled.length <= start + WHOLE_LINES;
    let end = start;
    for (let size = 0; end < start + SAMPLE_LINES && (size < SAMPLE_LENGTH || end < start + 4); end++)
      size += filled[end]?.length ?? 0;
    this.head = this.headIsWhole ? filled : filled.slice(0, end);
    return first >= 0 && filled.length > first + 2;
  }

  requireContent(): void {
    if (this.headIsWhole && this.head.length === 0) {
      throw new InputError("the file is empty, or holds only blank lines and comments");
    }
  }

  /** The file in runs of whole lines. Each run ends in a line end, and no CR LF is split between two. */
  async *blocks(maxLineBytes: number = MAX_LINE_BYTES): AsyncGenerator<Uint8Array> {
    let unfinished: Uint8Array[] = [];
    let unfinishedBytes = 0;
    let afterCr = false;
    for await (const whole of this.bytes) {
      const chunk: Uint8Array = afterCr && whole[0] === LF ? whole.subarray(1) : whole;
      afterCr = chunk.at(-1) === CR;
      const end = chunk.findLastIndex(isLineEnd) + 1;
      if (end > 0) {
        // Only the line that was split is copied.
        const firstEnd = chunk.findIndex(isLineEnd);
        const split = firstEnd + 1 + Number(chunk[firstEnd] === CR && chunk[firstEnd + 1] === LF);
        yield joined([...unfinished, chunk.subarray(0, split)]);
        if (split < end) yield chunk.subarray(split, end);
        unfinished = [];
        unfinishedBytes = 0;
      }
      unfinished.push(chunk.slice(end));
      unfinishedBytes += chunk.length - end;
      if (unfinishedBytes > maxLineBytes) {
        throw this.locate(new SizeLimitError(`the line is longer than ${maxLineBytes >> 20} MiB`), this.line + 1);
      }
    }
    if (unfinishedBytes > 0) yield joined([...unfinished, Uint8Array.of(LF)]);
  }

  /** The lines of one of `blocks`, as they are written but for `//` comments. */
  private linesOf(block: Uint8Array): string[] {
    const lines = this.decode(block).split(LINE_END);
    lines.pop();
    if (!this.hasTrailingComments) return lines;
    if (lines.some((line) => /^[^/#]*\p{L}[^/#]*\/\//u.test(line) && withoutTrailingComment(line) !== line))
      this.note("skipped what follows // as a comment; put a name that holds // in double quotes");
    return lines.map(withoutTrailingComment);
  }

  /** The trimmed lines of one of `blocks` that are neither blank nor comments. */
  *contentLinesOf(block: Uint8Array): Generator<string> {
    for (const text of this.linesOf(block)) {
      this.line++;
      const line = trimLine(text);
      if (this.isContent(line)) yield line;
    }
  }

  /** Visits every line, blank or not. */
  async eachLine(visit: (text: string) => void): Promise<void> {
    for await (const block of this.blocks()) {
      for (const text of this.linesOf(block)) {
        this.line++;
        visit(text);
      }
    }
    this.line = 0;
  }

  /** Visits each line that is neither blank nor a comment, trimmed. */
  async eachContentLine(visit: (line: string) => void): Promise<void> {
    for await (const block of this.blocks()) for (const line of this.contentLinesOf(block)) visit(line);
    this.line = 0;
  }

  /** The whole file as one string. `tooLong` is the message for one past 256 MiB. */
  async text(tooLong: string): Promise<string> {
    let text = "";
    for await (const block of this.blocks(MAX_TEXT_LENGTH)) {
      text += this.decode(block);
      if (text.length > MAX_TEXT_LENGTH) throw new SizeLimitError(tooLong);
    }
    return text;
  }

  decode(bytes: Uint8Array): string {
    const text = fromUtf8(bytes);
    if (text !== undefined) return text;
    this.note("the text is not UTF-8, and was read as Windows-1252; if names look wrong, give --encoding");
    return fromEither(bytes);
  }

  note(message: string, line = 0): void {
    const note = `${this.place(line)}: ${message}`;
    if (!this.notes.includes(note)) this.notes.push(note);
  }

  /** Warns that the line being read was taken for a title. */
  noteTitle(text: string, remedy = ""): void {
    this.note(`skipped ${quoted(text)} as a title${remedy}`, this.line);
  }

  /** Refuses the file as an unknown layout. If its format is certain, reading goes on to the row that is at fault. */
  refuseUnlessCertain(reason: string): void {
    if (!this.isCertain) throw this.locate(new UnknownLayoutError(reason));
  }

  /** An error at a line other than the one being read. */
  errorAt(line: number, message: string): InputError {
    return this.locate(new InputError(message), line);
  }

  /** Puts the file and the line in front of an InputError's message, once. */
  locate<Thrown>(error: Thrown, line: number = this.line): Thrown {
    if (error instanceof InputError && !located.has(error)) {
      error.message = `${this.place(line)}: ${error.message}`;
      located.add(error);
    }
    return error;
  }

  private place(line: number): string {
    return line > 0 ? `${this.name}:${line}` : this.name;
  }
}

/** Works something out once for a file's first lines, however many formats ask. */
export function memoizedPerFile<Value>(work: (file: Input) => Value): (file: Input) => Value {
  const known = new WeakMap<readonly string[], Value>();
  return (file) => {
    if (!known.has(file.head)) known.set(file.head, work(file));
    return known.get(file.head) as Value;
  };
}
