/** A solver's command: its words, and the placeholders in them that stand for files. No shell ever sees it. */
import { homedir } from "node:os";
import { OUTPUT_FORMATS, type OutputFormat } from "../../src/formats/write-instance.js";
import { InputError } from "../../src/support/errors.js";

/** `{}` is the suite's own file, and a format's name is the instance in that format. */
export type Placeholder = "" | OutputFormat | "women" | "k" | "out";

const PLACEHOLDER = new RegExp(String.raw`\{(${["", ...OUTPUT_FORMATS, "women", "k", "out"].join("|")})\}`, "g");
/** A word is made of one or more of these pieces. `stray` is a quote that is never closed. */
const POSIX_PIECE =
  /'(?<single>[^']*)'|"(?<double>(?:[^"\\]|\\.)*)"|\\(?<escaped>.)|(?<plain>[^\s'"\\]+)|(?<space>\s+)|(?<stray>.)/gs;
/** On Windows a backslash separates folders, so it escapes nothing. */
const WINDOWS_PIECE = /'(?<single>[^']*)'|"(?<verbatim>[^"]*)"|(?<plain>[^\s'"]+)|(?<space>\s+)|(?<stray>.)/gs;

/** Splits at spaces. Quotes, backslashes and a `~` that starts a word work as in a shell, and nothing else does. */
export function wordsOf(command: string, isWindows: boolean = process.platform === "win32"): string[] {
  const words: string[] = [];
  const home = isWindows ? /^~([\s/\\]|$)/ : /^~([\s/]|$)/;
  let isInWord = false;
  for (const { groups, index } of command.matchAll(isWindows ? WINDOWS_PIECE : POSIX_PIECE)) {
    const { single, double, verbatim, escaped, plain, space, stray } = groups as Partial<Record<string, string>>;
    if (stray !== undefined) throw new InputError(`the command ${JSON.stringify(command)} has an unmatched ${stray}`);
    const text = single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? verbatim ?? escaped ?? plain ?? "";
    if (space === undefined && isInWord) words[words.length - 1] += text;
    else if (space === undefined) words.push(home.test(command.slice(index)) ? homedir() + text.slice(1) : text);
    isInWord = space === undefined;
  }
  return words;
}

export function placeholdersIn(words: readonly string[]): Set<Placeholder> {
  return new Set(words.flatMap((word) => Array.from(word.matchAll(PLACEHOLDER), ([, name]) => name as Placeholder)));
}

export function formatsIn(words: readonly string[]): OutputFormat[] {
  const placeholders = placeholdersIn(words);
  return OUTPUT_FORMATS.filter((format) => placeholders.has(format));
}

/** What is filled in is not looked at again, so a file's name stays text. */
export function filled(words: readonly string[], values: Partial<Record<Placeholder, string>>): string[] {
  return words.map((word) => word.replace(PLACEHOLDER, (whole, name: Placeholder) => values[name] ?? whole));
}
