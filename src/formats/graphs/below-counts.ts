import { InputError } from "../../support/errors.js";
import { isComment } from "../input/comments.js";
import type { Input } from "../input/input.js";
import { isWholeNumber, trimLine, wordsOf } from "../input/text.js";
import type { NumberedGraphBuilder } from "./edge-list-builder.js";

/**
 * Reads a file of counts and rows. `start` takes the first line of whole numbers, and `visit` the words of each line
 * below it. Blank lines are skipped, unless the format gives them a meaning.
 */
export async function readBelowCounts(
  input: Input,
  start: (counts: string[]) => NumberedGraphBuilder,
  visit: (builder: NumberedGraphBuilder, words: string[]) => void,
  { visitsBlankLines = false } = {},
): Promise<NumberedGraphBuilder> {
  let builder: NumberedGraphBuilder | undefined;
  await input.eachLine((text) => {
    const words = wordsOf(trimLine(text));
    if (/^(%|c$)/.test(words[0] ?? "") || isComment(words[0] ?? "")) return;
    if (words.length === 0 && !visitsBlankLines) return;
    if (builder !== undefined) visit(builder, words);
    else if (words.length > 0 && words.every(isWholeNumber)) builder = start(words);
  });
  if (builder === undefined) throw new InputError("found no line with the number of vertices");
  return builder;
}

/** Whether the rows open with vertices of a graph of this order, numbered from 0 or from 1. */
export function areWithin(rows: readonly (readonly number[])[], order: number): boolean {
  const ids = rows.flatMap((row) => row.slice(0, 2));
  return ids.every((id) => id <= order) && !(ids.includes(0) && ids.includes(order));
}

/** Whether the first lines agree with a declared count: they reach it in a short file, and stay below it in a long one. */
export function agreesWithCount(input: Input, found: number, declared: number): boolean {
  return input.headIsWhole ? found === declared : found < declared;
}
