/**
 * Section 5.1 of Gupta, Roy, Saurabh and Zehavi, "Balanced Stable Marriage: How Close is Close Enough?"
 *
 * Each vertex and each edge is two couples who can swap partners, an edge only after both its endpoints.
 * A swap costs the men 6, and k̂ leaves them enough for k + C swaps, where C = k(k−1)/2.
 * A vertex's swap saves the women 2(m+1) and an edge's 2(nm+1), and δ makes them need C swapped edges.
 * C edges on k vertices are a clique.
 */
import type { InstanceBuilder } from "../../src/marriage/builder.js";
import { COPIES, type Gadgets, other, rankEdgeWomen, rankGadgetMen, vertexWomenListing } from "./gadgets.js";

export function paperLists({ men, women }: InstanceBuilder, gadgets: Gadgets): void {
  const { vertices, edges, mV, wV, mE, M_V, W_E, mTilde, wTilde } = gadgets;
  const n = vertices.length;
  const m = edges.length;
  const mStar = gadgets.mStars.member(1);
  const wStar = gadgets.wStars.member(1);
  const edgeWomensDummies = mTilde.range(1, n * m);

  // M_V and M_E
  rankGadgetMen(men, gadgets);

  // The dummy men. The first nm of them lengthen the lists of the gadgets' women.
  for (let j = 1; j <= n * m; j++) {
    men.rank(mTilde.member(j), [wTilde.member(j), W_E, ...vertexWomenListing(j, m, gadgets)]);
  }
  men.pairOff(mTilde.range(n * m + 1), wTilde.range(n * m + 1));

  // m* lists all δ dummy women before his partner, which makes O_M = O_W + δ.
  men.rank(mStar, [wTilde, wStar]);

  // W_V. Her list has a place for every edge. A dummy fills it when the edge is not at her vertex (erratum 3).
  for (const i of COPIES) {
    for (const x of vertices) {
      let dummy = 0;
      const places = edges.map((ends, e) => (ends[0] === x || ends[1] === x ? mE(e, i) : mTilde.member(++dummy)));
      women.rank(wV(x, i), [mV(x, other(i)), ...places, mV(x, i)]);
    }
  }

  // W_E
  rankEdgeWomen(women, gadgets, edgeWomensDummies);

  // The dummy women. The first two lengthen the lists of M_V.
  for (const j of [1, 2]) women.rank(wTilde.member(j), [mTilde.member(j), mStar, M_V]);
  women.pairOff(wTilde.range(3), mTilde.range(3), [mStar]);

  // w*
  women.rank(wStar, [mStar]);
}
