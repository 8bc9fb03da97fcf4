/** The wording and traits of a reduction that has nothing to do with BSM. */
import { toPlainInput } from "../../src/problems/inputs/plain-input.js";
import type { Problem } from "../../src/problems/problem.js";
import type { Counterexample, TargetTraits, Violation, Wording } from "./subject.js";

export const GENERAL_WORDING: Wording = {
  builds: { name: "Builds", statement: "build returns an output and two maps" },
  wellFormed: { name: "Well-formed", statement: "the output is an input of the target problem" },
  sameAnswer: { name: "Same answer", statement: "the input and the output have the same answer" },
  forward: { name: "Forward", statement: "forward maps a solution of the input to one of the output" },
  backward: { name: "Backward", statement: "backward maps a solution of the output to one of the input" },
  parameter: { name: "Parameter", statement: "the output's parameter is bounded by a function of k" },
  size: { name: "Size", statement: "the output's size is at most f(k) · poly(n)" },
  leavesTheWork: { name: "Leaves the work", statement: "build does not search for a solution itself" },
  repeatable: { name: "Repeatable", statement: "no result depends on chance or on earlier cases" },
  everyBackward: { name: "Every solution backward", statement: "backward works for every solution of the output" },
  everyForward: { name: "Every solution forward", statement: "forward works for every solution of the input" },
  anyLabelling: { name: "Any labelling", statement: "it is right however the input is numbered" },
  anyK: { name: "Any k", statement: "it is right for a large k, and for k above n" },
  largeInputs: { name: "Large inputs", statement: "it is right on large inputs, sparse and dense" },
  maps: { forward: "forward", backward: "backward" },
};

/** An edge of a graphology graph takes about ten times the time and memory of a pair in a BSM instance. */
export const GENERAL_COST_PER_SIZE = 10;

const LARGEST_OUTPUT_SHOWN = 600;

export function generalTraits(problem: Problem): TargetTraits {
  return {
    parameterName: "the output's k",
    costPerSize: GENERAL_COST_PER_SIZE,
    base: (): number => 0,
    parameterCeilings: (): number[] => [],
    // A build that has solved the input needs no more than a stock output, or the vertices with no edges.
    isOpen: (output: unknown, [n]: readonly [number, number]): boolean => problem.size(output) >= 2 * n,
    fingerprint: (output: unknown): string => JSON.stringify(toPlainInput(output as object)),
    shown: (output: unknown, { outputSolution }: Violation): Partial<Counterexample> => ({
      output:
        problem.size(output) <= LARGEST_OUTPUT_SHOWN
          ? JSON.parse(JSON.stringify(toPlainInput(output as object)))
          : undefined,
      outputSolution: asNumbers(outputSolution),
    }),
  };
}

/** A solution that can be printed and drawn as a set. A map may have returned anything. */
export function asNumbers(solution: unknown): number[] | undefined {
  return Array.isArray(solution) && Array.from(solution).every(Number.isInteger) ? [...solution] : undefined;
}
