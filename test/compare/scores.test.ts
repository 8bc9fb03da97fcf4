import { parse } from "csv-parse/sync";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { cactusPlot } from "../../compare/cactus.js";
import { comparisonOf, ranked } from "../../compare/comparison.js";
import { comparisonCsv } from "../../compare/csv.js";
import { mergeComparisons } from "../../compare/merge.js";
import { comparisonPage } from "../../compare/page.js";
import { scoreAnswer } from "../../compare/score-answer.js";
import { suiteOf } from "../../compare/tasks.js";
import { fromNames } from "../support/instances.js";

describe("judge", () => {
  // The men's best has balance 4, and the women's 5. In both, c and z are married.
  const instance = fromNames({
    men: { a: ["x", "y"], b: ["y", "z", "x"], c: ["z"] },
    women: { x: ["b", "a"], y: ["a", "b"], z: ["c", "b"] },
  });
  const [BEST, WORSE] = ["a x\nb y\nc z\n", "a y\nb x\nc z\n"];
  const YES = { target: 5, expected: "yes" };
  const NO = { target: 4, expected: "no" };
  const BAL = { expected: 5 };

  test.each([
    [YES, `YES\n${BEST}`, "solved"],
    [YES, `searching…\r\nyes\r\n${BEST}`, "solved"],
    [YES, '{"status":"yes","matching":[["a","x"],["b","y"],["c","z"]]}', "solved"],
    [YES, "s SATISFIABLE\nv 1 -2 0\n", "solved"],
    [YES, `YES\n${WORSE}`, "wrong", "balance 6, over the target of 5"],
    [YES, "YES\na x\nb y\n", "wrong", "1 blocking pair"],
    [YES, "NO\n", "wrong", "the answer is YES"],
    [YES, "s UNSATISFIABLE\n", "wrong"],
    [YES, "YES\n", "unreadable", "no couples"],
    [YES, "YES\na x\nb zed\n", "unreadable", "zed"],
    [YES, "s SATISFIABLE\n", "unreadable", "no values"],
    [YES, "s UNKNOWN\n", "unknown"],
    [NO, "NO\n", "solved"],
    [NO, "nodes 3\nanswer  NO, Bal > 4\n", "solved"],
    [NO, "Welcome to the CBC MILP Solver\nResult - Problem proven infeasible\n", "solved"],
    [NO, "GLPSOL--GLPK LP/MIP Solver 5.0\nPROBLEM HAS NO INTEGER FEASIBLE SOLUTION\n", "solved"],
    [NO, "YES\n", "wrong", "the answer is NO"],
    [NO, "s SATISFIABLE\n", "wrong"],
    [NO, "", "unreadable", "nothing"],
    [NO, "No such file\n", "unreadable", "No such file"],
    [NO, "Welcome to the CBC MILP Solver\n", "unreadable"],
    [NO, "Stopped on time (no integer solution - continuous used) - objective value 0\n 0 r1 0.5 0", "unknown"],
    [{ target: 5, expected: "no" }, `YES\n${BEST}`, "wrong", "the manifest's NO is in error"],
    [BAL, `YES\n${BEST}`, "solved"],
    [BAL, "r1 = 0;\nbalance = 5;\n----------\n==========\n", "solved"],
    [BAL, "r1 = 0;\nbalance = 5;\n----------\n", "unknown", "did not claim"],
    [BAL, `OPTIMAL\n${WORSE}`, "wrong", "but Bal is 5"],
    [BAL, "NO\n", "wrong"],
    [{ expected: 6 }, `YES\n${BEST}`, "wrong", "the manifest's 6 is in error"],
  ])("for %j, %j is %s", async (task, output, outcome, detail = "") => {
    const verdict = await scoreAnswer(output, instance, task);
    expect([verdict.outcome, verdict.detail ?? ""]).toEqual([outcome, expect.stringContaining(detail)]);
  });
});

const AWKWARD = '=<script>"&,\u001b';
const settings = { version: "1", suite: AWKWARD, suiteSha256: "0", instances: 3, timeLimit: 10, model: "pair" };
const entrants = [AWKWARD, "steady"].map((name) => ({ name, command: `${name} {}` }));
const run = (solver, file, outcome, seconds, detail?) => ({ solver, file, expected: "no", outcome, seconds, detail });
const runs = [
  run(AWKWARD, "1", "solved", 0.5),
  run("steady", "1", "solved", 4),
  run(AWKWARD, "2", "solved", 0.1),
  run("steady", "2", "timeout", 10),
  run(AWKWARD, "3", "wrong", 0.1, AWKWARD),
  run("steady", "3", "crash", 1, AWKWARD),
];
const whole = comparisonOf(settings, entrants, runs);

test("scores count what is not solved as twice the limit, and put wrong answers first and their solver last", () => {
  expect(whole.solvers).toMatchObject([
    { solved: 2, wrong: 1, par2: 6.867 },
    { solved: 1, wrong: 0, timeout: 1, crash: 1, par2: 14.667 },
  ]);
  expect(whole.runs[0].outcome).toBe("wrong");
  expect(ranked(whole)[0].name).toBe("steady");
});

test("a user's text stays text in the page, the plot and the CSV", () => {
  expect(comparisonPage(whole)).not.toContain("<script");
  const texts = [];
  const parser = new SaxesParser();
  parser.on("text", (text) => texts.push(text));
  parser.write(cactusPlot(whole)).close();
  expect(texts).toContain('=<script>"&,\uFFFD (2, 1 wrong)');
  const rows = parse(comparisonCsv(whole), { columns: true });
  expect([rows.length, rows[0].solver]).toEqual([6, `'${AWKWARD}`]);
});

test("the plot rises through the solved runs' times, on a logarithmic scale", () => {
  const times = [10, 0.1, 1].map((seconds, i) => run("steady", `${i}`, "solved", seconds));
  expect(cactusPlot(comparisonOf(settings, entrants, times))).toContain('points="232,336 396,176 560,16"');
});

describe("merging", () => {
  const shard = (index, changes = {}) => {
    const own = runs.filter(({ file }) => (file === "2") === (index === 2));
    return [`${index}.json`, { ...comparisonOf(settings, entrants, own, { shard: { index, count: 2 } }), ...changes }];
  };

  test("gives the whole, in any order", () => {
    expect(mergeComparisons([shard(2), shard(1)])).toEqual(whole);
  });

  test.each([
    [[shard(1)], "shard 2/2 is missing"],
    [[shard(1), shard(2), shard(2)], "shard 2/2 is repeated"],
    [[shard(1), shard(2, { partial: true })], "is partial"],
    [[shard(1), shard(2, { timeLimit: 5 })], "its time limit is not"],
    [[shard(1), shard(2, { suiteSha256: "1" })], "its suite is not"],
    [[shard(1), shard(2, { runs: [] })], "2.json is damaged"],
    [[shard(1), ["sweep", { format: "bsm-report/1" }]], "sweep is not a report of bsm compare"],
  ])("refuses what does not add up: %#", (shards, message) => {
    expect(() => mergeComparisons(shards)).toThrow(message);
  });
});

test.each([
  ["{", "not whole JSON"],
  ["null", "not a suite's manifest"],
  ['{"format": "bsm-suite/2"}', "update bsm"],
  ['{"format": "bsm-suite/1", "to": "json", "instances": [null]}', "lacks its file"],
  ['{"format": "bsm-suite/1", "to": "json", "instances": [{"file": "a", "sha256": "0"}]}', "neither an answer"],
])("the manifest %s is refused", (text, message) => {
  expect(() => suiteOf(text, "m", "bsm-suite/1")).toThrow(message);
});
