import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import { type Input, memoizedPerFile } from "../input/input.js";
import { isMissing, isNumber, quoted } from "../input/text.js";
import { eachRow, type GridRow, gridOf } from "../tables/grid.js";
import { isNameColumn, isRemarkColumn, isSideColumn, placeHeaded, sideHeaded } from "../tables/headings.js";
import { areDistinct, countsUp, findBelowTitles, transposed } from "../tables/rows.js";
import type { PeopleCollector } from "./people-collector.js";
import { peopleFormat } from "./people-format.js";
import { addRanked, noteScale, numberIn, recognitionOf, type Scale, scalesOf } from "./ranks.js";
import { sidesBy } from "./sheet.js";

/** A row for each person, with a rank or a score under each name of the other side. */
export const rankGrid = peopleFormat({
  name: "csv",
  what: "a grid of ranks",
  recognise(file: Input, other?: Input): Recognition {
    const grid = gridIn(file);
    if (grid === undefined || (grid.isNumbered && file.options.numbers === "choices")) return undefined;
    const areOrders = grid.lists.every(areDistinct) && grid.lists.some((list) => list.length > 2);
    return recognitionOf(scalesIn(file, other), grid.isNumbered || areOrders ? FIT.checked : FIT.fits, grid.isNumbered);
  },
  fill,
});

/** What the columns of a grid hold. −1 is a column that is not there. */
interface Header {
  readonly name: number;
  readonly side: number;
  /** The person above each column of numbers; empty above any other. */
  readonly ranked: GridRow;
}

/** The first grid of a file. */
interface RankGrid extends Header {
  /** The number of rows above its header. */
  readonly titles: number;
  /** Whether the header has no cell in the corner. */
  readonly lacksCorner: boolean;
  readonly isNumbered: boolean;
  readonly owners: GridRow;
  readonly lists: readonly number[][];
  /** The titles and the headings that are no names, which may say what the numbers are. */
  readonly words: string;
}

/** A form heads each column with its question, and the name in brackets or after a dash. */
const QUESTION = /^.*\S \[(.+)\]$|^\S+ \S+ .* - (.+)$/;

const isRank = (cell: string): boolean => cell === "" || isMissing(cell) || !Number.isNaN(numberIn(cell));
const isWide = (row: GridRow): boolean => row.length > 1 && sideHeaded(row.join(" ")) === undefined;

function headerOf(cells: GridRow): Header {
  const asked = cells.map((cell) => QUESTION.exec(cell.slice(0, 400))?.slice(1).join("") ?? "");
  const hasQuestions = asked.filter((name) => name !== "").length > 1;
  if (!hasQuestions && !(isRemarkColumn(cells[0]) && cells.some((cell) => /name/i.test(cell)))) {
    const side = cells.slice(0, 2).findIndex(isSideColumn);
    return { name: Number(side === 0), side, ranked: cells.map((cell, c) => (c > Number(side >= 0) ? cell : "")) };
  }
  const side = cells.findIndex(isSideColumn);
  const headed = cells.findLastIndex((cell) => cell !== "" && isNameColumn(cell));
  const name = headed >= 0 ? headed : cells.findIndex((cell, c) => c !== side && !isRemarkColumn(cell));
  const isPerson = (cell: string, c: number): boolean => c > name && c !== side && !isRemarkColumn(cell);
  return { name, side, ranked: hasQuestions ? asked : cells.map((cell, c) => (isPerson(cell, c) ? cell : "")) };
}

/** The grid under a row, if that holds names or numbers in order, and the next holds numbers below them. */
function gridUnder(rows: readonly GridRow[], titles: number): RankGrid | undefined {
  const top = rows[titles];
  const below = rows.slice(titles + 1).filter(isWide);
  if (!isWide(top) || below.length === 0) return undefined;
  const lacksCorner = top[0] !== "" && below[0].length === top.length + 1;
  const header = headerOf(lacksCorner ? ["", ...top] : top);
  const names = header.ranked.filter((cell) => cell !== "");
  const isNumbered = names.every(isNumber);
  const areNames = isNumbered
    ? names.length > 1 &&
      countsUp(names) &&
      !lacksCorner &&
      !isNumber(top[0].replace(/ ?:$/, "")) &&
      below.every(([cell]) => cell !== "")
    : !names.some((name) => isRank(name) || placeHeaded(name) === 0) && !isNumber(below[0][header.name] ?? "");
  if (!areNames || !areDistinct(names)) return undefined;
  const ranksIn = (row: GridRow): GridRow => row.filter((_, c) => header.ranked[c]);
  const end = below.findIndex((row) => !ranksIn(row).every(isRank));
  const people = below.slice(0, end < 0 ? undefined : end);
  const lists = people.map((row) =>
    ranksIn(row)
      .map(numberIn)
      .filter((value) => !Number.isNaN(value)),
  );
  const words = [...rows.slice(0, titles).flat(), ...top.filter((cell) => !names.includes(cell))].join(" ");
  const owners = people.map((row) => row[header.name]);
  return lists.some((list) => list.length > 0)
    ? { ...header, titles, lacksCorner, isNumbered, owners, lists, words }
    : undefined;
}

