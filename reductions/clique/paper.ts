/**
 * Section 5.1 of Gupta, Roy, Saurabh and Zehavi, "Balanced Stable Marriage: How Close is Close Enough?"
 *
 * Each vertex and each edge is two couples who can swap partners, an edge only after both its endpoints.
 * A swap costs the men 6, and k̂ leaves them enough for k + C swaps, where C = k(k−1)/2.
 * A vertex's swap saves the women 2(m+1) and an edge's 2(nm+1), and δ makes them need C swapped edges.
 * C edges on k vertices are a clique.
 */
import type { InstanceBuilder } from "../../src/marriage/builder.js";
import { COPIES, type Gadgets, other, rankGadgetMen, vertexWomenListing } from "./gadgets.js";

export function paperLists({ men, women }: InstanceBuilder, gadgets: Gadgets): void {
  const { vertices, edges, mV, wV, mE, wE, M_V, W_E, mTilde, wTilde } = gadgets;
  const n = vertices.length;
  const m = edges.length;
  const mStar = gadgets.mStars.member(1);
  const wStar = gadgets.wStars.member(1);
  const busyDummies = mTilde.range(1, n * m);

  // M_V and M_E
  rankGadgetMen(men, gadgets);

  // The dummy men. The first nm of them lengthen the lists of the gadgets' women.
  for (let j = 1; j <= n * m; j++) {
    men.rank(mTilde.member(j), [wTilde.member(j), W_E, ...vertexWomenListing(j, m, gadgets)]);
  }
  men.pairOff(mTilde.range(n * m + 1), wTilde.range(n * m + 1));

  // m* is turned down by all δ dummy women, which lifts O_M above O_W.
  men.rank(mStar, [wTilde, wStar]);

  // W_V. Each edge has its place in her list; a dummy takes it when the edge is not hers (erratum 3).
  for (const i of COPIES) {
    for (const x of vertices) {
      let dummy = 0;
      const places = edges.map(({ e, u, v }) => (u === x || v === x ? mE(e, i) : mTilde.member(++dummy)));
      women.rank(wV(x, i), [mV(x, other(i)), ...places, mV(x, i)]);
    }
  }

  // W_E
  for (const i of COPIES) {
    for (const { e } of edges) women.rank(wE(e, i), [mE(e, other(i)), busyDummies, mE(e, i)]);
  }

  // The dummy women. The first two lengthen the lists of M_V.
  for (const j of [1, 2]) women.rank(wTilde.member(j), [mTilde.member(j), mStar, M_V]);
  women.pairOff(wTilde.range(3), mTilde.range(3), [mStar]);

  // w*
  women.rank(wStar, [mStar]);
}
