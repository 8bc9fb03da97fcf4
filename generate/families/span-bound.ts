/**
 * A bound on the chance that some k vertices of a random layered hypergraph span many edges. It is the expected number of
 * such sets of vertices, in exact integers. docs/families.md derives it.
 */

/** A hypergraph of `layers` independent random partitions of the vertices into edges, and the size of a set in it. */
export interface LayeredSize {
  readonly vertices: number;
  readonly edgeSize: number;
  readonly layers: number;
  readonly k: number;
}

/** The expected number of sets of k vertices that span at least `span` edges is `numerator` / `denominator`. */
export interface SpanBound {
  readonly span: number;
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** The bound for each span in turn. The last is for the most edges that k vertices can span. */
export function* spanBounds(size: LayeredSize): Generator<SpanBound> {
  const sets = binomial(size.vertices, size.k);
  // Of the sets^layers ways to place a set in every layer, `numerator` span at least `span` edges. That share is the
  // chance for one set, and multiplying it by the number of sets leaves this denominator.
  const denominator = sets ** BigInt(size.layers - 1);
  let numerator = denominator * sets;
  let span = 0;
  for (const exactly of coefficientsOfPower(setsByEdgesSpanned(size), size.layers)) {
    yield { span: span++, numerator, denominator };
    numerator -= exactly;
  }
}

/** The least span whose bound is under 2^−bits, with that bound. Undefined if k vertices cannot span so many edges. */
export function leastUnlikelySpan(size: LayeredSize, bits: number): { span: number; bound: number } | undefined {
  for (const { span, numerator, denominator } of spanBounds(size)) {
    if (numerator << BigInt(bits) >= denominator) continue;
    // Adding 1 keeps a bound that is too small for a double above 0.
    return { span, bound: Number((numerator << 1000n) / denominator + 1n) / 2 ** 1000 };
  }
  return undefined;
}

/** For each j, how many sets of k vertices span exactly j edges of one layer, by inclusion and exclusion. */
function setsByEdgesSpanned({ vertices, edgeSize, k }: LayeredSize): bigint[] {
  // At first, entry i counts the ways to choose i edges and a set that holds them.
  const counts = Array.from(
    { length: Math.floor(k / edgeSize) + 1 },
    (_, i) => binomial(vertices / edgeSize, i) * binomial(vertices - i * edgeSize, k - i * edgeSize),
  );
  // These subtractions turn entry j into the sum of (−1)^(i−j) · C(i, j) · counts[i] over all i ≥ j.
  for (let from = 0; from < counts.length; from++) {
    for (let j = counts.length - 2; j >= from; j--) counts[j] -= counts[j + 1];
  }
  return counts;
}

/**
 * The coefficients of a polynomial's power, lowest first. Each comes from the few before it (J. C. P. Miller's
 * recurrence), which is far quicker than multiplying the polynomial out.
 */
function* coefficientsOfPower(polynomial: readonly bigint[], exponent: number): Generator<bigint> {
  // The recurrence divides by the constant term, so the leading zeros are taken out first.
  const zeros = polynomial.findIndex((coefficient) => coefficient !== 0n);
  for (let i = 0; i < zeros * exponent; i++) yield 0n;
  const [constant, ...higher] = polynomial.slice(zeros);
  let latestFirst = [constant ** BigInt(exponent)];
  yield latestFirst[0];
  for (let s = 1; s <= higher.length * exponent; s++) {
    const sum = latestFirst.reduce(
      (total, earlier, i) => total + BigInt((i + 1) * (exponent + 1) - s) * higher[i] * earlier,
      0n,
    );
    latestFirst = [sum / (BigInt(s) * constant), ...latestFirst].slice(0, higher.length);
    yield latestFirst[0];
  }
}

function binomial(n: number, k: number): bigint {
  let result = 1n;
  for (let i = 1; i <= Math.min(k, n - k); i++) result = (result * BigInt(n - i + 1)) / BigInt(i);
  return result;
}
