// How soon a command ends after SIGINT or SIGTERM, sent at seeded random moments.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { toGraph6 } from "../src/formats/graph6.js";
import { randomGraph } from "../src/graph/families.js";
import { Random } from "../src/support/random.js";
import { BSM, save, scratchPath, timed } from "./support/processes.js";
import { type BenchRow, inSeconds, type Table } from "./support/table.js";

const SIGNALS = 12;
const LATEST_MS = 2000;

async function row(label: string, args: readonly string[], random: Random): Promise<BenchRow> {
  const cwd = scratchPath("signals");
  mkdirSync(cwd, { recursive: true });
  const delays: number[] = [];
  for (let i = 0; i < SIGNALS; i++) {
    const child = spawn(BSM[0], [...BSM.slice(1), ...args], { cwd, stdio: "ignore" });
    const ended = once(child, "exit");
    await pause(random.integer(0, LATEST_MS));
    const sent = performance.now();
    if (!child.kill(i % 2 === 0 ? "SIGINT" : "SIGTERM")) throw new Error(`${label} ended before the signal`);
    await ended;
    delays.push((performance.now() - sent) / 1000);
    if (readdirSync(cwd).length > 0) throw new Error(`${label} left ${readdirSync(cwd)}`);
  }
  delays.sort((a, b) => a - b);
  return [label, SIGNALS, inSeconds(delays[SIGNALS >> 1]), inSeconds(delays[SIGNALS - 1])];
}

export async function run(): Promise<Table> {
  const random = new Random(1);
  const graph = save("graph.g6", [toGraph6(randomGraph(40, 0.5, random))]);
  const suite = scratchPath("suite");
  timed([...BSM, "generate", "-o", suite, "--preset", "frontier", "--seed", "1"]);
  const hard = save("hard.json", [timed([...BSM, "reduce", graph, "-k", "8", "--reduction", "compact"]).stdout]);
  const commands = {
    "`generate`, many small files": "generate -o out --preset easy --count 100000".split(" "),
    "`generate --preset extreme`": "generate -o out --preset extreme".split(" "),
    "`reduce` to a large file": ["reduce", graph, "-k", "7", "-o", "out.json"],
    "`verify --random`": "verify --random 10000000".split(" "),
    "`solve --algorithm enumerate`": ["solve", hard, "--algorithm", "enumerate"],
    "`solve --algorithm ilp`": ["solve", hard, "--algorithm", "ilp"],
    "`enumerate`": ["enumerate", hard],
    "`compare` with CBC": ["compare", suite, "--solver", "cbc"],
  };
  const rows: BenchRow[] = [];
  for (const [label, args] of Object.entries(commands)) rows.push(await row(label, args, random));
  return {
    title: "From a signal to the end of the process",
    columns: ["Command", "Signals", "Median", "Longest"],
    rows,
  };
}
