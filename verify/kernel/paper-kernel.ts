/** Sections 3 and 4 on one question: `kernelize` and Branch as users get them, measured by enumeration. */
import { BranchSearch } from "../../src/above-min/branch.js";
import { type Kernel, type KernelResult, kernelize } from "../../src/above-min/kernel.js";
import { Stage } from "../../src/above-min/stage.js";
import { isFunctional } from "../../src/marriage/instance.js";
import type { Matching } from "../../src/marriage/matching.js";
import { messageOf, SizeLimitError } from "../../src/support/errors.js";
import { counted, grouped } from "../../src/support/text.js";
import {
  CLAIMS,
  type ClaimName,
  type Fault,
  faultsOfStep,
  type KernelFindings,
  type KernelSubject,
  type KernelViolation,
} from "./claims.js";
import { type Enumeration, enumerationOf, type KernelCase, tableOf } from "./kernel-case.js";

/** More than any random question needs: nine men make fewer than e² · 9! calls. They keep a file's question from running for hours. */
const MAX_PAIRS = 100_000;
const MAX_CALLS = 5_000_000;

export const paperKernel: KernelSubject = {
  rules: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
  claims: Object.keys(CLAIMS) as ClaimName[],
  check(question: KernelCase, enumerated: Enumeration): KernelFindings {
    try {
      return findingsOn(question, enumerated);
    } catch (error) {
      if (error instanceof SizeLimitError) throw error;
      return {
        fired: new Set(),
        tested: ["Returns"],
        violations: [{ claim: "Returns", message: `threw: ${messageOf(error)}`, question }],
      };
    }
  },
};

function findingsOn(question: KernelCase, enumerated: Enumeration): KernelFindings {
  const lists = kernelize(question.instance, question.k, { trace: "snapshots", maxPairs: MAX_PAIRS });
  const fired = new Set(lists.trace.map(({ rule }) => rule));
  // The last rule's step is a verdict unless there is a kernel, and a verdict has no t.
  const steps = lists.trace.length - Number(lists.status !== "kernel");
  const tested: ClaimName[] = ["Returns"];
  if (fired.size > 0) tested.push("Same answer");
  if (steps > 0) tested.push("Parameter");
  const unsafe = stepViolations(question, enumerated, lists);
  // After a wrong rule the rest would fail too, and say nothing new.
  if (unsafe.length > 0) return { fired, tested, violations: unsafe };
  const onQuestion = (faults: readonly Fault[]): KernelViolation[] => faults.map((fault) => ({ ...fault, question }));
  const functional = kernelize(question.instance, question.k, { functional: true });
  if (lists.status !== "kernel" || functional.status !== "kernel") {
    const isWrong = lists.status === "yes" && !isAmong(enumerated.solutions, lists.matching);
    const message = "the matching that comes with YES is no solution";
    return { fired, tested, violations: onQuestion(isWrong ? [{ claim: "Same answer", message }] : []) };
  }

  const [small, plain] = [measured(functional), measured(lists)];
  const { calls, faults } = branchOn(small);
  const lifting = [...liftingFaults("functional", small, enumerated), ...liftingFaults("list", plain, enumerated)];
  const violations = onQuestion([...functionalFaults(small), ...listFaults(plain), ...lifting, ...faults]);
  tested.push("Functional kernel", "List kernel", "Lifting", "Branch's answer", "Branch's size");
  return { fired, tested, violations, tree: { t: small.t, calls } };
}

function stepViolations(
  question: KernelCase,
  enumerated: Enumeration,
  { status, trace }: KernelResult,
): KernelViolation[] {
  let before = { ...enumerated, k: question.k };
  for (const [index, { rule, k, instance = question.instance }] of trace.entries()) {
    const verdict = status !== "kernel" && index === trace.length - 1 ? status : undefined;
    const after = { ...enumerationOf({ instance, k }), k };
    const faults = faultsOfStep(before.k, before, verdict ?? after);
    const result = verdict === undefined ? { instance, k } : undefined;
    if (faults.length > 0) return faults.map((fault) => ({ ...fault, rule, question, result }));
    before = after;
  }
  return [];
}

