import { PARAMETERS } from "../../src/problems/bsm.js";
import { InputError } from "../../src/support/errors.js";
import { counted } from "../../src/support/text.js";
import type { SeriesName } from "../../verify/core/inputs.js";
import type { CommandReport } from "../../verify/core/merge.js";
import type { Shard } from "../../verify/core/shards.js";
import { isSameFile } from "../files/file-status.js";
import { writeOutput } from "../files/output.js";
import { defineCommand } from "../flags/command.js";
import {
  algorithmFlag,
  choiceFlag,
  freshSeed,
  integerFlag,
  jsonFlag,
  maxPairsFlag,
  seedFlag,
  switchFlag,
  timeLimitFlag,
  valueFlag,
} from "../flags/common.js";
import { graphFlags } from "../flags/input.js";
import { anyReductionFlag, moduleFlags, spanFlag } from "../flags/reduction.js";
import { shardFlag } from "../flags/shard.js";
import { interruptibly } from "../process/interrupt.js";
import { printable } from "../report/print.js";
import { note, progress, progressOf } from "../report/terminal.js";
import { kernelFlags, verifyKernel } from "../verify/kernel/flags.js";
import { DEFAULT_SECONDS, SOLVER_SECONDS } from "../verify/limits.js";
import { builtInReduction } from "../verify/load-reduction.js";
import { printReport } from "../verify/print-report.js";
import { runSweep, type SweepProgress } from "../verify/run-sweep.js";

export const command = defineCommand({
  usage: "FILE… | --random COUNT | --exhaustive N | --audit | --kernel --random COUNT",
  about:
    "Builds the output for each input, solves both, and checks each claim. The reduction is the paper's, from CLIQUE " +
    "to BSM, or a module between any two problems. A file holds graphs, or for other problems JSON.",
  files: [0, Infinity],
  flags: {
    k: integerFlag("-k", "Check only this k (default: from 1 until the answer changes)", 1),
    span: spanFlag,
    reduction: anyReductionFlag,
    random: integerFlag("--random", "Check this many random inputs", 1),
    vertices: valueFlag("--vertices", "Their vertices, or a set system's elements (default: 4..12)", parseRange),
    seed: seedFlag,
    exhaustive: integerFlag("--exhaustive", "Check every input up to this size: for graphs, at most 7 vertices", 1),
    audit: switchFlag("Also test what small inputs cannot show (default: for a module; --no-audit leaves it out)"),
    parameter: choiceFlag("--parameter", "How t is measured (default: above-max)", PARAMETERS),
    explain: valueFlag("--explain", "Write an HTML page that shows the smallest counterexample", String),
    algorithm: algorithmFlag,
    "time-limit": timeLimitFlag(
      `Seconds for each solver on a case (default: ${SOLVER_SECONDS}, or no limit if the target is bsm), and for each call into your module (default: ${DEFAULT_SECONDS})`,
    ),
    ...moduleFlags,
    jobs: integerFlag("--jobs", "Worker processes (default: all cores)", 1, 1024),
    shard: shardFlag("I/N: check only the I-th of every N inputs, for bsm merge"),
    json: jsonFlag,
    "max-pairs": maxPairsFlag,
    ...kernelFlags,
    ...graphFlags,
  },
  examples: [
    ["bsm verify --random 100", "Check Lemmas 5.5 and 5.6 on 100 random graphs"],
    ["bsm verify graph.clq -k 5", "Solve both sides, and check each lemma"],
    ["nauty-geng 8 | bsm verify - --reduction compact", "Every graph on 8 vertices"],
    ["bsm verify --random 300 --vertices 1..16 --reduction as-printed", "Find the paper's errata"],
    ["bsm verify --random 200 --reduction ./mine.js --explain why.html", "Test and audit your own reduction"],
    ["bsm verify --audit --parameter above-min", "See t above the minimum grow with the graph"],
    ["bsm verify --kernel --random 1000", "Check the kernel's rules and Branch"],
  ],

  async run(files, flags): Promise<number> {
    if (flags.kernel || flags.rule !== undefined) return verifyKernel(files, flags);
    const { k, span, parameter, algorithm, shard, jobs, seed, explain } = flags;
    const given = flags.reduction ?? (span === undefined ? "paper" : "compact");
    const builtIn = builtInReduction(given);
    const reduction = builtIn?.name ?? given;
    const series = seriesFrom(files, flags);
    // Only growth can show what is wrong above the minimum.
    const audit = flags.audit ?? (builtIn === undefined || parameter === "above-min");
    if (explain !== undefined) requireFree(explain, [...files, reduction]);
    const limits = { timeLimit: flags["time-limit"], memoryLimit: flags["memory-limit"], maxPairs: flags["max-pairs"] };
    const asked = { reduction, series, files, k, span, parameter, algorithm, audit, seed, shard, jobs, ...limits };
    try {
      const { report, single } = await interruptibly((signal) =>
        runSweep({ ...asked, loadOptions: flags, signal, onProgress: showProgress }),
      );
      const exitCode = await printReport(report, flags.json, single);
      if (explain !== undefined) await writeExplanation(explain, report);
      return exitCode;
    } finally {
      // A stream that is still being written would keep the process alive.
      if (files.includes("-")) process.stdin.destroy();
    }
  },
});

