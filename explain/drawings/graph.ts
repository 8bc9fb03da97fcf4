import { counted } from "../../src/support/text.js";
import type { Gadget, GadgetMarket, Swaps } from "../gadget-market.js";
import { shortNames } from "../notation.js";
import type { PlainGraph } from "../plain-graph.js";
import { type Box, type Drawing, line, pill, type Shape, textAt, widthOf } from "./drawing.js";
import { gadgetButton, gadgetStyle } from "./gadget-shapes.js";
import type { Point } from "./geometry.js";
import { type GraphLayout, VERTEX_RADIUS } from "./graph-layout.js";
import type { StyleName } from "./styles.js";

/** The space that each padding edge takes below the graph, and the length of its line. */
const PADDING_EDGE = { width: 112, height: 40, length: 62 };
const HEADING_HEIGHT = 28;

export interface GraphView {
  /** The vertices to fill in. */
  readonly marked?: readonly number[];
  /** Whether an edge between two marked vertices is drawn thick, as in a clique. By default it is. */
  readonly marksEdges?: boolean;
  /** On a page, makes each vertex a button with this action. */
  readonly action?: string;
}

/** Any graph. `layOutGraph` gives the layout. */
export function drawGraph({ names, edges }: PlainGraph, layout: GraphLayout, view: GraphView = {}): Drawing {
  const { marked = [], marksEdges = true, action } = view;
  const { width, height, places } = layout;
  const styleFor = (...vertices: number[]): StyleName =>
    vertices.every((v) => marked.includes(v)) ? "chosen" : "plain";
  const discs = shortNames(names).map((label, value): Shape => {
    const shape = disc(places[value], label, styleFor(value));
    if (action === undefined) return shape;
    const control = { action, value, name: `vertex ${label}`, pressed: marked.includes(value) };
    return { kind: "group", shapes: [shape], control };
  });
  const lines = edges.map(([u, v]) => line(places[u], places[v], marksEdges ? styleFor(u, v) : "plain"));
  return { title: titleOf(names.length, edges.length), width, height, shapes: [...lines, ...discs] };
}

/**
 * The graph of a gadget market, with its padding set apart below it. Each vertex and edge is a button that swaps its
 * gadget. A vertex that is not swapped, though one of its edges is, is dashed, because its women are in blocking pairs.
 */
export function drawPaddedGraph(market: GadgetMarket, layout: GraphLayout, swaps: Swaps): Drawing {
  const { width, height } = layout;
  const { vertices, edges, paddedEdges } = market.construction.summary;
  const padding = paddedEdges - edges;
  const columns = Math.min(padding, Math.floor(width / PADDING_EDGE.width));
  const paddingPlace = (_: unknown, end: number): Point => {
    const edge = Math.floor(end / 2);
    const middle = width / 2 + ((edge % columns) - (columns - 1) / 2) * PADDING_EDGE.width;
    return {
      x: middle + ((end % 2) - 0.5) * PADDING_EDGE.length,
      y: height + HEADING_HEIGHT + (Math.floor(edge / columns) + 0.5) * PADDING_EDGE.height,
    };
  };
  const places = [...layout.places, ...Array.from({ length: 2 * padding }, paddingPlace)];
  const needed = new Set(market.parts.flatMap(({ id, ends }) => (swaps.has(id) ? ends : [])));
  const vertexStyle = (vertex: Gadget): StyleName =>
    needed.has(vertex.id) && !swaps.has(vertex.id) ? "blocking" : gadgetStyle(vertex, swaps);

  const shapes: Shape[] = [];
  if (padding > 0) {
    shapes.push(line({ x: 8, y: height }, { x: width - 8, y: height }, "faint"));
    shapes.push(textAt(width / 2, height + HEADING_HEIGHT / 2, [`padding: ${counted(padding, "extra edge")}`]));
  }
  // The edges go first, so that the vertices cover their ends.
  for (const edge of market.parts.filter(({ kind }) => kind === "edge")) {
    const [u, v] = edge.ends;
    shapes.push(gadgetButton(edge, swaps, [line(places[u], places[v], gadgetStyle(edge, swaps))]));
  }
  for (const vertex of market.parts.filter(({ kind }) => kind === "vertex")) {
    shapes.push(gadgetButton(vertex, swaps, [disc(places[vertex.id], vertex.label, vertexStyle(vertex))]));
  }
  return {
    title: titleOf(vertices, edges),
    width,
    height: height + (padding > 0 ? HEADING_HEIGHT + Math.ceil(padding / columns) * PADDING_EDGE.height : 0),
    shapes,
  };
}

function disc(centre: Point, label: string, style: StyleName): Box {
  return pill(centre, Math.max(2 * VERTEX_RADIUS, widthOf([label]) + 8), 2 * VERTEX_RADIUS, style, [label]);
}

function titleOf(vertices: number, edges: number): string {
  return `A graph with ${counted(vertices, "vertex", "vertices")} and ${counted(edges, "edge")}`;
}
