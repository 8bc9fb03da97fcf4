/** `unknown` when the attempt neither proved the statement nor showed it false. */
export type ProofStatus = "proved" | "refuted" | "unknown";

/** One step of a proof. */
export interface Step {
  readonly name: string;
  readonly status: ProofStatus;
  /** What was shown, or what stood in the way. */
  readonly detail: string;
  /** For a lemma, what the solver was asked to prove, in ordinary notation. */
  readonly statement?: string;
}

/** A case on which a reduction is wrong: a graph with n vertices and m edges, and the clique size k. */
export interface Refutation {
  readonly n: number;
  readonly m: number;
  readonly k: number;
  /** From Z3: the numbers of swapped vertices and edges, when the false lemma speaks of them. */
  readonly u?: number;
  readonly s?: number;
  /** A graph of that size on which the instance has the wrong answer, or does not match the formulas. */
  readonly graph6?: string;
}

/** A step, and the case that it found if it was refuted. */
export interface StepResult {
  readonly step: Step;
  readonly counterexample?: Refutation;
}

/** An attempt at a proof. */
export interface Proof {
  readonly status: ProofStatus;
  /** What was proved, refuted, or left open. */
  readonly statement: string;
  readonly steps: readonly Step[];
  /** What the steps rest on without checking it. */
  readonly trusted: readonly string[];
  readonly counterexample?: Refutation;
}

export const proved = (name: string, detail: string): Step => ({ name, status: "proved", detail });
export const refuted = (name: string, detail: string): Step => ({ name, status: "refuted", detail });
export const unknown = (name: string, detail: string): Step => ({ name, status: "unknown", detail });

/** What a proof takes on trust when it reads an instance's stable matchings from its rotations. */
export const ROTATIONS_TRUSTED: readonly string[] = [
  "that the stable matchings are the closed sets of rotations (Irving and Leather, 1986)",
  "the code that finds the rotations and checks these steps",
];
