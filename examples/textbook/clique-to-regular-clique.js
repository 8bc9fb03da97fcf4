// Clique to Regular Clique: take d copies of the graph, where d is its largest degree. For each edge that a vertex lacks,
// add a new vertex that is adjacent to all d copies of it. Every degree is then d, and no new vertex is in a triangle.
//   bsm verify --random 100 --reduction examples/textbook/clique-to-regular-clique.js
import { createGraph, edgesOf } from "bsm";
import { upTo } from "./helpers.js";

export default {
  name: "regularise",
  from: "clique",
  to: "regular-clique",
  parameterBound: (k) => k,
  build({ graph, k }) {
    const n = graph.order;
    const original = edgesOf(graph);
    // The new vertices would be in cliques of one or two, but those cases are easy to answer.
    if (k <= 2) {
      const clique = k === 1 ? [0] : original[0];
      const output = { graph: createGraph(2, clique === undefined ? [] : [[0, 1]]), k };
      return { output, forward: () => upTo(k), backward: () => clique };
    }

    const d = Math.max(...upTo(n).map((v) => graph.degree(v)));
    const edges = upTo(d).flatMap((i) => original.map(([u, v]) => [i * n + u, i * n + v]));
    let order = d * n;
    for (const v of upTo(n)) {
      for (let lacking = d - graph.degree(v); lacking > 0; lacking--, order++) {
        for (const i of upTo(d)) edges.push([i * n + v, order]);
      }
    }
    return {
      output: { graph: createGraph(order, edges), k },
      forward: (clique) => clique,
      backward: (clique) => clique.map((v) => v % n),
    };
  },
};
