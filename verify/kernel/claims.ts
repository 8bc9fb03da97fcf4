import type { Enumeration, KernelCase } from "./kernel-case.js";

/** Each claim's name, and what it says. */
export const CLAIMS = {
  Returns: "no rule throws, hangs, or gives something malformed",
  "Same answer": "each rule keeps the answer, by enumeration",
  Parameter: "no rule raises t",
  "Functional kernel": "at most 2t people a side, and ranks up to t + 1",
  "List kernel": "at most 3t people a side, and plain lists of at most 2t + 1",
  Lifting: "each kernel's solutions lift, one to one, to those of the input",
  "Branch's answer": "Branch finds a solution exactly when there is one",
  "Branch's size": "at most 2^r calls for a set of men, and 8^t in all",
} as const;

export type ClaimName = keyof typeof CLAIMS;

/** One of the paper's rules by its number, or a user's by its name. */
export type RuleName = number | string;

/** A question on which a claim is false. */
export interface KernelViolation {
  readonly claim: ClaimName;
  readonly rule?: RuleName;
  readonly message: string;
  readonly question: KernelCase;
  /** What the rule made of it. */
  readonly result?: KernelCase;
  /** The rule hung or ended its process, so each further trial is slow. */
  readonly endedWorker?: boolean;
}

/** What came of checking one question. */
export interface KernelFindings {
  readonly fired: ReadonlySet<RuleName>;
  /** The claims that this case put to the test. */
  readonly tested: readonly ClaimName[];
  readonly violations: readonly KernelViolation[];
  /** Only when there was a kernel to branch on. */
  readonly tree?: { readonly t: number; readonly calls: number };
}

/** What is under test: the paper's rules and Branch, or one rule of a user's. */
export interface KernelSubject {
  readonly rules: readonly RuleName[];
  readonly claims: readonly ClaimName[];
  check(question: KernelCase, enumerated: Enumeration): KernelFindings | Promise<KernelFindings>;
  /** Forgets the earlier questions, as a run that reproduces a failure will have. */
  restart?(): void;
}

/** What is false, before it is tied to a question. */
export type Fault = Pick<KernelViolation, "claim" | "message">;

/** The two claims that every rule makes. It gave a verdict, or else a new question. */
export function faultsOfStep(
  k: number,
  before: Enumeration,
  after: "yes" | "no" | (Enumeration & { k: number }),
): Fault[] {
  const faults: Fault[] = [];
  const told = ({ answer, bal }: Enumeration, target: number): string =>
    `${answer.toUpperCase()} (Bal = ${bal}, k = ${target})`;
  if (before.answer !== (typeof after === "string" ? after : after.answer)) {
    const result = typeof after === "string" ? `says ${after.toUpperCase()}` : `makes it ${told(after, after.k)}`;
    faults.push({ claim: "Same answer", message: `the answer is ${told(before, k)}, and the rule ${result}` });
  }
  if (typeof after !== "string" && after.t > before.t) {
    faults.push({ claim: "Parameter", message: `t rises from ${before.t} to ${after.t}` });
  }
  return faults;
}
