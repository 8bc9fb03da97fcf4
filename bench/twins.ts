// The hypergraph family: how long its planted set takes to find, and whether simple statistics tell a YES from a NO.
import { checkedHypergraph, drawHypergraph, type HypergraphSize } from "../generate/families/hypergraph.js";
import { PRESETS } from "../generate/presets.js";
import { generateSuite } from "../generate/suite.js";
import { type Hypergraph, spannedEdges } from "../reductions/hypergraph.js";
import { Random } from "../src/support/random.js";
import { findPlantedSet, learnScores } from "./support/planted-search.js";
import { BSM, scratchPath, timed } from "./support/processes.js";
import { type BenchRow, inSeconds, type Table } from "./support/table.js";

/** BSM_SECONDS=60 gives the search a minute for each instance. */
const LIMIT = Number(process.env.BSM_SECONDS ?? 5);
const VERTICES = [64, 125, 216, 343, 512, PRESETS.twins.vertices];
const INSTANCES = 4;

/** How many instances of each answer the statistics are compared on. */
const SAMPLES = 100;

function searchRow(vertices: number): BenchRow {
  const size = checkedHypergraph({ vertices });
  const gains = learnScores(size, new Random(0));
  const suite = [...generateSuite({ family: "hypergraph", vertices, count: 2 * INSTANCES, seed: 1 })];
  const start = process.cpuUsage();
  let found = 0;
  for (const { hypergraph } of suite.filter(({ witness }) => witness !== null)) {
    const set = findPlantedSet(hypergraph, size, gains, LIMIT);
    if (set === null) continue;
    if (new Set(set).size !== size.k || spannedEdges(hypergraph.edges, set).length < size.span) {
      throw new Error("the search returned vertices that are no solution");
    }
    found++;
  }
  const seconds = process.cpuUsage(start).user / 1e6;
  const men = suite[0].instance.men.count.toLocaleString("en");
  const forEach = found === 0 ? `> ${inSeconds(seconds)}` : inSeconds(seconds / found);
  return [vertices.toLocaleString("en"), men, size.span, `${found} of ${INSTANCES}`, forEach];
}

/** For each two of `count` members, the number of groups that hold both: its sum of squares, of cubes, and its largest. */
function sharingStatistics(groups: readonly (readonly number[])[], count: number): number[] {
  const shared = new Uint16Array(count * count);
  for (const group of groups) {
    for (let i = 1; i < group.length; i++) for (let j = 0; j < i; j++) shared[group[i] * count + group[j]]++;
  }
  let [squares, cubes, most] = [0, 0, 0];
  for (let i = 0; i < shared.length; i++) {
    const value = shared[i];
    squares += value * value;
    cubes += value * value * value;
    if (value > most) most = value;
  }
  return [squares, cubes, most];
}

/** The second largest singular value of the incidence matrix, by the power method. The largest is the same in all. */
function secondSingularValue({ order, edges }: Hypergraph): number {
  let vector = new Float64Array(order).map((_, v) => Math.sin(v));
  let length = 1;
  for (let round = 0; round < 100; round++) {
    const mean = vector.reduce((sum, x) => sum + x) / order;
    const next = new Float64Array(order);
    for (const edge of edges) {
      let sum = -mean * edge.length;
      for (const v of edge) sum += vector[v];
      for (const v of edge) next[v] += sum / length;
    }
    vector = next;
    length = Math.hypot(...vector);
  }
  return Math.sqrt(length);
}

const STATISTICS = [
  ...["Edges that two vertices share", "Vertices that two edges share"].flatMap((what) =>
    ["sum of squares", "sum of cubes", "largest"].map((how) => `${what}: ${how}`),
  ),
  "Second singular value",
];

function statisticsOf(hypergraph: Hypergraph): number[] {
  const { order, edges } = hypergraph;
  const edgesAt = Array.from({ length: order }, (): number[] => []);
  for (const [e, edge] of edges.entries()) for (const v of edge) edgesAt[v].push(e);
  return [
    ...sharingStatistics(edges, order),
    ...sharingStatistics(edgesAt, edges.length),
    secondSingularValue(hypergraph),
  ];
}

/** For each statistic, how often it is larger in a YES than in a NO, with a tie as a half. */
function statisticRows(size: HypergraphSize): BenchRow[] {
  const random = new Random(1);
  const [yes, no] = [true, false].map((wantsYes) =>
    Array.from({ length: SAMPLES }, () => statisticsOf(drawHypergraph(size, wantsYes, random))),
  );
  return STATISTICS.map((name, i) => {
    const wins = yes.flatMap((one) => no.map((other) => (1 + Math.sign(one[i] - other[i])) / 2));
    return [name, `${Math.round((100 * wins.reduce((sum, win) => sum + win)) / wins.length)}%`];
  });
}

function generatingRow(): BenchRow {
  const flags = ["--preset", "twins", "--count", "2", "--seed", "1", "-o", scratchPath("twins")];
  const { seconds, status, stderr } = timed([...BSM, "generate", ...flags]);
  if (status !== 0) throw new Error(`generate failed: ${stderr}`);
  return ["`bsm generate --preset twins --count 2`", inSeconds(seconds)];
}

export function run(): Table[] {
  return [
    { title: "Generating a YES and a NO", columns: ["Command", "Time"], rows: [generatingRow()] },
    {
      title: `Finding the planted set by local search, with ${LIMIT} s for each instance`,
      columns: ["`--vertices`", "Men", "`span`", "Found", "Time for each one found"],
      rows: VERTICES.map(searchRow),
    },
    {
      title: `Statistics of ${SAMPLES} YES and ${SAMPLES} NO instances of \`twins\``,
      columns: ["Statistic", "Larger in the YES"],
      rows: statisticRows(checkedHypergraph(PRESETS.twins)),
    },
  ];
}
