/** nauty writes each graph under one labelling, which a reduction may rely on without knowing. */
import type { SourceInput } from "../../src/problems/problem.js";
import { caseOf } from "../core/case.js";
import type { AuditContext, Finding } from "./context.js";
import { CounterexampleSearch, namingClaim } from "./search.js";

const LARGEST_K = 7;

export function checkAnyLabelling(context: AuditContext): Finding[] {
  const { anyLabelling: claim } = context.subject.wording;
  const { source } = context;
  if (source.relabellings === undefined)
    return [{ claim, note: "the source has no relabellings", tested: 0, isJudged: false }];
  const search = new CounterexampleSearch(context, claim);
  for (const given of [...context.randomInputs(14, [3, 7]), ...context.randomInputs(5, [8, 14])]) {
    // The last cases lie on either side of the k at which the answer changes.
    for (const input of context
      .casesOf(given)
      .filter(({ k }) => k <= LARGEST_K)
      .slice(-3)) {
      if (!search.isOver) compareCopies(source.relabellings(input, context.random), search, context);
    }
  }
  return search.findings();
}

function compareCopies(copies: readonly SourceInput[], search: CounterexampleSearch, context: AuditContext): void {
  const cases = copies.map((copy) => search.observe(copy));
  const broken = cases.find(({ faults }) => faults.length > 0);
  const sound = cases.find(({ faults, isTested }) => faults.length === 0 && isTested);
  if (broken === undefined) return;
  const isSteady = (): boolean =>
    [broken, sound, broken, sound, broken, sound].every(
      (one) => one && context.check(one.input).faults.length === one.faults.length,
    );
  if (sound === undefined || !isSteady()) {
    context.reportFaults(broken);
    return;
  }
  const found = namingClaim(broken.faults[0]);
  const { graph6 } = caseOf(context.source, sound.input);
  const passing = graph6 === undefined ? "numbered another way, the input" : `labelled as ${graph6}, the graph`;
  search.fail(broken, { ...found, message: `${found.message}; ${passing} passes` });
}
