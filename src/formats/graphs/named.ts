import type { GraphFormat } from "../format-names.js";
import { isNumber } from "../input/cells.js";
import { type Input, quoted } from "../input/input.js";
import type { EdgeDraft, GraphRead } from "./draft.js";

/** A graph whose vertices are whatever its edges name. Numbers are put in order; names stay as they came. */
export function finishNamed(input: Input, draft: EdgeDraft, names: readonly string[], format: GraphFormat): GraphRead {
  noteOddNames(input, names);
  if (names.length === 0 || !names.every((name) => /^\d+$/.test(name))) return { graph: draft.graph(names), format };
  const values = Float64Array.from(names, Number);
  const sorted = new Int32Array(names.length).map((_, v) => v).sort((u, v) => values[u] - values[v]);
  const places = new Int32Array(names.length);
  for (let place = 0; place < sorted.length; place++) places[sorted[place]] = place;
  const graph = draft.graph(
    Array.from(sorted, (v) => names[v]),
    (v) => places[v],
  );
  const least = values[sorted[0]];
  return { graph, format, base: least === 0 || least === 1 ? least : undefined };
}

/** A slip of the keys makes a new vertex, so the likely ones are pointed out. */
function noteOddNames(input: Input, names: readonly string[]): void {
  const words = names.filter((name) => !isNumber(name));
  if (words.length > 0 && 2 * words.length < names.length) {
    input.note(`most vertices are numbers, but ${quoted(words[0])} is not; start its line with # if it is no edge`);
  }
  if (words.length === 0 && !names.some((name) => /^0\d/.test(name))) return;
  const spellings = new Map<string, string>();
  for (const name of names) {
    const key = name
      .normalize("NFKC")
      .toLowerCase()
      .replace(/^0+(?=\d)|\.$/g, "")
      .replace(/\s+/g, " ");
    const other = spellings.get(key);
    if (other !== undefined) {
      input.note(`${quoted(other)} and ${quoted(name)} were read as two vertices; spell them alike if they are one`);
      return;
    }
    spellings.set(key, name);
  }
}
