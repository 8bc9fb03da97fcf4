import { InputError } from "../../support/errors.js";
import { FIT } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { plainText, quoted, wholeNumber } from "../input/text.js";
import { type GraphRead, type GraphReader, NumberedGraphBuilder, VertexNames } from "./edge-list-builder.js";
import { MatrixEntries } from "./matrix-entries.js";

/** UCINET's DL, for one network of one mode: a matrix or half of one, a list of edges, or lists of neighbours. */
export const ucinet: GraphReader<"ucinet"> = {
  name: "ucinet",
  what: "UCINET's DL",
  recognise: ({ head }) =>
    /^(.*\n)?dl[\s,]+(n[rcm]?|format|labels)\b[\s=:]+\w/i.test(head.slice(0, 4).join("\n").slice(0, 400)) &&
    head.some((line) => /^data\s*:|\bn\s*=/i.test(line))
      ? FIT.marked
      : undefined,
  read,
};

const MAX_HEADER_LENGTH = 1 << 25;

function wordsIn(text: string): string[] {
  return Array.from(plainText(text).matchAll(/"([^"]*)"|[^\s,]+/g), ([word, inner]) => inner ?? word);
}

async function read(input: Input): Promise<GraphRead> {
  let header = "";
  let data: ReturnType<typeof dataBelow> | undefined;
  await input.eachContentLine((line) => {
    if (data !== undefined) return data.take(wordsIn(line));
    const start = /(^|\s)data\s*:/i.exec(line);
    header += `${line.slice(0, start?.index)}\n`;
    if (header.length > MAX_HEADER_LENGTH) throw new InputError("UCINET's DL has a line data: within its first 32 MiB");
    if (start === null) return;
    data = dataBelow(input, header);
    data.take(wordsIn(line.slice(start.index + start[0].length)));
  });
  if (data === undefined) throw new InputError("found no line data:, which UCINET's DL needs");
  return data.finish();
}

function dataBelow(input: Input, header: string): { take(words: string[]): void; finish(): GraphRead } {
  const [commands, ...lists] = header.split(/^((?:\w+ +)?labels) *:/im);
  const setting = (key: string): string | undefined =>
    new RegExp(`\\b${key}\\s*[= ]\\s*(\\w+)`, "i").exec(commands)?.[1] ??
    new RegExp(`^${key} *= *(\\w+)`, "im").exec(header)?.[1];
  const format = (setting("format") ?? "fullmatrix").toLowerCase();
  const shape = /^(f|lo|lh|u)/.test(format) ? ({ f: "full", l: "lower", u: "upper" } as const)[format[0]] : undefined;
  const isList = /^(nodelist|nl)1?$/.test(format);
  if (
    (shape === undefined && !isList && !/^(edgelist|el)1?$/.test(format)) ||
    Number(setting("nm") ?? 1) > 1 ||
    setting("nr") !== setting("nc")
  ) {
    throw new InputError(
      `of UCINET's DL, only one square matrix, edgelist1 or nodelist1 is read; export this ${quoted(format)} as one of them`,
    );
  }
  const builder = new NumberedGraphBuilder(
    input,
    wholeNumber(setting("n") ?? setting("nr"), "n, the number of vertices,"),
    1,
  );
  const isEmbedded = /\bembedded\b/i.test(header);
  const labels = new VertexNames();
  const listed = lists.find((_, i) => /^((row|col\w*) +)?labels$/i.test(lists[i - 1] ?? "")) ?? "";
  for (const label of wordsIn(listed.replace(/^(format|diagonal|n) *=.*|^labels embedded.*/gim, "")))
    labels.numberOf(label);
  const matrix = shape && new MatrixEntries(builder, shape, !/^(absent|no)$/i.test(setting("diagonal") ?? ""));
  const vertexOf = (word: string): number => (isEmbedded ? labels.numberOf(word) + 1 : wholeNumber(word, "a vertex"));
  // Embedded labels stand above a matrix, and again in front of each row.
  let headings = isEmbedded ? builder.order : 0;
  let labelledRows = 0;
  const takeEntry = (entries: MatrixEntries, word: string): void => {
    if (headings-- > 0) labels.numberOf(word);
    else if (!isEmbedded || labelledRows > entries.row || labelledRows === builder.order) entries.add(word);
    else if (vertexOf(word) !== ++labelledRows)
      throw new InputError(`the row ${quoted(word)} is not in its column's place`);
  };
  const addEdges = ([vertex, ...others]: number[]): void => {
    for (const other of others) builder.add(vertex, other);
  };
  const take = (words: string[]): void => {
    if (matrix !== undefined) for (const word of words) takeEntry(matrix, word);
    else addEdges(words.slice(0, isList ? undefined : 2).map((word) => builder.vertex(vertexOf(word))));
  };
  const finish = (): GraphRead => {
    matrix?.requireAll();
    return builder.finish(new Map(labels.names.map((name, v) => [v + 1, name])));
  };
  return { take, finish };
}
