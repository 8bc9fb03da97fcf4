/** The one way in which a counterexample is made smaller, for a reduction or a kernel's rule. fast-check drives it. */
import fc from "fast-check";

/** Cases that are smaller than the best so far. The first round may offer some that no chain of small steps leads to. */
export type Candidates<Item> = (best: Item, isFirstRound: boolean) => Iterable<Item>;

/** Generates one given case, and shrinks it through the candidates. */
class Shrinkable<Item> extends fc.Arbitrary<Item> {
  constructor(
    private readonly start: Item,
    private readonly candidates: Candidates<Item>,
  ) {
    super();
  }

  generate(): fc.Value<Item> {
    return new fc.Value(this.start, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Item {
    return false;
  }

  shrink(best: Item): fc.Stream<fc.Value<Item>> {
    const smaller = this.candidates(best, best === this.start)[Symbol.iterator]() as IterableIterator<Item>;
    return fc.stream(smaller).map((candidate) => new fc.Value(candidate, undefined));
  }
}

const ONCE = { numRuns: 1, seed: 0 };

/** Tries `start`, and then moves to the first candidate that fails, for as long as there is one. */
export function shrinkWhile<Item>(start: Item, candidates: Candidates<Item>, fails: (item: Item) => boolean): void {
  // fast-check would take a throw for a failing case, so it is kept until the end.
  const errors: unknown[] = [];
  const passes = (item: Item): boolean => {
    try {
      return errors.length > 0 || !fails(item);
    } catch (error) {
      return errors.push(error) > 0;
    }
  };
  fc.check(fc.property(new Shrinkable(start, candidates), passes), ONCE);
  if (errors.length > 0) throw errors[0];
}

/** As `shrinkWhile`, for a test that runs in another process. */
export async function shrinkWhileAsync<Item>(
  start: Item,
  candidates: Candidates<Item>,
  fails: (item: Item) => Promise<boolean>,
): Promise<void> {
  const errors: unknown[] = [];
  const passes = async (item: Item): Promise<boolean> =>
    errors.length > 0 || !(await fails(item).catch((error) => void errors.push(error)));
  await fc.check(fc.asyncProperty(new Shrinkable(start, candidates), passes), ONCE);
  if (errors.length > 0) throw errors[0];
}
