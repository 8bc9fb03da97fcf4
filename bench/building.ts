// Building and writing reduced instances.
import { readFileSync } from "node:fs";
import { readGraph, toGraph6, writeInstance } from "../api/index.js";
import { paper } from "../api/reductions.js";
import { randomGraph } from "../src/graph/families.js";
import { Random } from "../src/support/random.js";
import { dimacsPath } from "./support/instances.js";
import { BSM, measured, save, scratchPath, script, secondsOf, timed } from "./support/processes.js";
import { type BenchRow, inSeconds, type Table, times } from "./support/table.js";

type BuildCase = readonly [name: string, path: string, k: number];

const randomFile = (n: number): string => save(`G${n}.g6`, [toGraph6(randomGraph(n, 0.5, new Random(1)))]);

async function paperRow([name, path, k]: BuildCase): Promise<BenchRow> {
  const { graph } = await readGraph(readFileSync(path));
  const { instance } = paper.build(graph, k);
  const building = secondsOf(() => paper.build(graph, k));
  const writing = secondsOf(() => save("paper.json", writeInstance(instance)));
  const [node, file] = script("build-memory.js");
  const bytes = JSON.parse(timed([node, "--expose-gc", file, path, String(k)]).stdout);
  const pairs = instance.men.partners.length.toLocaleString("en");
  return [`${name}, k = ${k}`, pairs, inSeconds(building), inSeconds(writing), times(writing / building), ...bytes];
}

function compactRow([name, path, k]: BuildCase): BenchRow {
  const reduce = [...BSM, "reduce", path, "-k", String(k), "--reduction", "compact"];
  const { pairs } = JSON.parse(timed([...reduce, "--dry-run", "--json"]).stdout);
  const cells = ["json", "glasgow", "lp", "opb"].map((format) => {
    const { seconds, mebibytes } = measured([...reduce, "--shuffle", "--to", format, "-o", scratchPath("compact")]);
    return `${inSeconds(seconds)}, ${mebibytes} MiB`;
  });
  return [`${name}, k = ${k}`, pairs.toLocaleString("en"), ...cells];
}

function verifyRow([name, path, k]: BuildCase): BenchRow {
  const { seconds, stdout } = timed([...BSM, "verify", path, "-k", String(k), "--json"]);
  const { mebibytes } = measured([...script("check-graph.js"), path, String(k)]);
  const [{ men, bsmAnswer }] = JSON.parse(stdout).cases;
  return [
    `${name}, k = ${k}`,
    men.toLocaleString("en"),
    bsmAnswer.toUpperCase(),
    inSeconds(seconds),
    `${mebibytes} MiB`,
  ];
}

function dimacs(name: string, ...ks: number[]): BuildCase[] {
  const path = dimacsPath(name);
  return path === undefined ? [] : ks.map((k) => [name, path, k]);
}

const random = (n: number, k: number): BuildCase => [`G(${n}, ½)`, randomFile(n), k];
const karate = (k: number): BuildCase => ["karate", "examples/karate.clq", k];

export async function run(): Promise<Table[]> {
  return [
    {
      title: "Building the paper's instance",
      columns: ["Graph", "Pairs", "Building", "Writing JSON", "Ratio", "Bytes a pair kept", "At the peak"],
      rows: [await paperRow(karate(5)), await paperRow(random(30, 7))],
    },
    {
      title: "Writing shuffled compact instances",
      columns: ["Graph", "Pairs", "JSON", "Glasgow", "LP", "OPB"],
      rows: [...dimacs("brock200_2", 12), ...dimacs("C125.9", 34), random(150, 11), random(330, 13)].map(compactRow),
    },
    {
      title: "Verifying the paper's instance",
      columns: ["Graph", "Men", "Answer", "Time", "Peak memory of `checkGraph`"],
      rows: [karate(5), karate(6), ...dimacs("johnson8-2-4", 4, 5)].map(verifyRow),
    },
  ];
}
