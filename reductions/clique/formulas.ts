/** The sizes of both constructions, in exact integers, so that they can be given for a graph too large to reduce. */

/** All that the sizes depend on: |V|, |E| and the largest degree. */
export interface Shape {
  readonly n: bigint;
  readonly m: bigint;
  readonly maxDegree: bigint;
}

export interface Sizes {
  readonly delta: bigint;
  readonly dummies: bigint;
  /** Men who play the part of m*. */
  readonly stars: bigint;
  readonly pairs: bigint;
}

export interface Formulas {
  /** Whether the construction is correct on this graph as it stands. */
  applies(shape: Shape, k: bigint): boolean;
  sizes(shape: Shape, k: bigint): Sizes;
}

const cliqueEdges = (k: bigint): bigint => (k * (k - 1n)) / 2n;

/** Lemma 5.4: each of the clique's vertices and edges costs the men 6. */
export const parameterT = (k: bigint): bigint => 6n * (k + cliqueEdges(k));

export function paperDelta({ n, m }: Shape, k: bigint): bigint {
  return 2n * (n + m + n * m + n * m * m) - k * (4n + 4n * k + 2n * m + (k - 1n) * n * m);
}

/** What the paper assumes, which is too little: see errata 1 and 2. */
export function meetsPrintedAssumptions(shape: Shape, k: bigint): boolean {
  return paperDelta(shape, k) >= 0n && shape.n > k + cliqueEdges(k);
}

export const paperFormulas: Formulas = {
  applies: (shape: Shape, k: bigint): boolean => shape.m >= 1n && paperDelta(shape, k) >= shape.n * shape.m,
  sizes(shape: Shape, k: bigint): Sizes {
    const { n, m } = shape;
    const delta = paperDelta(shape, k);
    const dummyMenPairs = delta + 2n * m * n * m + 2n * (n * m - 2n * m);
    return { delta, dummies: delta, stars: 1n, pairs: 8n * (n + m) + dummyMenPairs + delta + 1n };
  },
};

function compactDelta({ n, m, maxDegree }: Shape, k: bigint): bigint {
  return 2n * (n - k) * (maxDegree + 1n) + 2n * (m - cliqueEdges(k)) * (maxDegree + 2n) - parameterT(k);
}

export const compactFormulas: Formulas = {
  applies: (shape: Shape, k: bigint): boolean => shape.m >= 1n && compactDelta(shape, k) >= 0n,
  sizes(shape: Shape, k: bigint): Sizes {
    const { n, m, maxDegree } = shape;
    const delta = compactDelta(shape, k);
    const aboveRoot = leastWhere((d) => d * d > delta);
    const dummies = aboveRoot > maxDegree ? aboveRoot : maxDegree + 1n;
    const stars = (delta + dummies - 1n) / dummies;
    const dummyMenPairs = dummies + 2n * m * (maxDegree + 1n) + 2n * (n * maxDegree - 2n * m);
    return { delta, dummies, stars, pairs: 8n * (n + m) + dummyMenPairs + delta + stars };
  },
};

/** The graph with as few disjoint edges added as make the construction apply. */
export function padded(shape: Shape, k: bigint, { applies }: Formulas): Shape {
  const withEdges = (extra: bigint): Shape => ({
    n: shape.n + 2n * extra,
    m: shape.m + extra,
    maxDegree: shape.maxDegree === 0n && extra > 0n ? 1n : shape.maxDegree,
  });
  return withEdges(leastWhere((extra) => applies(withEdges(extra), k)));
}

/** The least natural number that passes a test which, once passed, stays passed. */
function leastWhere(test: (value: bigint) => boolean): bigint {
  let low = 0n;
  let high = 0n;
  while (!test(high)) [low, high] = [high + 1n, 2n * high + 1n];
  while (low < high) {
    const middle = (low + high) / 2n;
    if (test(middle)) high = middle;
    else low = middle + 1n;
  }
  return low;
}
