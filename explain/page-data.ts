import { assemble, type Lists } from "../src/marriage/assemble.js";
import type { Instance, Side } from "../src/marriage/instance.js";
import type { Pair } from "../src/marriage/matching.js";
import type { Variant } from "./gadget-market.js";
import type { PlainGraph } from "./plain-graph.js";

/** The data that is written into a page, as JSON. The page's script works out the rest when the page is opened. */
export type PageData = ReductionData | KernelData | BuiltData;

export interface ReductionData {
  readonly kind: "reduction";
  readonly plainGraph: PlainGraph;
  readonly k: number;
  readonly variant: Variant;
}

export interface KernelData {
  readonly kind: "kernel";
  readonly instance: PlainInstance;
  readonly k: number;
}

export interface BuiltData {
  readonly kind: "built";
  readonly title: string;
  readonly messages: readonly string[];
  /** What could not be shown, and why. */
  readonly notes: readonly string[];
  readonly plainGraph?: PlainGraph;
  readonly k?: number;
  readonly instance?: PlainInstance;
  readonly target?: number;
  readonly matching?: readonly number[];
  readonly blockingPair?: Pair;
}

interface PlainInstance {
  readonly men: PlainSide;
  readonly women: PlainSide;
}

interface PlainSide {
  readonly names: readonly string[];
  readonly offsets: readonly number[];
  readonly partners: readonly number[];
  readonly ranks: readonly number[] | null;
}

export function toPlainInstance({ men, women }: Instance): PlainInstance {
  const plain = ({ count, nameOf, offsets, partners, ranks }: Side): PlainSide => ({
    names: Array.from({ length: count }, (_, person) => nameOf(person)),
    offsets: [...offsets],
    partners: [...partners],
    ranks: ranks && [...ranks],
  });
  return { men: plain(men), women: plain(women) };
}

export function fromPlainInstance({ men, women }: PlainInstance): Instance {
  const lists = ({ names, offsets, partners, ranks }: PlainSide): Lists => ({
    offsets: Int32Array.from(offsets),
    partners: Int32Array.from(partners),
    ranks: ranks && Float64Array.from(ranks),
    nameOf: (person: number): string => names[person],
  });
  return assemble(lists(men), lists(women));
}
