/** What `bsm solve` prints. */
import type { Instance } from "../../src/marriage/instance.js";
import { type Matching, namedPairs, unmatchedNames } from "../../src/marriage/matching.js";
import type { Objective } from "../../src/solve/objectives.js";
import type { Solution } from "../../src/solve/solve.js";
import { grouped } from "../../src/support/text.js";
import { printable, someOf } from "./print.js";
import { aligned } from "./table.js";
import { bad, doubtful, good, isTerminal } from "./terminal.js";

export const COUPLES_SHOWN_UNASKED = 30;

export interface SolveReport {
  readonly instance: Instance;
  readonly solution: Solution;
  readonly target?: number;
  /** The parameter of ABOVE-MIN, when that was the algorithm. */
  readonly t?: number;
}

/** What the report calls each objective's value for one matching, and its least value over all stable matchings. */
const NAMES: Record<Objective, { readonly value: string; readonly least: string }> = {
  balance: { value: "balance", least: "Bal" },
  egalitarian: { value: "total cost", least: "least total cost" },
  regret: { value: "regret", least: "least regret" },
  "sex-equal": { value: "difference", least: "least difference" },
};

export function range(objective: Objective, lowerBound: number, upperBound: number): string {
  return `${grouped(lowerBound)} ≤ ${NAMES[objective].least} ≤ ${grouped(upperBound)}`;
}

export function reportJson({ instance, solution: { witness, status, ...figures }, target: k, t }: SolveReport): object {
  if (witness === undefined) return { status, k, t, ...figures };
  const { matching, ...costs } = witness;
  const unmatched = unmatchedNames(instance, matching);
  return { status, k, t, ...figures, ...costs, matching: [...namedPairs(instance, matching)], unmatched };
}

/** A pipe gets the couples of a search that was stopped, which cannot be had again. A person gets a summary. */
export function* reportText({ instance, solution, target, t }: SolveReport, listCouples?: boolean): Generator<string> {
  const { status, witness } = solution;
  const isStopped = status === "unknown";
  const isListed = listCouples ?? (instance.men.count <= COUPLES_SHOWN_UNASKED || (isStopped && !isTerminal));
  if (witness !== undefined && isListed) yield* coupleLines(instance, witness.matching);
  const unmatched = witness && unmatchedNames(instance, witness.matching);
  const listed = (names: string[] = []): string | undefined =>
    names.length === 0 ? undefined : someOf(names, names.length, isListed ? Infinity : undefined);
  const hint = `not shown; --matching or --json lists it${isStopped ? ", also when stopped early" : ""}`;
  yield aligned([
    ["matching", witness === undefined || isListed ? undefined : hint],
    ["unmatched men", listed(unmatched?.men)],
    ["unmatched women", listed(unmatched?.women)],
    ["O_M", solution.oM],
    ["O_W", solution.oW],
    ["t", t],
    ["kernel's t", solution.kernelT],
    ["nodes", solution.nodes],
    ["men's cost", witness?.menCost],
    ["women's cost", witness?.womenCost],
    ["balance", witness?.balance],
    [NAMES[solution.objective].value, solution.objective === "balance" ? undefined : solution.value],
    ["answer", answerOf(solution, target)],
  ]);
}

function* coupleLines(instance: Instance, matching: Matching): Generator<string> {
  yield "matching\n";
  for (const [man, woman] of namedPairs(instance, matching)) yield `  ${printable(man)}\t${printable(woman)}\n`;
  yield "\n";
}

function answerOf({ status, objective, lowerBound, value }: Solution, target = 0): string {
  const { least } = NAMES[objective];
  if (status === "yes") return `${good("YES")}, ${least} ≤ ${grouped(target)}`;
  if (value === undefined) return `${bad("NO")}, ${least} > ${grouped(target)}`;
  return status === "optimal"
    ? good(`${least} = ${grouped(value)}`)
    : `${doubtful("UNKNOWN")}, stopped at ${range(objective, lowerBound, value)}`;
}
