import { InputError } from "../../errors.js";
import { counted, grouped } from "../../text.js";
import { wordsOf } from "../input/cells.js";
import { quoted } from "../input/input.js";
import { type SideLimit, tieMessage } from "./draft.js";
import { sideHeaded } from "./headings.js";
import type { NumberRows, TextLine } from "./number-rows.js";

/** The rows of one side: `count` of them from row `first`. */
export interface Block {
  readonly rows: NumberRows;
  readonly first: number;
  readonly count: number;
  /** Whether the header promises a capacity after each id. */
  readonly hasCapacities?: boolean;
}

/** Finds the men's and the women's rows in a file that holds both. */
export function blocksOfOneFile(rows: NumberRows, limit: SideLimit): [Block, Block] {
  const end = endOfLists(rows);
  const headerRows = countHeaderRows(rows, end);
  const header = Array.from({ length: headerRows }, (_, r) => [...rows.row(r).subarray(0, 4)]).flat();
  const hasCapacities = header.length === 3 && header[0] === 0;
  if (hasCapacities) header.shift();
  if (header.length > 2) {
    throw rows.input.errorAt(rows.lines.items[0], "expected the number of men and women, or a list such as 1: 2 1");
  }
  const men = headerRows > 0 ? header[0] : firstSideWithoutHeader(rows, end);
  const women = headerRows > 0 ? (header[1] ?? men) : end - men;
  try {
    limit.require(Math.max(men, women), 0);
  } catch (error) {
    throw rows.input.locate(error, rows.lines.items[0]);
  }
  requireRows(
    rows,
    headerRows,
    men + women,
    end,
    `${counted(men, "man", "men")} and ${counted(women, "woman", "women")}`,
  );
  const blocks: [Block, Block] = [
    { rows, first: headerRows, count: men },
    { rows, first: headerRows + men, count: women, hasCapacities },
  ];
  const headed = (block: Block): (number | undefined)[] =>
    rows.texts.filter(({ row }) => row === block.first).map(({ text }) => sideHeaded(text));
  return headed(blocks[0]).includes(1) && headed(blocks[1]).includes(0) ? [blocks[1], blocks[0]] : blocks;
}

/** Finds the rows in a file that holds side `s` alone, with or without counts above them. */
export function blockOfOwnFile(rows: NumberRows, s: number): Block {
  const end = endOfLists(rows);
  const width = rows.count > 0 ? rows.width(0) : 0;
  const count = rows.row(0)[width === 2 && rows.first(0) !== end - 1 ? s : 0];
  const isHeader =
    end > 1 &&
    width <= 2 &&
    rows.labelled.items[0] === 0 &&
    (rows.labelled.items[1] > 0 ||
      (count === end - 1 && rows.width(1) > width) ||
      (width === 1 && allAsWide(rows, 1, end) && rows.width(1) > 1));
  const block = isHeader ? { rows, first: 1, count } : { rows, first: 0, count: end };
  requireRows(rows, block.first, block.count, end, counted(block.count, "person", "people"));
  return block;
}

/** Whether the line is a spoilt row of numbers rather than words. */
function isSpoiltRow({ text }: TextLine): boolean {
  const words = wordsOf(text);
  return (
    /^"?\d+"?\s*:(?!\d\d\s+[a-z])/i.test(text) ||
    2 * words.filter((word) => /^\W*\d+\W*$/.test(word)).length > words.length
  );
}

/** The number of rows before the free text, which starts with the first line of words that is no title or heading. */
function endOfLists(rows: NumberRows): number {
  const isTitle = ({ row, text }: TextLine): boolean =>
    row === 0 || sideHeaded(text) !== undefined || (row <= 3 && rows.offsets.items[row] <= 3 && rows.first(0) > 1);
  return rows.texts.find((text) => !isTitle(text))?.row ?? rows.count;
}

function countHeaderRows(rows: NumberRows, end: number): number {
  if (rows.count === 0)
    throw refuseText(rows, rows.texts.find(isSpoiltRow)) ?? new InputError("found no lists of numbers");
  const firstLabelled = rows.labelled
    .view()
    .subarray(0, Math.min(end, 4))
    .findIndex((count) => count > 0);
  if (firstLabelled >= 0) return firstLabelled;
  const isSingle = (r: number): boolean => r < end && rows.width(r) === 1;
  if (rows.width(0) > 2 || isSquare(rows, end)) return 0;
  if (rows.width(0) === 2) return 1;
  if (rows.first(0) === 0 && isSingle(1) && isSingle(2)) return 3;
  return isSingle(1) &&
    end - 1 !== 2 * rows.first(0) &&
    (end - 2 === rows.first(0) + rows.first(1) || rows.first(1) > 1)
    ? 2
    : 1;
}

