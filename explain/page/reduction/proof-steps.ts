/** The proof, told in the numbers of the graph on show. Costs and savings are measured on the built instance. */
import { findClique } from "../../../src/graph/clique.js";
import type { MatchingCheck } from "../../../src/marriage/matching.js";
import { type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import type { Gadget, GadgetMarket } from "../../gadget-market.js";
import { dfn, glossaryLink } from "../glossary.js";
import { button, kHat, muM, muW, oM, oW, task, term } from "../widgets/inline.js";
import { marketPanels, type OfferedControls } from "./panels.js";
import { type ReductionState, type ReductionStep, showing, shownMarket, type View } from "./state.js";

/** What the reader has done so far, so that a text can say when its task is done. */
interface StepProgress {
  readonly swapped: readonly Gadget[];
  readonly check: MatchingCheck;
}

type ProofText = (market: GadgetMarket, progress: StepProgress) => Markup;

const offering = (views: readonly View[], fields: OfferedControls["fields"]): OfferedControls => ({
  views: [...views, "solve", "edit"],
  fields,
});
const EARLY = offering(["gadgets", "lists"], ["k", "variant"]);
const LATE = offering(["gadgets", "lists", "poset", "costs"], ["k", "variant", "delta"]);

export const PROOF_STEPS: readonly ReductionStep[] = [
  proofStep("gadgets", "Gadgets", gadgetsText, "gadgets", offering(["gadgets"], ["k"])),
  proofStep("lists", "The price of a swap", listsText, "lists", EARLY),
  unswapped(proofStep("edges", "Edges need ends", edgesText, "gadgets", EARLY)),
  proofStep("rotations", "Rotations", rotationsText, "poset", offering(["gadgets", "lists", "poset"], EARLY.fields)),
  proofStep("target", "The target", targetText, "costs", LATE),
  unswapped(proofStep("clique-to-matching", "Clique to matching", cliqueToMatchingText, "gadgets", LATE)),
  proofStep("matching-to-clique", "Matching to clique", matchingToCliqueText, "costs", LATE),
  proofStep(
    "parameter",
    "How close is close?",
    parameterText,
    "growth",
    offering(["gadgets", "lists", "poset", "costs", "growth"], EARLY.fields),
  ),
];

export const GAP_STEP: ReductionStep = {
  id: "gap",
  title: "A gap in the paper",
  text: (state) => gapText(shownMarket(state).market, progressOf(state)),
  panels: (state) => marketPanels(state, { views: ["gadgets", "lists", "poset", "costs", "solve"], fields: [] }),
  onArrival: { ...showing("edgeless"), view: "solve" },
};

/** A step on the reader's own graph, which opens at the tab `view`. If it has no field for δ, it resets δ. */
function proofStep(id: string, title: string, tell: ProofText, view: View, offer: OfferedControls): ReductionStep {
  const text = (state: ReductionState): Markup => {
    const { market, standard } = shownMarket(state);
    if (standard.construction.case === "trivial") return trivialText(standard);
    const caveat =
      market !== standard && markup`<p class="bad">You have changed δ. This text is about the formula’s.</p>`;
    return markup`${caveat}${tell(standard, progressOf({ ...state, delta: null }))}`;
  };
  const onArrival = { ...showing("none"), view, selected: null };
  return {
    id,
    title,
    text,
    panels: (state) => marketPanels(state, offer),
    onArrival: offer.fields.includes("delta") ? onArrival : { ...onArrival, delta: null },
  };
}

/** The step, starting with nothing swapped, so that the button in its task has something to change. */
function unswapped(step: ReductionStep): ReductionStep {
  return { ...step, onArrival: { ...step.onArrival, swaps: [] } };
}

function progressOf(state: ReductionState): StepProgress {
  const { market, swaps, checkSwaps } = shownMarket(state);
  return { swapped: swaps.map((id) => market.gadgets[id]), check: checkSwaps(swaps).check };
}

function gadgetsText(market: GadgetMarket, { swapped }: StepProgress): Markup {
  const { vertices, edges, paddedEdges } = market.construction.summary;
  const [first] = market.gadgets;
  const [him, her] = (["m", "w"] as const).map((letter) => term(market.termOf(letter, first.people[1])));
  const padding =
    paddedEdges > edges &&
    markup`<p>This graph is too small for k = ${market.k}, so it gets ${dfn("padding")}:
      ${counted(paddedEdges - edges, "separate edge")}, drawn dotted. That does not change the answer.</p>`;
  return markup`<p>Each of the ${counted(vertices, "vertex", "vertices")} and ${counted(edges, "edge")} becomes a
    ${dfn("gadget")}: two men and two women. ${him} and ${her} are the second man and woman of vertex ${first.label}.</p>
    <p>They can pair off straight, as the men like, or crossed, as the women like. To ${dfn("swap")} a gadget is to
    cross it, and will mean “this is in the clique”.</p>
    <p>The target is written ${dfn(kHat)}, “k hat”. Both ${glossaryLink("cost", "costs")} must end at or below it.</p>
    ${padding}
    ${task("Click a vertex, and watch the two bars.", swapped.length > 0 && "The men pay more, and the women less.")}`;
}

function listsText(market: GadgetMarket, { swapped }: StepProgress): Markup {
  const [vertex, edge] = [savingOf(market, "vertex"), savingOf(market, "edge")];
  const hasBoth = new Set(swapped.map(({ kind }) => kind)).size === 2;
  const outcome =
    hasBoth &&
    `Each woman of a vertex climbs ${vertex / 2} places, and each woman of an edge climbs ${grouped(edge / 2)}.`;
  return markup`<p>The lists set the price of a swap. Others stand between a person’s two possible partners, and the
    more there are, the more a swap changes. Most are ${dfn("dummies")}, such as ${term({ letter: "m\u0303" })}, who
    always marry each other.</p>
    <p>Every swap costs the men ${market.lattice.poset.cost[0]}. A vertex saves the women ${grouped(vertex)}. An edge’s
    women have longer lists, so it saves them more: ${grouped(edge)}.</p>
    ${task("Swap a vertex and an edge. Find these numbers in the ranks, on the right of the lists.", outcome)}
    <p class="hint">The ${dfn("compact")} construction does the same as the paper’s, with far fewer dummies.</p>`;
}

function edgesText(_: GadgetMarket, { swapped, check }: StepProgress): Markup {
  const isMended = check.stable && swapped.some(({ kind }) => kind === "edge");
  return markup`<p>So far the gadgets are separate switches. Stability is what ties them into a graph.</p>
    <p>An edge’s men also list the women of the two vertices at its ends, ahead of their crossed partners. Those women
    list them ahead of their own straight partners.</p>
    <p>So if an edge is swapped and one of its ends is not, the edge’s men and that end’s women form
    ${glossaryLink("blocking", "blocking pairs")}.</p>
    ${task(
      [button("lone-edge", "Swap a lone edge"), " Then make the matching stable again, without undoing that swap."],
      isMended && "An edge can be swapped only with both its ends.",
    )}`;
}

function rotationsText({ lattice: { poset } }: GadgetMarket): Markup {
  return markup`<p>Is there any other way to be stable? In any market, you can reach every stable matching from
    ${glossaryLink("extremes", muM)}, the men’s best, by ${dfn("rotations")}. In a rotation, some men pass their
    partners round in a circle. Some rotations must wait for others, and that order is the ${dfn("rotation poset")}.</p>
    <p>The picture was worked out from the lists alone. It has ${counted(poset.count, "rotation")}, and each turns out to
    be one gadget’s swap. An edge waits for its two ends, and for nothing else.</p>
    <p>So the stable matchings are exactly the ways to choose <b>some vertices, and some of the edges among them</b>.</p>
    ${task("Click rotations, following the arrows. Can you spot the graph in them?")}`;
}

function targetText(market: GadgetMarket, progress: StepProgress): Markup {
  const { k, construction, lattice } = market;
  const { delta, men, reduction } = construction.summary;
  const { menCost, womenCost } = lattice.extremes.manOptimal;
  const star = term({ letter: "m", sup: "*" });
  const starred =
    reduction === "paper"
      ? markup`One ${dfn("starred")} man, ${star}, lists ${dfn("δ")} = ${grouped(delta)} dummies before his partner`
      : markup`Some ${dfn("starred")} men, ${star}, list ${dfn("δ")} = ${grouped(delta)} dummies in all before their partners`;
  const [vertex, edge] = [savingOf(market, "vertex"), savingOf(market, "edge")].map(grouped);
  return markup`<p>With nothing swapped the women pay ${grouped(womenCost)}. A ${k}-clique has
    ${counted(edgesOfClique(k), "edge")}, so swapping it would bring them to ${grouped(womenCost)} −
    ${k}·${vertex} − ${edgesOfClique(k)}·${edge} = ${grouped(construction.target)}. That is chosen as ${kHat}.</p>
    <p>The men must reach ${kHat} at the same moment, so their cost is raised. ${starred}. Every other man starts at rank
    1, so the men start at ${grouped(men)} + ${grouped(delta)} = ${grouped(menCost)}. That is just
    ${counted(k + edgesOfClique(k), "swap")} below ${kHat}.</p>
    ${task(
      "Can you get both bars to the line? That puts your ring inside the plot’s box.",
      isWithinTarget(market, progress) && `What you have swapped is a ${k}-clique.`,
    )}`;
}

function cliqueToMatchingText(market: GadgetMarket): Markup {
  const { k } = market;
  const offer = findClique(market.graph, k)
    ? [button("clique", `Swap a ${k}-clique`), " Then undo one of its swaps."]
    : `This graph has no ${k}-clique. Lower k, or edit the graph until it has one.`;
  return markup`<p>A clique gives a YES. This half of the proof is the paper’s Lemma 5.5. Start with nothing swapped,
    and swap the ${counted(k, "vertex", "vertices")} and ${counted(edgesOfClique(k), "edge")} of a ${k}-clique.</p>
    <p>A swapped woman has her first choice, so she blocks with nobody. The only women whom a swapped man passes over
    are swapped ones and ${glossaryLink("dummy", "dummies")}. So the matching is stable.</p>
    <p>The men pay for ${counted(k + edgesOfClique(k), "swap")}, the women save just what they need, and both bars stop
    at ${kHat} = ${grouped(market.construction.target)}.</p>${task(offer)}`;
}

function matchingToCliqueText(market: GadgetMarket): Markup {
  const { k, lattice, construction } = market;
  const C = edgesOfClique(k);
  const [vertex, edge] = [savingOf(market, "vertex"), savingOf(market, "edge")];
  const needed = grouped(lattice.extremes.manOptimal.womenCost - construction.target);
  const conclusion =
    C === 0
      ? markup`<p>So there is one swap, and since an edge cannot swap alone, it is a vertex: a 1-clique.</p>`
      : markup`<p>An edge saves more than a vertex. So with at most ${counted(C - 1, "edge")}, the swaps save no more
        than ${k + 1}·${grouped(vertex)} + ${C - 1}·${grouped(edge)} = ${grouped((k + 1) * vertex + (C - 1) * edge)},
        which falls short.</p>
        <p>That leaves at least ${counted(C, "edge")} and at most ${k} vertices. Stability puts the ends of those edges
        among those vertices, and only a ${k}-clique has so many edges on so few.</p>`;
  return markup`<p>A YES gives a clique. This is Lemma 5.6. Take any stable matching within ${kHat}. The men can afford
    at most ${counted(k + C, "swap")}, and the women must save at least ${needed}.</p>${conclusion}
    ${task(`Edit the graph to make or break every ${k}-clique, and come back to the costs. The box holds a point exactly
      when there is a clique.`)}`;
}

function parameterText({ construction: { target }, lattice: { extremes } }: GadgetMarket): Markup {
  const distance = (cost: number): Markup =>
    markup`${grouped(target)} − ${grouped(cost)} = <b>${grouped(target - cost)}</b>`;
  return markup`<p>Each side has a ${dfn("least cost")}: ${dfn(oM)} = ${grouped(extremes.oM)} for the men, in ${muM}, and
    ${dfn(oW)} = ${grouped(extremes.oW)} for the women, in ${muW}. Is the question easy when the target is close to
    them? The distance is the ${dfn("parameter")}, t.</p>
    <p>Above the minimum of the two, t = ${distance(extremes.oW)}. Time 8<sup>t</sup> times a polynomial is enough for
    this t. Any bound f(t) times a polynomial is called ${dfn("fixed-parameter tractable")}.</p>
    <p>Above the maximum, t = ${distance(extremes.oM)}. That is the price of one clique’s swaps, 6(k + k(k−1)/2), in any
    graph.</p>
    ${task("Grow the graph, and then change k. Which t stays small in a large graph?")}`;
}

function gapText(market: GadgetMarket, progress: StepProgress): Markup {
  const { graph, k, construction } = market;
  const outcome = isWithinTarget(market, progress) && "The market says YES, and the graph says NO.";
  return markup`<p>A proof is worth reading for what it assumes. The last step of Lemma 5.6 needs an edge to save more
    than a vertex, and the paper’s lists give that only if the graph has an edge.</p>
    <p>Here are ${graph.order} vertices and no edges, with k = ${k}, built just as printed: δ =
    ${grouped(construction.summary.delta)} and ${kHat} = ${construction.target}. There is no ${k}-clique.</p>
    ${task("Break the reduction: swap vertices until both bars are at the line.", outcome)}
    <p>The repair is to require an edge, and the theorem stands. Your own graph comes back when you leave this step.</p>`;
}

function trivialText({ k, plainGraph: { names } }: GadgetMarket): Markup {
  const reason = k > names.length ? `has only ${counted(names.length, "vertex", "vertices")}` : "has no edge";
  return markup`<p><b>This case is trivial.</b> The graph ${reason}, so it has no ${k}-clique, and the reduction
    builds no ${glossaryLink("gadget", "gadgets")}. It gives a fixed market whose answer is NO: one couple, who cost 1 a
    side, and the target ${glossaryLink("kHat", kHat)} = 0.</p>
    ${task("Change k or edit the graph to see the construction.")}`;
}

function isWithinTarget({ construction }: GadgetMarket, { check }: StepProgress): boolean {
  return check.stable && check.balance <= construction.target;
}

function edgesOfClique(k: number): number {
  return (k * (k - 1)) / 2;
}

/** What swapping one gadget of this kind saves the women. */
function savingOf(market: GadgetMarket, kind: Gadget["kind"]): number {
  return market.lattice.poset.saving.find((_, rotation) => market.gadgetOfRotation(rotation).kind === kind) as number;
}
