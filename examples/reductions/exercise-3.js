// Exercise: by Turán's theorem a dense enough graph has a k-clique, so this reduction answers those at once. Is it correct?
import { findClique, manOptimalMatching } from "bsm";
import starter from "./starter.js";

export default {
  name: "Turán's shortcut",
  build(graph, k) {
    const reduced = starter.build(graph, k);
    if (k < 3 || 2 * (k - 1) * graph.size < (k - 2) * graph.order ** 2) return reduced;
    return {
      instance: reduced.instance,
      target: reduced.instance.men.count ** 2,
      cliqueToMatching: () => manOptimalMatching(reduced.instance),
      matchingToClique: () => findClique(graph, k) ?? [],
    };
  },
};
