import { chunked } from "../../src/formats/chunks.js";
import type { Instance } from "../../src/marriage/instance.js";
import { loadAlgorithm } from "../../src/solve/algorithms.js";
import { OBJECTIVES } from "../../src/solve/objectives.js";
import { type Progress, requireObjective, type Solution, solve, solveAsync } from "../../src/solve/solve.js";
import { InputError } from "../../src/support/errors.js";
import { counted } from "../../src/support/text.js";
import { loadInstance } from "../files/input.js";
import { writeOutput } from "../files/output.js";
import { defineCommand } from "../flags/command.js";
import { algorithmFlag, choiceFlag, integerFlag, jsonFlag, switchFlag, timeLimitFlag } from "../flags/common.js";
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
    k: integerFlag("-k", "Ask whether the objective can be at most this (default, for balance: the file's target)", 0),
    objective: choiceFlag("--objective", "What to minimise (default: balance)", OBJECTIVES),
    optimize: switchFlag("Find the least value, even if the file has a target"),
    algorithm: algorithmFlag,
    "time-limit": timeLimitFlag("Stop after so many seconds, with the best matching so far"),
    matching: switchFlag(`List the couples (default: up to ${COUPLES_SHOWN_UNASKED}; all to a pipe if stopped early)`),
    trace: switchFlag("With --algorithm above-min, show the sets M′ and the calls of Branch"),
    json: jsonFlag,
    ...instanceFlags,
  },
  examples: [
    ["bsm solve lists.json", "The most balanced stable matching"],
    ["bsm solve lists.json --objective regret -k 3", "Can everyone who is matched have one of their first 3 choices?"],
    ["bsm solve men.csv women.csv -k 40 --algorithm above-min", "Is Bal ≤ 40? By the O*(8^t) algorithm"],
    ["bsm reduce graph.clq -k 3 | bsm solve - --json", "Decide a reduced instance"],
  ],

  async run(files, flags): Promise<number> {
    const { algorithm: name = "rotations", objective = "balance", json } = flags;
    if (flags.optimize && flags.k !== undefined)
      throw new InputError("-k asks a question and --optimize finds the least value; give one");
    if (flags.trace && name !== "above-min") throw new InputError("--trace needs --algorithm above-min");
    const algorithm = await loadAlgorithm(name);
    requireObjective(algorithm, objective);
    const file = await loadInstance(files, flags);
    const { instance } = file;
    // A target in the file is a bound on the balance, so it asks nothing about another objective.
    const target = flags.k ?? (flags.optimize || objective !== "balance" ? undefined : file.target);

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
      objective,
      target,
      timeLimit: flags["time-limit"],
      onProgress: ({ lowerBound, upperBound, nodes }: Progress): void =>
        progress(`${range(objective, lowerBound, upperBound)}, ${counted(nodes, "node")}`),
      onCheckpoint: name === "ilp" ? partialOutputKeeper(instance, target, output) : undefined,
      algorithm,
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

/** Keeps the best result so far, to be printed on Ctrl-C. Until HiGHS finds a better matching, that is a greedy one. */
function partialOutputKeeper(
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
    const { witness, value } = isBetter ? solution : greedy;
    leave({ ...solution, lowerBound, value, witness });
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
