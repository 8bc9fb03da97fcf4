import type { Proof, ProofStatus } from "../../verify/proof/proof.js";
import { printable } from "./print.js";
import { aligned, type Row, table, wrapped } from "./table.js";
import { bad, doubtful, good } from "./terminal.js";

const MARKS: Record<ProofStatus, string> = { proved: "✓", refuted: "✗", unknown: "?" };
const VERDICTS: Record<ProofStatus, string> = { proved: "PROVED", refuted: "REFUTED", unknown: "NOT PROVED" };
const COLOURS = { proved: good, refuted: bad, unknown: doubtful };

/** What the proof is about, its steps, the verdict, and what is trusted. */
export function proofText(subject: readonly Row[], { status, statement, steps, trusted }: Proof): string {
  const stepRows = steps.flatMap((step) => [
    [`${COLOURS[step.status](MARKS[step.status])} ${step.name}`, printable(step.detail)],
    ...(step.statement === undefined ? [] : [["", step.statement]]),
  ]);
  const verdict = `${COLOURS[status](VERDICTS[status])} that ${wrapped(statement, VERDICTS[status].length + 6)}\n`;
  const trust = trusted.map((fact) => `  - ${wrapped(fact, 4)}\n`).join("");
  const parts = [aligned(subject), table(stepRows, { wraps: true }), verdict + (trust && `Trusted:\n${trust}`)];
  return parts.filter((part) => part !== "").join("\n");
}
