/**
 * Random questions on which the rules have work to do. Small uniform instances mostly have one stable matching, and
 * Rule 1 or 5 ends them at once. So most of these are circles of couples who can rotate, with stray pairs between
 * the circles, and the target is near Bal or the floor.
 */
import { Random, seedAt } from "../../src/support/random.js";
import { enumerationOf, instanceOf, type KernelCase, type PairTable, type RankedPair } from "./kernel-case.js";

/** A kind of instance. Each instance draws one item of each list. */
interface Recipe {
  readonly couples: readonly number[];
  readonly largestCircle: readonly number[];
  /** How many people a side has beyond the couples. */
  readonly extras: readonly number[];
  /** The chance of each pair outside the circles. */
  readonly density: readonly number[];
  /** How far lists stray from the order of their circle. Below 1, not at all. */
  readonly noise: readonly number[];
  /** The distances from one rank to the next. */
  readonly steps: readonly (readonly number[])[];
}

const MIXED: Recipe = {
  couples: [2, 3, 4, 5, 6, 7, 8],
  largestCircle: [1, 2, 3, 4, 4, 8, 8],
  extras: [0, 0, 0, 1],
  density: [0, 0.1, 0.25, 0.5, 1],
  noise: [0.5, 0.5, 1.5],
  steps: [[1], [1], [1, 2], [1, 2, 3, 4]],
};

/** Many sad people and a small t, where Rule 4 and the bounds on size are nearly met. */
const TIGHT: Recipe = { ...MIXED, largestCircle: [2, 2, 3], density: [0], noise: [0.5], steps: [[1], [1], [1, 1, 2]] };

/** A turn costs so much that Rule 7 has pairs to cut on both sides. */
const STEEP: Recipe = {
  ...MIXED,
  couples: [2, 3, 3, 4],
  largestCircle: [2, 3],
  density: [0, 0.1],
  steps: [[1, 1, 2, 3, 5]],
};

/**
 * Every pair outside the circles blocks a rotation. An outsider, single or happily married, prefers someone in a circle
 * and stands in the middle of that person's list. The two never marry, but the circle cannot rotate. That is why the rules
 * have an order. Wide gaps leave the best balance lopsided, so that a circle set free can improve it.
 */
const BLOCKED: Recipe = {
  couples: [5, 6, 7, 8],
  largestCircle: [2],
  extras: [0, 1, 1],
  density: [0.12],
  noise: [0.5],
  steps: [[1, 1, 1, 8]],
};

/** Case `index` of a seed's series, with at most `mostCouples` couples and two more people. */
export function randomCase(seed: number, index: number, mostCouples: number = Infinity): KernelCase {
  const random = new Random(seedAt(seed, index));
  const recipe = pick(random, [MIXED, MIXED, TIGHT, STEEP, BLOCKED]);
  for (let tries = recipe === BLOCKED ? 8 : 1; ; tries--) {
    const couples = Math.min(pick(random, recipe.couples), mostCouples);
    const instance = instanceOf(drawTable(random, couples, recipe));
    const { bal, oM, oW } = enumerationOf({ instance, k: 0 });
    const floor = Math.max(oM, oW);
    // A lost brake can only add solutions, so it shows on a NO that Rule 1 does not see.
    if (recipe === BLOCKED && bal > floor) return { instance, k: bal - 1 };
    if (recipe === STEEP) return { instance, k: random.integer(floor, bal) };
    const targets = [floor - 1, floor, floor + 1, bal - 1, bal, bal, bal, bal, bal + random.integer(1, 6)];
    if (tries === 1) return { instance, k: Math.max(0, pick(random, targets)) };
  }
}

function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random.integer(0, items.length - 1)];
}

function drawTable(random: Random, couples: number, recipe: Recipe): PairTable {
  const [men, women] = [0, 1].map(() => couples + pick(random, recipe.extras));
  const circles = drawCircles(random, couples, pick(random, recipe.largestCircle));
  const sizeAt = (person: number): number => circles.filter((circle) => circle === circles[person]).length;
  const [density, noise, steps] = [
    pick(random, recipe.density),
    pick(random, recipe.noise),
    pick(random, recipe.steps),
  ];
  // Lower is better. Within a circle they run from 0 to about 1.
  const scores = (man: number, woman: number): Pick<RankedPair, "his" | "hers"> | undefined => {
    const size = sizeAt(man);
    if (man < couples && circles[man] === circles[woman]) {
      const turns = (woman - man + size) % size;
      const score = (place: number): number => (place + noise * random.fraction()) / size;
      return { his: score(turns), hers: score(size - 1 - turns) };
    }
    if (random.fraction() >= density) return undefined;
    if (recipe !== BLOCKED) return { his: 1.5 * random.fraction(), hers: 1.5 * random.fraction() };
    const [isHeOutside, isSheOutside] = [size < 2, sizeAt(woman) < 2];
    if (isHeOutside === isSheOutside) return undefined;
    return isHeOutside ? { his: -1, hers: 0.4 } : { his: 0.4, hers: -1 };
  };
  const [himAs, herAs] = [random.permutation(men), random.permutation(women)];
  const scored: RankedPair[] = [];
  for (let man = 0; man < men; man++) {
    for (let woman = 0; woman < women; woman++) {
      const both = scores(man, woman);
      if (both !== undefined) scored.push({ man: himAs[man], woman: herAs[woman], ...both });
    }
  }
  return { men, women, pairs: ranked(scored, () => pick(random, steps)) };
}

/** Each couple's circle, by its first couple. A circle of one is a happy pair, unless stray pairs say otherwise. */
function drawCircles(random: Random, couples: number, largest: number): number[] {
  const circles: number[] = [];
  while (circles.length < couples) {
    const size = Math.max(random.integer(1, largest), random.integer(1, largest));
    circles.push(...new Array<number>(size).fill(circles.length));
  }
  return circles.slice(0, couples);
}

/** The pairs in the same order of preference, with each rank `step()` above the one before it. */
export function ranked(pairs: readonly RankedPair[], step: () => number): RankedPair[] {
  const result = pairs.map((pair) => ({ ...pair }));
  for (const [owner, rank] of [
    ["man", "his"],
    ["woman", "hers"],
  ] as const) {
    const last: number[] = [];
    for (const pair of result.toSorted((a, b) => a[rank] - b[rank])) {
      last[pair[owner]] = (last[pair[owner]] ?? 0) + step();
      pair[rank] = last[pair[owner]];
    }
  }
  return result;
}
