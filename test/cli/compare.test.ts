import { createHash } from "node:crypto";
import { appendFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { filled, wordsOf } from "../../cli/compare/command-line.js";
import { SCORING_RULES } from "../../cli/compare/kept-runs.js";
import { suiteOf } from "../../compare/tasks.js";
import { call, ROOT, scratch, start } from "../support/cli.js";

const SUITE = "a $(suite) {k}";

/** A folder that holds a suite of one YES and one NO. */
async function withSuite(flags = []) {
  const cwd = scratch();
  const { json } = await call(
    ["generate", "-o", SUITE, ..."--vertices 5 -k 3 --count 2 --seed 1 --json".split(" "), ...flags],
    { cwd },
  );
  const compare = (solvers, ...rest) => call(argsFor(solvers, ...rest), { cwd });
  const script = (name, text) => writeFileSync(join(cwd, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  return { cwd, compare, script, instances: json.instances };
}

const argsFor = (solvers, ...rest) => ["compare", SUITE, ...solvers.flatMap((one) => ["--solver", one]), ...rest];

/** A killed process may stay a while as a zombie. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !(existsSync("/proc") && /\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8")));
  } catch {
    return false;
  }
}

test("a command is split as a shell would, and what is filled in stays text", () => {
  expect(wordsOf(`./a\\ b  'c "d' "e\\"f"g '' $HOME;`)).toEqual(["./a b", 'c "d', 'e"fg', "", "$HOME;"]);
  expect(() => wordsOf("a 'b")).toThrow("unmatched '");
  expect(filled(["--in={}", "{k}{other}"], { "": "$& {k}", k: "7" })).toEqual(["--in=$& {k}", "7{other}"]);
});

test("~ is the home folder at the start of a word, and on Windows a backslash is part of a path", () => {
  const home = homedir();
  expect(wordsOf(`~/a ~ ~/"b c" '~/d' \\~/e f~/g ~h ~"/i"`, false)).toEqual([
    `${home}/a`,
    home,
    `${home}/b c`,
    "~/d",
    "~/e",
    "f~/g",
    "~h",
    "~/i",
  ]);
  expect(wordsOf(String.raw`C:\bin\a.exe "\\host\my files\" ~\b {}`, true)).toEqual([
    "C:\\bin\\a.exe",
    "\\\\host\\my files\\",
    `${home}\\b`,
    "{}",
  ]);
});

test("each way to end is its own outcome, and a wrong answer comes first and gives exit 1", async () => {
  const { cwd, compare, script } = await withSuite(["--to", "lp"]);
  script("no", 'test -f "$1" && echo NO');
  script("fails", "echo 'Error: out of luck' >&2; exit 3");
  const solvers = ["bsm", "no=./no {}", "fails=./fails {}", "killed=sh -c 'kill -9 $$' {}", "babbles=cat {cnf}"];
  const { status, json } = await compare(solvers, "--json", "--jobs", "2");
  expect(status).toBe(1);
  expect(json.solvers).toMatchObject([
    { name: "bsm", solved: 2, wrong: 0 },
    { solved: 1, wrong: 1 },
    { crash: 2, par2: 120 },
    { crash: 2 },
    { unreadable: 2 },
  ]);
  const { stdout, stderr } = await compare(solvers, "-o", "results.html");
  expect(stdout).toMatch(/^WRONG {2}no on 00\d.lp: said NO.*\nbsm +2 +1 +1 +0 .*exit code 3: Error: out of luck/s);
  expect(stderr).toContain("10 of 10 runs kept");
  expect(readFileSync(join(cwd, "results.html"), "utf8")).toContain("<svg");
});

test("at the limit, the solver's whole process group is ended", async () => {
  const { cwd, compare, script } = await withSuite();
  script("slow", "trap '' TERM; sleep 600 & echo $! > pid; wait");
  const { status, json } = await compare(["slow=./slow {}"], "--json", "--time-limit", "3", "--shard", "1/2");
  expect([status, json.solvers[0].timeout, json.solvers[0].par2]).toEqual([0, 1, 6]);
  await vi.waitUntil(() => !isRunning(Number(readFileSync(join(cwd, "pid"), "utf8"))), 10_000);
});

test("a solver of bare lists gets both files and the target, and names people from 0", async () => {
  const { cwd, compare, script, instances } = await withSuite(["--to", "bare"]);
  const yes = instances.findIndex(({ answer }) => answer === "yes");
  const { file, womenFile, kHat } = instances[yes];
  const solved = await call(["solve", join(SUITE, file), join(SUITE, womenFile), "-k", `${kHat}`, "--json"], { cwd });
  writeFileSync(join(cwd, "answer"), `YES\n${solved.json.matching.map((pair) => pair.join(" ")).join("\n")}`);
  script("mine", `test -f "$2" -a "$3" = ${kHat} && cp answer "$4"`);
  const { json } = await compare(["mine=./mine {} {women} {k} {out}"], "--json", "--shard", `${yes + 1}/2`);
  expect(json.runs).toMatchObject([{ outcome: "solved", answer: "yes" }]);
});

test("after Ctrl-C the same command goes on, and a changed solver is run again", async () => {
  const { cwd, compare, script } = await withSuite();
  script("mine", 'echo run >> log; test "$(wc -l < log)" -eq 2 && sleep 600; echo UNKNOWN');
  const runs = () => (existsSync(join(cwd, "log")) ? readFileSync(join(cwd, "log"), "utf8").length / 4 : 0);
  const { child, ended } = start(argsFor(["mine=./mine {}"], "-o", "runs.csv"), { cwd });
  await vi.waitUntil(() => runs() === 2, 60_000);
  child.kill("SIGINT");
  expect([(await ended).status, existsSync(join(cwd, "runs.csv"))]).toEqual([130, false]);

  expect((await compare(["mine=./mine {}"], "--json")).json).toMatchObject({
    partial: false,
    solvers: [{ unknown: 2 }],
  });
  expect(runs()).toBe(3);
  appendFileSync(join(cwd, "mine"), "\n");
  await compare(["mine=./mine {}"]);
  expect(runs()).toBe(5);
  await compare(["mine=./mine {}"], "--fresh");
  expect(runs()).toBe(7);
});

test("shards merge into the whole", async () => {
  const { cwd, compare } = await withSuite();
  for (const i of [1, 2]) await compare(["no=echo NO"], "--shard", `${i}/2`, "-o", `${i}.json`);
  const whole = await compare(["no=echo NO"], "--json");
  expect(await call("merge 2.json 1.json --json", { cwd })).toMatchObject({ status: 1, json: whole.json });
});

test("every solver that is missing is named before anything runs, and a native highs is preferred", async () => {
  const { cwd, compare, script } = await withSuite();
  mkdirSync(join(cwd, "bin"));
  script("bin/highs", 'test -f "$3" && printf "Model status\\nInfeasible\\n" > "$5"');
  vi.stubEnv("PATH", [join(cwd, "bin"), cwd].join(delimiter));
  onTestFinished(() => void vi.unstubAllEnvs());
  const { status, stderr } = await compare(["highs", "cbc", "glpk", "mine=./absent {}"]);
  expect([status, existsSync(join(cwd, SUITE, ".runs"))]).toEqual([2, false]);
  expect(stderr).toMatch(/apt install coinor-cbc\n.*apt install glpk-utils\n.*\.\/absent does not exist/);
  expect((await compare(["highs"], "--json")).json.runs.map(({ answer }) => answer)).toEqual(["no", "no"]);
});

test("a changed file is an error, even lists for which the manifest has no checksum", async () => {
  const { cwd, compare } = await withSuite(["--to", "opb"]);
  const edit = (name, from, to) =>
    writeFileSync(join(cwd, SUITE, name), readFileSync(join(cwd, SUITE, name), "utf8").replace(from, to));
  edit("manifest.json", /"instanceSha256": "\w+"/g, '"note": ""');
  expect((await compare(["unsure=echo UNKNOWN"])).status).toBe(0);
  writeFileSync(join(cwd, SUITE, "002.json"), '{"men": {"a": ["x"]}, "women": {"x": ["a"]}}');
  expect(await compare(["bsm"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/002.json: .*checksum/) });
  edit("001.opb", ">=", "=");
  expect(await compare(["bsm"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/001.opb: its checksum/) });
});

test("on a suite without targets, a solver must find Bal, and one that only decides is refused", async () => {
  const { compare, instances } = await withSuite(["--optimize"]);
  const { json } = await compare(["bsm"], "--json", "--shard", "1/2");
  expect(json.runs).toMatchObject([{ outcome: "solved", answer: instances[0].balance }]);
  expect((await compare(["sat=cat {cnf}"])).stderr).toContain("sat needs a target");
});

test("a heuristic's matching counts from {out}.sol, and from before a time-out", async () => {
  const { compare, script, instances } = await withSuite(["--optimize"]);
  const walk = `"${process.execPath}" "${join(ROOT, "examples/solvers/random-walk.js")}"`;
  script("to-file", `${walk} "$1" > "$2"`);
  script("endless", "cat answer; sleep 600");
  script("saves", `${walk} "$1" | tee answer`);
  const { status, json } = await compare(
    ["saves=./saves {}", "file=./to-file {} {out}.sol"],
    "--json",
    "--shard",
    "1/2",
  );
  const late = await compare(["late=./endless {}"], "--json", "--shard", "1/2", "--time-limit", "1");
  const runs = [...json.runs, ...late.json.runs];
  expect([status, ...runs.map(({ outcome }) => outcome)]).toEqual([0, "unknown", "unknown", "timeout"]);
  for (const { balance, gap } of runs) expect(balance - gap).toBe(instances[0].balance);
  expect(runs[2].balance).toBe(runs[0].balance);
});

test("a run that was kept under older scoring rules is run again", async () => {
  const { cwd, compare } = await withSuite();
  const { json } = await compare(["no=/bin/echo NO"], "--json");
  const manifest = readFileSync(join(cwd, SUITE, "manifest.json"), "utf8");
  const { size, mtimeMs } = statSync("/bin/echo");
  const keepAsCrash = (rules) => {
    for (const task of suiteOf(manifest, "manifest", "bsm-suite/1").tasks) {
      const key = JSON.stringify([
        ...rules,
        json.version,
        60,
        "rotation",
        "no",
        [["/bin/echo", size, mtimeMs], "NO"],
        task,
      ]);
      const name = `${createHash("sha256").update(key).digest("hex").slice(0, 32)}.json`;
      writeFileSync(join(cwd, SUITE, ".runs", name), JSON.stringify({ ...json.runs[0], outcome: "crash" }));
    }
  };
  const crashes = async () => (await compare(["no=/bin/echo NO"], "--json")).json.solvers[0].crash;
  // The first release named a kept run without the rules.
  keepAsCrash([]);
  expect(await crashes()).toBe(0);
  keepAsCrash([SCORING_RULES]);
  expect(await crashes()).toBe(2);
});
