/** The process in which a reduction is run: for a sweep, the audit or a single instance. */
import { fromGraph6 } from "../../src/formats/graph6.js";
import type { Side } from "../../src/marriage/instance.js";
import type { BsmInput } from "../../src/problems/bsm.js";
import type { InputSeries } from "../../src/problems/inputs/graph-series.js";
import { fromPlainInput, type PlainInput } from "../../src/problems/inputs/plain-input.js";
import type { SourceInput } from "../../src/problems/problem.js";
import { InputError } from "../../src/support/errors.js";
import { attemptBuild } from "../../verify/core/attempt-build.js";
import { caseOf, inputOf, type PlainCase, plainCaseOf } from "../../verify/core/case.js";
import { type CaseOutcome, type CheckOptions, checkCases } from "../../verify/core/check-case.js";
import { namedSeries } from "../../verify/core/inputs.js";
import { addOutcomes, type CaseFailure, startReport, type VerificationReport } from "../../verify/core/report.js";
import type { Subject } from "../../verify/core/subject.js";
import type { Watch } from "../../verify/core/watch.js";
import { asInput, inputResultOf } from "../../verify/single-input.js";
import { beginCall, endCall } from "../process/call-journal.js";
import { serveTasks } from "../process/serve-tasks.js";
import { DEFAULT_SECONDS, LEAST_AUDIT_SECONDS, LEAST_SECONDS, SOLVER_SECONDS } from "./limits.js";
import { builtInReduction, infoOf, loadSubject } from "./load-reduction.js";
import type {
  CallContext,
  CheckedBatch,
  InputRef,
  ReductionInfo,
  SentInstance,
  SentSide,
  VerifySettings,
  VerifyTasks,
} from "./tasks.js";

/** How often, and for how long at most, a counterexample is tried again. */
const RETRIES = 20;
const RETRY_MILLISECONDS = 1000;
const MOST_VERTICES_NAMED = 40;

// The solvers' limits and the audit's times count processor time, so neither a busy machine nor Ctrl-Z changes a result.
performance.now = (): number => process.cpuUsage().user / 1000;

serveTasks(async (settings: VerifySettings): Promise<VerifyTasks> => {
  beginCall({ what: "loading it", isLoading: true, seconds: callSeconds(settings, LEAST_AUDIT_SECONDS) });
  return new Verifier(await loadSubject(settings).finally(endCall), settings);
});

function callSeconds({ timeLimit = DEFAULT_SECONDS }: VerifySettings, least: number): number {
  return Math.max(timeLimit, least);
}

