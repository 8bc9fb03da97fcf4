import { InputError } from "../../support/errors.js";
import { counted } from "../../support/text.js";
import { FIT, type Recognition } from "../detect/format.js";
import { type Input, MAX_TITLES } from "../input/input.js";
import { isNumber, wholeNumber } from "../input/text.js";
import { numbersOf } from "../tables/rows.js";
import { agreesWithCount, areWithin, readBelowCounts } from "./below-counts.js";
import { type GraphRead, type GraphReader, NumberedGraphBuilder } from "./edge-list-builder.js";
import { MatrixEntries } from "./matrix-entries.js";

/** Matrix Market: the coordinate form, with or without its banner, and the array form. */
export const mtx: GraphReader<"mtx"> = {
  name: "mtx",
  what: "Matrix Market",
  recognise(input: Input): Recognition {
    if (bannerOf(input) !== "") return FIT.marked;
    const [top = [], ...rest] = numbersOf(input);
    const [order, columns, size] = top;
    if (top.length !== 3 || order !== columns || order === 0) return undefined;
    const fits = areWithin(rest, order);
    if (rest.every((row) => row.length === 2) || (fits && agreesWithCount(input, rest.length, size)))
      return FIT.checked;
    return fits && order > 1 && rest.every((row) => row.length <= 4) ? FIT.fits : undefined;
  },
  read,
};

function bannerOf({ head }: Input): string {
  return head.slice(0, MAX_TITLES).find((line) => /^"?%+[\s,;"]*MatrixMarket/i.test(line)) ?? "";
}

async function read(input: Input): Promise<GraphRead> {
  const banner = bannerOf(input).toLowerCase();
  let array: MatrixEntries | undefined;
  let zeros = 0;
  const start = ([order, columns, size]: string[]): NumberedGraphBuilder => {
    const isArray = /\barray\b/.test(banner);
    const builder = new NumberedGraphBuilder(input, Number(order), isArray ? 1 : undefined);
    if (wholeNumber(columns, "the number of columns") !== builder.order)
      throw new InputError(`a graph's matrix is square, but this is ${order} by ${columns}`);
    // An array goes column by column, so its lower triangle comes in the order of an upper one.
    if (isArray)
      array = new MatrixEntries(builder, /symmetric|hermitian/.test(banner) ? "upper" : "full", !/skew/.test(banner));
    else builder.declare(wholeNumber(size, "the number of entries"));
    return builder;
  };
  const isZero = (word: string): boolean => isNumber(word) && Number(word) === 0;
  const builder = await readBelowCounts(input, start, (edges, words) => {
    const isComplex = banner.includes("complex");
    if (array !== undefined) array.addAll(isComplex ? [String(Number(!words.every(isZero)))] : words);
    else if (words.length > 2 && words.slice(2).every(isZero)) {
      for (const end of words.slice(0, 2)) edges.vertex(wholeNumber(end, "a row or a column"));
      zeros++;
    } else edges.addWords(words);
  });
  array?.requireAll();
  builder.undeclare(zeros);
  if (zeros > 0) input.note(`left out ${counted(zeros, "stored zero")}, since an entry of 0 is no edge`);
  return builder.finish();
}
