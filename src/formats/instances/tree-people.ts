import { isMissing, quoted } from "../input/text.js";
import type { Value } from "../input/tree.js";
import { isCapacityColumn, isSideColumn } from "../tables/headings.js";
import { PeopleCollector } from "./people-collector.js";
import { addRanked, noteScale, SCORE_WORDS } from "./ranks.js";
import { sidesBy } from "./sheet.js";
import { capacityMessage, FileSideBuilder, type LabelledSide, NOUNS, SideLimit, tieMessage } from "./side-builder.js";

/** The label of a person in a list of lists, who has only a position. */
export const UNNAMED = -1;

/** People in a tree: one side, or everyone if `side` is not given. */
export interface PeopleEntry {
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

/** One side or both, as a tree gives them. */
export interface TreeSides {
  readonly sides: readonly LabelledSide[];
  /** The keys above plain lists, which may say that their numbers are ranks. There are none above preference functions. */
  readonly labels: readonly string[];
}

/** The sides that the groups hold. `isBsmFormat` says that the file declares our format, in which numbers are ranks. */
export function readGroups(groups: readonly PeopleEntry[], only?: number, isBsmFormat = false): TreeSides {
  const labels = new Set<string>();
  const sides = groups.flatMap((group) =>
    readGroup(group, only, (start) => readPeople(group, isBsmFormat, labels, start)),
  );
  return { sides, labels: [...labels] };
}

/** Starts a person's list. `record` is the object that holds the person's name, side and choices, if there is one. */
type StartPerson = (label: number, line: number, record?: Value) => FileSideBuilder;

function readGroup(
  { people, side }: PeopleEntry,
  only: number | undefined,
  read: (start: StartPerson) => void,
): LabelledSide[] {
  const { input, names } = people.tree;
  const rows = side === undefined ? [...people.items()] : [];
  // Everyone in one array of 2n rows of n numbers is the men and then the women.
  const isArray =
    people.isList &&
    rows[0]?.isList &&
    rows[0].size === 3 + rows.length / 2 &&
    [...rows[0].items()].every(({ text }) => /^\d+$/.test(text));
  if (side !== undefined || isArray) {
    const builders = (isArray ? [0, 1] : [0]).map(
      () => new FileSideBuilder(input, new SideLimit(input.options.maxPairs)),
    );
    let count = 0;
    read((label, line) => {
      const builder = builders[isArray && 2 * count++ >= rows.length ? 1 : 0];
      builder.person(label, line);
      return builder;
    });
    return builders.map((builder) => builder.side());
  }
  const collector = new PeopleCollector(input, names, only);
  const sideOf = sidesBy(rows.flatMap((person) => fieldOf(person, isSideColumn)?.text ?? []));
  read((label, line, record) => {
    if (label === UNNAMED)
      throw people.unknownLayout('this is a list, as a graph may be; an instance has "men" and "women"');
    const word = record && fieldOf(record, isSideColumn);
    return collector.person(label, line, word && sideOf(word.text, names.nameOf(label)));
  });
  return collector.finish();
}

function fieldOf(record: Value, isKey: (key: string) => boolean): Value | undefined {
  for (const [key, value] of record.entries()) if (isKey(key.text)) return value;
  return undefined;
}

/** A record holds its choices under a key such as "preferences". In a preference function, every value is a number. */
function choicesOf(record: Value): [key: Value, choices: Value] | undefined {
  const lists = [...record.entries()].filter(([, value]) => !value.isScalar);
  return lists.length === 1 ? lists[0] : lists.find(([key]) => LIST_KEY.test(key.text));
}

/** Each person's name, if any, and the value that holds the person's choices. */
function* peopleIn({ people, names }: PeopleEntry): Generator<[name: Value | undefined, held: Value]> {
  if (people.isMap) return yield* people.entries();
  const listed = names?.items();
  for (const item of people.items()) {
    const [first, second, third] = item.items();
    // A Map's entry is a name and a list, and YAML's "- Al: […]" is a map of one.
    const isEntry = second?.isScalar === false && third === undefined && first.isScalar;
    if (isEntry && (item.isMap || second.size > 4 || !/^\d+$/.test(first.text))) yield [first, second];
    else if (item.isMap) yield [fieldOf(item, (text) => /^(name|person)$/i.test(text)) ?? item.get("id"), item];
    else yield [listed?.next().value, item];
  }
}

function readPeople(group: PeopleEntry, isBsmFormat: boolean, labels: Set<string>, start: StartPerson): void {
  const { people, side, key = "" } = group;
  const { input, names } = people.tree;
  const { numbers = SCORE_WORDS.test(key) ? "scores" : "ranks" } = input.options;
  const scale = { numbers: numbers === "scores" ? "scores" : "ranks" } as const;
  let [count, functions, functionsWithOne] = [0, 0, 0];
  const addFunction = (builder: FileSideBuilder, choices: Value, who: () => string, line: number): void => {
    const cells = Array.from(
      choices.entries(),
      ([partner, rank]) => [partner.id, rank.isNull ? "" : rank.text] as const,
    );
    functions += Number(cells.length > 1);
    functionsWithOne += Number(cells.length > 1 && cells.some(([, rank]) => rank === "1"));
    addRanked(builder, cells, { ...scale, who, nameOf: (id) => names.nameOf(id), line });
  };
  const addPerson = (name: Value | undefined, held: Value, who: () => string): void => {
    const [field, choices = held] = (isBsmFormat ? undefined : choicesOf(held)) ?? [];
    checkPerson(name, held, choices, who);
    const builder = start(name?.id ?? UNNAMED, held.line, field && held);
    if (choices.isList && choices.size > 3) labels.add(field?.text ?? key).add(key);
    if (choices.isMap) addFunction(builder, choices, who, held.line);
    else addList(builder, choices, who);
  };
  for (const [name, held] of peopleIn(group)) {
    const place = ++count;
    addPerson(name, held, () => `${NOUNS[side ?? 2] ?? "person"} ${name ? quoted(name.text) : `number ${place}`}`);
  }
  if (functions > 0) noteScale(input, { ...scale, isGuess: !isBsmFormat && 2 * functionsWithOne < functions });
}

function checkPerson(name: Value | undefined, held: Value, choices: Value, who: () => string): void {
  const capacity = held === choices ? undefined : fieldOf(held, isCapacityColumn);
  if (capacity !== undefined && capacity.text !== "1") throw held.error(capacityMessage(who(), capacity.text));
  if (name?.isScalar === false || (choices.isScalar && !choices.isNull))
    throw held.error(`${who()} must have a name and a list of choices, such as [], not ${quoted(choices.text)}`);
}

function addList(builder: FileSideBuilder, choices: Value, who: () => string): void {
  if (!choices.copyStringsTo(builder)) for (const item of choices.items()) addChoice(builder, item, who);
}

/** Adds one choice. Tools that allow ties write it as a list of one name, and a longer list is a tie. */
function addChoice(builder: FileSideBuilder, item: Value, who: () => string): void {
  const [choice = item, tied] = item.items();
  if (item.isMap || !choice.isScalar) {
    if (item.size > 3) throw item.error(`the choices of ${who()} must be names, not nested lists or objects`);
  } else if (tied !== undefined) throw item.error(tieMessage(who()));
  else if (!choice.isNull || isMissing(choice.text)) builder.choice(choice.id);
}
