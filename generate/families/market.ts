/** Markets with complete lists, and as many women as men. docs/families.md cites the source of each. */
import { assemble, type Lists } from "../../src/marriage/assemble.js";
import type { Instance } from "../../src/marriage/instance.js";
import { shuffle } from "../../src/marriage/transform.js";
import { InputError, requireInteger } from "../../src/support/errors.js";
import { requirePairsWithin } from "../../src/support/limits.js";
import { Random } from "../../src/support/random.js";
import {
  type BenchmarkOptions,
  checkedBalance,
  type MarketBenchmark,
  type Optimum,
  shuffleSeedOf,
  solvedOptimum,
} from "../benchmark.js";

export const MARKET_FAMILIES = ["uniform", "mallows", "urn", "euclidean", "irving-leather"] as const;

export type MarketFamily = (typeof MARKET_FAMILIES)[number];

export interface MarketSettings {
  readonly family: MarketFamily;
  /** The number of men, and of women. */
  readonly men: number;
  /** For `mallows`: from 0, where a side's lists are all the same, to 1, where they are uniform. By default 0.5. */
  readonly phi?: number;
  /** For `urn`: each list that is drawn goes back with α · n! copies. By default 0.1. */
  readonly alpha?: number;
  /** For `euclidean`: the dimensions of the cube that the people are points of. By default 2. */
  readonly dimensions?: number;
}

export const MARKET_DEFAULTS = { phi: 0.5, alpha: 0.1, dimensions: 2 } as const;
export const MAX_DIMENSIONS = 1000;

type Market = Required<MarketSettings>;

export function checkedMarket(settings: MarketSettings, maxPairs?: number): Market {
  const { family, men } = settings;
  const {
    phi = MARKET_DEFAULTS.phi,
    alpha = MARKET_DEFAULTS.alpha,
    dimensions = MARKET_DEFAULTS.dimensions,
  } = settings;
  requireInteger("the number of men", men, 1);
  requirePairsWithin(BigInt(men) ** 2n, maxPairs);
  if (!(phi >= 0 && phi <= 1)) throw new InputError(`phi must be from 0 to 1, not ${phi}`);
  if (!(alpha >= 0 && alpha < Infinity)) throw new InputError(`alpha must be a number of at least 0, not ${alpha}`);
  requireInteger("the number of dimensions", dimensions, 1);
  if (dimensions > MAX_DIMENSIONS) throw new InputError(`${dimensions} dimensions are more than ${MAX_DIMENSIONS}`);
  const below = 2 ** (31 - Math.clz32(men));
  if (family === "irving-leather" && men !== below) {
    throw new InputError(`an Irving–Leather market has a power of two of men, such as ${below} or ${2 * below}`);
  }
  return { family, men, phi, alpha, dimensions };
}

/** The target of a YES is the market's least balance, and that of a NO is one less. */
export function marketBenchmark(
  market: Market,
  wantsYes: boolean,
  seed: number,
  options: BenchmarkOptions,
): MarketBenchmark {
  const drawn = drawMarket(market, new Random(seed));
  const best = market.family === "irving-leather" && market.men >= 4 ? evenSplit(drawn) : solvedOptimum(drawn);
  const shuffleSeed = shuffleSeedOf(seed, options);
  const shuffled = shuffleSeed === undefined ? undefined : shuffle(drawn, shuffleSeed);
  const matching = shuffled?.translate(best.matching) ?? best.matching;
  return {
    instance: shuffled?.instance ?? drawn,
    target: wantsYes ? best.balance : best.balance - 1,
    witness: wantsYes ? matching : null,
    knownBy: wantsYes ? "witness" : best.knownBy,
    optimum: options.optimize ? { ...best, matching } : undefined,
    seed,
  };
}

export function drawMarket({ family, men: n, phi, alpha, dimensions }: Market, random: Random): Instance {
  const bothSides = (side: () => Lists): Instance => assemble(side(), side());
  switch (family) {
    case "uniform":
      return bothSides(() => completeLists(n, () => random.permutation(n)));
    case "mallows":
      return bothSides(() => completeLists(n, () => mallowsList(n, phi, random)));
    case "urn":
      return bothSides(() => urnLists(n, alpha, random));
    case "euclidean":
      return euclidean(n, dimensions, random);
    case "irving-leather":
      return irvingLeather(n);
  }
}

/** One side's lists. `listOf` is also given the lists of the people before, one after another in one array. */
function completeLists(n: number, listOf: (person: number, earlier: Int32Array) => ArrayLike<number>): Lists {
  const partners = new Int32Array(n * n);
  for (let person = 0; person < n; person++) partners.set(listOf(person, partners), person * n);
  return { offsets: Int32Array.from({ length: n + 1 }, (_, person) => person * n), partners };
}

const inOrder = (n: number): Int32Array => new Int32Array(n).map((_, i) => i);

/** A list with d pairs out of order has weight φ^d. Passing over j people who are left puts j pairs out of order. */
function mallowsList(n: number, phi: number, random: Random): Int32Array {
  if (phi === 1) return random.permutation(n);
  const list = inOrder(n);
  const logPhi = Math.log(phi);
  for (let place = 0; place < n - 1; place++) {
    const left = n - place;
    // The geometric distribution, cut off at `left`, by inversion.
    const passed = Math.min(left - 1, Math.floor(Math.log1p(random.fraction() * Math.expm1(left * logPhi)) / logPhi));
    const chosen = list[place + passed];
    list.copyWithin(place + 1, place, place + passed);
    list[place] = chosen;
  }
  return list;
}

/** After i draws the urn holds the n! lists that it began with, and α · n! copies of each list drawn. */
function urnLists(n: number, alpha: number, random: Random): Lists {
  return completeLists(n, (i, earlier) => {
    if (random.fraction() < 1 / (1 + i * alpha)) return random.permutation(n);
    const copied = random.integer(0, i - 1);
    return earlier.subarray(copied * n, (copied + 1) * n);
  });
}

/** Everyone is a uniform point of the unit cube, and prefers whoever is nearer. */
function euclidean(n: number, dimensions: number, random: Random): Instance {
  const point = (): number[] => Array.from({ length: dimensions }, () => random.fraction());
  const [men, women] = [Array.from({ length: n }, point), Array.from({ length: n }, point)];
  const byDistance = (own: number[][], others: number[][]): Lists =>
    completeLists(n, (person) => {
      const squares = others.map((other) => other.reduce((sum, x, i) => sum + (x - own[person][i]) ** 2, 0));
      return inOrder(n).sort((a, b) => squares[a] - squares[b]);
    });
  return assemble(byDistance(men, women), byDistance(women, men));
}

/** Man m ranks woman w at (m xor w) + 1, and she ranks him as far from the end of her list. */
export function irvingLeather(n: number): Instance {
  const side = (flip: number): Lists => completeLists(n, (person) => inOrder(n).map((j) => person ^ j ^ flip));
  return assemble(side(0), side(n - 1));
}

/**
 * Each couple's ranks add up to n + 1, so no matching of an Irving–Leather market has a balance under n(n + 1)/2. This
 * one gives half of the men rank n/2, and half the next. Men m and n − 1 − m trade wives, so they are in the same half.
 */
function evenSplit(instance: Instance): Optimum {
  const n = instance.men.count;
  const matching = inOrder(n).map((man) => man ^ (Math.min(man, n - 1 - man) < n / 4 ? n / 2 : n / 2 - 1));
  const balance = checkedBalance(instance, matching);
  if (balance !== (n * (n + 1)) / 2) throw new Error("a witness missed its target");
  return { balance, matching, knownBy: "rank-sum" };
}