function showProgress({ stage, report: { graphs, failures }, total }: SweepProgress): void {
  const found = counted(failures.length, "false claim");
  if (stage !== "sweeping") progress(`${stage}, ${found}`);
  else if (total === undefined) progress(`${counted(graphs, "input")}, ${found}`);
  else progressOf(graphs, total, `inputs, ${found}`);
}

function requireFree(page: string, inputs: readonly string[]): void {
  if (page === "-") throw new InputError("--explain needs a file, since the report goes to standard output");
  if (inputs.some((input) => isSameFile(input, page)))
    throw new InputError(`--explain would replace ${page}, which is an input; give another name`);
}

async function writeExplanation(page: string, report: CommandReport): Promise<void> {
  const { explainFailure, smallestFailure } = await import("../verify/explain-failure.js");
  const failure = smallestFailure(report);
  if (failure === undefined) return note(`No claim is false, so ${printable(page)} was not written.`);
  await writeOutput(page, [await explainFailure(failure, report)]);
  note(`${printable(page)} shows the counterexample.`);
}

interface SourceFlags {
  readonly random?: number;
  readonly vertices?: readonly [number, number];
  readonly seed?: number;
  readonly exhaustive?: number;
  readonly shard?: Shard;
  readonly audit?: boolean;
}

function seriesFrom(
  files: readonly string[],
  { random, vertices, seed, exhaustive, shard, audit }: SourceFlags,
): SeriesName | undefined {
  const sources = [files[0], random, exhaustive].filter((given) => given !== undefined).length;
  if (sources > 1 || (sources === 0 && !(audit && shard === undefined)))
    throw new InputError(`give ${sources > 1 ? "only " : ""}one of: files, --random COUNT, --exhaustive N`);
  if (random === undefined) {
    if (vertices !== undefined) throw new InputError("--vertices goes with --random");
    return exhaustive === undefined ? undefined : { exhaustive };
  }
  if (seed === undefined && shard !== undefined && shard.count > 1) {
    throw new InputError("--shard with --random needs a --seed, the same for every shard");
  }
  return { random: { count: random, seed: seed ?? freshSeed(), vertices: vertices ?? [4, 12] } };
}

function parseRange(text: string): readonly [number, number] {
  const [, least, most = least] = /^(\d+)(?:\.\.(\d+))?$/.exec(text) ?? [];
  if (Number(least) <= Number(most)) return [Number(least), Number(most)];
  throw new InputError(`--vertices must be a number or a rising range such as 4..12, not "${text}"`);
}
