import { InputError } from "../../errors.js";
import type { Instance } from "../../marriage/instance.js";
import type { InstanceFormat } from "../format-names.js";
import { cellsOf, type Delimiter, detectDelimiter } from "../input/cells.js";
import { type Input, isBlank, isComment, quoted, tidy } from "../input/input.js";
import type { SideLimit } from "./draft.js";
import { sideHeaded } from "./headings.js";
import { NameTable } from "./names.js";
import { resolve } from "./resolve.js";
import { Roster } from "./roster.js";
import { readSheet } from "./sheet.js";

/** Reads lists of names, as lines such as `Ann: Bob, Cy` or as a sheet, from one file or from one for each side. */
export async function readNamed(
  inputs: readonly Input[],
  formats: readonly InstanceFormat[],
  limit: SideLimit,
): Promise<{ instance: Instance; format: InstanceFormat }> {
  const names = new NameTable();
  const rosters = inputs.map((input) => new Roster(input, names, limit));
  for (const [i, input] of inputs.entries()) {
    await input.within(() => (formats[i] === "named" ? readLines : readSheet)(input, rosters[i]));
  }
  const [men, women] = rosters.length === 1 ? rosters[0].bothSides() : rosters.map((roster, s) => roster.onlySide(s));
  return { instance: resolve(names, men, women), format: formats[0] === "named" ? "named" : "csv" };
}

const PERSON = /^(?:"((?:[^"]|"")*)"\s*|([^:]*)):(.*)$/s;

/** Lines of a name, a colon and the choices. */
async function readLines(input: Input, roster: Roster): Promise<void> {
  const lists = input.head.flatMap((line) => PERSON.exec(line)?.[3].trim() || []);
  const owners = new Set(input.head.map((line) => nameIn(PERSON.exec(line))));
  const delimiter = listDelimiter(lists, owners);
  const headingAt = input.head.findIndex((line) => sideHeaded(line) !== undefined);
  // What stands above the first of two headings is a title, even with a colon in it.
  let titles = input.head.filter((line) => sideHeaded(line) !== undefined).length > 1 ? headingAt : 0;
  await input.eachLine((text) => {
    const line = tidy(text);
    if (isComment(line)) return;
    if (isBlank(line)) return roster.gap();
    if (titles-- > 0) return;
    if (sideHeaded(line) !== undefined && !roster.knows(line.replace(/\s*:$/, "")))
      return roster.heading(sideHeaded(line));
    const person = PERSON.exec(line);
    if (person === null) {
      if (roster.isEmpty()) return roster.title(line);
      throw new InputError(
        `expected a name, a colon and the choices, but found ${quoted(line)}; start a comment with #`,
      );
    }
    const list = delimiter === " " ? person[3].replace(/\s[>≻]\s/g, " ") : person[3];
    const choices =
      delimiter === ">" ? list.split(/[>≻]/).flatMap((cell) => cellsOf(cell, "\t")) : cellsOf(list, delimiter);
    roster.add(
      nameIn(person),
      choices.filter((choice) => choice !== ""),
    );
  });
}

function nameIn(person: RegExpExecArray | null): string {
  return (person?.[1]?.replaceAll('""', '"') ?? person?.[2] ?? "").trim();
}

/** Lists of one name show no delimiter, so spaces separate only where they are not part of people's names. */
function listDelimiter(lists: readonly string[], owners: ReadonlySet<string>): Delimiter | ">" {
  const several = lists.filter((list) => !owners.has(list));
  if (several.some((list) => /\s[>≻]\s/.test(list)) && !several.some((list) => list.includes(","))) return ">";
  const delimiter = detectDelimiter(several.filter((list) => /[,;\t]/.test(list.replace(/"[^"]*"/g, ""))));
  if (delimiter !== " ") return delimiter;
  return several.some((list) => /\s/.test(list)) ? " " : ",";
}
