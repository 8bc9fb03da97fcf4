import { InputError, SizeLimitError } from "../../support/errors.js";
import { asCharacters, ByteStream, CR, joined, LF, type Source } from "./bytes.js";
import { fromEither, fromUtf8, markedEncoding, refuseOtherFiles, transcoded } from "./encoding.js";
import { isBlank, isComment, tidy } from "./text.js";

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

/** How many lines of titles and notes may stand above the data. */
export const MAX_TITLES = 12;

const HEAD_BYTES = 1 << 16;
const MAX_HEAD_BYTES = 1 << 22;
/** Every format looks at the head. That is all of a short file, whose counts can then be checked, and a little of a long one. */
const WHOLE_LINES = 2000;
const SAMPLE_LINES = 250;
const SAMPLE_LENGTH = 1 << 13;
const MAX_LINE_BYTES = 1 << 23;
const MAX_TEXT_LENGTH = 1 << 28;
const LINE_END = /\r\n|\r|\n/;

/** Binary DIMACS opens with the length of a preamble of `c` and `p` lines. */
const BINARY_DIMACS = /^ *\d+ *\r?\n(c\s|p +(edges?|col|clq) +\d)/;

/** A row whose second cell is a name such as #tag. */
const HASHED_NAME =
  /^(#?[^\s#,;][^,;\t]*[,;\t] ?"?#(?!N\/?A\b)[\p{L}_][^\s,;!?]*([,;\t]|$)|\S+ #[\p{L}_]\S*( [\d.]+)?$)/u;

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
  private whole: Uint8Array | undefined;

  constructor(
    source: Source,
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
    return this.top.findIndex((line) => tidy(line) === this.head[0]) + 1;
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
  reread(choices: ReadingFlags): Input {
    const options = { ...this.options, ...choices };
    const bytes = this.whole === undefined ? this.bytes : new ByteStream(this.whole);
    return Object.assign(new Input("", options), this, { options, bytes, notes: [...this.notes] });
  }

  /** In a file that shows names such as #tag, only a # with a space after it opens a comment. */
  isComment(trimmedLine: string): boolean {
    return isComment(trimmedLine) && !(this.hasHashedNames && /^#[^\s#]/.test(trimmedLine));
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
    await this.readHead();
  }

  private async readHead(): Promise<void> {
    for (let length = HEAD_BYTES; ; length *= 8) {
      const bytes = await this.bytes.peek(length);
      if (bytes.includes(0)) throw new InputError("this is not a text file, or it is damaged: it holds zero bytes");
      this.top = (fromUtf8(bytes) ?? fromEither(bytes)).split(LINE_END);
      if (bytes.length === length && this.top.length > 2) this.top.pop();
      const lines = this.top.map(tidy);
      this.hasHashedNames = lines.some((line) => line.includes("#") && HASHED_NAME.test(line.slice(0, 200)));
      const filled = lines.filter((line) => !this.isComment(line) && !isBlank(line));
      // Long runs of other formats' comments must not crowd out what follows them.
      const first = filled.findIndex((line) => !/^(c(\s|$)|%)/i.test(line));
      const start = Math.max(first, 0);
      this.headIsWhole = bytes.length < length && filled.length <= start + WHOLE_LINES;
      let end = start;
      for (let size = 0; end < start + SAMPLE_LINES && (size < SAMPLE_LENGTH || end < start + 4); end++)
        size += filled[end]?.length ?? 0;
      this.head = this.headIsWhole ? filled : filled.slice(0, end);
      if (bytes.length < length || length >= MAX_HEAD_BYTES || (first >= 0 && filled.length > first + 2)) return;
    }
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
      let end = chunk.length;
      while (end > 0 && chunk[end - 1] !== LF && chunk[end - 1] !== CR) end--;
      if (end > 0) {
        // Only the line that was split is copied.
        let split = 0;
        while (chunk[split] !== LF && chunk[split] !== CR) split++;
        split += chunk[split] === CR && chunk[split + 1] === LF ? 2 : 1;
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

  /** The lines of one of `blocks`, as they are written. */
  linesOf(block: Uint8Array): string[] {
    const lines = this.decode(block).split(LINE_END);
    lines.pop();
    return lines;
  }

  /** Visits every line, as it is written. */
  async eachLine(visit: (text: string) => void): Promise<void> {
    for await (const block of this.blocks()) {
      for (const text of this.linesOf(block)) {
        this.line++;
        visit(text);
      }
    }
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
export function perFile<Value>(work: (file: Input) => Value): (file: Input) => Value {
  const known = new WeakMap<readonly string[], Value>();
  return (file) => {
    if (!known.has(file.head)) known.set(file.head, work(file));
    return known.get(file.head) as Value;
  };
}
