/** A sweep builds each case once, and is done with it before the next. A reduction may vary its output, but not its answer. */
import type { CaseFacts } from "../core/subject.js";
import type { AuditCase, AuditContext, Finding } from "./context.js";
import { CounterexampleSearch, namingClaim } from "./search.js";

const ROUNDS = 6;
/** For a reduction whose outputs are seen to vary. */
const ROUNDS_BY_CHANCE = 40;

export function checkRepeatable(context: AuditContext): Finding[] {
  const search = new CounterexampleSearch(context, context.subject.wording.repeatable);
  const lookalikes = context.families.lookalikes?.(context.random) ?? [];
  const inputs = [
    ...lookalikes,
    ...context.randomInputs(2, [6, 6]).flatMap((input) => context.casesOf(input).slice(-2)),
  ];
  const firsts = inputs.map((input) => search.observe(input));
  for (const [i, first] of firsts.entries()) checkFirstBuild(first, firsts.slice(0, i), search, context);

  let rounds = ROUNDS;
  for (let round = 1; round <= rounds && !search.isOver; round++) {
    // Now and then another case is built before this one's maps are used.
    const isLate = round % 3 === 0;
    for (const [i, first] of firsts.entries()) {
      const buildOther = (): void =>
        void context.check(inputs[(i + round) % inputs.length], { claims: [], isQuick: true });
      const again = search.observe(first.input, { meanwhile: isLate ? buildOther : undefined });
      if (first.facts && again.facts && !isSameOutput(first.facts, again.facts, context)) rounds = ROUNDS_BY_CHANCE;
      compareBuilds(first, again, isLate, search);
    }
  }
  return search.findings();
}

function checkFirstBuild(
  first: AuditCase,
  earlier: readonly AuditCase[],
  search: CounterexampleSearch,
  context: AuditContext,
): void {
  const { input, facts, faults } = first;
  if (faults.length === 0) return;
  // Two inputs may rightly share a tiny stock output.
  const isStock = facts === undefined || context.subject.to.size(facts.built.output) <= context.sizeOf(input);
  const isStale = !isStock && earlier.some((other) => other.facts && isSameOutput(facts, other.facts, context));
  const found = namingClaim(faults[0]);
  if (context.knownFalse.has(faults[0].claim) || !isStale) context.reportFaults(first);
  else search.fail(first, { ...found, message: `${found.message}; the output is that of an earlier case` });
}

function compareBuilds(first: AuditCase, again: AuditCase, isLate: boolean, search: CounterexampleSearch): void {
  const isSkipped = ({ facts, faults }: AuditCase): boolean => facts === undefined && faults.length === 0;
  const broken = [first, again].filter(({ faults }) => faults.length > 0);
  if (isSkipped(first) !== isSkipped(again)) {
    search.fail(first, { message: "build skipped this case one time, and built it another" }, true);
  } else if (broken.length === 1) {
    const found = namingClaim(broken[0].faults[0]);
    const when =
      isLate && broken[0] === again ? "when no other case was built before its maps were used" : "another time";
    search.fail(broken[0], { ...found, message: `${found.message}; the same case passed ${when}` }, true);
  }
}

function isSameOutput(a: CaseFacts, b: CaseFacts, { subject: { traits } }: AuditContext): boolean {
  return traits.fingerprint(a.built.output) === traits.fingerprint(b.built.output);
}
