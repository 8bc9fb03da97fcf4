/** Reads the answer of another solver to one of our models, and turns its values back into a matching. */
import type { Instance } from "../../marriage/instance.js";
import { checkMatching, type Matching } from "../../marriage/matching.js";
import { InputError } from "../../support/errors.js";
import { type Assignment, assignmentOf, meetsConstraints } from "./read/assignment.js";
import { cbc } from "./read/cbc.js";
import { cadical, clasp, claspJson, glucose, minisat, satSolver } from "./read/competition.js";
import { cplex, cplexXml } from "./read/cplex.js";
import { glpk, glpkPlain } from "./read/glpk.js";
import { gurobi, gurobiJson } from "./read/gurobi.js";
import { highs, highsJson } from "./read/highs.js";
import { minizinc, minizincStream } from "./read/minizinc.js";
import { scip } from "./read/scip.js";
import { BINARY_NAME, BrokenModelError, type SolverFormat, type SolverReport } from "./read/solver-report.js";
import { valueList } from "./read/value-list.js";

/** The first whose signature is in the text reads it. */
const FORMATS: readonly SolverFormat[] = [
  highsJson,
  claspJson,
  gurobiJson,
  cplexXml,
  minizincStream,
  clasp,
  cadical,
  satSolver,
  cbc,
  glpkPlain,
  glpk,
  highs,
  scip,
  gurobi,
  cplex,
  minizinc,
  minisat,
  glucose,
  valueList,
];

/** Gurobi, CPLEX and HiGHS call a solution optimal when it is within this share of their lower bound. */
const DEFAULT_MIP_GAP = 1e-4;

/** How the solver says that its search ended. `feasible` is a solution that may not be the best. `stopped` claims nothing. */
export type SearchEnding = "optimal" | "feasible" | "infeasible" | "stopped";

/** What a solver said of one of our models. */
export interface SolverAnswer {
  /** Absent when the output does not say. */
  readonly ending?: SearchEnding;
  readonly hasValues: boolean;
  /**
   * Throws a BrokenModelError if the values are no matching or the objective is less than its balance, and an
   * InputError if there are no values or they are not this instance's.
   */
  matching(): Matching;
}

/** The matching in what a solver printed for one of our models; undefined for any other text. */
export function readSolverOutput(text: string, instance: Instance): { matching: Matching; format: string } | undefined {
  const output = parsed(text, instance);
  if (output === undefined) return undefined;
  const { matching, balance, assignment, objectives } = decoded(output, instance);
  // A file that leaves out zeros looks whole when it is cut short. Only its objective shows that values are missing.
  const isUnfinished = output.ending !== "optimal";
  const allowed = isUnfinished ? Math.max(balance, assignment.balance ?? 0) : balance * (1 + DEFAULT_MIP_GAP);
  const overstated = objectives.find((objective) => exceeds(objective, allowed));
  if (overstated !== undefined) throw new InputError(objectiveMismatch(overstated, balance));
  const solution = assignment.isCompleted ? "partial solution, completed by the model" : "solution";
  return { matching, format: `${output.format.solver.replace(/^a (.*)/, "$1's")} ${solution}` };
}

/**
 * What a solver that has just run claims, with or without a solution; undefined for text that is no solver's output.
 * Such output is known to be whole, so it is read without the guards against a file that was cut short.
 */
export function readSolverAnswer(text: string, instance: Instance): SolverAnswer | undefined {
  const output = parsed(text, instance);
  if (output === undefined) return undefined;
  const { ending, objective } = output;
  // CBC and SCIP leave out zeros, so they list nothing under the objective when every variable is 0.
  const isAllZeros = objective === 0 && (ending === "optimal" || ending === undefined);
  const values = output.values ?? (isAllZeros ? { named: [] } : undefined);
  const matching = (): Matching => decoded({ ...output, values }, instance).matching;
  return { ending, hasValues: values !== undefined, matching };
}

interface ParsedOutput extends SolverReport {
  readonly format: SolverFormat;
  readonly ending?: SearchEnding;
}

