/** Problems whose solution is a set of exactly k, or at most k, numbered things. That is every problem here but BSM. */
import { counted } from "../support/text.js";
import type { Answer, AnsweredInput, Problem, Rejection, SolveLimits, SourceInput } from "./problem.js";
import { type CheckTime, subsetsOf, withinDeadline } from "./solvers/search.js";

export type Subset = readonly number[];

export interface SubsetDefinition<Input extends SourceInput> {
  readonly name: string;
  /** Whether a solution has exactly k members, as a clique does. By default it has at most k. */
  readonly isExact?: boolean;
  /** What a solution is, to follow "a" or "no". By default "solution". */
  sought?(input: Input): string;
  /** Why this is not an input, if it is not. That k is a whole number has been checked. */
  flaw(input: Input): string | undefined;
  /** A solution's members are numbers below this. */
  choices(input: Input): number;
  /** Why these members are no solution, if they are not. That they are different, in range and few enough has been checked. */
  check(input: Input, members: Subset, base: number): string | undefined;
  size(input: Input): number;
  /** Yields every solution once, and calls `checkTime` at each step. By default every subset is tried. */
  search?(input: Input, checkTime: CheckTime): Iterable<number[]>;
}

/**
 * Makes a problem, for a reduction's `from` or `to`, from a test of one solution.
 *
 * @param definition The problem's name, what its inputs are, and which sets of numbers solve one.
 * @returns The problem, with an exact solver. The solver tries every subset, unless the definition has a `search`.
 * @example
 * const subsetSum = subsetProblem({
 *   name: "subset-sum",
 *   flaw: ({ numbers }) => (Array.isArray(numbers) ? undefined : "numbers must be an array"),
 *   choices: ({ numbers }) => numbers.length,
 *   check: ({ numbers, sum }, members) =>
 *     members.reduce((total, i) => total + numbers[i], 0) === sum ? undefined : `they do not add up to ${sum}`,
 *   size: ({ numbers }) => numbers.length,
 * });
 */
export function subsetProblem<Input extends SourceInput>(definition: SubsetDefinition<Input>): Problem<Input, Subset> {
  const { name, isExact = false, sought = (): string => "solution", choices, size } = definition;
  const search = definition.search ?? bruteForce(definition);
  const solutions = (input: Input, { deadline }: SolveLimits): Generator<number[], boolean> =>
    withinDeadline(deadline, (checkTime) => search(input, checkTime));
  return {
    name,
    sought,
    choices,
    size,
    solutions,
    parameter: ({ k }: Input): number => k,
    flaw(input: Input): string | undefined {
      if (typeof input !== "object" || input === null) return "it is not an object";
      if (!Number.isSafeInteger(input.k) || input.k < 0) return `k is ${String(input.k)}, not a whole number from 0 up`;
      return definition.flaw(input);
    },
    check(input: Input, members: Subset, base: number): Rejection | undefined {
      const reason =
        flawOfSubset(members, choices(input), base) ??
        flawOfCount(members.length, input.k, isExact) ??
        definition.check(input, members, base);
      return reason === undefined ? undefined : { reason };
    },
    solve(input: Input, limits: SolveLimits): Answer<Subset> {
      const first = solutions(input, limits).next();
      if (!first.done) return first.value;
      return first.value ? null : undefined;
    },
  };
}

function bruteForce<Input extends SourceInput>({
  isExact,
  choices,
  check,
}: SubsetDefinition<Input>): (input: Input, checkTime: CheckTime) => Iterable<number[]> {
  return function* (input, checkTime): Generator<number[]> {
    const all = Array.from({ length: choices(input) }, (_, member) => member);
    for (let count = isExact ? input.k : 0; count <= Math.min(input.k, all.length); count++) {
      for (const members of subsetsOf(all, count, checkTime)) if (check(input, members, 0) === undefined) yield members;
    }
  };
}

function flawOfSubset(members: Subset, choices: number, base: number): string | undefined {
  if (!Array.isArray(members) || !Array.from(members).every(Number.isInteger)) {
    return "it must be an array of whole numbers (graphology's keys are strings)";
  }
  const stranger = members.find((member) => member < 0 || member >= choices);
  if (stranger !== undefined) return `${stranger + base} does not exist`;
  const repeated = members.find((member, place) => members.indexOf(member) < place);
  return repeated === undefined ? undefined : `it has ${repeated + base} twice`;
}

function flawOfCount(count: number, k: number, isExact: boolean): string | undefined {
  if (isExact ? count === k : count <= k) return undefined;
  return `it has ${counted(count, "member")}, ${isExact ? "not" : "more than"} ${k}`;
}

type CasesOf<Input> = (input: Input, limits: () => SolveLimits) => AnsweredInput<Input>[];

/** For a problem that gets harder as k rises: every k from 1 to the first NO. */
export function casesUntilNo<Input extends SourceInput>(problem: Problem<Input, Subset>): CasesOf<Input> {
  return casesUntil(problem, (cases) => !cases[cases.length - 1].answer);
}

/** For a problem that gets easier as k rises: every k from 1 to the second YES, whose solutions have room to spare. */
export function casesUntilSpare<Input extends SourceInput>(problem: Problem<Input, Subset>): CasesOf<Input> {
  return casesUntil(problem, (cases) => cases.filter(({ answer }) => answer !== null).length === 2);
}

function casesUntil<Input extends SourceInput>(
  problem: Problem<Input, Subset>,
  isEnough: (cases: readonly AnsweredInput<Input>[]) => boolean,
): CasesOf<Input> {
  return (given, limits) => {
    const cases: AnsweredInput<Input>[] = [];
    for (let k = 1; k <= (problem.choices?.(given) ?? 0) + 1 && (k === 1 || !isEnough(cases)); k++) {
      const input = { ...given, k };
      cases.push({ input, answer: problem.solve(input, limits()) });
    }
    return cases;
  };
}
