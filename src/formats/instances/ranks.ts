import { InputError } from "../../support/errors.js";
import type { Fit, Reading, Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { isMissing, isNumber, quoted } from "../input/text.js";
import { placeHeaded } from "../tables/headings.js";
import { type FileSideBuilder, tieMessage } from "./side-builder.js";

type Numbers = "ranks" | "scores";

/** What the numbers beside a person's choices are. */
export interface Scale {
  readonly numbers: Numbers;
  /** Whether ranks count from 0. */
  readonly fromZero?: boolean;
  /** Whether they were taken for ranks although they leave gaps, as scores do. */
  readonly isGuess?: boolean;
}

export const SCORE_WORDS = /scor(e|ing)|rating|points|utilit|stars|weight|payoff|value|happiness|satisfaction/i;

export const READINGS: Record<Numbers | "choices", Reading> = {
  choices: { what: "choices, from the first to the last", flags: { numbers: "choices" } },
  ranks: { what: "ranks, where the lowest is best", flags: { numbers: "ranks" } },
  scores: { what: "scores, where the highest is best", flags: { numbers: "scores" } },
};

/** The number in a cell such as 3, 7,5, 80% or "2nd choice"; NaN if there is none. */
export function numberIn(cell: string): number {
  const text = cell.replace(/\s*%$/, "");
  return isNumber(text) ? Number(text.replace(",", ".")) : placeHeaded(cell) || Number.NaN;
}

/**
 * What the first people's numbers could be. A flag or a heading in `words` decides. Otherwise they are ranks if most
 * people give somebody a 1, as they do their first choice; and may be either if not.
 */
export function scalesOf(input: Input, lists: readonly (readonly number[])[], words: string): Scale[] {
  const filled = lists.filter((list) => list.length > 0);
  const fromZero = filled.length > 0 && filled.every((list) => list.filter((value) => value === 0).length === 1);
  const [ranks, scores]: Scale[] = [{ numbers: "ranks", fromZero }, { numbers: "scores" }];
  const { numbers } = input.options;
  if (numbers !== undefined) return [numbers === "scores" ? scores : ranks];
  if (SCORE_WORDS.test(words)) return /rank/i.test(words) ? [ranks, scores] : [scores];
  const startAtOne =
    2 *
      filled.filter((list) => list.includes(1) && list.every((value) => Number.isInteger(value) && value > 0)).length >=
    filled.length;
  const isNamedScores = SCORE_WORDS.test(input.name.replace(/.*[\\/]/, ""));
  if (/rank/i.test(words)) return [ranks];
  const isGuess = filled.some((list) => list.some((value) => value > list.length));
  return startAtOne && !isNamedScores ? [{ ...ranks, isGuess }] : [ranks, scores];
}

/** Offers the numbers on each of these scales. With `mayBeChoices`, even a single scale is one reading among others. */
export function recognitionOf(scales: readonly Scale[], fit: Fit, mayBeChoices = false): Recognition {
  return scales.length > 1 || mayBeChoices ? { fit, readings: scales.map(({ numbers }) => READINGS[numbers]) } : fit;
}

/** What a key or a heading such as rankMen or "Women's scores" calls the numbers under it. */
export function numbersCalled(label: string): Numbers | undefined {
  const words = label.replace(/([a-z])([A-Z])|_/g, "$1 $2");
  if (/\b(scor(e|ing)|rating|utilit)/i.test(words)) return "scores";
  return /\b([mw]|(wo)?m[ae]ns?)?rank/i.test(words) ? "ranks" : undefined;
}

/** Warns whether the lowest or the highest number was taken for the best, unless a flag or the numbers leave no doubt. */
export function noteScale(input: Input, { numbers, isGuess }: Scale): void {
  if (input.options.numbers !== undefined || (numbers === "ranks" && !isGuess)) return;
  input.note(
    `read the numbers as ${READINGS[numbers].what}; --numbers ${numbers === "ranks" ? "scores" : "ranks"} turns that round`,
  );
}

/** Gives the builder's last person these choices. Ranks keep their values, and scores give only an order. */
export function addRanked(
  builder: FileSideBuilder,
  cells: readonly (readonly [partner: number, cell: string])[],
  { numbers, fromZero, who, nameOf, line }: Scale & { who(): string; nameOf(partner: number): string; line: number },
): void {
  const fault = (message: string): InputError => builder.origin.locate(new InputError(message), line);
  const filled = cells.filter(([, cell]) => {
    if (isMissing(cell) && cell !== "-")
      builder.origin.note(`read ${cell} as a missing value, which rules the pair out`);
    return cell !== "" && !isMissing(cell);
  });
  const rule =
    numbers === "ranks" ? "ranks are whole numbers from 1, and --numbers scores takes any" : "a score is a number";
  const scored: [number, number][] = [];
  for (const [partner, cell] of filled) {
    const value = (Number(cell) || numberIn(cell)) + Number(fromZero ?? false);
    if (numbers === "scores" && Number.isFinite(value)) scored.push([partner, value]);
    else if (numbers === "ranks" && Number.isSafeInteger(value) && value > 0) builder.choice(partner, value);
    else throw fault(`${who()} gives ${quoted(nameOf(partner))} the ${numbers.slice(0, -1)} ${quoted(cell)}; ${rule}`);
  }
  for (const [i, [partner, score]] of scored.sort((a, b) => b[1] - a[1]).entries()) {
    if (score === scored[i + 1]?.[1]) throw fault(tieMessage(`${who()}, at the score ${score},`));
    builder.choice(partner);
  }
}
