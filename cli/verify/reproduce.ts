import type { SweepReport } from "../../verify/merge.js";
import type { Failure } from "../../verify/report.js";
import { shellWord } from "../report/shell-word.js";

/** A line for a POSIX shell that shows a failure again. */
export function reproduceCommand(failure: Failure, report: SweepReport): string {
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
  return `printf %s ${shellWord(failure.graph6)} | bsm verify - --from graph6 -k ${failure.k} ${flags.join(" ")}`;
}
