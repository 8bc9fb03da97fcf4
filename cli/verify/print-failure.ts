import { fromGraph6 } from "../../src/formats/graph6.js";
import { type Edge, edgesOf } from "../../src/graph/graph.js";
import { grouped } from "../../src/support/text.js";
import type { SweepReport } from "../../verify/merge.js";
import type { Case, Failure, Measurement } from "../../verify/report.js";
import { printable, someOf } from "../report/print.js";
import { graphSize } from "../report/summary.js";
import { aligned, type Row } from "../report/table.js";
import { bad } from "../report/terminal.js";
import { reproduceCommand } from "./reproduce.js";

/** A longer graph6, or list of edges, is left to the JSON. */
const LONGEST_GRAPH6 = 400;
const MOST_EDGES = 60;

export function caseText({ vertices, edges, k }: Case): string {
  return `${graphSize(vertices, edges)}, k = ${k}`;
}

function edgeList({ graph6 }: Case): Edge[] {
  return edgesOf(fromGraph6(graph6));
}

export function failureJson(failure: Failure, report: SweepReport): object {
  return { ...failure, edgeList: edgeList(failure), command: reproduceCommand(failure, report) };
}

export function failureText(failure: Failure, report: SweepReport): string {
  const { claim, graph6, message, matching, blockingPair, measurements = [] } = failure;
  const couple = (pair: readonly string[]): string => `(${pair.join(", ")})`;
  const edges = edgeList(failure).map(([u, v]) => `${u}-${v}`);
  const isEvidence = report.audit?.claims.some((one) => one.claim === claim && one.evidence) && measurements.length > 0;
  return aligned([
    ["false", `${bad(printable(claim))}${isEvidence ? " (by measurements on growing graphs)" : ""}`],
    [failure.smallest ? "smallest" : "case", caseText(failure)],
    ["graph6", graph6.length > LONGEST_GRAPH6 ? "too long to show; --json has it" : printable(graph6)],
    ["edges", edges.length === 0 ? "none" : someOf(edges, edges.length, MOST_EDGES)],
    ["because", printable(message)],
    ["limits", failure.halted ? "--time-limit and --memory-limit raise them" : undefined],
    ...measurementRows(measurements),
    [
      "matching",
      matching && (matching.length === 0 ? "μ_M" : `μ_M, but for ${someOf(matching.map(couple), matching.length, 12)}`),
    ],
    ["blocked by", blockingPair && printable(couple(blockingPair))],
    ["reproduce", printable(reproduceCommand(failure, report))],
    ["but", failure.flaky ? "this failure depends on chance or on earlier cases, so that may pass" : undefined],
  ]);
}

/** A table with a column for each instance. Of many, every second is shown, or every third. */
function measurementRows(measurements: readonly Measurement[]): Row[] {
  const step = Math.ceil(measurements.length / 9);
  const shown = measurements.filter((_, i) => (measurements.length - 1 - i) % step === 0);
  const keys = (["vertices", "k", "pairs", "t", "seconds"] as const).filter((key) => shown[0]?.[key] !== undefined);
  const columns = shown.map((row) => keys.map((key) => (key === "seconds" ? String(row[key]) : grouped(row[key]))));
  const widths = columns.map((cells) => Math.max(...cells.map(({ length }) => length)));
  return keys.map((key, i) => [`  ${key}`, columns.map((cells, j) => cells[i].padStart(widths[j])).join("  ")]);
}
