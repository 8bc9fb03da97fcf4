import { AmbiguityError, FIT, type Recognition } from "../detect/format.js";
import { type Input, MAX_TITLES, memoizedPerFile } from "../input/input.js";
import { wordsOf } from "../input/text.js";
import { sideHeaded } from "../tables/headings.js";
import { numbersOf } from "../tables/rows.js";
import { isPadding, NumberRows } from "./number-rows.js";
import { type Block, blocksOfOneFile, blocksOfTwoFiles, rowsBetween } from "./numbered-layout.js";
import { areRankings, haveTwoSides } from "./people-format.js";
import { byPosition, withIds } from "./positions.js";
import {
  capacityMessage,
  type InstanceRead,
  type InstanceReader,
  type LabelledSide,
  NOUNS,
  SideLimit,
} from "./side-builder.js";

/** Lists of numbers, each after its person's id. */
export const glasgow: InstanceReader<"glasgow"> = {
  name: "glasgow",
  what: "lists of numbers that open with their owners' ids",
  recognise(...files: Input[]): Recognition {
    if (!files.every(holdsNumbers)) return undefined;
    const lists = files[0].head.filter((line) => /^\d+ ?:/.test(line)).map((line) => wordsOf(line.replace(":", " ")));
    return haveTwoSides(lists) || hasIdsForBothSides(numbersOf(files[0])) ? FIT.checked : FIT.fits;
  },
  read,
};

/** Lists of numbers with no ids. Unless they are complete, only the whole file tells them from Glasgow text. */
export const bare: InstanceReader<"bare"> = {
  name: "bare",
  what: "lists of numbers with no ids",
  recognise(...files: Input[]): Recognition {
    if (!files.every(holdsNumbers) || files[0].head.some((line) => line.includes(":"))) return undefined;
    const rows = numbersOf(files[0]).filter((row) => row.length > 2);
    return rows.length > 2 && areRankings(rows.map((row) => row.map(String))) ? FIT.checked : undefined;
  },
  read,
};

