/** A page for what any reduction built. All of it may come from a student's code, so nothing about it is assumed. */
import type { Graph } from "../src/graph/graph.js";
import { extremesOf } from "../src/marriage/gale-shapley.js";
import { entryOf, type Instance, NOBODY } from "../src/marriage/instance.js";
import { checkMatching, type Pair } from "../src/marriage/matching.js";
import { InputError } from "../src/support/errors.js";
import { counted, grouped } from "../src/support/text.js";
import { pageFor } from "./document.js";
import { requireCarriableInstance } from "./limits.js";
import { toPlainInstance } from "./page-data.js";
import { toPlainGraph } from "./plain-graph.js";
import { clipped, validatedCopy } from "./validated-copy.js";

/** What a reduction built for one (graph, k), and what is wrong with it. Whatever is left out is not shown. */
export interface Built {
  readonly title?: string;
  /** A paragraph each. */
  readonly messages?: readonly string[];
  readonly instance?: Instance;
  readonly target?: number;
  readonly graph?: Graph;
  readonly k?: number;
  /** The matching that the page opens with; by default μ_M. */
  readonly matching?: ArrayLike<number>;
  /** The pair to point out, if it blocks that matching. */
  readonly blockingPair?: Pair;
}

const LONGEST_MESSAGE = 2_000;

/** The text of the page. A part that is malformed or too large becomes a sentence there, and the rest is still shown. */
export function explainBuilt(built: Built): string {
  const notes: string[] = [];
  const shown = <Given, Part>(
    name: string,
    given: Given | undefined,
    take: (given: Given) => Part,
  ): Part | undefined => {
    try {
      return given === undefined ? undefined : take(given);
    } catch (error) {
      notes.push(`The ${name} is not shown: ${error instanceof InputError ? error.message : "it cannot be read"}.`);
      return undefined;
    }
  };
  const plainGraph = shown("graph", built.graph, toPlainGraph);
  const target = shown("target", built.target, wholeNumber);
  const instance = shown("instance", built.instance, validatedCopy);
  const matching = instance && shown("matching", built.matching, (given) => matchingIn(instance, given));
  const blockingPair = instance && shown("blocking pair", built.blockingPair, (given) => pairIn(instance, given));
  const carried = shown("instance", instance, (valid) => {
    requireCarriableInstance(valid);
    return toPlainInstance(valid);
  });
  if (instance && !carried) notes.push(...inWords(instance, target, matching));
  return pageFor({
    kind: "built",
    title: clipped(built.title ?? "What the reduction built", 200),
    messages: (built.messages ?? []).map((message) => clipped(message, LONGEST_MESSAGE)),
    notes,
    plainGraph,
    k: shown("clique size", built.k, wholeNumber),
    instance: carried,
    target,
    matching: carried && matching,
    blockingPair,
  });
}

function wholeNumber(value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new InputError(`it is ${typeof value === "number" ? value : `of type ${typeof value}`}, not a whole number`);
}

function matchingIn(instance: Instance, given: ArrayLike<number>): number[] {
  const partners = Array.isArray(given) || ArrayBuffer.isView(given) ? Array.from(given) : [Number.NaN];
  if (!partners.every((woman) => typeof woman === "number" && woman === (woman | 0)))
    throw new InputError("it is not a list of women’s numbers");
  checkMatching(instance, Int32Array.from(partners), 0);
  return partners;
}

function pairIn({ men }: Instance, [man, woman]: Pair): Pair {
  if (Number.isInteger(man) && entryOf(men, man, woman) !== NOBODY) return [man, woman];
  throw new InputError("it is not a man and a woman who list each other");
}

/** What can be said of an instance that the page cannot carry. */
function inWords(instance: Instance, target?: number, matching?: readonly number[]): string[] {
  const { oM, oW } = extremesOf(instance);
  const against = target === undefined ? "" : `, and the target is ${grouped(target)}`;
  const floors = `At best the men pay ${grouped(oM)} and the women ${grouped(oW)}${against}.`;
  if (matching === undefined) return [floors];
  const { menCost, womenCost, blockingPairCount, blockingPairs } = checkMatching(
    instance,
    Int32Array.from(matching),
    1,
  );
  const example = blockingPairs.map(([m, w]) => `, such as ${instance.men.nameOf(m)} and ${instance.women.nameOf(w)}`);
  const costs = `In the matching the men pay ${grouped(menCost)} and the women ${grouped(womenCost)}.`;
  return [floors, `${costs} It has ${counted(blockingPairCount, "blocking pair")}${example}.`];
}
