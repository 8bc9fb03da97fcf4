import { subsets } from "./subgraphs.js";

/** How many edges lie within `vertices`. */
export const edgesWithin = ({ edges }, vertices) =>
  edges.filter((edge) => edge.every((v) => vertices.includes(v))).length;

/** Every set of at most k vertices that spans `span` edges, by trying all sets. */
export const denseSets = (hypergraph, k, span) =>
  subsets(hypergraph.order).filter((set) => set.length <= k && edgesWithin(hypergraph, set) >= span);

/** Edges drawn independently, so some may be the same. */
export function randomHypergraph(random, order, edgeSize, edgeCount) {
  const edge = () => Array.from(random.permutation(order).subarray(0, edgeSize).sort());
  return { order, edgeSize, edges: Array.from({ length: edgeCount }, edge) };
}
