/** The step before any market is built: the problem that the reduction starts from. */

import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { counted } from "../../../src/support/text.js";
import { drawGraph } from "../../drawings/graph.js";
import { shortNames } from "../../notation.js";
import type { PlainGraph } from "../../plain-graph.js";
import { dfn, glossaryLink } from "../glossary.js";
import { graphPicture, layoutOf } from "../widgets/graph-picture.js";
import { bad, good, numberField, setOf, task } from "../widgets/inline.js";
import { arrangePanels, panel, resultPanel } from "../widgets/panels.js";
import { type ReductionState, type ReductionStep, showing, shownMarket } from "./state.js";

export const CLIQUES_STEP: ReductionStep = {
  id: "cliques",
  title: "Cliques",
  text: cliquesText,
  panels: cliquesPanels,
  onArrival: showing("none"),
};

function cliquesText({ k }: ReductionState): Markup {
  return markup`<p>Here is the puzzle. A ${dfn("graph")} is a set of dots, its ${dfn("vertices")}, with some pairs joined by lines, its
    ${dfn("edges")}. A ${dfn("k-clique")} is k vertices of which every two are joined. The problem ${dfn("CLIQUE")} asks
    whether a graph has one. With n vertices there are up to n<sup>k</sup> sets to try, and nobody knows how to get k
    out of that exponent.</p>
    <p>A ${dfn("reduction")} passes this difficulty on. The one here turns any graph and k into a ${glossaryLink("market")} and
    a target. The graph has a k-clique exactly when the market has a ${glossaryLink("stable")} matching whose ${glossaryLink("balance")} is
    within the target. So whoever can answer the second question can answer the first.</p>
    ${task(`Click ${counted(k, "vertex", "vertices")} to make a ${k}-clique, if this graph has one.`)}`;
}

function cliquesPanels(state: ReductionState): Markup {
  const { graph, k, picked } = state;
  // Building the market here refuses a k that the later steps could not show.
  const { plainGraph } = shownMarket(state).market;
  const drawing = drawGraph(graph, layoutOf(plainGraph), { marked: picked, action: "pick" });
  return arrangePanels("stacked", numberField("k", "Clique size k", k), [
    panel("main", "The graph", graphPicture(drawing, graph.names, "Click a vertex to pick it.")),
    resultPanel(false, verdictOnPicked(graph, k, picked), false),
  ]);
}

function verdictOnPicked({ names, edges }: PlainGraph, k: number, picked: readonly number[]): Content {
  const labels = shortNames(names);
  if (picked.length === 0) return "No vertex is picked yet.";
  const pairs = picked.flatMap((v, i) => picked.slice(0, i).map((u) => [u, v]));
  const gap = pairs.find((pair) => !edges.some((ends) => ends.every((v) => pair.includes(v))));
  if (gap) return bad(`Not a clique: no edge joins ${labels[gap[0]]} and ${labels[gap[1]]}.`);
  const found = markup`${setOf(picked.map((v) => labels[v]))} is a ${picked.length}-clique`;
  return picked.length === k ? good(markup`${found}.`) : markup`${found}, but k is ${k}.`;
}
