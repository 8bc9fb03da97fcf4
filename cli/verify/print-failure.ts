import { fromGraph6 } from "../../src/formats/graph6.js";
import { edgesOf } from "../../src/graph/graph.js";
import { grouped } from "../../src/support/text.js";
import { plainInputOf } from "../../verify/core/case.js";
import type { CommandReport } from "../../verify/core/merge.js";
import type { CaseFailure, Measurement } from "../../verify/core/report.js";
import { printable, someOf } from "../report/print.js";
import { aligned, type Row, table } from "../report/table.js";
import { bad } from "../report/terminal.js";
import { caseText, inputRows, inputSummary } from "./case-text.js";
import { reproduceCommand } from "./reproduce.js";

/** A longer graph6 is left to the JSON. */
const LONGEST_GRAPH6 = 400;
const MOST_MEASUREMENTS = 9;

export function failureJson(failure: CaseFailure, report: CommandReport): object {
  const edgeList = failure.graph6 === undefined ? undefined : edgesOf(fromGraph6(failure.graph6));
  return { ...failure, edgeList, command: reproduceCommand(failure, report) };
}

export function failureText(failure: CaseFailure, report: CommandReport): string {
  const { claim, graph6, text, output, message, matching, blockingPair, measurements = [] } = failure;
  const couple = (pair: readonly string[]): string => `(${pair.join(", ")})`;
  const isEvidence = report.audit?.claims.some((one) => one.claim === claim && one.evidence) && measurements.length > 0;
  const moved =
    matching && (matching.length === 0 ? "μ_M" : `μ_M, but for ${someOf(matching.map(couple), matching.length, 12)}`);
  return aligned([
    ["false", `${bad(printable(claim))}${isEvidence ? " (by measurements on growing inputs)" : ""}`],
    [failure.smallest ? "smallest" : "case", caseText(failure)],
    ...(text === undefined ? inputRows(plainInputOf(failure), failure.base) : [["  input", printable(text)] as const]),
    ["  graph6", graph6 && (graph6.length > LONGEST_GRAPH6 ? "too long to show; --json has it" : printable(graph6))],
    ["output", output && inputSummary(output)],
    ...inputRows(output ?? {}),
    ["because", printable(message)],
    ["limits", failure.halted ? "--time-limit and --memory-limit raise them" : undefined],
    ...measurementRows(measurements, report),
    ["matching", moved],
    ["blocked by", blockingPair && printable(couple(blockingPair))],
    ["reproduce", printable(reproduceCommand(failure, report))],
    ["but", failure.flaky ? "this failure depends on chance or on earlier cases, so that may pass" : undefined],
  ]);
}

/** A table with a column for each case. Of many, every second is shown, or every third. */
function measurementRows(measurements: readonly Measurement[], { to = "bsm" }: CommandReport): Row[] {
  const step = Math.ceil(measurements.length / MOST_MEASUREMENTS);
  const shown = measurements.filter((_, i) => (measurements.length - 1 - i) % step === 0);
  const [pairs, t] = to === "bsm" ? ["pairs", "t"] : ["output's size", "output's k"];
  const labels = { vertices: "n", k: "k", pairs, t, seconds: "seconds" };
  const keys = (Object.keys(labels) as (keyof typeof labels)[]).filter((key) => shown[0]?.[key] !== undefined);
  const cells = keys.map((key) => shown.map((row) => (key === "seconds" ? String(row[key]) : grouped(row[key]))));
  const lines = table(cells, { isRight: () => true }).split("\n");
  return keys.map((key, i) => [`  ${labels[key]}`, lines[i]]);
}
