/** Products of cliques, asked whether k vertices span one edge more than Lindsey's theorem allows. */
import { createGraph, type Edge } from "../../src/graph/graph.js";
import { mostEdges, productDegree, productEdges, productOrder } from "../../src/graph/products.js";
import { type Switched, switchInwards } from "../../src/graph/switching.js";
import { InputError, requireInteger } from "../../src/support/errors.js";
import { requirePairsWithin, requireVerticesWithin } from "../../src/support/limits.js";
import type { Random } from "../../src/support/random.js";
import type { AnsweredGraph } from "../graph-benchmark.js";

export interface Product {
  /** The sizes of the cliques, in any order. */
  readonly cliques: readonly number[];
  /** The most vertices that may be chosen. By default, the k at which most edges leave the densest k vertices. */
  readonly k?: number;
}

/** One product, or several `steps` that share the suite's instances between them. */
export type ProductSettings = (Product | { readonly steps: readonly Product[] }) & {
  readonly family: "product";
  /** Join the copies of each factor by random matchings. */
  readonly breakSymmetry?: boolean;
};

/** How many products with random matchings are drawn for one YES: when one had a switch, and when none has so far. */
const ENOUGH_DRAWS = 8;
const MOST_DRAWS = 100;

export function checkedProduct(product: Product, maxPairs?: number): Required<Product> {
  if (!Array.isArray(product.cliques) || product.cliques.length < 2) {
    throw new InputError("a product needs the sizes of two cliques or more, such as 3x3x4");
  }
  for (const size of product.cliques) requireInteger("the size of a clique", size, 2);
  const cliques = [...product.cliques].sort((a, b) => a - b);
  requireVerticesWithin(cliques.reduce((order, size) => order * BigInt(size), 1n));
  const order = productOrder(cliques);
  const degree = productDegree(cliques);
  requirePairsWithin(order * degree * (degree + 5), maxPairs, () => ". That is a low estimate");

  // Outside this range the densest k vertices, or the others, are a clique, and no YES can look like the NO.
  const least = cliques[cliques.length - 1] + 1;
  const most = order - least;
  const name = cliques.join("x");
  if (least > most) throw new InputError(`the product ${name} is too small to have a YES instance; add a clique`);
  const k = product.k ?? hardestK(cliques, least, most);
  if (!Number.isInteger(k) || k < least || k > most) {
    throw new InputError(`k must be from ${least} to ${most} for the product ${name}, not ${k}`);
  }
  return { cliques, k };
}

/**
 * The k at which most edges leave the densest k vertices. A linear relaxation overestimates the span by half of those
 * edges, so its bound is weakest there. Ties go to the largest k, which needs the fewest men.
 */
function hardestK(cliques: readonly number[], least: number, most: number): number {
  const spans = mostEdges(cliques);
  const degree = productDegree(cliques);
  const leaving = (k: number): number => k * degree - 2 * spans[k];
  let best = least;
  for (let k = least; k <= most; k++) if (leaving(k) >= leaving(best)) best = k;
  return best;
}

/** A NO is the product. A YES is the product with two edges switched, so both have the same degrees, k and span. */
export function drawProduct(
  { cliques, k }: Required<Product>,
  breakSymmetry: boolean,
  wantsYes: boolean,
  random: Random,
): AnsweredGraph {
  const order = productOrder(cliques);
  const matchingsFrom = breakSymmetry ? random : undefined;
  const edges = wantsYes
    ? switchedProduct(cliques, k, random, matchingsFrom)
    : productEdges(cliques, matchingsFrom).flat();
  // In the product's own order, the first k vertices would be the place to look.
  const label = random.permutation(order);
  const graph = createGraph(
    order,
    edges.map(([u, v]): Edge => [label[u], label[v]]),
  );
  const asked = { graph, k, span: mostEdges(cliques)[k] + 1 };
  const densest = Array.from(label.subarray(0, k));
  return wantsYes
    ? { ...asked, solution: densest, knownBy: "witness" }
    : { ...asked, solution: null, nearMiss: densest, knownBy: "lindsey" };
}

/**
 * The product with one switch that adds an edge within the first k vertices. With random matchings, some products have
 * no switch that keeps the numbers of short cycles, or none at all, so several are drawn.
 */
function switchedProduct(cliques: readonly number[], k: number, random: Random, matchingsFrom?: Random): Edge[] {
  let best: Switched | undefined;
  for (let attempt = 1; attempt <= MOST_DRAWS; attempt++) {
    const byDigit = productEdges(cliques, matchingsFrom);
    const switched = switchInwards(productOrder(cliques), byDigit.flat(), leavingEdges(byDigit, k, random));
    if (switched !== null && switched.change < (best?.change ?? Infinity)) best = switched;
    if (matchingsFrom === undefined || (best !== undefined && (best.change === 0 || attempt >= ENOUGH_DRAWS))) break;
  }
  if (best !== undefined) return best.edges;
  throw new InputError(`found no YES that looks like the product ${cliques.join("x")} with k = ${k}; choose another k`);
}

/**
 * The edges that leave the first k vertices, starting with those whose removal is hardest to notice. The edges of the
 * first digit come late, as they form a cut that the eigenvalues show. Those of the last digit come last, as they form
 * cliques that are whole in every product.
 */
function leavingEdges(byDigit: readonly Edge[][], k: number, random: Random): Edge[] {
  const inTurn = [...byDigit.slice(1, -1), byDigit[0], byDigit[byDigit.length - 1]];
  return inTurn.flatMap((edges) => random.shuffle(edges.filter(([u, v]) => u < k && v >= k)));
}
