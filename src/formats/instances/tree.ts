import { FIT, type Recognition } from "../detect/format.js";
import type { Input, ReadingFlags } from "../input/input.js";
import { NameTable } from "../input/name-table.js";
import { quoted } from "../input/text.js";
import type { Syntax, Value } from "../input/tree.js";
import { sideMentioned } from "../tables/headings.js";
import { byPosition, withIds } from "./positions.js";
import { numbersCalled } from "./ranks.js";
import { resolve } from "./resolve.js";
import {
  capacityMessage,
  errorAtPerson,
  type InstanceRead,
  type InstanceReader,
  type LabelledSide,
  PLURALS,
} from "./side-builder.js";
import { holdsPeople, type PeopleEntry, readGroups, type TreeSides, UNNAMED } from "./tree-people.js";

/** The two sides under any names, or everyone together; in one file, or in one for each side. */
export function instanceTreeFormat<Name extends string>(syntax: Syntax<Name>): InstanceReader<Name> {
  return {
    name: syntax.name,
    what: `preferences in ${syntax.what}`,
    extensions: syntax.extensions,
    recognise(...files: Input[]): Recognition {
      const shown = files.map((file) => syntax.recognise(file));
      if (shown.includes(undefined)) return undefined;
      const isBsmFormat =
        /^\{\s*("(format|k)"\s*:[^,]*,\s*)*"(format"\s*:\s*"bsm\/|(wo)?men"\s*:\s*(\{|\[\s*\[))/i.test(
          files[0].head
            .slice(0, 8)
            .map((line) => line.slice(0, 200))
            .join(""),
        );
      return isBsmFormat && shown[0] === FIT.checked ? FIT.marked : FIT.checked;
    },
    async read(...files: Input[]): Promise<InstanceRead> {
      const names = new NameTable();
      const contents: TreeContent[] = [];
      for (const [s, file] of files.entries()) {
        contents.push(
          await file.within(async () => contentOf(await syntax.parse(file, names), files.length === 1 ? undefined : s)),
        );
      }
      const { target = contents[1]?.target, source } = contents[0];
      const sides = contents.flatMap((content) => content.sides);
      const labels = contents.flatMap((content) => content.labels);
      return { ...instanceOf(names, { sides, labels }, files[0].options), target, source };
    },
  };
}

/** People go by their names, unless they have none, or are numbered under a key or a flag that speaks of ranks. */
function instanceOf(names: NameTable, { sides, labels }: TreeSides, flags: ReadingFlags): InstanceRead {
  const [men, women] = sides;
  const isUnnamed = (side: LabelledSide): boolean => side.labels[0] === UNNAMED;
  const areNumbers = (ids: Int32Array): boolean => ids.every((id) => /^\d{1,9}$/.test(names.nameOf(id)));
  const asNumbers = (ids: Int32Array): Int32Array => ids.map((id) => Number(names.nameOf(id)));
  if (sides.some(isUnnamed)) {
    const bad = sides.find((side) => side.partners.length > 0 && !(isUnnamed(side) && areNumbers(side.partners)));
    const message = "people without names must all list numbers; map each name to that person's choices";
    if (bad !== undefined) throw errorAtPerson(bad, 0, message);
    const [his, hers] = sides.map((side) => ({ ...side, partners: asNumbers(side.partners) }));
    return byPosition(his, hers, flags, labels);
  }
  const mayBeTable = labels.some((label) => numbersCalled(label) ?? (flags.numbers ?? "choices") !== "choices");
  if (!mayBeTable || !sides.every((side) => areNumbers(side.labels) && areNumbers(side.partners)))
    return { instance: resolve(names, men, women) };
  const [his, hers] = sides.map((side) => ({
    ...side,
    labels: asNumbers(side.labels),
    partners: asNumbers(side.partners),
  }));
  return withIds(his, hers, flags, labels);
}

interface TreeContent extends TreeSides {
  readonly target?: number;
  readonly source?: unknown;
}

/** A key of a map, with its value. */
interface TreeField {
  readonly key: string;
  readonly value: Value;
}

const MAX_SOURCE_CELLS = 3_000_000;
const SETTINGS = /^(format|k|source|instance|capacit(y|ies))$/i;
const GRAPH_KEYS = ["nodes", "edges", "links", "vertices", "adjacency", "elements"];

/** `only` is the side that the file is for, unless it holds both. */
function contentOf(root: Value, only?: number): TreeContent {
  const { input } = root.tree;
  const isSettings = only === undefined || ["format", "k"].some((key) => root.get(key)?.isScalar);
  const all = Array.from(root.entries(), ([key, value]) => ({ key: key.isScalar ? key.text : "", value }));
  const groups = groupsIn(
    all.filter(({ key }) => !SETTINGS.test(key) || !isSettings),
    root,
    only,
  );
  if (groups === undefined) return readGroups(peopleOf(root, only), only);

  const target = targetOf(root, all);
  if (!Array.isArray(groups)) {
    const inner = contentOf(groups.value, only);
    const labels = inner.labels.length > 0 ? [...inner.labels, groups.key] : [];
    return { ...inner, labels, target: inner.target ?? target };
  }
  const isUsed = (value: Value): boolean => groups.some((group) => group.people === value || group.names === value);
  const ignored = all.filter(({ key, value }) => !SETTINGS.test(key) && !isUsed(value)).map(({ key }) => quoted(key));
  if (ignored.length > 0) input.note(`ignored ${ignored.slice(0, 5).join(", ")}`);
  const source = root.get("source");
  const isTooLarge = (source?.size ?? 0) > MAX_SOURCE_CELLS;
  if (isTooLarge) input.note('left out "source", which holds more than a million values');
  const isBsmFormat = root.get("format") !== undefined;
  return { ...readGroups(groups, only, isBsmFormat), target, source: isTooLarge ? undefined : source?.plain() };
}

/** Checks the settings beside the lists, and returns the target among them. */
function targetOf(root: Value, all: readonly TreeField[]): number | undefined {
  const keys = all.map(({ key }) => key.trim().toLowerCase());
  const twice = keys.find((key, i) => i < 1000 && keys.indexOf(key) < i);
  if (twice !== undefined) throw root.error(`the key ${quoted(twice)} is given twice; keep one`);
  const [format, k] = [root.get("format"), root.get("k")];
  if (format !== undefined && format.text.trim().toLowerCase() !== "bsm/1")
    throw format.error(`the "format" is ${quoted(format.text)}, but this version of bsm reads only "bsm/1"`);
  for (const { key, value } of all) if (/capacit/i.test(key)) requireOnes("someone", value);
  if (k === undefined || k.isNull) return undefined;
  if (/^\s*\d/.test(k.text) && Number.isSafeInteger(Number(k.text))) return Number(k.text);
  throw k.error(`"k" must be a whole number, not ${quoted(k.text)}`);
}

/** The sides among a map's fields, or the one field that holds them further in. Undefined if its keys are people. */
function groupsIn(all: readonly TreeField[], root: Value, only?: number): PeopleEntry[] | TreeField | undefined {
  const isEmptySide = (key: string, value: Value): boolean =>
    value.size === 3 && /^(wo)?men$/i.test(key.trim()) && (only === undefined || value.isMap);
  const candidates = all.filter(
    ({ key, value }) =>
      holdsPeople(value) || isEmptySide(key, value) || (only === undefined && value.isMap && /^(wo)?men$/i.test(key)),
  );
  const find = (among: readonly TreeField[], s: number): TreeField | undefined =>
    among.find(({ key }) => key.trim().toLowerCase() === PLURALS[s]) ??
    among
      .filter(({ key }) => sideMentioned(key) === s)
      .sort((a, b) => Number(/pref/i.test(b.key)) - Number(/pref/i.test(a.key)))[0];
  const lists = all.filter(({ value }) => value.isList && value.size > 3 && !holdsPeople(value));
  const groupOf = ({ key, value }: TreeField, side: number): PeopleEntry => {
    const names = value.isList ? find(lists, side)?.value : undefined;
    return { people: value, side, key, names };
  };
  const [his, hers] = [0, 1].map((s) => find(candidates, s));
  if (only !== undefined) {
    const misplaced = [hers, his][only];
    if (misplaced?.key.toLowerCase() === PLURALS[1 - only])
      throw misplaced.value.error(`this file is for the ${PLURALS[only]}, but holds "${misplaced.key}"`);
    const isAlone =
      candidates.length === 1 && all.every(({ value }) => value.isScalar || value === candidates[0].value);
    return isAlone ? [groupOf(candidates[0], only)] : undefined;
  }
  const sides = his !== undefined && hers !== undefined ? [his, hers] : otherSides(root, candidates, his, hers);
  return Array.isArray(sides) ? sides.map(groupOf) : sides;
}

/** With no key for each of men and women: two fields under other names, or one that holds both sides further in. */
function otherSides(
  root: Value,
  candidates: readonly TreeField[],
  his?: TreeField,
  hers?: TreeField,
): TreeField[] | TreeField | undefined {
  const instance = root.get("instance");
  if (instance?.isMap) return { key: "instance", value: instance };
  if (GRAPH_KEYS.some((key) => root.get(key) !== undefined) && candidates.length > 0)
    throw root.error("this is a graph, not a marriage instance");
  if (candidates.length === 2) {
    const [first, second] = his === candidates[1] || hers === candidates[0] ? candidates.toReversed() : candidates;
    root.tree.input.note(`took ${quoted(first.key)} for the men and ${quoted(second.key)} for the women`);
    return [first, second];
  }
  if (candidates.length !== 1) return undefined;
  if (his === undefined && hers === undefined) return candidates[0];
  throw root.error(`found ${quoted(candidates[0].key)} but no "${PLURALS[his ? 1 : 0]}"; an instance has both`);
}

/** The groups in a value that has no keys for the sides. It holds one side, everyone, or a list of the two sides. */
function peopleOf(root: Value, only?: number): PeopleEntry[] {
  if (only !== undefined) return [{ people: root, side: only }];
  const status = root.get("status");
  if (status?.isScalar) throw root.error(`this is a result (status ${quoted(status.text)}) with no instance in it`);
  const [first, second, third] = root.items();
  if (
    root.isList &&
    third === undefined &&
    [first, second].every((side) => side !== undefined && holdsPeople(side) && side.get("name") === undefined)
  )
    return [first, second].map((people, side) => ({ people, side }));
  if (!holdsPeople(root))
    throw root.unknownLayout('found no preferences; an instance has "men" and "women", each a map from names to lists');
  return [{ people: root }];
}

function requireOnes(who: string, value: Value): void {
  if (value.isScalar && Number(value.text) !== 1) throw value.error(capacityMessage(who, value.text));
  if (value.isList) for (const item of value.items()) requireOnes(who, item);
  for (const [key, item] of value.entries()) requireOnes(quoted(key.text), item);
}
