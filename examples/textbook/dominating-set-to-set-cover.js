// Dominating Set to Set Cover: the elements are the vertices, and set v holds v and its neighbours.
//   bsm verify --random 100 --reduction examples/textbook/dominating-set-to-set-cover.js
import { upTo } from "./helpers.js";

export default {
  name: "neighbourhoods",
  from: "dominating-set",
  to: "set-cover",
  parameterBound: (k) => k,
  build({ graph, k }) {
    // graphology's keys are strings.
    const sets = upTo(graph.order).map((v) => [v, ...graph.neighbors(v).map(Number)]);
    return { output: { elements: graph.order, sets, k }, forward: (vertices) => vertices, backward: (cover) => cover };
  },
};
