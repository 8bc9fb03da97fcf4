import { chunked } from "../src/formats/chunks.js";
import { toGraph6 } from "../src/formats/graph6.js";
import { instanceFiles, type OutputFormat, WRITERS, type WriteOptions } from "../src/formats/write-instance.js";
import type { Instance } from "../src/marriage/instance.js";
import { type Matching, namedPairs } from "../src/marriage/matching.js";
import type { Benchmark, HypergraphBenchmark, KnownBy, MarketBenchmark } from "./benchmark.js";

/** One instance in `manifest.json`. Paths start from the suite's folder. docs/families.md explains each key. */
export interface ManifestEntry {
  readonly file: string;
  readonly step?: number;
  readonly graph6?: string;
  readonly k?: number;
  readonly span?: number;
  /** An instance has either a target and an answer, or a `balance` to find. */
  readonly kHat?: number;
  readonly t?: number;
  readonly answer?: "yes" | "no";
  readonly balance?: number;
  /** The suites of the first release do not have it. */
  readonly knownBy?: KnownBy;
  /** For a NO that is known by the union bound, a bound on the chance that it is wrong. */
  readonly errorBound?: number;
  readonly seed: number;
  readonly sha256: string;
  readonly men: number;
  /** In a format of two files, of which `file` is the men's. */
  readonly womenFile?: string;
  readonly womenSha256?: string;
  /** The same instance as JSON, when `file` is not lists with their target. `bsm check` reads a solution against it. */
  readonly instance?: string;
  readonly instanceSha256?: string;
  readonly witness?: string;
}

type AnyBenchmark = MarketBenchmark & Partial<Benchmark & HypergraphBenchmark>;

/** graph6 takes a bit for every pair of vertices, which is 358 MB for the 16-cube. */
const MAX_PRODUCT_IN_GRAPH6 = 4096;

/** Writes one file of a suite, and resolves to its SHA-256. */
export type AddFile = (name: string, chunks: Iterable<string>) => Promise<string>;

/** Writes one benchmark's files. One with an optimum is written without its target. */
export async function writeBenchmark(
  stem: string,
  benchmark: AnyBenchmark,
  options: Pick<WriteOptions, "model" | "onWarning"> & { readonly format: OutputFormat },
  add: AddFile,
): Promise<ManifestEntry> {
  const { k, span, step, instance, optimum, seed } = benchmark;
  const target = optimum === undefined ? benchmark.target : undefined;
  const addAs = async (format: OutputFormat): Promise<{ name: string; sha256: string }[]> => {
    const files = [];
    for (const { suffix, chunks } of instanceFiles(instance, { ...options, format, target })) {
      const name = stem + suffix + WRITERS[format].extension;
      files.push({ name, sha256: await add(name, chunks) });
    }
    return files;
  };

  const [file, women] = await addAs(options.format);
  const { model, holdsTarget, isNumbered } = WRITERS[options.format];
  const [lists] = model === undefined && holdsTarget ? [] : await addAs("json");
  const matching = optimum?.matching ?? benchmark.witness;
  const witness = `witnesses/${stem}.json`;
  if (matching !== null) {
    await add(witness, chunked(witnessPieces(isNumbered && !lists ? numbered(instance) : instance, matching)));
  }
  return {
    file: file.name,
    step,
    graph6: graph6Of(benchmark),
    k,
    span,
    ...answerKeys(benchmark),
    seed,
    sha256: file.sha256,
    men: instance.men.count,
    womenFile: women?.name,
    womenSha256: women?.sha256,
    instance: lists?.name,
    instanceSha256: lists?.sha256,
    witness: matching === null ? undefined : witness,
  };
}

function graph6Of({ graph, span }: AnyBenchmark): string | undefined {
  return graph && (span === undefined || graph.order <= MAX_PRODUCT_IN_GRAPH6) ? toGraph6(graph) : undefined;
}

/** The optimum if there is one, and otherwise the target with its answer. */
function answerKeys({ optimum, target, t, witness, knownBy, errorBound }: AnyBenchmark): Partial<ManifestEntry> {
  if (optimum !== undefined) return { balance: optimum.balance, knownBy: optimum.knownBy };
  return { kHat: target, t, answer: witness === null ? "no" : "yes", knownBy, errorBound };
}

/** The instance with numbers for names, so that a witness fits a format that has no names. */
function numbered({ men, women }: Instance): Instance {
  const nameOf = (person: number): string => String(person + 1);
  return { men: { ...men, nameOf }, women: { ...women, nameOf } };
}

function* witnessPieces(instance: Instance, matching: Matching): Generator<string> {
  let separator = "";
  yield '{"matching":[';
  for (const pair of namedPairs(instance, matching)) {
    yield `${separator}\n${JSON.stringify(pair)}`;
    separator = ",";
  }
  yield "\n]}\n";
}
