/** The kinds of instance that the hunt draws. */
import type { Random } from "../../src/support/random.js";
import {
  type BenchMarket,
  cyclic,
  doubling,
  linked,
  ofRotations,
  type Rotation,
  shuffled,
  sideBySide,
  sidesSwapped,
  upTo,
  withGaps,
  withSwaps,
} from "./markets.js";

/** Something drawn at random, with the words that describe it in a table. */
export interface Drawn<T> {
  readonly label: string;
  readonly value: T;
}

/** An order without weights. `height` runs from 0, for what needs nothing, to 1. */
type PosetShape = { readonly needs: readonly number[]; readonly height: number }[];
type Weights = (height: number) => [cost: number, saving: number];

function pick<T>(random: Random, ...choices: T[]): T {
  return choices[random.integer(0, choices.length - 1)];
}

/** Levels of the given widths, in which each item needs from `least` to `most` items of the level below. */
function layered(random: Random, widths: readonly number[], least: number, most: number): PosetShape {
  const shape: PosetShape = [];
  for (const [level, width] of widths.entries()) {
    const last = shape.length - 1;
    const below = level === 0 ? 0 : widths[level - 1];
    for (let i = 0; i < width; i++) {
      const chosen = new Set<number>();
      for (const count = Math.min(below, random.integer(least, most)); chosen.size < count; ) {
        chosen.add(last - random.integer(0, below - 1));
      }
      const needs = [...chosen];
      shape.push({ needs, height: level / (widths.length - 1) });
    }
  }
  return shape;
}

const SHAPES = {
  leaves(random: Random, size: number): Drawn<PosetShape> {
    const [least, most] = pick(random, [2, 2], [1, 4], [3, 3], [2, 4], [1, 2], [4, 4]);
    const keys = Math.round(size * random.integer(30, 80));
    const leaves = Math.round(keys * (1.5 + 2.5 * random.fraction()));
    return {
      label: `${leaves} leaves on ${least}–${most} of ${keys} keys`,
      value: layered(random, [keys, leaves], least, most),
    };
  },
  levels(random: Random, size: number): Drawn<PosetShape> {
    const levels = pick(random, 3, 3, 4, 5, 8, 16);
    const growth = pick(random, 1, 1, 3) ** (1 / (levels - 1));
    const width = (size * random.integer(150, 500)) / levels / growth;
    const widths = upTo(levels).map((level) => Math.ceil(width * growth ** level));
    const [least, most] = pick(random, [2, 2], [1, 3], [3, 3], [1, 1]);
    return {
      label: `${levels} levels of ${widths[0]} up, needing ${least}–${most}`,
      value: layered(random, widths, least, most),
    };
  },
  loose(random: Random, size: number): Drawn<PosetShape> {
    const count = Math.round(size * random.integer(150, 600));
    const reach = pick(random, 20, 100, count);
    const most = random.integer(2, 4);
    const value = upTo(count).map((item) => ({
      needs: upTo(random.integer(1, most))
        .map(() => item - random.integer(1, reach))
        .filter((needed) => needed >= 0),
      height: item / count,
    }));
    return { label: `${count} items needing up to ${most} of the last ${reach}`, value };
  },
};

/** In most of these, higher items save more for their cost. Otherwise the precedences would hardly matter. */
function weights(random: Random): Drawn<Weights> {
  const top = pick(random, 5, 30, 1000);
  const any = (): number => random.integer(1, top);
  const around = (cost: number, saving: (cost: number) => number): [number, number] => [cost, Math.ceil(saving(cost))];
  return pick<Drawn<Weights>>(
    random,
    { label: "equal weights", value: (height) => [1, 4 + Math.round(3 * height)] },
    { label: "costly keys", value: (height) => (height < 0.5 ? [7, 1] : [1, 7]) },
    { label: `equal costs, savings to ${top}`, value: (height) => [1, 1 + Math.round(height * any())] },
    {
      label: `nearly equal weights of ${top}`,
      value: (height) => [10 * top + any(), (10 + 10 * Math.round(height)) * top + any()],
    },
    { label: `any weights to ${top}`, value: () => [any(), any()] },
    { label: `rising weights to ${top}`, value: (height) => [any(), Math.ceil(any() * (0.1 + height))] },
    {
      label: `savings that follow costs to ${top}`,
      value: (height) => around(any(), (cost) => cost + (height * top) / 5),
    },
  );
}

