import { InputError } from "../../support/errors.js";
import { FIT, type Fit, type Recognition } from "../detect/format.js";
import { type Input, MAX_TITLES } from "../input/input.js";
import { isMissing, isNumber, isWholeNumber, quoted, withoutFloatSuffix } from "../input/text.js";
import { eachRow, type GridRow, gridOf } from "../tables/grid.js";
import { isNameColumn, placeHeaded, sideHeaded, sideNamed } from "../tables/headings.js";
import { areDistinct } from "../tables/rows.js";
import { type Columns, namesHeader, placesHeader, withoutHeader } from "../tables/sheet-header.js";
import type { PeopleCollector } from "./people-collector.js";
import { areRankings, peopleFormat } from "./people-format.js";
import { READINGS } from "./ranks.js";
import { capacityMessage } from "./side-builder.js";

/** A row for each person: perhaps the side, then the name, then the choices. */
export const sheet = peopleFormat({
  name: "csv",
  what: "a row of choices for each person",
  recognise(file: Input, other?: Input): Recognition {
    const rows = new Sheet(file, gridOf(file).rows, other && gridOf(other).rows);
    const fit = rows.fit();
    if (fit === undefined || !rows.isNumbered() || file.options.numbers === "choices") return fit;
    // Numbers under the headings 1, 2, … are choices only if nothing says otherwise.
    return file.options.numbers === undefined ? { fit: FIT.checked, readings: [READINGS.choices] } : undefined;
  },
  fill(file: Input, collector: PeopleCollector, other?: Input): Promise<void> {
    return eachRow(file, 0, new Sheet(file, gridOf(file).rows, other && gridOf(other).rows).rowReader(collector));
  },
});

/** The layout of a sheet, as its first rows and those of the other side's sheet show it. */
export class Sheet {
  private readonly headerAt: number;
  private readonly titles: number;
  private readonly columns: Columns;
  /** The first rows that are people. */
  private readonly people: readonly GridRow[];
  private readonly owners: GridRow;
  private readonly lists: readonly GridRow[];
  private readonly header: GridRow | undefined;

  constructor(
    private readonly input: Input,
    private readonly head: readonly GridRow[],
    private readonly others: readonly GridRow[] = [],
  ) {
    const top = head.slice(0, MAX_TITLES);
    const isListed = (row: GridRow): boolean => head.some((other) => other.includes(row[0], 1));
    const firstPerson = top.findIndex((row) => row.length > 1 && row[0] !== "" && isListed(row));
    this.headerAt = top.slice(0, firstPerson < 0 ? undefined : firstPerson + 1).findIndex((row) => this.headerIn(row));
    const first = Math.max(
      0,
      top.findIndex((row) => (row.length > 1 && sideHeaded(row.join(" ")) === undefined) || isListed(row)),
    );
    this.titles =
      this.headerAt >= 0 ? this.headerAt : first + (this.nameListsAt(first) || Number(this.isUnknownHeader(first)));
    const below = head.slice(this.titles + Number(this.headerAt >= 0));
    const body = below.filter((row) => sideHeaded(row.join(" ")) === undefined);
    this.columns =
      this.headerAt >= 0
        ? (this.headerIn(head[this.headerAt]) as Columns)
        : withoutHeader(body[0] ?? [], body, (name) => this.listedFrom(isNumber(name) ? 2 : 1).has(name));
    this.people = body.filter(
      (row) => row.length > this.columns.name && `${row.slice(1)}` !== `${head[this.headerAt]?.slice(1)}`,
    );
    this.header = head[this.headerAt];
    this.owners = this.people.map((row) => row[this.columns.name]);
    this.lists = this.people.map((row) => choicesIn(row, this.columns).filter((name) => !isMissing(name)));
  }

  /** The share of the choices that are people of either sheet. NaN if there are none. */
  knownShare(): number {
    const known = new Set([...this.owners, ...this.others.flat()]);
    const listed = this.lists.flat();
    return listed.filter((name) => known.has(name)).length / listed.length;
  }

  /** A sheet fits if each person has one row, and lists people who have rows too, each of them once. */
  fit(): Fit | undefined {
    const { owners, lists, header, columns, input } = this;
    const listed = lists.flat();
    const share = this.knownShare();
    const places = columns.choices.map((c) => placeHeaded(header?.[c] ?? ""));
    if (this.isOtherFormat(places.some((place) => place !== undefined))) return undefined;
    // A sheet that is yet to be filled in still shows by its header what it is for.
    if (listed.length === 0 && this.hasWordedPlaces()) return FIT.checked;
    const areKnown = share > 0.5 && (this.others.length === 0 || areDistinct(owners));
    const isHeaded = places[0] === 1 && places.length > 2 - Number(isNameColumn(header?.[columns.name] ?? ""));
    const areLists = lists.every(areDistinct) && 2 * new Set(owners).size >= owners.length && owners.length > 0;
    if (areLists && (isHeaded || this.hasSides() || areRankings(lists))) return FIT.checked;
    if (areLists && areKnown) return FIT.fits;
    return header !== undefined || share > 0 || !areDistinct(listed) || !input.headIsWhole ? FIT.resembles : undefined;
  }

