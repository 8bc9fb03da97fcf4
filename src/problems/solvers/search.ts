/** What the searches for subsets share. Each is a generator of solutions, so the same code decides and lists. */

/** Ends the search if its deadline has passed. */
export type CheckTime = () => void;

class OutOfTime extends Error {}

const STEPS_BETWEEN_LOOKS = 16;

/** The solutions of a search, each in rising order. Returns whether the search came to its end in time. */
export function* withinDeadline(
  deadline: number,
  search: (checkTime: CheckTime) => Iterable<number[]>,
): Generator<number[], boolean> {
  let steps = 0;
  const checkTime = (): void => {
    if (deadline < Infinity && ++steps % STEPS_BETWEEN_LOOKS === 0 && performance.now() > deadline)
      throw new OutOfTime();
  };
  try {
    for (const members of search(checkTime)) yield members.toSorted((a, b) => a - b);
    return true;
  } catch (error) {
    if (error instanceof OutOfTime) return false;
    throw error;
  }
}

/** Every subset of `items` with `count` members. */
export function* subsetsOf(items: readonly number[], count: number, checkTime: CheckTime): Generator<number[]> {
  const chosen: number[] = [];
  function* extend(from: number): Generator<number[]> {
    checkTime();
    if (chosen.length === count) return yield [...chosen];
    for (let place = from; place + count - chosen.length <= items.length; place++) {
      chosen.push(items[place]);
      yield* extend(place + 1);
      chosen.pop();
    }
  }
  yield* extend(0);
}

/** A solution that a search has reached, with the members on which it has not yet decided. Any of those may be added. */
export interface PartialChoice {
  readonly chosen: readonly number[];
  readonly undecided: readonly number[];
}

/**
 * Every solution of at most k members, for a problem in which a solution stays one when members are added. The search's
 * own solutions come first, then each with one spare member, and so on, so that the start of the list is varied.
 */
export function* withSpareMembers(
  search: () => Iterable<PartialChoice>,
  k: number,
  checkTime: CheckTime,
): Generator<number[]> {
  for (let spare = 0, isFound = true; isFound; spare++) {
    isFound = false;
    for (const { chosen, undecided } of search()) {
      if (chosen.length + spare > k) continue;
      for (const extra of subsetsOf(undecided, spare, checkTime)) {
        isFound = true;
        yield [...chosen, ...extra];
      }
    }
  }
}
