// Exercise: a new vertex, joined to all others, turns k-cliques into (k+1)-cliques. Are both maps right?
import { createGraph, edgesOf } from "bsm";
import starter from "./starter.js";

export default {
  name: "add an apex",
  build(graph, k) {
    const apex = graph.order;
    const spokes = Array.from({ length: apex }, (_, v) => [v, apex]);
    const reduced = starter.build(createGraph(apex + 1, [...edgesOf(graph), ...spokes]), k + 1);
    return {
      ...reduced,
      cliqueToMatching: (clique) => reduced.cliqueToMatching([...clique, apex]),
      matchingToClique: (matching) => reduced.matchingToClique(matching).filter((v) => v !== apex),
    };
  },
};
