// ABOVE-MIN is fixed-parameter tractable: linear in the pairs at a fixed t, and within 8^t nodes as t grows.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { kernelize } from "../src/above-min/kernel.js";
import { InstanceBuilder } from "../src/marriage/builder.js";
import { type Instance, pairCount } from "../src/marriage/instance.js";
import { aboveMinSearch } from "../src/solve/above-min-search.js";
import { type Solution, solve } from "../src/solve/solve.js";
import type { BenchRow, Table } from "./support/table.js";

const SCRIPT = fileURLToPath(import.meta.url);
const SIZES = [100_000, 1_000_000];
const REPEATS = 9;
const CORE_T = 4;
const SETTLED_LIST = 10;

interface NoInstance {
  readonly instance: Instance;
  readonly target: number;
  readonly t: number;
}

type Measures = Record<"nodes" | "mebibytes" | "solveMs" | "kernelMs", number>;
type Measure = (j: number) => number;

export function run(): Table[] {
  return [growthAtFixedT(), nodesAgainstT()];
}

function growthAtFixedT(): Table {
  // A process for each size, so that each has its own peak of memory.
  const [small, large] = SIZES.map(
    (pairs): Measures => JSON.parse(String(execFileSync(process.execPath, [SCRIPT, String(pairs)]))),
  );
  const row = (label: string, key: keyof Measures): BenchRow => [
    label,
    ...[small[key], large[key], large[key] / small[key]].map(rounded),
  ];
  return {
    title: `ABOVE-MIN at t = ${CORE_T}: ${2 * CORE_T} sad men among settled couples`,
    columns: ["Measure", ...SIZES.map((pairs) => `${pairs.toLocaleString("en")} pairs`), "Ratio"],
    rows: [
      row(`Solve, ms (best of ${REPEATS})`, "solveMs"),
      row(`List kernel, ms (best of ${REPEATS})`, "kernelMs"),
      row("Peak memory to build and solve, MiB above the idle process", "mebibytes"),
      row("Nodes", "nodes"),
    ],
  };
}

function nodesAgainstT(): Table {
  const rows: BenchRow[] = [];
  for (let t = 1; t <= 11; t++) {
    const question = coreAmongSettled(t, 0);
    const { nodes } = refute(question);
    rows.push([t, 2 * t, nodes, 8 ** t, rounded(nodes ** (1 / t)), rounded(fastest(1, () => refute(question)))]);
  }
  return {
    title: "ABOVE-MIN nodes against t, on NO instances that are kernels of the largest size",
    columns: ["t", "Sad men", "Nodes", "8^t", "t-th root of nodes", "ms"],
    rows,
  };
}

/**
 * The core is a kernel as large as Lemma 3.1 allows: 2t men in a circle, with lists of t + 1, each ranked last by
 * his first choice. The settled couples rank each other first, so they add as much to k as to O_M and O_W.
 */
function coreAmongSettled(t: number, settled: number): NoInstance {
  const builder = new InstanceBuilder(2 * t * (t + 1) + settled * SETTLED_LIST);
  const circle = (name: string, size: number, length: number, hisStep: Measure, herStep: Measure): void => {
    const men = builder.men.addGroup(size, (i) => `${name}-m${i}`);
    const women = builder.women.addGroup(size, (i) => `${name}-w${i}`);
    const list = (others: typeof men, i: number, step: Measure): number[] =>
      Array.from({ length }, (_, j) => others.member(((i + size + step(j)) % size) + 1));
    for (let i = 0; i < size; i++) {
      builder.men.rank(men.member(i + 1), list(women, i, hisStep));
      builder.women.rank(women.member(i + 1), list(men, i, herStep));
    }
  };
  const forwards: Measure = (j) => j;
  circle("core", 2 * t, t + 1, forwards, (j) => j - t);
  circle("settled", settled, SETTLED_LIST, forwards, (j) => -j);
  return { instance: builder.finish(), target: settled + 3 * t, t };
}

function refute({ instance, target, t }: NoInstance): Solution {
  const solution = solve(instance, { target, algorithm: aboveMinSearch });
  if (solution.status !== "no" || solution.kernelT !== t || solution.nodes === 0) {
    throw new Error(`the instance for t = ${t} was not refuted by branching`);
  }
  return solution;
}

function measure(pairs: number): Measures {
  const idle = process.memoryUsage.rss();
  const question = coreAmongSettled(CORE_T, (pairs - 2 * CORE_T * (CORE_T + 1)) / SETTLED_LIST);
  if (pairCount(question.instance) !== pairs) throw new Error(`the instance does not have ${pairs} pairs`);
  const { nodes } = refute(question);
  const mebibytes = (peakBytes() - idle) / 2 ** 20;
  const solveMs = fastest(REPEATS, () => refute(question));
  const kernelMs = fastest(REPEATS, () => kernelize(question.instance, question.target));
  return { nodes, mebibytes, solveMs, kernelMs };
}

/** On Linux, maxRSS starts at the parent's size, which would hide a small child's. */
function peakBytes(): number {
  const status = "/proc/self/status";
  const kibibytes = existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))?.[1] : undefined;
  return 1024 * Number(kibibytes ?? process.resourceUsage().maxRSS);
}

function fastest(repeats: number, work: () => unknown): number {
  let best = Infinity;
  for (let i = 0; i < repeats; i++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

function rounded(value: number): number {
  return Number(value.toFixed(1));
}

if (process.argv[1] === SCRIPT) console.log(JSON.stringify(measure(Number(process.argv[2]))));
