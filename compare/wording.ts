/** The words and figures that the terminal's table and the page share. */
import { counted, grouped } from "../src/support/text.js";
import { type Answer, type Comparison, OUTCOME_NAMES, OUTCOMES, ranked } from "./comparison.js";

export function inSeconds(seconds: number): string {
  return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
}

export function answerInWords(answer: Answer): string {
  return typeof answer === "number" ? `Bal = ${grouped(answer)}` : answer.toUpperCase();
}

export function settingsInWords({ instances, timeLimit, model, shard, partial }: Comparison): string {
  const part = shard === undefined ? "" : `shard ${shard.index}/${shard.count} of `;
  const stop = partial ? ", stopped before the end" : "";
  return `${part}${counted(instances, "instance")}, ${timeLimit} s for each run, ${model} model${stop}`;
}

/** A header, and a row for each solver, best first. */
export function scoreTable(comparison: Comparison): string[][] {
  return [
    ["solver", ...Object.values(OUTCOMES), "PAR-2"],
    ...ranked(comparison).map((score) => [
      score.name,
      ...OUTCOME_NAMES.map((outcome) => grouped(score[outcome])),
      score.par2 === null ? "-" : inSeconds(score.par2),
    ]),
  ];
}

/** A user's text as it may stand in HTML or SVG, which cannot hold control characters at all. */
export function escaped(text: string): string {
  return text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, "\uFFFD").replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
