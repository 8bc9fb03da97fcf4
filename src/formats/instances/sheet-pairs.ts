import { InputError } from "../../support/errors.js";
import { FIT, type Fit, type Recognition } from "../detect/format.js";
import { type Input, MAX_TITLES } from "../input/input.js";
import { isMissing, isNumber, quoted, withoutFloatSuffix } from "../input/text.js";
import { eachRow, type GridRow, gridOf } from "../tables/grid.js";
import { isRemarkColumn, isSideColumn, placeHeaded, sideHeaded, sideMentioned, sideNamed } from "../tables/headings.js";
import { areDistinct, countsUp, hasIndexColumn } from "../tables/rows.js";
import type { PeopleCollector } from "./people-collector.js";
import { peopleFormat } from "./people-format.js";
import { addRanked, noteScale, numberIn, recognitionOf, SCORE_WORDS, type Scale, scalesOf } from "./ranks.js";
import { sidesBy } from "./sheet.js";
import { SideLimit } from "./side-builder.js";

/** A row for each choice: who makes it, who is chosen, and a rank or a score, or one from each of the two. */
export const sheetPairs = peopleFormat({
  name: "csv-pairs",
  what: "a row for each choice",
  recognise(file: Input, other?: Input): Recognition {
    const layout = layoutOf(file);
    if (layout === undefined) return undefined;
    const fit = fitOf(file, layout, other);
    return fit === undefined || layout.values.length === 0 ? fit : recognitionOf(scalesIn(file, layout), fit);
  },
  fill,
});

interface Layout {
  /** The rows above the choices, the header included. */
  readonly above: number;
  readonly header?: GridRow;
  readonly body: readonly GridRow[];
  readonly side: number;
  /** The columns of the one who chooses and of the one who is chosen. */
  readonly people: readonly number[];
  readonly values: readonly number[];
}

const VALUE_WORDS = /rank|position|place|order|priority|^(pref(erence)?|choice)([ _](no|num(ber)?))?$|_pref/i;

function fitOf(file: Input, { header, body, side, people, values }: Layout, other?: Input): Fit | undefined {
  const isHeaded = values.length > 0 && values.every((c) => /rank/i.test(header?.[c] ?? ""));
  if (!isHeaded && areDistinct(body.map((row) => `${row[side]}\n${row[people[0]]}`))) return undefined;
  const hasSides =
    side >= 0 && (body.some((row) => row[side] !== body[0][side]) || sideNamed(body[0][side] ?? "") !== undefined);
  if (hasSides || (isHeaded && (values.length === 2 || placeHeaded(header?.[people[1]] ?? "") === 0)))
    return FIT.checked;
  const known = new Set([...body.map((row) => row[people[0]]), ...(other ? gridOf(other).rows.flat() : [])]);
  const areKnown = 2 * body.filter((row) => known.has(row[people[1]])).length > body.length;
  if (areKnown || values.length === 2 || !file.headIsWhole) return FIT.fits;
  return isHeaded ? FIT.resembles : undefined;
}

const isKeyword = (cell: string): boolean => isSideColumn(cell) || VALUE_WORDS.test(cell) || SCORE_WORDS.test(cell);

function layoutOf(file: Input): Layout | undefined {
  const { rows } = gridOf(file);
  const start = rows
    .slice(0, MAX_TITLES)
    .findIndex((row) => row.length > 1 && row.length >= (rows.at(-1)?.length ?? 0));
  if (start < 0 || rows[start].length > 10 || rows.some((row) => row.length > rows[start].length)) return undefined;
  const [top, ...below] = rows
    .slice(start)
    .filter((row, r) => r === 0 || (`${row}` !== `${rows[start]}` && sideHeaded(row.join(" ")) === undefined));
  const isFresh = (cell: string): boolean => !isNumber(cell) && !below.some((row) => row.includes(cell));
  const header =
    top.filter(isKeyword).length > 1 || top.every((cell) => cell === "" || isFresh(cell)) ? top : undefined;
  const body = header === undefined ? [top, ...below] : below;
  const columns = body.length > 0 ? columnsOf(top, header, body) : undefined;
  return columns && { above: start + Number(header !== undefined), header, body, ...columns };
}

