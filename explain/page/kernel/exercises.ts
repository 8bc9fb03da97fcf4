/** Exercises on whatever instance the page holds. Each answer is worked out from the lists, or tried with the solver. */
import { sadMenOf } from "../../../src/marriage/gale-shapley.js";
import type { Instance } from "../../../src/marriage/instance.js";
import { type Solution, solve } from "../../../src/solve/solve.js";
import { joined, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { TIME_LIMIT_SECONDS } from "../../limits.js";
import { glossaryLink } from "../glossary.js";
import { memoized } from "../shell/memoized.js";
import { type Exercise, type Feedback, numberQuestion, right, wrong } from "../widgets/exercise.js";
import { muM, muW, named, signed } from "../widgets/inline.js";
import { treeStep } from "./branch-steps.js";
import { rulesStep } from "./rule-steps.js";
import type { KernelAnalysis, KernelState } from "./state.js";

const MOST_NAMED = 8;

export function exercisesOn(analysis: KernelAnalysis): Exercise<KernelState>[] {
  return [readTheMarket(analysis), findTheBestBalance(analysis)];
}

function readTheMarket(analysis: KernelAnalysis): Exercise<KernelState> {
  const { instance, extremes } = analysis.runFor(analysis.firstK).snapshots[0];
  const { oM, oW } = extremes;
  const sad = Array.from(sadMenOf(extremes), (man) => named(instance.men.nameOf(man)));
  const names = sad.length > 0 && sad.length <= MOST_NAMED && markup`: ${joined(sad, ", ")}`;
  const poorerSide = oM >= oW ? "men" : "women";
  return {
    title: "Read the market",
    introduction: () => "Both answers can be found before any rule is used.",
    panels: rulesStep(analysis).panels,
    onArrival: { rule: 0 },
    questions: [
      numberQuestion({
        ask: "How many men have more than one stable partner?",
        answer: () => sad.length,
        whyRight: () => markup`Every stable partner lies between a man’s partners in ${muM} and ${muW}. So it is the men
          for whom those two differ${names}.`,
        whyWrong: (given, answer) =>
          given < answer
            ? markup`Count every man whose partner in ${muM} is not his partner in ${muW}.`
            : markup`Count only men. One who is single, or has the same partner in ${muM} and ${muW}, has no other.`,
      }),
      numberQuestion({
        ask: "What is the least k for which Rule 1 does not answer NO at once?",
        answer: () => Math.max(oM, oW),
        whyRight: () => `Both sides must be able to reach k. At best the men pay ${grouped(oM)} and the women
          ${grouped(oW)}, so k must be at least the larger.`,
        whyWrong: (given, answer) =>
          given < answer
            ? `Even at their best the ${poorerSide} pay more than that, so Rule 1 answers NO.`
            : `Both sides can reach ${grouped(given - 1)} too. Rule 1 does not ask that they do so in the same matching.`,
      }),
    ],
    hints: [
      "Compare each man’s two marks.",
      markup`Neither side can go below its ${glossaryLink("leastCosts", "least cost")}.`,
    ],
  };
}

function findTheBestBalance(analysis: KernelAnalysis): Exercise<KernelState> {
  // The feedback is drawn again after every click, and solving may be slow.
  const markNumber = memoized(1, (k: number) => markBal(analysis.input, k));
  return {
    title: "Find the best balance",
    introduction: () => "The algorithm only answers YES or NO for one k. Use it to find the best k.",
    panels: treeStep(analysis).panels,
    onArrival: { call: 0 },
    questions: [{ ask: markup`What is ${glossaryLink("balance", "Bal")}?`, markNumber }],
    hints: ["Change k, and go to the end of the search.", "Bal is the least k whose answer is YES."],
  };
}

function markBal(input: Instance, k: number): Feedback {
  const solveFor = (target: number): Solution | undefined =>
    target < 0 ? undefined : solve(input, { target, timeLimit: TIME_LIMIT_SECONDS / 2 });
  const [at, below] = [solveFor(k), solveFor(k - 1)];
  if (at === undefined || at.status === "no")
    return wrong(`${signed(k)} is too low.`, "In every stable matching one side pays more, so the answer there is NO.");
  if (below?.status === "yes")
    return wrong(
      `${grouped(k)} is too high.`,
      `The answer is YES for ${grouped(k - 1)} as well, and Bal is the least such k.`,
    );
  if (at.witness === undefined || below?.status === "unknown")
    return wrong("That could not be checked.", "The solver did not decide it in time.");
  const { menCost, womenCost } = at.witness;
  return right(`In one stable matching the men pay ${grouped(menCost)} and the women ${grouped(womenCost)}, and none keeps
    both sides below ${grouped(k)}.`);
}
