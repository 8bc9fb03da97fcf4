import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import { asCharacters, LF } from "../input/bytes.js";
import { type Input, MAX_TITLES } from "../input/input.js";
import { isWholeNumber, quoted, wholeNumber, wordsOf } from "../input/text.js";
import { type GraphRead, type GraphReader, NumberedGraphBuilder } from "./edge-list-builder.js";

export const dimacs: GraphReader<"dimacs"> = {
  name: "dimacs",
  what: "DIMACS",
  recognise({ head }: Input): Recognition {
    const top = head.filter((line) => !/^"?c([\s,;"]|$)/i.test(line)).slice(0, MAX_TITLES);
    const words = top.map((line) => wordsOf(line.slice(0, 200)).join(" "));
    const hasProblem = words.some((line) => /^p [a-z][\w-]* \d+ \d+|^p (edges?|col|clq|tw) /i.test(line));
    return hasProblem || (words.length > 1 && words.every((line) => /^e \d+ \d+$/i.test(line)))
      ? FIT.marked
      : undefined;
  },
  read: (input) => (input.isBinaryDimacs ? readBinary(input) : readText(input)),
};

export const binaryDimacs: GraphReader<"dimacs-binary"> = {
  name: "dimacs-binary",
  what: "binary DIMACS",
  recognise: (input) => (input.isBinaryDimacs ? FIT.marked : undefined),
  read: readBinary,
};

const MAX_PREAMBLE_BYTES = 1 << 22;

/** Comments, vertex weights and the generators' parameters, which say nothing of the edges. */
const IGNORED = /^([cndvx]$|c\W|[%#])/;

/** DIMACS text (`p edge`, then `e u v`) and PACE's variant, which leaves out the `e`. */
async function readText(input: Input): Promise<GraphRead> {
  let builder: NumberedGraphBuilder | undefined;
  await input.eachContentLine((line) => {
    const plain = /^e (\d+) (\d+)$/.exec(line);
    if (plain !== null && builder !== undefined) return builder.add(Number(plain[1]), Number(plain[2]));
    const words = wordsOf(line);
    const kind = words[0]?.toLowerCase() ?? "c";
    if (IGNORED.test(kind)) return;
    if (builder !== undefined) addEdge(builder, kind, words, line);
    else if (kind === "p" && words.some(isWholeNumber)) builder = problemLine(input, words);
    else if (/^([ea] )?\d+( \d+)+$/i.test(words.join(" ")))
      throw new InputError("an edge comes before the line p edge VERTICES EDGES; add that line above it");
  });
  if (builder === undefined) throw new InputError("found no line p edge VERTICES EDGES, which DIMACS needs");
  return builder.finish();
}

function addEdge(builder: NumberedGraphBuilder, kind: string, words: readonly string[], line: string): void {
  if (kind === "p") throw new InputError("a second p line; a DIMACS file holds one graph");
  if (!/^([ea]$|[-\d])/.test(kind))
    throw new InputError(`expected an edge such as e 1 2, but found ${quoted(line)}; start a comment with c`);
  const ends = kind === "e" || kind === "a" ? words.slice(1) : words;
  if (ends.length > 4 || ends.includes("e"))
    throw new InputError("an edge has two ends; put each on a line of its own");
  builder.isDirected ||= kind === "a";
  builder.addWords(ends);
}

function problemLine(input: Input, words: readonly string[], base?: 1): NumberedGraphBuilder {
  if (/^(w?cnf|sat|hs)$/i.test(words[1] ?? "")) throw new InputError(`p ${words[1]} is not a graph; expected p edge`);
  // PACE's two-layer graphs give each layer's size.
  const counts = words.slice(isWholeNumber(words[1] ?? "") ? 1 : 2);
  const layers = words[1]?.toLowerCase() === "ocr" ? 2 : 1;
  const order = counts.slice(0, layers).reduce((sum, word) => sum + wholeNumber(word, "the number of vertices"), 0);
  const edges = wholeNumber(counts[layers], "the number of edges");
  const builder = new NumberedGraphBuilder(input, order, base);
  builder.declare(edges);
  return builder;
}

/** The length of the preamble, the preamble, then the lower triangle as bits, each row padded to a whole byte. */
async function readBinary(input: Input): Promise<GraphRead> {
  const start = await input.bytes.peek(32);
  const length = Number(asCharacters(await input.bytes.take(start.indexOf(LF) + 1)) || Number.NaN);
  input.line = 1;
  if (!(Number.isInteger(length) && length >= 0 && length <= MAX_PREAMBLE_BYTES)) {
    throw new InputError("binary DIMACS opens with the length of its preamble, of at most 4 MiB");
  }
  const preamble = await input.bytes.take(length);
  if (preamble.length < length) throw new InputError("the file ends inside its preamble; it may be cut short");
  let builder: NumberedGraphBuilder | undefined;
  for (const text of new TextDecoder().decode(preamble).split("\n")) {
    input.line++;
    if (text.startsWith("p")) builder ??= problemLine(input, wordsOf(text), 1);
  }
  input.line = 0;
  if (builder === undefined) throw new InputError("the preamble has no line p edge VERTICES EDGES");
  await readTriangle(input, builder);
  return { ...builder.finish(), format: "dimacs-binary" };
}

async function readTriangle(input: Input, builder: NumberedGraphBuilder): Promise<void> {
  let [row, column, surplus] = [0, 0, 0];
  const takeByte = (byte: number): void => {
    for (let bit = 0; byte !== 0 && bit < 8; bit++) {
      if ((byte & (128 >> bit)) === 0) continue;
      if (column + bit > row) throw damaged(`has a stray bit in row ${row + 1}`);
      builder.add(row + 1, column + bit + 1);
    }
    column += 8;
    if (column > row) [row, column] = [row + 1, 0];
  };
  for await (const chunk of input.bytes) {
    for (const byte of chunk) {
      if (row < builder.order) takeByte(byte);
      else if (surplus++ > 0 || byte !== LF) throw damaged("goes on after its last row");
    }
  }
  if (row < builder.order)
    throw new InputError(`the file ends in row ${row + 1} of ${builder.order}; it may be cut short`);
}

function damaged(fault: string): InputError {
  return new InputError(`the binary matrix ${fault}; the file may have been saved as text, so fetch it again`);
}
