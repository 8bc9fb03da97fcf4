import { InputError } from "../../support/errors.js";
import { isComment } from "../input/comments.js";
import { isBlank, plainText, quoted } from "../input/text.js";

const NAME = String.raw`"(?:[^"]|"")+"|[^\s",;(){}[\]<>–—→↔-]+`;
const LINK = String.raw`\s*(?:<?--?>?|[–—→↔])\s*|\s*,\s*|\s+`;
const ITEM = new RegExp(String.raw`[\s,;(){}[\]]*(${NAME})(?:(?:${LINK})(${NAME}))?[\s,;(){}[\]]*`, "gy");

/**
 * Edges as somebody types them into a box: `1-2`, `a b`, `a,b` or `(a, b)`, any number to a line. A name alone is a
 * vertex. Nothing is guessed to be a title, a header or a count. Loops and repeats are left in.
 */
export function readTypedEdges(text: string): { names: string[]; edges: [u: number, v: number][] } {
  const numbers = new Map<string, number>();
  const numberOf = (written: string): number => {
    const name = written.startsWith('"') ? written.slice(1, -1).replaceAll('""', '"') : written;
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return numbers.get(name) as number;
  };
  const edges: [number, number][] = [];
  for (const [i, written] of text.split(/\r\n?|\n/).entries()) {
    const line = plainText(written).trim();
    if (isBlank(line) || isComment(line)) continue;
    const items = [...line.matchAll(ITEM)];
    const isRead = items.reduce((length, [item]) => length + item.length, 0) === line.length;
    if (!isRead || (items.length > 1 && items.some(([, , v]) => v === undefined))) {
      throw new InputError(
        `line ${i + 1}: expected edges such as a-b, but found ${quoted(line)}; put a name with spaces in double quotes`,
      );
    }
    for (const [, u, v] of items) {
      const first = numberOf(u);
      if (v !== undefined) edges.push([first, numberOf(v)]);
    }
  }
  return { names: [...numbers.keys()], edges };
}

/** A name as it must be typed for `readTypedEdges`. */
export function typedName(name: string): string {
  return /^[\p{L}\p{N}_.]+$/u.test(name) ? name : `"${name.replaceAll('"', '""')}"`;
}
