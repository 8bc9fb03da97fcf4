// Regular Clique to Partial Vertex Cover. The complement of a regular graph is regular too, say of degree d. There, k
// vertices touch k·d edges exactly when no two of them share an edge, that is, when they are a clique of the original.
//   bsm verify --random 100 --reduction examples/textbook/regular-clique-to-partial-vertex-cover.js
import { createGraph } from "bsm";
import { nonEdgesOf, upTo } from "./helpers.js";

export default {
  name: "touch k·d edges",
  from: "regular-clique",
  to: "partial-vertex-cover",
  parameterBound: (k) => k,
  build({ graph, k }) {
    const n = graph.order;
    const d = n - 1 - graph.degree(0);
    // With d = 0 the graph is complete, and even no vertices touch k·d edges. The answer is YES exactly when k ≤ n.
    if (d === 0) {
      const output = { graph: createGraph(1), k, covered: k <= n ? 0 : 1 };
      return { output, forward: () => [], backward: () => upTo(k) };
    }
    const output = { graph: createGraph(n, nonEdgesOf(graph)), k, covered: k * d };
    return { output, forward: (clique) => clique, backward: (cover) => cover };
  },
};
