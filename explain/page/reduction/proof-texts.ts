/** The proof, in the numbers of the graph on show. Costs and savings are measured on the built instance. */
import { findClique } from "../../../src/graph/clique.js";
import { type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import type { Gadget, GadgetMarket } from "../../gadget-market.js";
import { dfn, glossaryLink } from "../glossary.js";
import { button, kHat, muM, oM, oW, task, term } from "../widgets/parts.js";

export function gadgets(market: GadgetMarket): Markup {
  const { vertices, edges, paddedEdges } = market.construction.summary;
  const [first] = market.gadgets;
  const [him, her] = (["m", "w"] as const).map((letter) => term(market.termOf(letter, first.people[1])));
  const padding =
    paddedEdges > edges &&
    markup`<p>This graph is too small for k = ${market.k}, so it gets ${dfn("padding")}:
      ${counted(paddedEdges - edges, "separate edge")}, drawn dotted. That does not change the answer.</p>`;
  return markup`<p>Each of the ${counted(vertices, "vertex", "vertices")} and ${counted(edges, "edge")} becomes a
    ${dfn("gadget")}: two men and two women. ${him} and ${her} are the second man and woman of vertex ${first.label}.</p>
    <p>They can pair off in two ways. The men like the straight way and the women the crossed way, so to
    ${dfn("swap")} a gadget raises the men’s ${glossaryLink("cost")} and lowers the women’s. A swap will mean “this is in the
    clique”.</p>
    <p>The target is written ${dfn(kHat)}, “k hat”. Both costs must end at or below it.</p>${padding}
    ${task("Click a vertex. Watch its couples cross, and the two bars move.")}`;
}

export function dummies(market: GadgetMarket): Markup {
  const { men } = market.construction.summary;
  const [dummy, star] = [{ letter: "m\u0303" }, { letter: "m", sup: "*" }].map(term);
  return markup`<p>The lists set the price of a swap. Between a person’s two possible partners stand others, who are
    there to take up places. Most are ${dfn("dummies")}, such as ${dummy}, who always marry each other. The
    ${dfn("starred")} people, such as ${star}, never move either. Together they are ${grouped(Number(men) - 2 * market.gadgets.length)}
    of the ${grouped(men)} men.</p>
    <p>Every swap costs the men ${market.lattice.poset.cost[0]}. A vertex’s saves the women
    ${grouped(savingOf(market, "vertex"))}, and an edge’s saves them more, ${grouped(savingOf(market, "edge"))}. The
    ${dfn("compact")} construction does the same as the paper’s with shorter lists.</p>
    ${task("Swap a vertex, and find these numbers in the ranks of its four people.")}`;
}

export function ties(): Markup {
  return markup`<p>So far the gadgets are separate switches. Stability is what ties them into a graph.</p>
    <p>An edge’s men also list the women of the two vertices at its ends, ahead of their crossed partners. Those women
    list them ahead of their own straight partners.</p>
    <p>So if an edge is swapped and one of its ends is not, the edge’s men and that end’s women form
    ${glossaryLink("blocking", "blocking pairs")}. <b>An edge can be swapped only with both its ends.</b></p>
    ${task([button("lone-edge", "Swap a lone edge"), " Then make the matching stable again without undoing that swap."])}`;
}

export function rotations({ lattice: { poset } }: GadgetMarket): Markup {
  return markup`<p>Is there any other way to be stable? In every market, each stable matching comes from
    ${glossaryLink("extremes", muM)}, the men’s best, by ${glossaryLink("rotation", "rotations")}: smallest exchanges of partners. Some
    must wait for others, and that order is the ${dfn("rotation poset")}.</p>
    <p>The picture was worked out from the lists alone. It has ${counted(poset.count, "rotation")}, and each turns out to
    be one gadget’s swap. An edge waits for its two ends, and for nothing else.</p>
    <p>So the stable matchings are exactly the ways to choose <b>some vertices, and some of the edges among them</b>.</p>
    ${task("Click rotations from the top down. Can you spot the graph in the arrows?")}`;
}

export function deltaAndTarget(market: GadgetMarket): Markup {
  const { k, construction, lattice } = market;
  const { delta, men, reduction } = construction.summary;
  const { oM: floor, manOptimal } = lattice.extremes;
  const ballast =
    reduction === "paper"
      ? markup`The starred man lists ${dfn("δ")} = ${grouped(delta)} dummy women before his partner`
      : markup`Between them, the starred men list ${dfn("δ")} = ${grouped(delta)} dummy women before their partners`;
  const [vertex, edge] = [savingOf(market, "vertex"), savingOf(market, "edge")].map(grouped);
  return markup`<p>With nothing swapped the women pay ${grouped(manOptimal.womenCost)}. A ${k}-clique has
    ${counted(edgesOfClique(k), "edge")}, so swapping it would bring them to ${grouped(manOptimal.womenCost)} −
    ${k}·${vertex} − ${edgesOfClique(k)}·${edge} = ${grouped(construction.target)}. That is chosen as ${kHat}.</p>
    <p>The men must reach ${kHat} at the same moment, and the number “delta” sees to it. ${ballast}. Every other man
    starts at rank 1, so the men start at ${grouped(men)} + ${grouped(delta)} = ${grouped(floor)}. That is just
    ${counted(k + edgesOfClique(k), "swap")} below ${kHat}.</p>
    ${task(markup`Can you get both bars to the line? The plot has a point for each pair of costs that a stable matching
      can have, and its box is where both are within ${kHat}.`)}`;
}

export function cliqueToMatching(market: GadgetMarket): Markup {
  const { k } = market;
  const offer = findClique(market.graph, k)
    ? [button("clique", `Swap a ${k}-clique`), " Then take one of its edges back."]
    : `This graph has no ${k}-clique. Lower k, or edit the graph until it has one.`;
  return markup`<p>This half of the proof is the paper’s Lemma 5.5. Start with nothing swapped, and swap the
    ${counted(k, "vertex", "vertices")} and ${counted(edgesOfClique(k), "edge")} of a ${k}-clique.</p>
    <p>A swapped woman has her first choice, so she blocks with nobody. The only women whom a swapped man passes over
    are swapped ones and ${glossaryLink("dummy", "dummies")}. So the matching is stable.</p>
    <p>The men pay for ${counted(k + edgesOfClique(k), "swap")}, the women save just what they need, and both bars stop
    at ${kHat} = ${grouped(market.construction.target)}.</p>${task(offer)}`;
}

export function matchingToClique(market: GadgetMarket): Markup {
  const { k, lattice, construction } = market;
  const C = edgesOfClique(k);
  const [vertex, edge] = [savingOf(market, "vertex"), savingOf(market, "edge")];
  const needed = grouped(lattice.extremes.manOptimal.womenCost - construction.target);
  const tooFewEdges =
    C === 0
      ? markup`So there is one swap, and since an edge cannot swap alone, it is a vertex: a 1-clique.`
      : markup`With at most ${counted(C - 1, "edge")} among them, the swaps save no more than
        ${k + 1}·${grouped(vertex)} + ${C - 1}·${grouped(edge)} = ${grouped((k + 1) * vertex + (C - 1) * edge)}, which
        falls short because an edge saves more than a vertex. So the swapped edges number at least ${C}, and the
        swapped vertices at most ${k}. Stability puts both ends of each such edge among those vertices, and only a
        ${k}-clique has so many edges on so few.`;
  return markup`<p>The other half is Lemma 5.6. Take any stable matching within ${kHat}. The men can afford at most
    ${counted(k + C, "swap")}, and the women must save at least ${needed}.</p><p>${tooFewEdges}</p>
    ${task(`Edit the graph to make or break every ${k}-clique, and come back to the costs: the box holds a point just
      when there is one.`)}`;
}

export function parameter({ construction: { target }, lattice: { extremes } }: GadgetMarket): Markup {
  const t = target - extremes.oM;
  return markup`<p>A reduction is ${dfn("parameterized")} if the new ${glossaryLink("parameter")} depends on k alone, however
    large the graph. Here the ${glossaryLink("floors")} are ${oM} = ${grouped(extremes.oM)} and ${oW} = ${grouped(extremes.oW)}.</p>
    <p>Above the maximum, t = ${grouped(target)} − ${grouped(extremes.oM)} = <b>${t}</b>. That is the price of one
    clique’s swaps, 6(k + k(k−1)/2), in any graph. So a method that is fast for small t would find small cliques fast:
    the problem is ${glossaryLink("hard", "W[1]-hard")}.</p>
    <p>Above the minimum, t = ${grouped(target)} − ${grouped(extremes.oW)} = <b>${grouped(target - extremes.oW)}</b>, and
    it grows with the graph. So the 8<sup>t</sup> method is no help with cliques.</p>
    ${task("Grow the graph, and then change k. Which one moves the flat line?")}`;
}

export function gap({ graph, k, construction }: GadgetMarket): Markup {
  return markup`<p>A proof is worth reading for what it assumes. The last step of Lemma 5.6 needs an edge to save more
    than a vertex, and the paper’s lists give that only if the graph has an edge.</p>
    <p>Here are ${graph.order} vertices and no edges, with k = ${k}, built just as printed: δ =
    ${grouped(construction.summary.delta)} and ${kHat} = ${construction.target}. There is no ${k}-clique, and yet a few
    swapped vertices bring both sides to ${kHat}.</p>
    <p>The repair is to require an edge, and the theorem stands. Your own graph comes back when you leave this step.</p>
    ${task("Swap vertices until both bars are at the line.")}`;
}

export function trivial({ k, plainGraph }: GadgetMarket): Markup {
  const reason =
    k > plainGraph.names.length ? `has only ${counted(plainGraph.names.length, "vertex", "vertices")}` : "has no edge";
  return markup`<p><b>This case is trivial.</b> The graph ${reason}, so it has no ${k}-clique, and the reduction
    builds no ${glossaryLink("gadget", "gadgets")}. It gives a fixed market whose answer is NO: one couple, who cost 1 a side,
    and the target ${glossaryLink("kHat", kHat)} = 0.</p>${task("Change k or edit the graph to see the construction.")}`;
}

function edgesOfClique(k: number): number {
  return (k * (k - 1)) / 2;
}

function savingOf(market: GadgetMarket, kind: Gadget["kind"]): number {
  return market.lattice.poset.saving.find((_, rotation) => market.gadgetOfRotation(rotation).kind === kind) as number;
}
