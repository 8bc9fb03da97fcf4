import { readSolverAnswer } from "../src/formats/models/read-solution.js";
import { readMatching } from "../src/formats/read-matching.js";
import type { Instance } from "../src/marriage/instance.js";
import { checkMatching, type Matching } from "../src/marriage/matching.js";
import { InputError } from "../src/support/errors.js";
import { counted, grouped } from "../src/support/text.js";
import type { Verdict } from "./comparison.js";
import type { Task } from "./tasks.js";

/** What a solver says: that it has a matching, which without a target is the best; that there is none; or neither. */
interface Claim {
  readonly says: "yes" | "no" | "unknown";
  /** Whether it does not claim that its matching is the best. */
  readonly isUnproved?: boolean;
  matching(): Matching | Promise<Matching>;
}

/** Holds a solver's output against the manifest, and its matching against the instance. */
export async function scoreAnswer(output: string, instance: Instance, { target, expected }: Task): Promise<Verdict> {
  try {
    const claim = claimIn(output, instance);
    if (claim.says === "unknown") return { outcome: "unknown", detail: "stopped without an answer" };
    if (claim.says === "no") {
      if (expected === "no") return { outcome: "solved", answer: "no" };
      const truth = expected === "yes" ? "the answer is YES" : `Bal is ${grouped(expected)}`;
      return { outcome: "wrong", answer: "no", detail: `said NO, but ${truth}` };
    }
    if (expected === "no") return await wrongYes(claim, instance, target ?? 0);

    const { stable, blockingPairCount, balance } = checkMatching(instance, await claim.matching(), 0);
    const answer = target === undefined ? balance : "yes";
    const wrong = (detail: string): Verdict => ({ outcome: "wrong", answer, detail });
    if (!stable) return wrong(`its matching has ${counted(blockingPairCount, "blocking pair")}`);
    const found = `its matching has balance ${grouped(balance)}`;
    if (expected === "yes") {
      return balance <= (target ?? 0)
        ? { outcome: "solved", answer }
        : wrong(`${found}, over the target of ${grouped(target ?? 0)}`);
    }
    if (balance < expected)
      return wrong(`${found} and passes check, so the manifest's ${grouped(expected)} is in error`);
    if (claim.isUnproved)
      return { outcome: "unknown", answer, detail: `${found}, but it did not claim that to be best` };
    return balance === expected ? { outcome: "solved", answer } : wrong(`${found}, but Bal is ${grouped(expected)}`);
  } catch (error) {
    if (error instanceof InputError) return { outcome: "unreadable", detail: error.message };
    throw error;
  }
}

/** A YES against the manifest is wrong with any matching or none, but one that passes check must be heard of. */
async function wrongYes(claim: Claim, instance: Instance, target: number): Promise<Verdict> {
  let detail = "said YES, but the answer is NO";
  try {
    const { stable, balance } = checkMatching(instance, await claim.matching(), 0);
    if (stable && balance <= target)
      detail = "said YES with a matching that passes check, so the manifest's NO is in error";
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return { outcome: "wrong", answer: "yes", detail };
}

/** A line of one word, the last line of `bsm solve`, and its JSON. */
const ANSWERS = [
  /^[ \t]*(yes|no|optimal|unknown)[ \t\r]*$/im,
  /^answer +(YES|NO|Bal =|UNKNOWN)/m,
  /^\s*\{\s*"status": ?"(yes|no|optimal|unknown)"/,
];

function claimIn(output: string, instance: Instance): Claim {
  const found = ANSWERS.map((pattern) => pattern.exec(output));
  const solved = found[0]?.index === 0 ? undefined : readSolverAnswer(output, instance);
  if (solved !== undefined) {
    const { ending, hasValues, matching } = solved;
    if (ending === undefined && !hasValues) throw new InputError("printed a log with neither a status nor values");
    const says = ending === "infeasible" ? "no" : ending === "stopped" && !hasValues ? "unknown" : "yes";
    return { says, isUnproved: ending === "stopped" || ending === "feasible", matching };
  }

  const match = found.find(Boolean);
  if (!match) {
    const first = output.trim().split("\n", 1)[0].slice(0, 60);
    throw new InputError(first === "" ? "printed nothing" : `printed neither YES nor NO, but ${JSON.stringify(first)}`);
  }
  const word = match[1].toLowerCase();
  // What comes before a line of one word is the solver's log.
  const couples = match === found[0] ? output.slice(match.index + match[0].length) : output;
  return {
    says: word === "no" || word === "unknown" ? word : "yes",
    async matching(): Promise<Matching> {
      if (couples.trim() === "") throw new InputError("said YES, but printed no couples");
      return (await readMatching(couples, instance, { name: "its couples" })).matching;
    },
  };
}
