// Densest subgraphs of sparse graphs, beside the better of CBC and HiGHS on the rotation model.
import { reduce } from "../reductions/reduce.js";
import { randomGraph } from "../src/graph/families.js";
import { createGraph, type Edge, type Graph } from "../src/graph/graph.js";
import { productEdges } from "../src/graph/products.js";
import { solve } from "../src/solve/solve.js";
import { Random } from "../src/support/random.js";
import { upTo } from "./support/markets.js";
import { type BenchQuestion, ourTimes, peerSeconds } from "./support/solvers.js";
import { type BenchRow, inSeconds, type Table, times } from "./support/table.js";

const SEED = Number(process.env.BSM_SEED ?? 1);
const LIMIT = 12;
const CUBE_LIMIT = 25;

/** Pairs off the ends of the edges at random, until that makes no loop and no double edge. */
function regularGraph(n: number, degree: number, random: Random): Graph {
  for (;;) {
    const ends = random.shuffle(upTo(n * degree)).map((end) => end % n);
    const edges = upTo(ends.length / 2).map((i): Edge => [ends[2 * i], ends[2 * i + 1]]);
    const simple = new Set(edges.filter(([u, v]) => u !== v).map(([u, v]) => n * Math.min(u, v) + Math.max(u, v)));
    if (simple.size === edges.length) return createGraph(n, edges);
  }
}

function grid(side: number): Graph {
  const across = upTo(side * side)
    .filter((v) => v % side > 0)
    .map((v): Edge => [v - 1, v]);
  const down = upTo(side * (side - 1)).map((v): Edge => [v, v + side]);
  return createGraph(side * side, [...across, ...down]);
}

/** The most edges that k vertices span is a YES, and one more is a NO. The peers check both, and the optimum. */
function questionsOn(graph: Graph, k: number): Record<"YES" | "NO" | "Bal", BenchQuestion> {
  const asking = (span: number): BenchQuestion => {
    const { instance, target } = reduce(graph, k, { span, shuffleSeed: SEED });
    return { instance, target, answer: solve(instance, { target }).status === "yes" };
  };
  let span = k;
  while (asking(span).answer) span++;
  const no = asking(span);
  return { YES: asking(span - 1), NO: no, Bal: { instance: no.instance, answer: solve(no.instance).lowerBound } };
}

/** Only the better peer counts, so the second has no longer than the first took. */
function row(label: BenchRow, question: BenchQuestion, limit: number): BenchRow {
  const { whole, search } = ourTimes(question, 3);
  const cbc = peerSeconds("CBC", question, limit);
  const highsLimit = Math.min(limit, Math.ceil(cbc));
  const highs = peerSeconds("HiGHS", question, highsLimit);
  const best = Math.min(cbc, highs);
  const ratio = (ours: number): string => (best === Infinity ? "> " : "") + times(Math.min(best, limit) / ours);
  const peers = [inSeconds(cbc, limit), inSeconds(highs, highsLimit)];
  return [...label, ...peers, inSeconds(whole), inSeconds(search), ratio(whole), ratio(search)];
}

export function run(): Table {
  const random = new Random(SEED);
  const graphs: [string, Graph, number][] = [
    ["3-regular on 100", regularGraph(100, 3, random), 40],
    ["4-regular on 60", regularGraph(60, 4, random), 25],
    ["10 × 10 grid", grid(10), 37],
    ["G(150, 0.025)", randomGraph(150, 0.025, random), 50],
    ["G(50, 0.2)", randomGraph(50, 0.2, random), 20],
  ];
  const rows = graphs.flatMap(([name, graph, k]) =>
    Object.entries(questionsOn(graph, k)).map(([asked, question]) => row([name, k, asked], question, LIMIT)),
  );
  // By Harper's theorem, 27 vertices of the cube span at most 60 edges.
  const cube = createGraph(64, productEdges([2, 2, 2, 2, 2, 2]).flat());
  const { instance, target } = reduce(cube, 27, { span: 61, shuffleSeed: SEED });
  return {
    title: "Densest subgraphs of sparse graphs, against the rotation model",
    columns: [
      "Graph",
      "k",
      "Answer",
      "CBC",
      "HiGHS",
      "`bsm solve`",
      "`solve()`",
      "Process is faster by",
      "Call is faster by",
    ],
    rows: [...rows, row(["6-cube", 27, "NO"], { instance, target, answer: false }, CUBE_LIMIT)],
  };
}
