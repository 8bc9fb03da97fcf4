// Clique to Multicolored Clique: make k copies of the vertices, one for each colour. Two copies of different colours are
// adjacent when their originals are. Copies of one vertex are never adjacent, so a clique picks k different vertices.
//   bsm verify --random 100 --reduction examples/textbook/clique-to-multicolored-clique.js
import { createGraph, edgesOf } from "bsm";
import { pairsOf, upTo } from "./helpers.js";

export default {
  name: "copies",
  from: "clique",
  to: "multicolored-clique",
  parameterBound: (k) => k,
  build({ graph, k }) {
    const n = graph.order;
    const copy = (v, color) => color * n + v;
    const edges = edgesOf(graph).flatMap(([u, v]) =>
      pairsOf(upTo(k)).flatMap(([i, j]) => [
        [copy(u, i), copy(v, j)],
        [copy(v, i), copy(u, j)],
      ]),
    );
    return {
      output: { graph: createGraph(k * n, edges), k, colors: upTo(k * n).map((v) => Math.floor(v / n)) },
      forward: (clique) => clique.map(copy),
      backward: (copies) => copies.map((v) => v % n),
    };
  },
};
