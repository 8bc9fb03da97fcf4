import { assemble, type Lists } from "../marriage/assemble.js";
import { type Extremes, extremesOf } from "../marriage/gale-shapley.js";
import { type Instance, NOBODY, rankAt, type Side } from "../marriage/instance.js";
import { type Matching, matchingAt } from "../marriage/matching.js";

/** One value for the men and one for the women. */
export interface BySide<T> {
  readonly men: T;
  readonly women: T;
}

/** Couples that Rule 6 took out, by their numbers in the input, and those that it took out before. */
interface Couples extends BySide<Int32Array> {
  readonly earlier: Couples | null;
}

/** What is needed to turn a matching of a stage into one of the input. */
interface Origin {
  readonly input: Instance;
  /** Each person's number in the input. Dummies come last, and have none. */
  readonly numbers: BySide<Int32Array>;
  readonly married: Couples | null;
}

/** The question "is Bal ≤ k?" between two rules. A rule never changes a stage; it makes the next one. */
export class Stage {
  private constructor(
    readonly instance: Instance,
    readonly k: number,
    private readonly origin: Origin,
    private knownExtremes?: Extremes,
  ) {}

  static start(input: Instance, k: number, extremes?: Extremes): Stage {
    const numbers = { men: everyone(input.men), women: everyone(input.women) };
    return new Stage(input, k, { input, numbers, married: null }, extremes);
  }

  get input(): Instance {
    return this.origin.input;
  }

  get extremes(): Extremes {
    this.knownExtremes ??= extremesOf(this.instance);
    return this.knownExtremes;
  }

  /** The parameter of ABOVE-MIN. */
  get t(): number {
    return this.k - Math.min(this.extremes.oM, this.extremes.oW);
  }

  withTarget(k: number): Stage {
    return new Stage(this.instance, k, this.origin, this.knownExtremes);
  }

  /** The same people under the same numbers, and perhaps dummies after them, with other lists. */
  withLists(men: Lists, women: Lists): Stage {
    return new Stage(assemble(men, women), this.k, this.origin);
  }

  /**
   * Cuts each person's list off before the entry in `ends`; a person whose end is NOBODY goes altogether. A pair that
   * either member cuts goes from both lists. What is left keeps its rank, so gaps appear.
   */
  cut(ends: BySide<Int32Array>): Stage {
    const { men, women } = this.instance;
    const { input, numbers, married } = this.origin;
    const left = { men: staying(numbers.men, ends.men), women: staying(numbers.women, ends.women) };
    const instance = assemble(
      { ...cutLists(men, ends.men, ends.women), nameOf: namesAmong(input.men, left.men) },
      { ...cutLists(women, ends.women, ends.men), nameOf: namesAmong(input.women, left.women) },
    );
    return new Stage(instance, this.k, { input, numbers: left, married });
  }

  /** Notes that each of `husbands` has his partner in μ_M for good, so that `lift` can put the couple back. */
  marrying(husbands: Int32Array): Stage {
    const { numbers, married } = this.origin;
    const { his } = this.extremes.manOptimal;
    const { partners } = this.instance.men;
    const couples = {
      men: husbands.map((man) => numbers.men[man]),
      women: husbands.map((man) => numbers.women[partners[his[man]]]),
      earlier: married,
    };
    return new Stage(this.instance, this.k, { ...this.origin, married: couples }, this.knownExtremes);
  }

  /** A stable matching of this stage as a matching of the input: without the dummies, with the happy pairs. */
  lift(matching: Matching): Matching {
    const { input, numbers, married } = this.origin;
    const lifted = new Int32Array(input.men.count).fill(NOBODY);
    for (let man = 0; man < numbers.men.length; man++) {
      if (matching[man] !== NOBODY) lifted[numbers.men[man]] = numbers.women[matching[man]];
    }
    for (let couples = married; couples !== null; couples = couples.earlier) {
      for (let i = 0; i < couples.men.length; i++) lifted[couples.men[i]] = couples.women[i];
    }
    return lifted;
  }

  /** The solution when Rule 5 answers YES. Rule 7 may have moved μ_M, so the input's own μ_M will not do. */
  liftManOptimal(): Matching {
    return this.lift(matchingAt(this.instance.men, this.extremes.manOptimal.his));
  }
}

function everyone({ count }: Side): Int32Array {
  const people = new Int32Array(count);
  for (let person = 0; person < count; person++) people[person] = person;
  return people;
}

/** The numbers in the input of the people whom a cut leaves. */
function staying(numbers: Int32Array, ends: Int32Array): Int32Array {
  const left = new Int32Array(numbers.length);
  let count = 0;
  for (let person = 0; person < ends.length; person++) if (ends[person] !== NOBODY) left[count++] = numbers[person];
  return count === numbers.length ? numbers : left.slice(0, count);
}

/** Looks names up in the input itself, so that a look-up does not pass through one call for each rule applied. */
function namesAmong({ nameOf }: Side, numbers: Int32Array): (person: number) => string {
  return (person: number): string => nameOf(numbers[person]);
}

/** How many people and pairs of one side are left after a cut. */
function sizeAfterCut(side: Side, ends: Int32Array, otherEnds: Int32Array): { people: number; pairs: number } {
  const { count, offsets, partners, mirror } = side;
  let people = 0;
  let pairs = 0;
  for (let person = 0; person < count; person++) {
    if (ends[person] !== NOBODY) people++;
    for (let entry = offsets[person]; entry < ends[person]; entry++) {
      if (mirror[entry] < otherEnds[partners[entry]]) pairs++;
    }
  }
  return { people, pairs };
}

function cutLists(side: Side, ends: Int32Array, otherEnds: Int32Array): Lists {
  const { count, offsets: starts, partners: choices, mirror } = side;
  const renumbered = new Int32Array(otherEnds.length);
  for (let other = 0, next = 0; other < otherEnds.length; other++) {
    if (otherEnds[other] !== NOBODY) renumbered[other] = next++;
  }

  const { people, pairs } = sizeAfterCut(side, ends, otherEnds);
  const offsets = new Int32Array(people + 1);
  const partners = new Int32Array(pairs);
  const ranks = new Float64Array(pairs);
  for (let person = 0, row = 0, at = 0; person < count; person++) {
    for (let entry = starts[person]; entry < ends[person]; entry++) {
      if (mirror[entry] >= otherEnds[choices[entry]]) continue;
      partners[at] = renumbered[choices[entry]];
      ranks[at++] = rankAt(side, person, entry);
    }
    if (ends[person] !== NOBODY) offsets[++row] = at;
  }
  return { offsets, partners, ranks };
}
