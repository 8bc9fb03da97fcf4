/** The lesson on the kernel and the O*(8^t) algorithm. */
import { markup } from "../../../src/support/html.js";
import { fromPlainInstance, type KernelData } from "../../page-data.js";
import { KERNEL_TERMS, MARKET_TERMS } from "../glossary.js";
import { isPrimerValid, PRIMER_ACTIONS, PRIMER_START } from "../primer/state.js";
import { primerSteps } from "../primer/steps.js";
import { type RecapPoint, recapStep } from "../recap.js";
import type { PageDefinition } from "../shell/page-definition.js";
import { EXERCISE_START, exerciseActions, exerciseSteps } from "../widgets/exercise.js";
import { readWhole, stepped } from "../widgets/inline.js";
import { allCalls, setsStep, treeStep } from "./branch-steps.js";
import { exercisesOn } from "./exercises.js";
import { parameterStep, rulesStep } from "./rule-steps.js";
import { analyseKernel, FIELDS, type KernelState } from "./state.js";

const PLAN = "Next you will run a method that is fast whenever the target is tight.";

const RECAP: readonly RecapPoint[] = [
  {
    step: "parameter",
    headline: "t is the room to spare.",
    detail: "Neither side may pay more than t above its least cost.",
  },
  {
    step: "kernel",
    headline: "Little room means few choices.",
    detail: "The rules leave at most 3t people a side, with the same answer.",
  },
  {
    step: "sets",
    headline: "Guess who moves.",
    detail: markup`At most 2t men can, so there are at most 4<sup>t</sup> sets to try.`,
  },
  {
    step: "tree",
    headline: "The budget keeps each search short.",
    detail: markup`It takes at most 2<sup>t</sup> calls, which makes 8<sup>t</sup> in all.`,
  },
];

export function kernelPage(data: KernelData): PageDefinition<KernelState> {
  const analysis = analyseKernel(fromPlainInstance(data.instance), data.k);
  const exercises = exercisesOn(analysis);
  const algorithm = [parameterStep, rulesStep, setsStep, treeStep].map((step) => step(analysis));
  const withTarget = (k: number): Pick<KernelState, "k" | "rule" | "call" | "solving"> => ({
    k,
    rule: 0,
    call: 0,
    solving: false,
  });
  const lastRule = (k: number): number => analysis.runFor(k).snapshots.length - 1;
  const lastCall = (k: number): number => Math.max(0, allCalls(analysis.traceFor(k)).length - 1);
  return {
    start: { step: "start", ...PRIMER_START, ...EXERCISE_START, ...withTarget(data.k) },
    fields: FIELDS,
    isValid: (state) => isPrimerValid(state) && state.rule <= lastRule(state.k) && state.call <= lastCall(state.k),
    steps: [
      ...primerSteps(PLAN, algorithm[0].id),
      ...algorithm.map((step) => ({ ...step, chapter: "Algorithm" })),
      ...exerciseSteps(exercises),
      recapStep("easy", RECAP, exercises.length),
    ],
    actions: {
      ...PRIMER_ACTIONS,
      ...exerciseActions(exercises),
      k: (_, __, typed) => withTarget(readWhole("k", typed, 0)),
      retarget: (_, value) => withTarget(Number(value)),
      rule: ({ k, rule }, value) => ({ rule: stepped(value, rule, lastRule(k)) }),
      call: ({ k, call }, value) => ({ call: stepped(value, call, lastCall(k)) }),
      solve: () => ({ solving: true }),
    },
    glossary: { ...MARKET_TERMS, ...KERNEL_TERMS },
  };
}
