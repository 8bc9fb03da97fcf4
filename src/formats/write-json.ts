import type { Instance, Side } from "../marriage/instance.js";
import { chunkedLists } from "./chunks.js";

/** What a JSON file can say besides the lists. */
export interface JsonExtras {
  readonly target?: number;
  /** Where the instance came from: any JSON value. */
  readonly source?: unknown;
}

/** Names that are kept ready to write. Few sides are larger, and those that are mostly name each person once. */
const CACHED_NAMES = 1 << 16;

/** The instance as `bsm/1` JSON, one person a line, in chunks of about 64 KB. */
export function* writeJson({ men, women }: Instance, { target, source }: JsonExtras = {}): Iterable<string> {
  const k = target === undefined ? "" : `"k":${target},`;
  const origin = source === undefined ? "" : `"source":${JSON.stringify(source)},`;
  yield `{"format":"bsm/1",${k}${origin}"men":{`;
  yield* writeSide(men, women);
  yield '\n},"women":{';
  yield* writeSide(women, men);
  yield "\n}}\n";
}

function writeSide({ offsets, partners, ranks, nameOf }: Side, other: Side): Iterable<string> {
  const partnerName = quotedNames(other);
  return chunkedLists(offsets, {
    opening: (person) => `${person === 0 ? "\n" : ",\n"}${quote(nameOf(person))}${ranks === null ? ":[" : ":{"}`,
    choice: (entry, first) => {
      const name = first ? partnerName(partners[entry]) : `,${partnerName(partners[entry])}`;
      return ranks === null ? name : `${name}:${ranks[entry]}`;
    },
    closing: ranks === null ? "]" : "}",
  });
}

function quotedNames({ count, nameOf }: Side): (person: number) => string {
  const owners = new Int32Array(Math.min(count, CACHED_NAMES)).fill(-1);
  const names = new Array<string>(owners.length).fill("");
  return (person) => {
    const slot = person % CACHED_NAMES;
    if (owners[slot] !== person) {
      owners[slot] = person;
      names[slot] = quote(nameOf(person));
    }
    return names[slot];
  };
}

function quote(name: string): string {
  return JSON.stringify(name);
}