/** A kernel with the t that enumeration finds, in place of the one that it states. */
type MeasuredKernel = Kernel & Enumeration;

function measured(kernel: Kernel): MeasuredKernel {
  return { ...kernel, ...enumerationOf({ instance: kernel.instance, k: kernel.target }) };
}

function sizesOf({ instance }: MeasuredKernel): { people: number; rank: number } {
  const { men, women, pairs } = tableOf(instance);
  return { people: Math.max(men, women), rank: pairs.reduce((most, { his, hers }) => Math.max(most, his, hers), 0) };
}

function exceeding(claim: ClaimName, what: string, value: number, formula: string, bound: number): Fault[] {
  return value > bound
    ? [{ claim, message: `${what} is ${grouped(value)}, above ${formula} = ${grouped(bound)}` }]
    : [];
}

/** Lemma 3.1 */
function functionalFaults(kernel: MeasuredKernel): Fault[] {
  const { people, rank } = sizesOf(kernel);
  return [
    ...exceeding("Functional kernel", "the size of a side", people, "2t", 2 * kernel.t),
    ...exceeding("Functional kernel", "the highest rank", rank, "t + 1", kernel.t + 1),
  ];
}

/** Theorem 3.1 */
function listFaults(kernel: MeasuredKernel): Fault[] {
  if (isFunctional(kernel.instance)) return [{ claim: "List kernel", message: "its ranks still have gaps" }];
  const { people, rank } = sizesOf(kernel);
  return [
    ...exceeding("List kernel", "the size of a side", people, "3t", 3 * kernel.t),
    ...exceeding("List kernel", "the length of a list", rank, "2t + 1", 2 * kernel.t + 1),
  ];
}

function isAmong(matchings: readonly Matching[], matching: Matching): boolean {
  return matchings.map(String).includes(String(matching));
}

function liftingFaults(kind: string, kernel: MeasuredKernel, { solutions }: Enumeration): Fault[] {
  const lifted = kernel.solutions.map((matching) => String(kernel.lift(matching)));
  if (lifted.sort().join(" ") === solutions.map(String).sort().join(" ")) return [];
  const message =
    `lifting the ${kind} kernel's ${counted(lifted.length, "solution")} ` +
    `does not give the input's ${counted(solutions.length, "solution")}`;
  return [{ claim: "Lifting", message }];
}

/** Theorem 4.1 */
function branchOn({ instance, target, t, oM, answer, solutions }: MeasuredKernel): { calls: number; faults: Fault[] } {
  const search = new BranchSearch(Stage.start(instance, target));
  let result: Matching | "none" | "paused" = "paused";
  let [calls, inSet, mostInSet] = [1, 1, 1];
  while (result === "paused" && calls <= 8 ** t) {
    if (calls > MAX_CALLS) throw new SizeLimitError(`more than ${grouped(MAX_CALLS)} calls of Branch are too many`);
    result = search.advance(1);
    if (search.calls === calls) continue;
    calls = search.calls;
    inSet = search.call.i === 0 ? 1 : inSet + 1;
    mostInSet = Math.max(mostInSet, inSet);
  }
  const faults = [
    ...exceeding("Branch's size", "the number of calls", calls, "8^t", 8 ** t),
    ...exceeding("Branch's size", "the number of calls for one set", mostInSet, "2^r", 2 ** (target - oM)),
  ];
  if (result === "none" && answer === "yes") {
    faults.push({ claim: "Branch's answer", message: "the kernel has a solution, and Branch finds none" });
  } else if (typeof result !== "string" && !isAmong(solutions, result)) {
    faults.push({ claim: "Branch's answer", message: "Branch accepts a matching that is no solution" });
  }
  return { calls, faults };
}
