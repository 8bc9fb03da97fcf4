import type { Side } from "../marriage/instance.js";
import { grouped } from "../support/text.js";
import type { Stage } from "./stage.js";

/** What came of applying a rule. */
export interface Outcome {
  readonly rule: number;
  /** The question after the rule; for a rule that answers it, the question that it answered. */
  readonly stage: Stage;
  readonly verdict?: "yes" | "no";
  /** One sentence for the trace. It looks up names, so it is made only on demand. */
  readonly describe: () => string;
}

/** Applies a rule wherever it applies at once, or gives null when it applies nowhere. */
export type Rule = (stage: Stage) => Outcome | null;

/** How many people or pairs a sentence names before it counts the rest. */
export const NAMED = 4;

/** Joins names for a sentence, as in "a", "a and b", or "a, b, c, d and 12 more". */
export function listed(count: number, nameAt: (i: number) => string, most: number = NAMED): string {
  const names = Array.from({ length: Math.min(count, most) }, (_, i) => nameAt(i));
  if (count > most) names.push(`${grouped(count - most)} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names.join("");
}

export function listedPeople({ nameOf }: Side, people: ArrayLike<number>): string {
  return listed(people.length, (i) => nameOf(people[i]));
}
