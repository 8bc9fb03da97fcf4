/** The words and figures that the terminal's table and the page share. */
import { counted, grouped } from "../src/support/text.js";
import { type Comparison, OUTCOME_NAMES, OUTCOMES, ranked, type SolverScore, type TaskAnswer } from "./comparison.js";

export function inSeconds(seconds: number): string {
  return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
}

export function answerInWords(answer: TaskAnswer): string {
  return typeof answer === "number" ? `Bal = ${grouped(answer)}` : answer.toUpperCase();
}

export function settingsInWords({ instances, timeLimit, model, shard, partial }: Comparison): string {
  const part = shard === undefined ? "" : `shard ${shard.index}/${shard.count} of `;
  const stop = partial ? ", stopped before the end" : "";
  return `${part}${counted(instances, "instance")}, ${timeLimit} s for each run, ${model} model${stop}`;
}

/** Whether the tasks are to find Bal, and not to answer YES or NO. */
export function asksForBal({ runs }: Comparison): boolean {
  return runs.some(({ expected }) => typeof expected === "number");
}

type ScoreColumn = readonly [heading: string, cell: (score: SolverScore) => string];

const ANSWER_COLUMNS: readonly ScoreColumn[] = [
  ["solved YES", ({ solvedYes }): string => grouped(solvedYes)],
  ["solved NO", ({ solvedNo }): string => grouped(solvedNo)],
];

const GAP_COLUMNS: readonly ScoreColumn[] = [
  ["matchings", ({ matchings }): string => grouped(matchings)],
  [
    "mean gap",
    ({ meanGap }): string =>
      meanGap?.toLocaleString("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 }) ?? "-",
  ],
];

/** A header, and a row for each solver, best first. */
export function scoreTable(comparison: Comparison): string[][] {
  const [solved, ...unsolved] = OUTCOME_NAMES.map(
    (outcome): ScoreColumn => [OUTCOMES[outcome], (score): string => grouped(score[outcome])],
  );
  const par2: ScoreColumn = ["PAR-2", (score): string => (score.par2 === null ? "-" : inSeconds(score.par2))];
  const columns = asksForBal(comparison)
    ? [solved, ...unsolved, par2, ...GAP_COLUMNS]
    : [solved, ...ANSWER_COLUMNS, ...unsolved, par2];
  return [
    ["solver", ...columns.map(([heading]) => heading)],
    ...ranked(comparison).map((score) => [score.name, ...columns.map(([, cell]) => cell(score))]),
  ];
}
