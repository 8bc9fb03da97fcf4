/**
 * A local search for the planted set of the `hypergraph` family. It knows how the family is drawn, but not the seed.
 *
 * It keeps the n − k vertices to leave out, and exchanges one at a time by the Metropolis rule. An edge scores by its
 * number of *hits*, the vertices of it that are left out. The score is the logarithm of how much more often an edge has
 * so many hits when the set is nearly right than when it is random. That rewards edges that are almost spanned too, which
 * is what makes it far stronger than a search that counts spanned edges, or one that exchanges edges.
 */
import { drawHypergraph, type HypergraphSize } from "../../generate/families/hypergraph.js";
import type { Hypergraph } from "../../reductions/hypergraph.js";
import { Random } from "../../src/support/random.js";

/** The scores are those of sets that have this share of the right vertices. Tuned at 125 and 216 vertices. */
const SHARE_RIGHT = 0.85;
/** What the scores are multiplied by while the search explores, and while it settles on a set. */
const [EXPLORING, SETTLING] = [0.7, 2];
/** How many times each vertex of the set is reconsidered in each of those two phases. */
const [EXPLORING_ROUNDS, SETTLING_ROUNDS] = [400, 40];
const CANDIDATES_PER_STEP = 8;

/** Draws a YES of its own, and returns for each number of hits how much an edge's score rises with one more. */
export function learnScores(size: HypergraphSize, random: Random): Float64Array {
  const { vertices, edgeSize, k } = size;
  const { edges, hidden } = drawHypergraph(size, true, random);
  const inside = [...(hidden ?? [])];
  const outside = [...random.permutation(vertices)].filter((v) => !inside.includes(v));
  const right = Math.round(SHARE_RIGHT * outside.length);
  const histogram = (drawSet: () => Iterable<number>): Float64Array => {
    const counts = new Float64Array(edgeSize + 2).fill(1);
    for (let sample = 0; sample * edges.length < 100_000; sample++) {
      const isLeftOut = new Uint8Array(vertices);
      for (const v of drawSet()) isLeftOut[v] = 1;
      for (const edge of edges) counts[edge.reduce((hits, v) => hits + isLeftOut[v], 0)]++;
    }
    return counts;
  };
  const nearlyRight = histogram(() => [
    ...random.shuffle(outside).slice(0, right),
    ...random.shuffle(inside).slice(0, outside.length - right),
  ]);
  const atRandom = histogram(() => random.permutation(vertices).subarray(k));
  const score = nearlyRight.map((count, hits) => Math.log(count / atRandom[hits]));
  return score.subarray(1).map((next, hits) => next - score[hits]);
}

/** k vertices that span `span` edges, or null if none were found in so many seconds of processor time. */
export function findPlantedSet(
  hypergraph: Hypergraph,
  size: HypergraphSize,
  gains: Float64Array,
  seconds: number,
): number[] | null {
  const search = new ExchangeSearch(hypergraph, size, gains);
  const start = process.cpuUsage();
  const leftOut = size.vertices - size.k;
  while (process.cpuUsage(start).user < seconds * 1e6) {
    if (search.run(EXPLORING_ROUNDS * leftOut, EXPLORING) || search.run(SETTLING_ROUNDS * leftOut, SETTLING)) {
      return Array.from(search.order.subarray(leftOut));
    }
  }
  return null;
}

class ExchangeSearch {
  /** The vertices that are left out, and then the k others. */
  readonly order: Int32Array;
  /** Each vertex's edges, `layers` to a vertex. */
  private readonly edgesAt: Int32Array;
  private readonly hits: Int32Array;
  private spanned: number;

  constructor(
    { edges }: Hypergraph,
    private readonly size: HypergraphSize,
    private readonly gains: Float64Array,
  ) {
    const { vertices, layers, k } = size;
    this.order = new Random(0).permutation(vertices);
    this.edgesAt = new Int32Array(vertices * layers);
    const filled = new Int32Array(vertices);
    for (const [e, edge] of edges.entries()) for (const v of edge) this.edgesAt[v * layers + filled[v]++] = e;
    this.hits = new Int32Array(edges.length);
    this.spanned = edges.length;
    for (const v of this.order.subarray(0, vertices - k)) this.leaveOut(v);
  }

  /** Each step puts one vertex back, and leaves out it or one of a few others. True as soon as enough is spanned. */
  run(steps: number, weight: number): boolean {
    const { order } = this;
    const { vertices, k, span } = this.size;
    const leftOut = vertices - k;
    for (let step = 0; step < steps && this.spanned < span; step++) {
      const place = step % leftOut;
      let chosen = order[place];
      this.putBack(chosen);
      let chosenGain = this.gainOf(chosen);
      for (let i = 0; i < CANDIDATES_PER_STEP; i++) {
        const from = leftOut + Math.floor(Math.random() * k);
        const candidate = order[from];
        const gain = this.gainOf(candidate);
        if (gain < chosenGain && Math.random() >= Math.exp(weight * (gain - chosenGain))) continue;
        order[from] = chosen;
        chosen = candidate;
        chosenGain = gain;
      }
      order[place] = chosen;
      this.leaveOut(chosen);
    }
    return this.spanned >= span;
  }

  private gainOf(v: number): number {
    const { edgesAt, hits, gains } = this;
    const { layers } = this.size;
    let sum = 0;
    for (let i = v * layers, end = i + layers; i < end; i++) sum += gains[hits[edgesAt[i]]];
    return sum;
  }

  private leaveOut(v: number): void {
    const { edgesAt, hits } = this;
    const { layers } = this.size;
    for (let i = v * layers, end = i + layers; i < end; i++) if (hits[edgesAt[i]]++ === 0) this.spanned--;
  }

  private putBack(v: number): void {
    const { edgesAt, hits } = this;
    const { layers } = this.size;
    for (let i = v * layers, end = i + layers; i < end; i++) if (--hits[edgesAt[i]] === 0) this.spanned++;
  }
}
