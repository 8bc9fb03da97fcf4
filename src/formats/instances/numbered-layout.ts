import type { InputError } from "../../support/errors.js";
import { counted, grouped } from "../../support/text.js";
import { areManyWrong } from "../detect/format.js";
import { quoted, wordsOf } from "../input/text.js";
import { sideHeaded } from "../tables/headings.js";
import type { NumberRows, TextLine } from "./number-rows.js";
import { NOUNS, type SideLimit, tieMessage } from "./side-builder.js";

/** The rows of one side: `count` of them from row `first`. */
export interface Block {
  readonly rows: NumberRows;
  readonly first: number;
  readonly count: number;
  /** Whether the header promises a capacity after each id. */
  readonly hasCapacities?: boolean;
}

/** Finds the men's and the women's rows in a file that holds both. */
export function blocksOfOneFile(rows: NumberRows, limit: SideLimit): Block[] {
  const end = endOfLists(rows);
  const first = opensWithList(rows, end) ? 0 : countHeaderRows(rows, end);
  const header = Array.from({ length: first }, (_, r) => [...rows.row(r).subarray(0, 4)]).flat();
  const hasCapacities = header.length === 3 && header[0] === 0;
  // A programming exercise's input may open with its number of test cases, here 1.
  if (hasCapacities || (first === 2 && header[0] === 1 && header[1] > 1 && end === 2 + 2 * header[1])) header.shift();
  if (header.length > 2) throw rows.errorAt(0, "expected the number of men and women, or a list such as 1: 2 1");
  const men = first > 0 ? header[0] : secondSideStart(rows, end);
  const women = first > 0 ? (header[1] ?? men) : end - men;
  try {
    limit.require(Math.max(men, women), 0);
  } catch (error) {
    throw rows.input.locate(error, rows.lineOf(0));
  }
  const blocks = [
    { rows, first, count: men },
    { rows, first: first + men, count: women, hasCapacities },
  ];
  requireRows(blocks, 0, end, `${counted(men, "man", "men")} and ${counted(women, "woman", "women")}`);
  const isHeaded = (block: Block, s: number): boolean =>
    rows.texts.some(({ row, text }) => row === block.first && sideHeaded(text) === s);
  return isHeaded(blocks[0], 1) && isHeaded(blocks[1], 0) ? blocks.reverse() : blocks;
}

/** Finds the lists in the men's file and the women's. A short first row is a count if both files agree with it. */
export function blocksOfTwoFiles(files: readonly NumberRows[]): Block[] {
  const ends = files.map(endOfLists);
  const counts = files.map((rows, s) => countAbove(rows, ends[s], s));
  // If a lone number at the top were a list, there would be one person more, and the other side would list that person.
  const isCount = (rows: NumberRows, s: number): boolean => {
    const listed = files[1 - s].values.view().subarray(1);
    const isAlone = rows.width(0) === 1 && rows.first(0) === ends[s] - 1 && ends[s] > 2 && !rows.hasColon(0);
    return (
      isAlone &&
      !listed.includes(listed.includes(0) ? ends[s] - 1 : ends[s]) &&
      !rowsBetween(0, ends[s]).every((r) => rows.first(r) === r + 1)
    );
  };
  if (files.every(isCount)) counts.splice(0, 2, ends[0] - 1, ends[1] - 1);
  return files.map((rows, s) => {
    const count = counts[s];
    const hasHeader = count !== undefined && (rows.hasColon(1) || counts[1 - s] !== undefined);
    const block = hasHeader ? { rows, first: 1, count } : { rows, first: 0, count: ends[s] };
    requireRows([block], s, ends[s], counted(block.count, "person", "people"));
    return block;
  });
}

function countAbove(rows: NumberRows, end: number, s: number): number | undefined {
  const width = rows.width(0);
  if (end < 2 || width > 2 || rows.hasColon(0)) return undefined;
  if (!rows.hasColon(1) && rowsBetween(0, end).every((r) => rows.first(r) === r + 1)) return undefined;
  const count = rows.row(0)[width === 2 && rows.first(0) !== end - 1 ? s : 0];
  const areComplete = rows.width(1) > width && allAsWide(rows, 1, end);
  const areNumbered = count === end - 1 && count > 1 && rowsBetween(1, end).every((r) => rows.first(r) === r);
  if (!rows.hasColon(1) && [0, count].every((id) => rows.values.view().includes(id, width))) return undefined;
  return rows.hasColon(1) || areNumbered || (areComplete && ((width === 1 && end > 3) || count === end - 1))
    ? count
    : undefined;
}

