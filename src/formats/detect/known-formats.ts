import { adjlist } from "../graphs/adjlist.js";
import { bracketedEdges } from "../graphs/bracketed-edges.js";
import { counted } from "../graphs/counted.js";
import { binaryDimacs, dimacs } from "../graphs/dimacs.js";
import { dot } from "../graphs/dot.js";
import { edgeList } from "../graphs/edge-list.js";
import { gml } from "../graphs/gml.js";
import { lad } from "../graphs/lad.js";
import { matrix } from "../graphs/matrix.js";
import { metis } from "../graphs/metis.js";
import { mtx } from "../graphs/mtx.js";
import { multiline } from "../graphs/multiline.js";
import { graph6, sparse6 } from "../graphs/nauty.js";
import { nde } from "../graphs/nde.js";
import { pajek } from "../graphs/pajek.js";
import { showg } from "../graphs/showg.js";
import { sif } from "../graphs/sif.js";
import { tgf } from "../graphs/tgf.js";
import { graphTreeFormat } from "../graphs/tree.js";
import { ucinet } from "../graphs/ucinet.js";
import { gexf, graphml } from "../graphs/xml.js";
import { json, literal } from "../input/json.js";
import { yaml } from "../input/yaml.js";
import { named } from "../instances/named.js";
import { bare, glasgow } from "../instances/numbered.js";
import { mixtureOf } from "../instances/people-format.js";
import { preflib } from "../instances/preflib.js";
import { rankGrid } from "../instances/rank-grid.js";
import { sheet } from "../instances/sheet.js";
import { sheetColumns } from "../instances/sheet-columns.js";
import { sheetPairs } from "../instances/sheet-pairs.js";
import { instanceTreeFormat } from "../instances/tree.js";

// Every format that is read. When several formats give the same result, the file is reported as the first of them.
// When several share a name, `--from` uses the last of them for a file that none of them recognises.

export const GRAPH_READERS = [
  binaryDimacs,
  graphml,
  gexf,
  dimacs,
  metis,
  mtx,
  pajek,
  ucinet,
  gml,
  dot,
  showg,
  graph6,
  sparse6,
  graphTreeFormat(json),
  matrix,
  lad,
  nde,
  counted,
  bracketedEdges,
  edgeList,
  adjlist,
  multiline,
  sif,
  tgf,
  graphTreeFormat(literal),
  graphTreeFormat(yaml),
];

export const INSTANCE_READERS = [
  preflib,
  instanceTreeFormat(json),
  glasgow,
  bare,
  named,
  instanceTreeFormat(literal),
  instanceTreeFormat(yaml),
  mixtureOf("csv", [named, rankGrid, sheet]),
  sheetPairs,
  rankGrid,
  sheet,
  sheetColumns,
];

export type GraphFormat = (typeof GRAPH_READERS)[number]["name"];
export type InstanceFormat = (typeof INSTANCE_READERS)[number]["name"];

/** The names that `from` takes. */
export const GRAPH_FORMATS = [...new Set(GRAPH_READERS.map(({ name }) => name))].sort();
export const INSTANCE_FORMATS = [...new Set(INSTANCE_READERS.map(({ name }) => name))].sort();
