import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import { isComment } from "../input/comments.js";
import type { Input } from "../input/input.js";
import { isBlank, plainText, quoted, trimLine, wordsOf } from "../input/text.js";
import { cellsOf, type Delimiter, detectDelimiter } from "../tables/grid.js";
import { sideHeaded } from "../tables/headings.js";
import type { PeopleCollector } from "./people-collector.js";
import { haveTwoSides, peopleFormat } from "./people-format.js";

/** Lines of a name, a colon and the choices. */
export const named = peopleFormat({
  name: "named",
  what: "a name, a colon and the choices on each line",
  recognise,
  fill,
});

/** A name and a colon, but not a time of day or a web address. */
const NAME_AND_COLON = /^("([^"]|"")*"\s*|[^,;\t":{]*)(:(?!\d\d\b)|(?<!\d):)(?!\/\/)/;
const PERSON = /^(?:"((?:[^"]|"")*)"\s*|([^:]*)):(.*)$/s;

function recognise({ head }: Input): Recognition {
  const lines = head.filter((line) => sideHeaded(line) === undefined).map((line) => line.slice(0, 400));
  const lists = lines.filter((line) => NAME_AND_COLON.test(line));
  if (2 * lists.length < lines.length || lists.every((line) => /^[\d\W]*$/.test(line) && !line.startsWith('"')))
    return undefined;
  const isHeaded = [0, 1].every((s) => head.some((line) => sideHeaded(line) === s));
  const owners = new Set(lists.map((line) => nameIn(PERSON.exec(line))));
  const rows = lists
    .map((line) => PERSON.exec(line))
    .map((person) => [
      nameIn(person),
      ...(person?.[3].match(/[^,;>\s]([^,;>]*[^,;>\s])?/g) ?? []).flatMap((cell) =>
        owners.has(cell) ? cell : wordsOf(cell),
      ),
    ]);
  return (isHeaded || haveTwoSides(rows)) && !lists.some((line) => /^[^"]*[{=]\s*$/.test(line))
    ? FIT.checked
    : FIT.fits;
}

async function fill(input: Input, collector: PeopleCollector): Promise<void> {
  const written = input.head.flatMap((line) => PERSON.exec(line)?.[3].trim() || []);
  const inBrackets = written.every((list) => /^\[.*\],?$/s.test(list));
  const unwrap = (list: string): string => (inBrackets ? list.trim().replace(/^\[(.*)\],?$/s, "$1") : list);
  const owners = new Set(input.head.map((line) => nameIn(PERSON.exec(line))));
  const delimiter = listDelimiter(written.map(unwrap), owners);
  const choicesIn = (list: string): string[] =>
    (delimiter === ">"
      ? list.split(/[>≻]/).flatMap((cell) => cellsOf(cell, "\t"))
      : cellsOf(unwrap(list), delimiter)
    ).filter((choice) => choice !== "");
  const headings = input.head.flatMap((line, i) =>
    !line.startsWith('"') && sideHeaded(line) !== undefined ? [i] : [],
  );
  // Even with a colon in it, a line is a title above the first of two headings, or set apart and naming nobody.
  const lines = input.top
    .slice(input.firstLine - 1)
    .map(trimLine)
    .filter((line) => !isComment(line));
  const opening = lines.slice(0, lines.concat("").findIndex(isBlank)).map((line) => PERSON.exec(line));
  const namesNobody = (person: RegExpExecArray | null): boolean =>
    person !== null &&
    person[3].trim() !== "" &&
    !choicesIn(person[3]).some((choice) => owners.has(choice)) &&
    !written.some((list) => list.includes(nameIn(person)));
  const isSetApart = collector.holdsBothSides && opening.length < input.head.length - 1 && opening.every(namesNobody);
  let titles = headings.length > 1 ? headings[0] - Number(input.head[0] === "---") : isSetApart ? opening.length : 0;
  await input.eachLine((text) => {
    const line = trimLine(text);
    if (input.isComment(line) || line === "---") return;
    if (isBlank(line)) return collector.gap();
    if (titles-- > 0) return collector.title(line);
    if (!line.startsWith('"') && collector.takeHeading(line)) return;
    const person = PERSON.exec(line);
    if (person !== null) return void collector.add(nameIn(person), choicesIn(person[3]));
    if (collector.isEmpty()) return collector.title(line);
    throw new InputError(`expected a name, a colon and the choices, but found ${quoted(line)}; start a comment with #`);
  });
}

function nameIn(person: RegExpExecArray | null): string {
  return plainText(person?.[1]?.replaceAll('""', '"') ?? person?.[2] ?? "").trim();
}

/** Lists of one name show no delimiter, so spaces separate only where they are not part of people's names. */
function listDelimiter(lists: readonly string[], owners: ReadonlySet<string>): Delimiter | ">" {
  const several = lists.filter((list) => !owners.has(list));
  if (several.some((list) => /^[^"]*[^<\s]\s*[>≻]\s*\S/.test(list)) && !several.some((list) => list.includes(",")))
    return ">";
  const delimiter = detectDelimiter(several.filter((list) => /[,;\t]/.test(list.replace(/"[^"]*"/g, ""))));
  if (delimiter !== " ") return delimiter;
  return several.some((list) => /\s/.test(list)) ? " " : ",";
}
