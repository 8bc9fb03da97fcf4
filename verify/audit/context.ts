import type { Transformed } from "../../reductions/parameterized-reduction.js";
import { concatSeries } from "../../src/problems/inputs/graph-series.js";
import type { Families, Family, Source, SourceInput } from "../../src/problems/problem.js";
import { SizeLimitError } from "../../src/support/errors.js";
import { Random, seedAt } from "../../src/support/random.js";
import { type AttemptOptions, attemptBuild } from "../core/attempt-build.js";
import { type Case, caseOf, compareCases } from "../core/case.js";
import { gatherFacts } from "../core/check-case.js";
import { checkClaim, claimsOf, type SubjectClaims } from "../core/claims.js";
import { GENERAL_COST_PER_SIZE } from "../core/defaults.js";
import { casesOf, limitsFor, randomSeries, smallInputsBySize, withK } from "../core/inputs.js";
import {
  addClaim,
  addFailure,
  type CaseFailure,
  emptyReport,
  failureAt,
  type Measurement,
  type VerificationReport,
} from "../core/report.js";
import type { CaseClaim, CaseFacts, ClaimResult, ClaimText, Subject } from "../core/subject.js";
import { unwatched, type Watch } from "../core/watch.js";
import { MOST_COST } from "./budget.js";

export interface AuditOptions extends AttemptOptions {
  /** Of the audit's own inputs. By default 1. */
  readonly seed?: number;
}

/** What one of the audit's checks found of one claim. */
export interface Finding {
  readonly claim: ClaimText;
  /** What was tried, or why nothing could be. */
  readonly note: string;
  /** The number of cases that tested the claim. */
  readonly tested: number;
  /** False when those cases are too few or too small to say anything. */
  readonly isJudged: boolean;
  /** Judged from growth. */
  readonly isEvidence?: boolean;
  readonly failure?: CaseFailure;
}

/** One case that the audit tried. */
export interface AuditCase {
  readonly input: SourceInput;
  /** Absent when the case was skipped, was too large, or has no well-formed output. */
  readonly facts?: CaseFacts;
  readonly isTooLarge?: boolean;
  /** Whether any of the claims said something about it. */
  readonly isTested: boolean;
  /** The claims that are false here. */
  readonly faults: readonly ClaimResult[];
  /** The processor time of `build`. */
  readonly seconds: number;
  /** See budget.ts. */
  readonly cost: number;
}

/** Whether a solver gave up on this case. It would on the larger ones of its family too, so those are checked quickly. */
export function ranOutOfTime({ facts }: AuditCase): boolean {
  return facts !== undefined && facts.outputAnswer === undefined;
}

/** A case that was built, with the figures of its output. */
export interface MeasuredCase extends Required<Measurement> {
  readonly input: SourceInput;
  readonly cost: number;
  readonly ceilings: readonly number[];
  /** Why the declared bound is false here, if it is. */
  readonly overBound?: string;
}

interface CheckSettings {
  readonly claims?: readonly CaseClaim[];
  /** For a case that is built for its size or time. The solvers get only a moment, and a YES is left to `forward`. */
  readonly isQuick?: boolean;
  /** Runs between the building and the rest. */
  readonly meanwhile?: () => void;
}

/** Shrinking a larger case would take longer than the whole audit. */
export const LARGEST_SHRUNK_N = 20;

/** A larger case would swamp the report. The claim that needs it is untested instead. */
const LARGEST_REPORTED_SKIP_N = 100;

/** A solver that needs longer leaves its case untested. */
const SOLVER_SECONDS = 0.3;
const QUICK_SECONDS = 0.03;

/** So many of the smallest inputs are all tried. That is the graphs on 3 vertices. */
const TINY_INPUTS = 40;

/** Where the audit's checks get their inputs, and build and check their cases. */
export class AuditContext {
  /** The sweep's claims that were checked here, and those found false. */
  readonly report: VerificationReport = emptyReport();
  /** The claims that are false on small inputs already. A check that meets them again has found nothing of its own. */
  readonly knownFalse = new Set<string>();
  readonly claims: SubjectClaims;
  readonly source: Source;
  readonly families: Families<SourceInput> & Required<Pick<Families<SourceInput>, "growing" | "large">>;
  cases = 0;
  smallestSkipped: Case | undefined;
  /** The largest k at which a small input has an output of bearable size. */
  largestK = 2;
  /** False once the outputs are known to grow too fast. */
  mayGrow = true;
  random!: Random;
  private blamed: string | undefined;
  private buildSeconds = 0;
  private readonly options: AttemptOptions;

  constructor(
    readonly subject: Subject,
    private readonly given: AuditOptions,
  ) {
    this.claims = claimsOf(subject);
    this.source = subject.from.source;
    const { families = {} } = this.source;
    const standIn: Family<SourceInput> = {
      name: "random inputs",
      at: (n, k, random) => withK(this.source, this.source.random(n, random, 0), k),
      reachAtOtherK: 32,
    };
    this.families = { ...families, growing: families.growing ?? [standIn], large: families.large ?? [standIn] };
    const { watch = unwatched } = given;
    const timed: Watch = (call, run) =>
      watch({ ...call, claim: this.blamed ?? call.claim }, () => {
        const start = performance.now();
        const result = run();
        if (call.isBuild) this.buildSeconds = (performance.now() - start) / 1000;
        return result;
      });
    this.options = { maxPairs: Math.min(given.maxPairs ?? Infinity, 2 * MOST_COST), watch: timed };
  }