/** Every column must be the side, one of the two people, a number for the pair, an index or a remark. */
function columnsOf(
  top: GridRow,
  header: GridRow | undefined,
  body: readonly GridRow[],
): Omit<Layout, "above" | "body"> | undefined {
  const cells = top.map((_, c) => body.map((row) => row[c] ?? "").filter((cell) => cell !== "" && !isMissing(cell)));
  const isId = /^id$/i.test(header?.[0] ?? "") && top.length > 3;
  const hasIndex = header !== undefined && (isId || hasIndexColumn(header, body)) && countsUp(cells[0]);
  const all = [...top.keys()].filter((c) => !isRemarkColumn(header?.[c] ?? "") && !(c === 0 && hasIndex));
  const side =
    all.find(
      (c) =>
        (header && isSideColumn(header[c])) ||
        (cells[c].length > 2 && cells[c].every((cell) => sideNamed(cell) !== undefined)),
    ) ?? -1;
  const numeric = all.filter((c) => c !== side && cells[c].every((cell) => !Number.isNaN(numberIn(cell))));
  const words = all.filter((c) => c !== side && !numeric.includes(c));
  // Where people are numbers too, only the headings tell them from the ranks.
  const headed = numeric.filter(
    (c) => isKeyword(header?.[c] ?? "") && !(/^choice$/i.test(header?.[c] ?? "") && words.length < 2),
  );
  const values = words.length === 2 ? numeric : headed;
  const people = all.filter((c) => c !== side && !values.includes(c));
  if (people.length !== 2 || values.length > 2 || (header === undefined && words.length < 2)) return undefined;
  const places = people.map((c) => placeHeaded(header?.[c] ?? ""));
  // Under "1st" or "2nd" a row is a person's whole list. Under "choice" stands the one who is chosen.
  return places.some(Boolean) ? undefined : { side, people: places[0] === 0 ? people.toReversed() : people, values };
}

function scalesIn(file: Input, { header, body, people, values }: Layout): Scale[] {
  const lists = new Map<string, number[]>();
  for (const row of body)
    lists.set(
      row[people[0]],
      [...(lists.get(row[people[0]]) ?? []), numberIn(row[values[0]] ?? "")].filter((value) => !Number.isNaN(value)),
    );
  return scalesOf(file, [...lists.values()], values.map((c) => header?.[c] ?? "").join(" "));
}

async function fill(file: Input, collector: PeopleCollector): Promise<void> {
  const layout = layoutOf(file);
  if (layout === undefined)
    throw new InputError("expected a row for each choice, under a header such as side,name,choice,rank");
  const { header, body, side } = layout;
  const { names } = collector;
  // Headings such as man and woman_rank say whose columns they are. In a file for one side, that side chooses.
  const bySide = (columns: readonly number[], first: number): readonly number[] =>
    sideMentioned(header?.[columns[0]] ?? "") === 1 - first && columns.length === 2 ? columns.toReversed() : columns;
  const isTwoWay = layout.values.length === 2;
  const people =
    isTwoWay || !collector.holdsBothSides
      ? bySide(layout.people, isTwoWay ? 0 : (collector.onlyFor ?? 0))
      : layout.people;
  const values = bySide(layout.values, 0);
  const sideOf = sidesBy(body.map((row) => row[side] ?? ""));
  const limit = new SideLimit(file.options.maxPairs);
  const lists = new Map<string, { name: string; side?: number; line: number; cells: [number, string][] }>();
  let choices = 0;
  let heading: number | undefined;
  const add = (name: string, s: number | undefined, choice: string, value = ""): void => {
    const list = lists.get(`${s}\n${name}`) ?? { name, side: s, line: file.line, cells: [] };
    lists.set(`${s}\n${name}`, list);
    if (choice !== "") list.cells.push([names.idOf(choice), value]);
    limit.require(0, choices++ / 3);
  };
  const takeChoice = (row: GridRow): void => {
    const [name, choice] = people.map((c) => withoutFloatSuffix(row[c] ?? ""));
    if (name === "" || row.length > (header ?? body[0]).length)
      throw new InputError(`expected a person and one choice, but found ${quoted(row.join(" "))}`);
    const sideOfRow = (): number | undefined => (side < 0 ? heading : sideOf(row[side] ?? "", name));
    add(name, isTwoWay ? 0 : sideOfRow(), choice, row[values[0]]);
    if (isTwoWay && choice !== "") add(choice, 1, name, row[values[1]]);
  };
  await eachRow(file, layout.above, (row, isAbove) => {
    const headed = row.length === 1 ? sideHeaded(row[0]) : undefined;
    const isHeader = row[0] === header?.[0] && `${row}` === `${header}`;
    if (headed !== undefined) heading = headed;
    else if (row.length > 0 && !isAbove && !isHeader) takeChoice(row);
  });
  const [scale] = scalesIn(file, layout);
  if (values.length > 0) noteScale(file, scale);
  for (const { name, side: s, line, cells } of lists.values()) {
    const builder = collector.person(names.idOf(name), line, s);
    if (values.length === 0) builder.choices(cells.map(([partner]) => partner));
    else addRanked(builder, cells, { ...scale, who: () => quoted(name), nameOf: (id) => names.nameOf(id), line });
  }
}
