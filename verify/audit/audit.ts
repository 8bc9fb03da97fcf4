/** Tests what a sweep of small inputs cannot show. Each check is for one way in which a wrong reduction passes a sweep. */
import { type AuditResult, addClaim, addFailure, type VerificationReport } from "../core/report.js";
import type { ClaimText, Subject, Wording } from "../core/subject.js";
import { checkAnyK } from "./any-k.js";
import { checkAnyLabelling } from "./any-labelling.js";
import { AuditContext, type AuditOptions, type Finding } from "./context.js";
import { checkEveryBackward, checkEveryForward } from "./every-solution.js";
import { checkGrowth } from "./growth.js";
import { checkLargeInputs } from "./large-inputs.js";
import { checkLeavesTheWork } from "./leaves-the-work.js";
import { checkRepeatable } from "./repeatable.js";

type ClaimKey = Exclude<keyof Wording, "maps">;

interface AuditCheck {
  /** The claim that it tests, if it has one of its own. */
  readonly claim?: ClaimKey;
  /** The sweep's claim that it tests on every solution, and that is false if its own is. */
  readonly strengthens?: ClaimKey;
  run(context: AuditContext): Finding[];
}

/** Growth comes first, since the others must know that an output of modest size can be asked for. */
const CHECKS: readonly AuditCheck[] = [
  { claim: "size", run: checkGrowth },
  { run: checkSmallInputs },
  { claim: "leavesTheWork", run: checkLeavesTheWork },
  // A stale cache would break the maps in the next two as well.
  { claim: "repeatable", run: checkRepeatable },
  { claim: "everyBackward", strengthens: "backward", run: checkEveryBackward },
  { claim: "everyForward", strengthens: "forward", run: checkEveryForward },
  { claim: "anyLabelling", run: checkAnyLabelling },
  { claim: "anyK", run: checkAnyK },
  { claim: "largeInputs", run: checkLargeInputs },
];

/** The report so far, after each check. Its counts stay 0, and the failures of the sweep's claims are not yet shrunk. */
export function* auditSteps(subject: Subject, options: AuditOptions = {}): Generator<VerificationReport, undefined> {
  const { wording } = subject;
  const context = new AuditContext(subject, options);
  const { report } = context;
  const findings: Finding[] = [];
  for (const [place, check] of CHECKS.entries()) {
    const claim = check.claim && wording[check.claim];
    context.begin(place, claim);
    for (const finding of context.mayGrow ? check.run(context) : notTried(claim)) {
      findings.push(finding);
      record(finding, context, check.strengthens && wording[check.strengthens]);
    }
    const claims = findings.map((finding) => resultOf(finding, report));
    const { cases, smallestSkipped } = context;
    yield { ...report, audit: { seed: options.seed ?? 1, cases, claims, smallestSkipped } };
  }
}

function record(
  { claim, isJudged, failure }: Finding,
  { report, knownFalse }: AuditContext,
  strengthened?: ClaimText,
): void {
  if (isJudged) addClaim(report, claim.name);
  if (failure === undefined) return;
  addFailure(report, { ...failure, audit: true });
  if (strengthened !== undefined && failure.claim === claim.name) knownFalse.add(strengthened.name);
}

function resultOf(
  { claim, note, tested, isJudged, isEvidence = false }: Finding,
  { failures }: VerificationReport,
): AuditResult {
  // One check may come upon a failure of another's claim.
  const isFalse = failures.some((failure) => failure.claim === claim.name);
  const outcome = isFalse ? "fails" : isJudged ? "holds" : "silent";
  return { claim: claim.name, outcome, note, evidence: isEvidence, tested, statement: claim.statement };
}

function notTried(claim?: ClaimText): Finding[] {
  return claim === undefined ? [] : [{ claim, note: "the outputs would be too large", tested: 0, isJudged: false }];
}

/** A small sweep of every claim, so that the later checks can tell a new fault from one that any sweep finds. */
function checkSmallInputs(context: AuditContext): Finding[] {
  for (const given of [...context.tinyInputs(), ...context.randomInputs(28, [4, 7])]) {
    for (const input of context.casesOf(given)) {
      const checked = context.check(input, { claims: context.claims.all });
      context.reportFaults(checked);
      for (const { claim } of checked.faults) context.knownFalse.add(claim);
    }
  }
  return [];
}
