/**
 * The paper's gadgets with O(n + m) people, on a graph or on a hypergraph. docs/compact.md has the proof.
 *
 * Dummy men fill the women's lists to the largest degree Δ, where the paper fills them to m and nm. A vertex's swap then
 * saves the women 2(Δ + 1) and an edge's 2(Δ + 2), and the proof needs only that an edge's saves more.
 *
 * The paper adds δ to the men's cost by having m* list δ dummy women before his partner. Here about √δ starred men each
 * list about √δ of them. When δ is negative, the starred women list dummy men in the same way.
 */
import type { InstanceBuilder, SideBuilder } from "../../src/marriage/builder.js";
import type { Group } from "../../src/marriage/group.js";
import { COPIES, type Gadgets, other, rankEdgeWomen, rankGadgetMen, vertexWomenListing } from "./gadgets.js";

export function compactLists({ men, women }: InstanceBuilder, gadgets: Gadgets, delta: number): void {
  const { edgeSize, degree, M_V, W_E, mTilde, wTilde, mStars, wStars } = gadgets;
  const maxDegree = degree.reduce((most, d) => Math.max(most, d), 0);
  const D = mTilde.size;

  // A side's starred people list `total` dummies in all: D each, and the last one the rest. Nobody if `total` ≤ 0.
  const dummiesListedBy = (s: number, dummies: Group, total: number): Group =>
    dummies.range(1, Math.min(D, total - (s - 1) * D));
  const starsListing = (j: number, stars: Group, total: number): Group =>
    stars.range(1, Math.ceil((total - j + 1) / D));

  // M_V and M_E
  rankGadgetMen(men, gadgets);

  // The dummy men. The first Δ + 1 of them lengthen the lists of the gadgets' women.
  const withLongLists = delta < 0 ? D : maxDegree + 1;
  for (let j = 1; j <= withLongLists; j++) {
    const gadgetWomen = j <= maxDegree + 1 ? [W_E, ...vertexWomenListing(j, maxDegree, gadgets)] : [];
    men.rank(mTilde.member(j), [wTilde.member(j), starsListing(j, wStars, -delta), ...gadgetWomen]);
  }
  men.pairOff(mTilde.range(withLongLists + 1), wTilde.range(withLongLists + 1));

  // The starred men
  for (let s = 1; s <= mStars.size; s++) {
    men.rank(mStars.member(s), [dummiesListedBy(s, wTilde, delta), wStars.member(s)]);
  }

  // W_V and W_E
  rankVertexWomen(women, gadgets, maxDegree);
  rankEdgeWomen(women, gadgets, mTilde.range(1, maxDegree + 1));

  // The dummy women. The first r of them lengthen the lists of M_V, where r is the number of vertices in an edge.
  for (let j = 1; j <= D; j++) {
    women.rank(wTilde.member(j), [mTilde.member(j), starsListing(j, mStars, delta), ...(j <= edgeSize ? [M_V] : [])]);
  }

  // The starred women
  const listingDummies = delta < 0 ? wStars.size : 0;
  for (let s = 1; s <= listingDummies; s++) {
    women.rank(wStars.member(s), [dummiesListedBy(s, mTilde, -delta), mStars.member(s)]);
  }
  women.pairOff(wStars.range(listingDummies + 1), mStars.range(listingDummies + 1));
}

/** Between her two possible partners, a vertex's woman lists the men of her edges and then dummies, Δ men in all. */
function rankVertexWomen(women: SideBuilder, gadgets: Gadgets, maxDegree: number): void {
  const { vertices, edges, degree, mV, wV, mE, mTilde } = gadgets;
  const edgesAt = vertices.map((): number[] => []);
  for (let e = 0; e < edges.length; e++) for (const v of edges[e]) edgesAt[v].push(e);
  for (const i of COPIES) {
    for (const v of vertices) {
      const edgeMen = edgesAt[v].map((e) => mE(e, i));
      women.rank(wV(v, i), [mV(v, other(i)), ...edgeMen, mTilde.range(1, maxDegree - degree[v]), mV(v, i)]);
    }
  }
}