/** The number of rows before the free text, which starts with the first line of words that is no title or heading. */
function endOfLists(rows: NumberRows): number {
  if (rows.count === 0) {
    throw textFault(rows, rows.texts.find(isBadRow)) ?? rows.input.errorAt(0, "found no lists of numbers");
  }
  const followsCounts = (row: number): boolean =>
    rows.offsets.items[row] <= 3 && !rows.hasColon(row - 1) && rows.hasColon(row);
  const freeText = rows.texts.find(({ row, text }) => row > 0 && !followsCounts(row) && sideHeaded(text) === undefined);
  return freeText?.row ?? rows.count;
}

/** The one blank line that would part the men from the women if the first row were a list, and all choices were people. */
function gapBetweenBareLists(rows: NumberRows, end: number): number | undefined {
  if (end > 10_000 || rowsBetween(0, end).some((r) => rows.hasColon(r))) return undefined;
  const [gap, another] = rowsBetween(1, end).filter((r) => rows.followsGap(r));
  return another === undefined && rows.values.view().every((id) => id <= end) ? gap : undefined;
}

/** A short first row is a list if it does not work as the counts, and both sides make equally many choices. */
function opensWithList(rows: NumberRows, end: number): boolean {
  const gap = rows.width(0) > 2 ? undefined : gapBetweenBareLists(rows, end);
  if (gap === undefined) return false;
  const [men, women = men] = rows.row(0);
  const areWithin = (from: number, to: number, last: number): boolean =>
    rowsBetween(from, to).every((r) => rows.row(r).every((id) => id <= last));
  const areLists = areWithin(0, gap, end - gap) && areWithin(gap, end, gap);
  const hasIds = rowsBetween(2, end).every((r) => r === gap || rows.first(r) === rows.first(r - 1) + 1);
  const fitCounts = hasIds || !areLists || (areWithin(1, gap, women) && areWithin(gap, end, men));
  if (end === 1 + men + women && (gap === 1 || (gap === 1 + men && fitCounts))) return false;
  return 2 * rows.offsets.items[gap] === rows.offsets.items[end] || (areLists && rows.input.options.from === "bare");
}

/** The header is `n`, `n m` on one line or two, or `0`, `n`, `m` on three. */
function countHeaderRows(rows: NumberRows, end: number): number {
  const firstList = rowsBetween(0, Math.min(end, 4)).findIndex((r) => rows.hasColon(r));
  if (firstList >= 0) return firstList;
  if (rows.width(0) > 2 || isSquare(rows, end)) return 0;
  const isSingle = (r: number): boolean => r < end && rows.width(r) === 1;
  if (!isSingle(0) || !isSingle(1)) return 1;
  const [n, m] = [rows.first(0), rows.first(1)];
  if (n === 0 && isSingle(2)) return 3;
  // A lone number on the second line is the count of women, or else the first man's line.
  return end !== 1 + 2 * n && (end === 2 + n + m || m > 1) ? 2 : 1;
}

/** Whether the rows are the complete lists of two equal sides, and nothing else. */
function isSquare(rows: NumberRows, end: number): boolean {
  if (end !== 2 * rows.width(0) || !allAsWide(rows, 0, end)) return false;
  return end !== 4 || rowsBetween(0, end).every((r) => rows.row(r)[0] !== rows.row(r)[1]);
}

function allAsWide(rows: NumberRows, from: number, to: number): boolean {
  return rowsBetween(from, to).every((r) => rows.width(r) === rows.width(from));
}

export function rowsBetween(from: number, to: number): Int32Array {
  return new Int32Array(Math.max(to - from, 0)).map((_, i) => from + i);
}

