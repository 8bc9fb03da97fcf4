import { InputError } from "../../errors.js";
import type { InstanceFormat } from "../format-names.js";
import { detectDelimiter, headRows, isNumber, wordsOf } from "../input/cells.js";
import type { Input } from "../input/input.js";
import { endColumns, isJson, MAX_TITLES, markedGraphFormat } from "../input/signatures.js";
import { isNameColumn, isSideColumn, sideHeaded } from "./headings.js";

/** The family of the file's format. Glasgow text and bare lists are told apart only once they are read. */
export function detectInstanceFormat(input: Input): InstanceFormat {
  if (isJson(input)) return "json";
  const lines = input.head
    .filter((line) => sideHeaded(line) === undefined)
    .slice(0, 4 * MAX_TITLES)
    .map((line) => line.slice(0, 400));
  const top = lines.slice(0, MAX_TITLES);
  const graphFormat = markedGraphFormat(input) ?? (top.some(isEdgeHeader) ? "an edge list" : undefined);
  if (graphFormat !== undefined) {
    throw new InputError(`this is a graph (${graphFormat}), not a marriage instance; bsm reduce makes one from it`);
  }
  const first = top.findIndex(isNumbers);
  const hasHeader = top.slice(0, Math.max(first, 0)).some(isSheetHeader);
  const isCountAlone =
    first >= 0 &&
    !/^\W*0\W*$/.test(lines[first]) &&
    /^[^\d]/.test(lines[first + 1] ?? "0") &&
    !lines.slice(first + 1, first + 4).some(isNumbers);
  if (first >= 0 && !hasHeader && !isCountAlone) return "glasgow";
  const withColon = lines.filter((line) => /^("[^"]*"\s*|[^,;\t"]*):(?!\d\d)|^[^,;\t"]*:\d+(\s|,|$)/.test(line));
  return 2 * withColon.length >= lines.length ? "named" : "csv";
}

/** A tie spoils a row, but still shows the format. */
function isNumbers(line: string): boolean {
  return (
    /^"?\d[\d\s:,;"()[\]{}=]*$/.test(line.replace(/\.0+(e\+00)?\b/g, "")) && !/^"?\d+"?[,;\t ]+"?\d\d:\d\d/.test(line)
  );
}

function isEdgeHeader(line: string): boolean {
  const words = wordsOf(line);
  return !line.includes(":") && endColumns(words.slice(0, 2)) !== undefined;
}

function isSheetHeader(line: string): boolean {
  const words = wordsOf(line);
  return words.length > 1 && /[,;\t]|^\w+ +1/.test(line) && (isNameColumn(words[0]) || isSideColumn(words[0]));
}

/** What kind of graph a file that failed as an instance could be. */
export function graphResemblance(input: Input): string | undefined {
  if (isJson(input) || markedGraphFormat(input) !== undefined || input.head.some(isEdgeHeader)) return undefined;
  if (input.head.some((line) => /^[^{]*:/.test(line))) return undefined;
  const all = headRows(input, detectDelimiter(input.head));
  const rows = all.slice(1);
  if (rows.length < 2) return undefined;
  if (rows.length > 2 && rows.every((row) => row.length > 2 && row.slice(1).every((cell) => /^[01]$/.test(cell))))
    return "an adjacency matrix";
  const isEdge = (row: string[]): boolean =>
    row.length === 2 ||
    (row.length > 2 && row[2].startsWith("{")) ||
    (row.length === 3 && rows.length > 6 && isNumber(row[2]));
  return rows.every(isEdge) ? "an edge list" : undefined;
}