function weighted(random: Random, { label, value: shape }: Drawn<PosetShape>): Drawn<BenchMarket> {
  const drawn = weights(random);
  const rotations = shape.map(({ needs, height }): Rotation => {
    const [cost, saving] = drawn.value(height);
    return { cost, saving, needs };
  });
  const market = ofRotations(rotations, crossing(random));
  const isSwapped = random.integer(0, 2) === 0;
  return {
    label: `${label}, ${drawn.label}${isSwapped ? ", sides swapped" : ""}`,
    value: isSwapped ? sidesSwapped(market) : market,
  };
}

function structured(random: Random): Drawn<BenchMarket> {
  const n = pick(random, 16, 32, 32, 64);
  const times = pick(random, 3, 10, 30, 100, 1000);
  const other = random.integer(3, 40);
  const widest = pick(random, 1, 5, 100);
  const squares = (): BenchMarket => sideBySide(upTo(other).map(() => cyclic(random.integer(2, 12))));
  const [label, make] = pick<[string, () => BenchMarket]>(
    random,
    [`doubling ${n} with ${times} swaps`, () => withSwaps(doubling(n), times, random)],
    [`doubling ${n} with ${times} gaps to ${widest}`, () => withGaps(doubling(n), times, widest, random)],
    [
      `doubling ${n}, ${times % 7} links to uniform ${other}`,
      () => linked(doubling(n), shuffled(other, random), times % 7, random),
    ],
    [
      `doubling ${n}, ${times % 7} links to cyclic ${other}`,
      () => linked(doubling(n), cyclic(other), times % 7, random),
    ],
    [`${other} Latin squares with ${times} gaps to ${widest}`, () => withGaps(squares(), times, widest, random)],
    [`${other} Latin squares, ${times} links to doubling ${n}`, () => linked(doubling(n), squares(), times, random)],
  );
  return { label, value: make() };
}

function anyShape(random: Random, size: number): Drawn<BenchMarket> {
  return weighted(random, pick(random, ...Object.values(SHAPES))(random, size));
}

/** Each rotation needs up to two of all the earlier ones, and weighs what `weigh` draws. */
function looseOrder(random: Random, weights: string, weigh: () => [cost: number, saving: number]): Drawn<BenchMarket> {
  const count = pick(random, 200, 300, 600, 900);
  const rotations = upTo(count).map((item): Rotation => {
    const [cost, saving] = weigh();
    return { cost, saving, needs: upTo(Math.min(item, random.integer(0, 2))).map(() => random.integer(0, item - 1)) };
  });
  return { label: `${count} items needing up to 2, ${weights}`, value: ofRotations(rotations, crossing(random)) };
}

/** Separate parts, in each of which twice as many leaves as keys wait for two keys each. All cost about the same. */
function manyParts(random: Random): Drawn<BenchMarket> {
  const [parts, keys] = [random.integer(4, 16), random.integer(8, 12)];
  const rotations = upTo(parts).flatMap((part) =>
    layered(random, [keys, 2 * keys], 2, 2).map(({ needs, height }) => ({
      cost: 1000 + random.integer(0, 9),
      saving: 1000 + 300 * height + random.integer(0, 9),
      needs: needs.map((needed) => needed + 3 * keys * part),
    })),
  );
  return {
    label: `${parts} parts of ${keys} keys and ${2 * keys} leaves`,
    value: ofRotations(rotations, crossing(random)),
  };
}

/** How far through the weights the two sides' costs cross. */
function crossing(random: Random): number {
  return 0.15 + 0.6 * random.fraction();
}

export const KINDS: Record<string, (random: Random) => Drawn<BenchMarket>> = {
  "Leaves with one to four keys": (random) => weighted(random, SHAPES.leaves(random, 1)),
  "Three or more levels": (random) => weighted(random, SHAPES.levels(random, 1)),
  "Loose orders": (random) => weighted(random, SHAPES.loose(random, 1)),
  "Thousands of rotations": (random) => anyShape(random, 10),
  "Disturbed markets": structured,
  Unions(random: Random): Drawn<BenchMarket> {
    const count = random.integer(2, 4);
    const parts = upTo(count).map(() =>
      random.integer(0, 3) === 0 ? structured(random) : anyShape(random, 1.2 / count),
    );
    return { label: parts.map(({ label }) => label).join("; "), value: sideBySide(parts.map(({ value }) => value)) };
  },
  "Nearly equal weights"(random: Random): Drawn<BenchMarket> {
    const base = pick(random, 1000, 100_000);
    const near = (): number => base + random.integer(0, base / 100);
    return looseOrder(random, `weights within 1% of ${base}`, () => [near(), near()]);
  },
  "Savings that follow costs": (random) =>
    looseOrder(random, "each saving 1000 above its cost", () => {
      const cost = random.integer(100, 10_000);
      return [cost, cost + 1000];
    }),
  "Many hard parts": manyParts,
};
