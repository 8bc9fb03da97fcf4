/** The process that checks a suite's files, converts them and scores answers, so that none of it delays a run's clock. */

import { createHash } from "node:crypto";
import { join } from "node:path";
import type { RunJudgement } from "../../compare/comparison.js";
import type { SolverOutput } from "../../compare/read-claim.js";
import { scoreAnswer } from "../../compare/score-answer.js";
import type { SuiteManifest, SuiteTask } from "../../compare/tasks.js";
import { readInstance } from "../../src/formats/read-instance.js";
import { instanceFiles, type OutputFormat, WRITERS, writeInstance } from "../../src/formats/write-instance.js";
import type { Instance } from "../../src/marriage/instance.js";
import type { ModelKind } from "../../src/solve/models/model.js";
import { InputError, messageOf } from "../../src/support/errors.js";
import { ADDRESSABLE_PAIRS } from "../../src/support/limits.js";
import { chunksOf } from "../files/input.js";
import { writeFile } from "../files/output.js";
import { explainingFailure } from "../files/write-failure.js";
import { serveTasks } from "../process/serve-tasks.js";
import { printable } from "../report/print.js";

export interface TaskInFolder {
  readonly folder: string;
  readonly task: SuiteTask;
}

let loaded: { readonly path: string; readonly instance: Promise<Instance> } | undefined;

function instanceOf({ folder, task }: TaskInFolder): Promise<Instance> {
  const path = join(folder, task.lists.name);
  if (loaded?.path !== path) {
    const file = readInstance(chunksOf(path), { name: path, maxPairs: ADDRESSABLE_PAIRS });
    loaded = { path, instance: file.then(({ instance }) => instance) };
  }
  return loaded.instance;
}

async function sha256Of(chunks: AsyncIterable<Uint8Array> | Iterable<string>): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}

const TASKS = {
  /** Throws unless the task's files are those that the manifest describes. */
  async verify(given: TaskInFolder & Pick<SuiteManifest, "format" | "model">): Promise<void> {
    const { folder, task, format, model } = given;
    for (const file of new Set([task.file, task.women ?? task.file, task.lists])) {
      const path = printable(join(folder, file.name));
      const fail = (cause: string): never => {
        throw new InputError(`${path}: ${cause}; generate the suite again`);
      };
      const actual = await sha256Of(chunksOf(join(folder, file.name))).catch((error) => fail(messageOf(error)));
      if (file.sha256 !== undefined && actual !== file.sha256)
        fail("its checksum is not the manifest's, so it was changed");
      if (file.sha256 !== undefined) continue;
      // The first suites have no checksum for the lists beside a model, but the model must follow from them.
      const written = writeInstance(await instanceOf(given), { format, model, target: task.target });
      if ((await sha256Of(written)) !== task.file.sha256)
        fail("it no longer gives the model with the manifest's checksum");
    }
  },

  /** Writes the instance at the path `stem`, with the format's extension added, and gives the paths. */
  async convert(
    given: TaskInFolder & { readonly format: OutputFormat; readonly model: ModelKind; readonly stem: string },
  ): Promise<{ paths: string[]; warnings: string[] }> {
    const { task, format, model, stem } = given;
    const paths: string[] = [];
    const warnings: string[] = [];
    const options = { format, model, target: task.target, onWarning: (text: string): number => warnings.push(text) };
    for (const { suffix, chunks } of instanceFiles(await instanceOf(given), options)) {
      const path = stem + suffix + WRITERS[format].extension;
      await explainingFailure(path, () => writeFile(path, chunks));
      paths.push(path);
    }
    return { paths, warnings };
  },

  /** `format` is that of the file that the solver was given. If it numbers people, so does the solver. */
  async score(
    given: TaskInFolder & { readonly format: OutputFormat; readonly output: SolverOutput },
  ): Promise<RunJudgement> {
    const { men, women } = await instanceOf(given);
    const nameOf = (person: number): string => String(given.format === "bare" ? person : person + 1);
    const named = WRITERS[given.format].isNumbered && { men: { ...men, nameOf }, women: { ...women, nameOf } };
    return scoreAnswer(given.output, named || { men, women }, given.task);
  },
};

export type CheckerTasks = typeof TASKS;

serveTasks(() => TASKS);
