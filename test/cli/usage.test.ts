import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMANDS } from "../../cli/commands/command-list.js";
import { BIN, bsm, call, ROOT, scratch, start } from "../support/cli.js";

const DIAMOND = "examples/diamond.clq";
const LISTS = "examples/lists.json";

test.each([
  ["frobnicate", "is not a command"],
  ["reduce", "a file is missing"],
  [`reduce ${DIAMOND}`, "-k, the size of the clique, is missing"],
  [`reduce ${DIAMOND} -k`, "-k needs a value"],
  [`reduce ${DIAMOND} -k abc`, 'at least 1, not "abc"'],
  [`reduce ${DIAMOND} -k 2.5`, 'not "2.5"'],
  [`reduce ${DIAMOND} -k 0`, 'not "0"'],
  [`reduce ${DIAMOND} -k -3`, 'not "-3"'],
  [`reduce ${DIAMOND} -k 2 -k 3`, "-k is given more than once"],
  [`reduce ${DIAMOND} -k 3 --fast`, "there is no flag --fast"],
  [`reduce ${DIAMOND} -k 3 --to pdf`, "--to must be one of"],
  [`reduce ${DIAMOND} -k 3 --model rotation`, "--model is for"],
  [`reduce ${DIAMOND} -k 3 --max-pairs 100`, "413 pairs; the limit is 100"],
  [`reduce ${DIAMOND} -k 3 -o no/such/folder/x.json`, "its folder does not exist"],
  [`reduce ${DIAMOND} -k 3 -o examples`, "it is a folder"],
  [`reduce ${DIAMOND} -k 3 --dry-run=yes`, "--dry-run takes no value"],
  ["reduce nothing.clq -k 3", "nothing.clq: there is no such file"],
  [`reduce ${LISTS} -k 3`, "marriage instance"],
  [`solve ${DIAMOND}`, "graph"],
  [`solve ${LISTS} -k 3 --optimize`, "give one"],
  [`solve ${LISTS} --time-limit 0`, "seconds above 0"],
  [`convert ${LISTS} --to cnf`, "needs a target"],
  ["verify", "give one of"],
  ["verify --random 5 --exhaustive 3", "give only one of"],
  ["verify --exhaustive 8", "nauty-geng 8"],
  ["verify --random 5 --vertices 9..4", "rising range"],
  ["verify --random 5 --shard 1/2", "needs a --seed"],
  ["verify --exhaustive 3 --shard 0/2", "I from 1"],
  ["verify --exhaustive 3 --reduction papre", 'no file "papre"'],
  [`merge ${LISTS}`, "not a report"],
])("bsm %s is one message and exit 2", async (args, message) => {
  const { status, stdout, stderr } = await call(args);
  const lines = stderr.split("\n").filter((line) => line !== "" && !line.includes(": read as "));
  expect({ status, stdout, lines }).toEqual({ status: 2, stdout: "", lines: [expect.stringContaining(message)] });
});

test("a malformed line is named", () => {
  const { status, stderr } = bsm("verify - -k 2", { input: "p edge 3 2\ne 1 2\ne 1 x\n" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("standard input:3:")]);
});

test("every command is listed, and has examples", async () => {
  const { stdout } = await call("--help");
  for (const name of COMMANDS.keys()) {
    expect(stdout).toContain(`bsm ${name}`);
    expect(await call([name, "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(`Examples:[^]*bsm ${name}`),
    });
  }
});

test.each(["--version", "-V", "solve -V"])("%s is the package's version", async (args) => {
  expect((await call(args)).stdout.trim()).toBe(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version);
});

test("a closed pipe ends the run quietly", async () => {
  const { child, ended } = start("reduce examples/karate.clq -k 5");
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 0, stderr: expect.not.stringMatching(/EPIPE|bsm:/) });
});

test("a closed pipe does not turn a failure into a pass", async () => {
  const { child, ended } = start(
    "verify examples/diamond.clq --reduction examples/reductions/exercise-2.js --no-audit",
  );
  child.stdout.destroy();
  expect((await ended).status).toBe(1);
});

test("-o follows a link, and never replaces the input", () => {
  const cwd = scratch();
  copyFileSync(join(ROOT, DIAMOND), join(cwd, "graph"));
  symlinkSync("target", join(cwd, "link"));
  expect(bsm("reduce graph -k 3 -o ./graph", { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is the input"),
  });
  bsm("reduce graph -k 3 -o link", { cwd });
  expect(JSON.parse(readFileSync(join(cwd, "target"), "utf8")).k).toBe(175);
});

test.each([
  ["sovle", "solve"],
  ["verfiy", "verify"],
  ["gen", "generate"],
  ["Solve", "solve"],
  ["version", "--version"],
  [`solve ${LISTS} --time-limt 3`, "--time-limit"],
  [`solve ${LISTS} --timelimit=3`, "--time-limit"],
  [`solve ${LISTS} -time-limit 3`, "--time-limit"],
  [`solve ${LISTS} --optimise`, "--optimize"],
  [`solve ${LISTS} --jsno`, "--json"],
  [`solve ${LISTS} -K 3`, "-k"],
  [`solve ${LISTS} --no-matchin`, "--no-matching"],
])("bsm %s suggests %s", async (args, meant) => {
  expect(await call(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(`; did you mean ${meant}?`) });
});

test.each(["frobnicate", `solve ${LISTS} -x`, `solve ${LISTS} --colour`])("bsm %s suggests nothing", async (args) => {
  expect(await call(args)).toMatchObject({ status: 2, stderr: expect.not.stringContaining("did you mean") });
});

test.each([
  ["-k=9 --json", "no"],
  ["--k 9 --json true", "no"],
  ["--timeLimit 5 --json --no-matching", "optimal"],
  ["--optimize=false -k 10 --json --algorithm=ENUMERATE", "yes"],
])("flags may be spelt as %s", async (flags, status) => {
  expect((await call(`solve ${LISTS} ${flags}`)).json.status).toBe(status);
});

test("the help groups the commands by use, and names every default", async () => {
  expect((await call("--help")).stdout).toMatch(
    /Checking a reduction:.*verify.*Benchmarks and solving:.*compare.*Teaching:.*grade/s,
  );
  for (const name of COMMANDS.keys()) {
    const { stdout } = await call(["help", name]);
    expect(stdout).not.toMatch(/(default:|else)\s+the\s+first\)/);
  }
});

test.each([
  `solve ${LISTS}`,
  `reduce ${DIAMOND} -k 3`,
  `kernel ${LISTS} -k 9 -o -`,
  `explain ${DIAMOND} -k 3 --to dot`,
])("--quiet silences the notes of %s, and keeps its result", async (args) => {
  const { stdout, stderr } = await call(args);
  expect(stderr).not.toBe("");
  const quiet = await call(`${args} --quiet`);
  expect([quiet.status, quiet.stdout, quiet.stderr]).toEqual([0, stdout, ""]);
});

test("-q may come first, and hides no error", () => {
  expect(bsm("-q solve nothing.json")).toMatchObject({ status: 2, stderr: expect.stringContaining("no such file") });
});

test("standard input is left for the next program unless it is named", () => {
  const script = '"$0" "$1" reduce examples/diamond.clq -k 3 --dry-run -q >&2; cat';
  const options = { cwd: ROOT, input: "unread", encoding: "utf8" };
  expect(spawnSync("sh", ["-c", script, process.execPath, BIN], options).stdout).toBe("unread");
});
