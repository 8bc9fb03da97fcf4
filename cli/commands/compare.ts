import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { comparisonOf } from "../../compare/comparison.js";
import { suiteOf } from "../../compare/tasks.js";
import { MODEL_KINDS } from "../../src/solve/models/model.js";
import { InputError } from "../../src/support/errors.js";
import { grouped } from "../../src/support/text.js";
import { VERSION } from "../../src/support/version.js";
import { reportComparison, resultsFlag } from "../compare/results.js";
import { runComparison } from "../compare/run-comparison.js";
import { BUILT_IN_NAMES, solversFor } from "../compare/solvers.js";
import { isSameFile } from "../files/file-status.js";
import { MANIFEST, SUITE_FORMAT } from "../files/suite-folder.js";
import { defineCommand } from "../flags/command.js";
import { choiceFlag, integerFlag, jsonFlag, switchFlag, timeLimitFlag } from "../flags/common.js";
import { shardFlag } from "../flags/shard.js";
import { interruptibly } from "../process/interrupt.js";

const DEFAULT_TIME_LIMIT = 60;
/** In seconds. PAR-2 and the plot need a finite limit. */
const MAX_TIME_LIMIT = 2_000_000;

export const command = defineCommand({
  usage: "SUITE --solver NAME… [-o FILE]",
  about:
    "Your own solver is NAME=COMMAND, and is started without a shell. In the command, {} is the suite's file, and " +
    "{cnf}, {lp} or another format's name is the instance in that format. It prints YES and the couples, or NO, or " +
    "what a built-in solver prints. A heuristic prints FEASIBLE and the couples. " +
    "Finished runs are kept, so after Ctrl-C the same command goes on.",
  files: [1, 1],
  flags: {
    solver: {
      type: "string",
      describe: `Once for each solver (default: bsm): ${BUILT_IN_NAMES.join(", ")}, or 'NAME=COMMAND {}'`,
      choices: BUILT_IN_NAMES,
      coerce: (given: string | string[]): string[] => [given].flat(),
    },
    "time-limit": timeLimitFlag(`Seconds for each run (default: ${DEFAULT_TIME_LIMIT})`),
    model: choiceFlag("--model", "The model to convert to (default: the suite's --model, else rotation)", MODEL_KINDS),
    jobs: integerFlag("--jobs", "Runs at a time (default: 1, for the truest times)", 1, 1024),
    shard: shardFlag("I/N: run only the I-th of every N instances, for bsm merge"),
    fresh: switchFlag("Run again what was kept from before"),
    output: resultsFlag,
    json: jsonFlag,
  },
  examples: [
    ["bsm compare suite --solver bsm --solver cbc -o results.html", "A table, and a page with a cactus plot"],
    ["bsm compare suite --solver 'mine=./solve {}' --time-limit 10", "Score your own solver"],
    ["bsm compare suite --solver 'kissat=kissat {cnf}' --shard 1/4 --json > 1.json", "One shard, for bsm merge"],
  ],

  async run([given], flags): Promise<number> {
    const folder = basename(given) === MANIFEST ? dirname(given) : given;
    const bytes = manifestBytes(folder);
    const suite = suiteOf(new TextDecoder().decode(bytes), join(folder, MANIFEST), SUITE_FORMAT);
    const solvers = solversFor(flags.solver ?? ["bsm"], suite);
    const { shard, output = "", "time-limit": timeLimit = DEFAULT_TIME_LIMIT } = flags;
    if (timeLimit > MAX_TIME_LIMIT)
      throw new InputError(`--time-limit can be at most ${grouped(MAX_TIME_LIMIT)} seconds`);
    const own = suite.tasks.flatMap(({ file, lists }) => [file.name, lists.name]);
    if (existsSync(output) && [MANIFEST, ...own].some((name) => isSameFile(join(folder, name), output))) {
      throw new InputError(`-o would replace ${output}, which is part of the suite; give another name`);
    }

    const settings = {
      version: VERSION,
      suite: basename(resolve(folder)),
      suiteSha256: createHash("sha256").update(bytes).digest("hex"),
      instances: suite.tasks.length,
      timeLimit,
      model: flags.model ?? suite.model ?? "rotation",
    };
    const tasks = suite.tasks.filter((_, i) => shard === undefined || i % shard.count === shard.index - 1);
    const request = { folder, suite, settings, tasks, solvers, jobs: flags.jobs ?? 1, isFresh: flags.fresh ?? false };
    const runs = await interruptibly((signal) => runComparison(request, signal));
    const partial = runs.length < tasks.length * solvers.length;
    return reportComparison(comparisonOf(settings, solvers, runs, { partial, shard }), flags);
  },
});

function manifestBytes(folder: string): Buffer {
  try {
    return readFileSync(join(folder, MANIFEST));
  } catch {
    const cause = existsSync(folder) ? `has no ${MANIFEST} that can be read` : "does not exist";
    throw new InputError(`${folder} ${cause}; give a folder that bsm generate wrote`);
  }
}
