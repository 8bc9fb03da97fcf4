import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "dist/bin/bsm.js");

const wordsOf = (args) => (Array.isArray(args) ? args : args.split(" "));

/** Runs the built command in the project's root. `args` is a list, or words with spaces between. */
export function bsm(args, options = {}) {
  const settings = { cwd: ROOT, encoding: "utf8", maxBuffer: 1 << 28, ...options };
  return resultOf(spawnSync(process.execPath, [BIN, ...wordsOf(args)], settings));
}

/** As `bsm`, but in this process, which is many times quicker. One at a time, and with no signals. */
export async function call(args, { cwd = ROOT, input = "" } = {}) {
  const { runCommandLine } = await import("../../dist/cli/commands/dispatch.js");
  const result = { status: undefined, stdout: "", stderr: "" };
  const capture = (name) =>
    vi.spyOn(process[name], "write").mockImplementation((data, ...rest) => {
      result[name] += Buffer.from(data).toString();
      rest.find((arg) => typeof arg === "function")?.();
      return true;
    });
  const stdin = Readable.from([Buffer.from(input)], { objectMode: false });
  const spies = [capture("stdout"), capture("stderr"), vi.spyOn(process, "stdin", "get").mockReturnValue(stdin)];
  const home = process.cwd();
  process.chdir(cwd);
  try {
    result.status = await runCommandLine(wordsOf(args));
  } finally {
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
  return resultOf(result);
}

function resultOf({ status, stdout, stderr }) {
  return {
    status,
    stdout,
    stderr,
    get json() {
      return JSON.parse(stdout);
    },
  };
}

/** Starts the command, and gives the process and a promise of how it ended. */
export function start(args, options = {}) {
  const child = spawn(process.execPath, [BIN, ...wordsOf(args)], { cwd: ROOT, ...options });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  onTestFinished(() => void child.kill("SIGKILL"));
  return {
    child,
    output,
    // The status is the one that a shell would report.
    ended: new Promise((resolve) =>
      child.on("close", (code, signal) => resolve({ status: code ?? 128 + constants.signals[signal], ...output })),
    ),
  };
}

/** An empty folder that goes when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "bsm-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
