// Multicolored Clique to Dominating Set. Each colour becomes a clique with two guards, which see only that colour, so k
// vertices must take one of each colour. Each pair that is not adjacent gets a vertex that only that pair leaves undominated.
//   bsm verify --random 100 --reduction examples/textbook/multicolored-clique-to-dominating-set.js
import { createGraph } from "bsm";
import { nonEdgesOf, pairsOf, upTo } from "./helpers.js";

export default {
  name: "guards",
  from: "multicolored-clique",
  to: "dominating-set",
  parameterBound: (k) => k,
  build({ graph, k, colors }) {
    const classes = upTo(k).map((color) => upTo(graph.order).filter((v) => colors[v] === color));
    const edges = classes.flatMap(pairsOf);
    let order = graph.order;
    const addVertexNextTo = (neighbours) => {
      for (const v of neighbours) edges.push([v, order]);
      order++;
    };

    for (const members of [...classes, ...classes]) addVertexNextTo(members);
    for (const [u, v] of nonEdgesOf(graph)) {
      if (colors[u] === colors[v]) continue;
      addVertexNextTo([...classes[colors[u]], ...classes[colors[v]]].filter((other) => other !== u && other !== v));
    }
    return { output: { graph: createGraph(order, edges), k }, forward: (clique) => clique, backward: (set) => set };
  },
};
