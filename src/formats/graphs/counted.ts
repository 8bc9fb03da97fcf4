import { InputError } from "../../support/errors.js";
import { MAX_VERTICES } from "../../support/limits.js";
import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { wholeNumber } from "../input/text.js";
import { areDistinct, numbersOf } from "../tables/grid.js";
import { addEdge, areWithin, comesTo, readBelowCounts } from "./below-counts.js";
import { type GraphRead, type GraphReader, NumberedGraphBuilder } from "./edge-list-builder.js";

/** The numbers of vertices and of edges, on one line or two, and then the edges. */
export const counted: GraphReader<"counted"> = {
  name: "counted",
  what: "edges below the counts of vertices and edges",
  sample: ["4 4\n1 2\n1 3\n2 3\n3 4\n"],
  recognise,
  read,
};

function recognise(input: Input): Recognition {
  const [top = [], ...rest] = numbersOf(input);
  const [order, size] = top;
  if (top.length === 1) {
    const edges = rest.slice(Number(rest[0]?.length === 1));
    const arePlain = edges.every((row) => row.length === edges[0].length && row.length <= 3 && row[0] !== row[1]);
    if (edges[0]?.length === 1) return undefined;
    return arePlain && areDistinct(edges.map((row) => `${row[0]} ${row[1]}`)) ? FIT.fits : FIT.resembles;
  }
  if (top.length !== 2 || !areWithin(rest, order) || rest.some((row) => row.length > 3)) return undefined;
  const areWeighted = rest.length > 0 && rest.every((row) => row.length === 3);
  if (comesTo(input, rest.length, size))
    return areWeighted || (order === size && rest.length > 0) ? FIT.checked : FIT.fits;
  // The count of edges is off. It is still a count if it is close, or would make an odd edge, past all other vertices.
  const last = Math.max(0, ...rest.flatMap((row) => row.slice(0, 2)));
  if (order > MAX_VERTICES) return last < order / 2 && (rest.length > 0 || order > 2 ** 31) ? FIT.fits : undefined;
  const isClose = rest.length > 4 && Math.abs(size - rest.length) <= 2;
  return areWeighted || isClose || (rest.length > 2 && size >= order) ? FIT.fits : undefined;
}

async function read(input: Input): Promise<GraphRead> {
  let rows = 0;
  const start = ([order, size]: string[]): NumberedGraphBuilder => {
    const builder = new NumberedGraphBuilder(input, Number(order));
    if (size !== undefined) builder.declare(Number(size));
    return builder;
  };
  const builder = await readBelowCounts(input, start, (edges, words) => {
    if (words.length === 0) return;
    if (rows++ === 0 && words.length === 1) edges.declare(wholeNumber(words[0], "the number of edges"));
    else if (words.length > 3) throw new InputError("expected two vertices and at most a weight below the counts");
    else addEdge(edges, words);
  });
  return builder.finish();
}
