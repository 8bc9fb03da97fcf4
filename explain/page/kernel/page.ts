import { fromPlainInstance, type KernelData } from "../../page-data.js";
import { KERNEL_TERMS, MARKET_TERMS } from "../glossary.js";
import { opening } from "../primer/opening.js";
import { isPrimerValid, PRIMER, PRIMER_ACTIONS, PRIMER_START } from "../primer/primer.js";
import type { PageDefinition } from "../shell/page-definition.js";
import { EXERCISE_START, exerciseActions, exerciseSteps } from "../widgets/exercise.js";
import { readWhole, stepped } from "../widgets/parts.js";
import { allCalls, setsStage, setsText, treeStage, treeText } from "./branch-steps.js";
import { exercisesOn } from "./exercises.js";
import { shrinkingStage, shrinkingText } from "./rule-step.js";
import { analyseKernel, FIELDS, type KernelState } from "./state.js";

const chapter = "Algorithm";
const PLAN =
  "This page runs the easy half on one set of lists: first it shrinks them, and then it searches what is left.";

export function kernelPage(data: KernelData): PageDefinition<KernelState> {
  const analysis = analyseKernel(fromPlainInstance(data.instance));
  const exercises = exercisesOn(analysis);
  const aimedAt = (k: number): Pick<KernelState, "k" | "rule" | "call" | "solving"> => ({
    k,
    rule: 0,
    call: 0,
    solving: false,
  });
  const lastRule = (k: number): number => analysis.runFor(k).snapshots.length - 1;
  const lastCall = (k: number): number => Math.max(0, allCalls(analysis.traceFor(k)).length - 1);
  return {
    start: { step: "start", ...PRIMER_START, ...EXERCISE_START, ...aimedAt(data.k) },
    fields: FIELDS,
    isValid: (state) => isPrimerValid(state) && state.rule <= lastRule(state.k) && state.call <= lastCall(state.k),
    steps: [
      opening(PLAN, "kernel"),
      ...PRIMER,
      {
        id: "kernel",
        chapter,
        title: "The kernel",
        text: (state) => shrinkingText(analysis, state),
        panels: (state) => shrinkingStage(analysis, state),
      },
      { id: "sets", chapter, title: "Guess who moves", text: setsText, panels: (state) => setsStage(analysis, state) },
      {
        id: "tree",
        chapter,
        title: "The search tree",
        text: treeText,
        panels: (state) => treeStage(analysis, state),
        onArrival: { call: 0 },
      },
      ...exerciseSteps(exercises),
    ],
    actions: {
      ...PRIMER_ACTIONS,
      ...exerciseActions(exercises),
      k: (_, __, typed) => aimedAt(readWhole("k", typed, 0)),
      retarget: (_, value) => aimedAt(Number(value)),
      rule: ({ k, rule }, value) => ({ rule: stepped(value, rule, lastRule(k)) }),
      call: ({ k, call }, value) => ({ call: stepped(value, call, lastCall(k)) }),
      solve: () => ({ solving: true }),
    },
    glossary: { ...MARKET_TERMS, ...KERNEL_TERMS },
  };
}
