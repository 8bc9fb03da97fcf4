/** Reads the matching that goes with a solver's own verdict. */
import { MatchingBuilder } from "../src/formats/matchings/couples.js";
import { BrokenModelError } from "../src/formats/models/read/solver-report.js";
import { readSolverAnswer } from "../src/formats/models/read-solution.js";
import { readMatching } from "../src/formats/read-matching.js";
import type { Instance } from "../src/marriage/instance.js";
import type { Matching } from "../src/marriage/matching.js";
import { InputError } from "../src/support/errors.js";

const BETWEEN_NAMES = /[\s,]+/;

/**
 * The matching in the first of the texts that has plain couples, one to a line. If none has, the last text that is not
 * empty is read in any form that `bsm check` takes. Undefined if all are empty.
 */
export async function findMatching(texts: readonly string[], instance: Instance): Promise<Matching | undefined> {
  const filled = texts.filter((text) => text.trim() !== "");
  for (const text of filled) {
    const matching = await plainCouplesIn(text, instance);
    if (matching !== undefined) return matching;
  }
  const text = filled.at(-1);
  if (text === undefined) return undefined;
  return readSolverAnswer(text, instance)?.matching() ?? (await couplesIn(text, instance));
}

/**
 * Skips the lines that are not couples. A library buffers its log, so the log often comes out after the couples, or
 * among them, even if it was written first.
 */
async function plainCouplesIn(text: string, instance: Instance): Promise<Matching | undefined> {
  if (hasNamesOfSeveralWords(instance)) return undefined;
  const names = new MatchingBuilder(instance);
  const isName = (word: string): boolean => names.has(0, word) || names.has(1, word);
  const isNumber = (word: string): boolean => /^\d+$/.test(word);
  // A line with one unknown name is kept, so that the error can name it. "54 nonzeros" is not, even if 54 is a person.
  const mayBeCouple = (words: string[]): boolean =>
    words.every(isName) || (words.some(isName) && isNumber(words[0]) === isNumber(words[1]));
  const pairs = text
    .split(/[\r\n]+/)
    .map((line) => line.trim().split(BETWEEN_NAMES, 3))
    .filter((words) => words.length === 2 && mayBeCouple(words));
  if (!pairs.some((pair) => pair.every(isName))) return undefined;
  try {
    return await couplesIn(pairs.map((pair) => pair.join("\t")).join("\n"), instance);
  } catch (error) {
    // If every name is right, then someone has two partners, or one who is not on their list.
    const areNamesRight = pairs.every(([man, woman]) => names.has(0, man) && names.has(1, woman));
    throw error instanceof InputError && areNamesRight ? new BrokenModelError(error.message) : error;
  }
}

async function couplesIn(text: string, instance: Instance): Promise<Matching> {
  return (await readMatching(text, instance, { name: "its couples" })).matching;
}

function hasNamesOfSeveralWords({ men, women }: Instance): boolean {
  return [men, women].some(({ count, nameOf }) =>
    Array.from({ length: count }).some((_, person) => BETWEEN_NAMES.test(nameOf(person))),
  );
}
