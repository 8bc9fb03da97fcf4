/** Structured markets as plain arrays, which can be joined and disturbed before they become an instance. */
import { assemble, type Lists } from "../../src/marriage/assemble.js";
import type { Instance } from "../../src/marriage/instance.js";
import type { Random } from "../../src/support/random.js";

/** A partner, and how much worse a rank it has than the choice before. */
interface RankedChoice {
  readonly partner: number;
  step: number;
}

export interface BenchMarket {
  readonly men: RankedChoice[][];
  readonly women: RankedChoice[][];
}

/** A rotation to be built. It needs only rotations that come before it. */
export interface Rotation {
  readonly cost: number;
  readonly saving: number;
  readonly needs: readonly number[];
}

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function complete(n: number, his: (man: number) => number[], hers: (woman: number) => number[]): BenchMarket {
  const listed = (partners: number[]): RankedChoice[] => partners.map((partner) => ({ partner, step: 1 }));
  return { men: upTo(n).map((man) => listed(his(man))), women: upTo(n).map((woman) => listed(hers(woman))) };
}

/** Irving and Leather's market, for n a power of two. Every rotation costs 2 and saves 2. */
export function doubling(n: number): BenchMarket {
  return complete(
    n,
    (man) => upTo(n).map((j) => man ^ j),
    (woman) => upTo(n).map((j) => woman ^ j ^ (n - 1)),
  );
}

/** A Latin square: a chain of rotations that cost n and save n. */
export function cyclic(n: number): BenchMarket {
  return complete(
    n,
    (man) => upTo(n).map((j) => (man + j) % n),
    (woman) => upTo(n).map((j) => (woman + 1 + j) % n),
  );
}

export function shuffled(n: number, random: Random): BenchMarket {
  const list = (): number[] => random.shuffle(upTo(n));
  return complete(n, list, list);
}

/**
 * Two couples for each rotation, who swap. The first man also ranks a woman of each rotation that he needs. All weights
 * are multiplied to make room for those ranks. `middle` is how far through the weights the two sides' costs cross.
 */
export function ofRotations(rotations: readonly Rotation[], middle: number): BenchMarket {
  const men: RankedChoice[][] = upTo(2 * rotations.length).map((man) => [{ partner: man, step: 1 }]);
  const women: RankedChoice[][] = upTo(2 * rotations.length).map((woman) => [{ partner: woman ^ 1, step: 1 }]);
  rotations.forEach(({ needs }, rotation) => {
    for (const needed of new Set(needs)) {
      men[2 * rotation].push({ partner: 2 * needed, step: 1 });
      women[2 * needed].push({ partner: 2 * rotation, step: 1 });
    }
  });
  const room = ({ cost, saving }: Rotation, i: number): number =>
    Math.max((men[2 * i].length + 1) / cost, (women[2 * i].length + 1) / saving);
  const scale = Math.ceil(Math.max(...rotations.map(room)));
  let cost = 0;
  let saving = 0;
  rotations.forEach((rotation, i) => {
    men[2 * i].push({ partner: 2 * i + 1, step: scale * rotation.cost - men[2 * i].length });
    men[2 * i + 1].push({ partner: 2 * i, step: 1 });
    women[2 * i].push({ partner: 2 * i, step: scale * rotation.saving - women[2 * i].length });
    women[2 * i + 1].push({ partner: 2 * i + 1, step: 1 });
    cost += scale * rotation.cost;
    saving += scale * rotation.saving;
  });
  const tilt = Math.round(middle * (cost + saving)) - saving;
  men.push([{ partner: men.length, step: 1 + Math.max(0, -tilt) }]);
  women.push([{ partner: women.length, step: 1 + Math.max(0, tilt) }]);
  return { men, women };
}

export function sidesSwapped({ men, women }: BenchMarket): BenchMarket {
  return { men: women, women: men };
}

export function sideBySide(markets: readonly BenchMarket[]): BenchMarket {
  const whole: BenchMarket = { men: [], women: [] };
  for (const { men, women } of markets) {
    const first = whole.men.length;
    const moved = (list: RankedChoice[]): RankedChoice[] =>
      list.map(({ partner, step }) => ({ partner: first + partner, step }));
    whole.men.push(...men.map(moved));
    whole.women.push(...women.map(moved));
  }
  return whole;
}

/**
 * Two markets side by side, with up to `links` new pairs across the two, who put each other somewhere in their lists.
 */
export function linked(first: BenchMarket, second: BenchMarket, links: number, random: Random): BenchMarket {
  const whole = sideBySide([first, second]);
  const insert = (list: RankedChoice[], partner: number): void => {
    list.splice(random.integer(1, list.length), 0, { partner, step: 1 });
  };
  for (let link = 0; link < links; link++) {
    const ends = [random.integer(0, first.men.length - 1), random.integer(first.men.length, whole.men.length - 1)];
    const [man, woman] = random.shuffle(ends);
    if (whole.men[man].some(({ partner }) => partner === woman)) continue;
    insert(whole.men[man], woman);
    insert(whole.women[woman], man);
  }
  return whole;
}

function disturbed(
  market: BenchMarket,
  times: number,
  random: Random,
  change: (list: RankedChoice[], at: number) => void,
): BenchMarket {
  const copy = sideBySide([market]);
  const lists = [...copy.men, ...copy.women].filter((list) => list.length > 1);
  for (let time = 0; time < times; time++) {
    const list = lists[random.integer(0, lists.length - 1)];
    change(list, random.integer(1, list.length - 1));
  }
  return copy;
}

/** Some neighbours in some lists change places. */
export function withSwaps(market: BenchMarket, swaps: number, random: Random): BenchMarket {
  return disturbed(market, swaps, random, (list, at) => {
    [list[at - 1], list[at]] = [list[at], list[at - 1]];
  });
}

/** Some ranks grow by up to `widest`, which changes the rotations' weights and not their order. */
export function withGaps(market: BenchMarket, gaps: number, widest: number, random: Random): BenchMarket {
  return disturbed(market, gaps, random, (list, at) => {
    list[at].step += random.integer(1, widest);
  });
}

export function instanceOf({ men, women }: BenchMarket): Instance {
  return assemble(listsOf(men), listsOf(women));
}

function listsOf(people: readonly RankedChoice[][]): Lists {
  const offsets = new Int32Array(people.length + 1);
  for (const [person, list] of people.entries()) offsets[person + 1] = offsets[person] + list.length;
  const partners = new Int32Array(offsets[people.length]);
  const ranks = new Float64Array(partners.length);
  for (const [person, list] of people.entries()) {
    for (let i = 0, rank = 0; i < list.length; i++) {
      rank += list[i].step;
      partners[offsets[person] + i] = list[i].partner;
      ranks[offsets[person] + i] = rank;
    }
  }
  return { offsets, partners, ranks: people.flat().every(({ step }) => step === 1) ? null : ranks };
}
