// The solver on shuffled compact instances, beside ILP solvers and beside Cliquer on the graph itself.
import { readFileSync } from "node:fs";
import { readGraph } from "../src/formats/read-graph.js";
import { maximumClique } from "../src/graph/clique.js";
import { randomGraph } from "../src/graph/families.js";
import { Random } from "../src/support/random.js";
import { dimacsPath, shuffledCompact } from "./support/instances.js";
import { medians } from "./support/processes.js";
import { type BenchQuestion, type OurTimes, ourTimes, peerSeconds } from "./support/solvers.js";
import { type BenchRow, inSeconds, type Table, times } from "./support/table.js";

const LIMIT = 60;
const DIMACS = ["johnson8-2-4", "hamming6-4", "johnson8-4-4", "brock200_2", "MANN_a9", "C125.9"];

function randomNo(n: number, seed: number): OurTimes & { question: BenchQuestion; cells: BenchRow } {
  const graph = randomGraph(n, 0.5, new Random(seed));
  const k = maximumClique(graph).length + 1;
  const { instance, target } = shuffledCompact(graph, k);
  const question = { instance, target, answer: false };
  return { question, cells: [`G(${n}, ½), seed ${seed}`, k, instance.men.count], ...ourTimes(question, 5) };
}

function againstIlp(): Table[] {
  const highsTimes: number[] = [];
  const small = [1, 2, 3].map((seed) => {
    const { question, cells, whole, search } = randomNo(30, seed);
    const highs = peerSeconds("HiGHS", question, LIMIT);
    const cbc = peerSeconds("CBC", question, LIMIT);
    highsTimes.push(Math.min(highs, LIMIT));
    const best = Math.min(highs, cbc, LIMIT);
    return [
      ...cells,
      inSeconds(highs, LIMIT),
      inSeconds(cbc, LIMIT),
      inSeconds(whole),
      inSeconds(search),
      times(best / whole),
      times(best / search),
    ];
  });
  const large = [60, 100].map((n) => {
    const { cells, whole, search } = randomNo(n, 1);
    return [...cells, inSeconds(whole), inSeconds(search), times(Math.min(...highsTimes) / whole)];
  });
  return [
    {
      title: "Random NO instances, against the rotation model",
      columns: [
        "Graph",
        "k",
        "Men",
        "HiGHS",
        "CBC",
        "`bsm solve`",
        "`solve()`",
        "Process is faster by",
        "Call is faster by",
      ],
      rows: small,
    },
    {
      title: "Larger NO instances, against HiGHS's best time on G(30, ½)",
      columns: ["Graph", "k", "Men", "`bsm solve`", "`solve()`", "Process is faster by"],
      rows: large,
    },
  ];
}

async function againstCliquer(): Promise<Table> {
  const rows: BenchRow[] = [];
  for (const name of DIMACS) {
    const path = dimacsPath(name);
    if (path === undefined) continue;
    const { graph } = await readGraph(readFileSync(path));
    const omega = maximumClique(graph).length;
    for (const k of [omega, omega + 1]) {
      const { instance, target } = shuffledCompact(graph, k);
      const runs = name === "C125.9" ? 1 : 5;
      const { whole, search } = ourTimes({ instance, target, answer: k === omega }, runs);
      const [{ seconds }] = medians([["cliquer", "-q", "-q", "-u", "-m", String(k), path]], runs);
      const pairs = instance.men.partners.length.toLocaleString("en");
      const answer = k === omega ? "YES" : "NO";
      rows.push([
        name,
        `${k} (${answer})`,
        pairs,
        inSeconds(seconds),
        inSeconds(whole),
        inSeconds(search),
        times(whole / seconds),
        times(search / seconds),
      ]);
    }
  }
  return {
    title: "DIMACS graphs from the marriage side, against Cliquer on the graph",
    columns: ["Graph", "k", "Pairs", "Cliquer", "`bsm solve`", "`solve()`", "Process ÷ Cliquer", "Call ÷ Cliquer"],
    rows,
  };
}

export async function run(): Promise<Table[]> {
  return [...againstIlp(), await againstCliquer()];
}
