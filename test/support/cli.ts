import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "dist/bin/bsm.js");

const wordsOf = (args) => (Array.isArray(args) ? args : args.split(" "));

/** Runs the built command in the project's root. `args` is a list, or words with spaces between. */
export function bsm(args, options = {}) {
  const settings = { cwd: ROOT, encoding: "utf8", maxBuffer: 1 << 28, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...wordsOf(args)], settings);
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
    ended: new Promise((resolve) => child.on("close", (status) => resolve({ status, ...output }))),
  };
}

/** An empty folder that goes when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "bsm-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
