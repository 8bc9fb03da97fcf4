import { type Markup, markup } from "../../../src/support/html.js";
import type { Lesson } from "../../lesson.js";
import type { ReductionData } from "../../page-data.js";
import { MARKET_TERMS, REDUCTION_TERMS } from "../glossary.js";
import { opening } from "../primer/opening.js";
import { PRIMER, PRIMER_ACTIONS } from "../primer/primer.js";
import type { Course, Step } from "../shell/course.js";
import { exerciseActions, exerciseSteps } from "../widgets/exercise.js";
import { actionsFrom } from "./actions.js";
import { bench, type Offer } from "./bench.js";
import { cliquesStage, cliquesText } from "./cliques.js";
import { EXERCISES } from "./exercises.js";
import * as guide from "./guide.js";
import { boardOf, FIELDS, isSound, type State, showing, startOf, type View } from "./state.js";

const chapter = "Reduction";
const PLAN = `This page proves the hard half. You build up the proof a click at a time, on an example that you can
  change, and finish with exercises that the page checks.`;

const offering = (views: readonly View[], fields: Offer["fields"]): Offer => ({
  views: [...views, "solve", "edit"],
  fields,
});
const EARLY = offering(["gadgets", "lists"], ["k", "variant"]);
const LATE = offering(["gadgets", "lists", "poset", "costs"], ["k", "variant", "delta"]);

const PROOF: readonly Step<State>[] = [
  { id: "cliques", chapter, title: "Cliques", text: cliquesText, stage: cliquesStage, entry: showing("none") },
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
    text: (state) => guide.gap(boardOf(state).lesson),
    stage: (state) => bench(state, { views: ["gadgets", "lists", "poset", "costs", "solve"], fields: [] }),
    entry: { ...showing("edgeless"), view: "solve" },
  },
];

export function reductionCourse(data: ReductionData): Course<State> {
  const start = startOf(data);
  return {
    start,
    fields: FIELDS,
    isSound,
    steps: [opening(PLAN, PROOF[0].id), ...PRIMER, ...PROOF, ...exerciseSteps(EXERCISES)],
    actions: { ...PRIMER_ACTIONS, ...exerciseActions(EXERCISES), ...actionsFrom(start) },
    glossary: { ...MARKET_TERMS, ...REDUCTION_TERMS },
  };
}

/** A step on the reader's own graph. One without a field for δ goes back to the formula's. */
function step(id: string, title: string, tell: (lesson: Lesson) => Markup, view: View, offer: Offer): Step<State> {
  const text = (state: State): Markup => {
    const { lesson, standard } = boardOf(state);
    if (standard.construction.case === "trivial") return guide.trivial(standard);
    const caveat =
      lesson !== standard && markup`<p class="bad">You have changed δ. This text is about the formula’s.</p>`;
    return markup`${caveat}${tell(standard)}`;
  };
  const entry = { ...showing("none"), view, selected: null, ...(!offer.fields.includes("delta") && { delta: null }) };
  return { id, chapter, title, text, stage: (state) => bench(state, offer), entry };
}
