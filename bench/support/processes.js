import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const NODE = process.execPath;
export const BSM = [NODE, fileURLToPath(new URL("../../dist/bin/bsm.js", import.meta.url))];
export const script = (name) => [NODE, fileURLToPath(new URL(name, import.meta.url))];

const folder = mkdtempSync(join(tmpdir(), "bsm-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
export const scratchPath = (name) => join(folder, name);

// Extra certificates slow the start of every Node process, which would flatter each ratio to one.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

export function save(name, chunks) {
  const descriptor = openSync(scratchPath(name), "w");
  for (const chunk of chunks) writeFileSync(descriptor, chunk);
  closeSync(descriptor);
  return scratchPath(name);
}

// Forking this process, which holds large instances, takes longer than some of the commands. So a shell keeps the time.
const STOPWATCH = 'start=$EPOCHREALTIME; "$@"; status=$?; echo $start $EPOCHREALTIME >&3; exit $status';

/** Wall time of a whole process. `seconds` is Infinity when it was stopped at the limit. */
export function timed(command, limit) {
  const words = limit === undefined ? command : ["timeout", "--signal=KILL", String(limit), ...command];
  const options = {
    env: { ...env, LC_NUMERIC: "C" },
    encoding: "utf8",
    maxBuffer: 1 << 30,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  };
  const { output, stdout, stderr, status } = spawnSync("bash", ["-c", STOPWATCH, "bash", ...words], options);
  if (status === 127) throw new Error(`${command[0]} is not installed; docs/performance.md lists what bench needs`);
  const [start, end] = output[3].split(" ").map(Number);
  return { seconds: end - start >= limit ? Infinity : end - start, stdout, stderr, status };
}

/** The median time of each command, run in turn so that all meet the same noise. */
export function medians(commands, runs) {
  const rounds = Array.from({ length: runs }, () => commands.map((command) => succeeded(timed(command))));
  return commands.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a.seconds - b.seconds)[runs >> 1]);
}

/** As `timed`, with the peak resident memory from GNU time. */
export function measured(command) {
  const run = succeeded(timed(["time", "-f", "%M", "-o", scratchPath("memory"), ...command]));
  return { ...run, mebibytes: Math.round(Number(readFileSync(scratchPath("memory"), "utf8")) / 1024) };
}

function succeeded(run) {
  if (run.status !== 0) throw new Error(`a measured command failed: ${run.stderr}`);
  return run;
}

const rounded = (value) =>
  Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en", { maximumFractionDigits: 6 });
export const inSeconds = (seconds, limit) => (seconds === Infinity ? `> ${limit} s` : `${rounded(seconds)} s`);
export const times = (ratio) => `${rounded(ratio)}×`;

/** The median time of a call in this process. A slow one is timed once. */
export function secondsOf(work) {
  const all = [];
  for (let spent = 0; all.length < 5 && spent < 2; spent += all.at(-1)) {
    const start = performance.now();
    work();
    all.push((performance.now() - start) / 1000);
  }
  return all.sort((a, b) => a - b)[all.length >> 1];
}
