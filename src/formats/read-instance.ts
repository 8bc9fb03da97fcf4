import { choicesOf, type Instance, pairCount, rankAt, type Side } from "../marriage/instance.js";
import { InputError, SizeLimitError } from "../support/errors.js";
import { counted } from "../support/text.js";
import { candidatesOf, detectFormat, type Kind } from "./detect/detect-format.js";
import { FIT } from "./detect/format.js";
import { GRAPH_TABLE, INSTANCE_FORMATS, INSTANCE_TABLE, type InstanceFormat } from "./detect/known-formats.js";
import type { Source } from "./input/bytes.js";
import type { Input, InputOptions } from "./input/input.js";
import { quoted } from "./input/text.js";
import type { InstanceRead } from "./instances/side-builder.js";
import { filesOf, open } from "./open.js";

export { createInstance, type Preferences } from "./instances/create.js";

/** How to read an instance. */
export interface InstanceOptions extends Omit<InputOptions, "name"> {
  /** The file's name, or the two files' names, for messages. */
  readonly name?: string | readonly string[];
  /** By default the format is detected from the content. */
  readonly from?: InstanceFormat;
  /** The number of the first person, in lists of numbers. */
  readonly base?: 0 | 1;
  /** What the numbers of a table are: choices, ranks (the lowest is best) or scores (the highest is best). */
  readonly numbers?: "choices" | "ranks" | "scores";
  /** The most pairs that the file may hold: 50 million by default. */
  readonly maxPairs?: number;
}

/** An instance, and what else its file says. */
export interface InstanceFile extends InstanceRead {
  readonly format: InstanceFormat;
  /** Warnings for the user, each with its file and line. */
  readonly notes: string[];
}

const INSTANCES: Kind<InstanceRead> = {
  noun: "preferences",
  table: INSTANCE_TABLE,
  areSame: (one, other) =>
    one.target === other.target &&
    areSame(one.instance, other.instance, "men") &&
    areSame(one.instance, other.instance, "women"),
  preview({ instance: { men, women }, instance }: InstanceRead): string {
    const size = `${counted(men.count, "man", "men")} and ${counted(pairCount(instance), "pair")}`;
    if (men.count === 0) return size;
    const choices = Array.from(choicesOf(men, 0).subarray(0, 5), (woman) => quoted(women.nameOf(woman)));
    return `${size}; ${quoted(men.nameOf(0))} lists ${choices.join(", ") || "nobody"}${men.offsets[1] > 5 ? ", …" : ""}`;
  },
};

function areSame(one: Instance, other: Instance, key: keyof Instance): boolean {
  const [a, b]: Side[] = [one[key], other[key]];
  const isSame = (start: number, person: number): boolean =>
    start === b.offsets[person] &&
    (person === a.count ||
      (a.nameOf(person) === b.nameOf(person) &&
        choicesOf(a, person).every(
          (partner, i) =>
            partner === b.partners[start + i] && rankAt(a, person, start + i) === rankAt(b, person, start + i),
        )));
  return a.count === b.count && a.offsets.every(isSame);
}

/** Reads an instance from one file, or from the men's and then the women's. Bad input throws an InputError. */
export async function readInstance(
  source: Source | readonly [men: Source, women: Source],
  options: InstanceOptions = {},
): Promise<InstanceFile> {
  const sources = [source].flat();
  if (sources.length !== 1 && sources.length !== 2) {
    throw new InputError("an instance is one file, or two: the men's and then the women's");
  }
  const files = filesOf(sources, options, INSTANCE_FORMATS);
  try {
    await open(files);
    return await instanceIn(files);
  } finally {
    for (const file of files) await file.bytes.close();
  }
}

/** The instance in opened files. If there is none, the error says when they are better explained as a graph. */
export async function instanceIn(files: readonly Input[]): Promise<InstanceFile> {
  const [first] = files;
  if (first.head.slice(0, 2).some((line) => /^(\\|\*|%|c) Balanced stable marriage, \w+ model/.test(line))) {
    throw first.errorAt(
      0,
      "this is a model for other solvers, not an instance; give the lists that it was made from, which bsm generate saves beside it as .json",
    );
  }
  const candidates = candidatesOf(INSTANCE_TABLE, files);
  try {
    const { result, format, notes } = await detectFormat(INSTANCES, files, candidates);
    return { ...result, format: (result.format ?? format) as InstanceFormat, notes };
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof SizeLimitError || first.options.from !== undefined)
      throw error;
    const [graph] = files.length === 1 ? candidatesOf(GRAPH_TABLE, files) : [];
    const best = candidates[0]?.fit ?? FIT.possible;
    if (graph !== undefined && graph.fit >= FIT.fits && (graph.fit === FIT.marked || graph.fit > best)) {
      throw first.errorAt(
        0,
        `this is a graph (${graph.format.name}), not a marriage instance; bsm reduce makes one from it`,
      );
    }
    if (
      graph?.fit === best &&
      best === FIT.fits &&
      graph.format.name === "edgelist" &&
      !error.message.includes("could be")
    ) {
      error.message += " (the file looks like a graph, an edge list, rather than a marriage instance)";
      throw error;
    }
    throw error;
  }
}
