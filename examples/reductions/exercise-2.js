// Exercise: a swap costs the men 6, so a target that is 5 higher pays for no further swap. Is it still correct?
import starter from "./starter.js";

export default {
  name: "some slack",
  build(graph, k) {
    const reduced = starter.build(graph, k);
    return { ...reduced, target: reduced.target + 5 };
  },
};