/** A row with a tie in brackets counts too: it is an error, but it shows the format. */
function isNumbers(line: string): boolean {
  const plain = line.replace(/\.0+(e\+00)?\b/g, "").replace(/[^\s,;"]+/g, (word) => (isPadding(word) ? "" : word));
  return /^(?!"\d+":)"?\d[\d\s:,;"()[\]{}=]*$/.test(plain);
}

/** Whether the lines below any titles are numbers, rather than names below a count. */
const holdsNumbers = memoizedPerFile((input): boolean => {
  const lines = input.head
    .slice(0, 100)
    .map((line) => line.slice(0, 400))
    .filter((line) => sideHeaded(line) === undefined);
  const start = lines.slice(0, MAX_TITLES).findIndex(isNumbers);
  if (start < 0) return false;
  const [first, ...rest] = lines.slice(start);
  // If one list opens with a name, the numbers that open the others are names too.
  const isNamed = (line: string): boolean =>
    /^[^,;\t":]*(:(?!\d\d\b)|(?<!\d):)/.test(line) && /\p{L}.*\p{L}|^\D/u.test(line);
  if (first.includes(":")) return !rest.slice(0, rest.findLastIndex(isNumbers) + 1 || undefined).some(isNamed);
  // Counts alone, above lines of words, are no lists.
  if (rest.some(isNamed) && rest.every((line) => !isNumbers(line) || /^\d+$/.test(line)) && /^[1-9]\d*$/.test(first))
    return false;
  return wordsOf(first).length > 2 || /^"?0\W*$/.test(first) || rest.length === 0 || rest.slice(0, 3).some(isNumbers);
});

/** Whether the counts are followed by rows with the ids 1, 2, … for the men, and again for the women. */
function hasIdsForBothSides(rows: readonly (readonly number[])[]): boolean {
  const start = rows.findIndex((row, r) => r > 0 && row.length > 1);
  const [men, women = men] = rows.slice(0, start).flat().slice(-2);
  const lists = rows.slice(start);
  const areIds = lists.every((row, r) => row[0] === (r < men ? r : r - men) + 1);
  return (
    start > 0 && rows[0].length <= 2 && lists.length === men + women && lists.some((row) => row.length > 2) && areIds
  );
}

/** Scans a file of numbers, if its counts are within the limit. */
function scanNumbers(input: Input, limit: SideLimit): Promise<NumberRows> {
  const rows = new NumberRows(input);
  const [top] = input.head;
  if (/^\d{1,20}(\s+\d{1,20})?$/.test(top)) {
    const [men, women = men] = top.split(/\s+/).map(Number);
    limit.require(Math.max(men, women), 0);
    // Room for complete lists saves regrowing, and costs nothing until it is used.
    if (!input.headIsWhole && men * women <= Math.min(limit.choices, 2 ** 26)) {
      rows.values.reserve(2 * men * women + 2 * (men + women) + 2 ** 20);
    }
  }
  return rows.read(limit);
}

async function read(...inputs: Input[]): Promise<InstanceRead> {
  const { from, numbers = "choices", maxPairs } = inputs[0].options;
  const limit = new SideLimit(maxPairs);
  const files: NumberRows[] = [];
  for (const input of inputs) files.push(await input.within(() => scanNumbers(input, limit)));
  const target = files[0].target ?? files[1]?.target;
  const blocks = files.length === 1 ? blocksOfOneFile(files[0], limit) : blocksOfTwoFiles(files);
  const isWide = ({ rows, first }: Block): boolean => rows.hasColon(first) || rows.width(first) > blocks[1].count;
  const detectIds = (): boolean => (numbers === "choices" ? opensWithIds(blocks) : isWide(blocks[0]));
  const hasIds = from === undefined ? detectIds() : from === "glasgow";
  if (!hasIds) for (const s of [0, 1]) refuseGaps(blocks[s], blocks[1 - s].count);
  const [men, women] = blocks.map((block, s) => sideOf(block, s, hasIds));
  for (const { lines, partners } of [men, women]) limit.require(lines.length, partners.length);
  // Titles, headings and comments may say what the numbers are. The free text below the lists does not.
  const labels = blocks.flatMap(({ rows, first, count }) => rows.input.top.slice(0, rows.lineOf(first + count - 1)));
  return hasIds
    ? { ...withIds(men, women, inputs[0].options, labels), format: "glasgow", target }
    : { ...byPosition(men, women, inputs[0].options, labels), format: "bare", target };
}

function rowNumbers({ first, count }: Block): Int32Array {
  return rowsBetween(first, first + count);
}

/** Whether each row opens with an id. Without colons, ids are numbers that count up, or that could not be choices. */
function opensWithIds(blocks: readonly Block[]): boolean {
  if (blocks.some(({ rows, first, hasCapacities }) => hasCapacities || rows.hasColon(first))) return true;
  if (areNumberedInOneRun(blocks)) return false;
  let [misfits, inOrder, distinct, complete, single] = [0, true, true, true, true];
  const people = blocks[0].count + blocks[1].count;
  for (const [s, block] of blocks.entries()) {
    const { rows } = block;
    const others = blocks[1 - s].count;
    const numbers = rowNumbers(block);
    const firsts = numbers.map((r) => rows.first(r));
    const cannotBeChoice = (r: number): boolean =>
      rows.width(r) > others || rows.first(r) > others || rows.row(r).includes(rows.first(r), 1);
    inOrder &&= firsts.every((id, i) => id === firsts[0] + i);
    distinct &&= firsts.sort().every((id, i) => id !== firsts[i + 1]);
    complete &&= numbers.every((r) => rows.width(r) === others);
    single &&= numbers.every((r) => rows.width(r) === 1);
    misfits += numbers.filter(cannotBeChoice).length;
  }
  if (people === 0 || 2 * misfits > people || (inOrder && misfits > 0)) return true;
  if (!inOrder && (complete || !distinct)) return false;
  const { rows, first } = blocks[0];
  const warning = "the first number of each line could be the person's id or the first choice";
  if (!inOrder || complete || single || rows.first(first) === 0) {
    throw new AmbiguityError(
      [glasgow, bare].map(({ name, what }) => ({ what, flags: { from: name } })),
      rows.lineOf(first),
    );
  }
  rows.input.note(`${warning}, and was read as the id; --from bare reads it as a choice`, rows.lineOf(first));
  return true;
}

/** Whether one side's numbers are all above the other's, as when both are numbered in one run. Ids would mix them. */
function areNumberedInOneRun(blocks: readonly Block[]): boolean {
  const [his, hers] = blocks.map(({ rows: { values, offsets }, first, count }) =>
    values.items.subarray(offsets.items[first], offsets.items[first + count]),
  );
  const [low, high] = his[0] < hers[0] ? [his, hers] : [hers, his];
  const people = blocks[his === low ? 1 : 0].count;
  return (
    low.length > 0 &&
    high.every((id) => id >= people) &&
    low.every((id) => id <= people && !(id === people && high.includes(id))) &&
    high.some((id) => id > blocks[his === low ? 0 : 1].count)
  );
}

/** Among incomplete lists without ids, a blank line could be someone's empty list. */
function refuseGaps(block: Block, others: number): void {
  const { rows, first } = block;
  const numbers = rowNumbers(block);
  const gaps = numbers.filter((r) => r > first && rows.followsGap(r));
  if (gaps.length > 0 && gaps.length < block.count - 1 && numbers.some((r) => rows.width(r) < others)) {
    throw rows.input.errorAt(
      rows.lineOf(gaps[0]) - 1,
      "this line could be an empty list or nothing; remove it, or start each list with its person's id and a colon",
    );
  }
}

/** Takes the ids and capacities out of the rows, and moves the choices together in the same array. */
function sideOf(block: Block, s: number, hasIds: boolean): LabelledSide {
  const { rows, first, count } = block;
  const values = rows.values.items;
  const starts = rows.offsets.items;
  const lines = rows.lines.items.subarray(first, first + count);
  const hasCapacities = block.hasCapacities || (hasIds && s === 1 && opensWithCapacities(block));
  const labels = new Int32Array(count);
  const offsets = new Int32Array(count + 1);
  const origin = starts[first];
  let used = origin;
  for (let person = 0, r = first; person < count; person++, r++) {
    const skipped = hasIds ? 1 + Number(hasCapacities || rows.labelled.items[r] === 2) : 0;
    labels[person] = values[starts[r]];
    if (!rows.hasColon(r) && rows.hasColon(first) && labels[person] !== labels[person - 1] + 1)
      throw rows.errorAt(r, "this list has no id and colon, as the others do; keep each list on one line");
    checkOpening(rows, r, s, skipped);
    const [from, to] = [starts[r] + skipped, starts[r + 1]];
    if (to - from > 16) values.copyWithin(used, from, to);
    else for (let at = from; at < to; at++) values[used + at - from] = values[at];
    used += to - from;
    offsets[person + 1] = used - origin;
  }
  return { origin: rows.input, labels, lines, offsets, partners: values.subarray(origin, used), ranks: null };
}

/** Checks the `skipped` numbers in front of a row's choices: none, an id, or an id and a capacity. */
function checkOpening(rows: NumberRows, r: number, s: number, skipped: number): void {
  if (rows.labelled.items[r] > skipped || rows.width(r) < skipped)
    throw rows.errorAt(r, `expected ${["only", "an id and then", "an id, a capacity and then"][skipped]} the choices`);
  if (skipped === 2 && rows.row(r)[1] !== 1)
    throw rows.errorAt(r, capacityMessage(`${NOUNS[s]} "${rows.first(r)}"`, rows.row(r)[1]));
}

/** Hospitals' rows give a capacity after the id, with nothing in the header to say so. As a choice it would repeat. */
function opensWithCapacities(block: Block): boolean {
  const { rows } = block;
  let ones = 0;
  let repeats = 0;
  for (let r = block.first; r < block.first + block.count; r++) {
    if (rows.width(r) < 2) return false;
    const row = rows.row(r);
    if (row[1] === 1) ones++;
    if (row.includes(row[1], 2)) repeats++;
    // A large file without capacities need not be scanned to its end.
    if (repeats === 0 && r - block.first > 100) return false;
  }
  return repeats > 1 && (repeats === block.count || (ones === block.count && 2 * repeats > block.count));
}
