import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { NameTable } from "../input/name-table.js";
import { quoted } from "../input/text.js";
import type { Syntax, Value } from "../input/tree.js";
import { sideMentioned } from "../tables/headings.js";
import { byPosition } from "./positions.js";
import { resolve } from "./resolve.js";
import {
  capacityMessage,
  errorAtPerson,
  type InstanceRead,
  type InstanceReader,
  type LabelledSide,
  PLURALS,
} from "./side-builder.js";
import { type Group, holdsPeople, readGroups, UNNAMED } from "./tree-people.js";

/** The two sides under any names, or everyone together; in one file, or in one for each side. */
export function instanceIn<Name extends string>(syntax: Syntax<Name>, sample: string): InstanceReader<Name> {
  return {
    name: syntax.name,
    what: `preferences in ${syntax.what}`,
    extensions: syntax.extensions,
    sample: [sample],
    recognise(...files: Input[]): Recognition {
      const shown = files.map((file) => syntax.recognise(file));
      if (shown.includes(undefined)) return undefined;
      const isOurs = /^\{\s*("(format|k)"\s*:[^,]*,\s*)*"(format"\s*:\s*"bsm\/|(wo)?men"\s*:\s*(\{|\[\s*\[))/i.test(
        files[0].head
          .slice(0, 8)
          .map((line) => line.slice(0, 200))
          .join(""),
      );
      return isOurs && shown[0] === FIT.checked ? FIT.marked : FIT.checked;
    },
    async read(...files: Input[]): Promise<InstanceRead> {
      const names = new NameTable();
      const contents: Content[] = [];
      for (const [s, file] of files.entries()) {
        contents.push(
          await file.within(async () => contentOf(await syntax.parse(file, names), files.length === 1 ? undefined : s)),
        );
      }
      const [men, women] = contents.flatMap(({ sides }) => sides);
      const extras = { target: contents[0].target ?? contents[1]?.target, source: contents[0].source };
      if (men.labels[0] !== UNNAMED && women.labels[0] !== UNNAMED)
        return { instance: resolve(names, men, women), ...extras };
      for (const side of [men, women]) {
        side.partners.forEach((id, entry) => {
          const name = names.nameOf(id);
          if (side.labels[0] !== UNNAMED || !/^\d{1,9}$/.test(name))
            throw errorAtPerson(
              side,
              0,
              "people without names must all list numbers; map each name to that person's choices",
            );
          side.partners[entry] = Number(name);
        });
      }
      return { ...byPosition(men, women, files[0].options), ...extras };
    },
  };
}

interface Content {
  readonly sides: readonly LabelledSide[];
  readonly target?: number;
  readonly source?: unknown;
}

const MAX_SOURCE_CELLS = 3_000_000;
const SETTINGS = /^(format|k|source|instance|capacit(y|ies))$/i;
const GRAPH_KEYS = ["nodes", "edges", "links", "vertices", "adjacency", "elements"];

/** `only` is the side that the file is for, unless it holds both. */
function contentOf(root: Value, only?: number): Content {
  const { input } = root.tree;
  const isSettings = only === undefined || ["format", "k"].some((key) => root.get(key)?.isScalar);
  const all = Array.from(root.entries(), ([key, value]) => ({ key: key.isScalar ? key.text : "", value }));
  const groups = groupsIn(
    all.filter(({ key }) => !SETTINGS.test(key) || !isSettings),
    root,
    only,
  );
  if (groups === undefined) return { sides: readGroups(peopleOf(root, only), only) };

  const keys = all.map(({ key }) => key.trim().toLowerCase());
  const twice = keys.find((key, i) => i < 1000 && keys.indexOf(key) < i);
  if (twice !== undefined) throw root.fault(`the key ${quoted(twice)} is given twice; keep one`);
  const [format, k, source] = ["format", "k", "source"].map((key) => root.get(key));
  if (format !== undefined && format.text.trim().toLowerCase() !== "bsm/1")
    throw format.fault(`the "format" is ${quoted(format.text)}, but this version of bsm reads only "bsm/1"`);
  const target = k === undefined || k.isNull ? undefined : /^\s*\d/.test(k.text) ? Number(k.text) : Number.NaN;
  if (k !== undefined && !Number.isSafeInteger(target ?? 0))
    throw k.fault(`"k" must be a whole number, not ${quoted(k.text)}`);
  for (const { key, value } of all) if (/capacit/i.test(key)) requireOnes("someone", value);
  if (!Array.isArray(groups)) {
    const inner = contentOf(groups, only);
    return { ...inner, target: inner.target ?? target };
  }
  const isUsed = (value: Value): boolean => groups.some((group) => group.people === value || group.names === value);
  const ignored = all.filter(({ key, value }) => !SETTINGS.test(key) && !isUsed(value)).map(({ key }) => quoted(key));
  if (ignored.length > 0) input.note(`ignored ${ignored.slice(0, 5).join(", ")}`);
  if (source !== undefined && source.size > MAX_SOURCE_CELLS)
    input.note('left out "source", which holds more than a million values');
  const kept = source !== undefined && source.size <= MAX_SOURCE_CELLS ? source.plain() : undefined;
  return { sides: readGroups(groups, only, format !== undefined), target, source: kept };
}

/** The sides among a map's keys, or the one value further in that holds them. Undefined if its keys are people. */
function groupsIn(
  all: readonly { key: string; value: Value }[],
  root: Value,
  only?: number,
): Group[] | Value | undefined {
  const isEmptySide = (key: string, value: Value): boolean =>
    value.size === 3 && /^(wo)?men$/i.test(key.trim()) && (only === undefined || value.isMap);
  const candidates = all.filter(
    ({ key, value }) =>
      holdsPeople(value) || isEmptySide(key, value) || (only === undefined && value.isMap && /^(wo)?men$/i.test(key)),
  );
  const find = (among: typeof all, s: number): (typeof all)[number] | undefined =>
    among.find(({ key }) => key.trim().toLowerCase() === PLURALS[s]) ??
    among
      .filter(({ key }) => sideMentioned(key) === s)
      .sort((a, b) => Number(/pref/i.test(b.key)) - Number(/pref/i.test(a.key)))[0];
  const lists = all.filter(({ value }) => value.isList && value.size > 3 && !holdsPeople(value));
  const groupOf = ({ key, value }: (typeof all)[number], side: number): Group => {
    const names = value.isList ? find(lists, side)?.value : undefined;
    return { people: value, side, key, names };
  };
  const [his, hers] = [0, 1].map((s) => find(candidates, s));
  if (only !== undefined) {
    const stranger = [hers, his][only];
    if (stranger?.key.toLowerCase() === PLURALS[1 - only])
      throw stranger.value.fault(`this file is for the ${PLURALS[only]}, but holds "${stranger.key}"`);
    const isAlone =
      candidates.length === 1 && all.every(({ value }) => value.isScalar || value === candidates[0].value);
    return isAlone ? [groupOf(candidates[0], only)] : undefined;
  }
  if (his !== undefined && hers !== undefined) return [groupOf(his, 0), groupOf(hers, 1)];
  const instance = root.get("instance");
  if (instance?.isMap) return instance;
  if (GRAPH_KEYS.some((key) => root.get(key) !== undefined) && candidates.length > 0)
    throw root.fault("this is a graph, not a marriage instance");
  if (candidates.length === 2) {
    const [first, second] = his === candidates[1] || hers === candidates[0] ? candidates.toReversed() : candidates;
    root.tree.input.note(`took ${quoted(first.key)} for the men and ${quoted(second.key)} for the women`);
    return [groupOf(first, 0), groupOf(second, 1)];
  }
  const lone = his ?? hers;
  if (lone !== undefined && candidates.length === 1)
    throw root.fault(`found ${quoted(lone.key)} but no "${PLURALS[his === lone ? 1 : 0]}"; an instance has both`);
  return candidates.length === 1 ? candidates[0].value : undefined;
}

/** A value that is itself the people: one side, everyone, or a list of the two sides. */
function peopleOf(root: Value, only?: number): Group[] {
  if (only !== undefined) return [{ people: root, side: only }];
  const status = root.get("status");
  if (status?.isScalar) throw root.fault(`this is a result (status ${quoted(status.text)}) with no instance in it`);
  const [first, second, third] = root.items();
  if (
    root.isList &&
    third === undefined &&
    [first, second].every((side) => side !== undefined && holdsPeople(side) && side.get("name") === undefined)
  )
    return [first, second].map((people, side) => ({ people, side }));
  if (!holdsPeople(root))
    throw root.fault('found no preferences; an instance has "men" and "women", each a map from names to lists');
  return [{ people: root }];
}

function requireOnes(who: string, value: Value): void {
  if (value.isScalar && Number(value.text) !== 1) throw value.fault(capacityMessage(who, value.text));
  if (value.isList) for (const item of value.items()) requireOnes(who, item);
  for (const [key, item] of value.entries()) requireOnes(quoted(key.text), item);
}