/** Whether the rows are the complete lists of two equal sides, and nothing else. */
function isSquare(rows: NumberRows, end: number): boolean {
  if (end !== 2 * rows.width(0) || !allAsWide(rows, 0, end)) return false;
  return end !== 4 || [0, 1, 2, 3].every((r) => rows.row(r)[0] !== rows.row(r)[1]);
}

function allAsWide(rows: NumberRows, from: number, to: number): boolean {
  for (let r = from; r < to; r++) if (rows.width(r) !== rows.width(from)) return false;
  return true;
}

/** Where the second side starts: at a heading, where the ids start again, where complete lists must, or at a gap. */
function firstSideWithoutHeader(rows: NumberRows, end: number): number {
  const heading = rows.texts.find(({ row, text }) => row > 0 && row < end && sideHeaded(text) !== undefined);
  if (heading !== undefined) return heading.row;
  const later = Array.from({ length: Math.max(end - 1, 0) }, (_, r) => r + 1);
  const hasColons = rows.labelled.items[0] > 0;
  const restarts = later.filter((r) => rows.first(r) !== rows.first(r - 1) + 1);
  if (restarts.length === 1 && (hasColons || rows.first(restarts[0]) === rows.first(0)) && !isSquare(rows, end))
    return restarts[0];
  const men = end - rows.width(0) + rows.labelled.items[0];
  const isComplete = men > 0 && men < end && allAsWide(rows, 0, men) && allAsWide(rows, men, end);
  if (isComplete && rows.width(men) - rows.labelled.items[men] === men) return men;
  const gaps = later.filter((r) => rows.lines.items[r] > rows.lines.items[r - 1] + 1);
  if (gaps.length === 1) return gaps[0];
  throw (
    refuseText(rows, rows.texts.find(isSpoiltRow)) ??
    rows.input.errorAt(
      rows.lines.items[0],
      "cannot tell where the women's lists start; put the numbers of men and women on the first line, " +
        "or give the men's file and then the women's",
    )
  );
}

function requireRows(rows: NumberRows, first: number, count: number, end: number, promised: string): void {
  const { input, lines, texts } = rows;
  const found = end - first;
  const spoilt = texts.find(
    (text) =>
      isSpoiltRow(text) &&
      (text.row < first + count || (first === 0 && text.row === end)) &&
      (text.row > 0 || first === 0 || found !== count),
  );
  const fault = refuseText(rows, spoilt);
  if (fault !== undefined) throw fault;
  if (found < count || (first === 0 && end < rows.count)) {
    throw (
      refuseText(rows, end < rows.count ? texts.findLast(({ row }) => row === end) : undefined) ??
      input.errorAt(
        lines.items[end - 1],
        `the header promises ${promised}, but the lists end after ${grouped(found)}; the file may be cut short`,
      )
    );
  }
  // Free text may open with a number, such as a year, but not straight after the lists and not like a list.
  const extra = first + count;
  const isApart = lines.items[extra] > lines.items[extra - 1] + 1;
  if (
    found > count &&
    !(isApart && found === count + 1 && rows.width(extra) === 1 && rows.labelled.items[extra] === 0)
  ) {
    throw input.errorAt(
      lines.items[extra],
      `the header promises ${promised}, but there are ${grouped(found)} lists; correct the first line`,
    );
  }
}

function refuseText({ input }: NumberRows, spoilt: TextLine | undefined): InputError | undefined {
  if (spoilt === undefined) return undefined;
  const { line, text } = spoilt;
  const id = /^"?(\d+)/.exec(text)?.[1];
  if (/[([{]\s*\d+[\s,]+\d|\d\s*=\s*\d/.test(text)) {
    return input.errorAt(
      line,
      tieMessage(id === undefined ? "this person" : `the person whose line starts with ${id}`),
    );
  }
  const word = wordsOf(text.replaceAll(":", " ")).find((w) => !/^\d{1,9}$/.test(w)) ?? text;
  const fault = /^\d+$/.test(word) ? "is past the limit for a count or an id" : "is not a person's number";
  return input.errorAt(line, `${quoted(word)} ${fault}; start the line with # if it is a comment`);
}
