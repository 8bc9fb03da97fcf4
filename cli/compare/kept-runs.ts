import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isRun, type Run, type Settings } from "../../compare/comparison.js";
import type { Task } from "../../compare/tasks.js";
import { isUsableFile } from "../files/file-status.js";
import { warn } from "../report/terminal.js";
import type { Solver } from "./solvers.js";

const SCRIPT = /\.([cm]?[jt]s|py|sh|rb|pl|jl|lua|php|r|jar|mzn)$/i;

/**
 * Finished runs, in the suite's folder. Each has its own file, so that shards can share the folder, and its name is a
 * digest of all that could change the result.
 */
export class KeptRuns {
  readonly folder: string;
  private readonly stamps: Map<Solver, unknown>;
  private hasWarned = false;

  constructor(
    suiteFolder: string,
    private readonly settings: Settings,
    solvers: readonly Solver[],
  ) {
    this.folder = join(suiteFolder, ".runs");
    this.stamps = new Map(solvers.map((solver) => [solver, solver.words.map(stampOf)]));
  }

  /** One that is damaged is simply run again. */
  find(solver: Solver, task: Task): Run | undefined {
    try {
      const run: unknown = JSON.parse(readFileSync(this.pathOf(solver, task), "utf8"));
      return isRun(run) ? run : undefined;
    } catch {
      return undefined;
    }
  }

  keep(solver: Solver, task: Task, run: Run): void {
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(this.pathOf(solver, task), `${JSON.stringify(run)}\n`);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (!this.hasWarned) warn(`cannot keep runs in ${this.folder} (${code}), so after a stop they must be run again`);
      this.hasWarned = true;
    }
  }

  private pathOf(solver: Solver, task: Task): string {
    const { version, timeLimit, model } = this.settings;
    const all = JSON.stringify([version, timeLimit, model, solver.name, this.stamps.get(solver), task]);
    return join(this.folder, `${createHash("sha256").update(all).digest("hex").slice(0, 32)}.json`);
  }
}

/** A word of a command. One that names a program or a script changes when that file does. */
function stampOf(word: string): unknown {
  try {
    const { size, mtimeMs } = statSync(word);
    return SCRIPT.test(word) || isUsableFile(word, "run") ? [word, size, mtimeMs] : word;
  } catch {
    return word;
  }
}
