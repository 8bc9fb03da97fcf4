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

describe("scoreAnswer", () => {
  // The men's best has balance 5, and the women's 6. In both, c and z are married.
  const instance = fromNames({
    men: { a: ["x", "y"], b: ["y", "z", "x"], c: ["z"] },
    women: { x: ["b", "a"], y: ["a", "b"], z: ["c", "b"] },
  });
  const [BEST, WORSE] = ["a x\nb y\nc z\n", "a y\nb x\nc z\n"];
  const YES = { target: 5, expected: "yes" };
  const NO = { target: 4, expected: "no" };
  const BAL = { expected: 5 };
  const CBC_LOG = "Welcome to the CBC MILP Solver\nResult - Problem proven infeasible\n";
  const GUROBI_LOG = "Gurobi Optimizer version 11.0.0\nOptimal solution found (tolerance 1.00e-04)\n";
  const highsFile = (status, r1) =>
    `Model status\r\n${status}\r\n\r\n# Primal solution values\r\nFeasible\r\nObjective ${5 + r1}\r\n# Columns 2\r\nbalance ${5 + r1}\r\nr1 ${r1}\r\n`;
  const gurobiFile = (r1) => `# Objective value = ${5 + r1}\nbalance ${5 + r1}\nr1 ${r1}\n`;
  const score = (output, task) =>
    scoreAnswer(typeof output === "string" ? { printed: output } : output, instance, task);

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

    // The solver's own last verdict decides.
    [YES, `${CBC_LOG}YES\n${BEST}`, "solved"],
    [YES, `YES\n${BEST}${CBC_LOG}`, "solved"],
    [YES, `NO\nYES\na x\nnodes 3\nb y\nc z\ndone`, "solved"],
    [YES, `${CBC_LOG}{"status":"yes","matching":[["a","x"],["b","y"],["c","z"]]}\n${CBC_LOG}`, "solved"],
    [YES, `YES\n${BEST}NO\n`, "wrong"],
    [YES, "s SATISFIABLE\nv 1 -2 0\nYES\n", "unreadable", "no couples after it"],
    [YES, { printed: "UNKNOWN\n", file: "r1 0\n" }, "unknown"],
    [YES, { printed: `${CBC_LOG}YES\n`, file: BEST }, "solved"],
    [NO, "s UNSATISFIABLE\nYES\n", "wrong", "the answer is NO"],
    [NO, `${highsFile("Optimal", 0)}NO\n`, "solved"],
    [BAL, `NO\n${highsFile("Optimal", 0)}`, "wrong", "said NO"],
    [BAL, `OPTIMAL\n${gurobiFile(0)}`, "solved"],
    [BAL, highsFile("Optimal", 0), "solved"],
    [BAL, highsFile("Time limit reached", 1), "unknown"],

    // Values that break the model are wrong.
    [YES, "s SATISFIABLE\nv -1 2 3 4 5 0\n", "wrong", "matched twice"],
    [YES, "s SATISFIABLE\nv -1 -2 -3 -4 -5 0\n", "wrong", "every value is 0"],
    [YES, "r1 1\n", "wrong", "over the target"],
    [YES, "YES\na x\nb x\n", "wrong", "matched twice"],
    [YES, "Optimal - objective value 0\n 0 r1 0.5 0", "wrong", "not 0 or 1"],
    [YES, "Optimal - objective value 0\n 0 r7 1 0", "unreadable", "r7 is not a variable"],
    [YES, "solution status: optimal solution found\nobjective value: 0\n", "solved"],
    [BAL, "Optimal - objective value 5\n 0 balance 5 1\n 1 r1 1 0", "wrong", "the objective is 5"],

    // A solution without a status claims nothing, though the log beside it may.
    [YES, { printed: "", file: "1 -2 0\n" }, "solved"],
    [BAL, { printed: "", file: gurobiFile(0) }, "unknown", "did not claim"],
    [BAL, { printed: "", file: gurobiFile(1) }, "unknown", "did not claim"],
    [BAL, { printed: CBC_LOG, file: gurobiFile(0) }, "unknown", "did not claim"],
    [NO, { printed: "", file: "r7 1\n" }, "unreadable", "r7 is not a variable"],
    [BAL, { printed: "", file: WORSE }, "unknown", "did not claim"],
    [BAL, { printed: GUROBI_LOG, file: gurobiFile(0) }, "solved"],
    [BAL, GUROBI_LOG + gurobiFile(0), "solved"],
    [BAL, { printed: GUROBI_LOG, file: gurobiFile(1) }, "wrong", "MIP gap above 0 is the likely cause"],
    [BAL, "Optimal - objective value 7\n 0 balance 7 1\n 1 r1 1 0", "wrong", "MIP gap"],

    // FEASIBLE claims only that the matching is stable.
    [YES, `FEASIBLE\n${BEST}`, "solved"],
    [YES, `FEASIBLE\n${WORSE}`, "unknown", "over the target"],
    [NO, `FEASIBLE\n${BEST}`, "unknown", "over the target"],
    [BAL, "FEASIBLE\na x\nb y\n", "wrong", "blocking pair"],
    [BAL, "FEASIBLE\n", "unreadable"],
  ])("for %j, %j is %s", async (task, output, outcome, detail = "") => {
    const judgement = await score(output, task);
    expect([judgement.outcome, judgement.detail ?? ""]).toEqual([outcome, expect.stringContaining(detail)]);
  });

  test("numbers in a log are not taken for people who are numbered", async () => {
    const numbered = fromNames({ men: { 1: ["2"], 2: ["1"] }, women: { 1: ["2"], 2: ["1"] } });
    const outcomeOf = async (printed) => (await scoreAnswer({ printed }, numbered, YES)).outcome;
    expect(await outcomeOf("1 1\nYES\n1 2\n2 1\n  2 rows\nNodes  1\n")).toBe("solved");
    expect(await outcomeOf("YES\n0 1\n1 0\n")).toBe("unreadable");
  });

  test.each([
    [`OPTIMAL\n${BEST}`, 5, 0],
    [`OPTIMAL\n${WORSE}`, 6, 1],
    [`FEASIBLE\n${WORSE}FEASIBLE\n${BEST}`, 5, 0],
    [`UNKNOWN\n${WORSE}`, 6, 1],
    ['{"status":"unknown","matching":[["a","y"],["b","x"],["c","z"]]}', 6, 1],
    [{ printed: `FEASIBLE\n${WORSE}FEASIBLE\na x\nb`, isCutOff: true }, 6, 1],
    ["FEASIBLE\na x\nb y\n", undefined, undefined],
  ])("%j has balance %s and gap %s", async (output, balance, gap) => {
    const judgement = await score(output, BAL);
    expect([judgement.balance, judgement.gap]).toEqual([balance, gap]);
  });
});

