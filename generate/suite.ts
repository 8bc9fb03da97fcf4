import { InputError, requireInteger } from "../src/support/errors.js";
import { Random, seedAt } from "../src/support/random.js";
import type { Benchmark, BenchmarkOptions, HypergraphBenchmark, MarketBenchmark } from "./benchmark.js";
import { CLIQUE_FAMILIES, type CliqueSettings, checkedSize, drawClique } from "./families/clique.js";
import { checkedHypergraph, type HypergraphSettings, hypergraphBenchmark } from "./families/hypergraph.js";
import { checkedMarket, MARKET_FAMILIES, type MarketSettings, marketBenchmark } from "./families/market.js";
import { checkedProduct, drawProduct, type ProductSettings } from "./families/product.js";
import { type GraphBenchmarkOptions, graphBenchmark } from "./graph-benchmark.js";

export type { Benchmark, HypergraphBenchmark, MarketBenchmark };

export const FAMILIES = [...CLIQUE_FAMILIES, "product", "hypergraph", ...MARKET_FAMILIES] as const;

/** The kinds of graph, hypergraph and market that can be drawn. docs/families.md describes them. */
export type FamilyName = (typeof FAMILIES)[number];

interface CountAndSeed {
  /** The number of instances. */
  readonly count: number;
  /** The same options and seed give the same suite. */
  readonly seed: number;
}

/** The options of `generateSuite` for random graphs that are asked for a k-clique. */
export interface SuiteOptions extends CliqueSettings, CountAndSeed, GraphBenchmarkOptions {}
/** The options of `generateSuite` for products of cliques, whose NO instances are hard to prove. */
export type ProductSuiteOptions = ProductSettings & CountAndSeed & GraphBenchmarkOptions;
/** The options of `generateSuite` for planted hypergraphs, whose YES instances are hard to find. */
export type HypergraphSuiteOptions = HypergraphSettings & CountAndSeed & BenchmarkOptions;
/** The options of `generateSuite` for markets with complete lists. */
export type MarketSuiteOptions = MarketSettings & CountAndSeed & Omit<BenchmarkOptions, "complete">;
export type AnySuiteOptions = SuiteOptions | ProductSuiteOptions | HypergraphSuiteOptions | MarketSuiteOptions;

/**
 * Draws a suite of benchmarks with known answers, as `bsm generate` does.
 *
 * @param options The family and its size, or the contents of one of `PRESETS`, with a count and a seed.
 * @returns The benchmarks, each built when it is asked for.
 * @throws InputError if the options are out of range, or an instance would pass `maxPairs`. It is thrown when a
 * benchmark is asked for, not by this call.
 * @example
 * for (const { instance, target, witness } of generateSuite({ ...PRESETS.easy, seed: 1 })) {
 *   console.log(solve(instance, { target }).status, witness === null ? "no" : "yes");
 * }
 */
export function generateSuite(options: MarketSuiteOptions): Generator<MarketBenchmark>;
export function generateSuite(options: HypergraphSuiteOptions): Generator<HypergraphBenchmark>;
export function generateSuite(options: SuiteOptions | ProductSuiteOptions): Generator<Benchmark>;
export function generateSuite(options: AnySuiteOptions): Generator<Benchmark | HypergraphBenchmark | MarketBenchmark>;
export function* generateSuite(options: AnySuiteOptions): Generator<MarketBenchmark> {
  const { family = "mixed" } = options;
  if (!FAMILIES.includes(family)) {
    throw new InputError(`there is no family "${family}"; choose from ${FAMILIES.join(", ")}`);
  }
  requireInteger("the count", options.count, 1);
  requireInteger("the seed", options.seed, 0);
  if (options.family === "product") yield* productSuite(options);
  else if (options.family === "hypergraph") yield* hypergraphSuite(options);
  else yield* isMarket(options) ? marketSuite(options) : cliqueSuite(options);
}

function isMarket(options: AnySuiteOptions): options is MarketSuiteOptions {
  return MARKET_FAMILIES.some((family) => family === options.family);
}

function* cliqueSuite(options: SuiteOptions): Generator<Benchmark> {
  const size = checkedSize(options, options.maxPairs);
  // Released suites must keep their bytes, so this seed is not mixed with the settings, and all sizes share one key.
  for (const { seed, wantsYes } of answerKey(options.count, options.seed)) {
    yield graphBenchmark(drawClique(size, wantsYes, options.optimize ?? false, new Random(seed)), seed, options);
  }
}

function* productSuite(options: ProductSuiteOptions): Generator<Benchmark> {
  const { count, breakSymmetry = false } = options;
  const hasSteps = "steps" in options;
  const steps = (hasSteps ? options.steps : [options]).map((product) => checkedProduct(product, options.maxPairs));
  requireInteger("the number of steps", steps.length, 1);
  const suiteSeed = mixedWithSettings(options.seed, [steps, breakSymmetry]);
  for (const [i, product] of steps.entries()) {
    const share = Math.floor(((i + 1) * count) / steps.length) - Math.floor((i * count) / steps.length);
    for (const { seed, wantsYes } of answerKey(share, seedAt(suiteSeed, i))) {
      const answered = drawProduct(product, breakSymmetry, wantsYes, new Random(seed));
      yield { ...graphBenchmark(answered, seed, options), step: hasSteps ? i + 1 : undefined };
    }
  }
}

function* hypergraphSuite(options: HypergraphSuiteOptions): Generator<HypergraphBenchmark> {
  const size = checkedHypergraph(options, options.maxPairs);
  const suiteSeed = mixedWithSettings(options.seed, [size.vertices, size.edgeSize, size.layers, size.k]);
  for (const { seed, wantsYes } of answerKey(options.count, suiteSeed)) {
    yield hypergraphBenchmark(size, wantsYes, seed, options);
  }
}

function* marketSuite(options: MarketSuiteOptions): Generator<MarketBenchmark> {
  const market = checkedMarket(options, options.maxPairs);
  for (const { seed, wantsYes } of answerKey(options.count, mixedWithSettings(options.seed, market))) {
    yield marketBenchmark(market, wantsYes, seed, options);
  }
}

/** Each instance's own seed, and whether it is to be a YES. Half are, in random order. */
function* answerKey(count: number, suiteSeed: number): Generator<{ seed: number; wantsYes: boolean }> {
  const random = new Random(suiteSeed);
  // With an odd count, this decides which answer has one instance more.
  const parity = random.integer(0, 1);
  for (const [i, place] of random.permutation(count).entries()) {
    yield { seed: seedAt(suiteSeed, i), wantsYes: (place + parity) % 2 === 1 };
  }
}

/** A seed that depends on the settings too, so that the answers of an easy suite are not those of a hard one. */
function mixedWithSettings(seed: number, settings: object): number {
  return [...JSON.stringify(settings)].reduce((mixed, letter) => seedAt(mixed, letter.charCodeAt(0)), seed);
}
