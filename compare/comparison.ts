import { MODEL_KINDS, type ModelKind } from "../src/solve/models/model.js";
import type { Shard } from "../verify/merge.js";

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

export type Outcome = keyof typeof OUTCOMES;

export const OUTCOME_NAMES = Object.keys(OUTCOMES) as Outcome[];

/** To a question with a target, or else a balance. */
export type Answer = "yes" | "no" | number;

export interface Verdict {
  readonly outcome: Outcome;
  /** The solver's. */
  readonly answer?: Answer;
  /** Why the run did not count. */
  readonly detail?: string;
}

/** From the manifest. Only a graded suite has steps. */
export interface Size {
  readonly step?: number;
  readonly men?: number;
}

/** One solver on one instance. */
export interface Run extends Verdict, Size {
  readonly solver: string;
  readonly file: string;
  /** The manifest's answer. */
  readonly expected: Answer;
  /** Wall time of the whole process. */
  readonly seconds: number;
}

export interface Entrant {
  readonly name: string;
  readonly command: string;
}

export type Score = Entrant &
  Readonly<Record<Outcome, number>> & {
    /** The mean time of a run, where one that is not solved counts as twice the limit. Null before the first run. */
    readonly par2: number | null;
  };

/** What was asked. Shards belong together when theirs are equal, but for the suite's name. */
export interface Settings {
  readonly version: string;
  readonly suite: string;
  /** Of the manifest. */
  readonly suiteSha256: string;
  /** In the whole suite. */
  readonly instances: number;
  readonly timeLimit: number;
  readonly model: ModelKind;
}

/** What `bsm compare --json` prints. */
export interface Comparison extends Settings {
  readonly format: typeof COMPARISON_FORMAT;
  /** Absent for a whole suite. */
  readonly shard?: Shard;
  /** Whether it was stopped before its end. */
  readonly partial: boolean;
  /** In the order given. */
  readonly solvers: readonly Score[];
  /** Wrong answers first, then by instance and solver. */
  readonly runs: readonly Run[];
}

export function comparisonOf(
  { version, suite, suiteSha256, instances, timeLimit, model }: Settings,
  entrants: readonly Entrant[],
  runs: readonly Run[],
  { partial = false, shard }: { readonly partial?: boolean; readonly shard?: Shard } = {},
): Comparison {
  const place = (run: Run): number => entrants.findIndex(({ name }) => name === run.solver);
  const isWrong = (run: Run): number => Number(run.outcome === "wrong");
  const ordered = runs.toSorted((a, b) => isWrong(b) - isWrong(a) || byName(a.file, b.file) || place(a) - place(b));
  const solvers = entrants.map((entrant) => scoreOf(entrant, ordered, timeLimit));
  const settings = { version, suite, suiteSha256, instances, timeLimit, model };
  return { format: COMPARISON_FORMAT, ...settings, shard, partial, solvers, runs: ordered };
}

export function byName(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function scoreOf({ name, command }: Entrant, all: readonly Run[], timeLimit: number): Score {
  const runs = all.filter(({ solver }) => solver === name);
  const counts = OUTCOME_NAMES.map((outcome) => [outcome, runs.filter((run) => run.outcome === outcome).length]);
  const total = runs.reduce((sum, run) => sum + (run.outcome === "solved" ? run.seconds : 2 * timeLimit), 0);
  const par2 = runs.length === 0 ? null : Math.round((1000 * total) / runs.length) / 1000;
  return { name, command, ...(Object.fromEntries(counts) as Record<Outcome, number>), par2 };
}

/** Best first: by PAR-2, but a solver that gave a wrong answer comes after all that gave none. */
export function ranked({ solvers }: Comparison): Score[] {
  const cost = ({ par2 }: Score): number => par2 ?? Number.MAX_VALUE;
  return solvers.toSorted((a, b) => Math.sign(a.wrong) - Math.sign(b.wrong) || cost(a) - cost(b));
}

export function isRun(value: unknown): value is Run {
  const { solver, file, expected, outcome, seconds, answer, detail = "", step = 0, men = 0 } = Object(value);
  const isAnswer = (one: unknown): boolean => one === "yes" || one === "no" || Number.isFinite(one);
  return (
    [solver, file, detail].every((text) => typeof text === "string") &&
    OUTCOME_NAMES.includes(outcome) &&
    [seconds, step, men].every(Number.isFinite) &&
    seconds >= 0 &&
    isAnswer(expected) &&
    isAnswer(answer ?? expected)
  );
}

export function isModelKind(value: unknown): value is ModelKind {
  return MODEL_KINDS.some((kind) => kind === value);
}
