import type { CheckTime } from "./search.js";

type AreAdjacent = (u: number, v: number) => boolean;

/** Every clique of k vertices. A greedy colouring bounds the search: a clique has at most one vertex of each colour. */
export function* cliquesOfSize(
  order: number,
  areAdjacent: AreAdjacent,
  k: number,
  checkTime: CheckTime,
): Generator<number[]> {
  function* extend(clique: number[], candidates: readonly number[]): Generator<number[]> {
    if (clique.length === k) return yield clique;
    const classes = colourClasses(candidates, areAdjacent, checkTime);
    const left = classes.flat();
    // The first classes are too few to finish the clique by themselves.
    const tooFew = classes.slice(0, k - clique.length - 1).flat().length;
    while (left.length > tooFew) {
      const v = left.pop() as number;
      yield* extend(
        [...clique, v],
        left.filter((u) => areAdjacent(u, v)),
      );
    }
  }
  yield* extend(
    [],
    Array.from({ length: order }, (_, v) => v),
  );
}

function colourClasses(vertices: readonly number[], areAdjacent: AreAdjacent, checkTime: CheckTime): number[][] {
  const classes: number[][] = [];
  for (const v of vertices) {
    checkTime();
    const fitting = classes.find((members) => members.every((u) => !areAdjacent(u, v)));
    if (fitting === undefined) classes.push([v]);
    else fitting.push(v);
  }
  return classes;
}

/** About 100 MB of remembered dead ends. */
const MOST_CHARACTERS_REMEMBERED = 50_000_000;

/**
 * Every clique with one vertex of each of k colours. Sets of candidates that led nowhere are remembered. When the colours
 * are copies of one graph, as in the textbook reduction, that saves trying each clique in all k! orders.
 */
export function* multicoloredCliques(
  colors: readonly number[],
  areAdjacent: AreAdjacent,
  k: number,
  checkTime: CheckTime,
): Generator<number[]> {
  const deadEnds = new Set<string>();
  let remembered = 0;
  let found = 0;
  function* extend(clique: number[], classes: readonly number[][]): Generator<number[]> {
    checkTime();
    if (classes.length === 0) {
      found++;
      return yield clique;
    }
    const smallest = classes.reduce((best, members) => (members.length < best.length ? members : best));
    const key = smallest.length === 0 ? "" : classes.join(";");
    if (key === "" || deadEnds.has(key)) return;
    const foundBefore = found;
    const others = classes.filter((members) => members !== smallest);
    for (const v of smallest) {
      yield* extend(
        [...clique, v],
        others.map((members) => members.filter((u) => areAdjacent(u, v))),
      );
    }
    if (found > foundBefore || remembered > MOST_CHARACTERS_REMEMBERED) return;
    deadEnds.add(key);
    remembered += key.length;
  }
  if (k > colors.length) return;
  const classes = Array.from({ length: k }, (): number[] => []);
  for (const [v, color] of colors.entries()) classes[color].push(v);
  yield* extend([], classes);
}
