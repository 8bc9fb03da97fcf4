/** A line that opens with `#`, but not with a spreadsheet's #N/A, or a fence that came along from Markdown. */
export function isComment(trimmedLine: string): boolean {
  return (trimmedLine.startsWith("#") && !trimmedLine.startsWith("#N/A")) || /^```\w*$/.test(trimmedLine);
}

const HASHED_NAME =
  /^(#?[^\s#,;][^,;\t]*[,;\t] ?"?#(?!N\/?A\b)[\p{L}_][^\s,;!?]*([,;\t]|$)|\S+ #[\p{L}_]\S*( [\d.]+)?$)/u;

/** Whether the second cell of some row is a name such as #tag. */
export function hasHashedNames(lines: readonly string[]): boolean {
  return lines.some((line) => line.includes("#") && HASHED_NAME.test(line.slice(0, 200)));
}

/** After numbers, `//` and `# ` cannot be part of a name. Among words, `//` must follow a space and not open an address. */
const COMMENT = /^([\s:,;]*\d[\d\s:,;]*)(?:\/\/|(?<=\s)#\s)|(?:^|\s)\/\/(?![\w-]+[./]\w)/;

/** Drops the comment at the end of a line. A line that is all comment becomes a `#` comment, as it is not blank. */
export function withoutTrailingComment(line: string): string {
  const found = line.includes("//") || line.includes(" # ") ? COMMENT.exec(line) : null;
  if (found === null) return line;
  const data = found[1] ?? line.slice(0, found.index);
  if (data.trim() === "") return `# ${line.slice(found.index + found[0].length)}`;
  const hasOpenQuote = (text: string): boolean => text.split('"').length % 2 === 0;
  return hasOpenQuote(data) || hasOpenQuote(line.slice(data.length)) ? line : data;
}

/** Whether the lines have `//` comments. They have none if a name such as "AC // DC" opens one row and is in another. */
export function hasTrailingComments(lines: readonly string[]): boolean {
  const rows = lines
    .filter((line) => withoutTrailingComment(line) !== line)
    .slice(0, 200)
    .map((line) => line.split(/[,;:\t]/).map((cell) => cell.trim()));
  const isName = (cell: string): boolean =>
    /\p{L} \/\//u.test(cell) && rows.filter((row) => row.includes(cell)).length > 1;
  return rows.length > 0 && !rows.some((row) => row.slice(0, Math.min(row.length - 1, 2)).some(isName));
}
