import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { filled } from "../../cli/compare/command-line.js";
import { builtInSolver } from "../../cli/compare/solvers.js";
import { readSolverAnswer } from "../../src/formats/models/read-solution.js";
import { writeInstance } from "../../src/formats/write-instance.js";
import type { Instance } from "../../src/marriage/instance.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { solve } from "../../src/solve/solve.js";
import { glasgowFile } from "./instances.js";
import { BSM, medians, type Run, save, secondsOf, timed } from "./processes.js";
import { type BenchRow, inSeconds, times } from "./table.js";

/** Whether Bal ≤ target, or without a target, Bal. */
export type PeerAnswer = boolean | number;

export interface BenchQuestion {
  readonly instance: Instance;
  readonly target?: number;
  /** Any other answer stops the benchmark. Left out when it is not known. */
  readonly answer?: PeerAnswer;
}

function checked(
  solver: string,
  given: PeerAnswer | undefined,
  { answer = given }: BenchQuestion,
  { stdout }: Run,
): void {
  if (given === undefined || given !== answer) throw new Error(`${solver} did not answer ${answer}:\n${stdout}`);
}

export type Peer = "CBC" | "HiGHS" | "SCIP";

/** The command lines are those of `bsm compare`, which has none for SCIP. */
function commandOf(name: Peer, lp: string, out: string): readonly string[] {
  if (name === "SCIP") return ["scip", "-f", lp];
  const { words, files = {} } = builtInSolver(name);
  for (const [file, text] of Object.entries(files)) save(file, [text]);
  return filled(words, { lp, out });
}

/**
 * Runs another solver on the rotation model. It is wrong if it rules out a matching that bsm checked, or if its own
 * matching misses the target. Any other disagreement would be bsm's fault, and stops the benchmark.
 */
export function peerRun(name: Peer, question: BenchQuestion, limit: number): { seconds: number; isWrong: boolean } {
  const { instance, target, answer } = question;
  const lp = save("instance.lp", writeInstance(instance, { format: "lp", model: "rotation", target }));
  const out = save("solution", []);
  const run = timed(commandOf(name, lp, out), limit, dirname(out));
  if (run.seconds === Infinity) return { seconds: Infinity, isWrong: false };
  const said = readSolverAnswer(readFileSync(out, "utf8") || run.stdout, instance);
  if (said?.ending !== "optimal") {
    const isRefuted = said?.ending === "infeasible";
    const isWrong = isRefuted && (target === undefined || answer === true);
    if (!isWrong) checked(name, isRefuted ? false : undefined, question, run);
    return { seconds: run.seconds, isWrong };
  }
  const { balance } = checkMatching(instance, said.matching(), 0);
  const isWrong = balance > (target ?? Number(answer ?? Infinity));
  if (!isWrong) checked(name, target !== undefined || balance, question, run);
  return { seconds: run.seconds, isWrong };
}

export function peerSeconds(name: Peer, question: BenchQuestion, limit: number): number {
  const { seconds, isWrong } = peerRun(name, question, limit);
  if (isWrong) throw new Error(`${name} did not answer ${question.answer}`);
  return seconds;
}

export function provedBal({ stdout, stderr }: Run): string {
  const proved = /Bal = (.*)/.exec(stdout);
  if (proved === null) throw new Error(`bsm proved no optimum:\n${stdout}${stderr}`);
  return proved[1];
}

export function answerOf(run: Run): PeerAnswer {
  return /YES, Bal/.test(run.stdout) || (!/NO, Bal/.test(run.stdout) && Number(provedBal(run).replaceAll(",", "")));
}

/** Seconds for `bsm solve` on Glasgow text, and for `solve()`. */
export interface OurTimes {
  readonly whole: number;
  readonly search: number;
}

export function ourTimes(question: BenchQuestion, runs: number): OurTimes {
  const { instance, target } = question;
  const [run] = medians([[...BSM, "solve", glasgowFile(instance, target)]], runs);
  checked("bsm", answerOf(run), question, run);
  return { whole: run.seconds, search: secondsOf(() => solve(instance, { target })) };
}

/** Bal, the seconds of `bsm inspect` and of `bsm solve`, and their ratio. */
export function againstInspect(file: string): BenchRow {
  const [inspected, solved] = medians(
    ["inspect", "solve"].map((command) => [...BSM, command, file]),
    3,
  );
  return [
    provedBal(solved),
    inSeconds(inspected.seconds),
    inSeconds(solved.seconds),
    times(solved.seconds / inspected.seconds),
  ];
}
