// bsm prove: an instance against bsm inspect of the same file, and the lemmas for every graph.
import { readdirSync } from "node:fs";
import { dimacsPath } from "./support/instances.js";
import { BSM, medians, scratchPath, timed } from "./support/processes.js";
import { type BenchRow, inSeconds, type Table, times } from "./support/table.js";

const RUNS = 3;

/** `proofs` are the arguments of each way to prove the instance in `path`. */
function instanceRows(name: string, path: string, proofs: Record<string, string[]>): BenchRow[] {
  const commands = [["inspect", path], ...Object.values(proofs).map((words) => ["prove", ...words])];
  const [inspected, ...proved] = medians(
    commands.map((words) => [...BSM, ...words, "--json"]),
    RUNS,
  );
  const pairs = JSON.parse(inspected.stdout).pairs.toLocaleString("en");
  return Object.keys(proofs).map((from, i) => {
    const { seconds } = proved[i];
    return [name, pairs, from, inSeconds(inspected.seconds), inSeconds(seconds), times(seconds / inspected.seconds)];
  });
}

function dimacsRows(name: string, k: number): BenchRow[] {
  const graph = dimacsPath(name);
  if (graph === undefined) return [];
  const question = [graph, "-k", String(k), "--reduction", "compact"];
  const path = scratchPath(`${name}.json`);
  timed([...BSM, "reduce", ...question, "--shuffle", "--seed", "1", "-o", path]);
  return instanceRows(`${name}, k = ${k}`, path, { "the shuffled file": [path], "the graph": question });
}

function presetRows(preset: string): BenchRow[] {
  const folder = scratchPath(preset);
  timed([...BSM, "generate", "--preset", preset, "--count", "1", "--seed", "1", "-o", folder]);
  const file = readdirSync(folder).find((name) => name.endsWith(".json") && name !== "manifest.json");
  const path = `${folder}/${file}`;
  return instanceRows(`\`${preset}\``, path, { "the shuffled file": [path] });
}

function lemmasRow(flags: string): BenchRow {
  const { seconds, stdout } = timed([...BSM, "prove", ...flags.split(" "), "--json"]);
  return [`\`bsm prove ${flags}\``, JSON.parse(stdout).status, inSeconds(seconds)];
}

export function run(): Table[] {
  return [
    {
      title: "Proving one instance",
      columns: ["Instance", "Pairs", "From", "`bsm inspect`", "`bsm prove`", "Ratio"],
      rows: [...dimacsRows("C125.9", 35), ...presetRows("extreme"), ...presetRows("twins")],
    },
    {
      title: "Proving the lemmas for every graph",
      columns: ["Command", "Result", "Time"],
      rows: ["--reduction paper", "--reduction compact", "--span 1", "--reduction as-printed"].map(lemmasRow),
    },
  ];
}
