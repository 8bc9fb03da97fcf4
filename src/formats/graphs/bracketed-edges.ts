import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { plainText, quoted } from "../input/text.js";
import { areDistinct } from "../tables/rows.js";
import { type GraphRead, type GraphReader, NamedGraphBuilder } from "./edge-list-builder.js";

/** Edges as on a blackboard, or as networkx, igraph and Mathematica print them: any number to a line. */
export const bracketedEdges: GraphReader<"edgelist"> = {
  name: "edgelist",
  what: "edges in brackets",
  recognise,
  read,
};

const END = ` *["']?([^(){},"':]{1,80}?)["']? *`;
/** An edge such as `(a, b)`, `{a, b}` or `a--b`. One dash joins only numbers and letters, since names hold dashes. */
const PAIR = new RegExp(
  [
    String.raw`[({]${END},${END}(?:, *(?:-?[\d.]+|None|\{[^{}]*\}) *)?[)}]`,
    String.raw`(?<![\p{L}\d_])"?([\p{L}\d_]{1,80})"? *(?:--|<->|->|↔|\\\[UndirectedEdge\]) *"?([\p{L}\d_]+)"?`,
    String.raw`\b(\d+|[a-z]\d*) *(?:--?>?|–) *(\d+|[a-z]\d*)\b`,
  ].join("|"),
  "giu",
);
/** What a line may hold beside its pairs, such as `edges = [`, `EdgeView([`, `G.add_edge` or R's `[1]`. */
const BETWEEN_PAIRS = /^(\[\d+\]|\w+ *=)? *([\w.]+[([]|[\w.]*add_?edge)?[\s,;()[\]{}]*$/i;
const MAX_TITLES = 3;

function pairsIn(line: string): string[][] | undefined {
  const text = plainText(line);
  // In ((0, 0), (0, 1)), the inner pairs are names.
  if (text.includes("((") || !BETWEEN_PAIRS.test(text.replace(PAIR, ""))) return undefined;
  return Array.from(text.matchAll(PAIR), (pair) =>
    pair
      .slice(1)
      .filter((end) => end !== undefined)
      .map((end) => end.trim()),
  );
}

function hasPairs(line: string): boolean {
  // JSON on one line can run to megabytes, and its start is enough to rule it out.
  if (plainText(line.slice(0, 1000)).search(PAIR) < 0) return false;
  return (pairsIn(line) ?? []).length > 0;
}

/** Two pairs on a line may be the names of one edge's ends. They are if one of them comes up again. */
function recognise(input: Input): Recognition {
  const start = input.head.slice(0, MAX_TITLES + 1).findIndex(hasPairs);
  const titles = input.head.slice(0, start);
  const isTitle = (line: string, i: number): boolean =>
    pairsIn(line) !== undefined ||
    ((i === 0 || line.startsWith("+")) &&
      !/= *[[{(]/.test(line) &&
      (line.startsWith("IGRAPH") || line.search(PAIR) < 0));
  if (start < 0 || input.options.columns !== undefined || !titles.every(isTitle)) return undefined;
  const lines = input.head.slice(start).map(pairsIn);
  if (lines.includes(undefined)) return undefined;
  const counts = lines.map((line) => line?.length ?? 0);
  if (!counts.includes(2) || counts.some((count) => count > 2) || input.head[start].endsWith(",")) return FIT.checked;
  if (!areDistinct(lines.flat().map(String))) return undefined;
  if (counts.some((count) => count < 2)) return FIT.checked;
  return input.options.from === undefined && input.head[start].startsWith("(") ? FIT.fits : FIT.checked;
}

async function read(input: Input): Promise<GraphRead> {
  const builder = new NamedGraphBuilder(input);
  await input.eachContentLine((line) => {
    const found = pairsIn(line);
    if (found === undefined && builder.listed > 0)
      throw new InputError(`expected pairs such as (1, 2), but found ${quoted(line)}`);
    if (found === undefined) input.noteTitle(line);
    for (const [u, v] of found ?? []) builder.addNeighbours(u, [v], line.replaceAll("'", '"'));
  });
  return builder.finish();
}
