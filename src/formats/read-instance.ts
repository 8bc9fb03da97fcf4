import { choicesOf, type Instance, pairCount, rankAt, type Side } from "../marriage/instance.js";
import { InputError } from "../support/errors.js";
import { counted } from "../support/text.js";
import { candidatesOf, detectFormat, FlagNeededError, isFaultInFile, type ResultKind } from "./detect/detect-format.js";
import { FIT } from "./detect/format.js";
import { graphOrInstance } from "./detect/graph-or-instance.js";
import { INSTANCE_FORMATS, INSTANCE_READERS, type InstanceFormat } from "./detect/known-formats.js";
import type { ByteSource } from "./input/bytes.js";
import { type Input, type InputOptions, UnknownLayoutError } from "./input/input.js";
import { quoted } from "./input/text.js";
import type { InstanceRead } from "./instances/side-builder.js";
import { filesOf, withOpen } from "./open.js";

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

const INSTANCES: ResultKind<InstanceRead> = {
  simplestLayout:
    'The simplest layout is a line for each man, such as "Al: Xia, Yun", then a line for each woman, such as "Xia: Al"',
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

/**
 * Reads an instance from one file, or from the men's and then the women's. docs/formats.md lists the formats.
 *
 * @param source The file's content, or a pair of them.
 * @param options The file's name, and the flags that settle how it is read.
 * @returns The instance, its target if the file has one, the format, and any warnings.
 * @throws {InputError} If the layout is unknown, has several readings, or holds a fault such as a tie.
 * @example
 * const { instance } = await readInstance("Al: Xia, Yun\nBo: Yun\n\nXia: Al\nYun: Bo, Al\n");
 */
export async function readInstance(
  source: ByteSource | readonly [men: ByteSource, women: ByteSource],
  options: InstanceOptions = {},
): Promise<InstanceFile> {
  const sources = [source].flat();
  if (sources.length !== 1 && sources.length !== 2) {
    throw new InputError("an instance is one file, or two: the men's and then the women's");
  }
  const files = filesOf(sources, options, INSTANCE_FORMATS);
  return withOpen(files, () => instanceIn(files));
}

/** The instance in opened files. */
export async function instanceIn(files: readonly Input[]): Promise<InstanceFile> {
  const [first] = files;
  if (first.head.slice(0, 2).some((line) => /^(\\|\*|%|c) Balanced stable marriage, \w+ model/.test(line))) {
    throw first.errorAt(
      0,
      "this is a model for other solvers, not an instance; give the lists that it was made from, which bsm generate saves beside it as .json",
    );
  }
  try {
    const { result, format, notes } = await detectFormat(INSTANCES, files, candidatesOf(INSTANCE_READERS, files));
    return { ...result, format: (result.format ?? format.name) as InstanceFormat, notes };
  } catch (error) {
    const mayBeGraph = isFaultInFile(error) && files.length === 1 && first.options.from === undefined;
    throw mayBeGraph ? withGraphHint(first, error) : error;
  }
}

/** Tells a user who gave a graph in place of an instance. */
function withGraphHint(file: Input, error: InputError): InputError {
  const { graph, graphLead } = graphOrInstance(file);
  if (graph === undefined) return error;
  const hint = `a graph (${graph.format.name}), not a marriage instance; bsm reduce makes one from`;
  if (graph.fit === FIT.marked) return file.errorAt(0, `this is ${hint} it`);
  if (graphLead > 0)
    return file.locate(new UnknownLayoutError(`this looks like ${hint} a graph. ${INSTANCES.simplestLayout}`), 0);
  if (graphLead === 0 && graph.format.name === "edgelist" && !(error instanceof FlagNeededError))
    error.message += ". The file could also be a graph, an edge list, rather than a marriage instance";
  return error;
}
