import { FIT, type Fit, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { NameTable } from "../input/name-table.js";
import type { GridRow } from "../tables/grid.js";
import { PeopleCollector } from "./people-collector.js";
import { resolve } from "./resolve.js";
import type { InstanceRead, InstanceReader } from "./side-builder.js";

/** A layout in which people have names, and which is read a file at a time. `other` is the other side's file. */
interface PeopleLayout<Name extends string> extends Pick<InstanceReader<Name>, "name" | "what"> {
  recognise(file: Input, other?: Input): Recognition;
  fill(file: Input, collector: PeopleCollector, other?: Input): Promise<void>;
}

export type PeopleFormat<Name extends string> = InstanceReader<Name> & { readonly layout: PeopleLayout<Name> };

const fitOf = (recognition: Recognition): number =>
  typeof recognition === "object" ? recognition.fit : (recognition ?? -1);

/** Two files are in the format if both are, and it fits them as well as it fits the worse. */
export function peopleFormat<Name extends string>(layout: PeopleLayout<Name>): PeopleFormat<Name> {
  return {
    ...layout,
    layout,
    recognise(...files: Input[]): Recognition {
      // Rows that open with ids have no names, and no header either.
      if (files.some(({ head }) => head.every((line) => /^\d+( ?:[^\p{L}]*)?$/u.test(line)))) return undefined;
      const found = files.map((file, s) => layout.recognise(file, files[1 - s]));
      const fit = Math.min(...found.map(fitOf)) as Fit;
      const unsure = found.find((recognition) => typeof recognition === "object");
      return fit < 0 ? undefined : unsure === undefined ? fit : { ...unsure, fit };
    },
    read: (...files) => readPeople(files, [layout, layout]),
  };
}

/** The men's file in one of these layouts, and the women's in another. */
export function mixtureOf<Name extends string>(
  name: Name,
  formats: readonly PeopleFormat<string>[],
): InstanceReader<Name> {
  const layoutsOf = (files: readonly Input[]): { layout: PeopleLayout<string>; fit: number }[] =>
    files.map(
      (file, s) =>
        formats
          .map(({ layout }) => ({ layout, fit: fitOf(layout.recognise(file, files[1 - s])) }))
          .sort((a, b) => b.fit - a.fit)[0],
    );
  return {
    name,
    what: "two files in different layouts",
    recognise(...files: Input[]): Recognition {
      const [his, hers] = files.length === 2 ? layoutsOf(files) : [];
      return his?.layout !== hers?.layout && Math.min(his.fit, hers.fit) >= FIT.resembles ? FIT.fits : undefined;
    },
    async read(...files: Input[]): Promise<InstanceRead> {
      const layouts = layoutsOf(files).map(({ layout }) => layout);
      return { ...(await readPeople(files, layouts)), format: layouts[0].name };
    },
  };
}

async function readPeople(files: readonly Input[], layouts: readonly PeopleLayout<string>[]): Promise<InstanceRead> {
  const names = new NameTable();
  const collectors = files.map((file, s) => new PeopleCollector(file, names, files.length === 1 ? undefined : s));
  for (const [s, file] of files.entries()) await file.within(() => layouts[s].fill(file, collectors[s], files[1 - s]));
  const [men, women] = collectors.flatMap((collector) => collector.finish());
  return { instance: resolve(names, men, women) };
}

/** Whether the rows, or the first half of them, put the same items in different orders, perhaps after a name. */
export function areRankings(rows: readonly GridRow[]): boolean {
  const rankTheSame = (lists: readonly GridRow[]): boolean => {
    const items = new Set(lists[0]);
    const isOrder = (list: GridRow): boolean =>
      list.length === items.size && list.every((item) => items.has(item)) && new Set(list).size === items.size;
    return items.size > 2 && lists.every(isOrder) && lists.some((list) => list.some((item, i) => item !== lists[0][i]));
  };
  const parts = rows.length > 5 ? [rows, rows.slice(0, rows.length >> 1)] : [rows];
  return parts.some((part) => rankTheSame(part) || rankTheSame(part.map((row) => row.slice(1))));
}

/** Whether lists are preferences and no graph: an owner repeats, nobody listed has a list, or two blocks list each other. */
export function haveTwoSides(rows: readonly GridRow[]): boolean {
  const places = new Map(rows.map((row, r) => [row[0], r]));
  const lists = rows.map((row) => row.slice(1).map((name) => places.get(name) ?? Infinity));
  if (places.size < rows.length) return true;
  if (rows.length > 1 && lists.every((list) => list.length > 1 && list.every((place) => place === Infinity)))
    return true;
  const cut = lists.findIndex((list, r) => list.some((place) => place < r));
  const crosses = (list: readonly number[], r: number): boolean =>
    list.every((place) => (r < cut ? place >= cut : place < cut));
  return cut > 1 && cut < rows.length - 1 && lists.every(crosses);
}
