/** The lesson on the reduction from CLIQUE. */
import { markup } from "../../../src/support/html.js";
import type { ReductionData } from "../../page-data.js";
import { MARKET_TERMS, REDUCTION_TERMS } from "../glossary.js";
import { PRIMER_ACTIONS } from "../primer/state.js";
import { primerSteps } from "../primer/steps.js";
import { type RecapPoint, recapStep } from "../recap.js";
import type { PageDefinition } from "../shell/page-definition.js";
import { exerciseActions, exerciseSteps } from "../widgets/exercise.js";
import { kHat } from "../widgets/inline.js";
import { actionsFrom } from "./actions.js";
import { CLIQUES_STEP } from "./cliques-step.js";
import { CONDITIONS_STEP } from "./conditions-step.js";
import { EXERCISES } from "./exercises.js";
import { GAP_STEP, PROOF_STEPS } from "./proof-steps.js";
import { FIELDS, isValid, type ReductionState, startOf } from "./state.js";

const PLAN = "Next you will see why no fast method is expected, by hiding a hard puzzle inside a market.";

const RECAP: readonly RecapPoint[] = [
  {
    step: "gadgets",
    headline: "A gadget is a choice.",
    detail: "Swapping it picks a vertex or an edge. The men pay, and the women save.",
  },
  {
    step: "edges",
    headline: "Stability draws the graph.",
    detail: "An edge can be swapped only with both its ends.",
  },
  {
    step: "matching-to-clique",
    headline: "Only a clique fits.",
    detail: markup`Within ${kHat}, the men allow few swaps and the women need many edges.`,
  },
  {
    step: "conditions",
    headline: "The reduction is parameterized.",
    detail: "It keeps the answer, t depends on k alone, and it runs in polynomial time.",
  },
  { step: "gap", headline: "Check what a proof assumes.", detail: "This one needs the graph to have an edge." },
];

export function reductionPage(data: ReductionData): PageDefinition<ReductionState> {
  const start = startOf(data);
  const proof = [CLIQUES_STEP, ...PROOF_STEPS, CONDITIONS_STEP, GAP_STEP];
  return {
    start,
    fields: FIELDS,
    isValid,
    steps: [
      ...primerSteps(PLAN, CLIQUES_STEP.id),
      ...proof.map((step) => ({ ...step, chapter: "Reduction" })),
      ...exerciseSteps(EXERCISES),
      recapStep("hard", RECAP, EXERCISES.length),
    ],
    actions: { ...PRIMER_ACTIONS, ...exerciseActions(EXERCISES), ...actionsFrom(start) },
    glossary: { ...MARKET_TERMS, ...REDUCTION_TERMS },
  };
}
