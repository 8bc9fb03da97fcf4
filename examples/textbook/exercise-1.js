// Independent Set to Vertex Cover: the vertices outside an independent set are a vertex cover. What is wrong?
import { upTo } from "./helpers.js";

export default {
  name: "exercise 1",
  from: "independent-set",
  to: "vertex-cover",
  build({ graph, k }) {
    const n = graph.order;
    if (k > n) return null;
    const others = (vertices) => upTo(n).filter((v) => !vertices.includes(v));
    return { output: { graph, k: n - k }, forward: others, backward: (cover) => others(cover).slice(0, k) };
  },
};
