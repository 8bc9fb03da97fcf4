import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { wholeNumber } from "../input/text.js";
import { areDistinct, numbersOf } from "../tables/rows.js";
import { readBelowCounts } from "./below-counts.js";
import { type GraphRead, type GraphReader, NumberedGraphBuilder } from "./edge-list-builder.js";

/** Nodes, degrees, edges: the number of vertices, each vertex with its degree, and then the edges. */
export const nde: GraphReader<"nde"> = {
  name: "nde",
  what: "nde, with each vertex's degree above the edges",
  extensions: [".nde"],
  recognise(input: Input): Recognition {
    const [top = [], ...rest] = numbersOf(input);
    const [degrees, edges] = [rest.slice(0, top[0]), rest.slice(top[0])];
    if (top.length !== 1 || top[0] === 0 || rest.length === 0 || !areDistinct(degrees.map(([vertex]) => vertex)))
      return undefined;
    if (!input.headIsWhole) return degrees.every((row) => row.length === 2) ? FIT.fits : undefined;
    if (degrees.length < top[0]) return FIT.possible;
    const ends = edges.flatMap((row) => row.slice(0, 2));
    return areDegrees(degrees, ends) ? FIT.checked : FIT.possible;
  },
  read,
};

/** Whether each vertex is an end as often as its degree says, or twice as often, when edges are listed both ways. */
function areDegrees(degrees: readonly (readonly number[])[], ends: Iterable<number>): boolean {
  const counts = new Map<number, number>();
  for (const end of ends) counts.set(end, (counts.get(end) ?? 0) + 1);
  return [1, 2].some((times) => degrees.every(([vertex, degree]) => (counts.get(vertex) ?? 0) === times * degree));
}

async function read(input: Input): Promise<GraphRead> {
  const degrees: number[][] = [];
  const start = ([order]: string[]): NumberedGraphBuilder => new NumberedGraphBuilder(input, Number(order));
  const builder = await readBelowCounts(input, start, (edges, words) => {
    if (degrees.length === edges.order) edges.addWords(words);
    else degrees.push([edges.vertex(wholeNumber(words[0], "a vertex")), wholeNumber(words[1], "its degree")]);
  });
  if (degrees.length < builder.order || !areDegrees(degrees, builder.ends.view())) {
    const fault = "the degrees at the top of this nde file are not those of its edges; it may be cut short";
    if (input.options.from === undefined) throw new InputError(`${fault}, and --from nde reads it as it is`);
    input.note(fault);
  }
  return builder.finish();
}
