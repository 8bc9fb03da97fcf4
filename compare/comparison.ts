/** The record of a comparison: its runs, and the scores that follow from them. */
import { MODEL_KINDS, type ModelKind } from "../src/solve/models/model.js";
import type { Shard } from "../verify/core/shards.js";

export const COMPARISON_FORMAT = "bsm-comparison/1";

/** How a run can end, and what each is called in a table. Only `solved` scores. */
export const OUTCOMES = {
  solved: "solved",
  wrong: "wrong",
  timeout: "time-out",
  crash: "crash",
  unreadable: "unreadable",
  unknown: "gave up",
} as const;

export type RunOutcome = keyof typeof OUTCOMES;

export const OUTCOME_NAMES = Object.keys(OUTCOMES) as RunOutcome[];

/** YES or NO when the task has a target. Otherwise a balance. */
export type TaskAnswer = "yes" | "no" | number;

/** What a run is worth. */
export interface RunJudgement {
  readonly outcome: RunOutcome;
  /** The answer that the solver gave. */
  readonly answer?: TaskAnswer;
  /** When the task is to find Bal, and the solver gave a stable matching: the balance of that matching. */
  readonly balance?: number;
  /** That balance less Bal. */
  readonly gap?: number;
  /** Why the run is not solved. */
  readonly detail?: string;
}

/** From the manifest. Only a graded suite has steps. */
export interface InstanceSize {
  readonly step?: number;
  readonly men?: number;
}

/** One solver on one instance. */
export interface ScoredRun extends RunJudgement, InstanceSize {
  readonly solver: string;
  readonly file: string;
  /** The manifest's answer. */
  readonly expected: TaskAnswer;
  /** Wall time of the whole process. */
  readonly seconds: number;
}

/** A solver as `--solver` gave it. */
export interface NamedCommand {
  readonly name: string;
  readonly command: string;
}

export type SolverScore = NamedCommand &
  Readonly<Record<RunOutcome, number>> & {
    /** The solved runs whose answer is YES, and those whose answer is NO. */
    readonly solvedYes: number;
    readonly solvedNo: number;
    /** How many runs have a gap, and the mean of those gaps. The mean is null if none has. */
    readonly matchings: number;
    readonly meanGap: number | null;
    /** The mean time of a run, where one that is not solved counts as twice the limit. Null before the first run. */
    readonly par2: number | null;
  };

/** Shards can be merged only if they agree on all of these, except the name of the suite's folder. */
export interface ComparisonSettings {
  readonly version: string;
  readonly suite: string;
  /** The checksum of the suite's manifest. */
  readonly suiteSha256: string;
  /** How many the whole suite has, even in the record of one shard. */
  readonly instances: number;
  readonly timeLimit: number;
  readonly model: ModelKind;
}

/** What `bsm compare --json` prints. */
export interface Comparison extends ComparisonSettings {
  readonly format: typeof COMPARISON_FORMAT;
  /** Absent for a whole suite. */
  readonly shard?: Shard;
  /** Whether it was stopped before its end. */
  readonly partial: boolean;
  /** In the order given. */
  readonly solvers: readonly SolverScore[];
  /** Wrong answers first, then by instance and solver. */
  readonly runs: readonly ScoredRun[];
}

export function comparisonOf(
  { version, suite, suiteSha256, instances, timeLimit, model }: ComparisonSettings,
  commands: readonly NamedCommand[],
  runs: readonly ScoredRun[],
  { partial = false, shard }: { readonly partial?: boolean; readonly shard?: Shard } = {},
): Comparison {
  const place = (run: ScoredRun): number => commands.findIndex(({ name }) => name === run.solver);
  const isWrong = (run: ScoredRun): number => Number(run.outcome === "wrong");
  const ordered = runs.toSorted((a, b) => isWrong(b) - isWrong(a) || byName(a.file, b.file) || place(a) - place(b));
  const solvers = commands.map((command) => scoreOf(command, ordered, timeLimit));
  const settings = { version, suite, suiteSha256, instances, timeLimit, model };
  return { format: COMPARISON_FORMAT, ...settings, shard, partial, solvers, runs: ordered };
}

export function byName(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function scoreOf({ name, command }: NamedCommand, all: readonly ScoredRun[], timeLimit: number): SolverScore {
  const runs = all.filter(({ solver }) => solver === name);
  const counts = OUTCOME_NAMES.map((outcome) => [outcome, runs.filter((run) => run.outcome === outcome).length]);
  const solvedAs = (answer: TaskAnswer): number =>
    runs.filter(({ outcome, expected }) => outcome === "solved" && expected === answer).length;
  const gaps = runs.map(gapOf).filter((gap) => gap !== undefined);
  return {
    name,
    command,
    ...(Object.fromEntries(counts) as Record<RunOutcome, number>),
    solvedYes: solvedAs("yes"),
    solvedNo: solvedAs("no"),
    matchings: gaps.length,
    meanGap: meanOf(gaps),
    par2: meanOf(runs.map(({ outcome, seconds }) => (outcome === "solved" ? seconds : 2 * timeLimit))),
  };
}

/** To three decimal places. */
function meanOf(values: readonly number[]): number | null {
  const total = values.reduce((sum, value) => sum + value, 0);
  return values.length === 0 ? null : Math.round((1000 * total) / values.length) / 1000;
}

/** Older files have no `gap`. In them, a run that is not wrong has the balance of its stable matching as its answer. */
export function gapOf({ gap, outcome, answer, expected }: ScoredRun): number | undefined {
  const hasBalance = outcome !== "wrong" && typeof answer === "number" && typeof expected === "number";
  return gap ?? (hasBalance ? answer - expected : undefined);
}

/**
 * Best first. A solver with a wrong answer comes after all that have none, and then the lower PAR-2 wins. Solvers that
 * proved nothing have the same PAR-2. Among them, more matchings win, and then the lower mean gap.
 */
export function ranked({ solvers }: Comparison): SolverScore[] {
  const lowerFirst = (a: number | null, b: number | null): number => (a ?? Number.MAX_VALUE) - (b ?? Number.MAX_VALUE);
  return solvers.toSorted(
    (a, b) =>
      Math.sign(a.wrong) - Math.sign(b.wrong) ||
      lowerFirst(a.par2, b.par2) ||
      b.matchings - a.matchings ||
      lowerFirst(a.meanGap, b.meanGap),
  );
}

export function isScoredRun(value: unknown): value is ScoredRun {
  const { solver, file, expected, outcome, seconds, answer, detail = "" } = Object(value);
  const { step = 0, men = 0, balance = 0, gap = 0 } = Object(value);
  const isAnswer = (one: unknown): boolean => one === "yes" || one === "no" || Number.isFinite(one);
  return (
    [solver, file, detail].every((text) => typeof text === "string") &&
    OUTCOME_NAMES.includes(outcome) &&
    [seconds, step, men, balance, gap].every(Number.isFinite) &&
    seconds >= 0 &&
    isAnswer(expected) &&
    isAnswer(answer ?? expected)
  );
}

export function isModelKind(value: unknown): value is ModelKind {
  return MODEL_KINDS.some((kind) => kind === value);
}
