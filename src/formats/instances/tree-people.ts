import { isMissing, quoted } from "../input/text.js";
import type { Value } from "../input/tree.js";
import { isCapacityColumn, isSideColumn } from "../tables/headings.js";
import { PeopleCollector } from "./people-collector.js";
import { addRanked, noteScale, SCORE_WORDS } from "./ranks.js";
import { sidesBy } from "./sheet.js";
import { capacityMessage, type LabelledSide, NOUNS, SideBuilder, SideLimit, tieMessage } from "./side-builder.js";

/** The label of a person in a list of lists, who has only a position. */
export const UNNAMED = -1;

/** People in a tree: one side, or everyone if `side` is not given. */
export interface Group {
  readonly people: Value;
  readonly side?: number;
  readonly key?: string;
  /** The names that go with a list of lists. */
  readonly names?: Value;
}

const LIST_KEY = /pref|choice|^rank|list|order|scores|ratings/i;

/** Whether this is a map or a list of people: something in it must have parts. A list of names has none. */
export function holdsPeople(value: Value): boolean {
  if (value.isList) return value.items().next().value?.isScalar === false;
  for (const [, choices] of value.entries()) if (!choices.isNull) return !choices.isScalar;
  return false;
}

/** The sides that the groups hold. `isOurs` vouches for their numbers being ranks. */
export function readGroups(groups: readonly Group[], only?: number, isOurs = false): LabelledSide[] {
  const { input, names } = groups[0].people.tree;
  const limit = new SideLimit(input.options.maxPairs);
  return groups.flatMap((group) => {
    const rows = group.people.isList && group.side === undefined ? [...group.people.items()] : [];
    if (
      group.side !== undefined ||
      (rows[0]?.isList &&
        rows[0].size === 3 + rows.length / 2 &&
        [...rows[0].items()].every((item) => /^\d+$/.test(item.text)))
    ) {
      // Everyone in one square array is the men and then the women.
      const builders = (group.side === undefined ? [0, 1] : [0]).map(() => new SideBuilder(input, limit));
      let count = 0;
      readPeople(group, isOurs, (label, line) => {
        const builder = builders[Number(group.side === undefined && 2 * count++ >= rows.length)];
        builder.person(label, line);
        return builder;
      });
      return builders.map((builder) => builder.side());
    }
    const collector = new PeopleCollector(input, names, only);
    const sideOf = sidesBy([...group.people.items()].flatMap((person) => fieldOf(person, isSideColumn)?.text ?? []));
    readPeople(group, isOurs, (label, line, record) => {
      if (label === UNNAMED)
        throw group.people.fault('this is a list, as a graph may be; an instance has "men" and "women"');
      const side = record && fieldOf(record, isSideColumn);
      return collector.person(label, line, side && sideOf(side.text, names.nameOf(label)));
    });
    return collector.finish();
  });
}

function fieldOf(record: Value, isKey: (key: string) => boolean): Value | undefined {
  for (const [key, value] of record.entries()) if (isKey(key.text)) return value;
  return undefined;
}

/** A record holds its choices under a key such as "preferences". In a preference function, every value is a number. */
function choicesOf(record: Value): Value | undefined {
  const lists = [...record.entries()].filter(([, value]) => !value.isScalar);
  return (lists.length === 1 ? lists[0] : lists.find(([key]) => LIST_KEY.test(key.text)))?.[1];
}

function readPeople(
  { people, side, key = "", names: given }: Group,
  isOurs: boolean,
  start: (label: number, line: number, record?: Value) => SideBuilder,
): void {
  const { input, names } = people.tree;
  const { numbers = SCORE_WORDS.test(key) ? "scores" : "ranks" } = input.options;
  const scale = { numbers: numbers === "scores" ? "scores" : "ranks" } as const;
  const tally = { functions: 0, withOne: 0 };
  let count = 0;
  const add = (name: Value | undefined, held: Value): void => {
    const place = ++count;
    const who = (): string =>
      `${NOUNS[side ?? 2] ?? "person"} ${name === undefined ? `number ${place}` : quoted(name.text)}`;
    const inner = held.isMap && !isOurs ? choicesOf(held) : undefined;
    const choices = inner ?? held;
    const capacity = inner && fieldOf(held, isCapacityColumn);
    if (capacity !== undefined && capacity.text !== "1") throw held.fault(capacityMessage(who(), capacity.text));
    if (name?.isScalar === false || (choices.isScalar && !choices.isNull))
      throw held.fault(`${who()} must have a name and a list of choices, such as [], not ${quoted(choices.text)}`);
    const builder = start(name?.id ?? UNNAMED, held.line, inner && held);
    if (choices.isMap) {
      const cells = Array.from(
        choices.entries(),
        ([partner, rank]) => [partner.id, rank.isNull ? "" : rank.text] as const,
      );
      tally.functions += Number(cells.length > 1);
      tally.withOne += Number(cells.length > 1 && cells.some(([, rank]) => rank === "1"));
      addRanked(builder, cells, { ...scale, who, nameOf: (id) => names.nameOf(id), line: held.line });
      return;
    }
    if (!choices.giveStrings(builder)) for (const item of choices.items()) addChoice(builder, item, who);
  };
  for (const [name, held] of people.entries()) add(name, held);
  const listed = given?.items();
  for (const item of people.isList ? people.items() : []) {
    const [first, second, third] = item.items();
    // A Map's entry is a name and a list, and YAML's "- Al: […]" is a map of one.
    if (
      second?.isScalar === false &&
      third === undefined &&
      first.isScalar &&
      (item.isMap || second.size > 4 || !/^\d+$/.test(first.text))
    )
      add(first, second);
    else if (item.isMap) add(fieldOf(item, (text) => /^(name|person)$/i.test(text)) ?? item.get("id"), item);
    else add(listed?.next().value, item);
  }
  if (tally.functions > 0) noteScale(input, { ...scale, isGuess: !isOurs && 2 * tally.withOne < tally.functions });
}

/** Tools that allow ties write each choice as a list of one. */
function addChoice(builder: SideBuilder, item: Value, who: () => string): void {
  const [choice = item, tied] = item.items();
  if (item.isMap || !choice.isScalar) {
    if (item.size > 3) throw item.fault(`the choices of ${who()} must be names, not nested lists or objects`);
  } else if (tied !== undefined) throw item.fault(tieMessage(who()));
  else if (!choice.isNull || isMissing(choice.text)) builder.choice(choice.id);
}
