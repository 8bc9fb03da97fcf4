import { type Construction, statedCosts } from "../../reductions/clique/construction.js";
import type { Claim, Evidence } from "../bsm/evidence.js";
import { findIsomorphism } from "./isomorphism.js";
import { graphsInPoset } from "./poset-graph.js";

/** Z3's proof for all graphs assumes that an instance has this shape. The claim checks that on one instance. */
export const POSET_SHAPE: Claim<Construction> = {
  name: "Poset shape",
  statement: "the rotations are the graph's vertices and edges, and weigh what the formulas say",
  applies: ({ reduced }: Evidence<Construction>): boolean => reduced.gadgets !== null,
  check({ reduced }: Evidence<Construction>): string | undefined {
    const { instance, gadgets, terms } = reduced;
    const [{ steps, found }] = graphsInPoset(instance);
    if (found === undefined) return steps[steps.length - 1].detail;
    if (findIsomorphism(gadgets ?? { order: 0, edges: [] }, found) === undefined)
      return "the rotations make another graph than the one that the gadgets were built on";
    if (terms === undefined) return undefined;

    // Both sides' costs are linear in u and s, the numbers of swapped vertices and edges, so three points fix them.
    const { start, vertex, edge } = found;
    const costsOf = statedCosts(terms, reduced);
    const points = [
      ["μ_M", 0, 0, { cost: 0, saving: 0 }],
      ["a vertex's swap", 1, 0, vertex],
      ["an edge's swap", 0, 1, edge],
    ] as const;
    for (const [what, u, s, weight] of points) {
      const { menCost, womenCost } = costsOf(u, s);
      const measured = weight && `${start[0] + weight.cost} and ${start[1] - weight.saving}`;
      const stated = `${menCost} and ${womenCost}`;
      if (measured !== undefined && measured !== stated) return `with ${what} the sides pay ${measured}, not ${stated}`;
    }
    return undefined;
  },
};
