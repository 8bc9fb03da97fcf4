import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import { type Input, MAX_TITLES } from "../input/input.js";
import { quoted, wholeNumber, wordsOf } from "../input/text.js";
import { cellsOf } from "../tables/grid.js";
import { type GraphRead, type GraphReader, NumberedGraphBuilder } from "./edge-list-builder.js";
import { MatrixEntries } from "./matrix-entries.js";
import { withoutEntities } from "./node-link-builder.js";

/** `*Vertices n` with labels, then sections of edges, arcs, lists of them, or matrices. */
export const pajek: GraphReader<"pajek"> = {
  name: "pajek",
  what: "Pajek",
  recognise({ head }: Input): Recognition {
    const top = head.filter((line) => !line.startsWith("%")).slice(0, MAX_TITLES);
    return top.some((line) => /^"?\*vertices[\s,;"]+\d/i.test(line)) ? FIT.marked : undefined;
  },
  read,
};

const SECTIONS = /^\*(network|vertices|matrix|(edges|arcs)(list)?)$/;
/** A project file goes on with values for the vertices, each under a *Vertices of its own. */
const VALUES = /^\*(partition|vector|permutation|cluster|hierarchy)$/;

async function read(input: Input): Promise<GraphRead> {
  const labels = new Map<number, string>();
  let builder: NumberedGraphBuilder | undefined;
  /** In a network of two kinds of vertex, how many are of the first kind. */
  let firstMode: number | undefined;
  let matrix: MatrixEntries | undefined;
  let section = "";
  const open = ([heading, order, rows]: string[]): void => {
    matrix?.requireAll();
    if (VALUES.test(section) && /^\*vertices$/i.test(heading)) return;
    section = heading.toLowerCase();
    if (!SECTIONS.test(section) && !VALUES.test(section))
      throw new InputError(`cannot read the section ${quoted(heading)}; keep *Vertices, with *Edges, *Arcs or *Matrix`);
    matrix = section === "*matrix" ? builder && new MatrixEntries(builder, "full", true, firstMode) : undefined;
    if (section !== "*vertices") return;
    if (builder !== undefined) throw new InputError("a second network; give each its own file");
    builder = new NumberedGraphBuilder(input, wholeNumber(order, "the number of vertices"));
    firstMode = Math.min(Number(rows), builder.order) || undefined;
  };
  const takeRow = (edges: NumberedGraphBuilder, words: string[], line: string): void => {
    // A row may open with the number of its relation, as in 2: 1 3.
    const [first, ...rest] = words.slice(Number(/^\d+:$/.test(words[0])));
    const vertex = edges.vertex(wholeNumber(first, "a vertex"));
    edges.isDirected ||= section.startsWith("*arcs");
    if (section === "*vertices") labels.set(vertex, cellsOf(line, " ")[1] || String(vertex));
    else for (const end of section.endsWith("list") ? rest : [rest[0]]) edges.addWords([first, end]);
  };
  await input.eachContentLine((line) => {
    const words = wordsOf(line);
    if (/^[%#]/.test(words[0] ?? "%")) return;
    if (words[0].startsWith("*")) open(words);
    else if (matrix !== undefined) matrix.addAll(words);
    else if (builder !== undefined && !VALUES.test(section)) takeRow(builder, words, line);
  });
  if (builder === undefined) throw new InputError("found no line *Vertices N, which Pajek needs");
  matrix?.requireAll();
  return withoutEntities(builder.finish(new Set(labels.values()).size === labels.size ? labels : undefined));
}