  private hasWordedPlaces(): boolean {
    return this.header?.some((cell) => /\p{L}/u.test(cell) && placeHeaded(cell) !== undefined) ?? false;
  }

  /** Whether the rows are names with colons, or plain numbers. */
  private isOtherFormat(hasPlaces: boolean): boolean {
    const { owners, columns, input } = this;
    const listed = this.lists.flat();
    const endsInColon = (name: string): boolean =>
      /:(\s|$)/.test(name) && !input.head.some((line) => line.includes(`"${name}"`) && /\p{L}/u.test(line));
    // Numbers are choices only under headings that say so, or where they are the names of people in the sheets.
    const names = new Set([...owners, ...this.others.map((row) => row[0])]);
    const words = this.people.filter((_, r) => !isNumber(owners[r]));
    // Two lone words may head the sides. More of them are a list of names above rows of numbers.
    const hasNames = words.length > 0 && (words.length <= 2 || words.some((row) => row.length > 1));
    const areNames = columns.side >= 0 || (hasNames && listed.every((name) => names.has(name)));
    const areNumbers = listed.length > 0 && !hasPlaces && listed.every(isNumber) && !areNames;
    return areNumbers || 2 * owners.filter(endsInColon).length > owners.length;
  }

  /** Whether a column or two headings call the people men and women. */
  private hasSides(): boolean {
    const sides = this.people.map((row) => row[this.columns.side] ?? "");
    const hasColumn =
      sides.every((cell) => sideNamed(cell) !== undefined) && (this.header !== undefined || sides[0].length > 1);
    return (
      (hasColumn && this.people.length > 1) ||
      [0, 1].every((s) => this.input.head.some((line) => sideHeaded(line) === s))
    );
  }

  /** Whether the headings are bare numbers and so are the choices, which could then as well be ranks. */
  isNumbered(): boolean {
    const { columns, head, headerAt, people } = this;
    const areNumbers = (cells: GridRow): boolean => cells.every((cell) => isNumber(cell) || isMissing(cell));
    return (
      columns.choices.length > 1 &&
      areNumbers(columns.choices.map((c) => head[headerAt][c])) &&
      people.every((row) => areNumbers(choicesIn(row, columns)))
    );
  }

  /** A function that gives the collector each row of the whole sheet in turn. */
  rowReader(collector: PeopleCollector): (cells: GridRow) => void {
    const { input, head, headerAt } = this;
    let { titles, columns } = this;
    let header = head[headerAt] ?? [];
    let isAbove = headerAt >= 0;
    let side: number | undefined;
    const sideOf = sidesBy(this.people.map((row) => row[columns.side] ?? ""));
    /** The second side may have a header of its own. */
    const laterHeader = (cells: GridRow): Columns | undefined => {
      if (!collector.holdsBothSides) return undefined;
      if (
        cells.length > 1 &&
        `${cells.slice(1)}` === `${header.slice(1)}` &&
        (cells[0] === header[0] || !this.isNumbered())
      )
        return columns;
      return columns.side < 0 && isNameColumn(cells[columns.name] ?? "") ? placesHeader(cells) : undefined;
    };
    const takePerson = (cells: GridRow): void => {
      const name = cells[columns.name] ?? "";
      const capacity = cells[columns.capacity] || "1";
      if (Number(capacity) !== 1) throw new InputError(capacityMessage(quoted(name), capacity));
      if (columns.side >= 0 && (cells[columns.side] || side === undefined))
        side = sideOf(cells[columns.side] ?? "", name);
      if (cells.length === 1 && !collector.knows(name) && input.headIsWhole && `${cells}` === `${head.at(-1)}`)
        input.note(`read ${quoted(name)} as a person with an empty list`, input.line);
      collector.add(name, choicesIn(cells, columns), side);
    };
    const takeHeader = (cells: GridRow, found: Columns): void => {
      [columns, header, isAbove] = [found, cells, false];
      const used = new Set([found.side, found.name, found.capacity, ...found.choices]);
      const ignored = cells.filter((cell, c) => cell !== "" && !used.has(c));
      if (ignored.length > 0)
        input.note(`ignored the column ${ignored.slice(0, 5).map(quoted).join(", ")}`, input.line);
      collector.heading(found.side < 0 ? sideHeaded(cells[found.name]) : undefined);
    };
    const takeRow = (cells: GridRow, found?: Columns): void => (found ? takeHeader(cells, found) : takePerson(cells));
    const takeHeading = (cells: GridRow): boolean =>
      (cells.length === 1 || (gridOf(input).delimiter === " " && !collector.knows(cells[0]))) &&
      collector.takeHeading(cells.join(" "));
    return (cells) => {
      if (cells.every((cell) => cell === "" || (cells.length > 1 && isMissing(cell) && !collector.knows(cell))))
        return collector.gap();
      const isTitle = titles-- > 0;
      if (takeHeading(cells)) return;
      if (!isTitle) takeRow(cells, isAbove ? columns : laterHeader(cells));
      else if (headerAt < 0) collector.title(cells.join(" "));
    };
  }

