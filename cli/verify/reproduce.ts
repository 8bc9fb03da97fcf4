import type { CommandReport } from "../../verify/core/merge.js";
import type { CaseFailure } from "../../verify/core/report.js";
import { shellWord } from "../report/shell-word.js";

/** A line for a POSIX shell that shows a failure again. */
export function reproduceCommand(failure: CaseFailure, report: CommandReport): string {
  const { reduction, module, span, parameter, algorithm, limits, audit } = report;
  const flags = Object.entries({
    reduction,
    span,
    parameter,
    algorithm: algorithm === "rotations" || failure.audit ? undefined : algorithm,
    "time-limit": limits?.timeLimit,
    "memory-limit": limits?.memoryLimit,
    "max-pairs": limits?.maxPairs,
  }).flatMap(([flag, value]) => (value === undefined ? [] : `--${flag} ${shellWord(String(value))}`));
  if (failure.audit) return `bsm verify --audit --seed ${audit?.seed} ${flags.join(" ")}`;
  if (module !== undefined || parameter !== undefined) flags.push("--no-audit");
  if (failure.graph6 !== undefined) flags.unshift("--from graph6", `-k ${failure.k}`);
  return `printf %s ${shellWord(failure.graph6 ?? JSON.stringify(failure.input))} | bsm verify - ${flags.join(" ")}`;
}
