// Set Cover to Dominating Set: the sets form a clique, and each is adjacent to its elements. What is wrong?
import { createGraph } from "bsm";
import { pairsOf, upTo } from "./helpers.js";

export default {
  name: "exercise 3",
  from: "set-cover",
  to: "dominating-set",
  parameterBound: (k) => k,
  build({ elements, sets, k }) {
    // An element that is in no set makes the answer NO at once.
    if (new Set(sets.flat()).size < elements) return null;
    const m = sets.length;
    const memberships = sets.flatMap((set, i) => set.map((element) => [i, m + element]));
    return {
      output: { graph: createGraph(m + elements, [...pairsOf(upTo(m)), ...memberships]), k },
      forward: (cover) => cover,
      backward: (set) => set.filter((v) => v < m),
    };
  },
};
