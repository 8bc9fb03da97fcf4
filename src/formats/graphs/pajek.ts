import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import { type Input, MAX_TITLES } from "../input/input.js";
import { isComment, quoted, tidy, wholeNumber, wordsOf } from "../input/text.js";
import { cellsOf } from "../tables/grid.js";
import { type GraphRead, type GraphReader, NumberedGraphBuilder } from "./edge-list-builder.js";
import { MatrixEntries } from "./matrix-entries.js";
import { withoutEntities } from "./node-link-builder.js";

/** `*Vertices n` with labels, then sections of edges, arcs, lists of them, or matrices. */
export const pajek: GraphReader<"pajek"> = {
  name: "pajek",
  what: "Pajek",
  sample: ['*Vertices 4\n1 "Ana"\n*Edges\n1 2\n1 3\n2 3\n3 4\n'],
  recognise({ head }: Input): Recognition {
    const top = head.filter((line) => !line.startsWith("%")).slice(0, MAX_TITLES);
    return top.some((line) => /^"?\*vertices[\s,;"]+\d/i.test(line)) ? FIT.marked : undefined;
  },
  read,
};

/** A project file goes on with values for the vertices, each under a *Vertices of its own. */
const VALUES = /^\*(partition|vector|permutation|cluster|hierarchy)$/;

async function read(input: Input): Promise<GraphRead> {
  const labels = new Map<number, string>();
  let builder: NumberedGraphBuilder | undefined;
  let firstMode: number | undefined;
  let matrix: MatrixEntries | undefined;
  let section = "";
  const open = ([heading, order, rows]: string[]): void => {
    matrix?.requireAll();
    if (VALUES.test(section) && /^\*vertices$/i.test(heading)) return;
    section = heading.toLowerCase();
    if (section === "*vertices") {
      if (builder !== undefined) throw new InputError("a second network; give each its own file");
      builder = new NumberedGraphBuilder(input, wholeNumber(order, "the number of vertices"));
      firstMode = Number(rows) > 0 && Number(rows) < builder.order ? Number(rows) : undefined;
    } else if (!/^\*(network|matrix|(edges|arcs)(list)?)$/.test(section) && !VALUES.test(section)) {
      throw new InputError(`cannot read the section ${quoted(heading)}; keep *Vertices, with *Edges, *Arcs or *Matrix`);
    }
    matrix =
      section === "*matrix" && builder !== undefined ? new MatrixEntries(builder, "full", true, firstMode) : undefined;
  };
  await input.eachLine((text) => {
    const words = wordsOf(tidy(text));
    if (words.length === 0 || words[0].startsWith("%") || isComment(words[0])) return;
    if (words[0].startsWith("*")) return open(words);
    if (builder === undefined || VALUES.test(section)) return;
    if (matrix !== undefined) {
      for (const word of words) matrix.add(word);
      return;
    }
    // A row may open with the number of its relation, as in 2: 1 3.
    const [first, ...rest] = words.slice(Number(/^\d+:$/.test(words[0])));
    const vertex = builder.vertex(wholeNumber(first, "a vertex"));
    if (section === "*vertices") {
      const label = cellsOf(text, " ")[1];
      if (label) labels.set(vertex, label);
      return;
    }
    builder.isDirected ||= section.startsWith("*arcs");
    for (const end of section.endsWith("list") ? rest : [rest[0]])
      builder.add(vertex, wholeNumber(end, "the edge's second vertex"));
  });
  if (builder === undefined) throw new InputError("found no line *Vertices N, which Pajek needs");
  matrix?.requireAll();
  return withoutEntities(builder.finish(new Set(labels.values()).size === labels.size ? labels : undefined));
}
