import { InputError, SizeLimitError } from "../../support/errors.js";
import { FIT, type Fit } from "../detect/format.js";
import { CR, joined, LF } from "./bytes.js";
import type { Input } from "./input.js";
import type { NameTable } from "./name-table.js";
import { quoted } from "./text.js";
import { type Syntax, Tree, type Value } from "./tree.js";

// JSON.parse and json5 need the whole file as one string, put keys such as "7" first, and drop a repeated key in
// silence.

/** A title or a comment may stand above JSON, but not much more. */
const MAX_LINES_ABOVE = 3;
const MAX_TOKEN_BYTES = 1 << 28;

/** What opens `defaultdict(list, {…})` or `new Map([…])`. */
const CALL = /^(?:new +)?[\w.]+(?:\((?:<[^>]*>, *|\w+, *)?|(?:\[\])+ *)(?=[[{])/;
/** `const men: Lists =`, `int prefer[4][2] =` or `graph <-`, up to the value. */
const VARIABLE = /^(?:[\w<>,.:[\]]+ +){0,5}?([\p{L}_$][\p{L}\d_$.]*)(?:\[[\w*]*\])* *(?::[^=]+)?(?:=|<-) */u;
const ASSIGNMENT = new RegExp(
  `${VARIABLE.source}(?:${CALL.source.slice(1)}|(?:dict|list|c)(?=\\())?(?=[[{("'\\d]|$)`,
  "u",
);

export const json: Syntax<"json"> = {
  name: "json",
  what: "JSON",
  extensions: [],
  recognise({ head }: Input): Fit | undefined {
    const start = head.slice(0, MAX_LINES_ABOVE + 1).findIndex((line) => /^[[{]/.test(line));
    const text = start < 0 ? "" : head.slice(start, start + 3).reduce((all, line) => all + line.slice(0, 300), "");
    const isObject = /^\{\s*("([^"\\]|\\.)*"\s*:|\}$)/.test(text);
    // NumPy prints a matrix without commas, and a list of people may open with [men].
    const isList =
      start === 0 &&
      /^\[\s*(["\d]|\]$|[[{]\s*([[\]}"\d-]|true|false|null|$)|$)/.test(text) &&
      !/^\[+\s*\d+\.?\s+\d|^\[\d+,?\]\s*["\w]/.test(text);
    return (isObject || isList) && !head.slice(0, start).some((line) => ASSIGNMENT.test(line))
      ? FIT.checked
      : undefined;
  },
  parse,
};

/** Data as it stands in Python, JavaScript and their like. It is read, and never run. */
export const literal: Syntax<"literal"> = {
  name: "literal",
  what: "a literal",
  extensions: [],
  recognise(input: Input): Fit | undefined {
    const top = input.head.slice(0, 20).map((line) => line.slice(0, 300));
    if (json.recognise(input) !== undefined) return undefined;
    const isAssigned = top.some((line) => /^[[{(]/.test(line.slice(ASSIGNMENT.exec(line)?.[0].length ?? Infinity)));
    const start = top
      .filter((line) => !/^\/[/*]/.test(line))
      .join("")
      .replace(CALL, "");
    return isAssigned || /^(\{\s*[^\s:{}]+( [^:{}]*)?:|[[{]\s*[[{('].*[,:]|\{\s*["'])/.test(start)
      ? FIT.checked
      : undefined;
  },
  parse,
};

/** The file's one value, a list of its values if there are several, or a map of its variables. */
async function parse(input: Input, names: NameTable): Promise<Value> {
  const scanner = new LiteralScanner(input, new Tree(input, names));
  let parts: Uint8Array[] = [];
  let held = 0;
  let unfinished = 0;
  for await (const chunk of input.bytes) {
    held += chunk.length;
    // Waiting until a long token has doubled keeps the rescanning of it linear.
    if (held < 2 * unfinished) {
      parts.push(chunk.slice());
      continue;
    }
    parts = [scanner.scan(joined([...parts, chunk])).slice()];
    unfinished = held = parts[0].length;
    if (unfinished > MAX_TOKEN_BYTES) throw new SizeLimitError("a string is longer than 256 MiB");
  }
  return scanner.finish(joined([...parts, Uint8Array.of(LF)]));
}

const [TAB, SPACE, QUOTE, HASH, APOSTROPHE, COMMA, SLASH, COLON, EQUALS, BACKSLASH] = [
  9, 32, 34, 35, 39, 44, 47, 58, 61, 92,
];
const [ROUND, SQUARE, CURLY] = [40, 91, 123];
const CLOSERS: Record<number, number> = { [ROUND]: 41, [SQUARE]: 93, [CURLY]: 125 };
const ENDS_WORD = new Uint8Array(256).map((_, byte) =>
  Number(byte <= SPACE || `,:="'#()[]{};`.includes(String.fromCharCode(byte))),
);

/** A list or a map that is open. Curly brackets with no colon in them are a set, which is read as a list. */
interface OpenBracket {
  readonly opener: number;
  readonly start: number;
  isMap: boolean;
  count: number;
}

class LiteralScanner {
  private bytes: Uint8Array = new Uint8Array(0);
  private lastByte = 0;
  private readonly outer: OpenBracket[] = [];
  private level: OpenBracket = { opener: 0, start: 0, isMap: false, count: 0 };
  /** Whether a value has come since the last comma or colon. */
  private isFilled = false;
  /** Whether a list or a map has closed on this line. */
  private isAfterValue = false;

  constructor(
    private readonly input: Input,
    private readonly tree: Tree,
  ) {
    input.line = 1;
    tree.open("JSON");
  }

  /** Returns the token that `bytes` end in the middle of, if any. */
  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: This loop runs for every byte, and is one flat dispatch on it.
  scan(bytes: Uint8Array): Uint8Array {
    this.bytes = bytes;
    let at = 0;
    while (at < bytes.length) {
      const byte = bytes[at];
      let next = at + 1;
      if (byte === QUOTE && this.level.opener !== 0) next = this.string(at);
      else if (byte === COMMA && this.level.opener !== 0) this.separate(at, false);
      else if (byte === CR || byte === LF) {
        if (byte === CR || (at > 0 ? bytes[at - 1] : this.lastByte) !== CR) this.input.line++;
        this.isAfterValue = false;
      } else if (byte === SPACE || byte === TAB || byte === 26) next = at + 1;
      else if (byte === HASH || byte === SLASH) next = this.comment(at);
      else if (this.outer.length === 0) next = this.statement(at);
      else if (byte === APOSTROPHE) next = this.string(at);
      else if (byte === COLON || byte === EQUALS) this.separate(at, true);
      else if (byte === SQUARE || byte === CURLY || byte === ROUND) this.open(at);
      else if (byte === CLOSERS[this.level.opener]) this.close(at);
      else next = this.word(at);
      if (next === at) break;
      at = next;
    }
    this.lastByte = at < bytes.length ? 0 : bytes[at - 1];
    return bytes.subarray(at);
  }

  finish(rest: Uint8Array): Value {
    const isCut = this.scan(rest).length > 0 || this.outer.length > 0;
    this.input.line -= Number(this.lastByte === LF);
    const { count, isMap } = this.level;
    if (isCut || count === 0 || (isMap && count % 2 === 1))
      throw new InputError("the file ends before a whole object or list; it may be cut short");
    this.input.line = 0;
    const root = this.tree.close(isMap);
    return count === 1 ? (root.items().next().value as Value) : root;
  }

  private lineEnd(from: number): number | undefined {
    for (let at = from; at < this.bytes.length; at++) if (this.bytes[at] === LF || this.bytes[at] === CR) return at;
    return undefined;
  }

  private comment(start: number): number {
    const { bytes } = this;
    if (bytes[start] === HASH || bytes[start + 1] !== 42) {
      if (bytes[start] === HASH || (bytes[start + 1] ?? SLASH) === SLASH) return this.lineEnd(start) ?? start;
      throw this.unexpected(start);
    }
    let end = start + 3;
    while (end < bytes.length && !(bytes[end] === SLASH && bytes[end - 1] === 42)) end++;
    if (end >= bytes.length) return start;
    for (let at = start; at < end; at++) if (bytes[at] === LF) this.input.line++;
    return end + 1;
  }

  /** Outside all brackets: a value, an assignment, or a line to pass over, such as a title or code. */
  private statement(start: number): number {
    const { bytes, level } = this;
    const isValueDue = level.isMap && level.count % 2 === 1;
    if (bytes[start] === SQUARE || bytes[start] === CURLY || (bytes[start] === ROUND && isValueDue)) {
      if (level.isMap && !isValueDue) throw this.unexpected(start, "a name and = in front of this value");
      this.isFilled = false;
      this.open(start);
      return start + 1;
    }
    return this.textLine(start, isValueDue);
  }

  private textLine(start: number, isValueDue: boolean): number {
    const { bytes, level } = this;
    const end = this.lineEnd(start) ?? (bytes.length > start + 400 ? undefined : start);
    if (end === start) return start;
    const line = new TextDecoder().decode(bytes.subarray(start, Math.min(end ?? Infinity, start + 400)));
    if (level.count > 0 && /^[,;)]/.test(line)) return start + 1;
    const assignment = level.isMap || level.count === 0 ? ASSIGNMENT.exec(line) : null;
    if (assignment !== null && !isValueDue) return this.assignment(assignment, start, end);
    return this.otherLine(line, start, end);
  }

  /** Takes a variable's name, and its value too if that is a number or a string. `end` is the line's end, if in sight. */
  private assignment({ 0: upToValue, 1: name, input: line }: RegExpExecArray, start: number, end?: number): number {
    const { level, tree } = this;
    const value = line.slice(upToValue.length);
    const isScalar = /^["'\d]/.test(value);
    if (isScalar && end === undefined) return start;
    tree.string(tree.names.idOf(name));
    if (isScalar) tree.word(tree.names.idOf(/^["']?([^"';#]*)/.exec(value)?.[1].trim() ?? ""));
    [level.isMap, level.count] = [true, level.count + 1 + Number(isScalar)];
    return isScalar ? (end as number) : start + new TextEncoder().encode(upToValue).length;
  }

  /** Passes over a title, the name of a call, or a line of code. */
  private otherLine(line: string, start: number, end?: number): number {
    const { level } = this;
    const isValueDue = level.isMap && level.count % 2 === 1;
    if (level.count === 0 && CALL.test(line)) return start + (CALL.exec(line)?.[0].length ?? 0);
    if (end === undefined || level.count === 0 || line.startsWith("```")) return end ?? start;
    if (!level.isMap || isValueDue) throw this.unexpected(start, isValueDue ? "a value" : "the end of the file");
    if (!this.isAfterValue) this.input.note("skipped the lines of code, which are never run");
    return end;
  }

  private string(open: number): number {
    const { bytes, tree } = this;
    const quote = bytes[open];
    let isPlain = true;
    let at = open + 1;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === quote) break;
      if (byte === BACKSLASH) {
        isPlain = false;
        at++;
      } else if (byte < SPACE) {
        throw new InputError("a string holds a line break or control character; is its closing quote missing?");
      }
    }
    if (at >= bytes.length) return open;
    this.fill(open);
    if (isPlain) tree.string(tree.names.idOfBytes(bytes, open + 1, at, this.input));
    else tree.string(tree.names.idOf(unescaped(this.input.decode(bytes.subarray(open + 1, at)))));
    return at + 1;
  }

  private word(start: number): number {
    const { bytes, tree } = this;
    let end = start;
    let isDigits = true;
    for (; end < bytes.length && ENDS_WORD[bytes[end]] === 0; end++) isDigits &&= bytes[end] >= 48 && bytes[end] <= 57;
    if (end === bytes.length) return start;
    if (end === start) throw this.unexpected(start);
    // The name of a call, as in set([…]), and Python's u in front of a string, say nothing of the data.
    if (bytes[end] === ROUND || (end === start + 1 && bytes[start] === 117 && bytes[end] === APOSTROPHE)) return end;
    this.fill(start);
    const id = tree.names.idOfBytes(bytes, start, end, this.input);
    const value = isDigits ? Number.NaN : Number(tree.textOf(id));
    tree.word(Number.isSafeInteger(value) ? tree.names.idOf(String(value)) : id);
    return end;
  }

  private fill(at: number): void {
    if (this.isFilled) throw this.unexpected(at);
    this.isFilled = true;
    this.level.count++;
  }

  private separate(at: number, isColon: boolean): void {
    const { level } = this;
    level.isMap ||= isColon && level.count === 1 && level.opener !== SQUARE;
    if (!this.isFilled || isColon !== (level.isMap && level.count % 2 === 1)) throw this.unexpected(at);
    this.isFilled = false;
  }

  private open(at: number): void {
    this.fill(at);
    this.outer.push(this.level);
    this.level = { opener: this.bytes[at], start: this.tree.cells.length, isMap: false, count: 0 };
    this.isFilled = false;
    this.tree.open("JSON");
  }

  private close(at: number): void {
    const { opener, start, isMap, count } = this.level;
    if (isMap && count % 2 === 1) throw this.unexpected(at);
    const value = this.tree.close(isMap || (opener === CURLY && count === 0));
    // Round brackets around one list, as in set([…]), only group it.
    if (opener === ROUND && count === 1 && this.isFilled && value.size > 4) this.tree.unwrap(start);
    this.level = this.outer.pop() as OpenBracket;
    this.isFilled = this.isAfterValue = true;
  }

  private unexpected(at: number, wanted?: string): InputError {
    const { opener, isMap, count } = this.level;
    const found = new TextDecoder().decode(this.bytes.subarray(at, at + 20)).split(/[\r\n]/)[0];
    const next = isMap && count % 2 === 1 ? "a colon" : `a comma or ${String.fromCharCode(CLOSERS[opener])}`;
    const expected = wanted ?? (this.isFilled && opener !== 0 ? next : "a value");
    const message = `this is not valid JSON or a plain literal: expected ${expected}, but found ${quoted(found)}`;
    // Many languages open like a literal, so an error in one need not be a mistake of the user's.
    if (json.recognise(this.input) === undefined) this.input.refuseUnlessCertain(message);
    return new InputError(message);
  }
}

function unescaped(text: string): string {
  const asJson = text.replace(/\\.|"/g, (part) => ({ "\\'": "'", '"': '\\"', "\\x": "\\u00" })[part] ?? part);
  try {
    return JSON.parse(`"${asJson}"`);
  } catch {
    throw new InputError(`the string ${quoted(text)} has a bad escape; write a backslash as \\\\`);
  }
}
