import {
  chmodSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { mapLimit } from "../../cli/process/map-limit.js";
import { bsm, call, ROOT, scratch, start } from "../support/cli.js";

const stateOf = (pid) =>
  existsSync(`/proc/${pid}`) ? /\) (\S)/.exec(readFileSync(`/proc/${pid}/stat`, "utf8"))[1] : "Z";
const pidsIn = (cwd) => readFileSync(join(cwd, "pids"), "utf8").trim().split(/\s+/);

/** A folder with a suite of one instance, a solver with this shell script, and a relative TMPDIR. */
async function withSolver(script) {
  const cwd = scratch();
  await call("generate -o suite --preset easy --seed 1 --count 1", { cwd });
  writeFileSync(join(cwd, "solver"), script);
  chmodSync(join(cwd, "solver"), 0o755);
  mkdirSync(join(cwd, "tmp"));
  return { cwd, env: { ...process.env, TMPDIR: "tmp" } };
}
const compare = (...flags) => ["compare", "suite", "--solver", "mine=./solver {}", "--json", ...flags];

describe.runIf(process.platform === "linux")("a solver's descendants", () => {
  const ESCAPING = `#!/bin/sh
mktemp > /dev/null
timeout 1000 sleep 1000 & a=$!
setsid sleep 1000 & b=$!
c=$(setsid sleep 1000 > /dev/null & echo $!)
env -i setsid sh -c 'trap "" TERM; sleep 1000' & d=$!
echo $a $b $c $d $$ > next && mv next pids
wait`;

  test.each(["SIGINT", "SIGQUIT", "the time limit"])("end at %s, with their temporary files", async (cause) => {
    const options = await withSolver(ESCAPING);
    const { child, ended } = start(compare("--time-limit", cause.startsWith("SIG") ? "1000" : "2"), options);
    while (!existsSync(join(options.cwd, "pids"))) await pause(5);
    if (cause.startsWith("SIG")) child.kill(cause);
    expect((await ended).status).toBe(cause.startsWith("SIG") ? 130 : 0);
    expect(pidsIn(options.cwd).map(stateOf)).toEqual(Array(5).fill("Z"));
    expect(readdirSync(join(options.cwd, "tmp"))).toEqual([]);
  });

  test("stop under Ctrl-Z, and that time is no time-out", async () => {
    const options = await withSolver(
      "#!/bin/sh\necho $$ > next && mv next pids\nuntil [ -e go ]; do sleep 0.01; done\necho UNKNOWN",
    );
    const { child, ended } = start(compare("--time-limit", "3"), options);
    while (!existsSync(join(options.cwd, "pids"))) await pause(5);
    child.kill("SIGTSTP");
    while (stateOf(child.pid) !== "T") await pause(5);
    await pause(3200);
    // A shell that is waiting for a stopped child to start shows as D.
    expect(stateOf(pidsIn(options.cwd)[0])).toBeOneOf(["T", "D"]);
    writeFileSync(join(options.cwd, "go"), "");
    child.kill("SIGCONT");
    expect(JSON.parse((await ended).stdout).runs[0].outcome).toBe("unknown");
  });
});

test.runIf(process.platform !== "win32").each([
  ["#!/no/such/interpreter", "ENOENT"],
  ["#!/etc/passwd/sh", "ENOTDIR"],
])("a solver that starts with %s crashes alone", async (line, code) => {
  const { status, json } = bsm(compare("--solver", "bsm"), await withSolver(`${line}\n`));
  expect([status, json.runs.map(({ outcome }) => outcome).sort()]).toEqual([0, ["crash", "solved"]]);
  expect(json.runs.find(({ solver }) => solver === "mine").detail).toMatch(new RegExp(`${code}.*first line`));
});

test("a missing TMPDIR is named", () => {
  const env = { ...process.env, TMPDIR: "no/such", TMP: "no/such", TEMP: "no/such" };
  const { status, stderr } = bsm("verify --exhaustive 2", { env });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^bsm: .*no.such: it does not exist; set TMPDIR.*\n$/)]);
});

test("-o knows its input under another name", async () => {
  const cwd = scratch();
  copyFileSync(join(ROOT, "examples/lists.json"), join(cwd, "a.json"));
  linkSync(join(cwd, "a.json"), join(cwd, "b.json"));
  expect((await call("convert a.json -o b.json", { cwd })).stderr).toContain("which is the input");
});

test("a file may be called help", async () => {
  const cwd = scratch();
  copyFileSync(join(ROOT, "examples/lists.json"), join(cwd, "help"));
  expect((await call("solve help --json", { cwd })).json.balance).toBe(10);
});

test("mapLimit keeps the order and the limit, and stops taking items at an error", async () => {
  let [running, most] = [0, 0];
  const started = [];
  const work = async (item) => {
    started.push(item);
    most = Math.max(most, ++running);
    await pause(item);
    running--;
    if (item === 0) throw new Error("zero");
    return -item;
  };
  expect([await mapLimit([30, 1, 20, 2, 3], 2, work), most]).toEqual([[-30, -1, -20, -2, -3], 2]);
  await expect(mapLimit([50, 0, 7, 8], 2, work)).rejects.toThrow("zero");
  await pause(80);
  expect(started).not.toContain(8);
});
