import { requireVerticesWithin } from "../../support/limits.js";
import type { Input } from "../input/input.js";
import { NameTable } from "../input/name-table.js";
import { quoted } from "../input/text.js";
import type { Syntax, Value } from "../input/tree.js";
import { EdgeListBuilder, type GraphRead, type GraphReader, NamedGraphBuilder } from "./edge-list-builder.js";
import { NodeLinkBuilder } from "./node-link-builder.js";

/** Nodes and edges, as networkx, graphology, D3 and Cytoscape hold them; a list of edges; neighbours; or a matrix. */
export function graphTreeFormat<Name extends string>(syntax: Syntax<Name>): GraphReader<Name> {
  return {
    name: syntax.name,
    what: `a graph in ${syntax.what}`,
    extensions: syntax.extensions,
    recognise: syntax.recognise,
    read: async (input) => graphOf(input, await syntax.parse(input, new NameTable())),
  };
}

const NODE_KEYS = ["nodes", "vertices", "v"];
const EDGE_KEYS = ["edges", "links", "edge_list", "edgelist", "arcs", "e"];
const END_KEYS = [
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["u", "v"],
  ["start", "end"],
  ["v", "w"],
];
const SHAPES =
  'a graph is {"nodes": […], "edges": […]}, a list of edges, a matrix, or a map from vertices to neighbours';

/** Finds the graph in a value. An object with no key for edges is searched for a graph that is nested in it. */
function graphOf(input: Input, root: Value): GraphRead {
  if (root.isList) return tableOf(input, root);
  const list = (keys: readonly string[]): Value | undefined =>
    keys.map((key) => root.get(key)).find((value) => value?.isList);
  // Vertices may be called V and E too, but then their lists hold only names.
  const holdsRecords = (key: string): boolean => !(root.get(key)?.items().next().value?.isScalar ?? key.length === 1);
  const [edges, adjacency] = [list(EDGE_KEYS.filter(holdsRecords)), list(["adjacency"])];
  if ((edges ?? adjacency) === undefined && isNeighbourMap(root)) return neighboursOf(input, root);
  if (edges !== undefined || (adjacency !== undefined && list(NODE_KEYS) !== undefined))
    return nodesAndEdges(input, root, edges, adjacency);
  if (isNeighbourMap(root, true)) return neighboursOf(input, root);
  const parts = Array.from(root.entries(), ([, value]) => value).filter((value) => value.size > 3);
  const inner =
    ["elements", "graph", "graphs"].map((key) => root.get(key)).find((value) => (value?.size ?? 0) > 3) ??
    (parts.length === 1 ? parts[0] : undefined);
  if (inner === undefined) throw root.unknownLayout(`found no "edges" or "links"; ${SHAPES}`);
  const only =
    inner.isList && inner.size === 3 + (inner.items().next().value?.size ?? 0) ? inner.items().next().value : undefined;
  return graphOf(input, only?.get("nodes") === undefined ? inner : only);
}

function nodesAndEdges(input: Input, root: Value, edges?: Value, adjacency?: Value): GraphRead {
  const builder = new NodeLinkBuilder(input);
  const keys = Array.from(root.entries(), ([key]) => key.text);
  const twice = [...NODE_KEYS, ...EDGE_KEYS].find((key) => keys.indexOf(key) !== keys.lastIndexOf(key));
  if (twice !== undefined) throw root.error(`the key "${twice}" is given twice; keep one`);
  const given = [...NODE_KEYS, "n"].map((key) => root.get(key));
  const nodes =
    given.find((value) => value?.isScalar === false) ?? given.find((value) => /^\d+$/.test(value?.text ?? ""));
  builder.edges.isDirected =
    /^true$/i.test(root.get("directed")?.text ?? "") || (root.get("options") ?? root).get("type")?.text === "directed";
  if (nodes !== undefined) addNodes(builder, nodes);
  for (const edge of edges?.items() ?? []) addEdge(builder, edge);
  // In networkx's adjacency form, the i-th list holds the neighbours of the i-th node.
  for (const [place, list] of [...(edges === undefined ? (adjacency?.items() ?? []) : [])].entries()) {
    builder.edges.isTwoWay = true;
    for (const other of list.items()) builder.edge(builder.idAt(place), nameOf(other));
  }
  input.line = root.line;
  if (nodes?.isScalar) addNumberedNodes(builder, Number(nodes.text), input.options.base);
  input.line = 0;
  return builder.finish(true);
}

function addNodes(builder: NodeLinkBuilder, nodes: Value): void {
  if (nodes.isList) for (const node of nodes.items()) addNode(builder, node);
  for (const [id, node] of nodes.entries()) builder.node(id.text, field(node, "label"));
}

/** Declares the nodes of a file that gives only their number, once the edges have shown where they start. */
function addNumberedNodes(builder: NodeLinkBuilder, order: number, base?: number): void {
  requireVerticesWithin(order);
  const first = base ?? (builder.mentions("0") || !builder.mentions(String(order)) ? 0 : 1);
  for (let v = 0; v < order; v++) builder.node(String(v + first));
}

/** D3 puts whole nodes at the ends of a link. */
function nameOf(value: Value | undefined): string | undefined {
  if (value?.isMap) return nameOf(value.get("id") ?? value.get("name"));
  return value?.isNull ? undefined : value?.text;
}

function field(record: Value, key: string): string | undefined {
  return nameOf(record.get(key));
}

/** Cytoscape keeps the fields under "data". Beside an id or a source, that is an attribute like any other. */
function fieldsOf(record: Value): Value {
  const data = record.get("data");
  return data?.isMap && ["id", "key", "source", "from"].every((key) => record.get(key) === undefined) ? data : record;
}

