import type { GraphFormat } from "../format-names.js";
import { wordsOf } from "./cells.js";
import type { Input } from "./input.js";

/** How many lines of titles and notes may stand above the data. */
export const MAX_TITLES = 12;

const SOURCE = /^(:?source|src|from|start|tail|origin)[ _-]?(node|vertex)?[ _-]?(id|name|label)?$/i;
const TARGET = /^(:?target|tgt|dst|dest|destination|to|end|head)[ _-]?(node|vertex)?[ _-]?(id|name|label)?$/i;

/** Where a header such as `Source,Target` puts the two ends of an edge. */
export function endColumns(cells: readonly string[]): [source: number, target: number] | undefined {
  for (const [from, to] of [
    [/^source$/i, /^target$/i],
    [SOURCE, TARGET],
  ]) {
    const columns: [number, number] = [cells.findIndex((c) => from.test(c)), cells.findIndex((c) => to.test(c))];
    if (!columns.includes(-1)) return columns;
  }
  return undefined;
}

/** JSON and XML may have a title or a comment above them, but not much more. */
const MAX_LINES_ABOVE = 3;

export function isJson({ head }: Input): boolean {
  const [first = ""] = head;
  // graph6 for 28 or 60 vertices opens with a bracket, and a list of people may open with [men].
  const isGraph6 = /^(\[[?-~]{63}|\{[?-~]{295})$/.test(first) && /[^[\]{}]/.test(first);
  const isNumpyMatrix = /^\[+\s*\d+\.?\s+\d/.test(first);
  const isSet = /^\{\s*\d/.test(first);
  if (/^(\{|\[\s*([[\]{"'\d]|$))/.test(first)) return !isGraph6 && !isNumpyMatrix && !isSet;
  const start = head.slice(0, MAX_LINES_ABOVE + 1).findIndex((line) => line.startsWith("{"));
  return start > 0 && /^\{\s*"[^"]*"\s*:/.test(head[start].slice(0, 200) + head[start + 1]?.slice(0, 200));
}

/** The graph format that the file's own keywords or alphabet show it to be. */
export function markedGraphFormat(input: Input): GraphFormat | undefined {
  const { head } = input;
  if (input.isBinaryDimacs) return "dimacs-binary";
  if (isJson(input)) return undefined;
  if (
    head
      .slice(0, MAX_LINES_ABOVE + 1)
      .some((line) => /^<(\?xml|!--|!doctype|(graphml|gexf|html)[\s>])/i.test(line) || /^<(graphml|gexf)$/i.test(line))
  ) {
    return /<gexf/i.test(head.join("")) ? "gexf" : "graphml";
  }
  const top = head.filter((line) => !/^"?c([\s,;"]|$)/i.test(line)).slice(0, MAX_TITLES);
  const words = top.map((line) => wordsOf(line.slice(0, 200)).join(" "));
  if (words.some((line) => /^p [a-z][\w-]* \d+ \d+|^p (edges?|col|clq|tw) /i.test(line))) return "dimacs";
  if (words.length > 1 && words.every((line) => /^e \d+ \d+$/i.test(line))) return "dimacs";
  if (words.some((line) => /^%+ ?MatrixMarket/i.test(line))) return "mtx";
  if (words.some((line) => /^\*vertices \d/i.test(line))) return "pajek";
  if (/(^|\n)graph\s*\[/i.test(top.join("\n"))) return "gml";
  return nautyFormat(head.filter((line) => !/^>[AZ] /.test(line)).slice(0, MAX_TITLES));
}

function nautyFormat(lines: readonly string[]): GraphFormat | undefined {
  const codes = lines.map(nautyCode);
  const marked = codes.find((code) => /^>>(graph|sparse|digraph)6<</i.test(code));
  if (marked !== undefined) return /sparse6<</i.test(marked) ? "sparse6" : "graph6";
  const isCode = (code: string): boolean => /^[:;&]?[?-~]+$/.test(code);
  const isSound = (code: string): boolean => {
    const order = code.charCodeAt(0) - 63;
    return isCode(code) && (order < 0 || order === 63 || code.length === 1 + Math.ceil((order * (order - 1)) / 12));
  };
  const first = codes.findIndex(isSound);
  const body = codes.slice(Math.max(first, 0));
  const share = body.filter(isCode).length / body.length;
  if (first > 0 ? !body.every(isSound) || first > 2 : !(share > (first === 0 ? 0.6 : 0.99))) return undefined;
  return body[0].startsWith(":") ? "sparse6" : "graph6";
}

/** A line of graph6 without what a spreadsheet puts around it. */
export function nautyCode(line: string): string {
  let end = line.length;
  while (end > 0 && '",;'.includes(line[end - 1])) end--;
  return line.slice(line.startsWith('"') ? 1 : 0, end);
}