function parsed(printed: string, instance: Instance): ParsedOutput | undefined {
  const text = tidied(printed);
  const certain = FORMATS.find(({ signature }) => signature.test(text));
  const format = certain ?? FORMATS.find(({ weakSignature }) => weakSignature?.test(text));
  if (format === undefined || (certain === undefined && hasNamesLikeVariables(instance))) return undefined;
  const report = format.read(text);
  const ending = report.status === undefined ? undefined : endingOf(report.status);
  // Some solvers list the values of a relaxation, or zeros, when they have found nothing.
  const foundNothing = ending === "infeasible" || /no integer solution|undefined/i.test(report.status ?? "");
  return { ...report, format, ending, values: foundNothing ? undefined : report.values };
}

/** Without a terminal's colours, a word processor's spaces and dashes, indents, or empty lines. */
function tidied(printed: string): string {
  const plain = printed
    .replace(/\p{Cc}\[[\d;]*m/gu, "")
    .replaceAll("\u00a0", " ")
    .replace(/[–—−]/g, "-");
  const lines = plain.split(/[\r\n]/).map((line) => line.trim());
  return lines.filter(Boolean).join("\n");
}

function hasNamesLikeVariables({ men, women }: Instance): boolean {
  const pattern = new RegExp(`^${BINARY_NAME}$`);
  return [men, women].some(({ count, nameOf }) =>
    Array.from({ length: count }).some((_, person) => pattern.test(nameOf(person))),
  );
}

function endingOf(status: string): SearchEnding {
  if (/infeasible|unsat|integer empty|no (\w+ )?feasible/i.test(status)) return "infeasible";
  if (/^sat|(non-|sub)optimal/i.test(status)) return "feasible";
  return /optim|all_solutions/i.test(status) ? "optimal" : "stopped";
}

function noValues({ format: { solver, advice }, status }: ParsedOutput): InputError {
  // The status comes from the file, so any control characters in it are replaced before it is shown.
  const words = status?.replace(/[^ -~]/g, "?").slice(0, 80);
  if (words === undefined || ["optimal", "feasible"].includes(endingOf(words))) {
    return new InputError(`this output of ${solver} has no values, so no matching; if it is not cut short, ${advice}`);
  }
  return new InputError(`${solver} found no solution (${words}), so there is no matching to check`);
}

interface DecodedSolution {
  readonly assignment: Assignment;
  readonly matching: Matching;
  readonly balance: number;
  /** What the output gives for the balance: in its header, and as the value of the variable that was minimised. */
  readonly objectives: readonly number[];
}

function decoded(output: ParsedOutput, instance: Instance): DecodedSolution {
  const { values, objective } = output;
  if (values === undefined) throw noValues(output);
  const assignment = assignmentOf(values, instance, objective !== undefined);
  const [matching, balance] = matchingAndBalance(assignment, instance);
  // A model with a target minimises nothing, and solvers give its objective as 0.
  const stated = assignment.balance === undefined ? [objective || undefined] : [objective, assignment.balance];
  const objectives = stated.filter((value) => value !== undefined);
  const understated = objectives.find((value) => exceeds(balance, value));
  if (understated !== undefined) throw new BrokenModelError(objectiveMismatch(understated, balance));
  return { assignment, matching, balance, objectives };
}

function matchingAndBalance(assignment: Assignment, instance: Instance): [Matching, number] {
  const { model, ones } = assignment;
  // Couples that break the pair model are still a matching, with blocking pairs to show. Such rotations are not.
  if (model.kind === "rotation" && !meetsConstraints(assignment)) {
    throw new BrokenModelError("a rotation is 1 and one that it needs is 0, so this is no matching");
  }
  if (model.kind === "pair" && model.size > 0 && ones.size === 0) {
    throw new BrokenModelError("every value is 0, so there is no matching to check");
  }
  try {
    const matching = model.matchingOf(ones);
    return [matching, checkMatching(instance, matching, 0).balance];
  } catch (error) {
    // The values give someone two partners.
    throw error instanceof InputError ? new BrokenModelError(error.message) : error;
  }
}

/** Some listings have only six significant digits. */
const PRINTING_ERROR = 5.1e-6;

/** Whether one balance is above another by more than printing explains. It is also true if either is no number. */
function exceeds(one: number, other: number): boolean {
  return !(one - other < Math.max(0.5, PRINTING_ERROR * other));
}

function objectiveMismatch(objective: number, balance: number): string {
  return `the objective is ${objective}, but these values give a balance of ${balance}; is the solution cut short, or another's?`;
}
