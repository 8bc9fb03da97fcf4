import { InputError } from "../../support/errors.js";
import { isComment } from "../input/comments.js";
import type { Input } from "../input/input.js";
import { isBlank, isMissing, isNumber, quoted, trimLine } from "../input/text.js";
import { cellsOf, detectDelimiter, type GridRow } from "../tables/grid.js";
import { sideHeaded } from "../tables/headings.js";
import type { MatchingBuilder } from "./couples.js";

/** What people write between two names, from the least likely to be part of a name. */
const BETWEEN = [/\t/g, /\s*(;|,|\|)\s*/g, /\s*(<?-+>|--|[–—→↔=:&])\s*/g, /\s*-\s*/g, /\s+/g];
const NO_PARTNER = /^(|-+|none|null|nobody|single|unmatched)$/i;
const MAX_COUPLE_LENGTH = 1 << 12;

/** Reads a couple a line, or the text that `bsm solve` prints. Returns which of the two it was. */
export function readTextPairs(input: Input, text: string, couples: MatchingBuilder): string {
  const isSolveOutput = /^[ \t]*matching[ \t]*[\r\n]+[ \t]+\S.*\t/im.test(text.slice(0, 1 << 16));
  if (isSolveOutput) readSolveOutput(input, text, couples);
  else if (input.head.some((line) => /^O_M {2}/.test(line)))
    throw new InputError(
      "this output of bsm solve lists no matching; the answer was NO, or it needs --matching or --json",
    );
  else readCouples(input, text, couples);
  input.line = 0;
  return isSolveOutput ? "solve" : "pairs";
}

/** The lines of the text, with `input.line` kept at each. */
function* linesIn(input: Input, text: string): Generator<string> {
  for (const [, line] of text.matchAll(/([^\r\n]*)(?:\r{0,2}\n|\r)/g)) {
    input.line++;
    yield line;
  }
}

/** A heuristic prints FEASIBLE and the couples each time that it improves. Only its last matching counts. */
function* linesOfLastMatching(input: Input, text: string): Generator<string> {
  let verdictsLeft = text.match(/^feasible[ \t]*$/gim)?.length ?? 0;
  for (const line of linesIn(input, text)) {
    if (/^feasible[ \t]*$/i.test(line)) verdictsLeft--;
    if (verdictsLeft <= 0) yield line;
  }
}

/** The couples are the indented lines below the word "matching". */
function readSolveOutput(input: Input, text: string, couples: MatchingBuilder): void {
  let started = false;
  for (const written of linesIn(input, text)) {
    const line = trimLine(written);
    if (started && !/^\s+\S/.test(written)) break;
    if (started) couples.add(...(coupleIn(line, couples) ?? printedCouple(line)));
    started ||= /^matching$/i.test(line);
  }
}

function readCouples(input: Input, text: string, couples: MatchingBuilder): void {
  const delimiter = detectDelimiter(input.head);
  let started = false;
  let columns: number[] | undefined;
  let title: { readonly line: number; readonly text: string } | undefined;
  /** Above the couples may stand a solver's answer, a title, or a header that names the columns of men and women. */
  const takeAbove = (line: string, row: GridRow, cells: GridRow): boolean => {
    if (/^(yes|optimal|feasible)$/i.test(line)) return true;
    if (/^no$/i.test(line)) throw new InputError("the answer is NO, so there is no matching to check");
    if (columns !== undefined || !namesNobody(cells, couples)) return false;
    const headed = [0, 1].map((s) => row.findIndex((cell) => sideHeaded(cell) === s));
    if (headed.includes(-1)) title ??= { line: input.line, text: line };
    else columns = headed;
    return true;
  };
  const takeLine = (line: string, row: GridRow): void => {
    const cells = delimiter === " " && row.length !== 2 ? row : (columns?.map((c) => row[c] ?? "") ?? row);
    const couple = coupleOf(cells, couples) ?? coupleIn(line, couples);
    if (couple === undefined && !started && takeAbove(line, row, cells)) return;
    started = true;
    couples.add(...(couple ?? namesIn(cells, line)));
  };
  for (const written of linesOfLastMatching(input, text)) {
    const line = trimLine(written);
    if (!isBlank(line) && !isComment(line)) takeLine(line, cellsOf(delimiter === "\t" ? written : line, delimiter));
  }
  if (title === undefined) return;
  const expected = `expected a man and a woman on each line, not ${quoted(title.text)}`;
  if (!started) throw input.errorAt(title.line, `found no couple of this instance; ${expected}`);
  input.note(`skipped ${quoted(title.text)}, which names nobody in the instance`, title.line);
}

/** A row of numbers is never a title: it may be a couple counted from the wrong base. */
function namesNobody(cells: readonly string[], couples: MatchingBuilder): boolean {
  return !cells.every(isNumber) && !cells.some((cell) => couples.has(0, cell) || couples.has(1, cell));
}

/** `bsm solve` prints control characters as escapes. */
function printedCouple(line: string): Couple {
  const [man, woman] = line
    .split("\t")
    .map((name) =>
      name.replace(/\\u(00[0189][0-9a-f]|007f)/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))),
    );
  return woman === undefined ? namesIn([man], line) : [man, woman];
}

type Couple = [first: string, second: string | undefined];

function coupleOf(cells: readonly string[], couples: MatchingBuilder): Couple | undefined {
  if (cells.length === 0 || cells.length > 2) return undefined;
  const [first, second = ""] = cells;
  if ((couples.has(0, first) && couples.has(1, second)) || (couples.has(1, first) && couples.has(0, second)))
    return [first, second];
  const isSingle = (name: string, partner: string): boolean =>
    (couples.has(0, name) || couples.has(1, name)) && (NO_PARTNER.test(partner) || isMissing(partner));
  if (isSingle(first, second)) return [first, undefined];
  return isSingle(second, first) ? [second, undefined] : undefined;
}

/** Names may hold any separator, so the line is cut where both parts are people of the instance. */
function coupleIn(line: string, couples: MatchingBuilder): Couple | undefined {
  if (line.length > MAX_COUPLE_LENGTH) return undefined;
  for (const text of [line, line.replace(/^[([{](.*)[)\]}],?$/, "$1")]) {
    for (const between of BETWEEN) {
      const found = [...text.matchAll(between)]
        .map(({ 0: mark, index }) =>
          coupleOf([text.slice(0, index).trim(), text.slice(index + mark.length).trim()], couples),
        )
        .filter((couple) => couple !== undefined);
      if (found.length > 1)
        throw new InputError(`${quoted(line)} could be two different couples; put a tab between the names`);
      if (found.length === 1) return found[0];
    }
  }
  return undefined;
}

/** The two names of a line that is no couple, so that the error can say which is wrong. */
function namesIn(row: readonly string[], line: string): Couple {
  const cells = row.filter((cell) => !/^(<?-+>?|[–—→↔=:&])$/.test(cell));
  if (cells.length !== 2) throw new InputError(`expected a man and a woman of the instance, but found ${quoted(line)}`);
  return [cells[0].replace(/:$/, ""), cells[1]];
}
