import { InputError } from "../../support/errors.js";

/** Without the spaces around it, and the end-of-file mark of DOS. */
export function trimLine(line: string): string {
  return (line.endsWith("\x1a") ? line.slice(0, -1) : line).trim();
}

/** A spreadsheet saves an empty row as a run of separators. */
export function isBlank(line: string): boolean {
  return !/[^\s,;"]/.test(line) && !line.includes('"""') && !line.replace(/"\s*"/g, "").includes('"');
}

/** With accents composed, and without the invisible characters and wide digits that come along with pasted text. */
export function plainText(text: string): string {
  if (!/[^\t -~]/.test(text)) return text;
  return text
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[\xa0\u202f０-９]/g, (character) => character.normalize("NFKC"))
    .normalize("NFC");
}

/** Text from the file, safe and short enough to stand in a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(
    /[\x7f-\xa0\u2000-\u200b\u2028-\u202f\ufeff]/g,
    (invisible) => `\\u${invisible.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The words of a line of numbers and keywords, whatever a spreadsheet has put between and around them. */
export function wordsOf(line: string): string[] {
  return plainText(line).match(/[^\s,;"]+/g) ?? [];
}

/** A count or an id. Spreadsheets and NumPy write 7 as 7.0 or 7.0e+00. */
export function wholeNumber(word: string | undefined, what: string): number {
  if (word === undefined) throw new InputError(`the line ends before ${what}; the file may be cut short`);
  if (!isWholeNumber(word)) throw new InputError(`${what} must be a whole number, not ${quoted(word)}`);
  return Number(word);
}

export function isWholeNumber(word: string): boolean {
  return /^\d+(\.0+)?$/.test(word) || (/^\d(\.\d+e\+?|e\+)\d\d?$/i.test(word) && Number.isSafeInteger(Number(word)));
}

export function isNumber(word: string): boolean {
  return /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(word);
}

/** Turns a name such as 3.0 back into 3. Spreadsheets and pandas write whole numbers that way. */
export function withoutFloatSuffix(name: string): string {
  return /[.+]/.test(name) && isWholeNumber(name) ? String(Number(name)) : name;
}

/** What R, pandas, spreadsheets, databases and people write for a missing value. Na and Nan are names. */
const MISSING = new Set("NA N/A n/a #N/A #NA <NA> NaN nan NULL null None none nil \\N - -- – — ? .".split(" "));

export function isMissing(cell: string): boolean {
  return cell.length < 5 && MISSING.has(cell);
}
