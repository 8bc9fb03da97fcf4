import { InputError } from "../../support/errors.js";
import { MAX_VERTICES } from "../../support/limits.js";
import { areManyWrong, FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { wholeNumber } from "../input/text.js";
import { numbersOf } from "../tables/rows.js";
import { agreesWithCount, areWithin, readBelowCounts } from "./below-counts.js";
import { type GraphRead, type GraphReader, NumberedGraphBuilder } from "./edge-list-builder.js";

/** The numbers of vertices and of edges, on one line or two, and then the edges. */
export const counted: GraphReader<"counted"> = {
  name: "counted",
  what: "edges below the counts of vertices and edges",
  recognise,
  read,
};

function recognise(input: Input): Recognition {
  const [top = [], ...rest] = numbersOf(input);
  if (top.length === 1) return belowOneCount(top[0], rest.slice(Number(rest[0]?.length === 1)));
  const [order, size] = top;
  if (top.length !== 2 || !areWithin(rest, order) || rest.some((row) => row.length > 3)) return undefined;
  const areWeighted = rest.length > 0 && rest.every((row) => row.length === 3);
  if (agreesWithCount(input, rest.length, size))
    return areWeighted || (order === size && rest.length > 0) ? FIT.checked : FIT.fits;
  return areWeighted || areWrongCounts(order, size, rest) ? FIT.fits : undefined;
}

/** A wrong number of edges is still a count if it is close, or if as an edge it would join vertices past all the others. */
function areWrongCounts(order: number, size: number, edges: readonly (readonly number[])[]): boolean {
  const last = Math.max(0, ...edges.flatMap((row) => row.slice(0, 2)));
  if (order > MAX_VERTICES) return last < order / 2 && (edges.length > 0 || order > 2 ** 31);
  return (edges.length > 4 && Math.abs(size - edges.length) <= 2) || (edges.length > 2 && size >= order);
}

/** A lone number is the number of vertices. The number of edges may stand on the line below it. */
function belowOneCount(order: number, edges: readonly (readonly number[])[]): Recognition {
  const misfits = edges.filter((row) => row.length !== edges[0].length || !areWithin([row], order));
  if (edges[0]?.length === 1 || areManyWrong(misfits.length, edges.length)) return undefined;
  return edges.every((row) => row.length === edges[0].length && row.length <= 3) ? FIT.fits : FIT.resembles;
}

async function read(input: Input): Promise<GraphRead> {
  let rows = 0;
  const start = ([order, size]: string[]): NumberedGraphBuilder => {
    const builder = new NumberedGraphBuilder(input, Number(order));
    if (size !== undefined) builder.declare(Number(size));
    return builder;
  };
  const builder = await readBelowCounts(input, start, (edges, words) => {
    if (rows++ === 0 && words.length === 1) edges.declare(wholeNumber(words[0], "the number of edges"));
    else if (words.length > 3) throw new InputError("expected two vertices and at most a weight below the counts");
    else edges.addWords(words);
  });
  return builder.finish();
}
