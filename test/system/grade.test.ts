import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { building, folderWith, zipOf } from "../cli/grade/support.js";
import { launchChromium } from "../support/chromium.js";
import { bsm, ROOT, start } from "../support/cli.js";

const STARTER = readFileSync(join(ROOT, "examples/reductions/starter.js"), "utf8");
const byStudent = ({ results }) => Object.fromEntries(results.map((result) => [result.student, result]));
const isAlive = (pid) => existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));

const LEAVES_A_CHILD = `import { spawn } from "node:child_process";
import { appendFileSync } from "node:fs";
const { pid } = spawn("sleep", ["1000"], { stdio: "inherit" });
appendFileSync("pids", \`\${pid} \${process.pid} \`);
setInterval(() => {}, 10);`;
const pidsIn = (cwd) => readFileSync(join(cwd, "pids"), "utf8").trim().split(" ");

/** Each module, and the reason that it must be given. */
const MISBEHAVING = {
  "loops at load": ["for (;;);", /cannot load .* did not return within/],
  "waits at load": ["await new Promise(() => {});", /cannot load .* did not return within/],
  "loops in build": [building("for (;;);"), /build did not return within/],
  "exits at load": ["process.exit(0);", /cannot load .*exit/],
  "exits in build": [building("process.exit(0);"), /build .*exit/],
  crashes: [building('process.kill(process.pid, "SIGSEGV");'), /SIGSEGV/],
  "throws from a timer": [`${STARTER}\nsetTimeout(() => { throw new Error("late"); });`, /late/],
  "prints without end": [building('for (;;) console.log("x".repeat(1000));'), /print.* of output/],
  "prints a fake report": [
    `import { writeSync } from "node:fs"; writeSync(1, '{"results":[],"failures":[]}\\n'); process.exit(0);`,
    /exit/,
  ],
  "fills the heap": [building("for (const all = []; ; ) all.push(new Array(1e5).fill(k));"), /out of memory/],
  "fills typed arrays": [building("for (const all = []; ; ) all.push(new Uint8Array(1e7).fill(1));"), /out of memory/],
  "has a syntax error": ["export default {", /cannot load/],
  "imports what is not there": ['import "./gone.js";', /cannot load/],
  "is no reduction": ["export default 42;", /must export/],
  "skips everything": [building("return null;"), /skipped every case/],
};

test("every submission that misbehaves fails alone, with its reason, and leaves nothing running", () => {
  const files = Object.entries(MISBEHAVING).map(([name, [text]]) => [`class/${name}.js`, text]);
  const cwd = folderWith({
    ...Object.fromEntries(files),
    "class/untidy/mine.js": `${LEAVES_A_CHILD}\nexport { default } from "./starter.js";\nconsole.log("hello");`,
    "class/untidy/starter.js": STARTER,
  });
  const { status, json, stderr } = bsm("grade class --json --memory-limit 600 --random 20 --seed 1", { cwd });
  const { untidy, ...others } = byStudent(json);
  expect([status, stderr]).toEqual([0, ""]);
  expect(untidy).toMatchObject({ passed: true, failures: [] });
  for (const [name, [, reason]] of Object.entries(MISBEHAVING)) {
    expect(others[name].passed, name).toBe(false);
    expect(others[name].failures[0].message, name).toMatch(reason);
  }
  expect(pidsIn(cwd).filter(isAlive)).toEqual([]);
}, 600_000);

test("one that is slow in every call meets the limit on the whole", () => {
  const nap = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200); return null;";
  const { json } = bsm("grade slow.js --json --time-limit 4", { cwd: folderWith({ "slow.js": building(nap) }) });
  expect(json.results[0].failures).toEqual([
    { claim: "Runs", reason: "time-limit", message: expect.stringContaining("time limit of 4 s") },
  ]);
});

test("Ctrl-C prints who was marked, writes nothing, and ends every process", async () => {
  const cwd = folderWith({ "class/ann.js": "", "class/bob.js": `${LEAVES_A_CHILD}\nfor (;;);` });
  const { child, ended } = start("grade class --json --jobs 1 -o marks", { cwd });
  await vi.waitUntil(() => existsSync(join(cwd, "pids")), { timeout: 60_000 });
  child.kill("SIGINT");
  const { status, stdout } = await ended;
  expect([status, JSON.parse(stdout)]).toMatchObject([130, { partial: true, results: [{ student: "ann" }] }]);
  expect(existsSync(join(cwd, "marks/grades.csv"))).toBe(false);
  await vi.waitUntil(() => !pidsIn(cwd).some(isAlive), { timeout: 10_000 });
});