/** Rows above the header are titles only if they have another width, and are no rows of numbers. */
const gridIn = memoizedPerFile((file): RankGrid | undefined => {
  const { rows } = gridOf(file);
  return findBelowTitles(rows, (top, _, titles) => {
    const isTitle = (row: GridRow): boolean =>
      !isWide(row) || (row.length !== top.length && !row.slice(1).every(isNumber));
    return rows.slice(0, titles).every(isTitle) ? gridUnder(rows, titles) : undefined;
  });
});

/** The women's grid may have the same rows and columns as the men's, so that each woman's numbers run down a column. */
function isTransposed(hers: RankGrid, his: RankGrid): boolean {
  return hers.owners.every((name) => his.owners.includes(name) && !his.ranked.includes(name));
}

function scalesIn(file: Input, other?: Input): Scale[] {
  const grids = [file, other].flatMap((each) => (each && gridIn(each)) ?? []);
  const areTransposed = grids.length === 2 && isTransposed(grids[1], grids[0]);
  // When the women's numbers run down the columns, only the grid whose rows repeat no number shows the scale.
  const lists = areTransposed
    ? (grids.find((grid) => grid.lists.every(areDistinct)) ?? grids[0]).lists
    : grids.flatMap((grid) => grid.lists);
  return scalesOf(file, lists, grids.map((grid) => grid.words).join(" "));
}

async function fill(file: Input, collector: PeopleCollector, other?: Input): Promise<void> {
  const grid = gridIn(file) as RankGrid;
  const his = collector.onlyFor === 1 && other !== undefined ? gridIn(other) : undefined;
  const [scale] = scalesIn(file, other);
  const { names } = collector;
  const sideOf = sidesBy(
    gridOf(file)
      .rows.slice(grid.titles + 1)
      .map((row) => row[grid.side] ?? ""),
  );
  let { lacksCorner } = grid;
  let header: Header | undefined;
  let partners: number[] = [];
  const isLaterHeader = (cells: GridRow): boolean =>
    collector.holdsBothSides &&
    grid.side < 0 &&
    cells.length > 1 &&
    (grid.isNumbered
      ? !isNumber(cells[0]) && isNumber(grid.owners[0])
      : cells.slice(1).every((cell) => cell === "" || !isRank(cell)));
  const takeHeader = (cells: GridRow): void => {
    header = headerOf(lacksCorner ? ["", ...cells] : cells);
    partners = header.ranked.map((name) => (name === "" ? -1 : names.idOf(name)));
    collector.heading(lacksCorner ? undefined : sideHeaded(cells[header.name] ?? ""));
  };
  const takePerson = (cells: GridRow, columns: Header): void => {
    const name = cells[columns.name] ?? "";
    if (cells.length > partners.length)
      throw new InputError(`${quoted(name)} gives a rank in a column that has no name`);
    const builder = collector.add(name, [], columns.side < 0 ? undefined : sideOf(cells[columns.side] ?? "", name));
    const ranked = cells.map((cell, c) => [partners[c], cell] as const).filter(([partner]) => partner >= 0);
    addRanked(builder, ranked, {
      ...scale,
      who: () => quoted(name),
      nameOf: (id) => names.nameOf(id),
      line: file.line,
    });
  };
  const take = (cells: GridRow, isTitle = false): void => {
    if (((cells.length === 1 || isTitle) && collector.takeHeading(cells.join(" "))) || isTitle) return;
    if (cells.length === 0) collector.gap();
    else if (header === undefined || isLaterHeader(cells)) takeHeader(cells);
    else takePerson(cells, header);
  };
  noteScale(file, scale);
  if (his === undefined || !isTransposed(grid, his)) return eachRow(file, grid.titles, take);
  const rows: GridRow[] = [];
  await eachRow(file, grid.titles, (cells, isTitle) => void (cells.length > 0 && !isTitle && rows.push(cells)));
  rows[0] = ["", ...rows[0].slice(lacksCorner ? 0 : 1)];
  lacksCorner = false;
  for (const cells of transposed(rows)) take(cells);
}
