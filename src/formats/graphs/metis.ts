import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { wholeNumber } from "../input/text.js";
import { numbersOf } from "../tables/rows.js";
import { agreesWithCount, readBelowCounts } from "./below-counts.js";
import { type GraphRead, type GraphReader, NumberedGraphBuilder } from "./edge-list-builder.js";

/** The counts, then a line of neighbours for each vertex. */
export const metis: GraphReader<"metis"> = {
  name: "metis",
  what: "METIS",
  extensions: [".graph", ".metis"],
  recognise,
  read,
};

/** What the header's flags say: how many weights open each line, and how far apart its neighbours are. */
function weightsOf([, , flags = 0, weights = 1]: readonly number[]): { skipped: number; step: number } {
  const [sizes, vertexWeights, edgeWeights] = [...String(flags).padStart(3, "0")].map(Number);
  return { skipped: sizes + vertexWeights * (weights || 1), step: 1 + edgeWeights };
}

/** The rows must hold as many neighbours and weights as the counts call for. */
function recognise(input: Input): Recognition {
  const [top = [], ...rest] = numbersOf(input);
  const [order, size, flags = 0] = top;
  if (top.length < 2 || top.length > 4 || !/^[01]{1,3}$/.test(String(flags)) || rest.length > order) return undefined;
  const { skipped, step } = weightsOf(top);
  const lists = rest.map((row) => row.filter((_, i) => i >= skipped && (i - skipped) % step === 0));
  const neighbours = lists.flat();
  if (neighbours.some((id) => !(id >= 1 && id <= order))) return undefined;
  const isMutual = rest.length > 3 && lists.every((list, v) => list.every((id) => lists[id - 1]?.includes(v + 1)));
  if (!agreesWithCount(input, neighbours.length, 2 * size)) return isMutual ? FIT.fits : FIT.possible;
  // An edge list has rows of one width too, so such rows must list each other to count as neighbours.
  const allHave = (width: number): boolean => rest.every((row) => row.length === width);
  if (!allHave(top.length) && !(allHave(3) && agreesWithCount(input, rest.length, size))) return FIT.checked;
  if (!isMutual) return FIT.possible;
  return order === size || top.length > 2 ? FIT.checked : FIT.fits;
}

async function read(input: Input): Promise<GraphRead> {
  let weights = weightsOf([]);
  let vertex = 0;
  const start = (counts: string[]): NumberedGraphBuilder => {
    const builder = new NumberedGraphBuilder(input, Number(counts[0]), 1);
    builder.declare(wholeNumber(counts[1], "the number of edges"));
    builder.isTwoWay = true;
    weights = weightsOf(counts.map(Number));
    return builder;
  };
  const addNeighbours = (edges: NumberedGraphBuilder, words: string[]): void => {
    vertex++;
    for (let i = weights.skipped; i < words.length; i += weights.step)
      edges.add(vertex, wholeNumber(words[i], "a neighbour"));
  };
  const builder = await readBelowCounts(input, start, addNeighbours, { visitsBlankLines: true });
  return builder.finish();
}