function addNode(builder: NodeLinkBuilder, node: Value): void {
  node.tree.input.line = node.line;
  if (!node.isMap) {
    // networkx lists a node with its attributes as (id, {…}), and one that is a tuple as a list.
    const [id, second] = node.items();
    builder.node(
      nameOf(
        second?.isMap || (id !== undefined && second?.isScalar && /\D/.test(second.text) && /^\d+$/.test(id.text))
          ? id
          : node,
      ),
    );
    return;
  }
  const fields = fieldsOf(node);
  const attributes = fields.get("attributes");
  const label = field(fields, "label") ?? field(fields, "name") ?? (attributes && field(attributes, "name"));
  builder.node(field(fields, "id") ?? field(fields, "key") ?? label ?? String(builder.order), label);
}

function endsOf(edge: Value): (Value | undefined)[] | undefined {
  if (edge.isList) return [...edge.items()];
  for (const [from, to] of END_KEYS) {
    const source = edge.get(from);
    const target = source && edge.get(to);
    if (target !== undefined) return [source, target];
  }
  const fields = fieldsOf(edge);
  return fields === edge ? undefined : endsOf(fields);
}

function addEdge(builder: NodeLinkBuilder, edge: Value, ends = endsOf(edge) ?? []): void {
  edge.tree.input.line = edge.line;
  if (ends.length < 2 || !ends.slice(0, 2).some((end) => end?.isNull)) builder.edge(nameOf(ends[0]), nameOf(ends[1]));
  else {
    edge.tree.input.note("an edge with a missing end was left out");
    builder.mention(nameOf(ends[0]) ?? nameOf(ends[1]));
  }
}

/** A bare list: a matrix of 0 and 1, the neighbours of vertex 0, 1, …, edges, or Cytoscape's nodes and edges together. */
function tableOf(input: Input, list: Value): GraphRead {
  const rows = [...list.items()];
  if (rows.some((row) => row.isScalar))
    throw list.error("a list must hold edges, such as [[1, 2], [2, 3]], or the rows of a matrix");
  const isNumbers = (row: Value): boolean =>
    row.isList && [...row.items()].every(({ text }) => /^([\d.]+|true|false)$/i.test(text));
  const table =
    rows.length <= 2 ** 20 && rows.every(isNumbers)
      ? rows.map((row) => Array.from(row.items(), (item) => Number(item.plain())))
      : [];
  const graph = table.length > 0 ? adjacencyOf(list, table) : undefined;
  if (graph !== undefined) return graph;
  const builder = new NodeLinkBuilder(input);
  for (const row of rows) {
    const ends = row.get("group")?.text === "nodes" ? undefined : endsOf(row);
    if (ends === undefined && fieldsOf(row).get("id") !== undefined) addNode(builder, row);
    else if (ends !== undefined && ends.length > 3) throw row.error("an edge has two ends and at most a weight");
    else addEdge(builder, row, ends);
  }
  input.line = 0;
  return builder.finish();
}

/** Rows of numbers as an adjacency matrix or as each vertex's neighbours. Undefined if they are neither. */
function adjacencyOf(list: Value, table: readonly (readonly number[])[]): GraphRead | undefined {
  const { input } = list.tree;
  const isSquare = table.every((row) => row.length === table.length);
  const areBits = table.every((row) => row.every((entry) => entry === 0 || entry === 1));
  const isMatrix = isSquare && (areBits || (table.length > 3 && table.every((row, v) => row[v] === 0)));
  const listsBack = (first: number): boolean =>
    table.some((row) => row.length > 0) &&
    table.every((row, v) => row.every((u) => u !== v + first && table[u - first]?.includes(v + first)));
  const base = isMatrix ? (input.options.base ?? 1) : ([0, 1] as const).find(listsBack);
  if (base === undefined) {
    if (areBits && table.some((row) => row.length !== 2)) throw list.error("the matrix is not square");
    return undefined;
  }
  const builder = new EdgeListBuilder(input);
  builder.isTwoWay = true;
  for (const [v, row] of table.entries()) {
    const neighbours = isMatrix ? [...row.keys()].filter((u) => row[u] !== 0) : row.map((id) => id - base);
    for (const u of neighbours) builder.add(v, u);
  }
  return { ...builder.graph(table.map((_, v) => String(v + base))), base };
}

/** The neighbours in a list or a set, in pairs with weights, or as the keys of a map. */
function* neighboursIn(vertex: Value, value: Value): Generator<Value> {
  if (value.isMap) for (const [key] of value.entries()) yield key;
  else for (const item of value.items()) yield (item.isList && !vertex.isList && item.items().next().value) || item;
}

/** Some neighbour must be a key too, since any map of lists would otherwise pass. Unless `isLax`, all of them must. */
function isNeighbourMap(map: Value, isLax = false): boolean {
  const owners = new Set(Array.from(map.entries(), ([key]) => key.text));
  let namesKey = false;
  for (const [key, value] of map.entries()) {
    if (value.isScalar && !value.isNull) return false;
    for (const other of neighboursIn(key, value)) {
      if (other.isMap || (!isLax && !owners.has(other.text))) return false;
      namesKey ||= owners.has(other.text);
    }
  }
  return namesKey;
}

function neighboursOf(input: Input, map: Value): GraphRead {
  const builder = new NamedGraphBuilder(input);
  const owners = new Set<string>();
  builder.isTwoWay = true;
  for (const [key, value] of map.entries()) {
    if (owners.size === owners.add(key.text).size)
      input.note(`${quoted(key.text)} has two lists; both were kept`, value.line);
    const vertex = builder.vertex(key.text);
    for (const other of neighboursIn(key, value)) if (!other.isNull) builder.add(vertex, builder.vertex(other.text));
  }
  return builder.finish();
}
