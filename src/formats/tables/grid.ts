import type { InputError } from "../../support/errors.js";
import { type Input, MAX_TITLES, memoizedPerFile } from "../input/input.js";
import { isBlank, plainText, trimLine } from "../input/text.js";

// csv-parse takes eight times as long over a sheet of names, and cannot split at runs of spaces.

export type GridRow = readonly string[];

/** A space stands for any run of white space. */
export type Delimiter = "\t" | ";" | "," | "|" | " ";

const DELIMITERS: readonly Delimiter[] = ["\t", ";", ",", "|"];
const EXCEL_HINT = /^"?sep=(.)"?$/i;
const SPACES = /\s+/g;
const MAX_LINES_IN_CELL = 100;

/** networkx writes the name (0, 1) without quotes. */
const TUPLE = /(?<=^|[\s,;|])\((?=[^"]{0,200},)([^()"]|\([^()"]*\)){1,200}\)(?=$|[\s,;|])/g;

/** R prints [1,] beside a matrix, and [,1] above it. */
const R_INDEX = /\[(\d+,|,\d+)\]/g;

/** A file's cells. */
export interface Grid {
  readonly delimiter: Delimiter;
  /** The first rows that are not blank. */
  readonly rows: readonly GridRow[];
  /** Whether brackets keep a name together, as quotes do. */
  readonly hasTuples: boolean;
  /** Makes a line ready to be split. */
  prepare(line: string): string;
}

export const gridOf = memoizedPerFile((input): Grid => {
  const hasTuples = 2 * input.head.filter((line) => /^\(.*,/.test(line.slice(0, 200))).length > input.head.length;
  const isFromR = input.head.slice(0, MAX_TITLES).some((line) => /^\[(1,|,1)\]/.test(line));
  const prepare = (line: string): string =>
    hasTuples ? line.replace(TUPLE, '"$&"') : isFromR ? line.replace(R_INDEX, "") : line;
  // The head is trimmed, and a tab at the start of a line is an empty cell.
  const lines: string[] = [];
  for (const line of input.top)
    if (trimLine(line) === input.head[lines.length]) lines.push(prepare(line.replace(/\cZ$/, "")));
  const delimiter = detectDelimiter(lines.map(trimLine));
  const rows = lines.filter((line) => !isLayoutLine(trimLine(line))).map((line) => cellsOf(line, delimiter));
  return { delimiter, rows: rows.filter((row) => row.length > 0), hasTuples, prepare };
});

/** The delimiter that most lines hold outside quotes; of equals, the one least likely to be part of a name. */
export function detectDelimiter(lines: readonly string[]): Delimiter {
  const hint = DELIMITERS.find((delimiter) => delimiter === EXCEL_HINT.exec(lines[0] ?? "")?.[1]);
  if (hint !== undefined) return hint;
  // A heading with a colon, or of one word and its possessive, shows no delimiter.
  const unquoted = lines
    .filter((line) => !/^[^,;|\t]*(:|['’]s \w+)$/.test(line.slice(0, 200)))
    .map((line) =>
      line
        .slice(0, 1000)
        .replace(/(?<=^|[\s,;|])"([^"]|"")*"|\{['"].*/g, "x")
        .replace(/\s*([,;])\s*/g, "$1"),
    );
  // Numbers between spaces may go on to a weight with a decimal comma.
  const bare = unquoted.filter((line) => !/^\d+ +\d+\s/.test(line));
  let best: Delimiter = " ";
  let most =
    unquoted.length - bare.length + bare.filter((line) => line.includes(" ") && !/[,;|\t]/.test(line)).length - 0.5;
  for (const delimiter of DELIMITERS) {
    const count = bare.filter((line) => line.includes(delimiter)).length;
    if (count > Math.max(most, 0)) [best, most] = [delimiter, count];
  }
  return best;
}

/**
 * The cells of a record, as trimmed plain text, without the empty ones at its end. A quote is special only at
 * the start of a cell. Undefined when such a quote is still open at the end.
 */
function splitCells(record: string, delimiter: Delimiter): string[] | undefined {
  const text = plainText(record);
  const cells = text.includes('"')
    ? splitQuoted(delimiter === " " ? text.trim() : text, delimiter)
    : delimiter === " "
      ? text.trim().split(/\s+/)
      : text.split(delimiter).map((cell) => cell.trim());
  while (cells?.at(-1) === "") cells.pop();
  return cells;
}

function splitQuoted(text: string, delimiter: Delimiter): string[] | undefined {
  /** Where the cell ends, and where the next one starts. */
  const nextSeparator = (from: number): [end: number, next: number] => {
    SPACES.lastIndex = from;
    const end = delimiter === " " ? (SPACES.exec(text)?.index ?? -1) : text.indexOf(delimiter, from);
    return end < 0 ? [text.length, text.length] : [end, delimiter === " " ? SPACES.lastIndex : end + 1];
  };
  const cells: string[] = [];
  for (let at = 0; at < text.length; ) {
    let [end, next] = nextSeparator(at);
    let cell = text.slice(at, end).trim();
    if (cell.startsWith('"')) {
      const open = text.indexOf('"', at);
      let close = text.indexOf('"', open + 1);
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
      if (close < 0) return undefined;
      [end, next] = nextSeparator(close + 1);
      const isWhollyQuoted = text.slice(close + 1, end).trim() === "";
      cell = isWhollyQuoted ? text.slice(open + 1, close).replaceAll('""', '"') : text.slice(open, end);
    }
    cells.push(cell.trim());
    at = next;
  }
  return cells;
}

/** The cells of a line taken alone, where a quote that is never closed is plain text. */
export function cellsOf(line: string, delimiter: Delimiter): string[] {
  return splitCells(line, delimiter) ?? line.split(delimiter).map((cell) => cell.trim());
}

/** Whether the line is Excel's `sep=;`, or the dashes that underline a heading. */
function isLayoutLine(line: string): boolean {
  return EXCEL_HINT.test(line) || /^[|: ]*(---|===)[-=|:+\s]*$/.test(line);
}

/** Visits each row of the grid, a blank one as no cells. The first `above` rows that are not blank are marked. */
export async function eachRow(
  input: Input,
  above: number,
  visit: (cells: GridRow, isAbove: boolean, line: string) => void,
  visitComment?: (text: string) => void,
): Promise<void> {
  const { delimiter, prepare } = gridOf(input);
  /** The lines of a row in which a quote is still open. */
  let open: string[] = [];
  let openedAt = 0;
  let count = 0;
  const unclosed = (): InputError =>
    input.errorAt(openedAt, 'a quote opens here and is never closed; write a quote in a name as "" inside quotes');
  const takeLine = (text: string): void => {
    if (open.length === 0) openedAt = input.line;
    open.push(text.endsWith("\x1a") ? text.slice(0, -1) : text);
    const cells = splitCells(prepare(open.join("\n")), delimiter);
    if (cells !== undefined) {
      open = [];
      visit(cells, cells.length > 0 && count++ < above, text);
    } else if (open.length > MAX_LINES_IN_CELL) throw unclosed();
  };
  await input.eachLine((text) => {
    const line = trimLine(text);
    if (open.length > 0) takeLine(text);
    else if (input.isComment(line)) {
      noteCommentLikeRow(input, line, openedAt > 0);
      visitComment?.(line);
    } else if (isBlank(line) || isLayoutLine(line)) visit([], false, text);
    else takeLine(text);
  });
  if (open.length > 0) throw unclosed();
}

/** Warns of a comment such as `#tag,b`, which could be a row whose first name starts with #. */
function noteCommentLikeRow(input: Input, comment: string, isAmongRows: boolean): void {
  const { delimiter, rows } = gridOf(input);
  const cells = /^#[^\s#]/.test(comment) ? cellsOf(comment, delimiter) : [];
  const hasShape = delimiter === " " ? cells.length === rows.at(-1)?.length : cells.length > 1;
  if (hasShape && (isAmongRows || rows.some((row) => row.includes(cells[1]))))
    input.note("skipped rows that start with # as comments; put a name that starts with # in quotes");
}
