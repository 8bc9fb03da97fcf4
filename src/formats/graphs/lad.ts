import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { wholeNumber } from "../input/text.js";
import { numbersOf } from "../tables/rows.js";
import { agreesWithCount, readBelowCounts } from "./below-counts.js";
import { type GraphRead, type GraphReader, NumberedGraphBuilder } from "./edge-list-builder.js";

/** The number of vertices, then for each its degree and its neighbours, from 0. */
export const lad: GraphReader<"lad"> = {
  name: "lad",
  what: "LAD, with a degree in front of each vertex's neighbours",
  extensions: [".lad"],
  recognise(input: Input): Recognition {
    const [top = [], ...rest] = numbersOf(input);
    if (top.length !== 1 || rest.length === 0) return undefined;
    if (layoutOf(input) === undefined) return FIT.possible;
    return agreesWithCount(input, rest.length, top[0]) && rest.some((row) => row.length > 1)
      ? FIT.checked
      : FIT.resembles;
  },
  read,
};

/** Labelled LAD has a label in front of the degree, and perhaps one after each neighbour. */
const LAYOUTS = [
  { degreeAt: 0, step: 1 },
  { degreeAt: 1, step: 1 },
  { degreeAt: 1, step: 2 },
];

function layoutOf(input: Input): (typeof LAYOUTS)[number] | undefined {
  const rows = numbersOf(input).slice(1);
  return LAYOUTS.find(({ degreeAt, step }) => rows.every((row) => row.length === degreeAt + 1 + step * row[degreeAt]));
}

async function read(input: Input): Promise<GraphRead> {
  const { degreeAt, step } = layoutOf(input) ?? LAYOUTS[0];
  // A few tools count from 1. Only then can a neighbour's number equal the number of vertices.
  const [[order] = [], ...rows] = numbersOf(input);
  const namesPast = rows.some((row) =>
    row.some((id, i) => id === order && i > degreeAt && (i - degreeAt - 1) % step === 0),
  );
  const base = input.options.base ?? (namesPast ? 1 : 0);
  let vertex = base;
  const start = ([count]: string[]): NumberedGraphBuilder => new NumberedGraphBuilder(input, Number(count), base);
  const builder = await readBelowCounts(input, start, (edges, words) => {
    const degree = wholeNumber(words[degreeAt], "the degree");
    if (words.length !== degreeAt + 1 + step * degree)
      throw new InputError(`in LAD a line opens with its number of neighbours, but ${degree} is not this line's`);
    edges.vertex(vertex);
    for (let i = degreeAt + 1; i < words.length; i += step) edges.add(vertex, wholeNumber(words[i], "a neighbour"));
    vertex++;
  });
  if (vertex - base < builder.order)
    throw new InputError(
      `LAD has a line for each of its ${builder.order} vertices, but this has ${vertex - base}; it may be cut short`,
    );
  builder.isTwoWay = true;
  return builder.finish();
}