  private headerIn(cells: GridRow): Columns | undefined {
    const { head } = this;
    // Split at its space, the heading "Men's preferences" would pass for two columns.
    if (/['’]s$/.test(cells[0]) && sideHeaded(cells.join(" ")) !== undefined) return undefined;
    const isOnlyNumbered = head.filter((row) => row.some(isWholeNumber)).length === 1;
    const isCorner =
      cells.length > 2 && !isNumber(cells[0]) && head.every((row) => row === cells || row.every(isNumber));
    const holdsPeople = (column: number, from: number): boolean => {
      const listed = this.listedFrom(from);
      return (
        2 * head.filter((row) => listed.has(row[column])).length > head.length - 2 &&
        head.some((row) => row !== cells && row[column] !== "")
      );
    };
    return placesHeader(cells, isOnlyNumbered || isCorner, holdsPeople) ?? namesHeader(cells);
  }

  /** The names in either sheet, from this column on. */
  private listedFrom(column: number): Set<string> {
    return new Set(
      [...this.head, ...this.others].flatMap((row) => row.slice(column).flatMap((cell) => cell.split(/\s*[,;>]\s*/))),
    );
  }

  /** How many rows from here only list the names, as in an exercise: a row for each side, or one for both. */
  private nameListsAt(r: number): number {
    const namesFrom = (count: number): string => `${this.head.slice(r, r + count).flat()}`;
    return (
      [2, 1].find(
        (count) =>
          namesFrom(count) === `${this.head.slice(r + count).map(([name]) => name)}` &&
          this.head.length > r + count + 2,
      ) ?? 0
    );
  }

  /** A row that nobody lists and that lists nobody, such as V1, V2, V3, above rows that name each other. */
  private isUnknownHeader(r: number): boolean {
    const [row = [], ...below] = this.head.slice(r);
    const theirs = this.others.filter((other) => `${other.slice(1)}` !== `${row.slice(1)}`).flat();
    // The other side's file may be in another layout, with several names in a cell.
    const cells = new Set([...below.flat(), ...theirs, ...theirs.flatMap((cell) => cell.split(/\s*[:,;]\s*/))]);
    return (
      this.input.headIsWhole &&
      row.length > 1 &&
      below.length > 1 &&
      !row.some((cell) => cell !== "" && cells.has(cell) && !isNumber(cell)) &&
      !row.slice(1).some((cell) => below.some((other) => other.includes(cell, 1)))
    );
  }
}

function choicesIn(cells: GridRow, { choices, width, isPacked }: Columns): string[] {
  const filled = [...choices.map((c) => cells[c] ?? ""), ...cells.slice(width)].filter((cell) => cell !== "");
  if (!isPacked || filled.length !== 1)
    return filled.some((cell) => cell.endsWith(".0")) ? filled.map(withoutFloatSuffix) : filled;
  // pandas writes a list in a cell as Python does.
  const list = filled[0].replace(/^\[(.*)\]$/, (_, inner: string) => inner.replace(/(^|, )['"]|['"](?=,|$)/g, "$1"));
  return list.split(/\s*[,;>|\n]\s*/).filter((name) => name !== "");
}

/** Sides may go by any two words, such as student and school; the first of `cells` then stands for the men. */
export function sidesBy(cells: GridRow): (cell: string, name: string) => number {
  const words = [...new Set(cells.map((cell) => cell.toLowerCase()))].filter((word) => word !== "");
  const areOwn = !words.some((word) => sideNamed(word) !== undefined);
  return (cell, name) => {
    // The second word may not have come up among the first rows.
    if (areOwn && words.length < 2 && cell !== "" && !words.includes(cell.toLowerCase()))
      words.push(cell.toLowerCase());
    const s = areOwn ? words.slice(0, 2).indexOf(cell.toLowerCase()) : (sideNamed(cell) ?? -1);
    if (s < 0) throw new InputError(`the side of ${quoted(name)} is ${quoted(cell)}; write man or woman`);
    return s;
  };
}
