/** The graph formats, by the names that `from` takes. */
export const GRAPH_FORMATS = [
  "dimacs",
  "dimacs-binary",
  "graph6",
  "sparse6",
  "edgelist",
  "counted",
  "adjlist",
  "matrix",
  "mtx",
  "metis",
  "pajek",
  "gml",
  "graphml",
  "gexf",
  "json",
] as const;

/** The instance formats, by the names that `from` takes. */
export const INSTANCE_FORMATS = ["json", "glasgow", "bare", "named", "csv"] as const;

export type GraphFormat = (typeof GRAPH_FORMATS)[number];
export type InstanceFormat = (typeof INSTANCE_FORMATS)[number];