test("each exercise fails the claims that its answer names, and its page has the counterexample", () => {
  const answers = readFileSync(join(ROOT, "docs/answers.md"), "utf8");
  const [, gadgets] = answers.match(/```ts\n(.*?)```/s);
  const blank = readFileSync(join(ROOT, "examples/reductions/student-starter.ts"), "utf8");
  const cwd = folderWith({ "finished.ts": blank.replace(/^function (vertex|edge)Lists.*?^}/gms, "") + gadgets });
  const args = ["grade", join(ROOT, "examples/reductions"), "finished.ts", "--json", "--seed", "1", "-o", "marks"];
  const results = byStudent(bsm(args, { cwd }).json);

  const [section] = answers.match(/^## On reductions.*?^## /ms);
  const rows = [...section.matchAll(/^(\d)\. .*?\(([^()]*)\)$/gms)];
  expect(rows).toHaveLength(7);
  for (const [, number, claims] of rows) {
    const student = `exercise-${number}`;
    const found = results[student].failures.map(({ claim }) => claim);
    expect(found, student).toEqual(/[567]/.test(student) ? [claims] : expect.arrayContaining(claims.split(", ")));
  }
  expect(Object.keys(results).filter((student) => results[student].passed)).toEqual(["starter", "finished"]);
  const page = readFileSync(join(cwd, "marks/exercise-2.html"), "utf8");
  expect(page).toContain(
    "Expected that both sides have the same answer; instead, on an input with 3 vertices, 0 edges",
  );
  expect(page).toContain(">m*<");
  expect(page).not.toContain("reduced.target + 5");
}, 600_000);

const skipping = (condition) => STARTER.replace("function build(graph, k) {", `$& if (${condition}) return null;`);

test("skipping degenerate cases passes unless it is forbidden, and skipping the work is incomplete", () => {
  const files = {
    "ann_301_9001_work.js": `export { default } from "./mine.js";`,
    "ann_301_9002_mine.js.txt": skipping("k < 3 || k > graph.order"),
    "bob_302_9003_work.zip": zipOf({ "work/half.js": skipping("graph.size > 0") }),
  };
  const cwd = folderWith({ "class.zip": zipOf(files) });
  const { ann, bob } = byStudent(bsm("grade class.zip --json --seed 1", { cwd }).json);
  expect(ann).toMatchObject({ passed: true, status: "passed", failures: [] });
  expect(bob).toMatchObject({ passed: false, status: "incomplete", failures: [{ reason: "incomplete" }] });
  expect(bob.claims).toMatchObject({ Builds: "pass", "Lemma 5.5": "untested", Parameter: "untested" });
  const strict = byStudent(bsm("grade class.zip --json --seed 1 --no-skips", { cwd }).json);
  expect(strict.ann).toMatchObject({ passed: false, failures: [{ claim: "No skips", k: 1 }] });
}, 600_000);

test("--no-skips also finds a skip that only the audit reaches", () => {
  const cwd = folderWith({ "ann.js": skipping("k >= 12") });
  const [ann] = bsm("grade ann.js --json --seed 1 --no-skips", { cwd }).json.results;
  expect(ann).toMatchObject({ status: "failed", skipped: 0, failures: [{ claim: "No skips" }] });
  expect(ann.failures[0].k).toBeGreaterThanOrEqual(12);
}, 600_000);

test.each([
  ["reductions/exercise-2.js", "clique", "bsm"],
  ["textbook/exercise-2.js", "vertex-cover", "dominating-set"],
  ["textbook/exercise-3.js", "set-cover", "dominating-set"],
])(
  "the page for %s opens with the failure and its counterexample",
  async (file, source, target) => {
    const cwd = folderWith({});
    bsm(["grade", join(ROOT, "examples", file), "--source", source, "--target", target, "--seed", "1", "-o", "."], {
      cwd,
    });
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.setContent(readFileSync(join(cwd, file.replace(/.*\/(.*)\.js/, "$1.html")), "utf8"));
      const headings = await page.locator("h2").allTextContents();
      expect([headings[0], headings.at(-1)]).toEqual([expect.stringContaining("Failed"), "What held"]);
      const { y, height } = await page.locator(".panels").boundingBox();
      expect(y + height).toBeLessThan(720);
      await page.setViewportSize({ width: 375, height: 667 });
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);
    } finally {
      await browser.close();
    }
  },
  600_000,
);