  /** Starts a check, which draws its own inputs. Its claim is the false one if a call never returns. */
  begin(place: number, claim?: ClaimText): void {
    this.random = new Random(seedAt(this.given.seed ?? 1, place));
    this.blamed = claim?.name;
  }

  sizeOf(input: SourceInput): number {
    return this.source.counts(input)[0];
  }

  tinyInputs(): SourceInput[] {
    return [...concatSeries(smallInputsBySize(this.source, TINY_INPUTS))];
  }

  /** Inputs of a sweep's kinds, the smaller first. */
  randomInputs(count: number, vertices: readonly [number, number]): SourceInput[] {
    const inputs = [...randomSeries(this.source, { count, vertices, seed: this.random.integer(0, 2 ** 31) })];
    return inputs.sort(
      (a, b) => this.sizeOf(a) - this.sizeOf(b) || this.source.counts(a)[1] - this.source.counts(b)[1],
    );
  }

  /** The input with each k that a sweep would try, or only those whose answer is YES. */
  casesOf(input: SourceInput, only?: "yes"): SourceInput[] {
    const cases = casesOf(this.subject.from, input, undefined, SOLVER_SECONDS);
    return cases
      .filter(({ answer }) => answer !== undefined && (only === undefined || answer !== null))
      .map((one) => one.input);
  }

  /** Builds a case, solves both sides, and checks the claims: by default the answers and the two maps. */
  check(input: SourceInput, { claims = this.claims.correctness, isQuick, meanwhile }: CheckSettings = {}): AuditCase {
    const { subject } = this;
    const nothing = { input, isTested: false, faults: [], seconds: 0, cost: 0 };
    const built = this.attempt(input);
    if (built === null || built === "too large") return { ...nothing, isTooLarge: built !== null };
    if (Array.isArray(built))
      return { ...nothing, isTested: true, faults: built.filter(({ outcome }) => outcome === "fails") };
    const seconds = this.buildSeconds;
    meanwhile?.();

    const limit = isQuick ? QUICK_SECONDS : SOLVER_SECONDS;
    const answer = subject.from.solve(input, limitsFor(limit));
    const solvesOutput = answer === null || (answer !== undefined && !isQuick);
    const facts = gatherFacts(subject, { input, answer }, built, solvesOutput ? limit : undefined);
    const results = answer === undefined ? [] : this.checkClaims(facts, claims);
    const cost = Math.max(
      subject.to.size(built.output) * subject.traits.costPerSize,
      subject.from.size(input) * GENERAL_COST_PER_SIZE,
    );
    const isTested = results.some(({ outcome }) => outcome !== "silent");
    return { input, facts, isTested, faults: results.filter(({ outcome }) => outcome === "fails"), seconds, cost };
  }

  /** Builds a case for its figures. Its answer is checked too, as far as that is quick, and a fault is reported. */
  measure(input: SourceInput): [AuditCase, MeasuredCase?] {
    const checked = this.check(input, { isQuick: true });
    this.reportFaults(checked);
    const { facts, seconds, cost } = checked;
    if (facts === undefined) return [checked];
    const { to, traits } = this.subject;
    const { output } = facts.built;
    const [vertices, edges] = this.source.counts(input);
    const overBound = this.checkClaims(facts, this.claims.bound).at(0)?.counterexample?.message;
    const figures = { vertices, edges, k: input.k, pairs: to.size(output), t: facts.parameter, seconds, cost };
    return [checked, { input, ...figures, ceilings: traits.parameterCeilings(output), overBound }];
  }

  checkClaims(facts: CaseFacts, claims: readonly CaseClaim[]): ClaimResult[] {
    return claims.map((claim) => {
      const result = checkClaim(this.subject, claim, facts, this.options.watch);
      if (result.outcome !== "silent" && this.claims.all.includes(claim)) addClaim(this.report, claim.name);
      return result;
    });
  }

  /** Reports each fault under the name of its own claim. */
  reportFaults({ input, faults }: Pick<AuditCase, "input" | "faults">): void {
    for (const { claim, counterexample } of faults) {
      if (counterexample === undefined) continue;
      const failure = failureAt(claim, caseOf(this.source, input), counterexample);
      addFailure(this.report, failure.vertices > LARGEST_SHRUNK_N ? { ...failure, audit: true } : failure);
    }
  }

  /** A failure at one of the cases, with the figures of them all. */
  measuredFailure(
    claim: ClaimText,
    message: string,
    cases: readonly MeasuredCase[],
    at = cases[cases.length - 1],
  ): CaseFailure {
    const measurements = cases.map(({ vertices, edges, k, pairs, t }) => ({ vertices, edges, k, pairs, t }));
    return { ...failureAt(claim.name, caseOf(this.source, at.input), { message }), measurements };
  }

  private noteSkipped(input: SourceInput): void {
    if (this.sizeOf(input) > (this.smallestSkipped?.vertices ?? LARGEST_REPORTED_SKIP_N)) return;
    const skipped = caseOf(this.source, input);
    if (this.smallestSkipped === undefined || compareCases(skipped, this.smallestSkipped) < 0)
      this.smallestSkipped = skipped;
  }

  private attempt(input: SourceInput): Transformed | null | ClaimResult[] | "too large" {
    try {
      const attempt = attemptBuild(this.subject, input, this.options);
      if (attempt === null) this.noteSkipped(input);
      else this.cases++;
      return attempt;
    } catch (error) {
      if (error instanceof SizeLimitError) return "too large";
      throw error;
    }
  }
}
