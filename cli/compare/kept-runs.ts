import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type ComparisonSettings, isScoredRun, type ScoredRun } from "../../compare/comparison.js";
import type { SuiteTask } from "../../compare/tasks.js";
import { isUsableFile } from "../files/file-status.js";
import { warn } from "../report/terminal.js";
import type { RunnableSolver } from "./solvers.js";

/** Raise this when the same output would be scored differently, so that runs kept under older rules are run again. */
export const SCORING_RULES = 2;

const SCRIPT = /\.([cm]?[jt]s|py|sh|rb|pl|jl|lua|php|r|jar|mzn)$/i;

/**
 * Finished runs, in the suite's folder. Each has its own file, so that shards can share the folder, and its name is a
 * digest of all that could change the result.
 */
export class KeptRuns {
  readonly folder: string;
  private readonly fingerprints: Map<RunnableSolver, unknown>;
  private hasWarned = false;

  constructor(
    suiteFolder: string,
    private readonly settings: ComparisonSettings,
    solvers: readonly RunnableSolver[],
  ) {
    this.folder = join(suiteFolder, ".runs");
    this.fingerprints = new Map(solvers.map((solver) => [solver, solver.words.map(fingerprintOf)]));
  }

  /** Undefined if the run was not kept or its file is damaged. */
  find(solver: RunnableSolver, task: SuiteTask): ScoredRun | undefined {
    try {
      const run: unknown = JSON.parse(readFileSync(this.pathOf(solver, task), "utf8"));
      return isScoredRun(run) ? run : undefined;
    } catch {
      return undefined;
    }
  }

  keep(solver: RunnableSolver, task: SuiteTask, run: ScoredRun): void {
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(this.pathOf(solver, task), `${JSON.stringify(run)}\n`);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (!this.hasWarned) warn(`cannot keep runs in ${this.folder} (${code}), so after a stop they must be run again`);
      this.hasWarned = true;
    }
  }

  private pathOf(solver: RunnableSolver, task: SuiteTask): string {
    const { version, timeLimit, model } = this.settings;
    const all = JSON.stringify([
      SCORING_RULES,
      version,
      timeLimit,
      model,
      solver.name,
      this.fingerprints.get(solver),
      task,
    ]);
    return join(this.folder, `${createHash("sha256").update(all).digest("hex").slice(0, 32)}.json`);
  }
}

/** A word of a command, with the file's size and time if it names a program or a script. */
function fingerprintOf(word: string): unknown {
  try {
    const { size, mtimeMs } = statSync(word);
    return SCRIPT.test(word) || isUsableFile(word, "run") ? [word, size, mtimeMs] : word;
  } catch {
    return word;
  }
}
