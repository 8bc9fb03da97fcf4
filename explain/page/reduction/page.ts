import { type Markup, markup } from "../../../src/support/html.js";
import type { GadgetMarket } from "../../gadget-market.js";
import type { ReductionData } from "../../page-data.js";
import { MARKET_TERMS, REDUCTION_TERMS } from "../glossary.js";
import { opening } from "../primer/opening.js";
import { PRIMER, PRIMER_ACTIONS } from "../primer/primer.js";
import type { PageDefinition, Step } from "../shell/page-definition.js";
import { exerciseActions, exerciseSteps } from "../widgets/exercise.js";
import { actionsFrom } from "./actions.js";
import { cliquesStage, cliquesText } from "./cliques.js";
import { EXERCISES } from "./exercises.js";
import { marketPanels, type OfferedControls } from "./panels.js";
import * as guide from "./proof-texts.js";
import { FIELDS, isValid, type ReductionState, showing, shownMarket, startOf, type View } from "./state.js";

const chapter = "Reduction";
const PLAN = `This page proves the hard half. You build up the proof a click at a time, on an example that you can
  change, and finish with exercises that the page checks.`;

const offering = (views: readonly View[], fields: OfferedControls["fields"]): OfferedControls => ({
  views: [...views, "solve", "edit"],
  fields,
});
const EARLY = offering(["gadgets", "lists"], ["k", "variant"]);
const LATE = offering(["gadgets", "lists", "poset", "costs"], ["k", "variant", "delta"]);

const PROOF: readonly Step<ReductionState>[] = [
  { id: "cliques", chapter, title: "Cliques", text: cliquesText, panels: cliquesStage, onArrival: showing("none") },
  step("gadgets", "Gadgets", guide.gadgets, "gadgets", offering(["gadgets"], ["k"])),
  step("lists", "The price of a swap", guide.dummies, "lists", EARLY),
  step("edges", "Edges need ends", guide.ties, "gadgets", EARLY),
  step("rotations", "Rotations", guide.rotations, "poset", offering(["gadgets", "lists", "poset"], EARLY.fields)),
  step("target", "The target", guide.deltaAndTarget, "costs", LATE),
  step("clique-to-matching", "Clique to matching", guide.cliqueToMatching, "gadgets", LATE),
  step("matching-to-clique", "Matching to clique", guide.matchingToClique, "costs", LATE),
  step(
    "parameter",
    "The parameter",
    guide.parameter,
    "growth",
    offering(["gadgets", "lists", "poset", "costs", "growth"], EARLY.fields),
  ),
  {
    id: "gap",
    chapter,
    title: "A gap in the paper",
    text: (state) => guide.gap(shownMarket(state).market),
    panels: (state) => marketPanels(state, { views: ["gadgets", "lists", "poset", "costs", "solve"], fields: [] }),
    onArrival: { ...showing("edgeless"), view: "solve" },
  },
];

export function reductionPage(data: ReductionData): PageDefinition<ReductionState> {
  const start = startOf(data);
  return {
    start,
    fields: FIELDS,
    isValid,
    steps: [opening(PLAN, PROOF[0].id), ...PRIMER, ...PROOF, ...exerciseSteps(EXERCISES)],
    actions: { ...PRIMER_ACTIONS, ...exerciseActions(EXERCISES), ...actionsFrom(start) },
    glossary: { ...MARKET_TERMS, ...REDUCTION_TERMS },
  };
}

/** A step on the reader's own graph. One without a field for δ goes back to the formula's. */
function step(
  id: string,
  title: string,
  tell: (market: GadgetMarket) => Markup,
  view: View,
  offer: OfferedControls,
): Step<ReductionState> {
  const text = (state: ReductionState): Markup => {
    const { market, standard } = shownMarket(state);
    if (standard.construction.case === "trivial") return guide.trivial(standard);
    const caveat =
      market !== standard && markup`<p class="bad">You have changed δ. This text is about the formula’s.</p>`;
    return markup`${caveat}${tell(standard)}`;
  };
  const onArrival = {
    ...showing("none"),
    view,
    selected: null,
    ...(!offer.fields.includes("delta") && { delta: null }),
  };
  return { id, chapter, title, text, panels: (state) => marketPanels(state, offer), onArrival };
}
