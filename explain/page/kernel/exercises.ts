/** Exercises on whatever instance the page holds. Each answer is tried with the rules or the solver. */
import { kernelize } from "../../../src/above-min/kernel.js";
import { sadMenOf } from "../../../src/marriage/gale-shapley.js";
import { solve } from "../../../src/solve/solve.js";
import { markup } from "../../../src/support/html.js";
import { TIME_LIMIT_SECONDS } from "../../limits.js";
import { glossaryLink } from "../glossary.js";
import type { Exercise, Mark } from "../widgets/exercise.js";
import { treeStage } from "./branch-steps.js";
import { shrinkingStage } from "./rule-step.js";
import type { KernelAnalysis, KernelState } from "./state.js";

export function exercisesOn(analysis: KernelAnalysis): Exercise<KernelState>[] {
  const { input } = analysis;
  const { extremes } = analysis.runFor(0).snapshots[0];
  const stopsAtOnce = (k: number): boolean =>
    k < 0 || kernelize(input, k, { functional: true, trace: true }).trace[0]?.rule === 1;

  const markBal = (k: number): Mark => {
    const answerAt = (target: number): string =>
      target < 0 ? "no" : solve(input, { target, timeLimit: TIME_LIMIT_SECONDS / 2 }).status;
    const [at, below] = [answerAt(k), answerAt(k - 1)];
    if (at === "no") return "No stable matching is that good.";
    if (below === "yes") return "Some stable matching is better.";
    return (at === "yes" && below === "no") || "The solver could not decide that in time.";
  };

  return [
    {
      title: "Read the market",
      setting: () => "Both answers can be found before any rule is used.",
      panels: (state) => shrinkingStage(analysis, state),
      onArrival: { rule: 0 },
      questions: [
        { ask: "How many men have more than one stable partner?", mark: (men) => men === sadMenOf(extremes).length },
        {
          ask: "What is the least k for which Rule 1 does not answer NO at once?",
          mark: (k) => Number.isSafeInteger(k) && !stopsAtOnce(k) && stopsAtOnce(k - 1),
        },
      ],
      hints: [
        "Compare each man’s two marks.",
        markup`Neither side can go below its ${glossaryLink("floors", "floor")}.`,
      ],
    },
    {
      title: "Find the best balance",
      setting: () => "The algorithm only answers YES or NO for one k. Use it to find the best k.",
      panels: (state) => treeStage(analysis, state),
      onArrival: { call: 0 },
      questions: [
        { ask: markup`What is ${glossaryLink("balance", "Bal")}?`, mark: (k) => Number.isSafeInteger(k) && markBal(k) },
      ],
      hints: ["Change k, and go to the end of the search.", "Bal is the least k whose answer is YES."],
    },
  ];
}
