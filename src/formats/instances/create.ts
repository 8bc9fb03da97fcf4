import type { Instance } from "../../marriage/instance.js";
import { InputError } from "../../support/errors.js";
import { NameTable } from "../input/name-table.js";
import { quoted } from "../input/text.js";
import { resolve } from "./resolve.js";
import {
  type FilePosition,
  FileSideBuilder,
  type LabelledSide,
  NOUNS,
  PLURALS,
  SideLimit,
  tieMessage,
} from "./side-builder.js";

type Name = string | number;
type ByName<Value> = Readonly<Record<string, Value>> | ReadonlyMap<Name, Value>;

/** Each person's choices: a list of names, best first, or a rank for each name. */
export type Preferences = ByName<readonly Name[] | ByName<number>>;

/**
 * An instance from plain objects or Maps, in the shape of the JSON format. A Map keeps its order, where an object
 * puts names that look like integers first.
 *
 * @param sides Each man's and each woman's choices. A choice that is not returned is dropped.
 * @param warn Is told when choices are dropped.
 * @returns The instance.
 * @throws {InputError} If a name is unknown or listed twice, there is a tie, or a rank is no whole number from 1.
 * @example
 * const instance = createInstance({ men: { Al: ["Xia", "Yun"] }, women: { Xia: ["Al"], Yun: { Al: 3 } } });
 */
export function createInstance(
  sides: { readonly men: Preferences; readonly women: Preferences },
  warn?: (note: string) => void,
): Instance {
  const names = new NameTable();
  const origin: FilePosition = {
    locate: (error) => error,
    note: (message) => warn?.(message),
    refuseUnlessCertain: () => {},
  };
  const side = (s: number): LabelledSide => {
    const builder = new FileSideBuilder(origin, new SideLimit(Infinity));
    for (const [name, choices] of entriesOf(sides[PLURALS[s]], `"${PLURALS[s]}" must map names to choices`)) {
      builder.person(names.idOf(String(name)), 0);
      for (const [choice, rank] of rankedChoices(`${NOUNS[s]} ${quoted(String(name))}`, choices))
        builder.choice(names.idOf(String(choice)), rank);
    }
    return builder.side();
  };
  return resolve(names, side(0), side(1));
}

/** Each choice with its rank, which is 0 in a plain list. */
function* rankedChoices(who: string, choices: readonly Name[] | ByName<number>): Generator<readonly [Name, number]> {
  if (Array.isArray(choices)) {
    if (choices.some(Array.isArray)) throw new InputError(tieMessage(who));
    return yield* choices.map((choice) => [choice, 0] as const);
  }
  for (const [choice, rank] of entriesOf(choices as ByName<number>, `${who} must have a list of choices`)) {
    if (!Number.isSafeInteger(rank) || rank < 1)
      throw new InputError(`${who} gives ${quoted(String(choice))} the rank ${rank}; ranks are whole numbers from 1`);
    yield [choice, rank];
  }
}

function entriesOf<Value>(map: ByName<Value>, complaint: string): Iterable<readonly [Name, Value]> {
  if (typeof map !== "object" || map === null || Array.isArray(map)) throw new InputError(complaint);
  return map instanceof Map ? map : Object.entries(map);
}
