import { adjlist } from "../graphs/adjlist.js";
import { pairs } from "../graphs/bracketed-edges.js";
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
import { graphIn } from "../graphs/tree.js";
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
import { instanceIn } from "../instances/tree.js";

// Every format that is read. Of several that give the same result, the first lends it its name; and of several with
// one name, the last reads a file that none of them recognises.

export const GRAPH_TABLE = [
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
  graphIn(
    json,
    '{\n  "nodes": [{ "id": "a" }, { "id": "b" }, { "id": "c" }, { "id": "d" }],\n  "links": [["a", "b"], ["a", "c"], ["b", "c"], { "source": "c", "target": "d" }]\n}\n',
  ),
  matrix,
  lad,
  nde,
  counted,
  pairs,
  edgeList,
  adjlist,
  multiline,
  sif,
  tgf,
  graphIn(literal, "graph = {'a': ['b', 'c'], 'b': ['a', 'c'], 'c': ['a', 'b', 'd'], 'd': ['c']}\n"),
  graphIn(yaml, "edges:\n  - [a, b]\n  - [a, c]\n  - [b, c]\n  - [c, d]\n"),
];

export const INSTANCE_TABLE = [
  preflib,
  instanceIn(
    json,
    '{\n  "format": "bsm/1",\n  "k": 4,\n  "men": { "Al": ["Xia", "Yun"], "Bo": ["Yun", "Xia"] },\n  "women": { "Xia": ["Bo", "Al"], "Yun": { "Al": 1, "Bo": 2 } }\n}\n',
  ),
  glasgow,
  bare,
  named,
  instanceIn(
    literal,
    "men = {'Al': ['Xia', 'Yun'], 'Bo': ['Yun', 'Xia']}\nwomen = {'Xia': ['Bo', 'Al'], 'Yun': ['Al', 'Bo']}\n",
  ),
  instanceIn(yaml, "men:\n  Al: [Xia, Yun]\n  Bo: [Yun, Xia]\nwomen:\n  Xia: [Bo, Al]\n  Yun:\n    - Al\n    - Bo\n"),
  mixtureOf("csv", [named, rankGrid, sheet]),
  sheetPairs,
  rankGrid,
  sheet,
  sheetColumns,
];

export type GraphFormat = (typeof GRAPH_TABLE)[number]["name"];
export type InstanceFormat = (typeof INSTANCE_TABLE)[number]["name"];

/** The names that `from` takes. */
export const GRAPH_FORMATS = [...new Set(GRAPH_TABLE.map(({ name }) => name))].sort();
export const INSTANCE_FORMATS = [...new Set(INSTANCE_TABLE.map(({ name }) => name))].sort();
