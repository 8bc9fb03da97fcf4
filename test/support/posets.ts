import fc from "fast-check";
import { problemOf } from "../../src/solve/closed-sets/problem.js";
import { Random } from "../../src/support/random.js";
import { RowWriter, rowOf } from "../../src/support/rows.js";

/** From a list of [cost, saving, ...predecessors]. */
export function posetOf(items) {
  const needs = new RowWriter();
  for (const [, , ...predecessors] of items) {
    for (const predecessor of new Set(predecessors)) needs.push(predecessor);
    needs.endRow();
  }
  return problemOf({
    count: items.length,
    cost: Float64Array.from(items, ([cost]) => cost),
    saving: Float64Array.from(items, ([, saving]) => saving),
    predecessors: needs.rows(),
  });
}

const range = (n) => Array.from({ length: n }, (_, i) => i);

/** Any order, with weights up to `maxWeight`; `alike` keeps each saving near its cost, which is the hard kind. */
function looseItems(random, maxWeight, alike) {
  const density = random.fraction() ** 2 / 2;
  return range(random.integer(0, 11)).map((item) => {
    const cost = random.integer(1, maxWeight);
    const saving = alike ? cost + random.integer(0, 1) : random.integer(1, maxWeight);
    return [cost, saving, ...range(item).filter(() => random.fraction() < density)];
  });
}

/** A few keys and many leaves of nearly equal weights, where the counting bound is tight. */
function keyedItems(random) {
  const keys = random.integer(2, 7);
  const spread = random.integer(0, 2) === 0 ? 1 : 0;
  const odd = () => random.integer(0, 5) === 0;
  const weights = (saving) => [1 + random.integer(0, spread), saving + random.integer(0, spread)];
  const leafSaving = random.integer(3, 7);
  const key = () => random.integer(0, keys - 1);
  const pairs = random.shuffle(range(keys).flatMap((v) => range(v).map((u) => [u, v])));
  const plain = random.integer(0, 1) === 0;
  return [
    ...range(keys).map((v) => [...weights(3), ...(!plain && v > 0 && odd() ? [random.integer(0, v - 1)] : [])]),
    ...pairs
      .slice(0, random.integer(1, 9))
      .map((pair) => [...weights(leafSaving), ...(!plain && odd() ? range(random.integer(1, 3)).map(key) : pair)]),
  ];
}

/** Levels of any weights, the last of which needs one to four items. Savings may be huge, and all but equal the costs. */
function layeredItems(random) {
  const [top, alike] = [[4], [30], [30, true], [2 ** 44, true]][random.integer(0, 3)];
  const items = [];
  const levels = random.integer(2, 3);
  for (let level = 0, from = 0; level < levels; level++) {
    const to = items.length;
    for (let width = random.integer(2, 13 - 3 * levels); width > 0; width--) {
      const cost = random.integer(1, top);
      const saving = alike ? cost + level * random.integer(0, 2) : random.integer(1, top * (1 + level));
      const needs = range(level === 0 ? 0 : random.integer(1, 4)).map(() => random.integer(from, to - 1));
      items.push([cost, saving, ...needs]);
    }
    from = to;
  }
  return items;
}

/** One or two narrow orders, in each of which all but a few items have the same weights. */
function mostlyPlainItems(random) {
  const items = [];
  for (let parts = random.integer(1, 2), left = parts; left > 0; left--) {
    const first = items.length;
    const plain = [random.integer(1, 4), random.integer(1, 4)];
    for (let i = 0, size = random.integer(20, 44) / parts; i < size; i++) {
      const weights = random.integer(0, 12) === 0 ? [random.integer(1, 7), random.integer(1, 7)] : plain;
      const needs = range(2).map(() => first + i - random.integer(1, 5 - parts));
      items.push([...weights, ...needs.filter((needed) => needed >= first)]);
    }
  }
  return items;
}

/** Weights for which the number of items decides nearly all: nearly equal ones, or savings a fixed amount above costs. */
function countedItems(random) {
  const base = [100, 100_000, 2 ** 44][random.integer(0, 2)];
  const near = () => base + random.integer(0, 20);
  const above = (cost) => [cost, cost + base];
  const weigh = random.integer(0, 1) === 0 ? () => [near(), near()] : () => above(random.integer(1, base));
  const needsOf = (item) => range(Math.min(item, random.integer(0, 2))).map(() => random.integer(0, item - 1));
  return range(random.integer(4, 13)).map((item) => [...weigh(), ...needsOf(item)]);
}

const seeded = (items) => fc.noShrink(fc.noBias(fc.nat())).map((seed) => posetOf(items(new Random(seed))));

export const keyedPoset = seeded(keyedItems);
export const layeredPoset = seeded(layeredItems);
export const mostlyPlainPoset = seeded(mostlyPlainItems);
export const countedPoset = seeded(countedItems);
export const anyPoset = fc.oneof(
  countedPoset,
  keyedPoset,
  layeredPoset,
  mostlyPlainPoset,
  seeded((random) => looseItems(random, 3, false)),
  seeded((random) => looseItems(random, 40, false)),
  seeded((random) => looseItems(random, 40, true)),
  seeded((random) => looseItems(random, 2 ** 46, true)),
);

/** Every closed set as {items, cost, saving}. */
export function closedSetsOf({ count, cost, saving, predecessors }) {
  const sets = [{ items: [], cost: 0, saving: 0 }];
  for (let item = 0; item < count; item++) {
    const needs = [...rowOf(predecessors, item)];
    for (const set of sets.filter(({ items }) => needs.every((needed) => items.includes(needed)))) {
      sets.push({ items: [...set.items, item], cost: set.cost + cost[item], saving: set.saving + saving[item] });
    }
  }
  return sets;
}

/** Some goals on the very edge: a best trade-off, which is met, and the same with one unit less room, which is not. */
export function edgeGoals(sets) {
  const goals = [];
  let best = -1;
  for (const { cost, saving } of sets.toSorted((a, b) => a.cost - b.cost || b.saving - a.saving)) {
    if (saving <= best) continue;
    best = saving;
    goals.push({ budget: cost, need: saving }, { budget: cost - 1, need: saving }, { budget: cost, need: saving + 1 });
  }
  return new Random(goals.length).shuffle(goals).slice(0, 15);
}

export const meets =
  ({ budget, need }) =>
  ({ cost, saving }) =>
    cost <= budget && saving >= need;

export function finish(generator) {
  for (;;) {
    const { done, value } = generator.next();
    if (done) return value;
  }
}

/** A search's first solution, or undefined when there is none. */
export function firstOf(search) {
  for (const solution of search) if (solution !== undefined) return solution;
  return undefined;
}