const AWKWARD = '=<script>"&,\u001b';
const settings = { version: "1", suite: AWKWARD, suiteSha256: "0", instances: 3, timeLimit: 10, model: "pair" };
const commands = [AWKWARD, "steady"].map((name) => ({ name, command: `${name} {}` }));
const run = (solver, file, outcome, seconds, detail?) => ({ solver, file, expected: "no", outcome, seconds, detail });
const runs = [
  run(AWKWARD, "1", "solved", 0.5),
  run("steady", "1", "solved", 4),
  run(AWKWARD, "2", "solved", 0.1),
  run("steady", "2", "timeout", 10),
  run(AWKWARD, "3", "wrong", 0.1, AWKWARD),
  run("steady", "3", "crash", 1, AWKWARD),
];
const whole = comparisonOf(settings, commands, runs);

test("scores count what is not solved as twice the limit, and put wrong answers first and their solver last", () => {
  expect(whole.solvers).toMatchObject([
    { solved: 2, wrong: 1, par2: 6.867 },
    { solved: 1, wrong: 0, timeout: 1, crash: 1, par2: 14.667 },
  ]);
  expect(whole.runs[0].outcome).toBe("wrong");
  expect(ranked(whole)[0].name).toBe("steady");
});

const bestCells = (comparison) =>
  Array.from(comparisonPage(comparison).matchAll(/class="best">([^<]*)/g), ([, text]) => text);

test("a solver with a wrong answer gets no mark for the best time", () => {
  expect(bestCells(whole)).toEqual(["4.00 s"]);
});

test("solved YES and solved NO are counted apart", () => {
  const mixed = runs.map((one) => (one.file === "1" ? { ...one, expected: "yes" } : one));
  expect(comparisonOf(settings, commands, mixed).solvers).toMatchObject([
    { solvedYes: 1, solvedNo: 1 },
    { solvedYes: 1, solvedNo: 0 },
  ]);
});

test("solvers that prove nothing are ranked by their matchings and gaps, in older files too", () => {
  const gaps = { lucky: [0, undefined], far: [9, 4], near: [2, 3] };
  const heuristics = Object.keys(gaps).map((name) => ({ name, command: name }));
  const found = (fields) =>
    Object.entries(gaps).flatMap(([name, own]) =>
      own.map((gap, i) => ({
        ...run(name, `${i}`, "unknown", 1),
        expected: 10,
        ...(gap !== undefined && fields(gap)),
      })),
    );
  for (const fields of [(gap) => ({ balance: 10 + gap, gap }), (gap) => ({ answer: 10 + gap })]) {
    const comparison = comparisonOf(settings, heuristics, found(fields));
    expect(ranked(comparison).map(({ name, matchings, meanGap }) => [name, matchings, meanGap])).toEqual([
      ["near", 2, 2.5],
      ["far", 2, 6.5],
      ["lucky", 1, 0],
    ]);
    expect(bestCells(comparison)).toEqual(["gap 0", "gap 3"]);
  }
});

test("a user's text stays text in the page, the plot and the CSV", () => {
  expect(comparisonPage(whole)).not.toContain("<script");
  const texts = [];
  const parser = new SaxesParser();
  parser.on("text", (text) => texts.push(text));
  parser.write(cactusPlot(whole).source).close();
  expect(texts).toContain('=<script>"&,\uFFFD (2, 1 wrong)');
  const rows = parse(comparisonCsv(whole), { columns: true });
  expect([rows.length, rows[0].solver]).toEqual([6, `'${AWKWARD}`]);
});

test("the plot rises through the solved runs' times, on a logarithmic scale", () => {
  const times = [10, 0.1, 1].map((seconds, i) => run("steady", `${i}`, "solved", seconds));
  expect(cactusPlot(comparisonOf(settings, commands, times)).source).toContain('points="232,336 396,176 560,16"');
});

describe("merging", () => {
  const shard = (index, changes = {}) => {
    const own = runs.filter(({ file }) => (file === "2") === (index === 2));
    return [`${index}.json`, { ...comparisonOf(settings, commands, own, { shard: { index, count: 2 } }), ...changes }];
  };

  test("gives the whole, in any order", () => {
    expect(mergeComparisons([shard(2), shard(1)])).toEqual(whole);
  });

  test.each([
    [[shard(1)], "shard 2/2 is missing"],
    [[shard(1), shard(2), shard(2)], "shard 2/2 is repeated"],
    [[shard(1), shard(2, { partial: true })], "is partial"],
    [[shard(1), shard(2, { timeLimit: 5 })], "its time limit is 5, but in 1.json it is 10"],
    [[shard(1), shard(2, { suiteSha256: "1" })], "its suite is 1, but"],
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
