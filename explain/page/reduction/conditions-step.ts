/** The three conditions on a parameterized reduction, with two reductions that each fail one. */
import type { Edge } from "../../../src/graph/graph.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { sideBySide } from "../../drawings/compose.js";
import { drawGraph } from "../../drawings/graph.js";
import { layOutCircle } from "../../drawings/graph-layout.js";
import { GadgetMarket } from "../../gadget-market.js";
import type { PlainGraph } from "../../plain-graph.js";
import { dfn, glossaryLink } from "../glossary.js";
import { bad, button, good, task } from "../widgets/inline.js";
import { arrangePanels, panel, scrolling } from "../widgets/panels.js";
import { picture } from "../widgets/picture.js";
import { COVER_EXAMPLE_SIZES, type ReductionState, type ReductionStep } from "./state.js";

const K = 3;
const [FEWEST, MOST] = COVER_EXAMPLE_SIZES;

export const CONDITIONS_STEP: ReductionStep = { id: "conditions", title: "Three conditions", text, panels };

function text({ coverExampleSize: n }: ReductionState): Markup {
  const outcome = n - K > K && `k is still ${K}, but n − k is now ${n - K}. No function of k can bound it.`;
  return markup`<p>A ${dfn("parameterized reduction")} meets three conditions, for a graph of n vertices:</p>
    <ol class="tight"><li>The answer stays the same.</li>
      <li>The new parameter is at most some function of k.</li>
      <li>It runs in time f(k) times a polynomial in n.</li></ol>
    <p>Ours does. So a ${glossaryLink("fpt", "fixed-parameter")} method for t above the maximum would give one for
    CLIQUE, which is thought impossible. Such a problem is called ${dfn("W[1]-hard")}.</p>
    <p>Here is a reduction that fails. Join just the pairs that the graph does not. The n − k vertices outside a k-clique
    then touch every edge, so they are a ${dfn("vertex cover")}. This turns k into n − k.</p>
    ${task("Add vertices. Which condition breaks?", outcome)}`;
}

function panels({ coverExampleSize: n }: ReductionState): Markup {
  const [graph, complement] = exampleGraphs(n);
  const vertices = [...graph.names.keys()];
  const layout = layOutCircle(n);
  const drawing = sideBySide(
    drawGraph(graph, layout, { marked: vertices.slice(0, K) }),
    drawGraph(complement, layout, { marked: vertices.slice(K), marksEdges: false }),
  );
  const caption = `Left: a clique of k = ${K}. Right: the other pairs are joined, and n − k = ${n - K} vertices cover them.`;
  const controls = markup`<span class="row">
    ${button("cover-example", "Add a vertex", { value: n + 1, primary: true, disabled: n === MOST })}
    ${button("cover-example", "Remove one", { value: n - 1, disabled: n === FEWEST })}</span>`;
  return arrangePanels("stacked", controls, [
    panel("main", "A graph and its complement", picture("cover", drawing, caption)),
    panel("side", "Three reductions", scrolling("conditions", conditionsTable(graph))),
  ]);
}

/** A triangle with a path attached, and the graph of the pairs that it does not join. */
function exampleGraphs(n: number): [graph: PlainGraph, complement: PlainGraph] {
  const names = Array.from({ length: n }, (_, v) => String(v + 1));
  const pairs = names.flatMap((_, v) => names.slice(0, v).map((_, u): Edge => [u, v]));
  const isEdge = ([u, v]: Edge): boolean => v < K || v === u + 1;
  return [
    { names, edges: pairs.filter(isEdge) },
    { names, edges: pairs.filter((pair) => !isEdge(pair)) },
  ];
}

function conditionsTable(graph: PlainGraph): Markup {
  const { construction, lattice } = GadgetMarket.of(graph, K, "compact");
  const t = construction.target - Math.max(lattice.extremes.oM, lattice.extremes.oW);
  const rows: Content[][] = [
    ["Ours", good("same"), good(`t = ${t}`), good("poly(n)")],
    ["To vertex cover", good("same"), bad(`n−k = ${graph.names.length - K}`), good("poly(n)")],
    ["Try all k-sets, then write a tiny market", good("same"), good("constant"), bad(markup`n<sup>k</sup>`)],
  ];
  const heads = ["Reduction", "1. Answer", "2. Parameter", "3. Time"].map(
    (head) => markup`<th scope="col">${head}</th>`,
  );
  const body = rows.map(
    ([name, ...cells]) => markup`<tr><th scope="row">${name}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`,
  );
  return markup`<table class="conditions"><thead><tr>${heads}</tr></thead><tbody>${body}</tbody></table>`;
}
