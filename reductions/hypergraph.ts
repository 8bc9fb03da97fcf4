/** The vertices of one edge, in rising order. */
export type Hyperedge = readonly number[];

/**
 * The vertices 0 to `order` − 1, and edges that each have `edgeSize` of them. A graph is the case `edgeSize` = 2, and
 * has each edge once. An edge of three or more vertices may be repeated, and then counts once for each copy.
 */
export interface Hypergraph {
  readonly order: number;
  readonly edgeSize: number;
  readonly edges: readonly Hyperedge[];
}

/** For each vertex, the number of edges that it is in. */
export function vertexDegrees(order: number, edges: readonly Hyperedge[]): number[] {
  const degrees = new Array<number>(order).fill(0);
  for (const edge of edges) for (const v of edge) degrees[v]++;
  return degrees;
}

/** The positions of the edges that `vertices` span, which are those that have no other vertex. */
export function spannedEdges(edges: readonly Hyperedge[], vertices: readonly number[]): number[] {
  const chosen = new Set(vertices);
  return [...edges.keys()].filter((e) => edges[e].every((v) => chosen.has(v)));
}
