/** Decides the outcome of a run from what the solver claims, the manifest's answer, and a check of its matching. */
import { BrokenModelError } from "../src/formats/models/read/solver-report.js";
import type { Instance } from "../src/marriage/instance.js";
import { checkMatching } from "../src/marriage/matching.js";
import { InputError } from "../src/support/errors.js";
import { counted, grouped } from "../src/support/text.js";
import type { RunJudgement } from "./comparison.js";
import { readClaim, type SolverClaim, type SolverOutput, withoutLastVerdict } from "./read-claim.js";
import type { SuiteTask } from "./tasks.js";

/** A claimed optimum that is off by at most this share looks like the work of a MIP solver with a gap. */
const SMALL_GAP = 0.01;

const GAVE_UP: RunJudgement = { outcome: "unknown", detail: "stopped without an answer" };

export async function scoreAnswer(output: SolverOutput, instance: Instance, task: SuiteTask): Promise<RunJudgement> {
  const judgement = await scoreLastClaim(output, instance, task);
  // The last matching of a solver that was cut off may be half printed. The one before it is whole.
  const earlier = output.isCutOff && judgement.gap === undefined ? withoutLastVerdict(output) : undefined;
  return earlier === undefined ? judgement : scoreLastClaim(earlier, instance, task);
}

async function scoreLastClaim(output: SolverOutput, instance: Instance, task: SuiteTask): Promise<RunJudgement> {
  const { target, expected } = task;
  try {
    const claim = readClaim(output, instance);
    if (claim.kind === "no") return scoreNo(task);
    if (claim.kind === "nothing" && !claim.isFromLibrary && target !== undefined) return GAVE_UP;
    const found = await checkedMatching(claim, instance);
    if (typeof found !== "number") return scoreWithoutMatching(claim, found, task);
    if (typeof expected === "number") return scoreBalance(claim, found, expected);
    return scoreAgainstTarget(claim, found, target ?? 0, expected);
  } catch (error) {
    if (error instanceof InputError) return faultOf(error);
    throw error;
  }
}

function scoreNo({ expected }: SuiteTask): RunJudgement {
  if (expected === "no") return { outcome: "solved", answer: "no" };
  const truth = expected === "yes" ? "the answer is YES" : `Bal is ${grouped(expected)}`;
  return { outcome: "wrong", answer: "no", detail: `said NO, but ${truth}` };
}

/** The balance of the claim's matching if that is stable, and otherwise what is amiss with it. */
async function checkedMatching(claim: SolverClaim, instance: Instance): Promise<number | RunJudgement> {
  try {
    const { stable, blockingPairCount, balance } = checkMatching(instance, await claim.matching(), 0);
    if (stable) return balance;
    return {
      outcome: "wrong",
      answer: balance,
      detail: `its matching has ${counted(blockingPairCount, "blocking pair")}`,
    };
  } catch (error) {
    if (error instanceof InputError) return faultOf(error);
    throw error;
  }
}

function faultOf(error: InputError): RunJudgement {
  return { outcome: error instanceof BrokenModelError ? "wrong" : "unreadable", detail: error.message };
}

const WRONG_YES: RunJudgement = { outcome: "wrong", answer: "yes", detail: "said YES, but the answer is NO" };

function scoreWithoutMatching(
  { kind }: SolverClaim,
  fault: RunJudgement,
  { target, expected }: SuiteTask,
): RunJudgement {
  if (kind === "nothing") return GAVE_UP;
  if (target === undefined) return fault;
  if (kind === "stable" || kind === "values") return { ...fault, answer: undefined };
  if (expected === "no") return WRONG_YES;
  return fault.outcome === "wrong" ? { ...fault, answer: "yes" } : fault;
}

/** A stable matching within the target proves YES, whatever was claimed for it. */
function scoreAgainstTarget(
  { kind }: SolverClaim,
  balance: number,
  target: number,
  expected: "yes" | "no",
): RunJudgement {
  if (balance <= target) {
    if (expected === "yes") return { outcome: "solved", answer: "yes" };
    return { ...WRONG_YES, detail: "said YES with a matching that passes check, so the manifest's NO is in error" };
  }
  const detail = `its matching has balance ${grouped(balance)}, over the target of ${grouped(target)}`;
  if (kind === "stable" || kind === "nothing") return { outcome: "unknown", detail };
  return expected === "no" ? WRONG_YES : { outcome: "wrong", answer: "yes", detail };
}

function scoreBalance({ kind, isFromLibrary }: SolverClaim, balance: number, bal: number): RunJudgement {
  const gap = balance - bal;
  const measured = { answer: balance, balance, gap };
  const found = `its matching has balance ${grouped(balance)}`;
  if (gap < 0) {
    return {
      outcome: "wrong",
      ...measured,
      detail: `${found} and passes check, so the manifest's ${grouped(bal)} is in error`,
    };
  }
  if (kind !== "yes")
    return { outcome: "unknown", ...measured, detail: `${found}, but it did not claim that to be best` };
  if (gap === 0) return { outcome: "solved", ...measured };
  const hint =
    isFromLibrary || gap <= SMALL_GAP * balance
      ? "a MIP gap above 0 is the likely cause, and docs/compare.md says how to turn it off"
      : "a MIP solver needs its gap set to 0, and a heuristic should print FEASIBLE";
  return { outcome: "wrong", ...measured, detail: `${found}, but Bal is ${grouped(bal)}; ${hint}` };
}
