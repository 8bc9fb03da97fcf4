import { nearest } from "../../src/support/nearest.js";

/** "; did you mean X?", where X is the known word that `word` is most likely a misspelling of. */
export function didYouMean(word: string, known: readonly string[]): string | undefined {
  const meant = nearest(word, known);
  return meant && `; did you mean ${meant}?`;
}
