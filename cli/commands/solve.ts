import { chunked } from "../../src/formats/chunks.js";
import type { Instance } from "../../src/marriage/instance.js";
import { loadAlgorithm } from "../../src/solve/algorithms.js";
import { type Progress, type Solution, solve, solveAsync } from "../../src/solve/solve.js";
import { InputError } from "../../src/support/errors.js";
import { counted } from "../../src/support/text.js";
import { loadInstance } from "../files/input.js";
import { writeOutput } from "../files/output.js";
import { defineCommand } from "../flags/command.js";
import { algorithmFlag, jsonFlag, switchFlag, targetFlag, timeLimitFlag } from "../flags/common.js";
import { instanceFlags } from "../flags/input.js";
import { EXIT } from "../process/exit-codes.js";
import { interruptibly, setPartialOutput } from "../process/interrupt.js";
import { print, printable } from "../report/print.js";
import { COUPLES_SHOWN_UNASKED, range, reportJson, reportText } from "../report/solution.js";
import { progress } from "../report/terminal.js";

export const command = defineCommand({
  usage: "INSTANCE [WOMEN] [-k K]",
  files: [1, 2],
  flags: {
    k: targetFlag,
    optimize: switchFlag("Find Bal, even if the file has a target"),
    algorithm: algorithmFlag,
    "time-limit": timeLimitFlag("Stop after so many seconds, with the best matching so far"),
    matching: switchFlag(`List the couples (default: up to ${COUPLES_SHOWN_UNASKED}; all to a pipe if stopped early)`),
    trace: switchFlag("With --algorithm above-min, show the sets M′ and the calls of Branch"),
    json: jsonFlag,
    ...instanceFlags,
  },
  examples: [
    ["bsm solve lists.json", "The most balanced stable matching"],
    ["bsm solve men.csv women.csv -k 40 --algorithm above-min", "Is Bal ≤ 40? By the O*(8^t) algorithm"],
    ["bsm reduce graph.clq -k 3 | bsm solve - --json", "Decide a reduced instance"],
  ],

  async run(files, flags): Promise<number> {
    const { algorithm: name = "rotations", json } = flags;
    if (flags.optimize && flags.k !== undefined)
      throw new InputError("-k asks a question and --optimize finds Bal; give one");
    if (flags.trace && name !== "above-min") throw new InputError("--trace needs --algorithm above-min");
    const file = await loadInstance(files, flags);
    const { instance } = file;
    const target = flags.optimize ? undefined : (flags.k ?? file.target);

    let trace: object[] | undefined;
    const output = (solution: Solution): Iterable<string> => {
      const k = target ?? (solution.status === "optimal" ? solution.lowerBound : undefined);
      const t = name === "above-min" && k !== undefined ? k - Math.min(solution.oM, solution.oW) : undefined;
      const report = { instance, solution, target, t };
      return json ? [`${JSON.stringify({ ...reportJson(report), trace })}\n`] : reportText(report, flags.matching);
    };

    // The trace comes first, since it shows why a search is refused.
    if (flags.trace && target !== undefined) trace = await traced(instance, [target], json);
    const options = {
      target,
      timeLimit: flags["time-limit"],
      onProgress: ({ lowerBound, upperBound, nodes }: Progress): void =>
        progress(`${range(lowerBound, upperBound)}, ${counted(nodes, "node")}`),
      onCheckpoint: name === "ilp" ? keeper(instance, target, output) : undefined,
      algorithm: await loadAlgorithm(name),
    };
    // HiGHS never returns to the event loop, so it is stopped at once, and the supervisor prints the partial output.
    const { solution, isInterrupted } =
      name === "ilp"
        ? { solution: await solveAsync(instance, options), isInterrupted: false }
        : await interruptibly(async (signal) => ({
            solution: await solveAsync(instance, { ...options, signal }),
            isInterrupted: signal.aborted,
          }));
    if (flags.trace && target === undefined) trace = await traced(instance, settlingTargets(solution), json);

    await writeOutput(undefined, chunked(output(solution)));
    if (solution.status !== "unknown") return EXIT.done;
    return isInterrupted ? EXIT.interrupted : EXIT.outOfTime;
  },
});

/** Leaves each result so far as last words. HiGHS may take long to find a matching, so a greedy one stands in. */
function keeper(
  instance: Instance,
  target: number | undefined,
  output: (solution: Solution) => Iterable<string>,
): (solution: Solution) => void {
  const greedy = solve(instance, { target, timeLimit: 0 });
  const leave = (solution: Solution): void => setPartialOutput([...output(solution)].join(""));
  leave(greedy);
  return (solution: Solution): void => {
    if (greedy.status !== "unknown") return;
    const isBetter = solution.witness === undefined || solution.witness.balance < (greedy.witness?.balance ?? 0);
    const lowerBound = Math.max(solution.lowerBound, greedy.lowerBound);
    leave({ ...solution, lowerBound, witness: isBetter ? solution.witness : greedy.witness });
  };
}

/** The questions that settle Bal, or the one that was still open. */
function settlingTargets({ status, lowerBound }: Solution): number[] {
  return status === "optimal" && lowerBound > 0 ? [lowerBound - 1, lowerBound] : [lowerBound];
}

/** Gives the traces for JSON, or else prints them. */
async function traced(instance: Instance, targets: readonly number[], json?: boolean): Promise<object[] | undefined> {
  const { traceAboveMin } = await import("../../src/above-min/trace.js");
  const { traceJson, traceLines } = await import("../../src/above-min/trace-text.js");
  const traces = targets.map((k) => traceAboveMin(instance, k));
  if (json) return traces.map(traceJson);
  for (const trace of traces) await print(`${traceLines(trace).map(printable).join("\n")}\n\n`);
  return undefined;
}