/** With no header, the second side starts at a heading, where the ids start again, where complete lists must, or at a gap. */
function secondSideStart(rows: NumberRows, end: number): number {
  const heading = rows.texts.find(({ row, text }) => row > 0 && row < end && sideHeaded(text) !== undefined);
  if (heading !== undefined) return heading.row;
  if (opensWithList(rows, end)) return rowsBetween(1, end).find((r) => rows.followsGap(r)) as number;
  const restarts = rowsBetween(1, end).filter((r) => rows.first(r) !== rows.first(r - 1) + 1);
  const idsRestart = rows.hasColon(0) || (rows.first(restarts[0]) === rows.first(0) && !isSquare(rows, end));
  if (restarts.length === 1 && idsRestart) return restarts[0];
  const choices = (r: number): number => rows.width(r) - rows.labelled.items[r];
  const men = end - choices(0);
  if (men > 0 && allAsWide(rows, 0, men) && allAsWide(rows, men, end) && choices(men) === men) return men;
  const gaps = rowsBetween(1, end).filter((r) => rows.followsGap(r));
  if (gaps.length === 1) return gaps[0];
  const message =
    "cannot tell where the women's lists start; put the numbers of men and women on the first line, " +
    "or give the men's file and then the women's";
  const fault = textFault(rows, rows.texts.find(isBadRow));
  if (fault === undefined) rows.input.refuseUnlessCertain(message);
  throw fault ?? rows.errorAt(0, message);
}

/** Throws unless the blocks, of which the first is side `s`, are all the rows before the free text. */
function requireRows(blocks: readonly Block[], s: number, end: number, promised: string): void {
  const { rows, first } = blocks[0];
  const hasHeader = first > 0;
  const last = blocks.reduce((row, { count }) => row + count, first);
  const isAmongLists = ({ row }: TextLine): boolean => (hasHeader ? row > 0 && row < last : row <= last);
  const whose = ({ row, text }: TextLine): string => {
    const b = blocks.findLastIndex((block) => block.first <= row);
    const id = /^"?(\d+)"?\s*:/.exec(text)?.[1];
    return b < 0
      ? "this person"
      : `${NOUNS[s + b]} ${id === undefined ? `number ${row - blocks[b].first + 1}` : quoted(id)}`;
  };
  const words = rows.texts.filter((text) => isAmongLists(text) && !isBadRow(text));
  if (end < last && areManyWrong(words.length, rows.count))
    rows.input.refuseUnlessCertain("it mixes rows of numbers with lines of words");
  const badRow = rows.texts.find((text) => isAmongLists(text) && isBadRow(text));
  const stray =
    end < rows.count && (end < last || !hasHeader) ? rows.texts.findLast(({ row }) => row === end) : undefined;
  const fault = textFault(rows, badRow ?? stray, whose);
  if (fault !== undefined) throw fault;
  // Free text may open with a number, such as a year, but not straight after the lists.
  const isYear = end === last + 1 && rows.followsGap(last) && rows.width(last) === 1 && !rows.hasColon(last);
  if (end !== last && !isYear) throw wrongCount(blocks[0], end, last, promised);
}

/** The lists end at row `end`, where the counts say `last`. Without colons, the first line may be no counts at all. */
function wrongCount({ rows, first }: Block, end: number, last: number, promised: string): InputError {
  const found = grouped(end - first);
  const cause = end < last ? `the lists end after ${found}; the file may be cut short` : `there are ${found} lists`;
  const hint = gapBetweenBareLists(rows, end) === undefined ? "" : "; if that line is a list, give --from bare";
  if (!rows.hasColon(first) && Math.abs(end - last) > 1)
    rows.input.refuseUnlessCertain(`as counts, the first line would mean ${promised}, but ${cause}${hint}`);
  const remedy = end > last ? "; correct the first line" : "";
  return rows.errorAt(Math.min(end - 1, last), `the header promises ${promised}, but ${cause}${remedy}${hint}`);
}

/** Whether the line is a row of numbers with something wrong in it, rather than words. */
function isBadRow({ text }: TextLine): boolean {
  const words = wordsOf(text);
  return (
    /^"?\d+"?\s*:(?!\d\d\b)/.test(text) || 2 * words.filter((word) => /^\W*\d+\W*$/.test(word)).length > words.length
  );
}

function textFault(
  { input }: NumberRows,
  badRow: TextLine | undefined,
  whose: (badRow: TextLine) => string = () => "this person",
): InputError | undefined {
  if (badRow === undefined) return undefined;
  const { line, text } = badRow;
  if (/[([{]\s*\d+[\s,]+\d|\d\s*=\s*\d/.test(text)) return input.errorAt(line, tieMessage(whose(badRow)));
  const word = wordsOf(text.replaceAll(":", " ")).find((each) => !/^\d{1,9}$/.test(each)) ?? text;
  if (/^\d+$/.test(word)) return input.errorAt(line, `${quoted(word)} is past the limit for a count or an id`);
  return input.errorAt(line, `${quoted(word)} is not a person's number; start the line with # if it is a comment`);
}