class Verifier implements VerifyTasks {
  private readonly options: CheckOptions;
  private readonly series: InputSeries<SourceInput> | undefined;
  private auditSteps: Generator<VerificationReport, undefined> | undefined;
  private shrinkOne: ((failure: CaseFailure) => CaseFailure) | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly settings: VerifySettings,
  ) {
    const { k, timeLimit = subject.to.name === "bsm" ? undefined : SOLVER_SECONDS, maxPairs, series } = settings;
    this.options = { k, timeLimit, maxPairs, watch: this.watchFor(LEAST_SECONDS) };
    this.series = series && namedSeries(subject.from, series);
  }

  describe(): ReductionInfo {
    return infoOf(this.subject, this.settings);
  }

  check(refs: readonly InputRef[], isSingle: boolean): CheckedBatch {
    const { subject } = this;
    const start = performance.now();
    const report = startReport(subject, isSingle);
    let single: CheckedBatch["single"];
    for (const ref of refs) {
      const outcomes = this.checkInput(ref, isSingle);
      addOutcomes(report, subject.from.source, outcomes);
      if (!isSingle) continue;
      single = {
        at: plainCaseOf(subject.from.source, outcomes[0].input),
        cases: outcomes.map((one) => inputResultOf(subject, one)),
      };
    }
    return { report, single, milliseconds: performance.now() - start };
  }

  async audit(seed: number): Promise<VerificationReport | undefined> {
    const { auditSteps } = await import("../../verify/audit/audit.js");
    const { maxPairs } = this.options;
    this.auditSteps ??= auditSteps(this.subject, { seed, maxPairs, watch: this.watchFor(LEAST_AUDIT_SECONDS) });
    return this.auditSteps.next().value;
  }

  async shrink(failure: CaseFailure): Promise<CaseFailure> {
    this.shrinkOne ??= (await import("../../verify/core/shrink-case.js")).shrinker(this.subject, this.options);
    return this.shrinkOne(failure);
  }

  failsAlways(failure: CaseFailure): boolean {
    const deadline = performance.now() + RETRY_MILLISECONDS;
    const options = { ...this.options, k: failure.k, thorough: true };
    for (let retry = 0; retry < RETRIES && (retry === 0 || performance.now() < deadline); retry++) {
      const [{ claims }] = checkCases(this.subject, inputOf(failure), options);
      if (!claims.some(({ claim, outcome }) => claim === failure.claim && outcome === "fails")) return false;
    }
    return true;
  }

  build(plain: PlainInput): SentInstance | string {
    const { subject, options, settings } = this;
    if (subject.to.name !== "bsm") {
      throw new InputError(
        `this command needs a reduction to bsm, but ${settings.reduction} is to ${subject.to.name}; bsm verify checks it`,
      );
    }
    const input = asInput(subject, fromPlainInput(plain) as SourceInput);
    const built = attemptBuild(subject, input, options);
    if (built === null) return "it skips the case, as outside its assumptions";
    if (Array.isArray(built)) return String(built.at(-1)?.counterexample?.message);
    const sent = (side: Side): SentSide => {
      const { count, offsets, partners, mirror, ranks } = side;
      const listNames = (): string[] => Array.from({ length: count }, (_, person) => String(side.nameOf(person)));
      const names =
        options.watch?.({ claim: subject.wording.builds.name, what: "nameOf", input }, listNames) ?? listNames();
      return { count, offsets, partners, mirror, ranks, names };
    };
    const { instance, target } = built.output as BsmInput;
    const name = typeof subject.name === "string" ? subject.name : settings.reduction;
    return {
      name,
      from: subject.from.name,
      span: subject.span,
      target,
      case: built.case,
      men: sent(instance.men),
      women: sent(instance.women),
    };
  }

  private checkInput(ref: InputRef, isSingle: boolean): CaseOutcome[] {
    const { subject, options } = this;
    let given: SourceInput;
    if (typeof ref === "number") given = this.series?.at(ref) as SourceInput;
    else given = fromRef(ref);
    const k = options.k ?? (typeof ref === "object" ? ref.k : undefined);
    try {
      return checkCases(subject, asInput(subject, given), { ...options, k, thorough: isSingle }, isSingle);
    } catch (error) {
      if (!(error instanceof InputError) || isSingle || subject.from.source.fromGraph === undefined) throw error;
      // Among many graphs, a refusal must say which one it is about.
      const [vertices] = subject.from.source.counts(given);
      const name =
        vertices <= MOST_VERTICES_NAMED
          ? `the graph ${caseOf(subject.from.source, given).graph6}`
          : `a graph of ${vertices} vertices`;
      throw new InputError(`on ${name}: ${error.message}`);
    }
  }

  /** Notes each call in the journal. The built-in reductions need no guard, and are too quick to pay for one. */
  private watchFor(leastSeconds: number): Watch | undefined {
    if (builtInReduction(this.settings.reduction) !== undefined) return undefined;
    const seconds = callSeconds(this.settings, leastSeconds);
    let last: { readonly input: SourceInput; readonly at: PlainCase } | undefined;
    return ({ claim, what, input }, run) => {
      if (last?.input !== input) last = { input, at: plainCaseOf(this.subject.from.source, input) };
      beginCall({ what, seconds, context: { claim, at: last.at } satisfies CallContext });
      try {
        return run();
      } finally {
        endCall();
      }
    };
  }
}

function fromRef(ref: Exclude<InputRef, number>): SourceInput {
  return (typeof ref === "string" ? { graph: fromGraph6(ref), k: 1 } : fromPlainInput(ref.input)) as SourceInput;
}
