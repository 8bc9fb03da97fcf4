import { distance } from "fastest-levenshtein";

/** A side can have millions of names, and an error must not take longer than reading them did. */
const MAX_CANDIDATES = 200_000;
const MAX_LENGTH = 64;
/** A word that is cut short, or has its letters in another order, counts as this many wrong letters. */
const NEAR_MISS = 1.5;

/**
 * The known word that `word` is most likely a misspelling of, or undefined if none is close. Letter case, accents and
 * the dashes in front of a flag are ignored.
 */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const typed = simplified(word);
  const allowed = typed.length <= 2 ? 0 : typed.length <= 5 ? NEAR_MISS : typed.length <= 8 ? 2 : 3;
  let best: string | undefined;
  let fewest = Infinity;
  let count = 0;
  for (const candidate of known) {
    const mistakes = mistakesBetween(typed, simplified(candidate));
    if (mistakes < fewest) [best, fewest] = [candidate, mistakes];
    if (++count === MAX_CANDIDATES) break;
  }
  return fewest <= allowed ? best : undefined;
}

function mistakesBetween(one: string, other: string): number {
  const [shorter, longer] = one.length <= other.length ? [one, other] : [other, one];
  const edits = distance(shorter, longer);
  if (edits < NEAR_MISS) return edits;
  const isCutShort = shorter.length >= 3 && longer.startsWith(shorter);
  const isReordered = shorter.length === longer.length && sorted(shorter) === sorted(longer);
  return isCutShort || isReordered ? NEAR_MISS : edits;
}

function sorted(text: string): string {
  return [...text].sort().join("");
}

function simplified(word: string): string {
  return word
    .slice(0, MAX_LENGTH)
    .normalize("NFD")
    .replace(/^-+|[\u0300-\u036f]/g, "")
    .toLowerCase();
}
