/**
 * The people of a construction. The gadget of a vertex or an edge is two men and two women. It is *swapped* when the two
 * men have exchanged the partners that they have in μ_M, the man-optimal stable matching.
 */
import type { InstanceBuilder, SideBuilder } from "../../src/marriage/builder.js";
import type { Group } from "../../src/marriage/group.js";
import type { Matching } from "../../src/marriage/matching.js";
import { ints } from "../../src/support/arrays.js";
import { type Hyperedge, type Hypergraph, vertexDegrees } from "../hypergraph.js";
import type { Plan } from "./summary.js";

/** The superscript i that tells a gadget's two couples apart. */
export type Copy = 1 | 2;
export const COPIES: readonly Copy[] = [1, 2];
export const other = (i: Copy): Copy => (i === 1 ? 2 : 1);

/** Everyone in the instance, under the paper's names. The man and the woman of each μ_M couple share a number. */
export class Gadgets implements Hypergraph {
  readonly order: number;
  readonly edgeSize: number;
  readonly edges: readonly Hyperedge[];
  readonly vertices: readonly number[];
  readonly degree: readonly number[];
  /** Each of these four has first everyone with superscript 1, then everyone with 2. The dummies rank them so. */
  readonly M_V: Group;
  readonly M_E: Group;
  readonly W_V: Group;
  readonly W_E: Group;
  /** The dummy men m̃ and the dummy women w̃. */
  readonly mTilde: Group;
  readonly wTilde: Group;
  /** The starred people: m* and w* in the paper, and several couples in the compact variant. */
  readonly mStars: Group;
  readonly wStars: Group;

  constructor({ men, women }: InstanceBuilder, { order: n, edgeSize, edges }: Hypergraph, { dummies, stars }: Plan) {
    this.order = n;
    this.edgeSize = edgeSize;
    this.edges = edges;
    this.vertices = Array.from({ length: n }, (_, v) => v);
    this.degree = vertexDegrees(n, edges);
    // A hypergraph's edge is named by its number, since it can be long and can be repeated.
    const edgeName = (e: number): string => (edgeSize === 2 ? `${edges[e][0] + 1}-${edges[e][1] + 1}` : `${e + 1}`);
    const addPeople = (side: SideBuilder, letter: string): Group[] => [
      side.addGroup(2 * n, (j) => `${letter}_v${((j - 1) % n) + 1}^${j <= n ? 1 : 2}`),
      side.addGroup(
        2 * edges.length,
        (j) => `${letter}_e${edgeName((j - 1) % edges.length)}^${j <= edges.length ? 1 : 2}`,
      ),
      side.addGroup(dummies, (j) => `${letter}~${j}`),
      side.addGroup(stars, (j) => (stars === 1 ? `${letter}*` : `${letter}*${j}`)),
    ];
    [this.M_V, this.M_E, this.mTilde, this.mStars] = addPeople(men, "m");
    [this.W_V, this.W_E, this.wTilde, this.wStars] = addPeople(women, "w");
  }

  /** The numbers of m_v^i, w_v^i, m_e^i and w_e^i. An edge e is given by its position in `edges`. */
  readonly mV = (v: number, i: Copy): number => this.M_V.start + (i - 1) * this.order + v;
  readonly wV = (v: number, i: Copy): number => this.W_V.start + (i - 1) * this.order + v;
  readonly mE = (e: number, i: Copy): number => this.M_E.start + (i - 1) * this.edges.length + e;
  readonly wE = (e: number, i: Copy): number => this.W_E.start + (i - 1) * this.edges.length + e;

  /** μ_M with these vertices and edges swapped. It is stable when every vertex of a swapped edge is swapped. */
  swapping(vertices: Iterable<number>, edges: Iterable<number>): Matching {
    const matching = ints(this.mStars.start + this.mStars.size);
    for (let man = 0; man < matching.length; man++) matching[man] = man;
    for (const v of vertices) for (const i of COPIES) matching[this.mV(v, i)] = this.wV(v, other(i));
    for (const e of edges) for (const i of COPIES) matching[this.mE(e, i)] = this.wE(e, other(i));
    return matching;
  }

  swappedVertices(matching: Matching): number[] {
    return this.vertices.filter((v) => matching[this.mV(v, 1)] === this.wV(v, 2));
  }
}

/** Gives every person of `gadgets` a preference list. */
export type ListRules = (builder: InstanceBuilder, gadgets: Gadgets, delta: number) => void;

/**
 * The lists of M_V and M_E, which both constructions share. With r vertices in an edge, each man has r women between
 * his two possible partners. So in a graph a swap takes two men from rank 1 to rank 4.
 */
export function rankGadgetMen(men: SideBuilder, { vertices, edges, edgeSize, mV, wV, mE, wE, wTilde }: Gadgets): void {
  const firstDummies = wTilde.range(1, edgeSize);
  for (const i of COPIES) {
    for (const v of vertices) men.rank(mV(v, i), [wV(v, i), firstDummies, wV(v, other(i))]);
  }
  // One array serves every edge's man, since a sweep writes millions of these lists.
  const list = new Array<number>(edgeSize + 2).fill(0);
  for (const i of COPIES) {
    for (let e = 0; e < edges.length; e++) {
      list[0] = wE(e, i);
      for (let place = 0; place < edgeSize; place++) list[place + 1] = wV(edges[e][place], i);
      list[edgeSize + 1] = wE(e, other(i));
      men.rank(mE(e, i), list);
    }
  }
}

/** The lists of W_E, which differ between the constructions only in how many dummy men they hold. */
export function rankEdgeWomen(women: SideBuilder, { edges, mE, wE }: Gadgets, dummyMen: Group): void {
  for (const i of COPIES) {
    for (let e = 0; e < edges.length; e++) women.rank(wE(e, i), [mE(e, other(i)), dummyMen, mE(e, i)]);
  }
}

/** The women of W_V who list the j-th dummy man, when each has `places` places for the men of her edges and dummies. */
export function vertexWomenListing(j: number, places: number, { vertices, degree, wV }: Gadgets): number[] {
  const women: number[] = [];
  if (j > places) return women;
  for (const i of COPIES) for (const v of vertices) if (j <= places - degree[v]) women.push(wV(v, i));
  return women;
}
