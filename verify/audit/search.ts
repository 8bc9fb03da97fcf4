import type { SourceInput } from "../../src/problems/problem.js";
import { counted } from "../../src/support/text.js";
import { caseOf } from "../core/case.js";
import { type CaseFailure, failureAt } from "../core/report.js";
import { type CaseTest, shrinkFailure } from "../core/shrink-case.js";
import type { CaseClaim, ClaimResult, ClaimText, Counterexample } from "../core/subject.js";
import { type AuditCase, type AuditContext, type Finding, LARGEST_SHRUNK_N } from "./context.js";

/** So many of the smallest inputs are tried when a failure is shrunk. That is the graphs on 4 vertices. */
const TINY_INPUTS = 100;
const RETRIES = 8;

/** Tries cases until one of them breaks the given claims in a way that small inputs did not show. */
export class CounterexampleSearch {
  /** Of the cases that tested the claim. */
  largestN = 0;
  private tested = 0;
  private largestK = 0;
  private failure: CaseFailure | undefined;
  private readonly falseAlready = new Set<string>();
  /** Checked on the way. A user's other claims were written for a sweep's small inputs, and may be too slow for these. */
  private readonly otherClaims: readonly CaseClaim[];

  constructor(
    private readonly context: AuditContext,
    private readonly claim: ClaimText,
    private readonly claims: readonly CaseClaim[] = context.claims.correctness,
  ) {
    this.otherClaims = [...context.claims.all.filter(({ costly }) => costly), ...context.claims.bound];
  }

  get isOver(): boolean {
    return this.failure !== undefined;
  }

  /** Checks one case, and takes a fault in it for a failure of this search's claim. */
  check(input: SourceInput, isQuick = false): AuditCase {
    const checked = this.observe(input, { isQuick });
    const found = this.newFault(checked);
    if (found !== undefined) this.failure ??= this.confirmAndShrink(input, found);
    return checked;
  }

  checkAll(inputs: Iterable<SourceInput>): void {
    for (const input of inputs) if (!this.isOver) this.check(input);
  }

  /** Checks one case, and leaves it to the caller to say which claim a fault breaks. */
  observe(input: SourceInput, settings: { isQuick?: boolean; meanwhile?: () => void } = {}): AuditCase {
    const { context } = this;
    const checked = context.check(input, { claims: this.claims, ...settings });
    if (!checked.isTested) return checked;
    this.tested++;
    this.largestN = Math.max(this.largestN, context.sizeOf(input));
    this.largestK = Math.max(this.largestK, input.k);
    const others = settings.isQuick ? context.claims.bound : this.otherClaims;
    if (checked.facts !== undefined)
      context.reportFaults({ input, faults: context.checkClaims(checked.facts, others) });
    return checked;
  }

  fail({ input }: AuditCase, counterexample: Counterexample, flaky?: boolean): void {
    this.failure ??= { ...failureAt(this.claim.name, caseOf(this.context.source, input), counterexample), flaky };
  }

  /** The claim is not judged unless some case had at least this n. */
  findings(leastN = 0): Finding[] {
    const { claim, failure, tested, falseAlready } = this;
    const note = `${counted(tested, "case")}, up to n = ${this.largestN} and k = ${this.largestK}`;
    if (failure !== undefined) return [{ claim, note, tested, isJudged: failure.claim === claim.name, failure }];
    if (falseAlready.size > 0)
      return [{ claim, note: `${[...falseAlready][0]} is false on small inputs already`, tested, isJudged: false }];
    if (tested === 0) return [{ claim, note: "no case that could test it was built", tested, isJudged: false }];
    return [{ claim, note: this.largestN < leastN ? `only ${note}` : note, tested, isJudged: this.largestN >= leastN }];
  }

  private newFault({ faults }: AuditCase): Counterexample | undefined {
    const { knownFalse } = this.context;
    for (const { claim } of faults) if (knownFalse.has(claim)) this.falseAlready.add(claim);
    const fault = faults.find(({ claim }) => !knownFalse.has(claim));
    return fault && namingClaim(fault, this.claim.name);
  }

  private confirmAndShrink(input: SourceInput, counterexample: Counterexample): CaseFailure {
    const { context, claims } = this;
    const failure = failureAt(this.claim.name, caseOf(context.source, input), counterexample);
    const test: CaseTest = (other) => this.newFault(context.check(other, { claims }));
    const isSmall = failure.vertices <= LARGEST_SHRUNK_N;
    for (let retry = 0; retry < (isSmall ? RETRIES : 2); retry++) {
      if (test(input) !== undefined) continue;
      const message = `${counterexample.message}; built again, the same case passed`;
      return { ...failure, claim: context.subject.wording.repeatable.name, message, flaky: true };
    }
    return isSmall ? shrinkFailure(context.subject.from, failure, test, TINY_INPUTS) : failure;
  }
}

/** A fault's counterexample, whose message says which of the sweep's claims it breaks, unless that is `own`. */
export function namingClaim({ claim, counterexample }: ClaimResult, own?: string): Counterexample {
  const found = counterexample as Counterexample;
  return claim === own ? found : { ...found, message: `${found.message} (${claim})` };
}
